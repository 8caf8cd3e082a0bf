// Windows PowerShell 5.1, which every Windows has, passes no bytes through its pipes. It decodes a
// program's output in the console's code page, also for `>`, and sends a program its input in ASCII,
// with `?` for any other character. So the output is converted to suit it, and the input gets a
// warning. PowerShell 7 is left alone, since it passes bytes on in some pipes.
#include "runtime/core/error.h"
#include "runtime/system/windows/shared.h"

#include <tlhelp32.h>

static bool find_process(HANDLE processes, DWORD id, PROCESSENTRY32W *entry) {
  entry->dwSize = sizeof *entry;
  bool has_entry = Process32FirstW(processes, entry);
  while (has_entry && entry->th32ProcessID != id)
    has_entry = Process32NextW(processes, entry);
  return has_entry;
}

static bool was_started_by_powershell(void) {
  HANDLE processes = CreateToolhelp32Snapshot(TH32CS_SNAPPROCESS, 0);
  if (processes == INVALID_HANDLE_VALUE)
    return false;
  PROCESSENTRY32W own, parent;
  bool has_parent = find_process(processes, GetCurrentProcessId(), &own) &&
                    find_process(processes, own.th32ParentProcessID, &parent);
  CloseHandle(processes);
  return has_parent &&
         CompareStringOrdinal(parent.szExeFile, -1, L"powershell.exe", -1, true) == CSTR_EQUAL;
}

static bool is_pipe_of_powershell(HANDLE stream) {
  static enum { UNKNOWN, POWERSHELL, OTHER } parent;
  if (GetFileType(stream) != FILE_TYPE_PIPE)
    return false;
  if (parent == UNKNOWN)
    parent = was_started_by_powershell() ? POWERSHELL : OTHER;
  return parent == POWERSHELL;
}

UINT duck_code_page_of_reader(HANDLE stream) {
  UINT code_page = is_pipe_of_powershell(stream) ? GetConsoleOutputCP() : 0;
  return code_page != 0 ? code_page : CP_UTF8;
}

void duck_warn_of_powershell_input(void) {
  static bool has_warned;
  if (has_warned || !is_pipe_of_powershell(GetStdHandle(STD_INPUT_HANDLE)))
    return;
  has_warned = true;
  duck_inform(DUCK_MESSAGE_PowerShellInput, NULL);
}
