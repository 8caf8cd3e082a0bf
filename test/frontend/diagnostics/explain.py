# RUN: %python %s
# The wrong example of every explanation gives its code, and the corrected one gives none.
import re
import textwrap

from duck import case, duckc, run, same, save

codes = duckc("explain").stdout.split(":\n")[1].split()
assert len(codes) > 30
for code in codes:
    with case(code):
        english = duckc("explain", code).stdout
        assert duckc("explain", code, "--lang=es").stdout.split("\n")[2] != english.split("\n")[2]
        results = []
        for name, text, command in re.findall(r"\((\S+)\):\n\n((?:    .*\n)+)\n  \$ (.*)", english):
            save(name, textwrap.dedent(text))
            results.append(run("sh", "-c", command))
        wrong, corrected = results
        same(set(re.findall(r"\[([a-z-]+)\]$", wrong.stderr, re.MULTILINE)), {code})
        assert corrected.returncode == 0 and "[" not in corrected.stderr, corrected
assert "not a diagnostic code" in duckc("explain", "nonsense", status=2).stderr
