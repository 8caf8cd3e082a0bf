// Regions are boxes of array elements that are known to be set. Textbooks call them array sections.
//
// A region has a low and a high bound in each dimension, and a bound may name a variable:
//
//     a[0 .. 4] and a[5 .. 9]     lie side by side, and merge into a[0 .. 9]
//     a[0 .. i - 1]               covers a read of a[i - 1], whatever i is
//     m[i .. i][0 .. 9]           the first ten elements of row i
//
// Two bounds can be compared only if they name the same variable, or none. Forgetting a region is
// always safe: it only leaves a check in place.
#pragma once

#include "ir/analysis/Definitions.h"
#include "ir/analysis/Interval.h"

#include <functional>

namespace duck::ir {

/// An extent is the indexes from `low` to `high` in one dimension.
struct Extent {
  Linear low, high;

  bool operator==(const Extent &) const = default;
};

/// A dimension that the array lacks has the extent from 0 to 0.
struct Region {
  Operand array;
  std::array<Extent, maxRank> extents;

  /// Returns whether the test holds for any variable that bounds the region.
  bool dependsOn(const std::function<bool(Operand)> &test) const;
  bool contains(const Region &other) const;
  /// Returns how many elements the region is sure to have.
  double size() const;
  bool operator==(const Region &) const = default;
};

/// This is what is known of one index of an access.
struct Index {
  /// The range is cut down to the dimension, since the access comes after its VERIF.
  Interval range = {0, 0};
  /// These are the index's value, and a value that it cannot exceed, where they are known.
  std::optional<Linear> value, ceiling;
};

using Indexes = std::array<Index, maxRank>;

class Regions {
public:
  void add(Region region);
  void removeIf(const std::function<bool(const Region &)> &test) { std::erase_if(items, test); }
  /// Keeps only what `other` knows too.
  void intersect(const Regions &other);

  /// Returns whether every element that those indexes can reach is set.
  bool covers(Operand array, const Indexes &indexes) const;

  auto begin() const { return items.begin(); }
  auto end() const { return items.end(); }
  bool operator==(const Regions &) const = default;

private:
  bool contains(const Region &region) const;

  std::vector<Region> items;
};

} // namespace duck::ir
