# RUN: %python %s
# INT, TERM and HUP lose neither output nor drawing, and end the program by that same signal.
import os
import select
import signal
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from duck import duckc, same, save, wait_until

SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
for number in SIGNALS:
    signal.signal(number, signal.SIG_DFL)


def status_of(program, field):
    return Path(f"/proc/{program.pid}/status").read_text().split(field + ":")[1].split()[0]


def is_busy(program):
    """It has had a fifth of a second of processor time, so it is past its first statements."""
    return int(Path(f"/proc/{program.pid}/stat").read_text().split()[13]) >= 20


def ways(name, text):
    duckc("-w", save(name, text), "-o", "program")
    return (["./program"], ["duckc", "run", "-w", "--vm", name])


def interrupted(command, number, is_ready=is_busy, **streams):
    with open("out", "wb") as output:
        program = subprocess.Popen(command, **{"stdout": output, "stderr": subprocess.PIPE, **streams})
    wait_until(lambda: is_ready(program))
    # The signal is sent twice, as `timeout` does.
    program.send_signal(number)
    program.send_signal(number)
    same(program.wait(60), -number)
    return Path("out").read_text(), program.stderr.read().decode()


def is_waiting(program):
    return status_of(program, "State") == "S" and int(status_of(program, "SigCgt"), 16) & 2


for command in ways("spin.mms", 'Program p; main() { write("before"); Line(70); while (true) do { } }'):
    for number in SIGNALS:
        output, errors = interrupted(command, number)
        same((output, errors.splitlines()[-1]), ("before\n", "picture written to 'spin.svg'"))
        same(errors.startswith("Ctrl-C stopped spin.mms at line 1\n"), number == signal.SIGINT)
        assert 'd="M0 0L70 0"' in Path("spin.svg").read_text()
        os.remove("spin.svg")

# Whenever the signal comes, every line is there once, and the picture is whole.
for command in ways("count.mms", "Program p; var int i; main() { i = 0; while (true) do {"
                    "write(i); i = i + 1; if (i < 300000) then { Line(1); Turn(1); } } }"):
    for size in (1, 100000, 200000, 900000, 3000000):
        lines = interrupted(command, signal.SIGINT, lambda _: os.path.getsize("out") >= size)[0].split()
        same(lines, [str(each) for each in range(len(lines))])
        ElementTree.parse("count.svg")

    # A reader that takes nothing cannot keep the program alive.
    os.remove("count.svg")
    reader, writer = os.pipe()
    interrupted(command, signal.SIGTERM, is_waiting, stdout=writer)
    ElementTree.parse("count.svg")

for command in ways("ask.mms", 'Program p; var int n; main() { Line(5); write("n?"); read(n); }'):
    output, errors = interrupted(command, signal.SIGINT, is_waiting, stdin=subprocess.PIPE)
    same((output, errors.splitlines()[::2]),
         ("n?\n", ["Ctrl-C stopped ask.mms at line 1", "picture written to 'ask.svg'"]))

# Ctrl-C names the line, whether the time goes in the program, a vectorised loop, a print or a built-in.
for busy in ("x = x * 0.5 + $sen(x);", "por (i = 0; i < 9000; i = i + 1) { v[i] = v[i] * 0.5 + 1; }",
             "imprimir(x);", "x = $mediana(v) + $aleatorio(0, 1);"):
    for command in ways("busy.itp", f"""programa p {{ flotante v[9000], x;
        funcion vacio f() {{ entero i; }} {{
          mientras (x < 99999) {{ {busy} }} }}
        principal funcion {{ entero i; }} {{
          x = $aleatorio(0, 1); por (i = 0; i < 9000; i = i + 1) {{ v[i] = x; }}
          $f(); imprimir(v[5]); }} }}"""):
        errors = interrupted(command, signal.SIGINT, stdout=subprocess.DEVNULL)[1]
        same(errors.splitlines()[0], "Ctrl-C detuvo busy.itp en la línea 3")

# What nohup ignores stays ignored.
for way in ("--vm", "-O2"):
    with subprocess.Popen(["nohup", "duckc", "run", way, "ask.mms"], stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE) as program:
        same(program.stdout.readline(), b"n?\n")
        program.send_signal(signal.SIGHUP)
        program.communicate(b"1\n")
    same(program.returncode, 0)

# A terminal shows an unfinished line at once.
for command in ways("dots.quack", 'program p; main { print("working..."); while (1) { } }'):
    ours, theirs = os.openpty()
    with subprocess.Popen(command, stdout=theirs) as program:
        shown = os.read(ours, 100) if select.select([ours], [], [], 60)[0] else None
        program.kill()
    same(shown, b"working...")

# A compile that is interrupted while it links leaves no folder.
os.mkdir("scratch")
caught = 0
for attempt in range(200):
    compiler = subprocess.Popen(["duckc", "-w", "spin.mms"], env={**os.environ, "TMPDIR": "scratch"})
    while compiler.poll() is None and not os.listdir("scratch"):
        pass
    compiler.send_signal(SIGNALS[attempt % 3])
    caught += compiler.wait() == -SIGNALS[attempt % 3]
    same((os.listdir("scratch"), list(Path().glob(".duckc-*"))), ([], []))
    if caught == 9:
        break
same(caught, 9)
