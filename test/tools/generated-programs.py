# RUN: %python %s
# The generator reaches every opcode, built-in and runtime error, and the shrinker shrinks.
import re

from duck import ROOT, duckc, run, same, save
from generator.case import Case
from generator.dialects import DIALECTS
from generator.program import generate
from generator.shrink import shrink


def table(name):
    return "".join(path.read_text() for path in ROOT.glob("runtime/**/" + name))


opcodes = set(re.findall(r'^(?:OPCODE|CONVERSION)\(\w+, "(.+?)"',
                         (ROOT / "ir/Opcodes.def").read_text(), re.M))
builtins = set(re.findall(r'^BUILTIN\(\w+, \w+, "(.+?)"', table("builtins.def"), re.M))

errors = set(re.findall(r'MESSAGE\(\w+, "([a-z-]+)"', table("messages.def")))
# These two come from the size of a run and from the system, not from what a program computes.
errors -= {"limit", "write-failed"}
# No quadruple names this variant, which the back ends choose.
builtins.remove("leer.number")
edges = {"9223372036854775807", "5e-324", "1.7976931348623157e+308"}
assert len(opcodes) > 35 and len(builtins) > 35

unreached = opcodes | builtins | errors | edges
for seed in range(400):
    for dialect in DIALECTS.values():
        case = generate(dialect, seed)
        name = save("p" + dialect.extension, case.source)
        quads = duckc("-w", "--emit=quads", name, *case.options).stdout
        unreached -= set(re.findall(r"[^\s(),$]+", "".join(re.findall(r"^ *\d+: (\(.*)", quads, re.M))))
        result = run("duckc", "run", "--vm", "-w", name, *case.options, typed=case.input)
        assert result.returncode in (0, 3), (dialect.extension, seed)
        unreached -= set(re.findall(r"\[([a-z-]+)\]$", result.stderr, re.M))
    if not unreached:
        break
same(unreached, set())

same(run(ROOT / "tools/generate", "--dialect=webby", "7").stdout, generate(DIALECTS["webby"], 7).source)

large = Case("main {\n  a;\n  if {\n    b;\n    fault;\n  }\n  c;\n}\n", "")
same(shrink(large, lambda case: "main" in case.source and "fault" in case.source).source,
     "main {\n    fault;\n}\n")
