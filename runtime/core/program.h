// This is what the runtime knows about the program that is running, and about who runs it.
#pragma once

#include "runtime/core/writer.h"

#include <stdbool.h>

typedef enum DuckLanguage { DUCK_ENGLISH, DUCK_SPANISH } DuckLanguage;

/// Every field takes eight bytes, so the code generator can lay it out as a plain list.
typedef struct DuckProgram {
  const char *source_name;
  /// Every picture's file name starts with the stem.
  const char *stem;
  /// These are the source lines that errors may show, each as "NUMBER TEXT\n".
  const char *lines;
  uint64_t lines_size;
  /// The language of messages is a DuckLanguage.
  uint64_t language;
} DuckProgram;

/// Whoever starts a run takes part in it through these hooks.
typedef struct DuckHooks {
  /// Tells where an interrupt came, as duck_compiled_line does.
  uint32_t (*line_at)(uintptr_t address);
  /// If not null, this is called before a message is written: a trace finishes its line here.
  void (*before_message)(void);
  /// If not null, the keeper gets the output, the errors and the pictures, and the system gets
  /// none.
  DuckKeeper *keeper;
  bool has_no_input;
} DuckHooks;

/// These are the program and the hooks of the run in progress.
extern const DuckProgram *duck_program;
extern DuckHooks duck_hooks;
/// This writer holds what the program has printed, until it is flushed.
extern DuckWriter duck_output;

/// This is a line of the program's source. `text` is null if the program does not carry that line.
typedef struct DuckLine {
  const char *text;
  size_t size;
} DuckLine;

DuckLine duck_source_line(uint32_t number);
