"""Parts: the judged areas that a reply is about."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from china2 import api
from china2.core.errors import InputError
from china2.dialogue.replies.result_diff import has_reductions
from china2.dialogue.session.turn import Turn
from china2.judging.results import Result


class Part(NamedTuple):
    """One area of one scenario. A plain study is one part with no names."""

    scenario: str | None
    area: str | None
    result: Result

    @property
    def row(self) -> dict[str, Any]:
        result = self.result
        judged = {"verdict": result.verdict, "walled": has_reductions(result), "result": result}
        return {"scenario": self.scenario, "area": self.area, **judged, "policy": result.study.local_policy}


def parts_of(
    turn: Turn,
    scenarios: Sequence[str] = (),
    areas: Sequence[str] | None = None,
    policy: str | None = None,
    *,
    drafting: bool = False,
) -> list[Part]:
    """The judged areas of these scenarios, or of the current one. With no `areas`, the chosen one or else all.

    With `drafting`, an area that waits for its wall is given one, if another scenario has walls and this one is not
    simply the one being worked on.
    """
    work, workspace = turn.work, turn.workspace
    other = api.load_policy(policy, knowledge=turn.knowledge) if policy else None
    here = workspace.result(turn.study.replace(policy=other)) if other else turn.result
    if (focus := work.focus) is None:
        return [Part(None, None, here)]
    scenarios = scenarios or [focus.scenario]
    areas = [focus.area] * focus.chosen if areas is None else areas
    workspace.surveyed |= {(it, area) for it in scenarios for area in areas or workspace.areas_in(work, it)}
    if (list(scenarios), list(areas)) == ([focus.scenario], [focus.area]) and not (drafting and focus.named):
        return [Part(focus.scenario, focus.area, here)]
    parts = []
    for scenario, area in workspace.areas(work.whole or focus.project):
        if scenario in scenarios and (area in areas or not areas):
            there = turn.on(workspace.focused(work, scenario, area, chosen=True))
            result = workspace.result(there.study.replace(policy=other)) if other else there.result
            draft = _draft(there) if drafting and not other and (focus.named or scenario != focus.scenario) else None
            parts.append(Part(scenario, area, draft or result))
    return parts


def _draft(there: Turn) -> Result | None:
    """None where the areas cannot be designed one by one: under a budget, or with their costs averaged."""
    work, workspace = there.work, there.workspace
    waits = there.result.verdict == "undecided" and there.study.proposed and not has_reductions(there.result)
    if not waits or work.budget is not None or work.averages_cost or "design" in workspace.barred:
        return None
    with suppress(InputError):
        if any(it.built for (name, _), it in workspace.areas(work.project).items() if name != work.in_project.scenario):
            return workspace.drafted(work)
    return None


def drafts_note(turn: Turn, parts: Sequence[Part]) -> list[str]:
    names = tuple(dict.fromkeys(each.scenario for each in parts if turn.workspace.is_draft(each.result)))
    return [turn.words("general.drafted", scenarios=names, first=names[0])] if names else []


def alternatives(turn: Turn) -> list[str]:
    focus = turn.work.focus
    return [each.id for each in focus.project.scenarios if each.kind == "build"] if focus else []
