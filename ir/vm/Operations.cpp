#include "ir/vm/Operations.h"

#include <tuple>

namespace duck::vm {

using ir::Type;

namespace {

/// Hands out the arguments in the order of a prototype, where an array is two parameters.
struct Arguments {
  const Cell *cells;
  const DuckShape *const *shapes;
  size_t place = 0;

  template <typename Parameter> Parameter next() {
    if constexpr (std::is_same_v<Parameter, const DuckShape *>)
      return shapes[place];
    else if constexpr (std::is_same_v<Parameter, void *>)
      return cells[place++].elements->values;
    else if constexpr (std::is_same_v<Parameter, double>)
      return cells[place++].real;
    else
      return {cells[place++].whole};
  }
};

template <typename Result, typename... Parameters>
Cell invoke(Result (*function)(DuckSite, Parameters...), DuckSite site,
            [[maybe_unused]] Arguments arguments) {
  // Unlike those of a call, the items in braces are evaluated from left to right.
  std::tuple<DuckSite, Parameters...> unpacked{site, arguments.next<Parameters>()...};
  if constexpr (std::is_void_v<Result>) {
    std::apply(function, unpacked);
    return {};
  } else {
    return Cell::ofFloat(std::apply(function, unpacked));
  }
}

template <auto function>
Cell adapter(DuckSite site, const Cell *arguments, const DuckShape *const *shapes) {
  return invoke(function, site, {arguments, shapes});
}

constexpr std::array adapters = {
#define BUILTIN(library, kind, name, parameters, function, english, spanish) adapter<function>,
#include "runtime/builtins.def"
#undef BUILTIN
};

void printText(const std::string &text) { duck_print_text(text.data(), text.size()); }

} // namespace

Cell truncate(const Instruction &at, Cell value) {
  if (!value.isFloat())
    return value;
  if (!duck_fits_int(value.real))
    duck_fail_float_to_int(at.site(), value.real);
  return Cell::ofInt(static_cast<int64_t>(value.real));
}

Cell toCharacter(const Instruction &at, Cell value) {
  if (!duck_is_code_point(value.whole))
    duck_fail_int_to_char(at.site(), value.whole);
  return Cell::of(Type::Char, value.whole);
}

void print(const ir::Program &program, Cell value) {
  switch (value.type) {
  case Type::Int: duck_print_int(value.whole); break;
  case Type::Float: duck_print_float(value.real); break;
  case Type::Char: duck_print_char(value.whole); break;
  case Type::Bool: printText(value.isTrue() ? program.words.yes : program.words.no); break;
  case Type::String: printText(program.constants()[value.whole].text); break;
  default: printText(program.words.unset); break;
  }
}

Cell readInput(const Instruction &at, Type type) {
  switch (type) {
  case Type::Int: return Cell::ofInt(duck_read_int(at.site()));
  case Type::Char: return Cell::of(Type::Char, duck_read_char(at.site()));
  default: return Cell::ofFloat(duck_read_float(at.site()));
  }
}

Cell loadElement(DuckArray array, int64_t offset) {
  if (duck_marks(array)[offset] == 0)
    return {};
  switch (array.shape->element) {
  case DUCK_FLOAT: return Cell::ofFloat(static_cast<double *>(array.values)[offset]);
  case DUCK_CHAR: return Cell::of(Type::Char, duck_element_as_int(array, offset));
  case DUCK_BOOL: return Cell::of(Type::Bool, duck_element_as_int(array, offset));
  default: return Cell::ofInt(duck_element_as_int(array, offset));
  }
}

void storeElement(DuckArray array, int64_t offset, Cell value) {
  duck_marks(array)[offset] =
      value.type == Type::Bool && value.isTrue() ? DUCK_MARK_TRUE : DUCK_MARK_SET;
  if (value.type == Type::Float)
    static_cast<double *>(array.values)[offset] = value.real;
  else if (value.type == Type::Int)
    static_cast<int64_t *>(array.values)[offset] = value.whole;
  else if (value.type == Type::Char)
    static_cast<uint32_t *>(array.values)[offset] = value.whole;
}

Cell callBuiltin(uint32_t index, DuckSite site, const Cell *arguments,
                 const DuckShape *const *shapes) {
  return adapters[index](site, arguments, shapes);
}

} // namespace duck::vm
