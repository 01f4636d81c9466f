"""What `predict`, `design` and `audit` return. Field names are the JSON keys; lengths are in the study's units."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Literal

from china2.study.model import Point, Study, Verdict

if TYPE_CHECKING:
    from china2_engine import Firing, Trace

FORMAT = 1
Aim = Literal["protect", "cheapest", "goals"]
Method = Literal["exact", "rules"]
Severity = Literal["none", "moderate", "severe"]
Level = Literal["error", "warning", "note"]

NOT_JSON = {"json": False}
"""Marks a field that only Python callers see."""


@dataclass(frozen=True)
class Reason:
    """One rule that fired, in its own words."""

    rule: str
    text: str
    source: str

    @classmethod
    def of(cls, firing: Firing) -> Reason:
        return cls(firing.rule.id, firing.because, firing.rule.source)


@dataclass(frozen=True)
class ReceptorResult:
    """Levels, in dBA outdoors, and their meaning at one receptor. None means that it cannot be told."""

    id: str
    existing: float | None
    build: float | None
    with_barrier: float | None
    reduction: float | None
    impacted: bool | None
    benefited: bool | None
    severity: Severity | None
    severity_with_barrier: Severity | None
    increase: float | None
    category: str | None
    criterion: float | None
    dwellings: float
    first_row: bool | None
    goal: float | None
    traces: tuple[Trace, ...] = field(default=(), repr=False, compare=False, metadata=NOT_JSON)
    """The reasoning: first about the impact, then about the wall if there is one."""

    @property
    def reasons(self) -> tuple[Reason, ...]:
        return tuple(Reason.of(firing) for trace in self.traces for firing in trace.firings)


@dataclass(frozen=True)
class BarrierResult:
    """A proposed barrier. Length, area and cost count its built panels; the cost is None without a unit cost."""

    id: str
    heights: tuple[float, ...]
    length: float
    area: float
    cost: float | None
    kind: str = "wall"


@dataclass(frozen=True)
class Counts:
    """Dwellings, never points."""

    impacted: float
    benefited: float
    impacted_benefited: float


@dataclass(frozen=True)
class PolicyTest:
    """One of the policy's tests. `passed` is None when it could not be made, and `message` then says why."""

    name: str
    """feasibility, design_goal, cost, height, vote or goals. A policy may have several tests of one name."""
    passed: bool | None
    value: float | None
    limit: float | None
    source: str
    unit: str
    margin: float | None
    """How far `value` is on the passing side of `limit`; negative when it fails."""
    message: str
    rule: str
    unconfirmed: bool = False


@dataclass(frozen=True)
class Proof:
    """What is proven about the design. `gap` is the fraction by which a better wall might be cheaper."""

    status: Literal["optimal", "bounded", "impossible", "none"] = "none"
    gap: float | None = None


@dataclass(frozen=True)
class Finding:
    """Something that a rule wants the reader to know."""

    rule: str
    level: Level
    subject: str | None
    message: str
    remedy: str | None = None
    source: str = ""
    why: tuple[str, ...] = ()
    """The reasons that led to it, earliest first."""


@dataclass(frozen=True)
class Result:
    """A study, judged."""

    name: str
    units: str
    policy: str
    verdict: Verdict
    summary: str
    """The verdict in a sentence, from the rule that reached it."""
    receptors: tuple[ReceptorResult, ...]
    barriers: tuple[BarrierResult, ...]
    counts: Counts
    tests: tuple[PolicyTest, ...]
    proof: Proof
    findings: tuple[Finding, ...]
    screening: bool
    """Whether levels came from our own model, and so are for screening only."""
    study: Study = field(repr=False, compare=False, metadata=NOT_JSON)
    """The study with the heights that were judged."""
    trace: Trace = field(repr=False, compare=False, metadata=NOT_JSON)
    """The reasoning from the policy's tests to the verdict."""
    story: tuple[Reason, ...] = ()
    """How the design came about, from the rules that fired."""

    @property
    def area(self) -> float:
        return sum(barrier.area for barrier in self.barriers)

    @property
    def cost(self) -> float | None:
        """The cost of all proposed barriers; None if any is unknown."""
        costs = [barrier.cost for barrier in self.barriers]
        return None if None in costs else sum(cost for cost in costs if cost is not None)

    def to_json(self) -> dict[str, Any]:
        """The result as plain data, as `--json` prints it."""
        return {"format": FORMAT, **plain(self)}


def plain(value: Any) -> Any:
    """Any result as lists, mappings and numbers. Figures keep six decimals."""
    if dataclasses.is_dataclass(value):
        shown = (each.name for each in dataclasses.fields(value) if each.metadata.get("json", True))
        return {name: plain(getattr(value, name)) for name in shown}
    if isinstance(value, dict):
        return {key: plain(each) for key, each in value.items()}
    if isinstance(value, tuple | list):
        return [plain(each) for each in value]
    return round(float(value), 6) + 0.0 if isinstance(value, float) else value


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
