"""This package generates random programs that test duckc itself. program.py leads from a seed to one.

Each module of kinds/ writes one kind of program, and mutation/ adds code that must not change what a
program does. The programs are long, use extreme values, and may end in a runtime error. duckc-grade needs
the opposite, so it has a generator of its own, in tools/grade/generated_programs.py.
"""
