"""duckc-grade tests a student's compiler against duckc's VM. It runs on Python 3.9 or later.

First probes.py finds out how the compiler is called, spelt and read. Then grading.py runs the programs of
fixed_programs.py, generated_programs.py and wrong_programs.py, and shrinks those that fail. Last, report.py
and export.py write the results.
"""
