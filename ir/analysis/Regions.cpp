#include "ir/analysis/Regions.h"

#include <span>

namespace duck::ir {
namespace {

/// Regions beyond this many are forgotten. Each block keeps a list, and where paths meet every
/// region is compared with every other, so the time grows with the square of this.
constexpr size_t maxRegions = 40;
/// This many regions may combine to cover one access, which is enough for the inside of a matrix
/// and its four borders. Covering takes time exponential in this number.
constexpr size_t maxBoxes = 6;

using Box = std::array<Interval, maxRank>;

bool isAtMost(const Linear &left, const Linear &right, int64_t slack = 0) {
  return left.base == right.base && left.offset <= right.offset + slack;
}

/// Returns one region for both, if they lie side by side.
std::optional<Region> merge(const Region &first, const Region &second) {
  if (first.array != second.array)
    return std::nullopt;
  for (size_t dimension = 0; dimension < maxRank; dimension++) {
    const Extent &below = first.extents[dimension];
    const Extent &above = second.extents[dimension];
    Region joined = first;
    joined.extents[dimension] = above;
    if (joined == second && isAtMost(below.low, above.low) && isAtMost(below.high, above.high) &&
        isAtMost(above.low, below.high, 1)) {
      joined.extents[dimension].low = below.low;
      return joined;
    }
  }
  return std::nullopt;
}

/// Returns the constant box that the region amounts to, for an access with these indexes. A bound
/// that the index is known to respect is no bound.
std::optional<Box> boxFor(const Region &region, const Indexes &indexes) {
  Box box;
  for (size_t dimension = 0; dimension < maxRank; dimension++) {
    const auto &[low, high] = region.extents[dimension];
    const auto &[range, value, ceiling] = indexes[dimension];
    bool isAboveLow = value && isAtMost(low, *value);
    bool isBelowHigh = (value && isAtMost(*value, high)) || (ceiling && isAtMost(*ceiling, high));
    if ((!isAboveLow && !low.base.isNone()) || (!isBelowHigh && !high.base.isNone()))
      return std::nullopt;
    box[dimension] =
        range.meet({isAboveLow ? INT64_MIN : low.offset, isBelowHigh ? INT64_MAX : high.offset});
    if (box[dimension].isEmpty())
      return std::nullopt;
  }
  return box;
}

/// Returns whether the boxes together hold all of `wanted`. What lies outside the first box is cut
/// away in slices, below and above it in each dimension, and each slice must be covered by the
/// other boxes.
bool isCovered(Box wanted, std::span<const Box> boxes) {
  if (std::ranges::any_of(wanted, &Interval::isEmpty))
    return true;
  if (boxes.empty())
    return false;
  for (size_t dimension = 0; dimension < maxRank; dimension++) {
    Interval inside = boxes[0][dimension];
    for (Interval outside : {Interval{INT64_MIN, inside.low - 1}, {inside.high + 1, INT64_MAX}}) {
      Box piece = wanted;
      piece[dimension] = wanted[dimension].meet(outside);
      if (!isCovered(piece, boxes.subspan(1)))
        return false;
    }
    wanted[dimension] = wanted[dimension].meet(inside);
  }
  return true;
}

} // namespace

bool Region::dependsOn(const std::function<bool(Operand)> &test) const {
  auto passes = [&](const Linear &bound) { return bound.base.isVariable() && test(bound.base); };
  return std::ranges::any_of(
      extents, [&](const Extent &extent) { return passes(extent.low) || passes(extent.high); });
}

bool Region::contains(const Region &other) const {
  return array == other.array &&
         std::ranges::equal(extents, other.extents, [](const Extent &outer, const Extent &inner) {
           return isAtMost(outer.low, inner.low) && isAtMost(inner.high, outer.high);
         });
}

double Region::size() const {
  double count = 1;
  for (const auto &[low, high] : extents)
    count *= isAtMost(low, high) ? static_cast<double>(high.offset - low.offset + 1) : 0;
  return count;
}

bool Regions::contains(const Region &region) const {
  return std::ranges::any_of(items, [&](const Region &each) { return each.contains(region); });
}

void Regions::add(Region region) {
  if (contains(region))
    return;
  for (const Region &each : items) {
    std::optional<Region> merged = merge(each, region);
    merged = merged ? merged : merge(region, each);
    if (merged && *merged != region) {
      // The larger region may now touch another.
      add(*merged);
      return;
    }
  }
  removeIf([&](const Region &each) { return region.contains(each); });
  if (items.size() < maxRegions)
    items.push_back(region);
}

void Regions::intersect(const Regions &other) {
  Regions before = *this;
  removeIf([&](const Region &each) { return !other.contains(each); });
  for (const Region &each : other)
    if (before.contains(each))
      add(each);
}

bool Regions::covers(Operand array, const Indexes &indexes) const {
  std::vector<Box> boxes;
  for (const Region &region : items)
    if (region.array == array && boxes.size() < maxBoxes)
      if (std::optional<Box> box = boxFor(region, indexes))
        boxes.push_back(*box);
  return isCovered({indexes[0].range, indexes[1].range, indexes[2].range}, boxes);
}

} // namespace duck::ir
