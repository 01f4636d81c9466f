"""Results, and their JSON. Field names are the JSON keys; lengths are in the study's units."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, is_dataclass
from functools import cache
from math import fsum
from statistics import fmean
from typing import Any, Literal

from pydantic import ConfigDict, TypeAdapter

from china2.core.errors import InputError
from china2.judging.findings import Finding as Finding
from china2.judging.findings import Reason as Reason
from china2.judging.findings import findings_of
from china2.study.model import ModelName, Receptor, Study, Verdict
from china2.study.policy import NOISE_DIGITS
from china2.study.prices import CostItem
from china2.study.wishes import Aim as Aim
from china2_engine import Trace

FORMAT = 1
Method = Literal["exact", "rules"]
Severity = Literal["none", "moderate", "severe"]


REJECTED = ("not_feasible", "not_reasonable")
_GREATEST_CALIBRATION = 40
"""The most that a study file can hold."""

NOT_JSON = {"exclude": True}
"""Marks a field that only Python callers see."""


@cache
def adapter(kind: Any) -> TypeAdapter[Any]:
    """The one source of both a result type's JSON and its schema."""
    return TypeAdapter(kind | None, config=ConfigDict(arbitrary_types_allowed=True))


def plain(value: Any) -> Any:
    """Any result as lists, mappings and numbers. Figures keep six decimals."""
    if isinstance(value, float):
        return round(float(value), 6) + 0.0
    if isinstance(value, dict):
        return {key: plain(each) for key, each in value.items()}
    if isinstance(value, tuple | list):
        return [plain(each) for each in value]
    kind: type = type(value)
    return plain(adapter(kind).dump_python(value, warnings=False)) if is_dataclass(value) else value


@dataclass(frozen=True)
class ReceptorResult:
    """Levels, in dBA outdoors, and their meaning at one receptor. None means unknown."""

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
    threshold: float | None = field(default=None, compare=False, metadata=NOT_JSON)
    """The level at which an impact starts, as the rules concluded it from the criterion."""
    no_build: float | None = field(default=None, kw_only=True)
    """The design year's level without the project, as the study gives it."""

    def replace(self, **changes: Any) -> ReceptorResult:
        """A copy with some fields changed. Reviews make thousands, and `dataclasses.replace` is five times slower."""
        copy = object.__new__(type(self))
        vars(copy).update(vars(self), **changes)
        return copy

    @property
    def reasons(self) -> tuple[Reason, ...]:
        return tuple(Reason.of(firing) for trace in self.traces for firing in trace.firings)

    @property
    def findings(self) -> tuple[Finding, ...]:
        """Cautions about how the impact was classified."""
        return findings_of(self.traces[0])

    def to_json(self) -> dict[str, Any]:
        """The receptor as `classify --json` prints it."""
        return {**plain(self), "reasons": plain(self.reasons), "findings": plain(self.findings)}


def is_exempt(receptor: ReceptorResult) -> bool:
    """Whether the rules found that the receptor can be neither impacted nor benefited."""
    return receptor.traces[0].first("exempt") is not None


def interior_reduction(receptor: ReceptorResult) -> float | None:
    """The decibels that the rules took off for a building that is judged indoors. None for any other receptor."""
    figures = receptor.traces[0].first("build_level") if receptor.category == "D" else None
    return None if figures is None else float(figures["interior_reduction"])


def counted(receptors: Iterable[ReceptorResult]) -> list[ReceptorResult]:
    """The receptors that count in a policy's tests."""
    return [each for each in receptors if each.dwellings and not is_exempt(each)]


@dataclass(frozen=True)
class BarrierResult:
    """A proposed barrier. Length, area and cost count its built panels; the cost is None without a unit cost."""

    id: str
    heights: tuple[float, ...]
    length: float
    area: float
    cost: float | None
    kind: str = "wall"
    cost_items: tuple[CostItem, ...] = ()
    """What makes up the cost: the face, premiums, a berm, lump sums and demolition."""


@dataclass(frozen=True)
class Counts:
    """Counts of dwellings, not of receptors."""

    impacted: float
    benefited: float
    impacted_benefited: float


