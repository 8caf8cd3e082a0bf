# RUN: %python %s
# Carets line up, long lines are cut, and only colour that was asked for reaches the terminal.
import unicodedata

from duck import case, duckc, on_terminal, same, save


def width(text):
    return sum(2 if unicodedata.east_asian_width(each) == "W" else 1 for each in text.expandtabs())


def excerpt(statement, *options):
    save("p.bd", f"program p;\nmain {{\n{statement}\n}}\n")
    return duckc("check", "p.bd", *options, status=1).stderr


for kind, before in [("tabs", '\t\tprint("a",\t'), ("accents", 'print("ñandú", '),
                     ("wide characters", 'print("漢字 🦆", ')]:
    with case(f"carets line up after {kind}"):
        _, line, carets = excerpt(before + "nope);").splitlines()[:3]
        same(width(carets[:carets.index("^")]), width(line[:line.index("nope")]))

_, line, carets = excerpt("print(" + "1 + " * 5000 + "nope" + " + 1" * 5000 + ");").splitlines()[:3]
assert len(line) < 160
same(carets.index("^"), line.index("nope"))

shown = excerpt('print("\x1b[2J\x07\u202e", nope);')
assert "nope" in shown and not set(shown) & set("\x1b\x07\u202e"), shown

assert "\x1b[" in excerpt("nope();", "--color=always")
assert "\x1b[" in on_terminal("duckc", "check", "p.bd")
assert "\x1b[" not in on_terminal("duckc", "check", "p.bd", NO_COLOR="1")
assert "\x1b[" not in on_terminal("duckc", "check", "p.bd", "--color=never")
