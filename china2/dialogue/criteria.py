"""Changing the criterion in a study's policy."""

from __future__ import annotations

from china2.study.model import Study


def with_criterion(study: Study, category: str, level: float) -> Study:
    """The study with another criterion for one activity category. Categories F and G have none to change."""
    criteria = {letter: float(level) if letter == category else old for letter, old in study.policy.criteria.items()}
    return study.replace(policy=study.policy.replace(criteria=criteria))
