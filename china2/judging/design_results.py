"""Result types for `design`. Field names are the JSON keys."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from china2.judging.results import (
    Aim,
    BarrierResult,
    Counts,
    Finding,
    Method,
    PolicyTest,
    Proof,
    Reason,
    Result,
    Sensitivity,
    counted,
    meets_aim,
)
from china2.study.model import Point, Verdict


@dataclass(frozen=True)
class Alternative:
    """Another wall for the same site, compared with the chosen one."""

    barriers: tuple[BarrierResult, ...]
    counts: Counts
    passes: bool
    saving: float | None
    """The dollars that the chosen wall saves over this one; None without a unit cost."""
    area_saving: float


@dataclass(frozen=True)
class MarginCost:
    """A design's margin, and its price against the best wall found without one."""

    decibels: float
    held: bool
    """Whether the wall shown passes with the margin."""
    without: tuple[BarrierResult, ...] = ()
    """The best passing wall with no margin, if there is one."""
    counts_without: Counts | None = None
    extra_cost: float | None = None
    extra_area: float | None = None


@dataclass(frozen=True)
class LineTried:
    """The design on one of the lines drawn for a study that gave none."""

    place: str
    chosen: bool
    verdict: Verdict
    proof: Proof
    counts: Counts
    barriers: tuple[BarrierResult, ...]
    points: dict[str, tuple[Point, ...]]
    """By barrier."""


@dataclass(frozen=True)
class FrontierPoint:
    """The cheapest wall found that benefits this many dwellings, impacted or not."""

    benefited: float
    impacted_benefited: float
    area: float
    cost: float | None
    passes: bool
    """Whether this wall passes the policy. Where it does not, a costlier wall for as many dwellings still might."""
    stopped_by: str | None
    proven: bool
    """Whether no allowed wall benefits as many for less."""
    gap: float
    barriers: tuple[BarrierResult, ...]
    doubt: str | None = None
    """Why a proof is impossible at any time limit, if it is. The gap is then 1."""


@dataclass(frozen=True)
class UniformWall:
    """The whole of every proposed line at one height, except where a panel's own limit sets another."""

    height: float | None
    """None in the row that a screen or a report adds for the wall that it is about."""
    counts: Counts
    greatest_reduction: float | None
    area: float
    cost: float | None
    cost_per_benefited: float | None
    verdict: Verdict
    """The verdict on this one wall."""
    passes: bool
    tests: tuple[PolicyTest, ...]
    allowed: bool
    """Whether it is within the study's limits and options, and so one of the walls that a design chooses among."""
    barriers: tuple[BarrierResult, ...]

    @classmethod
    def of(cls, wall: Result, height: float | None = None, allowed: bool = True) -> UniformWall:
        benefited = wall.counts.benefited
        reductions = [home.reduction for home in counted(wall.receptors) if home.reduction is not None]
        return cls(
            height=height,
            counts=wall.counts,
            greatest_reduction=max(reductions, default=None),
            area=wall.area,
            cost=wall.cost,
            cost_per_benefited=wall.cost / benefited if wall.cost is not None and benefited else None,
            verdict=wall.verdict,
            passes=wall.verdict == "recommended",
            tests=wall.tests,
            allowed=allowed,
            barriers=wall.barriers,
        )

    @property
    def outcome(self) -> str:
        """A few words such as "passes" or "fails design goal, cost"."""
        failed = dict.fromkeys(test.name.replace("_", " ") for test in self.tests if test.passed is False)
        return f"fails {', '.join(failed)}" if failed else "passes" if self.passes else self.verdict.replace("_", " ")


