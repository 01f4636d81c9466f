"""Rows: each table's records, with every attribute of the study's and the result's own values under its own name."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

from china2 import api
from china2.core.knowledge import Knowledge
from china2.core.units import Units
from china2.dialogue.questions.catalog import Row
from china2.dialogue.replies.parts import Part
from china2.dialogue.replies.result_diff import has_reductions
from china2.judging.results import counted, is_exempt
from china2.site.land_use import kinds_of_use
from china2.site.plan import setbacks
from china2.site.sight_lines import clearances
from china2.study.model import Study


def rows_of(table: str, parts: Sequence[Part], knowledge: Knowledge) -> list[Row]:
    if table == "scenarios":
        return [_alternative(list(own), knowledge) for _, own in groupby(parts, key=lambda each: each.scenario)]
    once = {part.scenario: part for part in parts}.values() if table == "roadways" else parts
    return [part.row | row for part in once for row in _SOURCES[table](part, knowledge)]


def _receptors(part: Part, knowledge: Knowledge) -> Iterator[Row]:
    result, study = part.result, part.result.study
    policy, stack = study.local_policy, study.units.length_from(knowledge.figures["STACK_FT"], Units.US)
    distances = setbacks(study, knowledge).tolist()
    seen = clearances(study, stack, range(len(study.receptors)), knowledge) if study.built and study.roadways else []
    gaps = {each.receptor: float(each.gap) for each in seen}
    close = {each.id for each in result.close_calls.receptors} if result.close_calls else None
    goals = {test.reduction for test in policy.design_goal}
    for given, judged, distance, floor in zip(
        study.receptors, result.receptors, distances, _floors(study, knowledge), strict=True
    ):
        uses = kinds_of_use(given.land_use, knowledge) if given.land_use else ()
        walls = policy.interior_reduction if given.interior_reduction is None else given.interior_reduction
        ballots = [each for each in study.ballots if each.receptor == given.id]
        yield {
            **dict(given),
            **vars(judged),
            "receptor": given.id,
            "area": part.area or given.area,
            "floor": floor,
            "floor_inferred": given.floor is None and floor != 1,
            "uses": tuple(uses or kinds_of_use(given.id, knowledge)),
            "exempt": is_exempt(judged),
            "heard": judged.build if judged.with_barrier is None else judged.with_barrier,
            "compared_reduction": None if judged.reduction is None else policy.rounded(judged.reduction),
            "compared_increase": None if judged.increase is None else policy.rounded(judged.increase),
            "interior_reduction": walls if judged.category == "D" else None,
            "facade": walls if judged.category == "D" else 0.0,
            "distance": distance if math.isfinite(distance) else None,
            "sight_gap": gaps.get(given.id),
            "close_call": None if close is None else given.id in close,
            "benefit": policy.benefit,
            "design_goal": min(goals) if len(goals) == 1 else None,
            "substantial_increase": policy.substantial_increase,
            "votes_for": sum(each.count for each in ballots if each.in_favour) if study.ballots else None,
            "votes_against": sum(each.count for each in ballots if not each.in_favour) if study.ballots else None,
        }


def _floors(study: Study, knowledge: Knowledge) -> list[int]:
    """Each receptor's floor: as given, or else from the height of its ear above the lowest ground at that spot."""
    defaults = knowledge.data("defaults.yaml")
    ear, story = (study.units.length_from(float(defaults[key]), Units.US) for key in ("ear_height", "floor_height"))
    ground = {(each.x, each.y): each.z for each in sorted(study.receptors, key=lambda it: -it.z) if each.placed}
    above = (each.height + each.z - ground.get((each.x, each.y), each.z) for each in study.receptors)
    return [
        each.floor or max(1, 1 + round((it - ear) / story)) for each, it in zip(study.receptors, above, strict=True)
    ]


def _panels(part: Part, knowledge: Knowledge) -> Iterator[Row]:
    study = part.result.study
    lines = {each.id: each for each in study.proposed}
    for each in api.panel_schedule(study):
        line = lines[each.barrier]
        heights = line.heights or ()
        following = heights[each.panel] if each.panel < len(heights) else 0
        yield vars(each) | {
            "number": each.panel,
            "face": each.area,
            "area": part.area or line.area,
            "from_last": line.panel_count - each.panel + 1,
            "step": abs(following - each.height) if following and each.height else 0.0,
        }


