#include "tools/explorer/Page.h"

#include "frontend/source/Strings.h"
#include "tools/explorer/Stages.h"

#include <duck_embedded_page.h>

namespace duck::explorer {

bool isOurPage(std::string_view start) {
  auto has = [&](std::string_view part) { return contains(start, part); };
  // duckc 0.1 did not name itself as the generator.
  bool isFromFirstRelease = has("<title>duckc</title>\n<style>:root {") &&
                            has("</main>\n<script id=\"data\" type=\"application/json\">");
  return start.starts_with("<!doctype html>\n") &&
         (has("<meta name=\"generator\" content=\"duckc explore\">") || isFromFirstRelease);
}

std::string makePage(Unit &unit, const codegen::Options &options) {
  std::string plain = toText(describeStages(unit, options));
  // With no `<` in it, nothing that the program says can end the script element.
  std::string data;
  for (char byte : plain)
    data += byte == '<' ? "\\u003c" : std::string(1, byte);

  // The slots are filled from the last to the first, so that no filling is searched for a slot.
  std::string page(embedded::pageMarkup());
  for (auto [slot, filling] :
       {std::pair<std::string_view, std::string_view>{"/*script*/", embedded::pageScript()},
        {"/*data*/", data},
        {"/*style*/", embedded::pageStyle()}})
    page.replace(page.find(slot), slot.size(), filling);
  return page;
}

} // namespace duck::explorer
