#include "ir/text/Addresses.h"

#include "ir/Typing.h"
#include "ir/text/Printer.h"
#include "ir/text/Spelling.h"

#include <algorithm>
#include <iomanip>
#include <sstream>

namespace duck::ir {

void Addresses::Table::add(Type type, int64_t cells) {
  int64_t &used = resources[static_cast<size_t>(type)];
  offsets.push_back(used);
  used += cells;
}

Addresses::Addresses(const Program &program) : program(program) {
  // Where a fixed layout would run out, every range grows tenfold, so addresses stay easy to read.
  auto widenFor = [&](const Table &full) {
    while (size < std::ranges::max(full.resources))
      size *= 10;
  };
  for (const Variable &global : program.globals)
    globals.add(global.type, global.length());
  widenFor(globals);
  for (const Constant &constant : program.constants())
    constants.add(constant.type, 1);
  widenFor(constants);
  for (const Function &function : program.functions) {
    locals.emplace_back();
    for (const Variable &local : function.locals)
      locals.back().add(local.type, local.length());
    widenFor(locals.back());
    temporaries.emplace_back();
    for (const Temporary &temporary : function.temporaries)
      temporaries.back().add(temporary.type, 1);
    widenFor(temporaries.back());
  }

  using enum Segment;
  for (Segment segment : {Global, Local, Temporary, Constant}) {
    std::vector types = {Type::Int, Type::Float, Type::Char, Type::Bool,
                         segment == Constant ? Type::String : Type::Mixed};
    if (segment == Temporary)
      types.push_back(Type::Address);
    for (Type type : types)
      allRanges.push_back({segment, type, size * (std::ssize(allRanges) + 1)});
  }
  // These come last, so that every other address is the same with them as without.
  if (program.storesStrings())
    for (Segment segment : {Global, Local, Temporary})
      allRanges.push_back({segment, Type::String, size * (std::ssize(allRanges) + 1)});
}

const Addresses::Table &Addresses::table(uint32_t function, Segment segment) const {
  switch (segment) {
  case Segment::Global: return globals;
  case Segment::Local: return locals[function];
  case Segment::Temporary: return temporaries[function];
  default: return constants;
  }
}

int64_t Addresses::of(uint32_t function, Operand operand) const {
  Segment segment = operand.isGlobal()      ? Segment::Global
                    : operand.isVariable()  ? Segment::Local
                    : operand.isTemporary() ? Segment::Temporary
                                            : Segment::Constant;
  Type type = program.typeOf(program.functions[function], operand);
  auto range = std::ranges::find_if(
      allRanges, [&](const Range &each) { return each.segment == segment && each.type == type; });
  return range->first + table(function, segment).offsets[operand.index];
}

std::string Addresses::spell(uint32_t function, const OperandNames &names, const Quad &quad) const {
  std::string text = "(" + std::string(info(quad.opcode).spelling);
  for (Operand operand : quad.fields()) {
    bool hasAddress = program.typeOf(program.functions[function], operand) != Type::Void;
    text += ", " + (hasAddress ? std::to_string(of(function, operand)) : names.spell(operand));
  }
  return text + ")";
}

std::string printListing(const Program &program, bool withAddresses) {
  Addresses addresses(program);
  std::ostringstream out;
  for (uint32_t index = 0; index < program.functions.size(); index++) {
    const Function &function = program.functions[index];
    OperandNames names(program, function);
    out << "# " << function.name << "\n";
    for (uint32_t number : function.quadNumbers()) {
      const Quad &quad = program.quads[number];
      out << std::setw(4) << number << ": "
          << (withAddresses ? addresses.spell(index, names, quad) : names.spell(quad)) << "\n";
    }
  }
  return out.str();
}

} // namespace duck::ir
