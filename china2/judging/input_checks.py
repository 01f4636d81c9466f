"""Measurements of a study's typed figures, and of what its files left in doubt. None needs coordinates."""

from __future__ import annotations

import re
from collections.abc import Iterator

from china2.site.plan import SitePlan
from china2_engine import Fact


def file_warnings(plan: SitePlan) -> Iterator[Fact]:
    """Each of the study's warnings, with what it makes doubtful."""
    for text in plan.study.warnings:
        known = plan.knowledge.data("file_warnings.yaml")
        kind = next((it for it in known["kinds"] if any(words in text for words in it["says"])), known["otherwise"])
        yield Fact("file_warning", text=text, subject=kind["subject"], doubt=kind["doubt"])


def vehicle_mixes(plan: SitePlan) -> Iterator[Fact]:
    """Each roadway's hourly volumes."""
    for roadway in plan.traveled:
        volumes = {str(vehicle): flow.volume for vehicle, flow in roadway.flows.items()}
        classes = {name: volumes.get(name, 0.0) for name in ("auto", "medium_truck", "heavy_truck")}
        yield Fact("vehicle_mix", roadway=roadway.id, total=sum(volumes.values()), **classes)


def most_dwellings(plan: SitePlan) -> Iterator[Fact]:
    """The counted receptor that stands for the most dwellings."""
    homes = (each for each in plan.study.receptors if each.id in plan.homes)
    if largest := max(homes, key=lambda each: each.dwellings or 0, default=None):
        yield Fact("most_dwellings", receptor=largest.id, dwellings=largest.dwellings)


def indoor_levels(plan: SitePlan) -> Iterator[Fact]:
    """The given levels from which the policy's reduction by a building may be taken, with their receptors' words."""
    for each in plan.study.receptors:
        indoors = each.category == "D" or (each.category is None and each.land_use)
        if indoors and each.build is not None and each.interior_reduction is None and each.id in plan.homes:
            words = tuple(re.findall("[a-z]+", f"{each.id} {each.land_use or ''}".lower()))
            yield Fact("indoor_level", receptor=each.id, level=each.build, words=words)


MEASURES = (file_warnings, vehicle_mixes, most_dwellings, indoor_levels)
