#include "codegen/passes/UnifiedDiff.h"

#include <algorithm>
#include <vector>

namespace duck::codegen {
namespace {

using Lines = std::span<const std::string>;

/// The search takes memory for the square of this. Texts that differ more are replaced whole.
constexpr int maxEdits = 3000;
constexpr size_t contextLines = 3;

/// Returns a shortest edit script, with a character for each line: ' ' keeps it, '-' removes it and
/// '+' adds it. Diagonal k holds the points where k more lines were removed than added.
std::string editScript(Lines before, Lines after) {
  const int oldSize = static_cast<int>(before.size());
  const int newSize = static_cast<int>(after.size());
  // For each number of edits and each diagonal, this is the most lines of `before` they get past.
  std::vector<std::vector<int>> furthest;
  auto reach = [&](int edits, int diagonal) { return furthest[edits][(diagonal + edits) / 2]; };
  auto endsByAdding = [&](int edits, int diagonal) {
    return diagonal == -edits ||
           (diagonal != edits && reach(edits - 1, diagonal - 1) < reach(edits - 1, diagonal + 1));
  };
  auto afterLastEdit = [&](int edits, int diagonal) {
    return edits == 0                      ? 0
           : endsByAdding(edits, diagonal) ? reach(edits - 1, diagonal + 1)
                                           : reach(edits - 1, diagonal - 1) + 1;
  };

  int diagonal = oldSize - newSize;
  int edits = -1;
  do {
    if (++edits > maxEdits)
      return std::string(oldSize, '-') + std::string(newSize, '+');
    furthest.emplace_back();
    for (int each = -edits; each <= edits; each += 2) {
      int line = afterLastEdit(edits, each);
      while (line < oldSize && line - each < newSize && before[line] == after[line - each])
        line++;
      furthest.back().push_back(line);
    }
  } while (edits < std::abs(diagonal) || (edits + diagonal) % 2 != 0 ||
           reach(edits, diagonal) < oldSize);

  std::string script;
  for (; edits > 0; edits--) {
    script.append(reach(edits, diagonal) - afterLastEdit(edits, diagonal), ' ');
    script += endsByAdding(edits, diagonal) ? '+' : '-';
    diagonal += script.back() == '+' ? 1 : -1;
  }
  script.append(reach(0, 0), ' ');
  return {script.rbegin(), script.rend()};
}

/// An empty range is named by the line before it.
std::string rangeOf(size_t begin, size_t end) {
  return std::to_string(begin + (end > begin ? 1 : 0)) + "," + std::to_string(end - begin);
}

} // namespace

std::string unifiedDiff(Lines before, Lines after) {
  const std::string script = editScript(before, after);
  auto isShown = [&](size_t at) {
    size_t from = at - std::min(at, contextLines);
    return script.substr(from, at - from + 1 + contextLines).find_first_not_of(' ') !=
           std::string::npos;
  };
  std::string text;
  for (size_t at = 0, oldLine = 0, newLine = 0; at < script.size(); at++, oldLine++, newLine++) {
    const size_t oldBegin = oldLine;
    const size_t newBegin = newLine;
    std::string hunk;
    for (; at < script.size() && isShown(at); at++) {
      hunk += script[at] + (script[at] == '+' ? after[newLine] : before[oldLine]) + "\n";
      oldLine += script[at] != '+' ? 1 : 0;
      newLine += script[at] != '-' ? 1 : 0;
    }
    if (!hunk.empty())
      text +=
          "@@ -" + rangeOf(oldBegin, oldLine) + " +" + rangeOf(newBegin, newLine) + " @@\n" + hunk;
  }
  return text;
}

} // namespace duck::codegen
