"""What the advice asks about the homes: who looks over the wall, what lies near them, and what changes for them."""

from __future__ import annotations

from collections.abc import Iterator
from statistics import fmean

import numpy as np

from china2.acoustics.geometry import clusters, crossings, length, nearest, within
from china2.advice.site import AdviceSite
from china2.core.phrases import some_names
from china2.core.types import Fields


def overlooking(site: AdviceSite, source_height: float) -> Iterator[Fields]:
    """The homes with no benefit whose ears are above the wall's top, and see a source this high on the road over it."""
    rows = site.placed([row for row in site.homes if site.result.receptors[row].benefited is False])
    runs = [run for run in site.runs if not run.barrier.existing]
    if not (rows and runs and len(site.main_road)):
        return
    ears, bases = site.ears(rows), np.concatenate([run.panels[0] for run in runs])
    tops = bases.copy()
    tops[:, :, 2] += np.concatenate([run.panels[1] for run in runs])[:, None]
    feet, above, short = nearest(ears, site.main_road)[0], np.zeros(len(rows)), np.zeros(len(rows))
    for group in clusters(ears):
        ends = np.vstack([ears[group, :2], feet[group, :2]])
        out, top = crossings(ears[group], feet[group], within(ends.min(axis=0), ends.max(axis=0), tops))
        ear, source = ears[group, 2:], feet[group, 2:] + source_height
        above[group] = np.where(out < 1, ear - top, np.inf).min(axis=1, initial=np.inf)
        short[group] = np.where(out < 1, ear + out * (source - ear) - top, np.inf).min(axis=1, initial=np.inf)
    over = np.flatnonzero(np.isfinite(above) & (above > 0) & (short > 0))
    if len(over):
        worst, found = over[short[over].argmax()], sorted(rows[index] for index in over)
        yield {
            "who": some_names([site.name(row) for row in found]),
            "impacted": any(site.result.receptors[row].impacted for row in found),
            "most": max(site.result.receptors[row].reduction or 0.0 for row in found),
            "receptor": site.name(rows[worst]),
            "above": float(above[worst]),
            "short": float(short[worst]),
        }


def neighbours(site: AdviceSite, kind: str, reach: float) -> Iterator[Fields]:
    """The study's features of a kind, with the nearest home to each and those within `reach` of it."""
    rows = site.placed(site.homes)
    for feature in (each for each in site.study.features if each.kind == kind):
        fields: Fields = {"name": feature.id}
        if rows and feature.x is not None and feature.y is not None:
            away = length(site.ears(rows)[:, :2] - (feature.x, feature.y))
            near = sorted(row for row, distance in zip(rows, away, strict=True) if distance <= reach)
            fields |= {"nearest": site.name(rows[int(away.argmin())]), "distance": float(away.min())}
            fields["who"] = some_names([site.name(row) for row in near])
        yield fields


def wall_gain(site: AdviceSite) -> Iterator[Fields]:
    """The mean reduction over the benefited dwellings, and the greatest."""
    benefited = [each for row in site.homes if (each := site.result.receptors[row]).benefited]
    if benefited:
        reductions = [each.reduction or 0.0 for each in benefited]
        mean = fmean(reductions, [each.dwellings for each in benefited])
        yield {"mean": mean, "most": max(reductions), "receptor": benefited[int(np.argmax(reductions))].id}


def project_rise(site: AdviceSite) -> Iterator[Fields]:
    """The home where the project raises the level most, without a wall."""
    if risen := [each for row in site.homes if (each := site.result.receptors[row]).increase is not None]:
        worst = max(risen, key=lambda each: each.increase or 0.0)
        yield {"receptor": worst.id, "increase": worst.increase}


MEASURES = (overlooking, neighbours, wall_gain, project_rise)
