// CLI11 could read options from a file, which duckc never asks of it. This libc++ has no file
// streams, so here every such file fails to open.
#pragma once

#include <istream>

template <typename Character, typename Traits>
class std::basic_ifstream : public std::basic_istream<Character, Traits> {
public:
  explicit basic_ifstream(const std::string & /*name*/)
      : basic_istream<Character, Traits>(nullptr) {}
};
