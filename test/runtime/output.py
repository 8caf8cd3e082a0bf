# RUN: %python %s
# Output is exact, arrives when a person waits for it, and is never lost in silence.
import os
import random
import select
import struct
import subprocess

from duck import case, contains, everywhere, run, same, save

# A float prints as Python's repr does.
random.seed(1)
values = [struct.unpack("d", struct.pack("Q", random.getrandbits(63) % (2047 << 52)))[0] for _ in range(300)]
values += [10.0 ** power for power in range(-7, 24)] + [5e-324, 1.7976931348623157e308, 123456789012345.6]
save("floats.patito", f"program p; main {{ print({', '.join(map(repr, values))}); }}")
same(everywhere("floats.patito").stdout.split(), list(map(repr, values)))


def first_output(command, reader, writer):
    """Returns what a program that is still running has written."""
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=writer) as program:
        is_ready = select.select([reader], [], [], 60)[0]
        program.kill()
    return os.read(reader, 100).strip() if is_ready else None


save("ask.mms", 'Program p; var int n; main() { write("n?"); read(n); }')
save("spin.bd", 'program p; main { print("line"); while (1) { } }')
for way in ("--vm", "-O2"):
    with case(f"a prompt comes before its read, with {way}"):
        same(first_output(["duckc", "run", way, "ask.mms"], *os.pipe()), b"n?")
    with case(f"a terminal gets each line at once, with {way}"):
        same(first_output(["duckc", "run", way, "spin.bd"], *os.openpty()), b"line")
    with case(f"a full disk is an error, with {way}"):
        full = run("sh", "-c", f"duckc run {way} floats.patito > /dev/full")
        same(full.returncode, 3)
        contains(full.stderr, "cannot write the output: no space left on the disk [write-failed]")
