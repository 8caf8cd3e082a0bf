// This file implements system.h for Windows, and starts an executable there.
#include "runtime/system/system.h"

#include "runtime/core/error.h"
#include "runtime/core/interrupts.h"
#include "runtime/core/run.h"
#include "runtime/system/processor.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

// The descriptor of an open file is its handle, which Windows keeps small.

static HANDLE handle_of(int descriptor) {
  static const DWORD streams[] = {STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE};
  return descriptor <= DUCK_ERRORS ? GetStdHandle(streams[descriptor]) : LongToHandle(descriptor);
}

static int last_error(void) {
  switch (GetLastError()) {
  case ERROR_DISK_FULL:
  case ERROR_HANDLE_DISK_FULL: return ENOSPC;
  case ERROR_ACCESS_DENIED:
  case ERROR_SHARING_VIOLATION:
  case ERROR_WRITE_PROTECT: return EACCES;
  case ERROR_FILE_NOT_FOUND:
  case ERROR_INVALID_NAME:
  case ERROR_PATH_NOT_FOUND: return ENOENT;
  case ERROR_FILENAME_EXCED_RANGE: return ENAMETOOLONG;
  case ERROR_BROKEN_PIPE:
  case ERROR_INVALID_HANDLE:
  case ERROR_NO_DATA: return EPIPE;
  default: return EIO;
  }
}

bool duck_is_terminal(int descriptor) {
  DWORD mode = 0;
  return GetConsoleMode(handle_of(descriptor), &mode);
}

/// A console would take bytes in its own code page, so text goes to it and comes from it in UTF-16.
enum { CONSOLE_UNITS = 4096 };

static DWORD read_console(char *bytes, size_t size) {
  enum { CTRL_Z = 0x1A, LONGEST_WAIT_MILLISECONDS = 1000 };
  WCHAR units[CONSOLE_UNITS];
  DWORD count = 0;
  ReadConsoleW(handle_of(DUCK_INPUT), units, CONSOLE_UNITS, &count, NULL);
  // Ctrl-C ends the read with nothing, a moment before its handler starts.
  for (int waited = 0; count == 0 && !duck_is_interrupted() && waited < LONGEST_WAIT_MILLISECONDS;
       waited += 10)
    Sleep(10);
  if (count == 0 || units[0] == CTRL_Z)
    return 0;
  return WideCharToMultiByte(CP_UTF8, 0, units, (int)count, bytes, (int)size, NULL, NULL);
}

static volatile bool is_reading;

ptrdiff_t duck_read_input(void *bytes, size_t size) {
  DWORD count = 0;
  duck_hold_interrupts();
  is_reading = true;
  if (duck_is_terminal(DUCK_INPUT))
    count = read_console(bytes, size);
  else
    ReadFile(handle_of(DUCK_INPUT), bytes, size, &count, NULL);
  is_reading = false;
  duck_release_interrupts();
  return count;
}

/// Returns how many bytes it took, which is 0 after an error.
static DWORD write_console(HANDLE console, const char *bytes, size_t size) {
  int part = size < CONSOLE_UNITS ? (int)size : CONSOLE_UNITS;
  while ((size_t)part < size && part > 1 && (bytes[part] & 0xC0) == 0x80)
    part--;
  WCHAR units[CONSOLE_UNITS];
  DWORD count = MultiByteToWideChar(CP_UTF8, 0, bytes, part, units, CONSOLE_UNITS);
  return WriteConsoleW(console, units, count, &count, NULL) ? part : 0;
}

int duck_write_all(int descriptor, const char *bytes, size_t size) {
  HANDLE handle = handle_of(descriptor);
  bool is_console = duck_is_terminal(descriptor);
  for (DWORD done = 0; size > 0; bytes += done, size -= done) {
    if (is_console)
      done = write_console(handle, bytes, size);
    else if (!WriteFile(handle, bytes, size, &done, NULL))
      done = 0;
    if (done == 0)
      return last_error();
  }
  return 0;
}

/// The result lasts until the next call. A name that would reach another folder, or a stream within
/// a file, gives one that Windows refuses.
static const WCHAR *wide_name(const char *name) {
  static WCHAR units[4096];
  bool fits = !strpbrk(name, "\\:") &&
              MultiByteToWideChar(CP_UTF8, 0, name, -1, units, ARRAYSIZE(units)) != 0;
  return fits ? units : L"?";
}

