// What the runtime knows about the program that is running, and about who runs it.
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

/// How whoever starts a run takes part in it.
typedef struct DuckHooks {
  /// Tells where an interrupt came, as duck_compiled_line does.
  uint32_t (*line_at)(uintptr_t address);
  /// If not null, called before a message is written: a trace finishes its line here.
  void (*before_message)(void);
  /// If not null, it gets the output, the errors and the pictures, and the system gets none.
  DuckKeeper *keeper;
  bool has_no_input;
} DuckHooks;

/// Those of the run in progress.
extern const DuckProgram *duck_program;
extern DuckHooks duck_hooks;
/// What the program has printed, on its way out.
extern DuckWriter duck_output;

/// A line of the program's source. `text` is null if the program does not carry that line.
typedef struct DuckLine {
  const char *text;
  size_t size;
} DuckLine;

DuckLine duck_source_line(uint32_t number);
