"""What a study gives the audit to work from, so that the rules can say which checks could not be made."""

from __future__ import annotations

from dataclasses import dataclass

from china2.auditing.better_wall import SearchOutcome
from china2.auditing.receptor_claims import wall_is_modelled
from china2.core.errors import InputError
from china2.judging.analysis import Analysis
from china2.judging.dwelling_counts import counted
from china2.judging.findings import some_names
from china2.judging.results import ReceptorResult, Result
from china2.judging.validation import Validation, validation_of
from china2_engine import Fact


@dataclass(frozen=True)
class Measured:
    """A study's measurements against its model. `state` is none, used, or why they could not be."""

    state: str
    validation: Validation | None = None

    @property
    def facts(self) -> list[Fact]:
        if (checked := self.validation) is None:
            return []
        misses = some_names([each.id for each in checked.receptors if not each.valid])
        basis = "screening" if checked.screening else "given"
        return [Fact("validated", valid=checked.valid, misses=misses, tolerance=checked.tolerance, basis=basis)]


def measured(analysis: Analysis) -> Measured:
    """A measurement that cannot be used stops no other check."""
    try:
        validation = validation_of(analysis.study, analysis.knowledge)
    except InputError as error:
        return Measured(error.cause)
    return Measured("used" if validation else "none", validation)


def evidence(analysis: Analysis, result: Result, meters: Measured, searched: SearchOutcome, usable_plan: bool) -> Fact:
    """What is there, and where it is lacking."""
    study, homes = analysis.study, counted(result.receptors)

    def names(lacking: list[ReceptorResult]) -> tuple[str, ...]:
        return ("every receptor",) if len(lacking) == len(homes) > 1 else some_names([home.id for home in lacking])

    flags = (getattr(each.claims, flag, None) for each in study.receptors for flag in ("impacted", "benefited"))
    return Fact(
        "evidence",
        impacted=bool(result.counts.impacted),
        wall=bool(result.tests),
        no_build=names([home for home in homes if home.build is None]),
        no_existing=names([home for home in homes if home.existing is None]),
        no_reduction=names([home for home in homes if home.build is not None and home.benefited is None]),
        flags=any(flag is not None for flag in flags),
        totals=study.claims is not None and bool(study.claims.model_dump(exclude_none=True)),
        plan=usable_plan and bool(study.roadways) and any(each.placed for each in study.receptors),
        model=wall_is_modelled(analysis),
        measurements=meters.state,
        search=searched.state,
        cause=searched.cause,
    )
