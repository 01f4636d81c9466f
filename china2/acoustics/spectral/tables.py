"""The kernel's look-up tables, computed from `equations` on first use."""

from __future__ import annotations

from functools import cache
from typing import Any

import numpy as np

from china2.acoustics.spectral import equations
from china2.acoustics.spectral.constants import Air, ThinWall
from china2.acoustics.spectral.equations import FREQUENCIES
from china2.acoustics.spectral.kernel import structs
from china2.acoustics.spectral.scene import Scene
from china2.core.types import Floats


def tables_for(site: Scene) -> structs.Tables:
    """The tables for a scene's constants, types of ground and traffic."""
    air = site.constants.air
    rates = [
        FREQUENCIES / air.speed_of_sound,
        equations.air_absorption(FREQUENCIES, air),
        equations.foliage_absorption(site.constants.trees),
    ]
    return structs.Tables(
        diffraction=_diffraction(air),
        reflection=_reflection(site.resistivities, air),
        thin_wall=_thin_wall(site.constants.thin_wall, air),
        rates=np.array(rates, dtype=np.float32),
        strengths=site.strengths.astype(np.float32).reshape(-1, len(site.source_heights), len(FREQUENCIES)),
    )


def _path_differences() -> Floats:
    """[root row, 1]: the inverse of `waves.root_row`."""
    steps = np.minimum(np.arange(structs.ROOT_ROWS + 1), structs.ROOT_ROWS - 0.25) / structs.ROOT_ROWS
    differences: Floats = (structs.ROOT_SCALE * steps / (1 - steps))[:, None] ** 2
    return differences


def _paired(first: Any, second: Any) -> Any:
    return np.stack([first, second], axis=-2).astype(np.float32)


@cache
def _diffraction(air: Air) -> Any:
    values = equations.diffraction_integral(equations.wavenumber(FREQUENCIES, air) * _path_differences())
    return _paired(values.real, values.imag)


@cache
def _thin_wall(wall: ThinWall, air: Air) -> Any:
    differences = np.vstack([-_path_differences()[:0:-1], _path_differences()])
    loss = equations.thin_wall_loss(differences, equations.wavenumber(FREQUENCIES, air), wall)
    return _paired(loss, 1 - np.exp(-loss / 2))


@cache
def _reflection(resistivities: tuple[float, ...], air: Air) -> Any:
    return np.stack([_one_ground(each, air) for each in resistivities])


@cache
def _one_ground(resistivity: float, air: Air) -> Any:
    distances = structs.NEAREST * np.exp(np.arange(structs.DISTANCE_ROWS + 1) / structs.ROWS_PER_E)
    sines = np.linspace(0, 1, structs.SINE_ROWS + 1)[:, None] ** 2
    phases = distances[:, None, None] * equations.wavenumber(FREQUENCIES, air)
    values = equations.reflection_coefficient(sines, phases, equations.admittance(FREQUENCIES, resistivity))
    return _paired(values.real, values.imag)
