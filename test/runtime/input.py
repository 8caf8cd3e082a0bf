# RUN: %python %s
import random
import struct

from duck import case, contains, everywhere, introprog, same, save

ACCEPTED = [
    ("each line is one value", b"-7\n2\n\xc3\xb1\n"),
    ("a byte order mark and CRLF are dropped", b"\xef\xbb\xbf-7\r\n2.0\r\n\xc3\xb1"),
    ("blanks are trimmed and accents composed", b"  -7 \n\t2e0\n n\xcc\x83 \n"),
    ("Windows-1252 with bare CR is read", b"-7\r2.\r\xf1\r"),
    ("UTF-16 with a no-break space is read", "-7\r\n\u00a02\r\nñ\r\n".encode("utf-16")),
]
REFUSED = [
    ("a read needs a line", "", "expected a whole number, but the input has ended"),
    ("an int has no decimals", "1.5\n", "expected a whole number, but the input was '1.5'"),
    ("an int has 64 bits", "9223372036854775808\n", "is too large"),
    ("an int has 64 bits below zero too", "-9223372036854775809\n", "is too large"),
    ("a float is finite", "1\n-1e999\n", "is too large"),
    ("a float has no comma", "1\n3,14\n",
     "'3,14' has a comma; write numbers with no thousands separator or decimal comma"),
    ("a float is not hexadecimal", "1\n0x10\n", "the input was '0x10'"),
    ("a char is one character", "1\n2\nab\n", "expected one character, but the input was 'ab'"),
]

save("p.mms", "Program p; var int n; float x; char c; main() { read(n, x, c); write(n, x, c); }")
for rule, typed in ACCEPTED:
    with case(rule):
        same(everywhere("p.mms", typed=typed).stdout, "-7\n2.0\nñ\n")

for rule, typed, message in REFUSED:
    with case(rule):
        result = everywhere("p.mms", typed=typed)
        contains(result.stderr, message)
        contains(result.stderr, "[bad-input]")
        same(result.returncode, 3)

same(everywhere(introprog("imprimir($leer());" * 5), typed="7\na\n'7'\nVERDADERO\nfalso\n").stdout.split(),
     ["7.0", "97.0", "55.0", "1.0", "0.0"])

# Enough lines to fill the reader's buffer many times, so that some are split between two reads.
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
