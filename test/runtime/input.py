# RUN: %python %s
# Input is read exactly, in any encoding and with any line ending.
import random
import struct

from duck import case, everywhere, same, save

ACCEPTED = [
    ("each line is one value", b"-7\n2\n\xc3\xb1\n"),
    ("a byte order mark and CRLF are dropped", b"\xef\xbb\xbf-7\r\n2.0\r\n\xc3\xb1"),
    ("blanks are trimmed and accents composed", b"  -7 \n\t2e0\n n\xcc\x83 \n"),
    ("Windows-1252 with bare CR is read", b"-7\r2.\r\xf1\r"),
    ("UTF-16 with a no-break space is read", "-7\r\n\u00a02\r\nñ\r\n".encode("utf-16")),
    ("UTF-16 needs no mark", "-7\r\n2\r\nñ\r\n".encode("utf-16-le")),
    ("big-endian UTF-16 needs no mark", "\n-7\n2\nñ".encode("utf-16-be")),
    ("UTF-16 ends with a Ctrl-Z of one byte", "\u200b-7\n2\nñ".encode("utf-16") + b"\x1a"),
    ("a final Ctrl-Z ends a line", b"-7\r\n2\r\n\xf1\x1a"),
]

save("p.mms", "Program p; var int n; float x; char c; main() { read(n, x, c); write(n, x, c); }")
for rule, typed in ACCEPTED:
    with case(rule):
        same(everywhere("p.mms", typed=typed).stdout, "-7\n2.0\nñ\n")

# These lines fill the reader's buffer many times, so that some are split between two reads.
dice = random.Random(1)
INTS = ["-9223372036854775808", "9223372036854775807", "+007", "-0"]
INTS += [str(dice.randint(-10**18, 10**18)) for _ in range(8000)]
FLOATS = ["+.5", "-5.", "1e-999", "4.9e-324", "1.7976931348623157e308", "9007199254740993", "1E+2",
          "9007199254740993." + "0" * 800 + "1"]
FLOATS += [f"{struct.unpack('d', struct.pack('q', dice.getrandbits(62)))[0]:.{dice.randint(1, 25)}e}"
           for _ in range(8000)]
for kind, texts, value_of in (("int", INTS, int), ("float", FLOATS, float)):
    save("p.mms", f"Program p; var int i; {kind} x; main() {{ from i = 1 to {len(texts)} do "
                  "{ read(x); write(x); } }")
    for ending in ("\n", "\r\n", "\r"):
        with case(f"each {kind} is read exactly, with lines that end in {ending!r}"):
            printed = everywhere("p.mms", typed=ending.join(texts)).stdout.split()
            same(list(map(value_of, printed)), list(map(value_of, texts)))
