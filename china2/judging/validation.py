"""Model validation (TRR 1240): differences from measurements, their likely causes, and the calibrated study."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from statistics import fmean

from pydantic import NonNegativeFloat

from china2.acoustics import decibels
from china2.acoustics.site_model import SiteModel
from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.judging.findings import findings_of
from china2.judging.method_constants import MethodConstants
from china2.judging.results import Comparison, Validation
from china2.site.plan import setbacks
from china2.study.model import Study
from china2_engine import Fact

_RECEPTORS_JUDGED = 200


class ValidationConstants(MethodConstants):
    SECTION = "validation"
    source: str
    tolerance: NonNegativeFloat


def validation_of(study: Study, knowledge: Knowledge = BUILT_IN) -> Validation | None:
    """Check a study's measurements against its levels with no proposed barrier. None if it holds no measurements."""
    if not study.measurements:
        return None
    heard: dict[str, list[float]] = {}
    for measurement in study.measurements:
        heard.setdefault(measurement.receptor, []).append(measurement.level)
    site = _measured_part(study, list(heard))
    model = SiteModel(site, knowledge)
    tolerance = ValidationConstants.load(knowledge).tolerance
    comparisons = []
    for receptor, energy in zip(site.receptors, model.build_energy, strict=True):
        if not energy:
            remedy = "Give it a build level, or a position beside a roadway with traffic."
            raise InputError(f"the study predicts no level at {receptor.id}", file=study.file, remedy=remedy)
        measured, predicted = decibels.mean(heard[receptor.id]), decibels.level(float(energy))
        difference = round(predicted - measured, 9)
        count = len(heard[receptor.id])
        comparisons.append(
            Comparison(receptor.id, measured, predicted, difference, abs(difference) <= tolerance, count)
        )
    valid = all(each.valid for each in comparisons)
    facts = [*_facts(site, comparisons, tolerance), *(() if valid else _trials(site, model, comparisons, knowledge))]
    return Validation(
        receptors=tuple(comparisons),
        mean_difference=fmean(each.difference for each in comparisons),
        valid=valid,
        tolerance=tolerance,
        screening=_is_screening(site),
        findings=findings_of(knowledge.reasoner("field").run(facts)),
        study=study,
    )


def _measured_part(study: Study, ids: Sequence[str]) -> Study:
    """The study with only these receptors, so that the model runs where it is needed and nowhere else."""
    by_id = {receptor.id: receptor for receptor in study.receptors}
    for name in ids:
        if name not in by_id:
            raise InputError(f'the study has no receptor "{name}"', file=study.file, remedy=suggest(name, by_id))
    return study.replace(receptors=tuple(by_id[name] for name in ids))


def _is_screening(site: Study) -> bool:
    return site.contributions is None and any(receptor.build is None for receptor in site.receptors)


def _facts(site: Study, comparisons: Sequence[Comparison], tolerance: float) -> Iterator[Fact]:
    differences = [each.difference for each in comparisons]
    yield Fact(
        "model_check",
        receptors=len(comparisons),
        valid=all(each.valid for each in comparisons),
        tolerance=tolerance,
        mean=fmean(differences),
        least=min(differences),
        most=max(differences),
        worst=max(map(abs, differences)),
        given=sum(receptor.build is not None for receptor in site.receptors),
        calibration=site.calibration,
        screening=_is_screening(site),
    )
    worst_first = sorted(zip(comparisons, setbacks(site), strict=True), key=lambda pair: -abs(pair[0].difference))
    for each, setback in worst_first[:_RECEPTORS_JUDGED]:
        yield Fact(
            "checked_receptor",
            receptor=each.id,
            measured=each.measured,
            difference=each.difference,
            within=each.valid,
            tolerance=tolerance,
            background=site.background,
            setback_m=setback * site.units.metres if math.isfinite(setback) else None,
        )


def _trials(site: Study, model: SiteModel, comparisons: Sequence[Comparison], knowledge: Knowledge) -> Iterator[Fact]:
    """The model's error with the wall built, with the other ground type, and with the best-fitting emission set."""

    def worst(energies: Sequence[float]) -> float:
        levels = decibels.level(energies)
        return float(max(abs(level - each.measured) for level, each in zip(levels, comparisons, strict=True)))

    def worst_with(**changes: str) -> float:
        return worst(SiteModel(site.replace(**changes), knowledge).build_energy.tolist())

    if site.contributions is not None or site.gives("build"):
        return
    if site.heights:
        yield Fact("model_trial", change="wall", worst=worst(model.energy_with(site.heights).tolist()))
    ground = "hard" if site.soft_or_hard == "soft" else "soft"
    yield Fact("model_trial", change="ground", to=ground, worst=worst_with(ground=ground))
    fits = {name: worst_with(emissions=name) for name in knowledge.files("emissions") if name != site.emissions}
    if fits:
        yield Fact("model_trial", change="emissions", to=min(fits, key=fits.__getitem__), worst=min(fits.values()))
