# RUN: with-wine %python %s
# What a user of Windows expects: the console, Ctrl-C, file names, the viewer and a double click.
# Wine makes a console of a terminal.
import os
import pty
import re
import select
import termios
import time
from pathlib import Path

from duck import case, contains, duckc, run, same, save, wait_until

CONTROL_C_EXIT = 0xC000013A & 0xFF


class Console:
    def __init__(self, *command, output=None, **variables):
        self.seen = b""
        self.process, self.terminal = pty.fork()
        if self.process == 0:
            if output:
                os.dup2(os.open(output, os.O_WRONLY | os.O_CREAT), 1)
            os.execvpe("wine", ["wine", *command], {**os.environ, "DUCK_OPEN": "0", **variables})

    def shown(self):
        # Wine draws a space by moving the cursor.
        text = self.seen.decode(errors="replace").replace("\x1b[1C", " ")
        return re.sub(r"\x1b\[[\d?;]*[A-Za-z]", "", text)

    def wait_for(self, text):
        deadline = time.monotonic() + 60
        while text not in (shown := self.shown()):
            assert select.select([self.terminal], [], [], max(deadline - time.monotonic(), 0))[0], shown
            self.seen += os.read(self.terminal, 65536)

    def type(self, text):
        # Wine takes the terminal over when a program first reads.
        wait_until(lambda: text == "\x03" or not termios.tcgetattr(self.terminal)[3] & termios.ECHO)
        os.write(self.terminal, text.encode())

    def status(self):
        return os.waitstatus_to_exitcode(os.waitpid(self.process, 0)[1])


def built(name, text, *options):
    duckc("-w", "--target=windows", save(name, text), *options)
    return Path(name).with_suffix(".exe").name


ASK = built(
    "niño.mms", "Program p; var char c; main() { Line(7); write(\"¿Año?\"); read(c); write(c == 'ñ'); }"
)

for page in ("437", "1252", "65001"):
    with case(f"accents in and out, in the code page {page}"):
        Path("niño.svg").unlink(missing_ok=True)
        console = Console("cmd", "/c", f"chcp.com {page} & chcp.com & {ASK}")
        console.wait_for(page)
        console.wait_for("¿Año?")
        console.type("ñ\r")
        console.wait_for("true")
        console.wait_for("'niño.svg'")
        same(console.status(), 0)
        contains(Path("niño.svg").read_text(), "<title>niño</title>")

with case("someone else's picture stays"):
    save("niño.svg", "mine")
    contains(run("wine", ASK, typed="ñ\r\n").stderr, "niño-1.svg")
    same(Path("niño.svg").read_text(), "mine")

for doing in ("read(n);", "while (true) do { n = 1; }"):
    with case(f"Ctrl-C during {doing}"):
        Path("spin.svg").unlink(missing_ok=True)
        spin = built("spin.mms", 'Program p; var int n; main() { Line(70); write("before"); %s }' % doing)
        console = Console(spin, TERM="xterm")
        console.wait_for("before")
        time.sleep(0.5)
        console.type("\x03")
        console.wait_for("'spin.svg'")
        same(console.status(), CONTROL_C_EXIT)
        contains(Path("spin.svg").read_text(), 'd="M0 0L70 0"')

with case("Ctrl-C keeps output that goes to a file"):
    # The first text fills the buffer, which shows that the program has started.
    spin = built("spin.mms", 'Program p; main() { write("%s", "last"); while (true) do { } }' % ("x" * 70000))
    # Not through cmd, whose own end would hang up the terminal while the program still writes.
    console = Console(spin, output="out")
    wait_until(lambda: Path("out").exists() and Path("out").stat().st_size > 0)
    time.sleep(0.5)
    assert "last" not in Path("out").read_text()
    console.type("\x03")
    same(console.status(), CONTROL_C_EXIT)
    same(Path("out").read_text(), "x" * 70000 + "\nlast\n")

for language, request in [("en", "Press a key to close this window."), ("es", "Pulsa una tecla")]:
    with case(f"after a double click the window waits, in {language}"):
        console = Console(
            built("wrong.bd", "program p; var a: int; main { a = 0; print(1 / a); }", "--lang=" + language)
        )
        console.wait_for("[division-by-zero]")
        console.wait_for(request)
        # Ctrl+A and the up arrow serve to select the output.
        console.type("\x01\x1b[A")
        time.sleep(0.5)
        same(os.waitpid(console.process, os.WNOHANG), (0, 0))
        console.type("x")
        same(console.status(), 3)

# Wine has no PowerShell, but a program goes by its parent's name. Wine knows a copy of its own cmd by
# the mark below, and would run its empty powershell.exe instead.
CMD = Path(os.environ["WINEPREFIX"], "drive_c/windows/system32/cmd.exe").read_bytes()
save("powershell.exe", CMD.replace(b"Wine builtin DLL", bytes(16)))
GREET = built("greet.mms", 'Program p; main() { write("¿Año?"); }')
os.mkfifo("pipe")
for shell, page, encoding in [("./powershell.exe", "850", "cp850"), ("./powershell.exe", "65001", "utf-8"),
                              ("cmd", "850", "utf-8")]:
    with case(f"accents into a pipe of {shell}, in the code page {page}"):
        reader = os.open("pipe", os.O_RDONLY | os.O_NONBLOCK)
        same(Console(shell, "/c", f"chcp.com {page} > nul & {GREET}", output="pipe").status(), 0)
        same(os.read(reader, 100), "¿Año?\n".encode(encoding))
        os.close(reader)
for shell, is_warned in [("./powershell.exe", True), ("cmd", False)]:
    with case(f"a question mark from a pipe of {shell}"):
        same("$OutputEncoding" in run("wine", shell, "/c", ASK, typed="?\r\n").stderr, is_warned)

with case("a drawing opens in the program that the system has for it"):
    mark = "Z:" + str(Path("opened").resolve()).replace("/", "\\")
    run("wine", "reg", "add", r"HKCR\.svg", "/ve", "/d", "svgfile", "/f")
    run(
        "wine",
        "reg",
        "add",
        r"HKCR\svgfile\shell\open\command",
        "/ve",
        "/d",
        f'cmd /c copy "%1" "{mark}"',
        "/f",
    )
    console = Console(built("a b.mms", "Program p; main() { Line(3); }"), TERM="xterm", DUCK_OPEN="1")
    wait_until(
        lambda: Path("opened").exists() and Path("opened").read_bytes() == Path("a b.svg").read_bytes()
    )
    same(console.status(), 0)
