"""Measurements of whether a study's coordinate system and policy are in the study's own units."""

from __future__ import annotations

from collections.abc import Iterator
from operator import attrgetter

import numpy as np

from china2.core.errors import InputError
from china2.site.plan import SitePlan
from china2_engine import Fact

POLICY_MEASURES = {
    "max_height": "length",
    "min_height": "length",
    "cost.max_area_per_benefited": "area",
    "cost.unit_cost": "unit cost",
    "cost.berm_unit_cost": "unit cost",
    "cost.structure_unit_cost": "unit cost",
}


def map_units(plan: SitePlan) -> Iterator[Fact]:
    """A coordinate system in another unit than the study's, and which of the two puts the site on that map.

    An import converts x and y and keeps the system's name, so the difference alone is no mistake.
    """
    study = plan.study
    if study.crs is None or not plan.receptors:
        return
    from china2.formats.crs import unit_evidence  # deferred: it loads pyproj

    x, y = np.median(plan.ears[:, :2], axis=0).tolist()
    try:
        evidence = unit_evidence(study.crs, study.units, x, y)
    except InputError:  # An unknown system, or no gis extra: the job that needs the map says so.
        return
    if evidence is not None:
        stated = not study.irregularities.units_unstated
        yield plan.fact("map_units", crs=study.crs[:40], stated=stated, **evidence)


def policy_units(plan: SitePlan) -> Iterator[Fact]:
    """Each length, area and unit cost of a policy whose units are not the study's."""
    study, policy = plan.study, plan.study.policy
    for key, measure in POLICY_MEASURES.items() if policy.units is not study.units else ():
        if (value := attrgetter(key)(policy)) is not None:
            read_as, other = (
                {"length": units.length, "area": units.area, "unit cost": f"$/{units.area}"}[measure]
                for units in (policy.units, study.units)
            )
            bare = key in study.irregularities.bare_policy_figures
            yield Fact("policy_figure", key=key, value=value, read_as=read_as, other=other, bare=bare)
