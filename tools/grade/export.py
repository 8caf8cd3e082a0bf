"""This module writes the results as JSON and as JUnit XML. docs/grading.md lists the fields."""

from __future__ import annotations

import json
from dataclasses import asdict
from xml.etree import ElementTree

from .report import RESULTS, choices_of, details_of, title_of
from .results import Results


def as_json(results: Results, lang: str) -> str:
    return (
        json.dumps(
            {
                "status": results.status,
                "sheet": results.profile.language.sheet.name,
                "seed": results.seed,
                "choices": choices_of(results),
                "runs": results.runs,
                "shrinking_runs": results.shrinking_runs,
                "topics": {
                    topic: {each: results.count(topic, each) for each in RESULTS} for topic in results.topics
                },
                "failures": [
                    {"message": title_of(each, lang), "cases": results.cases_of(each), **asdict(each)}
                    for each in results.failures
                ],
            },
            indent=2,
        )
        + "\n"
    )


def as_junit(results: Results, lang: str) -> str:
    root = ElementTree.Element("testsuites", name="duckc-grade")
    for topic in results.topics:
        verdicts = [each for each in results.verdicts if each.topic == topic]
        suite = ElementTree.SubElement(
            root,
            "testsuite",
            name=topic,
            tests=str(len(verdicts)),
            failures=str(results.count(topic, "failed")),
            skipped=str(results.count(topic, "unknown")),
        )
        for verdict in verdicts:
            case = ElementTree.SubElement(suite, "testcase", classname=topic, name=verdict.name)
            if verdict.failure:
                message = title_of(verdict.failure, lang)
                ElementTree.SubElement(case, "failure", message=message).text = details_of(
                    verdict.failure, lang
                )
            elif verdict.result == "unknown":
                ElementTree.SubElement(case, "skipped")
    return ElementTree.tostring(root, encoding="unicode") + "\n"


def refusal_as_json(reason: str) -> str:
    return json.dumps({"status": 2, "error": reason}, indent=2) + "\n"


def refusal_as_junit(reason: str) -> str:
    root = ElementTree.Element("testsuites", name="duckc-grade")
    suite = ElementTree.SubElement(root, "testsuite", name="probing", tests="1", errors="1")
    ElementTree.SubElement(
        ElementTree.SubElement(suite, "testcase", name="first program"), "error"
    ).text = reason
    return ElementTree.tostring(root, encoding="unicode") + "\n"
