// Lowers the quadruples of one function, one after another. Variables live in memory and
// temporaries are LLVM values, as in a C compiler's first pass; the optimiser does the rest.
#pragma once

#include "codegen/lower/Module.h"

namespace duck::codegen {

class FunctionLowering {
public:
  FunctionLowering(ModuleLowering &shared, uint32_t index);

  void run();

private:
  /// What a failure tells the runtime, after the site.
  using Report = std::initializer_list<llvm::Value *>;

  struct OpenCall {
    llvm::SmallVector<llvm::Value *> arguments;
    /// Of the arguments that are not arrays.
    llvm::SmallVector<ir::Interval> ranges;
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

  // Function.cpp: blocks, variables and operands.
  void createBlocks();
  void lowerQuad();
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
  llvm::Value *multiplyBySmall(llvm::Value *left, llvm::Value *right);
  llvm::Value *divideInt(llvm::Value *left, llvm::Value *right);
  llvm::Value *divideUnchecked(bool wantsRemainder, llvm::Value *left, ir::Interval leftRange,
                               llvm::Value *right, ir::Interval rightRange);
  llvm::Value *compare(const Parts &left, const Parts &right);
  Parts choose(const Parts &left, const Parts &right);
  Parts convert(const Parts &value);
  llvm::Value *truncate(llvm::Value *real, llvm::Value *applies);
  llvm::Value *toFloat(llvm::Value *whole);

  // Choices.cpp.
  llvm::SmallVector<uint32_t, 2> findArms(uint32_t block) const;
  std::optional<int> countStores(const ir::Block &arm) const;
  void hoistChecks(uint32_t block, llvm::Value *fallsThrough);
  /// Like `failIf`, for a check that may be running ahead of its branch.
  void failIfReached(llvm::Value *fails, llvm::StringRef failure, Report report);
  void sinkStores(uint32_t block);

  // Arrays.cpp.
  llvm::Value *createArray(ir::Operand operand, llvm::Value *argument);
  void releaseArrays();
  llvm::Value *verify();
  llvm::Value *elementAddress(ir::Operand address, bool ofMark);
  llvm::Value *loadElement(ir::Operand address, bool ofMark);
  /// Between an element's value and what its array keeps, either way.
  llvm::Value *flipped(const ir::Variable &array, llvm::Value *element);
  llvm::Value *elementValue(ir::Operand address);
  llvm::Value *readElement();
  void describeRange(llvm::Value *value);
  void storeElement();
  void copyArray();

  // Calls.cpp: functions, built-ins, input and output.
  llvm::Value *callRuntime(llvm::StringRef name, llvm::ArrayRef<llvm::Value *> arguments,
                           llvm::Type *result = nullptr);
  void passArgument();
  Parts callFunction(OpenCall &call);
  llvm::Value *callBuiltin(OpenCall &call);
  void finishCall();
  void leave(const Parts &result);
  void printText(const std::string &text);
  void print(ir::Type type, const Parts &value);
  void show();
  Parts readInput();

  ModuleLowering &shared;
  const Plan &plan;
  const ir::Facts &facts;
  const ir::Program &program;
  const uint32_t functionIndex;
  const ir::Function &source;
  const ir::ControlFlow &flow;
  llvm::Function *target;
  llvm::IRBuilder<> builder;

  /// Of the quadruple being lowered.
  uint32_t number;
  /// Checks cut a block of quadruples into pieces. These are the first and the last of each.
  std::vector<llvm::BasicBlock *> blocks, lastPieces;
  /// The quadruples that were lowered ahead of their branch; and during that, the branch's test.
  llvm::DenseSet<uint32_t> hoisted;
  llvm::Value *armIsTaken = nullptr;
  std::vector<const ir::Variable *> heapArrays;
  llvm::DenseMap<const ir::Variable *, Place> places;
  std::vector<Parts> temporaries;
  /// For a float that is known to be an int converted without rounding: that int.
  llvm::DenseMap<llvm::Value *, llvm::Value *> exactInts;
  std::vector<OpenCall> calls;
  llvm::Value *budget = nullptr;
};

} // namespace duck::codegen
