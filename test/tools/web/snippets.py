# RUN: %python %s
# Each snippet of the extension, with its suggested words, is correct inside its language's program.
import json
import re

from duck import ROOT, case, diagnostics, same, save


def expanded(snippet):
    text = re.sub(r"\$\{(\d)\|(\w+).*?\|\}", r"${\1:\2}", "\n".join(snippet["body"]))
    words = {"0": "@", **dict(re.findall(r"\$\{(\d):(.*?)\}", text))}
    return re.sub(r"\$\{(\d):.*?\}|\$(\d)", lambda stop: words.get(stop[1] or stop[2], ""), text).replace(
        "\\$", "$"
    )


for path in sorted((ROOT / "tools/web/vscode/snippets").iterdir()):
    for name, snippet in json.loads(path.read_text()).items():
        text = expanded(snippet)
        # A file lists a program, and then what goes into it.
        if snippet["prefix"].lower().startswith("program"):
            frame = text
        elif snippet["prefix"] in ("function", "funcion", "module"):
            text = frame.replace("\n\n", f"\n{text}\n")
        else:
            text = frame.replace("@", text)
        with case(f"{path.name}: {name}"):
            same(diagnostics(save("p.txt", text.replace("@", "")), "-w"), [])
