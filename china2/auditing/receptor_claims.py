"""Receptor facts for the audit rules: the file's claims, the levels and their printed precision."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from china2.acoustics import decibels
from china2.core.errors import InputError
from china2.judging.analysis import Analysis
from china2.judging.results import ReceptorResult, Result, is_exempt
from china2.site.land_use import category_letter, kinds_of_use, only_an_address, plainly_a_use
from china2.study.model import Receptor, ReceptorClaims
from china2.study.policy import NOISE_DIGITS, ROUNDING_STEPS, Policy
from china2_engine import Fact

_NO_CLAIMS = ReceptorClaims.model_construct()
_FLAGS = ("impacted", "benefited")


@dataclass(frozen=True)
class PrintedPrecision:
    """How a file prints its figures: the step of its levels and of its reductions, and the reductions' sign."""

    levels: float
    reductions: float
    sign: int
    rise_slack: float
    """The most by which rounding could make a stated increase differ from its levels."""


def printing_of(given: Sequence[Receptor], homes: Sequence[ReceptorResult]) -> PrintedPrecision:
    """Some files print a reduction as the change in level, which is negative."""
    figures = [(each.claims or _NO_CLAIMS).reduction for each in given]
    agreement = sum(
        figure * home.reduction for figure, home in zip(figures, homes, strict=True) if figure and home.reduction
    )
    as_changes = agreement < 0 and sum(figure or 0 for figure in figures) < 0
    levels = _step(level for each in given for level in (each.build, each.with_barrier))
    coarser = max(_step(each.existing for each in given), _step(each.build for each in given))
    rise_slack = coarser + _step((each.claims or _NO_CLAIMS).increase for each in given) / 2
    return PrintedPrecision(levels, _step(figures), -1 if as_changes else 1, rise_slack)


def _step(figures: Iterable[float | None]) -> float:
    """The coarsest rounding that would have left all these figures as they are."""
    known = [figure for figure in figures if figure is not None]
    for digits in (0, 1, 2) if known else ():
        if all(round(figure, digits) == round(figure, NOISE_DIGITS - 3) for figure in known):
            return float(10.0**-digits)
    return 0.0


def level_basis(analysis: Analysis, receptor: Receptor) -> str:
    """The source of a receptor's build level."""
    return "given" if receptor.build is not None or analysis.study.contributions is not None else "screening"


def reduction_basis(analysis: Analysis, receptor: Receptor) -> str:
    """The source of a receptor's reduction."""
    both = receptor.build is not None and receptor.with_barrier is not None
    return "given" if both or analysis.study.contributions is not None else "screening"


def claim_facts(
    given: Receptor, home: ReceptorResult, analysis: Analysis, printing: PrintedPrecision
) -> Iterator[Fact]:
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
    if claims.criterion is not None and home.criterion is not None and home.threshold is not None:
        described = given.land_use and not only_an_address(given.land_use, analysis.knowledge)
        start, assumed = home.threshold, given.category is None and not described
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
            start=home.threshold,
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
            flag_fits_figure=close and policy.benefits(figure or 0.0) == claims.benefited,
        )


def _slack(figure: float | None, higher: float | None, lower: float | None, printed: float, policy: Policy) -> float:
    """The rounding tolerance, or the policy's step where the figure is a difference of levels that it has rounded."""
    if figure is None or higher is None or lower is None:
        return printed
    of_rounded = math.isclose(figure, policy.rounded(higher) - policy.rounded(lower))
    return max(printed, ROUNDING_STEPS[policy.rounding]) if of_rounded else printed


def _within(figure: float | None, worked: float | None, slack: float) -> bool:
    return figure is not None and worked is not None and round(abs(figure - worked), NOISE_DIGITS) <= slack


