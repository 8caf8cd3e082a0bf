"""A program is a fair test if it keeps to the sheet, and every right compiler gives it the same meaning."""

from __future__ import annotations

from .features import features_of
from .interpreter import Unfair, interpret
from .sheets import Language
from .syntax_tree import Program


def is_on_sheet(program: Program, language: Language) -> bool:
    sheet = language.sheet
    features = features_of(program)
    allowed = {
        "loop": bool(sheet.loops),
        "call": sheet.has_functions,
        "result": sheet.has_results,
        "string variable": sheet.has_strings,
        "hiding": language.locals_hide_globals,
        "early return": language.spelling.returns != "name",
        **{each: each in sheet.comparisons for each in ("==", "<=", ">=")},
    }
    return all(allowed.get(each, True) for each in features)


def is_fair(program: Program, language: Language) -> bool:
    if not is_on_sheet(program, language):
        return False
    try:
        interpret(program, language)
    except Unfair:
        return False
    return True
