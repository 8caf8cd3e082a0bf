// Verified quadruples to LLVM IR, assembly, an object or an executable. LLVM does not show here.
//
//     quadruples --Plan--> decisions --lower/--> plain LLVM IR --Optimiser, passes/--> fast LLVM IR
//                --Target--> object --Linker--> executable
#pragma once

#include "codegen/Systems.h"
#include "ir/Program.h"
#include "ir/text/Table.h"

#include <algorithm>
#include <span>

namespace duck::codegen {

/// Places are only for LineTable.h, and tell a debugger nothing. Lines leave the code as it is too.
/// Full information also keeps variables where a debugger finds them.
enum class Debugging : uint8_t { None, Places, Lines, Full };

/// What DUCK_DEBUG can ask for. It is for those who test and measure duckc itself.
struct DebugOptions {
  /// See passes/Verifier.h.
  bool verifiesEach = false;
  /// See passes/SelfCheck.h for these two.
  bool checksFacts = false;
  bool checksGuards = false;
  /// See passes/Statistic.h.
  bool printsStatistics = false;
  std::vector<std::string> disabledPasses;

  bool isEnabled(std::string_view pass) const {
    return std::ranges::find(disabledPasses, pass) == disabledPasses.end();
  }
};

struct Options {
  /// From 0 to 3.
  unsigned level = 2;
  Debugging debugging = Debugging::None;
  /// Whether to check for overflow, indexes out of range and unset variables.
  bool isChecked = true;
  /// As LLVM names processors, or `native`.
  std::string cpu = "x86-64";
  const System *system = &systems.front();
  DebugOptions debug;
};

enum class Product : uint8_t {
  /// LLVM IR as it is made from the quadruples, before any of LLVM's passes.
  LoweredIr,
  OptimisedIr,
  /// The list of runtime checks, with what became of each.
  Checks,
  Assembly,
  Object,
  Executable,
};

struct PassDescription {
  std::string_view name;
  /// Says what the pass does.
  ir::Phrase sentence;
};

/// The changes that the optimiser's passes make to a program, in their order.
struct PassLog {
  struct Change {
    std::string pass;
    ir::Phrase sentence;
    std::string function;
    /// The function's LLVM IR before and after the pass, as the hunks of a unified diff.
    std::string diff;
  };

  void add(Change change) {
    isCutShort = change.diff.size() > bytesLeft;
    if (isCutShort)
      return;
    bytesLeft -= change.diff.size();
    changes.push_back(std::move(change));
  }

  size_t bytesLeft = SIZE_MAX;
  std::vector<Change> changes;
  bool isCutShort = false;
};

/// The linker could not use a folder for its temporary files.
struct ScratchError {
  std::string path;
  int errorNumber;
};

/// False in the WebAssembly build, which has no LLVM. There, nothing may be compiled.
extern const bool isAvailable;

bool isKnownCpu(const std::string &cpu);

/// Returns the rows of passes/Passes.def.
std::span<const PassDescription> ourPasses();

/// Whether the file is an executable, an object or a runtime that some release of duckc made.
bool isOurBinary(const std::string &path);

/// Returns the text or the bytes of the product. A log cannot be kept of an executable, whose
/// partitions are optimised at the same time.
std::string compile(const ir::Program &program, const Options &options, Product product,
                    PassLog *log = nullptr);

} // namespace duck::codegen
