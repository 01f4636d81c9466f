"""What `design` returns beyond an ordinary result."""

from __future__ import annotations

from dataclasses import dataclass

from china2.expert.result import Aim, BarrierResult, Counts, Method, Reason, Result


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
    interrupted: bool = False
