# RUN: %python %s
# A malformed or ill-typed file of quadruples gets one located error.
from duck import case, contains, diagnostics, everywhere, same, save

START = """duckc-quads 1
global int n
global int a[2][3]
function int f
param int p
(RETURN, p, _, _)
(ENDFUNC, _, _, _)
main
"""

# The rule; the quadruples of main, of which the last is at fault; the code; part of the message.
FAULTS = [
    ("a jump stays in its function", ["(GOTO, _, _, 0)"], "quad-flow", "outside this function"),
    ("PARAM follows an ERA", ["(PARAM, 1, _, 1)"], "quad-flow", "has no ERA"),
    ("ERA needs a GOSUB", ["(ERA, f, _, _)"], "quad-flow", "needs its GOSUB"),
    ("a call gives every argument", ["(ERA, f, _, _)", "(GOSUB, f, _, t0)"], "quad-flow", "takes 1 PARAM"),
    ("an argument has its parameter's type",
     ["(ERA, f, _, _)", "(PARAM, 1.5, _, 1)"], "quad-type", "needs int here, not float"),
    ("main does not return", ["(RETURN, _, _, _)"], "quad-flow", "main ends with END"),
    ("LOAD takes no whole array", ["(LOAD, a, _, t0)"], "quad-type", "needs its own VERIF"),
    ("each dimension has a VERIF",
     ["(VERIF, a, 0, t0)", "(STORE, 1, _, t0)"], "quad-type", "needs its own VERIF"),
    ("a number is not an address",
     ["(+, 1, 2, t0)", "(STORE, 1, _, t0)"], "quad-type", "needs its own VERIF"),
    ("an address is not a number", ["(VERIF, a, 0, t0)", "(+, t0, 8, t1)"], "quad-type", "cannot take"),
    ("SHOW takes no value", ["(+, 1, 2, t0)", "(SHOW, _, _, t0)"], "quad-type", "to print 't0', use PRINT"),
    ("a temporary is written first", ["(PRINT, _, _, t0)"], "quad-name", "read before it is written"),
    ("a variable is declared", ["(=, 1, _, m)"], "quad-name", "'m' is not declared"),
    ("assignment does not convert", ["(=, 1.5, _, n)"], "quad-type", "needs"),
    ("a constant is not assigned", ["(=, 1, _, 2)"], "quad-type", "cannot take '2'"),
    ("PRINT takes its last field", ["(PRINT, 5, _, _)"], "quad-type", "what is printed goes last"),
    ("a condition is a bool", ["(GOTOF, n, _, 2)"], "quad-type", "needs bool"),
    ("an opcode is known", ["(MOD, 1, 2, t0)"], "quad-syntax", "'MOD' is not an opcode"),
    ("quadruples are numbered in order", ["7: (=, 1, _, n)"], "quad-syntax", "this is quadruple 2, not 7"),
    ("an int has 64 bits", ["(=, 9223372036854775808, _, n)"], "quad-syntax", "not a valid constant"),
    ("an array is not empty", ["local int b[0]"], "quad-syntax", "from 1 to"),
]

for rule, lines, code, message in FAULTS:
    with case(rule):
        found = diagnostics(save("p.quad", START + "\n".join(lines) + "\n(END, _, _, _)\n"))
        same([(each["code"], each["range"]["start"]["line"]) for each in found], [(code, 8 + len(lines))])
        contains(found[0]["message"], message)

[error] = diagnostics(save("p.quad", "duckc-quads 3\nmain\n(END, _, _, _)\n"))
assert "format version 3" in error["message"]

# Only the values that cross a jump need share a type, and a name's accents may be decomposed.
reused = ("local int an\u0303o\n(=, 1, _, t0)\n(GOTO, _, _, 4)\n(=, t0, _, año)\n(VERIF, a, 0, t0)\n"
          "(<, año, 2, t0)\n(PRINT, _, _, t0)\n")
same(everywhere(save("p.quad", START + reused + "(END, _, _, _)")).stdout, "true")
[error] = diagnostics(save("p.quad", START + reused + "(GOTO, _, _, 4)\n(END, _, _, _)"))
assert "t0 carries int across one jump and bool across another" in error["message"], error

# A temporary that only some paths write is checked when it is read.
skipped = everywhere(
    save("p.quad", START + "(GOTO, _, _, 4)\n(=, 1, _, t0)\n(PRINT, _, _, t0)\n(END, _, _, _)"))
same(skipped.returncode, 3)
assert skipped.stderr.startswith("p.quad:11:15: runtime error: 't0' has no value yet"), skipped.stderr
