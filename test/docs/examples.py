# RUN: %python %s
# Runs every `console` block of the manual, on the program shown above it. `...` is any lines.
import re
import shutil
from pathlib import Path

from duck import ROOT, case, run, same, save

EXAMPLES = ROOT / "docs/examples"
shutil.copytree(EXAMPLES, ".", dirs_exist_ok=True)
# The README's commands are typed in a clone.
Path("docs").symlink_to(ROOT / "docs")
Path("build").symlink_to(Path(shutil.which("duckc")).parents[1])
unused = {path.name for path in EXAMPLES.iterdir()}


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
    content = page.read_text()
    program = None
    not_run = []
    for block in re.finditer(r"^```(\w*)\n(.*?)^```$", content, re.M | re.S):
        kind, text = block.groups()
        if kind in ("bd", "patito", "quack", "itp", "mms", "quad"):
            not_run += [program] if program else []
            program = kind, text
        if kind != "console":
            continue
        line = content.count("\n", 0, block.start()) + 1
        if program:
            with case(f"{page.name}:{line} runs the program above it"):
                name = save(re.search(r"\w+\." + program[0], text)[0], program[1])
                if (EXAMPLES / name).exists():
                    same(program[1], (EXAMPLES / name).read_text())
            program = None
        for step in re.finditer(r"^\$ (.*)\n((?:[^$].*\n|\n)*)", text, re.M):
            command, shown = step.groups()
            unused -= {Path(word).name for word in command.split()}
            place = line + 1 + text.count("\n", 0, step.start())
            with case(f"{page.name}:{place}: {command}"):
                printed = run("sh", "-c", f"({command}) 2>&1").stdout
                if not re.fullmatch(re.escape(shown).replace(re.escape("...\n"), r"(.*\n)*"), printed):
                    same(printed, shown)
    with case(f"{page.name} runs every program that it shows"):
        same(not_run + ([program] if program else []), [])

    with case(f"{page.name} has no broken link"):
        links = re.findall(r'(?:\]\(|src=")(?!http)([^)"#]+)', content)
        same([link for link in links if not (page.parent / link).exists()], [])
        sections = re.findall(r"\]\((?!http)([^)#]*)#([^)]+)\)", content)
        same([(name, anchor) for name, anchor in sections
              if anchor not in anchors(page.parent / (name or page.name))], [])

with case("tools/start prints what the README shows"):
    readme = (ROOT / "README.md").read_text()
    source, shown = re.search(r"^tools/start (.*)\n```\n\n```text\n((?:.*\n)*?)```", readme, re.M).groups()
    same(run("duckc", "run", source).stdout, shown)
with case("every example is run"):
    same(unused, set())
for picture in (ROOT / "docs/pictures").glob("*.svg"):
    with case(f"{picture.name} is up to date"):
        same(picture.read_bytes(), Path(picture.name).read_bytes())
