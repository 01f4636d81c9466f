"""Supports: what stands under a built panel whose line runs along another barrier or a terrain line."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

import numpy as np

from china2.core.phrases import spans
from china2.core.types import Fields
from china2.study.model import Study
from china2.study.prices import panel_prices

SHARES = np.array([0.25, 0.5, 0.75])
"""The places along a panel at which to look under it."""


def unsupported(study: Study, key: Mapping[str, Any]) -> Iterator[Fields]:
    """By barrier, the built panels whose foot is more than `clear` above all that lies `within` reach of it in plan.

    A panel with no other line along the whole of it stands on its own line, which is taken to be ground.
    """
    lines = [(each.id, each.points, each.overall_heights) for each in study.cleared.barriers]
    lines += [(each.id, each.points, (0.0,) * (len(each.points) - 1)) for each in study.terrain]
    if len(lines) < 2:
        return
    owners = np.array([at for at, (_, _, heights) in enumerate(lines) for _ in heights])
    pieces = np.array([ends for _, points, _ in lines for ends in pairwise(points)], dtype=float)
    rises = np.array([height for _, _, heights in lines for height in heights])
    starts, ways = pieces[:, 0], pieces[:, 1] - pieces[:, 0]
    squares = np.maximum((ways[:, :2] ** 2).sum(axis=1), 1e-12)
    lows, highs = pieces[:, :, :2].min(axis=1), pieces[:, :, :2].max(axis=1)
    reach = 2 * key["within"]  # with room to spare, for boxes that only rule pieces out
    for at, barrier in enumerate(study.barriers):
        if barrier.existing or not any(barrier.heights or ()):
            continue
        gaps = {}
        for number, (piece, price) in enumerate(
            zip(np.flatnonzero(owners == at), panel_prices(study, barrier), strict=True), 1
        ):
            if not rises[piece] or price.on_structure:
                continue
            near = (lows <= highs[piece] + reach) & (highs >= lows[piece] - reach)
            if not (near[:, 0] & near[:, 1] & (owners != at)).any():
                continue
            feet = starts[piece] + SHARES[:, None] * ways[piece]
            along = ((feet[:, None, :2] - starts[:, :2]) * ways[:, :2]).sum(axis=2) / squares
            nearest = starts + np.clip(along, 0, 1)[:, :, None] * ways
            beside = (np.linalg.norm(nearest[:, :, :2] - feet[:, None, :2], axis=2) <= key["within"]) & (owners != at)
            under = np.where(beside, feet[:, None, 2] - nearest[:, :, 2] - rises, np.inf)
            if beside.any(axis=1).all() and (gap := float(under.min(axis=1).max())) > key["clear"]:
                gaps[number] = gap, int(under[under.min(axis=1).argmax()].argmin())
        if gaps:
            gap, below = max(gaps.values())
            over = int(owners[below])
            kind = "terrain" if over >= len(study.barriers) else "low" if rises[below] else "unbuilt"
            where = {"barrier": barrier.id, "panels": spans(list(gaps)), "count": len(gaps)}
            yield {**where, "gap": gap, "over": lines[over][0], "kind": kind}
