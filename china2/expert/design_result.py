"""What `design` returns beyond an ordinary result."""

from __future__ import annotations

from dataclasses import dataclass, replace

from china2.expert.result import Aim, BarrierResult, Counts, Method, Proof, Reason, Result
from china2.study.model import Point, Verdict


@dataclass(frozen=True)
class Alternative:
    """Another wall for the same site, set beside the chosen one."""

    barriers: tuple[BarrierResult, ...]
    counts: Counts
    passes: bool
    saving: float | None
    """The dollars that the chosen wall saves over this one; None without a unit cost."""
    area_saving: float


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
    """Whether the optimiser stopped short of a proof."""
    interrupted: bool = False

    @classmethod
    def of(cls, result: Result, aim: Aim, method: Method) -> Design:
        return cls(**vars(result), aim=aim, method=method)

    def stopped(self, interrupted: bool) -> Design:
        return replace(self, interrupted=interrupted)
