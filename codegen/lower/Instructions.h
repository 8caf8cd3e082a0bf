// These tables give LLVM's instruction for each operator of the quadruples.
#pragma once

#include "ir/Quad.h"

#include <llvm/IR/Instructions.h>
#include <llvm/IR/Intrinsics.h>

namespace duck::codegen {

struct ArithmeticRow {
  ir::Opcode opcode;
  llvm::Instruction::BinaryOps onInts, onFloats;
  /// This intrinsic gives the result on ints, and whether it overflowed.
  llvm::Intrinsic::ID checked;
};

struct ComparisonRow {
  ir::Opcode opcode;
  llvm::CmpInst::Predicate onInts, onFloats;
};

inline constexpr ArithmeticRow arithmeticRows[] = {
    {ir::Opcode::Add, llvm::Instruction::Add, llvm::Instruction::FAdd,
     llvm::Intrinsic::sadd_with_overflow},
    {ir::Opcode::Subtract, llvm::Instruction::Sub, llvm::Instruction::FSub,
     llvm::Intrinsic::ssub_with_overflow},
    {ir::Opcode::Multiply, llvm::Instruction::Mul, llvm::Instruction::FMul,
     llvm::Intrinsic::smul_with_overflow},
    {ir::Opcode::Divide, llvm::Instruction::SDiv, llvm::Instruction::FDiv,
     llvm::Intrinsic::not_intrinsic}};

/// Only != holds for NaN.
inline constexpr ComparisonRow comparisonRows[] = {
    {ir::Opcode::Less, llvm::CmpInst::ICMP_SLT, llvm::CmpInst::FCMP_OLT},
    {ir::Opcode::Greater, llvm::CmpInst::ICMP_SGT, llvm::CmpInst::FCMP_OGT},
    {ir::Opcode::LessOrEqual, llvm::CmpInst::ICMP_SLE, llvm::CmpInst::FCMP_OLE},
    {ir::Opcode::GreaterOrEqual, llvm::CmpInst::ICMP_SGE, llvm::CmpInst::FCMP_OGE},
    {ir::Opcode::Equal, llvm::CmpInst::ICMP_EQ, llvm::CmpInst::FCMP_OEQ},
    {ir::Opcode::NotEqual, llvm::CmpInst::ICMP_NE, llvm::CmpInst::FCMP_UNE}};

inline ArithmeticRow arithmeticFor(ir::Opcode opcode) {
  return *std::ranges::find(arithmeticRows, opcode, &ArithmeticRow::opcode);
}

inline ComparisonRow comparisonFor(ir::Opcode opcode) {
  return *std::ranges::find(comparisonRows, opcode, &ComparisonRow::opcode);
}

} // namespace duck::codegen
