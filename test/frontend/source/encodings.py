# RUN: %python %s
# Files as people save them give the same result as clean ones.
import codecs
import os
import unicodedata

from duck import diagnostics, duckc, same, save

PROGRAMS = {
    "bd": 'program p;\n// ¿qué?\nvar año: int;\nmain {\n  año = 7;\n  print("niño€", año);\n}\nend\n',
    "itp": 'programa p {\n// ¿qué?\nentero año;\nprincipal función {} {\n  año = 7;\n'
           '  imprimir("niño€", año);\n}\n}\n',
    "mms": 'Program p;\n%% ¿qué?\nvar int año;\nmain() {\n  año = 7;\n  write("niño€", año);\n}\n',
}
FORMS = [
    lambda text: text.encode(),
    lambda text: text.encode("utf-8-sig"),
    lambda text: codecs.BOM_UTF16_LE + text.replace("\n", "\r\n").encode("utf-16-le"),
    lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    lambda text: text.encode("utf-16-le"),
    lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    lambda text: text.replace("\n", "\r").encode(),
    lambda text: text.replace(" ", "\u00a0").encode(),
    lambda text: unicodedata.normalize("NFD", text).encode(),
    lambda text: text.replace("año =", "an\u0303o =").encode(),
    lambda text: text.rstrip().encode(),
]

os.mkdir("mis programas")
for extension, text in PROGRAMS.items():
    for form in FORMS:
        for name in ("p." + extension.upper(), "mis programas/canción 1.txt"):
            same(duckc("run", "--vm", save(name, form(text))).stdout.replace("\n", ""), "niño€7")
        [error] = diagnostics(save("p." + extension, form(text.replace("= 7", "= ñu"))))
        same(error["range"]["start"], {"line": 5, "column": 9})
    same(duckc("run", "-", typed=text).stdout.replace("\n", ""), "niño€7")

with open("/bin/sh", "rb") as shell:
    executable = shell.read()
for content, what in [(b"", "is empty"), (b"\xef\xbb\xbf \r\n", "is empty"), (executable, "an executable"),
                      (b"PK\x03\x04\x14\0[Content_Types].xml word/document.xml", "a Word"),
                      (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0", "a Word"), (b"%PDF-1.7\n", "a PDF")]:
    [line] = duckc(save("p.bd", content), status=1).stderr.splitlines()
    assert what in line, line
same(duckc("mis programas", status=2).stderr, "duckc: error: cannot read 'mis programas': it is a folder\n")
