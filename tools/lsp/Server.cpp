#include "tools/lsp/Server.h"

#include "tools/lsp/ClientProcess.h"
#include "tools/lsp/Features.h"
#include "tools/lsp/Transport.h"

namespace duck::lsp {
namespace {

struct Feature {
  llvm::StringRef method;
  llvm::StringRef capability;
  json::Value (*answer)(const Document &, const json::Object &);
};

constexpr std::array<Feature, 7> features = {{
    {"textDocument/codeAction", "codeActionProvider", codeActions},
    {"textDocument/completion", "completionProvider", completion},
    {"textDocument/definition", "definitionProvider", definition},
    {"textDocument/documentSymbol", "documentSymbolProvider", documentSymbols},
    {"textDocument/hover", "hoverProvider", hover},
    {"textDocument/references", "referencesProvider", references},
    {"textDocument/rename", "renameProvider", rename},
}};

/// The JSON parser recurses, so nesting must be bounded before it runs.
bool nestsTooDeep(std::string_view body) {
  constexpr int maxDepth = 200;
  int depth = 0;
  bool isInString = false;
  for (size_t at = 0; at < body.size() && depth <= maxDepth; at++) {
    if (body[at] == '"')
      isInString = !isInString;
    else if (isInString)
      at += body[at] == '\\' ? 1 : 0;
    else
      depth += body[at] == '[' || body[at] == '{' ? 1 : body[at] == ']' || body[at] == '}' ? -1 : 0;
  }
  return depth > maxDepth;
}

/// The value at the end of a path of keys, or null.
const json::Value *find(const json::Object &root, std::initializer_list<llvm::StringRef> keys) {
  const json::Object *object = &root;
  const json::Value *value = nullptr;
  for (llvm::StringRef key : keys) {
    value = object ? object->get(key) : nullptr;
    object = value ? value->getAsObject() : nullptr;
  }
  return value;
}

void readCapabilities(const json::Object &parameters, Settings &settings) {
  auto capability = [&](llvm::StringRef feature, llvm::StringRef key) {
    const json::Value *value = find(parameters, {"capabilities", "textDocument", feature, key});
    return value ? *value : nullptr;
  };
  // The formats come in the order that the editor prefers.
  json::Value formats = capability("hover", "contentFormat");
  const json::Array *list = formats.getAsArray();
  settings.takesMarkdown = list && !list->empty() && list->front() == "markdown";
  settings.takesCodeActions =
      capability("codeAction", "codeActionLiteralSupport").getAsObject() != nullptr;
  settings.takesSymbolTree = capability("documentSymbol", "hierarchicalDocumentSymbolSupport")
                                 .getAsBoolean()
                                 .value_or(false);
  settings.takesRelatedInformation =
      capability("publishDiagnostics", "relatedInformation").getAsBoolean().value_or(false);
}

class Server {
public:
  Server(std::ostream &output, const FrontendOptions &options)
      : output(output), settings{options} {}

  int run(std::istream &input) {
    while (state != State::Exited) {
      std::optional<std::string> body = readMessage(input);
      if (!body)
        break;
      receive(*body);
    }
    return wasShutDown ? 0 : 1;
  }

private:
  enum class State : uint8_t { New, Running, Exited };

  void send(json::Object message) {
    message["jsonrpc"] = "2.0";
    std::string body;
    llvm::raw_string_ostream(body) << json::Value(std::move(message));
    writeMessage(output, body);
  }

  void sendError(const json::Value &id, const RequestError &error) {
    send(json::Object{{"id", id},
                      {"error", json::Object{{"code", static_cast<int>(error.code)},
                                             {"message", error.message}}}});
  }

