"""Requests for a design in any wording: to an aim, within limits, or to a goal at some receptors."""

from __future__ import annotations

import re
from dataclasses import replace

from china2.core.errors import InputError
from china2.dialogue.handlers.changes_and_undo import try_change
from china2.dialogue.handlers.design import redesign, with_constraints
from china2.dialogue.jobs.words import Said, words
from china2.dialogue.language.mood import mood_of
from china2.dialogue.language.tokens import at
from china2.dialogue.session.turn import Change, Response, Turn
from china2.report.text.blocks import text
from china2.study.policy import RESIDENTIAL

_HOMES = re.compile(r"\b(?:house|home)s?\b", re.IGNORECASE)


def design_line(said: Said, turn: Turn) -> str | None:
    """The grammar's own wording of a design. A line that only asks for one gets a what-if."""
    rejected = next((index for index, each in enumerate(said.tokens) if each.has("instead_of")), len(said.tokens))
    aims = Said(said.line, said.tokens[:rejected]).named("aim")
    heights, sums = said.values("$length"), said.values("$money")
    if len(aims) > 1 or len(heights) > 1 or len(sums) > 1 or (heights and not said.has("at_most")):
        return None
    if said.has("$barrier") and len(said.ids("barrier")) < len(turn.study.proposed) and not turn.work.focus:
        return None
    if said.has("$receptor") and not turn.work.focus:
        return None
    parts = [words(turn, f"designs.{next(iter(aims), 'again' if said.has('again') else 'plain')}")]
    parts += [words(turn, "designs.height", height=each) for each in heights]
    parts += [words(turn, "designs.cost", cost=each) for each in sums]
    parts += [words(turn, "designs.rules")] * said.has("by_rules")
    return ("" if _is_ordered(said, turn) else "what if we ") + " ".join(parts)


def _is_ordered(said: Said, turn: Turn) -> bool:
    return mood_of(said.line, turn.knowledge).mood.changes and said.has("design", "go", "trim")


def design_to_goal(said: Said, turn: Turn) -> Change | Response:
    """The cheapest wall that gives a reduction, or gets under a level, at some receptors or at every impacted one."""
    figures = [(index, each) for index, each in enumerate(said.tokens) if each.has("$level", "$number")]
    if len(figures) != 1:
        raise InputError(words(turn, "designs.one_goal"))
    (index, figure), named = figures[0], said.ids("receptor")
    chosen = [
        each
        for each in turn.result.receptors
        if (each.id in named if named else each.impacted or (said.has("everyone") and not said.has("impacted")))
        if each.first_row or not said.has("first_row")
        if named or each.category == RESIDENTIAL or not _HOMES.search(said.line)
    ]
    if not chosen:
        raise InputError(words(turn, "designs.nobody"))
    ceiling = figure.value > turn.knowledge.data("language/requests.yaml")["slots"]["reduction"]["bare"][1]
    if at(said.tokens, index - 1).has("at_most") and not ceiling:
        raise InputError(words(turn, "designs.one_goal"))
    goals = {each.id: round((each.build or 0) - figure.value + 0.05, 1) if ceiling else figure.value for each in chosen}
    receptors = (
        each.replace(goal=goal if (goal := goals.get(each.id, 0)) > 0 else None) for each in turn.study.receptors
    )
    if not any(goal > 0 for goal in goals.values()):
        return Response([text(words(turn, "designs.already", level=figure.value))])
    limits = dict(zip(["max_height"], said.values("$length"), strict=False))
    work = replace(with_constraints(turn, **limits), aim="goals").with_study(
        turn.study.replace(receptors=tuple(receptors))
    )
    key = "designs.to_level" if ceiling else "designs.to_goal"
    dropped = tuple(each.id for each in turn.study.receptors if each.goal and each.id not in goals)
    notes = [words(turn, "designs.goals_dropped", names=dropped)] * bool(dropped)
    work = redesign(turn.on(work))
    reached = [each for each in turn.on(work).result.receptors if each.id in goals and each.reduction is not None]
    if least := min(reached, key=lambda each: (each.reduction or 0) - goals[each.id], default=None):
        notes.append(words(turn, "designs.least", name=least.id, reduction=least.reduction, level=least.with_barrier))
    change = Change(work, words(turn, key, figure=figure.value, names=tuple(goals)), tuple(notes))
    return change if _is_ordered(said, turn) else try_change(turn, change)


def uniform_line(said: Said, turn: Turn) -> str | None:
    """ "Try 12, 14 and 16 ft flat", as the table of uniform heights."""
    heights = [each.value for each in said.tokens if each.has("$length", "$number")]
    if len(heights) == 3 and said.has("increments"):
        return words(turn, "designs.uniform_range", heights="{:g} to {:g} by {:g}".format(*heights))
    if len(heights) == 1 or any(each.text in ("to", "through", "-") for each in said.tokens):
        return None
    return words(turn, "designs.uniform", heights=", ".join(f"{each:g}" for each in heights))
