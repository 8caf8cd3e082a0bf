# RUN: %python %s
# The protocol's life cycle and error codes, malformed messages, and memory over many edits.
import re
from pathlib import Path

from duck import ROOT, case, same
from lsp_client import Client

client = Client()
same(client.request("shutdown"), -32002)
assert client.request("initialize", capabilities={})["capabilities"]["hoverProvider"]
same(client.request("no/such"), -32601)
same(client.request("textDocument/hover", textDocument=5), -32602)
MALFORMED = [
    ("a message is whole", b"{", -32700),
    ("a message is not empty", b"", -32700),
    ("a message is UTF-8", b'"\xff"', -32700),
    ("nesting has a limit", b"[" * 100000, -32700),
    ("a request is an object", b"[]", -32600),
    ("a method is a string", b'{"id": 1, "method": 2}', -32600),
    ("an id is finite", b'{"id": 1e999, "method": "shutdown"}', -32600),
]
for rule, body, code in MALFORMED:
    with case(rule):
        client.send_bytes(body)
        same(client.receive()["error"]["code"], code)
client.send_bytes(b"", header=b"Content-Length: -%d5\r\nNonsense\r\n\r\n")
client.notify("textDocument/didChange", textDocument={"uri": "x"}, contentChanges=[3])
client.notify("$/cancelRequest", id=1)


def resident_kilobytes():
    return int(re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{client.server.pid}/status").read_text())[1])


# Typing a program over and over, with every question asked of every unfinished text.
text = (ROOT / "docs/examples/dados.itp").read_text()
client.open("p.itp", "")
resident = []
for edit in range(10000):
    typed = text[:edit % len(text)].replace("sumas", f"s{edit}")
    client.change(typed)
    feature = ["completion", "hover", "documentSymbol", "definition"][edit // len(text) % 4]
    assert not isinstance(client.ask(feature, typed.count("\n"), 200), int), (feature, typed)
    if edit % 100 == 0:
        resident.append(resident_kilobytes())
# Under Node.js, memory rises and falls with the garbage collector. A leak lifts its low points too.
assert min(resident[-20:]) < max(resident[10:20]) + 1500, resident

same(client.request("shutdown"), None)
same(client.request("textDocument/hover"), -32600)
client.notify("exit")
same(client.server.wait(60), 0)
