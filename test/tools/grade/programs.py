# RUN: %python %s
# Every test program keeps to its sheet, and duckc refuses every wrong one.
import random
import re
from dataclasses import replace

from duck import ROOT, case, diagnostics_of_each, duckc, run, same, save
from grade.fixed import BY_TOPIC, fixed_programs
from grade.generate import generate
from grade.reading import with_markers
from grade.sheets import SHEETS, Language
from grade.tame import is_fair
from grade.wrong import mistakes_for

same(list(SHEETS), re.findall(r'^ *\{"([\w-]+)",', (ROOT / "frontend/rules/Sheet.cpp").read_text(), re.M))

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
            duckc(
                "run",
                "--vm",
                "--sheet=" + sheet.name,
                save("p.txt", run(ROOT / "tools/generate", "--sheet=" + sheet.name, str(seed)).stdout),
            )
with case("every fixed program is fair on some sheet"):
    same(unused, [])
