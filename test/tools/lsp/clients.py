# RUN: %python %s
# What differs between editors: their options, their names for a file, and what they can show.
import subprocess
from pathlib import Path

from duck import case, same, save
from lsp_client import CAPABILITIES, Client

# Only QuackScript refuses this.
TEXT = "program p; var x: float; main { x = 1; print(x); }"


def codes(name, text=TEXT, language=""):
    return [each["code"] for each in client.open(name, text, language)]


client = Client("--stdio")
client.request("initialize", capabilities=CAPABILITIES)
for rule, uri in [("a query is not the extension", 'git:/a.quack?{"path":"/a.bd"}'),
                  ("a fragment is not the extension", "file:///a.quack#1.bd"),
                  ("an escaped dot starts the extension", "file:///c%3A/a%20b%2Equack")]:
    with case(rule):
        same(codes(uri), ["type-mismatch"])
same(codes("untitled:Untitled-1"), [])
same(codes("untitled:Untitled-2", language="quack"), ["type-mismatch"])
same([each["code"] for each in client.change(TEXT + " ")], ["type-mismatch"])
same(codes("file:///a.bd", language="quack"), [])
same(codes("untitled:Untitled-3", "main", "quad"), ["quad-syntax"])

[error] = client.open("a.quack", TEXT)
same(client.ask("hover", 0, 15)["contents"], {"kind": "markdown", "value": "```\nx: float\n```\n"})
for kinds, count in ((["quickfix"], 1), (["refactor", "source"], 0)):
    same(len(client.ask("codeAction", 0, 0, range=error["range"], context={"only": kinds})), count)

client = Client()
assert not client.request("initialize", capabilities={})["capabilities"]["codeActionProvider"]
[error] = client.open("a.quack", TEXT)
assert "'x' is declared here" in error["message"] and not error["relatedInformation"]
same(client.ask("hover", 0, 15)["contents"], {"kind": "plaintext", "value": "x: float\n"})
same(client.ask("codeAction", 0, 0, range=error["range"], context={}), [])
same([sorted(each) for each in client.ask("documentSymbol", 0, 0)], [["kind", "location", "name"]] * 2)
CALL = "program p; void f(a: int, b: float) { } main { f(1, "
client.open("call.bd", CALL)
same(client.ask("signatureHelp", 0, len(CALL))["signatures"][0]["parameters"],
     [{"label": "a: int"}, {"label": "b: float"}])

CALL = "programa p { principal funcion {} { $media("
client.open("call.itp", CALL)
same(client.ask("signatureHelp", 0, len(CALL))["signatures"][0]["parameters"], [{"label": "(a)"}])

with case("a document that is not open is read from the disk"):
    client.uri = Path(save("a ñ.bd", TEXT)).resolve().as_uri()
    same(client.ask("hover", 0, 15)["contents"]["value"], "x: float\n")
    for client.uri in (client.uri + ".missing", "untitled:Untitled-9"):
        same(client.ask("hover", 0, 15), None)

client = Client("--sheet=patito-2025", "--division=exact")
client.request("initialize", capabilities=CAPABILITIES)
same(codes("a.patito", "programa p; vars a: entero; inicio { a = 4 / 2; escribe(a >= 1); } fin"),
     ["type-mismatch", "outside-sheet"])
words = {each["label"] for each in client.ask("completion", 0, 37)}
same(words & {"mientras", "escribe", "regresa", "while", "print", "const", "for", "string"},
     {"mientras", "escribe", "regresa"})
same(client.ask("hover", 0, 17)["contents"]["value"], "```\na: entero\n```\n")

# The server does not outlive its editor.
editor = subprocess.Popen(["sleep", "600"])
clients = [Client(f"--clientProcessId={editor.pid}"), Client("--clientProcessId", str(editor.pid)), Client()]
for client, process in zip(clients, (None, None, editor.pid)):
    assert client.request("initialize", capabilities={}, processId=process)["capabilities"]
editor.kill()
editor.wait()
same([client.server.wait(60) for client in clients], [1, 1, 1])
