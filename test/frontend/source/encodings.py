# RUN: %python %s
# Files as people save them give the same result as clean ones.
import codecs
import os
import unicodedata
from pathlib import Path

from duck import case, contains, diagnostics, duckc, same, save

PROGRAMS = {
    "bd": 'program p;\n// ¿qué?\nvar año: int;\nmain {\n  año = 7;\n  print("niño€", año);\n}\nend\n',
    "itp": 'programa p {\n// ¿qué?\nentero año;\nprincipal función {} {\n  año = 7;\n'
           '  imprimir("niño€", año);\n}\n}\n',
    "mms": 'Program p;\n%% ¿qué?\nvar int año;\nmain() {\n  año = 7;\n  write("niño€", año);\n}\n',
}
FORMS = {
    "UTF-8": lambda text: text.encode(),
    "UTF-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16LE with a mark and CRLF":
        lambda text: codecs.BOM_UTF16_LE + text.replace("\n", "\r\n").encode("utf-16-le"),
    "UTF-16BE with a mark": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16LE with no mark": lambda text: text.encode("utf-16-le"),
    "Windows-1252 with CRLF": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "bare CR": lambda text: text.replace("\n", "\r").encode(),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0").encode(),
    "decomposed accents": lambda text: unicodedata.normalize("NFD", text).encode(),
    "one name composed and decomposed": lambda text: text.replace("año =", "an\u0303o =").encode(),
    "no last line break": lambda text: text.rstrip().encode(),
}

os.mkdir("mis programas")
for extension, text in PROGRAMS.items():
    for form, encode in FORMS.items():
        with case(f".{extension} in {form}"):
            for name in ("p." + extension.upper(), "mis programas/canción 1.txt"):
                same(duckc("run", "--vm", save(name, encode(text))).stdout.replace("\n", ""), "niño€7")
            errors = diagnostics(save("p." + extension, encode(text.replace("= 7", "= ñu"))))
            same([each["range"]["start"] for each in errors], [{"line": 5, "column": 9}])
    with case(f".{extension} from standard input"):
        same(duckc("run", "-", typed=text).stdout.replace("\n", ""), "niño€7")

NOT_SOURCE = [
    ("a file of no bytes", b"", "is empty"),
    ("a file of a mark and blanks", b"\xef\xbb\xbf \r\n", "is empty"),
    ("an ELF file", Path("/bin/sh").read_bytes(), "an executable"),
    ("a .docx file", b"PK\x03\x04\x14\0[Content_Types].xml word/document.xml", "a Word"),
    ("a .doc file", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0", "a Word"),
    ("a PDF file", b"%PDF-1.7\n", "a PDF"),
]
for kind, content, what in NOT_SOURCE:
    with case(f"{kind} is refused in one line"):
        line, *others = duckc(save("p.bd", content), status=1).stderr.splitlines()
        contains(line, what)
        same(others, [])
same(duckc("mis programas", status=2).stderr, "duckc: error: cannot read 'mis programas': it is a folder\n")
