# RUN: %python %s %build
# Every test program keeps to its sheet, and duckc refuses every wrong one.
import random
import sys
from dataclasses import replace
from pathlib import Path

from duck import ROOT, case, diagnostics_of_each, duckc, run, same, save
from grade.fairness import is_fair
from grade.fixed_programs import BY_TOPIC, fixed_programs
from grade.generated_programs import generate
from grade.output_reader import with_markers
from grade.sheets import Language, read_sheets
from grade.wrong_programs import mistakes_for

BUILD = Path(sys.argv[1])
SHEETS = read_sheets((BUILD / "grader/sheets.json").read_text())

unused = [each for topic in BY_TOPIC for each in fixed_programs(topic)]
for sheet in SHEETS.values():
    for division, loop in zip(["truncate", "exact"], sheet.loops * 2 or ["while-do"] * 2):
        language = Language(sheet, replace(sheet.spelling, loop=loop), division, True, True)
        right = [each for topic in sheet.topics for each in fixed_programs(topic) if is_fair(each, language)]
        unused = [each for each in unused if each not in right]
        right += [
            generate(language, topic, random.Random(seed)) for topic in sheet.topics for seed in range(20)
        ]
        mistakes = [each for each in mistakes_for(language) if is_fair(each.right, language)]

        def errors_of(programs):
            texts = [language.spelling.write(with_markers(each).program) for each in programs]
            return zip(
                texts, diagnostics_of_each(".txt", texts, "--sheet=" + sheet.name, "--division=" + division)
            )

        with case(f"{sheet.name}, {division}"):
            same([each for each in errors_of(right + [each.right for each in mistakes]) if each[1]], [])
            same([text for text, errors in errors_of([each.wrong for each in mistakes]) if not errors], [])

    with case(f"tools/generate --sheet={sheet.name}"):
        for seed in range(7):
            generated = run(ROOT / "tools/generate", f"--build={BUILD}", "--sheet=" + sheet.name, str(seed))
            duckc("run", "--vm", "--sheet=" + sheet.name, save("p.txt", generated.stdout))
with case("every fixed program is fair on some sheet"):
    same(unused, [])
