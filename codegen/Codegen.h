// Verified quadruples to LLVM IR, assembly, an object or an executable. LLVM does not show here.
//
//     quadruples --Plan--> decisions --lower/--> plain LLVM IR --steps/, Optimiser--> fast LLVM IR
//                --Target--> object --Linker--> executable
#pragma once

#include "codegen/Systems.h"
#include "ir/Program.h"

namespace duck::codegen {

/// Places are only for LineTable.h, and tell a debugger nothing. Lines leave the code as it is too.
/// Full information also keeps variables where a debugger finds them.
enum class Debugging : uint8_t { None, Places, Lines, Full };

struct Options {
  /// From 0 to 3.
  unsigned level = 2;
  Debugging debugging = Debugging::None;
  /// Whether to check for overflow, indexes out of range and unset variables.
  bool isChecked = true;
  /// As LLVM names processors, or `native`.
  std::string cpu = "x86-64";
  const System *system = &systems.front();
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

/// The linker could not use a folder for its temporary files.
struct ScratchError {
  std::string path;
  int errorNumber;
};

/// False in the WebAssembly build, which has no LLVM. There, nothing may be compiled.
extern const bool isAvailable;

bool isKnownCpu(const std::string &cpu);

/// The runtime as one file: all that a program's own object needs. Empty if the build left that
/// system out.
std::string_view runtimeFor(const System &system);

/// Whether the file is an executable, an object or a runtime that some release of duckc made.
bool isOurBinary(const std::string &path);

/// Returns the text or the bytes of the product.
std::string compile(const ir::Program &program, const Options &options, Product product);

} // namespace duck::codegen
