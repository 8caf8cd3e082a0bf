// Windows charges for all the memory that a program commits, whether it is touched or not. So a
// block is only reserved at first. Touching it raises an exception, whose handler commits that part
// and lets the instruction run again.
#include "runtime/core/error.h"
#include "runtime/system/system.h"
#include "runtime/system/windows/shared.h"
#include "runtime/text/numbers.h"

/// An exception takes about as long as a few dozen page faults, so each one commits this much.
enum { PART = 1 << 20 };

void *duck_map_memory(size_t size) {
  size = (size + PART - 1) / PART * PART;
  // A debugger would stop at each of the exceptions.
  if (IsDebuggerPresent())
    return VirtualAlloc(NULL, size, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
  return VirtualAlloc(NULL, size, MEM_RESERVE, PAGE_NOACCESS);
}

/// Returns the start of the reserved block that holds the address, or null. The protection that it
/// was reserved with tells such a block from a stack, a heap or the executable's own data.
static char *reserved_block_of(void *address) {
  MEMORY_BASIC_INFORMATION region;
  bool is_ours = VirtualQuery(address, &region, sizeof region) && region.State != MEM_FREE &&
                 region.Type == MEM_PRIVATE && region.AllocationProtect == PAGE_NOACCESS;
  return is_ours ? region.AllocationBase : NULL;
}

bool duck_commit_memory_at(void *address) {
  char *block = reserved_block_of(address);
  if (block && !VirtualAlloc(block + ((char *)address - block) / PART * PART, PART, MEM_COMMIT,
                             PAGE_READWRITE))
    DUCK_FAIL(0, OutOfMemory, duck_int_text(PART).text);
  return block != NULL;
}

void duck_unmap_memory(void *block, size_t size) {
  (void)size;
  VirtualFree(block, 0, MEM_RELEASE);
}

bool duck_discard_pages(void *start, size_t size) {
  return reserved_block_of(start) && VirtualFree(start, size, MEM_DECOMMIT);
}

/// Large pages would need a privilege that users lack.
void duck_prefer_large_pages(void *start, size_t size) { (void)start, (void)size; }
