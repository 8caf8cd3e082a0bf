#include "runtime/core/error.h"

#include "runtime/core/interrupts.h"
#include "runtime/core/program.h"
#include "runtime/system/system.h"
#include "runtime/text/excerpt.h"
#include "runtime/text/numbers.h"
#include "runtime/text/unicode.h"

#include <errno.h>
#include <string.h>

static const struct {
  const char *code;
  const char *text[2];
} catalogue[] = {
#define MESSAGE(id, code, english, spanish) {code, {english, spanish}},
#include "runtime/messages.def"
#undef MESSAGE
};

static DuckWriter errors;

const char *duck_message(DuckMessage message) {
  return catalogue[message].text[duck_program->language];
}

DuckMessage duck_errno_message(int error) {
  switch (error) {
  case ENOSPC:
  case EDQUOT: return DUCK_MESSAGE_DiskFull;
  case EFBIG: return DUCK_MESSAGE_FileSizeLimit;
  case EACCES:
  case EPERM:
  case EROFS: return DUCK_MESSAGE_NotAllowed;
  case EISDIR: return DUCK_MESSAGE_IsFolder;
  case ENOENT:
  case ENOTDIR: return DUCK_MESSAGE_NoSuchFile;
  case ENAMETOOLONG: return DUCK_MESSAGE_NameTooLong;
  case EBADF:
  case EPIPE: return DUCK_MESSAGE_StreamClosed;
  default: return DUCK_MESSAGE_DeviceFailed;
  }
}

const char *duck_describe_errno(int error) { return duck_message(duck_errno_message(error)); }

void duck_write_message(DuckWriter *writer, const char *text, const char *const *arguments,
                        void (*write_argument)(DuckWriter *, const char *)) {
  for (; *text; text++) {
    if (*text == '{') {
      write_argument(writer, arguments[text[1] - '0']);
      text += 2;
    } else {
      duck_write(writer, text, 1);
    }
  }
}

static void write_printable(DuckWriter *writer, const char *text) {
  for (const char *end = text + strlen(text); text < end;)
    duck_write_char(writer, duck_take_printable(&text, end));
}

static void put(const char *text) { duck_write_string(&errors, text); }

static void put_repeated(char character, int count) {
  for (; count > 0; count--)
    duck_write(&errors, &character, 1);
}

static void put_excerpt(DuckSite site, bool points) {
  DuckLine line = duck_source_line(duck_site_line(site));
  if (!line.text)
    return;
  DuckExcerpt excerpt =
      duck_excerpt(line.text, line.size, duck_site_column(site), duck_site_length(site));
  DuckNumberText number = duck_int_text(duck_site_line(site));
  int digits = (int)strlen(number.text);
  int gutter = digits > 5 ? digits : 5;
  put_repeated(' ', gutter - digits);
  put(number.text);
  put(" | ");
  put(excerpt.text);
  put("\n");
  if (!points)
    return;
  put_repeated(' ', gutter);
  put(" | ");
  put_repeated(' ', excerpt.indent);
  put_repeated('^', excerpt.width);
  put("\n");
}

void duck_flush_output(void) {
  duck_writer_flush(&duck_output);
  int error = duck_output.error;
  // After an interrupt, the terminal or the reader is expected to be gone.
  if (error == 0 || duck_is_interrupted())
    return;
  duck_output.error = 0;
  DUCK_FAIL(0, CannotWriteOutput, duck_describe_errno(error));
}

/// What was printed before the message must come out before it.
static void begin_message(void) {
  duck_hold_interrupts();
  // An interrupt may have stopped the tracer itself halfway.
  if (duck_hooks.before_message && !duck_is_interrupted())
    duck_hooks.before_message();
  duck_flush_output();
  duck_writer_open(&errors, DUCK_ERRORS, duck_hooks.keeper);
}

void duck_inform(DuckMessage message, const char *argument) {
  begin_message();
  duck_write_message(&errors, duck_message(message), &argument, write_printable);
  put("\n");
  duck_writer_flush(&errors);
  duck_release_interrupts();
}

void duck_report_interrupt(uint32_t line) {
  begin_message();
  // A terminal has just echoed ^C.
  put(duck_writes_to_terminal(&errors) ? "\n" : "");
  DuckNumberText number = duck_int_text(line);
  const char *arguments[] = {duck_program->source_name, number.text};
  duck_write_message(&errors, duck_message(DUCK_MESSAGE_Interrupted), arguments, write_printable);
  put("\n");
  put_excerpt(duck_site(line, 1, 0), false);
  duck_writer_flush(&errors);
}

static void report(DuckSite site, DuckMessage severity, DuckMessage message,
                   const char *const *arguments) {
  begin_message();
  write_printable(&errors, duck_program->source_name);
  if (site != 0) {
    put(":");
    duck_write_int(&errors, duck_site_line(site));
    put(":");
    duck_write_int(&errors, duck_site_column(site));
  }
  put(": ");
  put(duck_message(severity));
  put(": ");
  duck_write_message(&errors, duck_message(message), arguments, write_printable);
  put(" [");
  put(catalogue[message].code);
  put("]\n");
  put_excerpt(site, true);
  duck_writer_flush(&errors);
}

void duck_warn(DuckSite site, DuckMessage message, const char *const *arguments) {
  report(site, DUCK_MESSAGE_RuntimeWarning, message, arguments);
  duck_release_interrupts();
}

void duck_fail(DuckSite site, DuckMessage message, const char *const *arguments) {
  report(site, DUCK_MESSAGE_RuntimeError, message, arguments);
  duck_leave(DUCK_FAILED);
}
