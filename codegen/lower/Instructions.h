// LLVM's instructions for the operators of quadruples.
#pragma once

#include "ir/Quad.h"

#include <llvm/IR/Instructions.h>
#include <llvm/IR/Intrinsics.h>

namespace duck::codegen {

struct ArithmeticRow {
  ir::Opcode opcode;
  llvm::Instruction::BinaryOps onInts, onFloats;
  /// Gives the result on ints, and whether it overflowed.
  llvm::Intrinsic::ID checked;
};

struct ComparisonRow {
  ir::Opcode opcode;
  llvm::CmpInst::Predicate onInts, onFloats;
};

inline ArithmeticRow arithmeticFor(ir::Opcode opcode) {
  using enum ir::Opcode;
  using llvm::Instruction;
  static constexpr ArithmeticRow rows[] = {
      {Add, Instruction::Add, Instruction::FAdd, llvm::Intrinsic::sadd_with_overflow},
      {Subtract, Instruction::Sub, Instruction::FSub, llvm::Intrinsic::ssub_with_overflow},
      {Multiply, Instruction::Mul, Instruction::FMul, llvm::Intrinsic::smul_with_overflow},
      {Divide, Instruction::SDiv, Instruction::FDiv, llvm::Intrinsic::not_intrinsic}};
  return *std::ranges::find(rows, opcode, &ArithmeticRow::opcode);
}

/// Only != holds for NaN.
inline ComparisonRow comparisonFor(ir::Opcode opcode) {
  using enum ir::Opcode;
  using llvm::CmpInst;
  static constexpr ComparisonRow rows[] = {{Less, CmpInst::ICMP_SLT, CmpInst::FCMP_OLT},
                                           {Greater, CmpInst::ICMP_SGT, CmpInst::FCMP_OGT},
                                           {LessOrEqual, CmpInst::ICMP_SLE, CmpInst::FCMP_OLE},
                                           {GreaterOrEqual, CmpInst::ICMP_SGE, CmpInst::FCMP_OGE},
                                           {Equal, CmpInst::ICMP_EQ, CmpInst::FCMP_OEQ},
                                           {NotEqual, CmpInst::ICMP_NE, CmpInst::FCMP_UNE}};
  return *std::ranges::find(rows, opcode, &ComparisonRow::opcode);
}

} // namespace duck::codegen
