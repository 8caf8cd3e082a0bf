#include "codegen/CheckList.h"

#include "codegen/passes/Invariants.h"
#include "ir/text/Table.h"

#include <llvm/ADT/StringSwitch.h>
#include <llvm/IR/Module.h>

#include <map>
#include <set>

namespace duck::codegen {
namespace {

using ir::Phrase;
using enum CheckKind;
using Sites = std::set<std::pair<uint64_t, CheckKind>>;

constexpr const char *settledName = "duck.settled";

std::optional<CheckKind> kindOf(llvm::StringRef failure) {
  return llvm::StringSwitch<std::optional<CheckKind>>(failure)
      .Cases("duck_fail_unset", "duck_fail_unset_at", Unset)
      .Case("duck_fail_index", Index)
      .Cases("duck_fail_overflow", "duck_fail_wrapped", Overflow)
      .Case("duck_fail_division", Division)
      .Case("duck_fail_float_to_int", FloatToInt)
      .Case("duck_fail_int_to_char", Character)
      .Case("duck_fail_call_depth", CallDepth)
      .Default(std::nullopt);
}

/// Where LLVM has merged several failures into one call, its site is a choice among theirs.
void addSites(const llvm::Value *site, CheckKind kind, Sites &sites,
              std::set<const llvm::Value *> &seen) {
  if (const auto *number = llvm::dyn_cast<llvm::ConstantInt>(site))
    sites.emplace(number->getZExtValue(), kind);
  else if (llvm::isa<llvm::PHINode, llvm::SelectInst>(site) && seen.insert(site).second)
    for (const llvm::Value *each : llvm::cast<llvm::User>(site)->operand_values())
      addSites(each, kind, sites, seen);
}

Sites remainingIn(const llvm::Module &module) {
  Sites sites;
  for (const llvm::Function &function : module) {
    for (const llvm::BasicBlock &block : function) {
      const llvm::CallInst *call = failureEnding(block);
      std::set<const llvm::Value *> seen;
      if (auto kind = call ? kindOf(call->getCalledFunction()->getName()) : std::nullopt)
        addSites(call->getArgOperand(0), *kind, sites, seen);
    }
  }
  return sites;
}

Sites settledIn(const llvm::Module &module) {
  Sites sites;
  if (const llvm::NamedMDNode *list = module.getNamedMetadata(settledName))
    for (const llvm::MDNode *entry : list->operands())
      if (auto kind = kindOf(llvm::cast<llvm::MDString>(entry->getOperand(0))->getString()))
        sites.emplace(
            llvm::mdconst::extract<llvm::ConstantInt>(entry->getOperand(1))->getZExtValue(), *kind);
  return sites;
}

struct Wording {
  Phrase name, ifSafe, ifNot;
};

/// This table is indexed by CheckKind. {0} is the subject, and {1} and {2} are the values of the
/// left and right operands.
constexpr Wording wordings[] = {
    {{"unset '{0}'", "'{0}' sin valor"},
     {"it has a value on every path here", "tiene valor por todos los caminos hasta aquí"},
     {"some path here may leave it without a value",
      "algún camino hasta aquí puede dejarla sin valor"}},
    {{"index of '{0}'", "índice de '{0}'"},
     {"the index is {2}", "el índice es {2}"},
     {"the index may be {2}", "el índice puede ser {2}"}},
    {{"overflow", "desbordamiento"},
     {"the result fits: the operands are {1} and {2}",
      "el resultado cabe: los operandos son {1} y {2}"},
     {"the operands may be {1} and {2}", "los operandos pueden ser {1} y {2}"}},
    {{"division by zero", "división entre cero"},
     {"the divisor is never zero", "el divisor nunca es cero"},
     {"the divisor may be zero", "el divisor puede ser cero"}},
    {{"overflow", "desbordamiento"},
     {"it never divides the least int by -1", "nunca divide el menor entero entre -1"},
     {"it may divide the least int by -1", "puede dividir el menor entero entre -1"}},
    {{"float fits an int", "el flotante cabe en un entero"},
     {"the value is {1}", "el valor es {1}"},
     {"the value may be too large", "el valor puede ser demasiado grande"}},
    {{"character code", "código de carácter"},
     {"it is a constant", "es una constante"},
     {"the value may be {1}", "el valor puede ser {1}"}},
    {{"call depth of '{0}'", "profundidad de '{0}'"},
     {"it is not recursive", "no es recursiva"},
     {"each call in progress takes room", "cada llamada en curso ocupa espacio"}},
};

std::string describe(ir::Interval range, ir::Language language) {
  ir::Row ends = {std::to_string(range.low), std::to_string(range.high)};
  // An end that is nearly that of an int tells a reader nothing.
  bool hasLow = range.low > INT64_MIN / 2;
  bool hasHigh = range.high < INT64_MAX / 2;
  Phrase phrase = range.isEmpty()     ? Phrase{"never computed", "nunca calculado"}
                  : range.isSingle()  ? Phrase{"{0}", "{0}"}
                  : hasLow && hasHigh ? Phrase{"from {0} to {1}", "de {0} a {1}"}
                  : hasLow            ? Phrase{"{0} or more", "{0} o más"}
                  : hasHigh           ? Phrase{"{1} or less", "{1} o menos"}
                                      : Phrase{"any number", "cualquier número"};
  return phrase.in(language, ends);
}

} // namespace

void noteSettled(llvm::Module &module, std::string_view failure, llvm::Value *site) {
  llvm::LLVMContext &context = module.getContext();
  llvm::NamedMDNode *list = module.getNamedMetadata(settledName);
  if (auto *number = llvm::dyn_cast<llvm::ConstantInt>(site); number && list)
    list->addOperand(llvm::MDNode::get(
        context, {llvm::MDString::get(context, failure), llvm::ConstantAsMetadata::get(number)}));
}

void askForSettled(llvm::Module &module) { module.getOrInsertNamedMetadata(settledName); }

std::string printChecks(const std::vector<CheckNote> &notes, const llvm::Module &optimised,
                        const ir::Facts &facts, const Options &options) {
  const ir::Language language = facts.program.language;
  const Sites remaining = remainingIn(optimised);
  const Sites settled = settledIn(optimised);
  std::multimap<std::pair<uint32_t, uint32_t>, ir::Row> byPlace;
  size_t kept = 0;
  for (const CheckNote &note : notes) {
    ir::Position at = facts.program.quads[note.quad].position;
    std::pair site = {at.site(), note.kind == Quotient ? Overflow : note.kind};
    const Wording &wording = wordings[static_cast<size_t>(note.kind)];
    Phrase state = {"removed", "quitada"};
    Phrase reason = wording.ifSafe;
    if (note.mayFail && !options.isChecked && isOptional(note.kind)) {
      reason = {"--unchecked", "--unchecked"};
    } else if (note.mayFail && !remaining.contains(site)) {
      reason = {"the optimiser found that it never fails", "el optimizador vio que nunca falla"};
    } else if (note.mayFail) {
      kept++;
      state = {"kept", "conservada"};
      reason = settled.contains(site)
                   ? Phrase{"one test before the loop does it for every iteration",
                            "una sola prueba antes del ciclo vale por todas sus iteraciones"}
                   : wording.ifNot;
    }
    ir::Row arguments = {note.subject, describe(facts.range(note.quad, 0), language),
                         describe(facts.range(note.quad, 1), language)};
    byPlace.emplace(std::pair(at.line, at.column),
                    ir::Row{std::to_string(at.line) + ":" + std::to_string(at.column),
                            wording.name.in(language, arguments), state.in(language),
                            reason.in(language, arguments)});
  }
  std::vector<ir::Row> rows = {
      Phrase{"at|check|state|reason", "en|revisión|estado|razón"}.cells(language)};
  llvm::append_range(rows, llvm::make_second_range(byPlace));
  std::string title =
      Phrase{"Runtime checks: {0} kept, {1} removed",
             "Revisiones al ejecutar: {0} conservadas, {1} quitadas"}
          .in(language, {std::to_string(kept), std::to_string(notes.size() - kept)});
  std::string text = notes.empty() ? title + "\n\n" : ir::layOut(title, rows);
  text.pop_back();
  return text;
}

} // namespace duck::codegen
