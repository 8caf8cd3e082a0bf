# RUN: %python %s
# A malformed or ill-typed file of quadruples gets one located error.
from duck import diagnostics, everywhere, same, save

START = """duckc-quads 1
global int n
global int a[2][3]
function int f
param int p
(RETURN, p, _, _)
(ENDFUNC, _, _, _)
main
"""

# The quadruples of main, of which the last is at fault; the code; part of the message.
FAULTS = [
    (["(GOTO, _, _, 0)"], "quad-flow", "outside this function"),
    (["(PARAM, 1, _, 1)"], "quad-flow", "has no ERA"),
    (["(ERA, f, _, _)"], "quad-flow", "needs its GOSUB"),
    (["(ERA, f, _, _)", "(GOSUB, f, _, t0)"], "quad-flow", "takes 1 PARAM"),
    (["(ERA, f, _, _)", "(PARAM, 1.5, _, 1)"], "quad-type", "needs int here, not float"),
    (["(RETURN, _, _, _)"], "quad-flow", "main ends with END"),
    (["(LOAD, a, _, t0)"], "quad-type", "needs its own VERIF"),
    (["(VERIF, a, 0, t0)", "(STORE, 1, _, t0)"], "quad-type", "needs its own VERIF"),
    (["(+, 1, 2, t0)", "(STORE, 1, _, t0)"], "quad-type", "needs its own VERIF"),
    (["(VERIF, a, 0, t0)", "(+, t0, 8, t1)"], "quad-type", "cannot take"),
    (["(+, 1, 2, t0)", "(SHOW, _, _, t0)"], "quad-type", "to print 't0', use PRINT"),
    (["(PRINT, _, _, t0)"], "quad-name", "read before it is written"),
    (["(=, 1, _, m)"], "quad-name", "'m' is not declared"),
    (["(=, 1.5, _, n)"], "quad-type", "needs"),
    (["(=, 1, _, 2)"], "quad-type", "cannot take '2'"),
    (["(PRINT, 5, _, _)"], "quad-type", "what is printed goes last"),
    (["(GOTOF, n, _, 2)"], "quad-type", "needs bool"),
    (["(MOD, 1, 2, t0)"], "quad-syntax", "'MOD' is not an opcode"),
    (["7: (=, 1, _, n)"], "quad-syntax", "this is quadruple 2, not 7"),
    (["(=, 9223372036854775808, _, n)"], "quad-syntax", "not a valid constant"),
    (["local int b[0]"], "quad-syntax", "from 1 to"),
]

for lines, code, message in FAULTS:
    [error] = diagnostics(save("p.quad", START + "\n".join(lines) + "\n(END, _, _, _)\n"))
    same((lines, error["code"], error["range"]["start"]["line"]), (lines, code, 8 + len(lines)))
    assert message in error["message"], error

[error] = diagnostics(save("p.quad", "duckc-quads 2\nmain\n(END, _, _, _)\n"))
assert "format version 2" in error["message"]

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
