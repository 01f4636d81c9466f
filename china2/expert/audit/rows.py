"""What the audit rules are told of each receptor: the file's claims beside our own working."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress

from china2.acoustics import decibels
from china2.errors import InputError
from china2.expert.analysis import Analysis
from china2.expert.audit.printing import printing_of
from china2.expert.audit.row_claims import claim_facts, level_basis, reduction_basis
from china2.expert.land_use import category_letter, kinds_of_use, plainly_a_use
from china2.expert.result import ReceptorResult, Result
from china2.study.model import Receptor
from china2.study.policy import NOISE_DIGITS
from china2_engine import Fact

_FLAGS = ("impacted", "benefited")


def row_facts(analysis: Analysis, result: Result) -> Iterator[list[Fact]]:
    """The facts of one receptor after another."""
    study = analysis.study
    printing, columns = printing_of(study.receptors, result.receptors), _flag_columns(study.receptors)
    for given, home, modelled in zip(study.receptors, result.receptors, _modelled_reductions(analysis), strict=True):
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


def wall_is_modelled(analysis: Analysis) -> bool:
    """Whether some panel is built, and its effect can be worked out. Contributions may lack its height."""
    heights = analysis.study.heights
    if not (any(map(any, heights.values())) and analysis.model.known.any()):
        return False
    try:
        analysis.model.energy_with(heights)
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


def _modelled_reductions(analysis: Analysis) -> list[float | None]:
    """What the heights give by the site or the contributions, where the file gives levels with the wall as well."""
    study, model = analysis.study, analysis.model
    if not (any(each.with_barrier is not None for each in study.receptors) and wall_is_modelled(analysis)):
        return [None] * len(study.receptors)
    energies = zip(model.build_energy.tolist(), model.energy_with(study.heights).tolist(), model.known, strict=True)
    return [decibels.level(before / after) if known and before and after else None for before, after, known in energies]
