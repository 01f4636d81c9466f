"""What `audit` returns beyond an ordinary result. Field names are the JSON keys."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal

from china2.judging.results import (
    NOT_JSON,
    BarrierResult,
    Counts,
    Finding,
    PolicyTest,
    Proof,
    Reason,
    Result,
    Validation,
)
from china2.judging.wall_cost import WallCost
from china2.study.model import Verdict
from china2_engine import Fact

Outcome = Literal["passed", "failed", "incomplete"]


@dataclass(frozen=True)
class AuditFinding(Finding):
    """A finding of an audit."""


@dataclass(frozen=True)
class Claim:
    """Something that the file says of the whole design, beside what the audit found."""

    name: str
    """impacted, benefited, impacted_benefited, cost, area or verdict."""
    claimed: float | str
    found: float | str | None
    agrees: bool | None
    """None when the audit cannot tell."""
    stated: bool = True
    """False for a count that the file does not state, and that its flags add up to."""


@dataclass(frozen=True)
class Unchecked:
    """A check that could not be made, and the input it needs."""

    rule: str
    check: str
    needs: str


@dataclass(frozen=True)
class SearchOutcome:
    """What a search showed. `state` is "made", "not needed" or the reason it was not made."""

    state: str
    cause: str = ""
    wall: Result | None = None
    """The better wall, as the rules judged it."""
    site: Result | None = None
    """The verdict on all walls, where the design under review does not pass."""
    proof: Proof = field(default_factory=Proof)
    facts: tuple[Fact, ...] = ()
    interrupted: bool = False


@dataclass(frozen=True)
class Better:
    """A passing wall that is cheaper and benefits as many impacted dwellings, or one for a study that has none."""

    barriers: tuple[BarrierResult, ...]
    counts: Counts
    saving: float | None
    """The audited design's cost less this one's: negative where it takes more to pass, None without a unit cost."""
    area_saving: float | None
    proof: Proof
    summary: str
    result: Result = field(repr=False, compare=False, metadata=NOT_JSON)
    """The wall as the rules judged it. Its `study` holds the heights."""


@dataclass(frozen=True)
class Audit(Result):
    """An audit of one study, recomputed. `verdict` is about the wall, and `outcome` about the study.

    `proof` is the search's: it describes `better` if there is one, and otherwise the design under review.
    """

    findings: tuple[AuditFinding, ...]
    outcome: Outcome = "incomplete"
    """`incomplete` is a study with no error found, on which no verdict could be reached."""
    conclusion: str = ""
    """The outcome in a sentence, from the rule that reached it."""
    outlay: WallCost = field(default_factory=WallCost)
    """The area and cost that the tests used, whether measured or given."""
    claims: tuple[Claim, ...] = ()
    unchecked: tuple[Unchecked, ...] = ()
    better: Better | None = None
    search: tuple[Reason, ...] = ()
    """What the search for a better wall showed, and what is proven."""
    validation: Validation | None = None
    interrupted: bool = False


@dataclass(frozen=True)
class Digest:
    """What a summary and JUnit need of an audit, small enough to pass between processes."""

    study: str
    outcome: Outcome
    conclusion: str
    verdict: Verdict
    counts: Counts
    cost: float | None
    saving: float | None
    """What a cheaper wall would save, where the design under review passes."""
    tests: tuple[PolicyTest, ...]
    findings: tuple[AuditFinding, ...]
    unchecked: tuple[Unchecked, ...]
    line: dict[str, Any] | None = None
    """The study's line of JSON, if it was asked for."""

    @classmethod
    def of(cls, label: str, audit: Audit, with_json: bool = False) -> Digest:
        return cls(
            study=label,
            outcome=audit.outcome,
            conclusion=audit.conclusion,
            verdict=audit.verdict,
            counts=audit.counts,
            cost=audit.outlay.cost,
            saving=audit.better.saving if audit.better and audit.verdict == "recommended" else None,
            tests=audit.tests,
            findings=audit.findings,
            unchecked=audit.unchecked,
            line={"study": label, **audit.to_json()} if with_json else None,
        )

    def standing(self, level: str) -> list[AuditFinding]:
        """The findings of one level that are not waived."""
        return [each for each in self.findings if each.level == level and each.waived is None]


@dataclass(frozen=True)
class Unread:
    """A study that could not be audited, and why."""

    study: str
    error: str

    @property
    def line(self) -> dict[str, Any]:
        return {"study": self.study, "error": self.error}
