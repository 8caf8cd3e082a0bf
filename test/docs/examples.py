# RUN: %python %s
# Runs every `console` block of the manual, on the program shown above it. `...` is any lines.
import re
import shutil
from pathlib import Path

from duck import ROOT, run, same, save

EXAMPLES = ROOT / "docs/examples"
shutil.copytree(EXAMPLES, ".", dirs_exist_ok=True)
unused = {path.name for path in EXAMPLES.iterdir()}

for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
    program = None
    for kind, text in re.findall(r"^```(\w*)\n(.*?)^```$", page.read_text(), re.M | re.S):
        if kind in ("bd", "quack", "itp", "mms", "quad"):
            assert not program, f"{page} shows a program and does not run it"
            program = kind, text
        if kind != "console":
            continue
        if program:
            name = re.search(r"\w+\." + program[0], text)[0]
            if (EXAMPLES / name).exists():
                same(program[1], (EXAMPLES / name).read_text())
            save(name, program[1])
            program = None
        for command, shown in re.findall(r"^\$ (.*)\n((?:[^$].*\n|\n)*)", text, re.M):
            unused -= set(command.split())
            printed = run("sh", "-c", f"({command}) 2>&1").stdout
            if not re.fullmatch(re.escape(shown).replace(re.escape("...\n"), r"(.*\n)*"), printed):
                same((page.name, printed), (page.name, shown))
    assert not program, f"{page} shows a program and does not run it"

    for link in re.findall(r'(?:\]\(|src=")(?!http)([^)"#]+)', page.read_text()):
        assert (page.parent / link).exists(), (page.name, link)

same(unused, set())
for picture in (ROOT / "docs/pictures").glob("*.svg"):
    assert picture.read_bytes() == Path(picture.name).read_bytes(), f"{picture} is out of date"
