// Virtual addresses are laid out as in the course, with one range for each segment and type, so
// that an address alone tells both. They are for comparing with a student's compiler; neither back
// end uses them. Global ints start at 1000, float temporaries at 12000, and int constants at 17000:
//
//     var a, b: int;     (=, 2, _, b)         (=, 17000, _, 1001)
//                        (ITOF, b, _, t0)     (ITOF, 1001, _, 12000)
//
// An array takes one address for each element. Locals and temporaries start afresh in each
// function.
#pragma once

#include "ir/text/Spelling.h"

namespace duck::ir {

enum class Segment : uint8_t { Global, Local, Temporary, Constant };

/// Resources count the cells that something takes, for each Type.
using Resources = std::array<int64_t, static_cast<size_t>(Type::Address) + 1>;

class Addresses {
public:
  explicit Addresses(const Program &program);

  struct Range {
    Segment segment;
    Type type;
    int64_t first;
  };

  const std::vector<Range> &ranges() const { return allRanges; }
  /// Returns 1,000, or the power of ten that the fullest range needs.
  int64_t rangeSize() const { return size; }

  /// Returns the address of a variable, temporary or constant.
  int64_t of(uint32_t function, Operand operand) const;
  /// Spells a quadruple with addresses, as in `(+, 1000, 17000, 11000)`.
  std::string spell(uint32_t function, const OperandNames &names, const Quad &quad) const;
  const Resources &resources(uint32_t function, Segment segment) const {
    return table(function, segment).resources;
  }

private:
  /// A table is one segment of one scope. `offsets` has each operand's place within the range of
  /// its type.
  struct Table {
    Resources resources{};
    std::vector<int64_t> offsets;

    void add(Type type, int64_t cells);
  };

  const Table &table(uint32_t function, Segment segment) const;

  const Program &program;
  Table globals, constants;
  std::vector<Table> locals, temporaries;
  int64_t size = 1000;
  std::vector<Range> allRanges;
};

} // namespace duck::ir
