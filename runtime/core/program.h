// One run of one program: what the runtime knows about it, how it starts and how it ends.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { DUCK_EXIT_RUNTIME_ERROR = 3 };

typedef enum DuckLanguage { DUCK_ENGLISH, DUCK_SPANISH } DuckLanguage;

/// Every field takes eight bytes, so the code generator can lay it out as a plain list.
typedef struct DuckProgram {
  const char *source_name;
  /// The start of every picture's file name.
  const char *stem;
  /// The source lines that errors may show, each as "NUMBER TEXT\n".
  const char *lines;
  uint64_t lines_size;
  /// A DuckLanguage.
  uint64_t language;
} DuckProgram;

typedef struct DuckStreams {
  int input;
  int output;
  int errors;
  bool saves_pictures;
  /// If not null, called before a message is written: a trace finishes its line here.
  void (*before_message)(void);
} DuckStreams;

/// Those of the run in progress.
extern const DuckProgram *duck_program;
extern DuckStreams duck_streams;

DuckStreams duck_standard_streams(void);

/// Runs `body` to its end or to a runtime error, and returns the exit status.
int duck_run(const DuckProgram *program, DuckStreams streams, void (*body)(void *), void *argument);

/// A line of the program's source. `text` is null if the program does not carry that line.
typedef struct DuckLine {
  const char *text;
  size_t size;
} DuckLine;

DuckLine duck_source_line(uint32_t number);

/// Ends the run. This jumps back to duck_run, so frames between must own nothing.
__attribute__((noreturn)) void duck_leave(int status);

/// Has `finish` called once when the run ends, however it ends. Going through a pointer keeps
/// the caller's code out of executables that never use it.
void duck_at_end(void (*finish)(void));
