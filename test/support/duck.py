"""The tests that are written in Python share these helpers."""

import atexit
import json
import os
import subprocess
import sys
import time
import traceback
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

_has_passed = {}


def run(*command, typed=b"", **options):
    typed = typed.encode() if isinstance(typed, str) else typed
    done = subprocess.run(command, input=typed, capture_output=True, timeout=300, **options)
    done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
    return done


def duckc(*arguments, status=0, **options):
    done = run("duckc", *arguments, **options)
    assert done.returncode == status, (arguments, done.returncode, done.stderr[:2000])
    return done


def on_terminal(*command, **variables):
    """Returns what the command shows when its output and its errors go to a terminal."""
    ours, theirs = os.openpty()
    subprocess.run(command, stdin=subprocess.DEVNULL, stdout=theirs, stderr=theirs, timeout=300,
                   env={**os.environ, "TERM": "xterm", **variables})
    shown = os.read(ours, 65536).decode()
    os.close(ours)
    os.close(theirs)
    return shown


def wait_until(holds):
    deadline = time.monotonic() + 60
    while not holds():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def save(name, content):
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    return name


def diagnostics(name, *options):
    done = run("duckc", "check", "--diagnostics=json", name, *options)
    assert done.returncode in (0, 1), done
    return [json.loads(line) for line in done.stderr.splitlines()]


def diagnostics_of_each(extension, texts, *options):
    """Returns the errors of many programs, from one run of duckc."""
    names = [save(f"case-{index}{extension}", text) for index, text in enumerate(texts)]
    found = diagnostics(*names, "-w", "--lang=en", *options)
    return [[each for each in found if each["file"] == name] for name in names]


def offset_of(text, point):
    return sum(len(line) + 1 for line in text.split("\n")[:point["line"] - 1]) + point["column"] - 1


def with_fix(text, fix):
    for edit in reversed(fix["edits"]):
        start, end = (offset_of(text, edit["range"][side]) for side in ("start", "end"))
        text = text[:start] + edit["text"] + text[end:]
    return text


def everywhere(name, *options, typed=b""):
    """Returns the one result of the VM and of native code, from the source and from its quadruples."""
    self_check = "" if "--unchecked" in options else "check-facts,check-guards"
    quads = duckc("-w", "--emit=quads", name, *options).stdout
    assert duckc("--emit=quads", save("again.quad", quads)).stdout == quads, "reprinting differs"
    results = []
    for way, debug in (([name, "--vm", *options], ""), ([name, "-O0", *options], ""),
                       (["again.quad", "--vm"], ""), (["again.quad", "-O1"], ""),
                       ([name, "-O2", *options], self_check),
                       ([name, "-O2", "--cpu=x86-64", *options], "")):
        earlier = set(Path().glob("*.svg"))
        done = run("duckc", "run", "-w", *way, typed=typed,
                   env={**os.environ, "DUCK_DEBUG": f"verify-each,{debug}"})
        pictures = {path: path.read_bytes() for path in set(Path().glob("*.svg")) - earlier}
        results.append((done.returncode, done.stdout, done.stderr, pictures))
        assert results[-1] == results[0], f"{way} gave {results[-1][:3]}, the VM {results[0][:3]}"
        for path in pictures:
            path.unlink()
    for path, content in pictures.items():
        path.write_bytes(content)
    return done


def introprog(statements, declarations="", name="p.itp"):
    return save(name, f"programa p {{\n{declarations}\nprincipal funcion {{}} {{\n{statements}\n}}\n}}\n")


def same(found, wanted):
    assert found == wanted, f"\n found: {found!r:.2000}\nwanted: {wanted!r:.2000}"


def contains(found, wanted):
    assert wanted in found, f"\n found: {found!r:.2000}\nwanted: {wanted!r:.2000} in it"


@contextmanager
def case(name):
    """Runs one case of a table. If it fails, it is reported and the test goes on, to fail at its end."""
    assert name not in _has_passed, f"two cases are named {name!r}"
    _has_passed[name] = True
    try:
        yield
    except Exception as error:
        _has_passed[name] = False
        # The first frame is this function's.
        place = traceback.extract_tb(error.__traceback__)[1]
        print(f"FAILED: {name}\n{Path(place.filename).name}:{place.lineno}: {place.line}\n"
              f"{type(error).__name__}: {error}\n", file=sys.stderr)


@atexit.register
def _fail_if_a_case_did():
    """This check runs by itself, so that no test can forget it."""
    failed = [name for name, has_passed in _has_passed.items() if not has_passed]
    if failed:
        sys.stdout.flush()
        print(f"{len(failed)} of {len(_has_passed)} cases failed:", *failed,
              sep="\n  ", file=sys.stderr, flush=True)
        # Python ignores sys.exit here.
        os._exit(1)
