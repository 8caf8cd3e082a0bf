// This file provides streams and files on Windows.
#include "runtime/system/system.h"

#include "runtime/core/interrupts.h"
#include "runtime/system/windows/shared.h"

#include <errno.h>
#include <string.h>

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

volatile bool duck_is_reading;

ptrdiff_t duck_read_input(void *bytes, size_t size) {
  DWORD count = 0;
  duck_hold_interrupts();
  duck_is_reading = true;
  if (duck_is_terminal(DUCK_INPUT))
    count = read_console(bytes, size);
  else
    ReadFile(handle_of(DUCK_INPUT), bytes, size, &count, NULL);
  duck_is_reading = false;
  duck_release_interrupts();
  if (memchr(bytes, '?', count))
    duck_warn_of_powershell_input();
  return count;
}

static bool write_bytes(HANDLE handle, const char *bytes, size_t size) {
  for (DWORD done = 0; size > 0; bytes += done, size -= done)
    if (!WriteFile(handle, bytes, size, &done, NULL) || done == 0)
      return false;
  return true;
}

/// The reader is a console if `code_page` is CP_UTF8, and else wants bytes in that code page.
static bool write_converted(HANDLE handle, const char *bytes, size_t size, UINT code_page) {
  for (int part = 0; size > 0; bytes += part, size -= part) {
    part = size < CONSOLE_UNITS ? (int)size : CONSOLE_UNITS;
    while ((size_t)part < size && part > 1 && (bytes[part] & 0xC0) == 0x80)
      part--;
    WCHAR units[CONSOLE_UNITS];
    char converted[4 * CONSOLE_UNITS];
    DWORD count = MultiByteToWideChar(CP_UTF8, 0, bytes, part, units, CONSOLE_UNITS);
    if (code_page == CP_UTF8
            ? !WriteConsoleW(handle, units, count, &count, NULL)
            : !write_bytes(handle, converted,
                           WideCharToMultiByte(code_page, 0, units, (int)count, converted,
                                               sizeof converted, NULL, NULL)))
      return false;
  }
  return true;
}

static bool is_ascii(const char *bytes, size_t size) {
  char all = 0;
  for (size_t i = 0; i < size; i++)
    all = (char)(all | bytes[i]);
  return (all & 0x80) == 0;
}

int duck_write_all(int descriptor, const char *bytes, size_t size) {
  HANDLE handle = handle_of(descriptor);
  UINT code_page = is_ascii(bytes, size) ? CP_UTF8 : duck_code_page_of_reader(handle);
  bool converts = duck_is_terminal(descriptor) || code_page != CP_UTF8;
  bool is_written =
      converts ? write_converted(handle, bytes, size, code_page) : write_bytes(handle, bytes, size);
  return is_written ? 0 : last_error();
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

uint64_t duck_entropy(void) {
  return __builtin_ia32_rdtsc() ^ (uint64_t)GetCurrentProcessId() << 40;
}
