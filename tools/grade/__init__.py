"""duckc-grade: tests a student's compiler against duckc's VM. It runs on Python 3.9 or later.

    probes.py      finds out how the compiler is called, spelt and read
    grading.py     runs the programs of fixed.py, generate.py and wrong.py, and shrinks what fails
    report.py      says so
"""
