"""The word for what a result counts: dwellings, or receptors where a park, trail or school is among them."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from china2.judging.results import ReceptorResult, Result, counted
from china2.study.policy import RESIDENTIAL

Wording = Callable[[str], str]


def all_homes(receptors: Sequence[ReceptorResult]) -> bool:
    """Whether everything that counts is a dwelling."""
    return not any(counted(each for each in receptors if each.category not in (RESIDENTIAL, None)))


def in_its_own_terms(result: Result) -> Result:
    """The result, with its summary and its tests' sentences calling what they count by the right word."""
    if all_homes(result.receptors):
        return result
    worded = wording_for(result)
    tests = tuple(replace(test, message=worded(test.message)) for test in result.tests)
    return replace(result, summary=worded(result.summary), tests=tests)


def wording_for(result: Result) -> Wording:
    """Rewords a sentence about counts, from dwellings to receptors, where they include land that is not a home.

    The user's own words stay as they are. So do findings, which speak of the study's `dwellings` key.
    """
    if all_homes(result.receptors):
        return str
    study = result.study
    texts = (
        *(study.name, study.policy.name, study.policy.title, *study.notes, *study.reading_notes, *study.policy.notes),
        *(path.name for path in study.sources),
        *(each.id for each in study.barriers),
        *(each.id for each in study.roadways),
        *(words for each in study.receptors for words in (each.id, each.land_use)),
        *(words for each in result.findings for words in (each.message, each.remedy, getattr(each, "waived", None))),
    )
    own = {text for text in texts if text and "dwelling" in text.lower()}
    kept = "".join(f"{re.escape(name)}|" for name in sorted(own, key=len, reverse=True))
    pattern = re.compile(rf"{kept}(?<![\w`])(?P<initial>[Dd])welling(?=s?\b)")
    nouns = {"d": "receptor", "D": "Receptor"}
    return lambda text: pattern.sub(lambda found: nouns.get(found["initial"], found[0]), text)
