// Virtual addresses as the course lays them out: one range for each segment and type. They are for
// comparing with a student's compiler; neither back end uses them.
#pragma once

#include "ir/Program.h"

namespace duck::ir {

enum class Segment : uint8_t { Global, Local, Temporary, Constant };

/// How many cells of each type something takes, by Type.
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
  /// 1,000, or the power of ten that the fullest range needs.
  int64_t rangeSize() const { return size; }

  /// `operand` is a variable, temporary or constant.
  int64_t of(uint32_t function, Operand operand) const;
  const Resources &resources(uint32_t function, Segment segment) const {
    return table(function, segment).resources;
  }

private:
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
