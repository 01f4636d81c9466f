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
from china2.judging.counted_traffic import counted_roadways
from china2.judging.findings import findings_of
from china2.judging.method_constants import MethodConstants
from china2.judging.results import Comparison, Validation
from china2.site.plan import setbacks
from china2.study.model import Heights, Measurement, Study
from china2.study.project import scenario_study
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
    heard: dict[str, list[Measurement]] = {}
    for measurement in study.measurements:
        heard.setdefault(measurement.receptor, []).append(measurement)
    site = _measured_part(_as_measured(study), list(heard))
    tolerance = ValidationConstants.load(knowledge).tolerance
    comparisons = []
    for receptor, energy in zip(site.receptors, _predicted(site, {}, knowledge), strict=True):
        if not energy:
            remedy = "Give it a build level, or a position beside a roadway with traffic."
            raise InputError(f"the study predicts no level at {receptor.id}", file=study.file, remedy=remedy)
        own = heard[receptor.id]
        measured, predicted = decibels.mean([each.level for each in own]), decibels.level(energy)
        difference = round(predicted - measured, 9)
        within = abs(difference) <= tolerance
        comparisons.append(
            Comparison(receptor.id, measured, predicted, difference, within, len(own), *_counts(site, own))
        )
    valid = all(each.valid for each in comparisons)
    facts = [*_facts(site, comparisons, tolerance), *(() if valid else _trials(site, comparisons, knowledge))]
    return Validation(
        receptors=tuple(comparisons),
        mean_difference=fmean(each.difference for each in comparisons),
        valid=valid,
        tolerance=tolerance,
        screening=_is_screening(site),
        findings=findings_of(knowledge.reasoner("field").run(facts)),
        study=study,
    )


def _as_measured(study: Study) -> Study:
    """The site that the meters stood on: a project's existing scenario, if it has one."""
    existing = next((each for each in study.scenarios if each.kind == "existing"), None)
    return study if existing is None else scenario_study(study, existing).replace(measurements=study.measurements)


def _measured_part(study: Study, ids: Sequence[str]) -> Study:
    """The study with only these receptors, so that the model runs where it is needed and nowhere else."""
    by_id = {receptor.id: receptor for receptor in study.receptors}
    for name in ids:
        if name not in by_id:
            raise InputError(f'the study has no receptor "{name}"', file=study.file, remedy=suggest(name, by_id))
    return study.replace(receptors=tuple(by_id[name] for name in ids))


def _predicted(site: Study, heights: Heights, knowledge: Knowledge) -> list[float]:
    """[receptor]: the mean of the energies under each measurement's traffic.

    Another model's level is moved by the change that ours finds between the study's traffic and the count.
    """
    usual: list[float] = SiteModel(site, knowledge).energy_with(heights).tolist()
    measured: dict[str, list[Measurement]] = {each.id: [] for each in site.receptors}
    for measurement in site.measurements:
        measured[measurement.receptor].append(measurement)
    means = []
    for receptor, energy in zip(site.receptors, usual, strict=True):
        alone = site.replace(receptors=(receptor.replace(build=None),), contributions=None)
        energies = []
        for each in measured[receptor.id]:
            if not each.traffic:
                energies.append(energy)
                continue
            counted = alone.replace(roadways=counted_roadways(site, each))
            ours = float(SiteModel(counted, knowledge).energy_with(heights)[0])
            given = receptor.build is not None or site.contributions is not None
            base = float(SiteModel(alone, knowledge).energy_with(heights)[0]) if given else 1.0
            if not (ours and base):
                cause = f"the traffic counted at {receptor.id} cannot be modeled"
                remedy = "Give the receptor a position, and the study its roadways with their traffic."
                raise InputError(cause, file=site.file, remedy=remedy)
            energies.append(energy * ours / base if given else ours)
        means.append(energy if set(energies) == {energy} else fmean(energies))
    return means


def _counts(site: Study, measurements: Sequence[Measurement]) -> tuple[dict[str, float], tuple[str, ...]]:
    """The mean hourly count of each class, and the roadways that some count leaves out."""
    counts = [counted_roadways(site, each) for each in measurements if each.traffic]
    totals: dict[str, float] = {}
    for vehicle, flow in (each for roads in counts for road in roads for each in road.flows.items()):
        totals[vehicle] = totals.get(vehicle, 0.0) + flow.volume / len(counts)
    silent = {road.id for roads in counts for road in roads if not road.traffic}
    left_out = tuple(road.id for road in site.roadways if road.flows and road.id in silent)
    return {vehicle: round(total, 6) for vehicle, total in totals.items()}, left_out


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


def _trials(site: Study, comparisons: Sequence[Comparison], knowledge: Knowledge) -> Iterator[Fact]:
    """The model's error with the wall built, with the other ground type, and with the best-fitting emission set."""

    def worst(energies: Sequence[float]) -> float:
        levels = decibels.level(energies)
        return float(max(abs(level - each.measured) for level, each in zip(levels, comparisons, strict=True)))

    def worst_with(**changes: str) -> float:
        return worst(_predicted(site.replace(**changes), {}, knowledge))

    if site.contributions is not None or site.gives("build"):
        return
    if site.heights:
        yield Fact("model_trial", change="wall", worst=worst(_predicted(site, site.heights, knowledge)))
    ground = "hard" if site.soft_or_hard == "soft" else "soft"
    yield Fact("model_trial", change="ground", to=ground, worst=worst_with(ground=ground))
    fits = {name: worst_with(emissions=name) for name in knowledge.files("emissions") if name != site.emissions}
    if fits:
        yield Fact("model_trial", change="emissions", to=min(fits, key=fits.__getitem__), worst=min(fits.values()))
