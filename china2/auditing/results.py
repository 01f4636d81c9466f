"""What `audit` returns beyond an ordinary result. Field names are the JSON keys."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from china2.judging.results import NOT_JSON, BarrierResult, Counts, Finding, Proof, Reason, Result
from china2.judging.validation import Validation
from china2.judging.wall_cost import WallCost

Outcome = Literal["passed", "failed", "incomplete"]


@dataclass(frozen=True)
class AuditFinding(Finding):
    """A finding that a reviewer may have waived."""

    waived: str | None = None
    """The waiver's reason. A waived finding stays in the list and fails nothing."""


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
    """A check that could not be made, and what it would take."""

    rule: str
    check: str
    needs: str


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
    """Someone's study, worked out afresh. `verdict` is about the wall, and `outcome` about the study.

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
