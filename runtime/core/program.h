// What the runtime knows about the program that is running, and where that reads and writes.
#pragma once

#include "runtime/core/writer.h"

#include <stdbool.h>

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
  /// If not negative, every picture is written there, and none to a file of its own.
  int pictures;
  /// If not null, called before a message is written: a trace finishes its line here.
  void (*before_message)(void);
  /// If not null, tells where an interrupt came, as duck_compiled_line does.
  uint32_t (*line_at)(uintptr_t address);
} DuckStreams;

/// Those of the run in progress.
extern const DuckProgram *duck_program;
extern DuckStreams duck_streams;
/// What the program has printed, on its way to `duck_streams.output`.
extern DuckWriter duck_output;

DuckStreams duck_standard_streams(void);

/// A line of the program's source. `text` is null if the program does not carry that line.
typedef struct DuckLine {
  const char *text;
  size_t size;
} DuckLine;

DuckLine duck_source_line(uint32_t number);