def dwellings(receptors: Iterable[ReceptorResult]) -> float:
    """The dwellings that these receptors stand for."""
    return round(fsum(receptor.dwellings for receptor in receptors), NOISE_DIGITS)


def count(receptors: Sequence[ReceptorResult]) -> Counts:
    """The dwellings known to be impacted, benefited and both."""
    return Counts(
        impacted=dwellings(each for each in receptors if each.impacted),
        benefited=dwellings(each for each in receptors if each.benefited),
        impacted_benefited=dwellings(each for each in receptors if each.impacted and each.benefited),
    )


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
class CloseCall:
    """A receptor whose level or reduction is within the model's error of a threshold."""

    id: str
    threshold: str
    """impact, benefit, feasibility, design_goal or goal."""
    margin: float
    """Decibels over the threshold; negative when under it."""
    error: float


@dataclass(frozen=True)
class CloseCalls:
    """What the model's error could change. The errors are the greatest at any counted receptor, in dB."""

    level_error: float
    reduction_error: float
    receptors: tuple[CloseCall, ...]
    """The nearest to its threshold first."""
    tests: tuple[str, ...]
    """The tests whose outcome changes when every level and every reduction is moved by its error."""


@dataclass(frozen=True)
class ReflectedLevel:
    """One receptor, if reflections from walls were counted."""

    id: str
    added: float
    """The decibels that the design's reflections add, and so take from its reduction."""
    with_barrier: float
    reduction: float | None
    benefited: bool | None
    added_if_hard: float
    """What they would add if no proposed wall absorbed any sound."""
    added_if_absorptive: float
    """What they would add if every proposed wall had at least the `absorptive_nrc`."""


@dataclass(frozen=True)
class Reflections:
    """First-order reflections from walls. The result's own levels and verdict leave them out."""

    receptors: tuple[ReflectedLevel, ...]
    """Those that hear any, the most affected first."""
    barriers: tuple[str, ...]
    """The walls, proposed or standing, that reflect sound to them."""
    verdict: Verdict
    absorptive_nrc: float
    verdict_if_absorptive: Verdict
    """At the same price: no premium for absorption is added."""


@dataclass(frozen=True)
class OctaveBand:
    """A-weighted levels in one octave."""

    hertz: int
    build: float
    with_barrier: float | None
    reduction: float | None


@dataclass(frozen=True)
class Spectrum:
    """The octave bands at a receptor. Their energies add up to its levels."""

    id: str
    bands: tuple[OctaveBand, ...]

    @property
    def walled(self) -> bool:
        return self.bands[0].with_barrier is not None


@dataclass(frozen=True)
class Result:
    """The result of evaluating a study."""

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
    model: ModelName | None = field(default=None, kw_only=True)
    """The acoustic model that has a part in the levels or reductions; None where all come from the study's files."""
    close_calls: CloseCalls | None = field(default=None, kw_only=True)
    """What lies within that model's error of a threshold."""
    reflections: Reflections | None = field(default=None, kw_only=True)
    """What reflections would change; None where no receptor is across a road from a wall."""
    spectra: tuple[Spectrum, ...] | None = field(default=None, kw_only=True)
    """The octave bands at the receptors for which they were asked."""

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


def meets_aim(result: Result, aim: Aim) -> bool:
    """Whether the rules failed the wall on no test that the aim sets. Under `goals`, the policy's own do not count.

    No aim sets the vote: a wall is designed without the ballots, and they are counted afterward.
    """
    if aim != "goals" and result.verdict in ("recommended", *REJECTED):  # a user's rule may give one with no test
        return result.verdict == "recommended" or result.trace.first("voted_down") is not None
    under_goals = result.trace.all("test_order")[0]["binding_under_goals"]
    binding = [test for test in result.tests if (test.name in under_goals if aim == "goals" else test.name != "vote")]
    if not binding:
        return aim == "goals" and all(not each.goal for each in result.receptors)
    return not any(test.passed is False for test in binding)


