"""A minimal client of `duckc lsp`."""

import json
import subprocess


# What today's editors declare.
CAPABILITIES = {"textDocument": {
    "hover": {"contentFormat": ["markdown", "plaintext"]},
    "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}},
    "documentSymbol": {"hierarchicalDocumentSymbolSupport": True},
    "signatureHelp": {"signatureInformation": {"parameterInformation": {"labelOffsetSupport": True}}},
    "publishDiagnostics": {"relatedInformation": True},
}}


class Client:
    def __init__(self, *options):
        self.server = subprocess.Popen(["duckc", "lsp", *options], stdin=subprocess.PIPE,
                                       stdout=subprocess.PIPE)
        self.uri = None

    def send_bytes(self, body, header=b"Content-Length: %d\r\n\r\n"):
        self.server.stdin.write(header % len(body) + body)
        self.server.stdin.flush()

    def notify(self, method, **parameters):
        self.send_bytes(json.dumps({"jsonrpc": "2.0", "method": method, "params": parameters}).encode())

    def receive(self):
        length = int(self.server.stdout.readline().removeprefix(b"Content-Length:"))
        assert self.server.stdout.readline() == b"\r\n"
        return json.loads(self.server.stdout.read(length))

    def answer(self, method, **parameters):
        message = {"jsonrpc": "2.0", "id": 7, "method": method, "params": parameters}
        self.send_bytes(json.dumps(message).encode())
        answer = self.receive()
        assert answer["id"] == 7
        return answer

    def request(self, method, **parameters):
        """The result, or the code of the error."""
        answer = self.answer(method, **parameters)
        return answer["error"]["code"] if "error" in answer else answer["result"]

    def open(self, name, text, language=""):
        self.uri = name if ":" in name else "file:///" + name
        self.notify("textDocument/didOpen",
                    textDocument={"uri": self.uri, "languageId": language, "version": 1, "text": text})
        return self.receive()["params"]["diagnostics"]

    def change(self, text):
        self.notify("textDocument/didChange", textDocument={"uri": self.uri, "version": 2},
                    contentChanges=[{"text": text}])
        return self.receive()["params"]["diagnostics"]

    def ask(self, feature, line, character, **parameters):
        return self.request("textDocument/" + feature, textDocument={"uri": self.uri},
                            position={"line": line, "character": character}, **parameters)
