"""Statistics of equal-length sound level samples, in dBA."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from pydantic import NonNegativeFloat, PositiveFloat

from china2.acoustics import decibels
from china2.core.types import Floats
from china2.judging.method_constants import MethodConstants

Levels = Floats | Sequence[float]
_SIGMAS_PER_MEDIAN_DEVIATION = 1.4826
_WINDOW_STEPS = 15
_WINDOWS_AT_ONCE = 50_000


class LeqConstants(MethodConstants):
    SECTION = "leq"
    source: str
    pollution_factor: float
    index_factor: float
    index_offset: float
    representative_within: NonNegativeFloat
    representative_excess: tuple[tuple[float, float], ...]
    settled_within: NonNegativeFloat
    settled_minutes: NonNegativeFloat
    intrusion_minutes: PositiveFloat
    intrusion_above: PositiveFloat
    intrusion_deviations: NonNegativeFloat
    quietest_tone: PositiveFloat
    tone_words: tuple[str, ...]


def running_leq(levels: Levels, seconds: Floats | None = None) -> Floats:
    """The energy mean of the samples so far, after each one (TRR 1033). The last is the Leq."""
    if seconds is not None:
        return decibels.level(np.cumsum(decibels.energy(levels) * seconds) / np.cumsum(seconds))
    sums = np.cumsum(decibels.energy(levels))
    return decibels.level(sums / np.arange(1, len(sums) + 1))


def level_exceeded(levels: Levels, percent: float) -> float:
    """The level exceeded `percent` of the time: L10 for 10. It is interpolated between adjacent samples."""
    return float(np.percentile(np.asarray(levels, dtype=float), 100 - percent))


def noise_pollution_level(leq: float, sigma: float, constants: LeqConstants | None = None) -> float:
    """Lnp, which adds a penalty for how much the level varies (TRR 1240)."""
    return leq + (constants or LeqConstants.load()).pollution_factor * sigma


def traffic_noise_index(l10: float, l90: float, constants: LeqConstants | None = None) -> float:
    """TNI, which weighs the range from background to peaks (TRR 1240)."""
    constants = constants or LeqConstants.load()
    return constants.index_factor * (l10 - l90) + l90 - constants.index_offset


def representative_level(levels: Levels, constants: LeqConstants | None = None) -> tuple[float, float]:
    """The SAE level, an arithmetic mean of the samples near the highest, and their share of all (TRR 1033)."""
    samples = np.asarray(levels, dtype=float)
    near = samples[np.round(samples.max() - samples, 6) <= (constants or LeqConstants.load()).representative_within]
    return float(near.mean()), len(near) / len(samples)


def representative_excess(share: float, constants: LeqConstants | None = None) -> float:
    """About how far the SAE level lies above the Leq, when this share of the samples went into it (TRR 1033)."""
    steps = sorted((constants or LeqConstants.load()).representative_excess, reverse=True)
    return next((excess for over, excess in steps if share > over), steps[-1][1])


def samples_to_settle(running: Floats, within: float) -> int:
    """The count of samples from which the running Leq stays `within` dB of its last value."""
    astray = np.flatnonzero(np.abs(running - running[-1]) > within)
    return int(astray[-1]) + 2 if len(astray) else 1


def loudest_stretch(levels: Levels, length: int) -> tuple[int, float]:
    """Where the loudest run of `length` samples starts, and its Leq."""
    sums = np.concatenate(([0.0], np.cumsum(decibels.energy(levels))))
    stretches = sums[length:] - sums[:-length]
    start = int(np.argmax(stretches))
    return start, decibels.level(float(stretches[start]) / length)


def surrounding_median(levels: Floats, window: int) -> Floats:
    """The median of about `window` samples around each. A long window moves in strides, which keeps the time linear."""
    if len(levels) <= window:
        return np.full(len(levels), np.median(levels))
    stride = max(1, window // _WINDOW_STEPS)
    windows = np.lib.stride_tricks.sliding_window_view(levels, window)[::stride]
    at_once = max(1, _WINDOWS_AT_ONCE // stride)
    medians = [np.sort(windows[at : at + at_once])[:, window // 2] for at in range(0, len(windows), at_once)]
    nearest = np.clip((np.arange(len(levels)) - window // 2) // stride, 0, len(windows) - 1)
    result: Floats = np.concatenate(medians)[nearest]
    return result


def standing_out(excess: Floats, constants: LeqConstants) -> NDArray[np.bool_]:
    """Which samples are so far above their surroundings that they may not be traffic."""
    scatter = _SIGMAS_PER_MEDIAN_DEVIATION * float(np.median(np.abs(excess)))
    return np.round(excess, 6) >= max(constants.intrusion_above, constants.intrusion_deviations * scatter)
