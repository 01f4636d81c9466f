"""What a file claims of one receptor, beside our own working, and how far rounding could part the two."""

from __future__ import annotations

import math
from collections.abc import Iterator

from china2.expert.analysis import Analysis
from china2.expert.audit.printing import Printing
from china2.expert.impact import is_exempt
from china2.expert.land_use import only_an_address
from china2.expert.result import ReceptorResult
from china2.study.model import Receptor
from china2.study.policy import NOISE_DIGITS, ROUNDING_STEPS, Policy
from china2_engine import Fact


def level_basis(analysis: Analysis, receptor: Receptor) -> str:
    """Whose build level a receptor has."""
    return "given" if receptor.build is not None or analysis.study.contributions is not None else "screening"


def reduction_basis(analysis: Analysis, receptor: Receptor) -> str:
    """Whose reduction a receptor has."""
    both = receptor.build is not None and receptor.with_barrier is not None
    return "given" if both or analysis.study.contributions is not None else "screening"


def claim_facts(given: Receptor, home: ReceptorResult, analysis: Analysis, printing: Printing) -> Iterator[Fact]:
    """The receptor's stated criterion, flags, increase and reduction."""
    claims, policy = given.claims, analysis.study.policy
    if claims is None:
        return
    if is_exempt(home):
        flags = {"impacted": claims.impacted, "benefited": claims.benefited}
        marked = [word for word, says in flags.items() if says]
        yield Fact("exempt_flags", receptor=home.id, category=home.category, marked=marked)
        return
    basis = level_basis(analysis, given)
    if claims.criterion is not None and home.criterion is not None:
        described = given.land_use and not only_an_address(given.land_use, analysis.knowledge)
        start, assumed = home.criterion - policy.approach, given.category is None and not described
        right = (home.criterion, start, policy.least_reaching(start))
        fits = any(math.isclose(claims.criterion, level) for level in right)
        basis = "assumed" if assumed and not fits else basis
        figures = {"stated": claims.criterion, "criterion": home.criterion, "start": start}
        yield Fact("stated_threshold", receptor=home.id, category=home.category, fits=fits, assumed=assumed, **figures)
    rise_slack = _slack(claims.increase, home.build, home.existing, printing.rise_slack, policy)
    if (compared := home.traces[0].first("receptor")) is not None:
        causes = {impact.get("cause") for impact in home.traces[0].all("impact")}
        by_rise = None if home.increase is None else "increase" in causes
        stated = claims.increase if _within(claims.increase, home.increase, rise_slack) else None
        yield Fact(
            "impact_flags",
            receptor=home.id,
            basis=basis,
            level=compared["build"],
            start=compared["criterion"] - policy.approach,
            by_level="level" in causes,
            rise=None if home.increase is None else policy.rounded(home.increase),
            substantial=policy.substantial_increase,
            by_rise=by_rise,
            by_stated_rise=by_rise if stated is None else policy.rounded(stated) >= policy.substantial_increase,
            rounding=policy.rounding,
            impacted=home.impacted,
            says_impacted=claims.impacted,
            says_rise=claims.substantial_increase,
        )
    if claims.increase is not None and home.increase is not None:
        levels = {"existing": home.existing, "build": home.build, "rise": round(home.increase, NOISE_DIGITS)}
        yield Fact("stated_rise", receptor=home.id, basis=basis, stated=claims.increase, slack=rise_slack, **levels)
    if home.reduction is not None:
        figure = None if claims.reduction is None else printing.sign * claims.reduction
        slack = _slack(figure, home.build, home.with_barrier, printing.levels + printing.reductions / 2, policy)
        close = _within(figure, home.reduction, slack)
        yield Fact(
            "benefit_flags",
            receptor=home.id,
            basis=reduction_basis(analysis, given),
            build=home.build,
            with_barrier=home.with_barrier,
            reduction=round(home.reduction, NOISE_DIGITS),
            needed=policy.benefit,
            benefited=home.benefited,
            says_benefited=claims.benefited,
            says_reduction=figure,
            slack=slack,
            needless_tenths=home.id in analysis.study.irregularities.needless_tenths,
            flag_fits_figure=close and (policy.rounded(figure or 0) >= policy.benefit) == claims.benefited,
        )


def _slack(figure: float | None, higher: float | None, lower: float | None, printed: float, policy: Policy) -> float:
    """The slack of printing, or the policy's step where the figure is a difference of levels that it has rounded."""
    if figure is None or higher is None or lower is None:
        return printed
    of_rounded = math.isclose(figure, policy.rounded(higher) - policy.rounded(lower))
    return max(printed, ROUNDING_STEPS[policy.rounding]) if of_rounded else printed


def _within(figure: float | None, worked: float | None, slack: float) -> bool:
    return figure is not None and worked is not None and round(abs(figure - worked), NOISE_DIGITS) <= slack
