"""What a search for a better wall showed, and whether one can be made at all."""

from __future__ import annotations

from dataclasses import dataclass, field

from china2.expert.analysis import Analysis
from china2.expert.result import Proof, Result
from china2_engine import Fact


@dataclass(frozen=True)
class Searched:
    """What a search showed. `state` is "made", "not needed" or what stood in its way."""

    state: str
    cause: str = ""
    wall: Result | None = None
    """The better wall, as the rules judged it."""
    site: Result | None = None
    """The verdict on all walls, where the design under review does not pass."""
    proof: Proof = field(default_factory=Proof)
    facts: tuple[Fact, ...] = ()
    interrupted: bool = False


def no_search(analysis: Analysis, audited: Result, time_limit: float, usable_plan: bool) -> Searched | None:
    """Why there will be no search, if there is a reason. A table of levels thus never loads the optimiser."""
    study = analysis.study
    if usable_plan and not audited.counts.impacted:
        return Searched("not needed")
    can_draw = study.contributions is None and audited.verdict != "recommended"
    if not (usable_plan and analysis.model.known.any() and (study.proposed or can_draw)):
        return Searched("no model")
    return None if time_limit else Searched("no time")
