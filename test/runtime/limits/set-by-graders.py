# RUN: %python %s
# Under the limits that a grader sets, nothing is lost in silence, and a program ends as the grader expects.
import os
import signal
import subprocess
from pathlib import Path

from duck import ROOT, case, contains, duckc, introprog, run, same, save


def limited(limits, command):
    return run("bash", "-c", f"ulimit -c 0; {limits}; exec {command}")


def ways(name):
    duckc("-w", name, "-o", "program")
    return ("./program", f"duckc run -w --vm {name}")


def take_drawing():
    text = Path("p.svg").read_text()
    os.remove("p.svg")
    return text


for command in ways(save("p.mms", 'Program p; main() { write("before"); Line(70); while (true) do { } }')):
    for limits, ending in (("ulimit -S -t 1", signal.SIGXCPU), ("ulimit -t 1", signal.SIGKILL)):
        with case(f"{command} under {limits}"):
            done = limited(limits, command)
            same((done.returncode, done.stdout), (-ending, "before\n"))
            # A hard limit leaves only moments, which a busy disk can use up.
            if ending == signal.SIGXCPU:
                contains(take_drawing(), 'd="M0 0L70 0"')

with case("a hard limit leaves no half of a large drawing"):
    save("p.svg", earlier := ROOT.joinpath("docs/pictures/tree.svg").read_text())
    save("p.mms", "Program p; var int i; main() { from i = 1 to 900000 do { Line(9); Turn(7); }"
                  "while (true) do { } }")
    same((limited("ulimit -t 1", ways("p.mms")[0]).returncode, take_drawing()), (-signal.SIGKILL, earlier))

for command in ways(save("p.mms", 'Program p; main() { Line(70); while (true) do { write("y"); } }')):
    with case(f"{command} into a closed pipe"):
        Path("p.svg").unlink(missing_ok=True)
        done = run("bash", "-c", f"{command} | head -1; echo ${{PIPESTATUS[0]}}")
        same((done.stdout, done.stderr), ("y\n141\n", "picture written to 'p.svg'\n"))
        contains(take_drawing(), 'd="M0 0L70 0"')
    with case(f"{command} past the size of a file"):
        done = limited("ulimit -f 100", f"{command} > out")
        same((done.returncode, Path("out").read_text()), (3, "y\n" * 51200))
        contains(done.stderr, "largest size that this system allows [write-failed]")
        contains(take_drawing(), 'd="M0 0L70 0"')

with case("duckc past the size of a file"):
    contains(limited("ulimit -f 8", "duckc -w p.mms").stderr, "largest size that this system allows")

for length, kibibytes in ((10_000_000, 65536), (2_000_000, 16384)):
    with case(f"an array of {length} under {kibibytes} KiB"):
        ways(introprog("n = $leer(); v[n] = 0.5; imprimir(v[n]);", f"flotante v[{length}]; entero n;"))
        done = limited(f"ulimit -v {kibibytes}", "./program <<< 7")
        same(done.returncode, 3)
        contains(done.stderr, "[limit]")

NO_MEMORY = "duckc: error: this system has too little memory for this program\n"
FUNCTIONS = "".join(f"int f{each}(n: int) {{ a = a + n * {each}; if (a > 100) {{ a = 0; }} return a; }}\n"
                    for each in range(22000))
save("large.bd", f"program p; var a: int;\n{FUNCTIONS}main {{ a = 0; print(f1(2)); }}")
for mebibytes in (64, 110, 128, 160, 200, 400):
    with case(f"a large source under {mebibytes} MiB"):
        done = limited(f"ulimit -v {mebibytes << 10}", "duckc run -w -O0 large.bd")
        assert (done.returncode, done.stdout, done.stderr) in [(0, "2\n", ""), (2, "", NO_MEMORY)], done

with case("an oversized .quad file is refused unread"):
    os.truncate(save("huge.quad", "duckc-quads 1\n"), (1 << 30) + 1)
    done = limited("ulimit -v 100000", "duckc check huge.quad")
    os.remove("huge.quad")
    same(done.returncode, 1)
    contains(done.stderr, "1024 MiB [limit]")

with case("the executable of `duckc run` stays open, for an emulator to read"):
    command = ["duckc", "run", save("ask.mms", 'Program p; var int n; main() { write("n?"); read(n); }')]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as program:
        program.stdout.readline()
        files = [os.readlink(each) for each in Path(f"/proc/{program.pid}/fd").iterdir()]
    same(len([each for each in files if "memfd:program" in each]), 1)
