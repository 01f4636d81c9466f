"""Equivalent receptors: what a park, trail or school counts for in a policy's tests."""

from __future__ import annotations

from china2.study.model import Receptor
from china2.study.policy import Equivalence, Policy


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
