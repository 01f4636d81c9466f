"""The services behind the rules that say why a panel is as tall as it is."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from china2.core.errors import InputError, suggest
from china2.judging.analysis import Analysis
from china2.judging.dwelling_counts import counted, dwellings
from china2.judging.findings import some_names
from china2.judging.quick_verdict import skim
from china2.judging.results import Reason, ReceptorResult, Result
from china2.judging.wall_cost import price_in_words
from china2.optimiser.problem import HEIGHT_TOLERANCE
from china2.study.model import Barrier, Study
from china2_engine import Fact

_NAMED = 3
Answer = Mapping[str, Any] | None


def barrier_with(study: Study, barrier_id: str, number: int) -> Barrier:
    """The proposed barrier of this name, which must have a panel of this number."""
    barriers = {barrier.id: barrier for barrier in study.proposed}
    if barrier_id not in barriers:
        raise InputError(f'There is no proposed barrier "{barrier_id}"', remedy=suggest(barrier_id, barriers))
    barrier = barriers[barrier_id]
    if not 1 <= number <= barrier.panel_count:
        raise InputError(f"{barrier_id} has no panel {number}", remedy=f"Its panels are 1 to {barrier.panel_count}.")
    return barrier


def explain_panel(analysis: Analysis, result: Result, barrier_id: str, number: int) -> tuple[Reason, ...]:
    """Who a panel serves, what holds it up, and what a step down would lose. Any judged wall will do."""
    barrier = barrier_with(result.study, barrier_id, number)
    trials = _Trials(analysis, result, barrier, number - 1)
    unit = result.study.units.length
    question = Fact("panel_in_question", number=number, height=trials.height, unit=unit, max_step=barrier.max_step)
    services = {"panel_shields": trials.shields, "step_down": trials.step_down, "panel_built": trials.built}
    trace = analysis.knowledge.reasoner("optimum").run([question], services=services, ask_user=False)
    return tuple(map(Reason.of, trace.firings))


class _Trials:
    """The wall judged again with one panel changed."""

    def __init__(self, analysis: Analysis, result: Result, barrier: Barrier, index: int) -> None:
        self._analysis, self._barrier, self._index = analysis, barrier, index
        self._design = result.study.heights
        self._heights = barrier.heights or (0.0,) * barrier.panel_count
        self._before = skim(analysis, self._design)
        self.height = self._heights[index]

    def shields(self, _: Mapping[str, Any]) -> Answer:
        rises = _rises(self._before, self._judged({self._index: 0.0}))
        names = sorted((name for name in rises if rises[name] > 0), key=lambda name: -rises[name])[:_NAMED]
        return {"names": names, "first": names[0], "most": rises[names[0]]} if names else None

    def step_down(self, _: Mapping[str, Any]) -> Answer:
        lower = max((h for h in self._barrier.options if h < self.height - HEIGHT_TOLERANCE), default=None)
        if lower is None:
            return None
        before, after = self._before, self._judged({self._index: lower})
        pairs = list(zip(before.receptors, after.receptors, strict=True))
        lost = [was for was, now in pairs if was.benefited and not now.benefited]
        failing = [
            now for was, now in zip(before.tests, after.tests, strict=False) if was.passed and now.passed is False
        ]
        neighbours = [
            at for at in (self._index - 1, self._index + 1) if 0 <= at < len(self._heights) and self._heights[at]
        ]
        too_high = [
            at + 1 for at in neighbours if self._heights[at] - lower > self._barrier.max_step + HEIGHT_TOLERANCE
        ]
        return {
            "height": lower,
            "saves": price_in_words(before, less=after),
            "lost": some_names([each.id for each in lost]),
            "dwellings": dwellings(lost),
            "short": some_names([was.id for was, now in pairs if _meets_goal(was) and not _meets_goal(now)]),
            "fails": list(dict.fromkeys(test.name.replace("_", " ") for test in failing)),
            "failure": failing[0].message if failing else None,
            "neighbour": too_high[0] if too_high and lower else None,
            "splits": not lower and len(neighbours) == 2 and not self._barrier.gaps,
            "rise": max(_rises(before, after).values(), default=0.0),
        }

    def built(self, _: Mapping[str, Any]) -> Answer:
        """The panel built, and joined to the wall, at the height of the nearest built panel."""
        standing = [at for at, height in enumerate(self._heights) if height]
        nearest = min(standing, key=lambda at: abs(at - self._index), default=None)
        height = min(filter(None, self._barrier.options), default=0.0) if nearest is None else self._heights[nearest]
        ends = sorted((self._index, self._index if nearest is None else nearest))
        after = self._judged(dict.fromkeys(range(ends[0], ends[1] + 1), height))
        pairs = zip(self._before.receptors, after.receptors, strict=True)
        return {
            "height": height,
            "costs": price_in_words(after, less=self._before),
            "gained": some_names([now.id for was, now in pairs if now.benefited and not was.benefited]),
            "fall": max(_rises(after, self._before).values(), default=0.0),
        }

    def _judged(self, changes: Mapping[int, float]) -> Result:
        heights: Sequence[float] = [changes.get(at, height) for at, height in enumerate(self._heights)]
        return skim(self._analysis, {**self._design, self._barrier.id: heights})


def _rises(before: Result, after: Result) -> dict[str, float]:
    """How much louder each counted receptor is after a change."""
    was = {each.id: each.with_barrier or each.build for each in counted(before.receptors)}
    now = {each.id: each.with_barrier or each.build for each in counted(after.receptors)}
    return {name: level - old for name, level in now.items() if level is not None and (old := was[name]) is not None}


def _meets_goal(receptor: ReceptorResult) -> bool:
    return receptor.goal is not None and (receptor.reduction or 0.0) >= receptor.goal
