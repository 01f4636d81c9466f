"""The studio's coach: it measures a wall, a move or a finished design, and the rules choose the comment."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from china2.core.phrases import spans
from china2.judging.results import Reason, Result
from china2.judging.wall_cost import price_in_words
from china2.prepared import Appraisal, Hint, PreparedStudy
from china2.study.wall_limits import WallLimits, exceeds, shown
from china2.tutor.task import Setting
from china2_engine import Fact, Trace


@dataclass(frozen=True)
class StudioWall:
    """One design on the studio's site. Panels are counted through all of its barriers."""

    site: PreparedStudy
    result: Result

    @cached_property
    def heights(self) -> tuple[float, ...]:
        return tuple(height for barrier in self.result.barriers for height in barrier.heights)

    @cached_property
    def appraisal(self) -> Appraisal:
        return self.site.appraise({barrier.id: barrier.heights for barrier in self.result.barriers})

    @cached_property
    def buildable(self) -> bool:
        """Whether it is one of the walls that the optimizer chose among."""
        return not WallLimits.of(self.result.study).breaches(self.result.study.heights)

    @property
    def passes(self) -> bool:
        return self.result.verdict == "recommended"

    @property
    def price(self) -> float:
        return self.result.area if self.result.cost is None else self.result.cost

    @property
    def failed(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(test.name.replace("_", " ") for test in self.result.tests if test.passed is False))


@dataclass(frozen=True)
class CoachRemark:
    """What a rule said. `astray` asks for the design rules' advice too; `mistake` marks one of the usual ones."""

    reason: Reason
    astray: bool
    mistake: bool


def on_move(before: StudioWall, after: StudioWall, setting: Setting) -> CoachRemark | None:
    """The comment on a move, if the rules have one."""
    steps = list(enumerate(zip(before.heights, after.heights, strict=True), 1))
    raised = [number for number, (old, new) in steps if 0 < old < new]
    changed = [number for number, (old, new) in steps if old != new]
    barrier = WallLimits.of(after.result.study).barriers[0]
    move = Fact(
        "studio_move",
        first=not any(before.heights),
        bare=not any(after.heights),
        buildable=after.buildable,
        breach=next((each.message for each in after.site.breaches(after.result)), ""),
        options=tuple(shown(option) for option in barrier.options if option),
        step=shown(barrier.max_step),
        unit=after.result.study.units.length,
        only_raised=raised == changed,
        passed=before.passes and before.buildable,
        passes=after.passes,
        failed=after.failed,
        gained=after.result.counts.impacted_benefited - before.result.counts.impacted_benefited,
        dearer=round(after.price - before.price, 6),
        difference=price_in_words(*(each.result for each in sorted((before, after), key=lambda w: -w.price))),
        nearer=round(before.appraisal.distance - after.appraisal.distance, 6),
        like=next((each.text for each in before.appraisal.hints if _alike(before, after, each)), None),
    )
    return _remark(setting.infer([move, *_neediest(before, raised)]), "comment")


def on_design(theirs: StudioWall, best: StudioWall, within: float, setting: Setting) -> tuple[bool, CoachRemark | None]:
    """Whether the rules accept the learner's wall as the equal of the best, and the idea that it missed."""
    (length, area), (best_length, best_area) = (
        (sum(barrier.length for barrier in wall.result.barriers), wall.result.area) for wall in (theirs, best)
    )
    pairs = list(enumerate(zip(theirs.heights, best.heights, strict=True), 1))
    over = [number for number, (own, other) in pairs if exceeds(own, other)]
    under = [number for number, (own, other) in pairs if exceeds(other, own)]
    design = Fact(
        "studio_design",
        buildable=theirs.buildable,
        passes=theirs.passes,
        failed=theirs.failed,
        left_out=round(best.result.counts.impacted_benefited - theirs.result.counts.impacted_benefited, 6),
        excess=round(theirs.price / best.price - 1, 9),
        within=within,
        longer=round(length / best_length, 6),
        higher=round(area / length / (best_area / best_length), 6) if area else 0,
        level_top=len(set(theirs.heights) - {0}) == 1 and len(set(best.heights) - {0}) > 1,
        over=spans(over),
        under=spans(under),
        over_count=len(over),
    )
    trace = setting.infer([design])
    return trace.first("matched") is not None, _remark(trace, "idea")


def _neediest(wall: StudioWall, raised: Sequence[int]) -> list[Fact]:
    """How the sound reaches the impacted receptor behind the raised panels; one with no benefit, if any."""
    receptors = wall.result.receptors
    impacted = [row for row, each in enumerate(receptors) if each.impacted and wall.site.known[row]]
    wanting = [row for row in impacted if not receptors[row].benefited] or impacted
    if not (wanting and raised):
        return []
    design, heights = wall.result.study.heights, np.array(wall.heights)
    shares = wall.site.panel_shares(design)[wanting] * (heights > 0)
    place = int(shares[:, np.array(raised) - 1].sum(axis=1).argmax())
    loudest = int(shares[place].argmax()) + 1
    tallest = all(heights[number - 1] == heights.max() for number in raised) and heights[loudest - 1] < heights.max()
    leak, receptor = round(1 - float(shares[place].sum()), 6), receptors[wanting[place]].id
    raising = {"raised_loudest": loudest in raised, "raised_tallest": tallest}
    return [Fact("neediest", receptor=receptor, leak=leak, loudest=loudest, **raising)]


def _remark(trace: Trace, kind: str) -> CoachRemark | None:
    fact = trace.first(kind)
    if fact is None or (firing := trace.firing_of(fact)) is None:
        return None
    return CoachRemark(Reason.of(firing), bool(fact.get("astray")), bool(fact.get("mistake")))


def _alike(before: StudioWall, after: StudioWall, hint: Hint) -> bool:
    """Whether most of a move goes the way that a design rule proposed."""
    start, *ends = (
        np.hstack([*wall.values()]) for wall in (before.appraisal.nearest, after.appraisal.nearest, hint.heights)
    )
    made, proposed = np.sign(ends - start)
    return bool(2 * np.count_nonzero((made == proposed) & (made != 0)) > np.count_nonzero(made))
