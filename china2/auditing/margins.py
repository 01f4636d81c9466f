"""How near each receptor is to a threshold, and whether a small shift of all of them changes the verdict."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from itertools import compress, product
from typing import Any, get_args

from china2.auditing.cost_averaging import Average, still_carried
from china2.core.knowledge import Knowledge
from china2.core.types import Fields
from china2.judging.dwelling_counts import counted
from china2.judging.findings import some_names
from china2.judging.results import Result
from china2.judging.sensitivity import Shifted, Shifts, impact_margin
from china2.judging.verdict import own_wall_rules
from china2.judging.wall_cost import WallCost
from china2.study.policy import NOISE_DIGITS

MOST_CLOSE_CALLS = 2_000


def close_calls(result: Result, knowledge: Knowledge, key: Mapping[str, Any]) -> list[Fields]:
    """The receptors within the margin of an impact or a benefit. A user's rules have thresholds of their own."""
    if own_wall_rules(knowledge):
        return []
    policy, calls = result.study.policy, []
    benefit = policy.least_reaching(policy.benefit)
    for home in counted(result.receptors):
        past_benefit = None if home.reduction is None else round(home.reduction - benefit, NOISE_DIGITS)
        for of, gap in (("impact", impact_margin(home, policy)), ("benefit", past_benefit)):
            if gap is not None and -key["margin"] <= gap < key["margin"]:
                calls.append({"receptor": home.id, "of": of, "gap": gap})
    return calls[:MOST_CLOSE_CALLS]


def verdict_flips(
    result: Result, outlay: WallCost, average: Average | None, knowledge: Knowledge, key: Mapping[str, Any]
) -> list[Fields]:
    """The shifts by the margin that change the verdict. An average that carries the wall is worked out again."""
    if own_wall_rules(knowledge):
        return []
    shifts, flips = Shifts(result, outlay, knowledge), list[Fields]()
    for of, (way, shift) in product(get_args(Shifted), (("lower", -key["margin"]), ("higher", key["margin"]))):
        if names := [home.id for home in compress(shifts.homes, shifts.crossing(of, shift))]:
            judged = shifts.judged(of, shift)
            moved = replace(result, verdict=judged.verdict, tests=judged.tests)
            if judged.verdict != result.verdict and not (average and still_carried(moved, outlay, average, knowledge)):
                flips.append({"of": of, "way": way, "to": judged.verdict.replace("_", " "), "names": some_names(names)})
    return flips
