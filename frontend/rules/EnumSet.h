// An EnumSet is a set of an enumeration's members, for tables that are filled at compile time.
#pragma once

#include <cstdint>
#include <initializer_list>

namespace duck {

template <typename Enum> class EnumSet {
public:
  constexpr EnumSet(std::initializer_list<Enum> members = {}) {
    for (Enum member : members)
      bits |= uint64_t{1} << static_cast<int>(member);
  }
  constexpr bool contains(Enum member) const { return (bits >> static_cast<int>(member) & 1) != 0; }
  constexpr EnumSet with(Enum member) const {
    EnumSet more = {member};
    more.bits |= bits;
    return more;
  }
  constexpr EnumSet without(Enum member) const {
    EnumSet rest = *this;
    rest.bits &= ~EnumSet{member}.bits;
    return rest;
  }

private:
  uint64_t bits = 0;
};

} // namespace duck
