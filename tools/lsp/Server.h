// `duckc lsp` is a server for version 3.17 of the Language Server Protocol. It takes one message at
// a time, so it does not care whether they come from a pipe or from a web page.
#pragma once

#include "tools/lsp/Document.h"

#include <nlohmann/json_fwd.hpp>

namespace duck::lsp {

/// The server asks these two things of the system under it.
struct Host {
  /// This is called with the editor's process id, if the editor gives one.
  void (*watchEditor)(int64_t process);
  /// Returns the bytes of a saved file, if it can be read.
  std::optional<std::string> (*readFile)(const std::string &path);
};

class Server {
public:
  Server(const FrontendOptions &options, Host host) : settings{options}, host(host) {}

  /// Returns the response to a request, or the diagnostics after a change. Both are JSON.
  std::optional<std::string> receive(std::string body);

  bool hasExited() const { return state == State::Exited; }
  int exitStatus() const { return wasShutDown ? 0 : 1; }

private:
  using Json = nlohmann::ordered_json;
  enum class State : uint8_t { New, Running, Exited };

  /// Returns null if the message needs no reply.
  Json replyTo(const Json &message);
  Json answer(const std::string &method, const Json &parameters);
  Json initialize(const Json &parameters);
  Json handleNotification(const std::string &method, const Json &parameters);

  Settings settings;
  Host host;
  State state = State::New;
  bool wasShutDown = false;
  std::map<std::string, std::unique_ptr<Document>> documents;
};

} // namespace duck::lsp
