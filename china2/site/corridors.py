"""Corridors: the traffic that runs side by side, so that a highway counts the same however it is split into lanes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from china2.acoustics.geometry import crossings, directions, length, pieces_of
from china2.core.types import Floats
from china2.study.model import Roadway

_SECTIONS = np.array([0.11, 0.31, 0.51, 0.71, 0.91])
"""Where sections are cut, as shares of a roadway's length. They miss the round shares at which others are joined."""
_DECIMALS = 4


def strengths_abreast(
    roadways: Sequence[Roadway], strengths: Floats, reaches: Sequence[float], least_cosine: float
) -> Floats:
    """[reach, roadway]: the summed strength of the roadways that run beside each within a reach, itself included.

    It is the median over a few cross sections, so a ramp is not credited with the highway that it joins, and
    roadways that follow one another are not added together.
    """
    own = [pieces_of([roadway.points]) for roadway in roadways]
    pieces, owners = np.concatenate(own), np.repeat(np.arange(len(own)), list(map(len, own)))
    headings = directions((pieces[:, 1] - pieces[:, 0])[:, :2])
    lows, highs, widest = pieces[..., :2].min(axis=1), pieces[..., :2].max(axis=1), max(reaches) + 1
    sums = np.zeros((len(reaches), len(own), len(_SECTIONS)))
    for index, line in enumerate(own):
        places, along = _along(line)
        near = np.flatnonzero(((highs >= places.min(axis=0) - widest) & (lows <= places.max(axis=0) + widest)).all(1))
        across = along[:, ::-1] * (-1, 1)
        starts = places - widest * across
        aside = np.abs(crossings(starts, starts + across, pieces[near])[0] - widest).round(_DECIMALS)
        aside[np.abs(along @ headings[near].T) < least_cosine] = np.nan
        for row, reach in enumerate(reaches):
            sums[row, index] = [strengths[np.unique(owners[near][met])].sum() for met in aside <= reach]
    medians: Floats = np.median(sums, axis=2)
    return medians


def _along(pieces: Floats) -> tuple[Floats, Floats]:
    """[section, xy] twice: where each section cuts a line, and the line's heading there."""
    steps = (pieces[:, 1] - pieces[:, 0])[:, :2]
    ends = np.cumsum(length(steps))
    which = np.searchsorted(ends, _SECTIONS * ends[-1])
    headings = directions(steps[which])
    return pieces[which, 1, :2] - headings * (ends[which] - _SECTIONS * ends[-1])[:, None], headings
