# RUN: %python %s
# The programs of the differential test hold each of the course's forms, in the dialects that have it.
import re
from collections import defaultdict

from duck import ROOT, case, run, same
from generator.dialects import DIALECTS, dialect_for
from generator.program import generate

COUNT = int(re.search(r"--count (\d+)", (ROOT / "test/codegen/differential.test").read_text())[1])
TEXT_OR_COMMENT = r""""(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|#.*|//.*"""
HEAD = r"^\w+ \w+\(.*\)"
DECLARATIONS = r"(?:const .*\n)*vars?\n(?:  \w+: .*\n)+"
# This matches a name that is declared as a string, and then whatever comes before the end of the program.
STRING = r"^  (\w+): string\b(?s:.*)"

# These patterns match single literals and comments.
COURSE_TOKENS = {
    "# comment": r"^#",
    "single quotes": r"^'",
    "an escaped quote in single quotes": r"^'.*\\'.*'",
    "a double quote in single quotes": r"""^'.*".*'""",
    "an empty text": r"""^(""|'')$""",
    "a text beyond ASCII": r"""^["'].*[^ -~\n]""",
}
# These patterns match the code, where each literal is "" and there are no comments.
COURSE = {
    "<>": r"<>",
    "vars": r"^vars$",
    ": after parameters": HEAD + ":",
    "braces around variables and body": HEAD + r":? \{\n" + DECLARATIONS + r"\{$",
    "no inner braces": HEAD + r":? \{\n" + DECLARATIONS + r"  \w+ = ",
    "string as a name": r"\bstring = ",
}
BABYDUCK = {
    "no main": r"\Aprogram \w+;\n" + DECLARATIONS + r"\{$",
    "vars as a name": r"\bvars = ",
    "a global string constant": r"\Aprogram \w+;\nconst \w+: string = ",
    "a local string constant": HEAD + r".*\nconst \w+: string = ",
    "a string with an initial value": r"^  \w+: string = ",
    "a string parameter": r"^\w+ \w+\(.*: string",
    "a string result": r"^string \w+\(",
    "a string in a recursion": r"^\w+ (\w+)\(.*: string.*\n(?:(?!\}).*\n)*.*\b\1\(",
    "a string printed": STRING + r"print\(\1,",
    "a string assigned in a loop": r'^( +)(?:for|while|do) .*\n(?:\1 .*\n)*\1 +\w+ = "";',
    "a string assigned in both arms": STRING + r"^ +\1 = .*\n +\} else \{\n +\1 = ",
    "a string set on only one path": r'> 9\) \{\n +\w+ = "";\n +\}$',
    "strings compared with ==": STRING + r"\(\1 == ",
    "strings compared with !=": STRING + r"\(\1 != ",
}
PATITO_ES = {
    "a group": r"^ +\[\n +\w",
    "an empty group": r"^ +\[\n +\]",
    "inicio with braces": r"^inicio \{$",
    "inicio without braces": r"^inicio$",
    **{word: rf"^ *{word}\b(?![:(]| =)" for word in
       "programa fin entero flotante nula si mientras haz regresa regresar retorna".split()},
    "sino": r"\} sino \{",
    "escribe": r"^ +escribe\(\(",
    **{f"{word} as a name": rf"\b{word}: (entero|flotante)" for word in
       "program main end int float void if else while do print const for".split()},
}

programs = defaultdict(list)
for seed in range(COUNT):
    dialect = dialect_for(seed)
    programs[dialect.name].append(generate(dialect, seed))


def code_of(source):
    code = re.sub(TEXT_OR_COMMENT, lambda match: '""' if match[0][0] in "\"'" else "", source)
    return "".join(line.rstrip() + "\n" for line in code.split("\n") if line.strip())


def tokens_of(source):
    return "\n".join(re.findall(TEXT_OR_COMMENT, source))


def forms_in(name, patterns, view):
    texts = [view(program.source) for program in programs[name]]
    return {form for form, pattern in patterns.items()
            if any(re.search(pattern, text, re.M) for text in texts)}


for name, own in (("babyduck", BABYDUCK), ("patito-es", PATITO_ES)):
    with case(f"{name} has its forms"):
        same(COURSE_TOKENS.keys() - forms_in(name, COURSE_TOKENS, tokens_of), set())
        same((COURSE | own).keys() - forms_in(name, COURSE | own, code_of), set())

with case("patito-es has var and return too"):
    shared = {"var": r"^var$", "return": r"^ +return "}
    same(forms_in("patito-es", shared, code_of), shared.keys())

for name in ("quack", "webby", "patito"):
    with case(f"{name} has none of them"):
        same(forms_in(name, COURSE_TOKENS, tokens_of), set())
        same(forms_in(name, COURSE | BABYDUCK | PATITO_ES, code_of), set())

for name in DIALECTS:
    with case(f"the options of {name}"):
        exact = {("--division=exact",)} if name in ("babyduck", "webby", "patito", "patito-es") else set()
        same({tuple(program.options) for program in programs[name]}, {()} | exact)

with case("tools/generate shows the options"):
    seed = str(next(seed for seed in range(COUNT) if generate(DIALECTS["babyduck"], seed).options))
    same(run(ROOT / "tools/generate", seed).stdout.splitlines()[0], "// duckc --division=exact")
    same(run(ROOT / "tools/generate", seed, "--options").stdout, "--division=exact\n")