@dataclass(frozen=True)
class Sensitivity:
    """The least change of each kind that flips the verdict; None where no change within reach does.

    Under a user's own rules for judging a wall no change is tried, and `message` says so.
    """

    levels_down: float | None
    """dB off every build level, with the reductions and the existing levels unchanged."""
    levels_up: float | None
    traffic_down: float | None
    """The same change as a percentage of every traffic volume."""
    traffic_up: float | None
    reductions_down: float | None
    """dB off every reduction."""
    reductions_up: float | None
    unit_cost: float | None
    """Percent: positive for a rise, negative for a fall."""
    message: str


@dataclass(frozen=True)
class Conversion:
    """A study, written in another program's format."""

    to: str
    written: tuple[str, ...]
    units: str
    counts: dict[str, int]
    """How many receptors, roadways and so on the study has."""
    reading_notes: tuple[str, ...]
    notes: tuple[str, ...]
    output_notes: tuple[str, ...]
    """The data that the format cannot store."""

    def to_json(self) -> dict[str, Any]:
        return {"format": FORMAT, **plain(self)}


@dataclass(frozen=True)
class Comparison:
    """One receptor. `difference` is predicted minus measured, so it is positive where the model is too loud."""

    id: str
    measured: float
    predicted: float
    difference: float
    valid: bool
    measurements: int
    """How many levels went into `measured`, which is their energy mean."""
    traffic: dict[str, float] = field(default_factory=dict)
    """The vehicles an hour that were counted, by class, on all roadways. Empty where the study's traffic was used."""
    uncounted: tuple[str, ...] = ()
    """The roadways with traffic in the study that a count leaves out. They were taken to carry none."""


@dataclass(frozen=True)
class Validation:
    """A study is valid when every measured receptor is within `tolerance` dB."""

    receptors: tuple[Comparison, ...]
    mean_difference: float
    valid: bool
    tolerance: float
    screening: bool
    """Whether any predicted level came from our own model."""
    findings: tuple[Finding, ...]
    study: Study = field(repr=False, compare=False, metadata=NOT_JSON)
    """The study that was checked, with its measurements."""

    def calibrated(self) -> Study:
        """The study with the mean difference taken out of its levels.

        Modeled and given levels come from different models, so each kind moves by its own mean difference, and a
        kind that was not measured stays. Reductions do not change, and what differs between receptors remains.
        """
        given = {receptor.id for receptor in self.study.receptors if receptor.build is not None}
        modelled_shift, given_shift = (
            round(-fmean([each.difference for each in self.receptors if (each.id in given) == kind] or [0]), 2)
            for kind in (False, True)
        )
        calibration = round(self.study.calibration + modelled_shift, 2) + 0.0
        if (size := max(abs(calibration), abs(given_shift))) > _GREATEST_CALIBRATION:
            cause = f"a difference of {size:.0f} dB is too large to calibrate away"
            raise InputError(cause, file=self.study.file, remedy="Check the measurements, the units and the traffic.")
        shifts = (("modelled", modelled_shift), ("given build", given_shift))
        notes = [
            f"To match measurements, {kind} levels were moved by {shift:+g} dB." for kind, shift in shifts if shift
        ]
        return self.study.replace(
            calibration=calibration,
            receptors=tuple(_shifted(each, given_shift, modelled_shift) for each in self.study.receptors),
            notes=(*self.study.notes, *notes),
        )


def _shifted(receptor: Receptor, given_shift: float, modelled_shift: float) -> Receptor:
    """The receptor with its given levels moved. A level behind the wall moves with its build level."""
    shift = modelled_shift if receptor.build is None else given_shift
    levels = {"build": receptor.build, "with_barrier": receptor.with_barrier}
    moved = {key: round(level + shift, 6) for key, level in levels.items() if level is not None}
    return receptor.replace(**moved) if shift else receptor


@dataclass(frozen=True)
class LeftOut:
    """A picture that could not be drawn."""

    picture: str
    because: str

    def __str__(self) -> str:
        return f"{self.picture.capitalize()} left out: {self.because}."


@dataclass(frozen=True)
class ReportFile:
    """A report's file, and the pictures that could not be drawn."""

    file: str
    left_out: tuple[LeftOut, ...]
    gaps: tuple[str, ...] = ()
    """The keys of the places that are marked for the analyst to write."""
