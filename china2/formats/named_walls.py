"""Named walls in a table of panels, matched to the groups of a receptor table, where no plan ties them together."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Literal

from china2.core.knowledge import Knowledge
from china2.formats.area_reader import with_members
from china2.study.model import Area, Study, StudyClaims
from china2.study.project import area_ids


def with_named_walls(study: Study, walls: Mapping[str, Mapping[str, float]], knowledge: Knowledge) -> Study:
    """The study with an area for each wall, which holds the groups that it serves.

    A group is a wall's if it has that name, or if it is benefited and shares more words with it than with any other.
    If that leaves one wall with no group, it gets the benefited groups that are left.
    """
    groups = area_ids(study)
    if len(walls) < 2 or len(groups) < 2 or study.proposed:
        return study
    common, least = set(knowledge.data("language/descriptions.yaml")["words_of_any_wall"]), study.policy.benefit

    def words(name: str) -> set[str]:
        return set(re.findall(r"[^\W\d_]+|\d+", name.casefold())) - common

    benefited = {
        it.area for it in study.receptors if it.build and it.with_barrier and it.build - it.with_barrier >= least
    }
    owners = {group: group for group in groups if group in walls}
    for group in (each for each in groups if each in benefited and each not in owners):
        shared = sorted(((len(words(group) & words(wall)), wall) for wall in walls), reverse=True)
        if shared[0][0] > shared[1][0]:
            owners[group] = shared[0][1]
    left = [wall for wall in walls if wall not in owners.values()]
    guessed = {group: left[0] for group in groups if group in benefited and group not in owners and len(left) == 1}
    areas = []
    for wall, claims in walls.items():
        own = tuple(group for group, owner in (owners | guessed).items() if owner == wall and group != wall)
        how: Literal["name", "elimination"] | None = (
            "elimination" if wall in guessed.values() else "name" if own else None
        )
        areas.append(Area(id=wall, includes=own, claims=StudyClaims.model_validate(claims), matched_by=how))
    said = [f"{area.id} is taken to serve {' and '.join(area.includes)}." for area in areas if area.includes]
    return with_members(study.replace(areas=(*study.areas, *areas), notes=(*study.notes, *said)))
