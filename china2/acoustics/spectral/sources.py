"""Source strengths: what a roadway's traffic emits in each band, from each height."""

from __future__ import annotations

from functools import cache

import numpy as np

from china2.acoustics import decibels
from china2.acoustics.emissions import EmissionSet, load_emission_set, vehicle_strengths
from china2.acoustics.spectral import equations
from china2.acoustics.spectral.constants import Constants, load_constants, load_spectra
from china2.acoustics.spectral.equations import FREQUENCIES
from china2.acoustics.spectral.section import Section, gain
from china2.core.knowledge import Knowledge
from china2.core.types import Floats
from china2.core.units import KMH_PER_MPH
from china2.study.model import Roadway, Study, VehicleClass


def source_heights(constants: Constants) -> list[float]:
    """The heights above the road at which some class sounds, ascending."""
    return sorted({constants.sources.lower_height, *(each.upper_height for each in constants.sources.classes.values())})


@cache
def reference_gain(height: float, knowledge: Knowledge) -> Floats:
    """The gain at the reference site for a source at this height, averaged over nine frequencies in each band."""
    constants = load_constants(knowledge)
    site, ground = constants.reference_site, constants.ground.resistivity
    x = np.array([0, site.pavement, site.distance])
    section = Section(x, np.zeros(3), x, np.array([ground["pavement"], ground[site.ground]]))
    frequency = np.outer(FREQUENCIES, 10 ** (np.arange(-4, 5) / 90))
    gains = gain(section, height, site.ear_height, constants, frequency.ravel())
    mean: Floats = gains.reshape(frequency.shape).mean(axis=1)
    return mean


def roadway_strengths(
    study: Study, roadway: Roadway, emissions: EmissionSet, grade: float, knowledge: Knowledge
) -> Floats:
    """[source height, band]: the free-field energy at the reference distance from an endless, straight such road.

    The emission set gives each class's total. The reference site's own gain is taken out of it.
    """
    constants, spectra = load_constants(knowledge), load_spectra(knowledge)
    heights, lower = source_heights(constants), constants.sources.lower_height
    strengths = np.zeros((len(heights), len(FREQUENCIES)))
    for vehicle, per_meter in vehicle_strengths(study, roadway, emissions).items():
        kind = vehicle if vehicle in spectra.cruise else emissions.constants.sources.stand_ins[vehicle]
        kmh, shapes = roadway.traffic[vehicle].speed * study.units.kmh, spectra.cruise[kind]
        total = constants.reference_site.hourly_factor * 1000 * per_meter
        if kind in constants.grades.classes and grade >= constants.grades.full_throttle_from:
            shapes = spectra.full_throttle.get(kind, shapes)
            total *= decibels.energy(_climbing(vehicle, kind, kmh, roadway, grade, emissions, knowledge))
        shape = shapes.get(roadway.pavement, shapes["average"])
        bands = total * equations.spectrum_shape(shape, min(kmh / KMH_PER_MPH, spectra.fastest_mph))
        split = constants.sources.classes[kind]
        upper = equations.upper_share(split)
        bands /= (1 - upper) * reference_gain(lower, knowledge) + upper * reference_gain(split.upper_height, knowledge)
        strengths[heights.index(lower)] += bands * (1 - upper)
        strengths[heights.index(split.upper_height)] += bands * upper
    return strengths


def _climbing(
    vehicle: VehicleClass,
    kind: VehicleClass,
    kmh: float,
    roadway: Roadway,
    grade: float,
    emissions: EmissionSet,
    knowledge: Knowledge,
) -> float:
    """The decibels that a climb adds: by the set's own uphill curve, or else what full throttle adds to TNM's."""
    pavement, uphill = roadway.pavement, emissions.choice(vehicle).curve.uphill
    if uphill and uphill.covers(grade):
        return emissions.level(vehicle, kmh, grade=grade) - emissions.level(vehicle, kmh, pavement=pavement)
    tnm = load_emission_set("tnm", knowledge).choice(kind)
    full = tnm.curve.replace(engine=load_spectra(knowledge).full_throttle_engine.get(kind, tnm.curve.engine))
    return full.level(kmh / tnm.kmh, pavement) - tnm.curve.level(kmh / tnm.kmh, pavement)
