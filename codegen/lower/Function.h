// Lowering translates the quadruples of one function to LLVM IR, the language that LLVM optimises
// and turns into machine code. It takes one quadruple at a time, and tries nothing clever:
//
//     4: (<, i, n, t0)         loop:  %i.value = load i64, ptr %i
//                                     %n.value = load i64, ptr %n
//                                     %t0 = icmp slt i64 %i.value, %n.value
//     5: (GOTOF, t0, _, 9)            br i1 %t0, label %body, label %after
//
// LLVM IR is in static single assignment (SSA) form: each %name is assigned once. A temporary is
// too, so it becomes such a name. A variable is assigned many times, so it lives in memory, and is
// loaded and stored. LLVM's optimiser later puts it in a register.
//
// A check is left out where ir/analysis has shown that it cannot fail. Every other improvement is a
// pass of its own, in codegen/passes.
#pragma once

#include "codegen/lower/Module.h"

namespace duck::codegen {

class FunctionLowering {
public:
  FunctionLowering(ModuleLowering &shared, uint32_t index);

  Lowered run();

private:
  /// A report is what a failure tells the runtime, besides its place in the source.
  using Report = std::initializer_list<llvm::Value *>;

  /// A check is there for the user, or to test a proof that it cannot fail (passes/SelfCheck.h).
  enum class Purpose : uint8_t { User, SelfCheck };

  struct OpenCall {
    llvm::SmallVector<llvm::Value *> arguments;
    /// Each argument that is not an array has its range here.
    llvm::SmallVector<ir::Interval, 2> ranges;
    /// These are the copies of arrays that were made for the call, with their sizes.
    llvm::SmallVector<std::pair<llvm::Value *, int64_t>> copies;
  };

  const ir::Quad &quad() const { return program.quads[number]; }
  ir::Operand field(size_t index) const { return quad().fields()[index]; }
  ir::Type typeOf(ir::Operand operand) const { return program.typeOf(source, operand); }
  /// Returns the variable that an operand names, or the array that it points into.
  const ir::Variable &variable(ir::Operand operand) const {
    return program.variable(source, ir::Program::owner(source, operand));
  }
  llvm::Value *site() { return builder.getInt64(quad().position.site()); }

  // Variables.cpp reads and writes variables and temporaries.
  void takeParameters();
  Place placeOf(ir::Operand operand);
  Place createPlace(ir::Operand operand);
  Components load(ir::Type type, llvm::Value *address, const llvm::Twine &name);
  void store(ir::Type type, const Components &value, llvm::Value *address);
  /// Returns the value of a field of this quadruple, after any check that it has one.
  Components read(size_t index);
  llvm::Value *readOne(size_t index) { return read(index).front(); }
  void write(const Components &value);
  /// Loads the flag or the mark that says whether the field has a value.
  llvm::Value *loadIsSet(size_t index);
  /// Returns whether the field has a value, as a constant where that is known.
  llvm::Value *isSet(size_t index);
  /// Loads the value of a field, which is junk if it has none.
  Components stored(size_t index);
  void copyVariable();

  // Checks.cpp emits the runtime checks.
  /// Says why this quadruple gets that check, if it does.
  std::optional<Purpose> needs(CheckKind kind, bool mayFail, std::string_view subject = "");
  /// Ends the program through that function of the runtime, if the condition holds.
  void failIf(Purpose purpose, llvm::Value *condition, llvm::StringRef failure, Report report = {});
  /// In the self-checking mode, tests that the value of a field is in the range that was found.
  void checkRange(size_t index, llvm::Value *value);
  /// Notes the ranges of this quadruple's operands on its result, and returns the result.
  llvm::Value *withRanges(llvm::Value *result);

  // Function.cpp makes the blocks, and the branches within one quadruple.
  void createBlocks();
  void lowerQuad();
  llvm::BasicBlock *newBlock(const llvm::Twine &name);
  /// Returns the blocks that ended the two arms, and goes on after them.
  std::pair<llvm::BasicBlock *, llvm::BasicBlock *> branch(llvm::Value *condition,
                                                           const llvm::Twine &name,
                                                           llvm::function_ref<void()> ifTrue,
                                                           llvm::function_ref<void()> ifFalse);

  // Arithmetic.cpp lowers the operators.
  Components calculate(const Components &left, const Components &right);
  llvm::Value *calculateInt(llvm::Value *left, llvm::Value *right);
  llvm::Value *calculateFloat(llvm::Value *left, llvm::Value *right);
  llvm::Value *divideInt(llvm::Value *left, llvm::Value *right);
  Components compare(const Components &left, const Components &right);
  Components choose(const Components &left, const Components &right);

  // Conversions.cpp lowers the conversions.
  llvm::Value *toFloat(llvm::Value *whole);
  /// Converts a float to an int. The check that it fits counts only where `applies` is true.
  llvm::Value *truncate(llvm::Value *real, llvm::Value *applies);
  llvm::Value *toCharacter(llvm::Value *whole);
  Components toMixed(llvm::Value *value);
  llvm::Value *mixedToInt(const Components &value);

  // Arrays.cpp makes arrays, and reaches their elements.
  llvm::Value *createArray(ir::Operand operand, llvm::Value *argument);
  void releaseArrays();
  Components verify();
  llvm::Value *elementAddress(ir::Operand address, bool ofMark);
  llvm::Value *loadElement(ir::Operand address, bool ofMark);
  /// Converts between an element's value and what its array keeps, in either direction.
  llvm::Value *flipped(const ir::Variable &array, llvm::Value *element);
  llvm::Value *elementValue(ir::Operand address);
  llvm::Value *readElement();
  void describeRange(llvm::Value *value);
  void storeElement();
  /// Unsets the elements whose marks are in that part of an array.
  void clear(llvm::Value *array, int64_t begin, int64_t end);
  void copyArray();

  // Calls.cpp lowers calls to functions and built-ins.
  llvm::Value *callRuntime(llvm::StringRef name, llvm::ArrayRef<llvm::Value *> arguments,
                           llvm::Type *result = nullptr,
                           promise::RuntimeRole role = promise::RuntimeRole::ReadsArguments);
  void passArgument();
  Components callFunction(OpenCall &call);
  llvm::Value *callBuiltin(OpenCall &call);
  void finishCall();
  void leave(const Components &result);
  void reachEnd();

  // InputOutput.cpp lowers printing and reading.
  void printField();
  void printText(const std::string &text);
  void print(ir::Type type, const Components &value);
  void show();
  Components readInput();

  ModuleLowering &shared;
  const Plan &plan;
  const ir::Facts &facts;
  const ir::Program &program;
  const ir::Function &source;
  const ir::ControlFlow &flow;
  llvm::Function *target;
  llvm::IRBuilder<> builder;

  /// This is the number of the quadruple that is being lowered.
  uint32_t number;
  /// Each block of quadruples starts in one of these LLVM blocks. Its checks add more.
  std::vector<llvm::BasicBlock *> blocks;
  std::vector<const ir::Variable *> heapArrays;
  llvm::DenseMap<const ir::Variable *, Place> places;
  std::vector<Components> temporaries;
  Lowered lowered;
  std::vector<OpenCall> calls;
  /// This is what is left of DUCK_CALL_BUDGET, which a recursive function gets as a hidden
  /// argument.
  llvm::Value *budget = nullptr;
};

} // namespace duck::codegen
