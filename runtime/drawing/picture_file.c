#include "runtime/drawing/picture_file.h"

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool starts_with(const char *text, const char *start) {
  return strncmp(text, start, strlen(start)) == 0;
}

/// duckc 0.1 wrote no heading. Its drawings and its plots are known by their styles.
static bool is_from_first_release(const char *text) {
  return starts_with(text, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                           "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"") &&
         (strstr(text, "</title>\n<style>\n@keyframes draw { from { visibility: hidden; "
                       "stroke-dasharray: 0 2 }") ||
          strstr(text, "viewBox=\"0 0 720 480\" font-family=\"sans-serif\" font-size=\"13\" "
                       "text-anchor=\"middle\" fill=\"#222\">\n<title>"));
}

bool duck_may_write_picture(const char *path) {
  struct stat status;
  // If the folder cannot even be searched, writing will fail and say so.
  if (lstat(path, &status) != 0)
    return true;
  if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
    return false;
  int descriptor = open(path, O_RDONLY | O_CLOEXEC);
  if (descriptor < 0)
    return false;
  // Enough to get past the longest title that a file's name can give.
  char start[4096] = "";
  ssize_t size = read(descriptor, start, sizeof start - 1);
  close(descriptor);
  return size > 0 && (starts_with(start, DUCK_PICTURE_HEADING) || is_from_first_release(start));
}
