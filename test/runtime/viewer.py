# RUN: %python %s
# A drawing opens only from a terminal on a desktop. Stand-in viewers write their arguments to a pipe.
import os
import shutil

from duck import duckc, on_terminal, run, same, save

os.mkdir("bin")
for viewer in ("xdg-open", "wslview"):
    os.chmod(save(f"bin/{viewer}", '#!/bin/sh\nprintf "%s\\\\n" "${0##*/} $# $1" > opened\n'), 0o755)
os.mkfifo("opened")
os.environ["PATH"] = os.path.abspath("bin") + os.pathsep + os.environ["PATH"]

name = "-a b;$(c)"
duckc("-o", "draw", "--", save(name + ".mms", "Program p; main() { Line(5); }"))
for command in (["./draw"], [shutil.which("duckc"), "run", "--vm", "--", name + ".mms"]):
    # A viewer started by any of these would be the first to write to the pipe.
    assert f"'{name}.svg'" in on_terminal(*command)
    on_terminal(*command, DISPLAY="stand-in", DUCK_OPEN="0")
    run(*command, env={**os.environ, "DISPLAY": "stand-in"})
    for variable, viewer in (("WSL_DISTRO_NAME", "wslview"), ("DISPLAY", "xdg-open")):
        on_terminal(*command, **{variable: "stand-in"})
        same(run("timeout", "60", "cat", "opened").stdout, f"{viewer} 1 ./{name}.svg\n")

# Without wslview, Windows' own Explorer opens it. A comma would split Explorer's argument.
os.rename("bin/wslview", "bin/explorer.exe")
for stem, argument in (("a b", ".\\a b.svg"), ("a,b", ".\\")):
    on_terminal("duckc", "run", save(stem + ".mms", "Program p; main() { Line(5); }"), WSL_DISTRO_NAME="x")
    same(run("timeout", "60", "cat", "opened").stdout, f"explorer.exe 1 {argument}\n")
