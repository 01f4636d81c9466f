"""Decibel arithmetic. Energy is 10^(level/10): energies add and average, levels do not."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import overload

import numpy as np

from china2.core.types import Floats


@overload
def energy(level: float) -> float: ...
@overload
def energy(level: Floats | Sequence[float]) -> Floats: ...
def energy(level: float | Floats | Sequence[float]) -> float | Floats:
    """The energy of a level, or of each of many."""
    result = 10.0 ** (np.asarray(level, dtype=np.float64) / 10)
    return result if result.ndim else float(result)


@overload
def level(energy: float) -> float: ...
@overload
def level(energy: Floats | Sequence[float]) -> Floats: ...
def level(energy: float | Floats | Sequence[float]) -> float | Floats:
    """The level of an energy, or of each of many. Silence is minus infinity.

    The last digits of rounding are dropped, so that a level given as 66 comes back from its energy as 66, and not a
    value just across a threshold.
    """
    with np.errstate(divide="ignore"):
        result = np.round(10 * np.log10(np.asarray(energy, dtype=np.float64)), 12)
    return result if result.ndim else float(result)


def add(levels: Iterable[float]) -> float:
    """The level of several sounds heard together."""
    return level(float(energy(list(levels)).sum()))


def subtract(total: float, part: float) -> float:
    """The level that is left when one sound is taken out of a total. The part cannot be the louder."""
    if part > total:
        raise ValueError(f"a part of {part:g} dB cannot be taken from a total of {total:g} dB")
    return level(energy(total) - energy(part))


def mean(levels: Iterable[float], weights: Iterable[float] | None = None) -> float:
    """The steady level with the same energy as these, each lasting as long as its weight."""
    energies = energy(list(levels))
    if not energies.size:
        raise ValueError("there are no levels to average")
    return level(float(np.average(energies, weights=None if weights is None else list(weights))))