static int open_file(const char *name, DWORD access, DWORD disposition) {
  HANDLE file = CreateFileW(wide_name(name), access, FILE_SHARE_READ, NULL, disposition,
                            FILE_ATTRIBUTE_NORMAL, NULL);
  return file == INVALID_HANDLE_VALUE ? -last_error() : HandleToLong(file);
}

int duck_create_file(const char *name) { return open_file(name, GENERIC_WRITE, CREATE_ALWAYS); }

int duck_close_file(int descriptor) {
  return CloseHandle(handle_of(descriptor)) ? 0 : last_error();
}

void duck_remove_file(const char *name) { DeleteFileW(wide_name(name)); }

ptrdiff_t duck_read_start_of_file(const char *name, char *bytes, size_t size) {
  if (GetFileAttributesW(wide_name(name)) == INVALID_FILE_ATTRIBUTES)
    return DUCK_NO_SUCH_NAME;
  int descriptor = open_file(name, GENERIC_READ, OPEN_EXISTING);
  DWORD count = 0;
  if (descriptor >= 0) {
    ReadFile(handle_of(descriptor), bytes, size, &count, NULL);
    duck_close_file(descriptor);
  }
  return count;
}

void duck_open_in_viewer(const char *name) {
  // The shell may hand the file to an extension that needs COM.
  CoInitializeEx(NULL, COINIT_APARTMENTTHREADED | COINIT_DISABLE_OLE1DDE);
  // With its folder in front, the name cannot be taken for an address.
  WCHAR path[MAX_PATH];
  DWORD length = GetFullPathNameW(wide_name(name), MAX_PATH, path, NULL);
  if (length > 0 && length < MAX_PATH)
    ShellExecuteExW(&(SHELLEXECUTEINFOW){.cbSize = sizeof(SHELLEXECUTEINFOW),
                                         .fMask = SEE_MASK_NOASYNC | SEE_MASK_FLAG_NO_UI,
                                         .lpFile = path,
                                         .nShow = SW_SHOWNORMAL});
}

// The functions below provide memory.

