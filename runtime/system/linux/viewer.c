// This file shows a picture on a Linux desktop, or from WSL on that of Windows.
#include "runtime/system/system.h"

#include <fcntl.h>
#include <limits.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool is_set(const char *variable) {
  const char *value = getenv(variable);
  return value && *value;
}

/// The viewer gets a session of its own and none of our streams, so it outlives the program and
/// its terminal.
static bool start(const char *viewer, const char *folder, const char *name) {
  // With its folder in front, no viewer can take the name for an option or an address.
  char path[PATH_MAX] = "";
  strncat(path, folder, sizeof path - 1);
  strncat(path, name, sizeof path - strlen(path) - 1);
  posix_spawn_file_actions_t streams;
  posix_spawn_file_actions_init(&streams);
  for (int descriptor = 0; descriptor <= 2; descriptor++)
    posix_spawn_file_actions_addopen(&streams, descriptor, "/dev/null", O_RDWR, 0);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);

  char *arguments[] = {(char *)viewer, path, NULL};
  pid_t process = 0;
  int error = posix_spawnp(&process, viewer, &streams, &attributes, arguments, environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&streams);
  return error == 0;
}

static bool start_on_windows(const char *name) {
  if (start("wslview", "./", name))
    return true;
  // Explorer reads these characters as its own syntax. For such a name it shows the folder.
  return start("explorer.exe", ".\\", strpbrk(name, ",=\"\\") ? "" : name);
}

void duck_open_in_viewer(const char *name) {
  if ((is_set("WSL_DISTRO_NAME") || is_set("WSL_INTEROP")) && start_on_windows(name))
    return;
  if (is_set("DISPLAY") || is_set("WAYLAND_DISPLAY"))
    start("xdg-open", "./", name);
}
