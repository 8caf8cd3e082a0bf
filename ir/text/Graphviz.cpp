// This file prints the control-flow graph in Graphviz's language.
#include "ir/analysis/ControlFlow.h"
#include "ir/text/Printer.h"
#include "ir/text/Spelling.h"

#include <sstream>

namespace duck::ir {
namespace {

std::string escaped(std::string_view text) {
  std::string result;
  for (char character : text) {
    if (character == '"' || character == '\\')
      result += '\\';
    result += character;
    // Graphviz reads HTML entities even in a quoted label.
    if (character == '&')
      result += "amp;";
  }
  return result;
}

void printFunction(std::ostream &out, const Program &program, const Function &function) {
  OperandNames names(program, function);
  ControlFlow flow(program, function);
  out << "  subgraph cluster_" << function.begin << " {\n";
  out << "    label=\"" << escaped(function.name) << "\";\n";
  for (const Block &block : flow.blocks) {
    out << "    q" << block.begin << " [label=\"";
    for (uint32_t number : block.quadNumbers())
      out << number << ": " << escaped(names.spell(program.quads[number])) << "\\l";
    out << "\"];\n";
    bool jumpsIfTrue = program.quads[block.end - 1].opcode == Opcode::GotoIfTrue;
    for (size_t edge = 0; edge < block.successors.size(); edge++) {
      out << "    q" << block.begin << " -> q" << flow.blocks[block.successors[edge]].begin;
      if (block.successors.size() == 2)
        out << " [label=\"" << ((edge == 1) == jumpsIfTrue ? "true" : "false") << "\"]";
      out << ";\n";
    }
  }
  out << "  }\n";
}

} // namespace

std::string printControlFlow(const Program &program) {
  std::ostringstream out;
  out << "digraph \"" << escaped(program.name) << "\" {\n";
  out << "  node [shape=box, fontname=\"monospace\"];\n";
  for (const Function &function : program.functions)
    printFunction(out, program, function);
  out << "}\n";
  return out.str();
}

} // namespace duck::ir
