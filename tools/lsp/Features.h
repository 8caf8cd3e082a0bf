// The answers to the protocol's requests about one document.
#pragma once

#include "tools/lsp/Protocol.h"

namespace duck::lsp {

/// Empty but for a built-in.
std::string helpFor(const Document &document, Symbol symbol);

Json diagnostics(const Document &document);

Json codeActions(const Document &document, const Json &parameters);
Json completion(const Document &document, const Json &parameters);
Json definition(const Document &document, const Json &parameters);
Json documentSymbols(const Document &document, const Json &parameters);
Json hover(const Document &document, const Json &parameters);
Json references(const Document &document, const Json &parameters);
Json rename(const Document &document, const Json &parameters);
Json semanticTokens(const Document &document, const Json &parameters);
Json signatureHelp(const Document &document, const Json &parameters);

/// What the numbers of `semanticTokens` stand for.
Json semanticTokenLegend();

} // namespace duck::lsp