def _size(heights: Sequence[float], length: float, face: float) -> Row:
    built = [each for each in heights if each]
    sizes = {"tallest": max(built, default=None), "shortest": min(built, default=None), "panels": len(built)}
    return sizes | {"length": length, "face": face, "mean_height": face / length if length else None}


def _walls(part: Part, knowledge: Knowledge) -> Iterator[Row]:
    study, panels = part.result.study, [each for each in api.panel_schedule(part.result.study) if each.height]
    for given, judged in zip(study.proposed, part.result.barriers, strict=True):
        own = [each for each in panels if each.barrier == given.id]
        yield {
            **dict(given),
            **_size(judged.heights, judged.length, judged.area),
            "area": part.area or given.area,
            "barrier": given.id,
            "cost": judged.cost,
            "unit_cost": study.unit_cost(given),
            "start_station": own[0].start_station if own else None,
            "end_station": own[-1].end_station if own else None,
        }


def _areas(part: Part, knowledge: Knowledge) -> Iterator[Row]:
    result = part.result
    heights = [height for each in result.barriers for height in each.heights]
    homes, benefited = counted(result.receptors), result.counts.benefited
    unmeasured = has_reductions(result) and not result.area
    size = _size(heights, sum(each.length for each in result.barriers), result.area)
    claims = result.study.claims
    face, cost = (claims and claims.area, claims and claims.cost) if unmeasured else (result.area, result.cost)
    limits = [each.limit for each in result.tests if each.name == "cost" and each.unit == "$"]
    by_dwelling = len(limits) == 1 and not result.study.policy.cost.max_cost_per_db_per_benefited
    by_dwelling = by_dwelling and not (result.study.policy.cost.max_cost_per_length or result.study.policy.cost.floors)
    yield {
        **vars(result.counts),
        **(dict.fromkeys(size) if unmeasured else size),
        "face": face,
        "cost": cost,
        "per_benefited": benefited or None,
        "cost_limit": limits[0] if by_dwelling else None,
        "dwellings": sum(each.dwellings for each in homes),
        "loudest": max((each.build for each in homes if each.build is not None), default=None),
        "proof": result.proof.status,
    }


def _alternative(parts: Sequence[Part], knowledge: Knowledge) -> Row:
    """Impacts in every area, and the benefits and size of the walls that are recommended."""
    areas = rows_of("areas", parts, knowledge)
    built = [each for each in areas if each["verdict"] == "recommended"]
    row: Row = {"scenario": parts[0].scenario, "walled": any(each["walled"] for each in areas)}
    sums = {"impacted": areas, "dwellings": areas}
    sums |= dict.fromkeys(("benefited", "impacted_benefited", "cost", "length", "face"), built)
    undecided = any(each["verdict"] == "undecided" for each in areas)
    row["walls"] = None if undecided else len(built)
    for key, rows in sums.items():
        unknown = (undecided and rows is built) or any(each[key] is None for each in rows)
        row[key] = None if unknown else math.fsum(each[key] for each in rows)
    loudest = max((each["loudest"] for each in areas if each["loudest"]), default=None)
    return row | {"per_benefited": row["benefited"] or None, "loudest": loudest, "policy": areas[0]["policy"]}


def _roadways(part: Part, knowledge: Knowledge) -> Iterator[Row]:
    for road in part.result.study.roadways:
        volumes = {str(kind): flow.volume for kind, flow in road.flows.items()}
        yield {
            **dict(road),
            **dict.fromkeys(("auto", "medium_truck", "heavy_truck", "bus", "motorcycle"), 0.0),
            **volumes,
            "roadway": road.id,
            "volume": sum(volumes.values()) or None,
            "trucks": sum(volume for kind, volume in volumes.items() if kind.endswith("truck")),
            "speed": max((each.speed for each in road.flows.values()), default=None),
        }


_SOURCES: dict[str, Callable[[Part, Knowledge], Iterator[Row]]] = {
    "receptors": _receptors,
    "panels": _panels,
    "walls": _walls,
    "areas": _areas,
    "roadways": _roadways,
}