def row_facts(analysis: Analysis, result: Result) -> Iterator[list[Fact]]:
    """Builder of each receptor's facts."""
    study = analysis.study
    printing, columns = printing_of(study.receptors, result.receptors), _flag_columns(study.receptors)
    for given, home, modelled in zip(study.receptors, result.receptors, _modeled_reductions(analysis), strict=True):
        facts = [_counted_row(given)]
        if zeros := study.irregularities.zero_levels.get(given.id):
            facts.append(Fact("zero_levels", receptor=given.id, keys=zeros))
        if home.reduction is not None and given.with_barrier is not None:
            model = "given" if study.contributions is not None else "screening"
            effect = {"reduction": round(home.reduction, NOISE_DIGITS), "modelled": modelled, "model": model}
            facts.append(Fact("wall_effect", receptor=given.id, slack=printing.levels, **effect))
        elif home.reduction:
            facts.append(Fact("wall_effect", receptor=given.id, reduction=home.reduction))
        if not given.measurement_site:
            facts += [*_described_use(given, analysis), *claim_facts(given, home, analysis, printing)]
            facts += _marks(given, home, analysis, columns)
        yield facts


def wall_is_modeled(analysis: Analysis) -> bool:
    """Whether some panel is built, and its effect can be worked out. Contributions may lack its height."""
    if not (analysis.study.built and analysis.model.known.any()):
        return False
    try:
        analysis.model.energy_with(analysis.study.heights)
    except InputError:
        return False
    return True


def _counted_row(given: Receptor) -> Fact:
    return Fact(
        "counted_row",
        receptor=given.id,
        name=given.id.lower(),
        use=(given.land_use or "").lower(),
        site=given.measurement_site,
        dwellings=given.dwellings,
        dwellings_given="dwellings" in given.model_fields_set,
    )


def _described_use(given: Receptor, analysis: Analysis) -> Iterator[Fact]:
    """Words that name no use, or several categories, contradict nothing."""
    words, criteria = given.land_use, analysis.study.policy.criteria
    if not words or given.category is None:
        return
    with suppress(InputError):
        implied = analysis.classifier.category_of(words)
        if implied != given.category:
            by_letter = {str(letter): level for letter, level in criteria.items()}
            yield Fact(
                "described_use",
                receptor=given.id,
                words=words,
                plain=bool(category_letter(words)) or plainly_a_use(words, analysis.knowledge),
                lower=words.lower(),
                use="" if category_letter(words) else kinds_of_use(words, analysis.knowledge)[0],
                stated=given.category,
                implied=implied,
                same_criterion=by_letter.get(implied) == by_letter.get(given.category),
            )


def _flag_columns(receptors: Sequence[Receptor]) -> set[str]:
    """The flags that a file fills in as a rule: for half its receptors, or with both answers."""
    said = {
        flag: [getattr(each.claims, flag, None) for each in receptors if not each.measurement_site] for flag in _FLAGS
    }
    return {flag for flag, all_ in said.items() if 2 * all_.count(None) <= len(all_) or {True, False} <= set(all_)}


def _marks(given: Receptor, home: ReceptorResult, analysis: Analysis, columns: set[str]) -> Iterator[Fact]:
    """Where a receptor is impacted or benefited: a blank for its flag, or the dwellings that the file counts."""
    for flag in (flag for flag in _FLAGS if getattr(home, flag)):
        risen = flag == "impacted" and given.claims and given.claims.substantial_increase
        if (count := getattr(given.claims, f"{flag}_dwellings", None)) is not None:
            known = "dwellings" in given.model_fields_set
            yield Fact("row_count", receptor=home.id, flag=flag, count=count, dwellings=home.dwellings, known=known)
        elif flag in columns and getattr(given.claims, flag, None) is None and home.dwellings and not risen:
            basis = (level_basis if flag == "impacted" else reduction_basis)(analysis, given)
            yield Fact("blank_flag", receptor=home.id, flag=flag, basis=basis)


def _modeled_reductions(analysis: Analysis) -> list[float | None]:
    """What the heights give by the site or the contributions, where the file gives levels with the wall as well."""
    study, model = analysis.study, analysis.model
    if not (study.gives("with_barrier") and wall_is_modeled(analysis)):
        return [None] * len(study.receptors)
    behind = model.unanchored_energy(study.heights)
    energies = zip(model.build_energy.tolist(), behind.tolist(), model.known, strict=True)
    return [decibels.level(before / after) if known and before and after else None for before, after, known in energies]
