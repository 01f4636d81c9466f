"""Receptors on the screen: the few that matter, or one with its reasons."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

from rich.console import Group, RenderableType

from china2.core.phrases import UNKNOWN, decibels, figure, yes_no
from china2.judging.results import Reason, ReceptorResult
from china2.report.text.blocks import bullets, table, text

SHOWN = 12


def receptor_table(receptors: Sequence[ReceptorResult]) -> RenderableType:
    """One row a receptor. A column that would be empty throughout is left out."""
    walled = any(each.with_barrier is not None and each.reduction != 0 for each in receptors)
    columns: list[tuple[str, bool, Callable[[ReceptorResult], str]]] = [
        ("Receptor", True, lambda each: each.id),
        ("Cat.", any(each.category != "B" for each in receptors), lambda each: each.category or UNKNOWN),
        ("Dwellings", any(each.dwellings != 1 for each in receptors), lambda each: figure(each.dwellings)),
        ("Existing", any(each.existing is not None for each in receptors), lambda each: decibels(each.existing)),
        ("Build", True, lambda each: decibels(each.build)),
        ("Impact", True, lambda each: each.severity or UNKNOWN),
        ("With wall", walled, lambda each: decibels(each.with_barrier)),
        ("Reduction", walled, lambda each: decibels(each.reduction)),
        ("Goal", walled and any(each.goal is not None for each in receptors), lambda each: decibels(each.goal)),
        ("Benefited", walled, lambda each: yes_no(each.benefited)),
    ]
    shown = [(header, cell) for header, wanted, cell in columns if wanted]
    return table([header for header, _ in shown], ([cell(each) for _, cell in shown] for each in receptors))


def that_matter(receptors: Sequence[ReceptorResult], most: int = SHOWN) -> list[ReceptorResult]:
    """A few receptors, in the study's order: those with goals, the impacted who are left out, then the loudest."""

    def urgency(each: ReceptorResult) -> tuple[bool, bool, bool, float]:
        return each.goal is None, not each.impacted, not each.benefited, -(each.build or 0)

    if len(receptors) <= most:
        return list(receptors)
    ranked = sorted(receptors, key=urgency)
    left_out = [each for each in ranked if each.impacted and not each.benefited][: most // 2]
    chosen = set(list(dict.fromkeys(each.id for each in (*left_out, *ranked)))[:most])
    return [each for each in receptors if each.id in chosen]


def reasons_list(reasons: Iterable[Reason], sources: bool = True) -> RenderableType:
    """What each rule said, in the order in which they fired."""
    return bullets(dict.fromkeys(f"{each.text} [{each.source}]" if sources else each.text for each in reasons))


def impact_in_words(receptor: ReceptorResult) -> str:
    """A sentence such as "The impact at R3 is severe."."""
    if receptor.severity is None:
        return f"I cannot tell the impact at {receptor.id}, because it has no build level."
    if not receptor.impacted:
        return f"There is no impact at {receptor.id}."
    return f"The impact at {receptor.id} is {receptor.severity}."


def classification_screen(receptor: ReceptorResult) -> RenderableType:
    """One receptor's impact, and the reasons for it."""
    return Group(text(impact_in_words(receptor), "bold"), reasons_list(receptor.reasons))
