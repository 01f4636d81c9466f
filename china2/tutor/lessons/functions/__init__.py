"""Every function that a lesson file may call. docs/tutor.md describes them."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from china2.tutor.lessons.functions import lists, sites, sound, verdicts

FUNCTIONS: dict[str, Callable[..., Any]] = {
    function.__name__: function
    for function in (
        *(lists.between, lists.several, lists.one_of, lists.shuffled, lists.by_units, lists.item, lists.plus),
        *(lists.numbered, lists.total, lists.ranked, lists.those),
        *(sound.add, sound.average, sound.distance_drop, sound.traffic_level, sound.over_wall, sound.wall_loss),
        *(sound.take_away, sound.road_alone, sound.measured_loss),
        *(sites.street, sites.listen, sites.best_wall),
        *(verdicts.classify, verdicts.judge, verdicts.policy_terms, verdicts.review),
    )
}
