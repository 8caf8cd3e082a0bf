"""The lit suite. CMake passes where the build and LLVM's tools are."""

import os
import sys

import lit.formats

config = globals()["config"]
parameters = globals()["lit_config"].params
tests = os.path.dirname(os.path.abspath(__file__))
root = os.path.dirname(tests)
build = parameters["build"]

config.name = "duckc"
config.suffixes = [".test", ".py", ".ll", ".bd", ".itp", ".mms"]
config.excludes = ["lit.cfg.py", "Inputs", "bench", "fuzz", "support", "unit"]
config.test_source_root = tests
config.test_exec_root = os.path.join(build, "test", "runs")
# Each test starts in an empty folder of its own.
config.test_format = lit.formats.ShTest(
    execute_external=True, preamble_commands=["rm -rf %t && mkdir -p %t && cd %t"])

config.substitutions += [("%split", "split-file %s %t && cd %t"), ("%root", root), ("%build", build),
                         ("%python", sys.executable)]
config.environment = {
    "PATH": os.pathsep.join([os.path.join(build, "bin"), os.path.join(tests, "support"),
                             parameters["llvm"], os.environ["PATH"]]),
    "PYTHONPATH": os.pathsep.join([os.path.join(tests, "support"), os.path.join(root, "tools")]),
    "PYTHONDONTWRITEBYTECODE": "1",
    "HOME": config.test_exec_root,
    "LANG": "C.UTF-8",
    "DUCK_SEED": "1",
    "DUCK_DEBUG": "verify-each",
}

with open(os.path.join(build, "CMakeCache.txt")) as cache:
    if "DUCK_WINDOWS:BOOL=ON" in cache.read():
        config.available_features.add("windows-target")