@dataclass(frozen=True)
class LimitCost:
    """What a limit costs a design; or, where no wall passes, whether relaxing it would let one pass."""

    kind: str
    """The key that sets it, or `opening`, or `several`."""
    barrier: str | None
    """None for a wish, or for several limits."""
    limit: str
    """The limit in words, with its reason."""
    message: str
    rule: str
    proven: bool
    """Whether the loss or the saving is exact, or no smaller relaxation would do."""
    passes: bool
    """Whether a wall is known to pass without it."""
    more_protected: float
    """The impacted dwellings that a wall without it benefits beyond the design's."""
    saving: float | None
    """The dollars that such a wall saves; negative if it spends more to benefit more."""
    relax_to: float | None
    """The value at which some wall passes, where none passes now."""
    barriers: tuple[BarrierResult, ...]
    """The better wall, if one was found."""


@dataclass(frozen=True)
class PolicyOutcome:
    """The design under one policy. Where the policy cannot be applied, `summary` says why and the rest is empty."""

    policy: str
    verdict: Verdict
    summary: str
    proof: Proof
    counts: Counts | None = None
    barriers: tuple[BarrierResult, ...] = ()
    area: float | None = None
    cost: float | None = None
    stopped_by: str | None = None
    """The first test that the wall fails."""
    unconfirmed: bool = False
    """Whether a value that no public page confirmed has a part in the verdict."""


@dataclass(frozen=True)
class DesignOptions:
    """Optional analyses run after a design, within its time limit. Sensitivity, advice and limits' costs always do."""

    why: tuple[str, ...] = ()
    """Receptors, or panels named as "panel 7", to explain."""
    explain: bool = False
    """Whether to answer the likeliest questions, if `why` asks none."""
    frontier: bool = False
    compare_policies: bool = False
    thorough: bool = False
    """Whether the frontier may take all of its time."""
    uniform: bool = False
    """Whether to make the table of uniform heights."""


@dataclass(frozen=True)
class Design(Result):
    """The wall that was chosen, or the nearest miss, judged by the rules. `study` holds its heights."""

    aim: Aim = "protect"
    method: Method = "exact"
    proof_reasons: tuple[Reason, ...] = ()
    """What is proven and what the wall saves, in the rules' words."""
    level_topped: Alternative | None = None
    """The best wall of one height that was found."""
    by_rules: Alternative | None = None
    """The wall that the design rules reached alone."""
    lines: tuple[LineTried, ...] = ()
    bound: float | None = None
    """No passing wall on these barriers does as well for less: dollars, or area where there is no unit cost."""
    most_protected: float | None = None
    """Under `protect`, no passing wall on these barriers benefits more impacted dwellings."""
    unfinished: bool = False
    """Whether the optimizer stopped short of a proof."""
    interrupted: bool = False
    sensitivity: Sensitivity | None = None
    """This and the fields after it are empty unless `DesignOptions` asked for them and Ctrl-C left time."""
    advice: tuple[Finding, ...] = ()
    explanations: dict[str, tuple[Reason, ...]] = field(default_factory=dict, hash=False)
    frontier: tuple[FrontierPoint, ...] | None = None
    policies: tuple[PolicyOutcome, ...] | None = None
    uniform: tuple[UniformWall, ...] | None = None
    limit_costs: tuple[LimitCost, ...] = ()
    output_notes: tuple[str, ...] = ()
    """What the study that was written leaves out, and where a commented file that it replaced is kept."""
    margin: MarginCost | None = field(default=None, kw_only=True)
    """None where the study asks for no margin."""

    @classmethod
    def of(cls, result: Result, aim: Aim, method: Method) -> Design:
        return cls(**vars(result), aim=aim, method=method)

    def stopped(self, interrupted: bool) -> Design:
        return replace(self, interrupted=interrupted)

    @property
    def worth_explaining(self) -> list[str]:
        """The default questions: each barrier's tallest panel, and the loudest impacted home left out."""
        built = [barrier for barrier in self.barriers if barrier.area] if meets_aim(self, self.aim) else []
        panels = [f"{barrier.id} panel {barrier.heights.index(max(barrier.heights)) + 1}" for barrier in built]
        left_out = [each for each in self.receptors if each.impacted and not each.benefited]
        return panels + [each.id for each in sorted(left_out, key=lambda each: -(each.build or 0))[:1]]
