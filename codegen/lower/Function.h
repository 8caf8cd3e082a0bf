// Lowers the quadruples of one function to LLVM IR, one at a time and with nothing clever.
//
//     4: (<, i, n, t0)         loop:  %i.value = load i64, ptr %i
//                                     %n.value = load i64, ptr %n
//                                     %t0 = icmp slt i64 %i.value, %n.value
//     5: (GOTOF, t0, _, 9)            br i1 %t0, label %body, label %after
//
// LLVM IR is in SSA form: each %name is assigned once. A temporary is too, so it becomes such a
// name. A variable is assigned many times, so it lives in memory, and is loaded and stored. LLVM's
// optimiser later puts it in a register.
//
// A check is left out where ir/analysis has shown that it cannot fail. Every other improvement is a
// step of its own, in codegen/steps.
#pragma once

#include "codegen/lower/Module.h"

namespace duck::codegen {

class FunctionLowering {
public:
  FunctionLowering(ModuleLowering &shared, uint32_t index);

  Lowered run();

private:
  /// What a failure tells the runtime, after its site: the place in the source.
  using Report = std::initializer_list<llvm::Value *>;

  struct OpenCall {
    llvm::SmallVector<llvm::Value *> arguments;
    /// The copies of arrays that were made for it, and their sizes.
    llvm::SmallVector<std::pair<llvm::Value *, int64_t>> copies;
  };

  const ir::Quad &quad() const { return program.quads[number]; }
  ir::Operand field(size_t index) const { return quad().fields()[index]; }
  ir::Type typeOf(ir::Operand operand) const { return program.typeOf(source, operand); }
  /// The variable that an operand names, or the array that it points into.
  const ir::Variable &variable(ir::Operand operand) const {
    return program.variable(source, ir::Program::owner(source, operand));
  }
  llvm::Value *site() { return builder.getInt64(quad().position.site()); }

  // Variables.cpp.
  void takeParameters();
  Place placeOf(ir::Operand operand);
  Place createPlace(ir::Operand operand);
  Parts load(ir::Type type, llvm::Value *address, const llvm::Twine &name);
  void store(ir::Type type, const Parts &value, llvm::Value *address);
  /// The value of a field of this quadruple, which must have one.
  Parts read(size_t index);
  llvm::Value *readOne(size_t index) { return read(index).front(); }
  void write(const Parts &value);
  /// For a Storage field: whether it has a value, and that value, which is junk if it has none.
  llvm::Value *isSet(size_t index);
  Parts stored(size_t index);
  void copyVariable();
  // Function.cpp: blocks, and the branches within one quadruple.
  void createBlocks();
  void lowerQuad();
  /// Whether this quadruple gets that check.
  bool needs(CheckKind kind, bool mayFail, std::string_view subject = "");
  /// Ends the program through that function of the runtime, if the condition holds.
  void failIf(llvm::Value *condition, llvm::StringRef failure, Report report = {});
  llvm::BasicBlock *newBlock(const llvm::Twine &name);
  /// Returns the blocks that ended the two arms, and goes on after them.
  std::pair<llvm::BasicBlock *, llvm::BasicBlock *> branch(llvm::Value *condition,
                                                           const llvm::Twine &name,
                                                           llvm::function_ref<void()> ifTrue,
                                                           llvm::function_ref<void()> ifFalse);

  // Arithmetic.cpp.
  Parts calculate(const Parts &left, const Parts &right);
  llvm::Value *calculateInt(llvm::Value *left, llvm::Value *right);
  llvm::Value *calculateFloat(llvm::Value *left, llvm::Value *right);
  llvm::Value *divideInt(llvm::Value *left, llvm::Value *right);
  Parts compare(const Parts &left, const Parts &right);
  Parts choose(const Parts &left, const Parts &right);

  // Conversions.cpp.
  llvm::Value *toFloat(llvm::Value *whole);
  /// The check only counts where `applies` is true.
  llvm::Value *truncate(llvm::Value *real, llvm::Value *applies);
  llvm::Value *toCharacter(llvm::Value *whole);
  Parts toMixed(llvm::Value *value);
  llvm::Value *mixedToInt(const Parts &value);

  // Arrays.cpp.
  llvm::Value *createArray(ir::Operand operand, llvm::Value *argument);
  void releaseArrays();
  Parts verify();
  llvm::Value *elementAddress(ir::Operand address, bool ofMark);
  llvm::Value *loadElement(ir::Operand address, bool ofMark);
  /// Between an element's value and what its array keeps, either way.
  llvm::Value *flipped(const ir::Variable &array, llvm::Value *element);
  llvm::Value *elementValue(ir::Operand address);
  llvm::Value *readElement();
  void describeRange(llvm::Value *value);
  void storeElement();
  void copyArray();

  // Calls.cpp: functions and built-ins.
  llvm::Value *callRuntime(llvm::StringRef name, llvm::ArrayRef<llvm::Value *> arguments,
                           llvm::Type *result = nullptr,
                           promise::RuntimeRole role = promise::RuntimeRole::ReadsArguments);
  void passArgument();
  Parts callFunction(OpenCall &call);
  llvm::Value *callBuiltin(OpenCall &call);
  void finishCall();
  void leave(const Parts &result);
  void reachEnd();

  // InputOutput.cpp.
  void printField();
  void printText(const std::string &text);
  void print(ir::Type type, const Parts &value);
  void show();
  Parts readInput();

  ModuleLowering &shared;
  const Plan &plan;
  const ir::Facts &facts;
  const ir::Program &program;
  const ir::Function &source;
  const ir::ControlFlow &flow;
  llvm::Function *target;
  llvm::IRBuilder<> builder;

  /// Of the quadruple being lowered.
  uint32_t number;
  /// By block of quadruples: the LLVM block where it starts. Its checks add more.
  std::vector<llvm::BasicBlock *> blocks;
  std::vector<const ir::Variable *> heapArrays;
  llvm::DenseMap<const ir::Variable *, Place> places;
  std::vector<Parts> temporaries;
  Lowered lowered;
  std::vector<OpenCall> calls;
  /// What is left of DUCK_CALL_BUDGET, which a recursive function gets as a hidden argument.
  llvm::Value *budget = nullptr;
};

} // namespace duck::codegen
