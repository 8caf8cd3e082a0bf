#include "runtime/drawing/picture_file.h"

#include "runtime/system/system.h"

#include <string.h>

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
  // This is enough to get past the longest title that a file's name can give.
  char start[4096] = "";
  return duck_read_start_of_file(path, start, sizeof start - 1) == DUCK_NO_SUCH_NAME ||
         starts_with(start, DUCK_PICTURE_HEADING) || is_from_first_release(start);
}
