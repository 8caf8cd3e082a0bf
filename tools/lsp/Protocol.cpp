#include "tools/lsp/Protocol.h"

#include <charconv>

namespace duck::lsp {
namespace {

/// The depth of a message is limited, because copying a JSON value recurses.
constexpr int maxDepth = 200;

/// Returns whether an escape such as `\ud83e` stands at `at`, and is the first (0) or the second
/// (1) half of a surrogate pair.
bool hasSurrogateAt(std::string_view body, size_t at, unsigned half) {
  unsigned unit = 0;
  if (at + 6 <= body.size() && body.substr(at, 2) == "\\u")
    std::from_chars(body.data() + at + 2, body.data() + at + 6, unit, 16);
  return unit >> 10 == (0xD800 >> 10) + half;
}

/// An editor's text may hold half of a surrogate pair, which the parser would refuse. It becomes
/// U+FFFD. Returns the place of the escape's last character that matters.
size_t mendEscape(std::string &body, size_t at) {
  if (hasSurrogateAt(body, at, 0) && hasSurrogateAt(body, at + 6, 1))
    return at + 7;
  if (hasSurrogateAt(body, at, 0) || hasSurrogateAt(body, at, 1))
    body.replace(at + 2, 4, "fffd");
  return at + 1;
}

} // namespace

Json parseMessage(std::string body) {
  int depth = 0;
  bool isInString = false;
  for (size_t at = 0; at < body.size() && depth <= maxDepth; at++) {
    if (body[at] == '"')
      isInString = !isInString;
    else if (isInString)
      at = body[at] == '\\' ? mendEscape(body, at) : at;
    else
      depth += body[at] == '[' || body[at] == '{' ? 1 : body[at] == ']' || body[at] == '}' ? -1 : 0;
  }
  if (depth > maxDepth)
    throw RequestError{ErrorCode::ParseError, "the message nests too deep"};
  try {
    return Json::parse(body);
  } catch (const Json::out_of_range &error) {
    throw RequestError{ErrorCode::InvalidRequest, error.what()};
  } catch (const Json::parse_error &error) {
    throw RequestError{ErrorCode::ParseError, error.what()};
  }
}

const Json &valueAt(const Json &root, std::initializer_list<const char *> keys) {
  static const Json none;
  const Json *value = &root;
  for (const char *key : keys)
    value = value->contains(key) ? &value->at(key) : &none;
  return *value;
}

const Json &objectAt(const Json &parent, const char *key) {
  if (const Json &value = valueAt(parent, {key}); value.is_object())
    return value;
  throw RequestError{ErrorCode::InvalidParams, "'" + std::string(key) + "' must be an object"};
}

const std::string &stringAt(const Json &parent, const char *key) {
  if (const Json &value = valueAt(parent, {key}); value.is_string())
    return value.get_ref<const std::string &>();
  throw RequestError{ErrorCode::InvalidParams, "'" + std::string(key) + "' must be a string"};
}

EditorPosition positionAt(const Json &parent, const char *key) {
  const Json &line = valueAt(objectAt(parent, key), {"line"});
  const Json &character = valueAt(parent, {key, "character"});
  if (!line.is_number_integer() || !character.is_number_integer())
    throw RequestError{ErrorCode::InvalidParams, "a position needs a line and a character"};
  return {line.get<int64_t>(), character.get<int64_t>()};
}

} // namespace duck::lsp
