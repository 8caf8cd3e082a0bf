#include "ir/Builtins.h"

#include "runtime/runtime.h"

namespace duck::ir {
namespace {

// Only these types may stand in a prototype, since every system passes them alike.
using Kind = std::optional<ParameterKind>;
constexpr Kind kindOf(int64_t /*unused*/) { return ParameterKind::Int; }
constexpr Kind kindOf(double /*unused*/) { return ParameterKind::Float; }
constexpr Kind kindOf(DuckColor /*unused*/) { return ParameterKind::Color; }
/// An array is two parameters of C: its shape, and then its values.
constexpr Kind kindOf(const DuckShape * /*unused*/) { return std::nullopt; }
constexpr Kind kindOf(void * /*unused*/) { return ParameterKind::Array; }

template <typename Prototype> struct Signature;

template <typename Result, typename... Parameters>
struct Signature<Result(DuckSite, Parameters...)> {
  static_assert(std::is_void_v<Result> || std::is_same_v<Result, double>);
  static constexpr Type result = std::is_void_v<Result> ? Type::Void : Type::Float;
  static constexpr auto parameters = [] {
    std::array<ParameterKind, (0 + ... + kindOf(Parameters{}).has_value())> kinds{};
    static_assert(kinds.size() <= maxBuiltinParameters);
    size_t count = 0;
    for (Kind kind : std::initializer_list<Kind>{kindOf(Parameters{})...})
      if (kind)
        kinds[count++] = *kind;
    return kinds;
  }();
};

constexpr std::array table = {
#define BUILTIN(library, kind, name, names, function, english, spanish)                            \
  Builtin{Library::library,                                                                        \
          BuiltinKind::kind,                                                                       \
          name,                                                                                    \
          names,                                                                                   \
          #function,                                                                               \
          {english, spanish},                                                                      \
          Signature<decltype(function)>::result,                                                   \
          Signature<decltype(function)>::parameters},
#include "runtime/builtins.def"
#undef BUILTIN
};

} // namespace

std::span<const Builtin> builtins() { return table; }

std::vector<std::string> namesIn(Library library) {
  std::vector<std::string> names;
  for (const Builtin &builtin : builtins())
    if (builtin.library == library && !builtin.isVariant())
      names.emplace_back(builtin.name);
  return names;
}

std::optional<uint32_t> findBuiltin(std::string_view name) {
  for (uint32_t index = 0; index < table.size(); index++)
    if (table[index].name == name)
      return index;
  return std::nullopt;
}

} // namespace duck::ir