  void receive(const std::string &body) {
    llvm::Expected<json::Value> parsed = json::parse(nestsTooDeep(body) ? "" : body);
    if (!parsed) {
      sendError(nullptr, {ErrorCode::ParseError, toString(parsed.takeError())});
      return;
    }
    const json::Object *message = parsed->getAsObject();
    const json::Value *id = message ? message->get("id") : nullptr;
    std::optional<llvm::StringRef> method = message ? message->getString("method") : std::nullopt;
    if (id && !id->getAsInteger() && !id->getAsString() && !id->getAsNull()) {
      sendError(nullptr, {ErrorCode::InvalidRequest, "an id is an integer or a string"});
      return;
    }
    if (!method) {
      if (!message || !(message->get("result") || message->get("error")))
        sendError(id ? *id : nullptr, {ErrorCode::InvalidRequest, "a message needs a method"});
      return;
    }
    const json::Object none;
    const json::Object &parameters =
        message->getObject("params") ? *message->getObject("params") : none;
    try {
      if (id)
        send(json::Object{{"id", *id}, {"result", answer(*method, parameters)}});
      else
        notice(*method, parameters);
    } catch (const RequestError &error) {
      if (id)
        sendError(*id, error);
    } catch (const std::exception &error) {
      if (id)
        sendError(*id, {ErrorCode::InternalError, error.what()});
    }
  }

  json::Value answer(llvm::StringRef method, const json::Object &parameters) {
    if (method == "initialize" && state == State::New)
      return initialize(parameters);
    if (state == State::New)
      throw RequestError{ErrorCode::ServerNotInitialized, "'initialize' comes first"};
    if (wasShutDown || method == "initialize")
      throw RequestError{ErrorCode::InvalidRequest, "too late for '" + method.str() + "'"};
    if (method == "shutdown") {
      wasShutDown = true;
      return nullptr;
    }
    const auto *feature = std::ranges::find(features, method, &Feature::method);
    if (feature == features.end())
      throw RequestError{ErrorCode::MethodNotFound, "no method '" + method.str() + "'"};
    auto open = documents.find(stringAt(objectAt(parameters, "textDocument"), "uri").str());
    if (open == documents.end())
      throw RequestError{ErrorCode::InvalidParams, "that document is not open"};
    return feature->answer(*open->second, parameters);
  }

  json::Value initialize(const json::Object &parameters) {
    state = State::Running;
    if (parameters.getString("locale").value_or("").starts_with("es"))
      settings.frontend.defaultLanguage = Language::Spanish;
    readCapabilities(parameters, settings);
    exitWhenGone(parameters.getInteger("processId").value_or(0));
    // Each change brings the whole text: these programs are short, and parse in milliseconds.
    json::Object capabilities{
        {"positionEncoding", "utf-16"},
        {"textDocumentSync", json::Object{{"openClose", true}, {"change", 1}}}};
    for (const Feature &feature : features)
      capabilities[feature.capability] = true;
    capabilities["codeActionProvider"] = settings.takesCodeActions;
    capabilities["completionProvider"] = json::Object{{"triggerCharacters", {"$"}}};
    return json::Object{{"capabilities", std::move(capabilities)},
                        {"serverInfo", json::Object{{"name", "duckc"}}}};
  }

  void notice(llvm::StringRef method, const json::Object &parameters) {
    if (method == "exit")
      state = State::Exited;
    if (state != State::Running || wasShutDown || !method.consume_front("textDocument/did"))
      return;
    const json::Object &document = objectAt(parameters, "textDocument");
    std::string uri = stringAt(document, "uri").str();
    const json::Array *changes = parameters.getArray("contentChanges");
    Settings own = documents.contains(uri) ? documents[uri]->settings : settings;
    own.languageId = document.getString("languageId").value_or(own.languageId);
    if (method == "Open")
      documents[uri] = std::make_unique<Document>(uri, stringAt(document, "text"), own);
    else if (method == "Change" && changes && !changes->empty() && changes->back().getAsObject())
      documents[uri] =
          std::make_unique<Document>(uri, stringAt(*changes->back().getAsObject(), "text"), own);
    else if (method == "Close")
      documents.erase(uri);
    else
      return;

    json::Object published{
        {"uri", uri},
        {"diagnostics", method == "Close" ? json::Array() : diagnostics(*documents[uri])}};
    if (std::optional<int64_t> version = document.getInteger("version"))
      published["version"] = *version;
    send(json::Object{{"method", "textDocument/publishDiagnostics"},
                      {"params", std::move(published)}});
  }

  std::ostream &output;
  Settings settings;
  State state = State::New;
  bool wasShutDown = false;
  std::map<std::string, std::unique_ptr<Document>> documents;
};

} // namespace

int serve(std::istream &input, std::ostream &output, const FrontendOptions &options) {
  return Server(output, options).run(input);
}

} // namespace duck::lsp
