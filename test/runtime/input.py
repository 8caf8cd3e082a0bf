# RUN: %python %s
from duck import everywhere, introprog, same, save

save("p.mms", "Program p; var int n; float x; char c; main() { read(n, x, c); write(n, x, c); }")
for typed in (b"-7\n2\n\xc3\xb1\n", b"\xef\xbb\xbf-7\r\n2.0\r\n\xc3\xb1", b"  -7 \n\t2e0\n n\xcc\x83 \n",
              b"-7\r2.\r\xf1\r", "-7\r\n\u00a02\r\nñ\r\n".encode("utf-16")):
    same(everywhere("p.mms", typed=typed).stdout, "-7\n2.0\nñ\n")

for typed, message in [("", "expected a whole number, but the input has ended"),
                       ("1.5\n", "expected a whole number, but the input was '1.5'"),
                       ("9223372036854775808\n", "is too large"),
                       ("1\n3,14\n", "'3,14' has a comma; write numbers with no thousands separator"
                                     " or decimal comma"),
                       ("1\n0x10\n", "the input was '0x10'"),
                       ("1\n2\nab\n", "expected one character, but the input was 'ab'")]:
    result = everywhere("p.mms", typed=typed)
    assert result.returncode == 3 and message in result.stderr and "[bad-input]" in result.stderr, result

same(everywhere(introprog("imprimir($leer());" * 5), typed="7\na\n'7'\nVERDADERO\nfalso\n").stdout.split(),
     ["7.0", "97.0", "55.0", "1.0", "0.0"])
