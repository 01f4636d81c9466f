"""Equivalent receptors: what a park, trail or school counts for, and the word for a count that includes one."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from china2.judging.results import ReceptorResult, counted
from china2.study.model import Receptor
from china2.study.policy import RESIDENTIAL, Equivalence, Policy

Wording = Callable[[str], str]


def equivalence_for(receptor: Receptor, category: str | None, policy: Policy) -> Equivalence | None:
    """The first of the policy's methods that serves this category and whose measure the receptor gives."""
    fitting = (each for each in policy.equivalent_receptors if each.serves(category) and getattr(receptor, each.by))
    return next(fitting, None)


def gives_its_count(receptor: Receptor) -> bool:
    """Whether the study states what a receptor counts for. A 1 is the default, which saved studies leave out."""
    return receptor.dwellings != 1


def count_of(receptor: Receptor, category: str | None, policy: Policy) -> float:
    """The dwellings, or the equivalent receptors, that a receptor stands for. `policy` is in the study's units."""
    if receptor.measurement_site:
        return 0.0
    method = None if gives_its_count(receptor) else equivalence_for(receptor, category, policy)
    return receptor.dwellings if method is None else method.receptors(getattr(receptor, method.by))


def all_homes(receptors: Sequence[ReceptorResult]) -> bool:
    """Whether everything that counts is a dwelling."""
    return not any(counted(each for each in receptors if each.category not in (RESIDENTIAL, None)))


def wording_for(receptors: Sequence[ReceptorResult], *names: str) -> Wording:
    """Rewords a sentence about counts, from dwellings to receptors, where they include land that is not a home.

    The receptors' ids and the other `names` are the user's words, and stay as they are.
    """
    if all_homes(receptors):
        return str
    own = {name for name in (*names, *(each.id for each in receptors)) if "dwelling" in name.lower()}
    kept = "".join(f"{re.escape(name)}|" for name in sorted(own, key=len, reverse=True))
    pattern = re.compile(rf"{kept}(?<![\w`])(?P<initial>[Dd])welling(?=s?\b)")
    nouns = {"d": "receptor", "D": "Receptor"}
    return lambda text: pattern.sub(lambda found: nouns.get(found["initial"], found[0]), text)