void *duck_map_memory(size_t size) {
  return VirtualAlloc(NULL, size, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
}

void duck_unmap_memory(void *block, size_t size) {
  (void)size;
  VirtualFree(block, 0, MEM_RELEASE);
}

bool duck_discard_pages(void *start, size_t size) {
  // The executable's own data cannot be given back.
  MEMORY_BASIC_INFORMATION region;
  if (!VirtualQuery(start, &region, sizeof region) || region.Type != MEM_PRIVATE ||
      !VirtualFree(start, size, MEM_DECOMMIT))
    return false;
  if (!VirtualAlloc(start, size, MEM_COMMIT, PAGE_READWRITE))
    duck_fail(0, DUCK_MESSAGE_StackExhausted, NULL);
  return true;
}

/// Large pages would need a privilege that users lack.
void duck_prefer_large_pages(void *start, size_t size) { (void)start, (void)size; }

uint64_t duck_entropy(void) {
  return __builtin_ia32_rdtsc() ^ (uint64_t)GetCurrentProcessId() << 40;
}

/// The stack grows by one page at a time, so code calls this before a larger frame, with its size
/// in rax. It touches each page, and changes no register.
__asm__(".globl ___chkstk_ms\n"
        "___chkstk_ms:\n"
        "  push %rax\n"
        "  push %rcx\n"
        "  lea 24(%rsp), %rcx\n"
        "1:cmp $4096, %rax\n"
        "  jbe 2f\n"
        "  sub $4096, %rcx\n"
        "  sub $4096, %rax\n"
        "  testb $0, (%rcx)\n"
        "  jmp 1b\n"
        "2:sub %rax, %rcx\n"
        "  testb $0, (%rcx)\n"
        "  pop %rcx\n"
        "  pop %rax\n"
        "  ret\n");

// The functions below handle interrupts.

static HANDLE program_thread;
/// The linker defines this symbol at the start of the executable's image.
extern const IMAGE_DOS_HEADER __ImageBase;

/// In a DLL, the program may hold a lock that saving its drawing would need.
static bool is_in_own_code(uintptr_t address) {
  const IMAGE_NT_HEADERS *headers =
      (const void *)((const char *)&__ImageBase + __ImageBase.e_lfanew);
  return address - (uintptr_t)&__ImageBase < headers->OptionalHeader.SizeOfImage;
}

/// Windows calls this in a new thread, for Ctrl-C, Ctrl-Break and a closed window. It halts the
/// program's thread at a safe moment, and ends the run in its place.
static BOOL WINAPI on_interrupt(DWORD kind) {
  (void)kind;
  // A reader that takes nothing may hold the program up for this many tries.
  enum { TRIES_BEFORE_CANCELLING = 300, PAUSE_MILLISECONDS = 10 };
  static LONG handlers;
  if (InterlockedIncrement(&handlers) > 1)
    Sleep(INFINITE);
  // There is no table of lines, so nothing tells Ctrl-C from the others.
  duck_note_interrupt(false);
  for (int tries = 1;; tries++) {
    CONTEXT state = {.ContextFlags = CONTEXT_CONTROL};
    SuspendThread(program_thread);
    if (GetThreadContext(program_thread, &state) && is_in_own_code(state.Rip) &&
        duck_ask_to_stop(state.Rip) == DUCK_STOP_NOW)
      duck_end_run(DUCK_FAILED);
    ResumeThread(program_thread);
    if (is_reading || tries % TRIES_BEFORE_CANCELLING == 0)
      CancelSynchronousIo(program_thread);
    Sleep(PAUSE_MILLISECONDS);
  }
}

void duck_catch_interrupts(void) {
  HANDLE process = GetCurrentProcess();
  DuplicateHandle(process, GetCurrentThread(), process, &program_thread, 0, false,
                  DUPLICATE_SAME_ACCESS);
  SetConsoleCtrlHandler(on_interrupt, true);
}

void duck_stop_catching_interrupts(void) {
  if (duck_is_interrupted())
    TerminateProcess(GetCurrentProcess(), CONTROL_C_EXIT);
  SetConsoleCtrlHandler(on_interrupt, false);
}

// The functions below start the executable.

/// A console that no shell shares was opened by a double click, and would close with the program.
/// A terminal of WSL, Git or Wine sets TERM, and stays.
static void keep_window_open(void) {
  DWORD processes[2];
  if (GetConsoleProcessList(processes, 2) != 1 || getenv("TERM") || !duck_is_terminal(DUCK_INPUT) ||
      !duck_is_terminal(DUCK_OUTPUT))
    return;
  duck_write_all(DUCK_OUTPUT, "\n", 1);
  const char *request = duck_message(DUCK_MESSAGE_PressAKey);
  duck_write_all(DUCK_OUTPUT, request, strlen(request));
  FlushConsoleInputBuffer(handle_of(DUCK_INPUT));
  INPUT_RECORD event = {0};
  DWORD count = 0;
  while (ReadConsoleInputW(handle_of(DUCK_INPUT), &event, 1, &count))
    if (event.EventType == KEY_EVENT && event.Event.KeyEvent.bKeyDown)
      return;
}

static LONG WINAPI on_exception(EXCEPTION_POINTERS *exception) {
  if (exception->ExceptionRecord->ExceptionCode == EXCEPTION_STACK_OVERFLOW)
    duck_fail(0, DUCK_MESSAGE_StackExhausted, NULL);
  return EXCEPTION_CONTINUE_SEARCH;
}

// The code generator defines these.
extern const DuckProgram duck_description;
void duck_entry(void *unused);

static uint32_t no_line(uintptr_t address) {
  (void)address;
  return 0;
}

static DWORD WINAPI run(void *unused) {
  (void)unused;
  ULONG room_to_report = 1 << 16;
  SetThreadStackGuarantee(&room_to_report);
  AddVectoredExceptionHandler(true, on_exception);
  duck_examine_processor();
  duck_begin_run(&duck_description, (DuckHooks){.line_at = no_line});
  int status = duck_end_run(duck_continue_run(duck_entry, NULL));
  keep_window_open();
  ExitProcess(status);
}

/// LLVM makes a function called `main` call this, as the C library of mingw-w64 wants.
void __main(void) {}

/// The program gets a thread of its own, for the size of its stack. That costs only addresses until
/// it is used.
void duck_start(void) {
  for (size_t size = (size_t)8 << 30; size >= 1 << 20; size /= 2)
    if (CreateThread(NULL, size, run, NULL, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL))
      Sleep(INFINITE);
  run(NULL);
}
