// An executable for Windows starts here.
#include "runtime/core/error.h"
#include "runtime/core/run.h"
#include "runtime/system/processor.h"
#include "runtime/system/windows/shared.h"

#include <stdlib.h>
#include <string.h>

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

/// Ctrl, Shift, Alt and the arrows serve to scroll, select and copy, so only typing counts.
static bool is_typing(const INPUT_RECORD *event) {
  const KEY_EVENT_RECORD *key = &event->Event.KeyEvent;
  DWORD commands = LEFT_CTRL_PRESSED | RIGHT_CTRL_PRESSED | LEFT_ALT_PRESSED | RIGHT_ALT_PRESSED;
  return event->EventType == KEY_EVENT && key->bKeyDown && key->uChar.UnicodeChar != 0 &&
         (key->dwControlKeyState & commands) == 0;
}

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
  FlushConsoleInputBuffer(GetStdHandle(STD_INPUT_HANDLE));
  INPUT_RECORD event = {0};
  DWORD count = 0;
  while (ReadConsoleInputW(GetStdHandle(STD_INPUT_HANDLE), &event, 1, &count))
    if (is_typing(&event))
      return;
}

static LONG WINAPI on_exception(EXCEPTION_POINTERS *exception) {
  const EXCEPTION_RECORD *record = exception->ExceptionRecord;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): Windows gives the address as a number.
  void *touched = (void *)record->ExceptionInformation[1];
  if (record->ExceptionCode == EXCEPTION_ACCESS_VIOLATION && duck_commit_memory_at(touched))
    return EXCEPTION_CONTINUE_EXECUTION;
  if (record->ExceptionCode == EXCEPTION_STACK_OVERFLOW)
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
