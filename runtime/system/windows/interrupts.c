// On Windows, an interrupt is an event of the console.
#include "runtime/core/interrupts.h"

#include "runtime/core/run.h"
#include "runtime/system/windows/shared.h"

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
    if (duck_is_reading || tries % TRIES_BEFORE_CANCELLING == 0)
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
