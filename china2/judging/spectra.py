"""Spectra: the octave bands at a receptor, without and with the wall."""

from __future__ import annotations

from collections.abc import Sequence

from china2.acoustics import decibels
from china2.acoustics.site_model import SiteModel
from china2.core.errors import InputError, suggest
from china2.core.types import Floats
from china2.judging.results import OctaveBand, Result, Spectrum
from china2.study.model import Study

OCTAVES = (63, 125, 250, 500, 1000, 2000, 4000, 8000)
"""The nominal centers, in hertz. Each holds three of the model's bands."""


def rows_for_spectra(study: Study, receptors: Sequence[str]) -> list[int]:
    """The places of these receptors in the study, or an error that says why they can have no spectrum."""
    if receptors and study.contributions is not None:
        cause = "the study's contributions are A-weighted totals, so they give no spectrum"
        raise InputError(cause, file=study.file, remedy="Use a study with roadways and no contributions.")
    if receptors and study.acoustic_model != "spectral":
        cause = f"the {study.acoustic_model} model has no frequency bands, so it gives no spectrum"
        raise InputError(cause, file=study.file, remedy="Add --model spectral.")
    rows = {each.id: row for row, each in enumerate(study.receptors)}
    for name in receptors:
        if name not in rows:
            raise InputError(f'the study has no receptor "{name}"', file=study.file, remedy=suggest(name, rows))
        if not (study.receptors[rows[name]].placed and any(road.flows for road in study.roadways)):
            raise _unheard(study, name)
    return [rows[name] for name in dict.fromkeys(receptors)]


def spectra_of(result: Result, receptors: Sequence[str], model: SiteModel) -> tuple[Spectrum, ...]:
    """Each receptor's bands. They have the model's shape, and add up to the result's levels, given or computed."""
    study, spectra = result.study, []
    rows = rows_for_spectra(study, receptors)
    bare = model.band_energy({})
    walled = model.band_energy(study.built) if study.built else None
    for row in rows:
        home = result.receptors[row]
        if bare is None or home.build is None or not bare[row].any():
            raise _unheard(study, home.id)
        build = _octaves(bare[row], home.build)
        behind = None if walled is None or home.with_barrier is None else _octaves(walled[row], home.with_barrier)
        bands = (
            OctaveBand(hertz, build[at], behind[at] if behind else None, build[at] - behind[at] if behind else None)
            for at, hertz in enumerate(OCTAVES)
        )
        spectra.append(Spectrum(home.id, tuple(bands)))
    return tuple(spectra)


def _octaves(thirds: Floats, total: float) -> list[float]:
    shares = thirds.reshape(len(OCTAVES), -1).sum(axis=1) / thirds.sum()
    return [total + each for each in decibels.level(shares.clip(1e-20)).tolist()]


def _unheard(study: Study, name: str) -> InputError:
    cause = f"the model gives no level at {name}, so it gives no spectrum"
    return InputError(
        cause, file=study.file, remedy="A spectrum needs the receptor's position, and roads with traffic."
    )
