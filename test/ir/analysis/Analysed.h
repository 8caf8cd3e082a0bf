// A program and the facts about it, for the tests of the analyses.
#pragma once

#include "frontend/Frontend.h"
#include "ir/analysis/Facts.h"

#include <gtest/gtest.h>

namespace duck::ir {

struct Analysed {
  Analysed(const std::string &name, std::string_view source)
      : program(translate(name, source)), facts(program, /*followsValues=*/true) {}

  static Program translate(const std::string &name, std::string_view source) {
    Unit unit(name, source, {});
    if (!unit.analyse())
      throw std::logic_error("the test's program has an error");
    return unit.generate();
  }

  uint32_t function(std::string_view name) const {
    return std::ranges::find(program.functions, name, &Function::name) - program.functions.begin();
  }

  Operand global(std::string_view name) const {
    auto found = std::ranges::find(program.globals, name, &Variable::name);
    return {Operand::Kind::Global, static_cast<uint32_t>(found - program.globals.begin())};
  }

  /// Returns the numbers of the quadruples that have this opcode.
  std::vector<uint32_t> quads(Opcode opcode) const {
    std::vector<uint32_t> numbers;
    for (uint32_t number = 0; number < program.quads.size(); number++)
      if (program.quads[number].opcode == opcode)
        numbers.push_back(number);
    return numbers;
  }

  const Program program;
  const Facts facts;
};

} // namespace duck::ir
