"""Joints: the posts at which two proposed barriers meet end to end, and the chains of barriers that they make."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import combinations, product
from typing import NamedTuple

from china2.study.model import Barrier

DOUBLING_BACK = math.cos(math.radians(20))
"""Two ends that leave a post in directions this alike lie side by side, and do not continue each other."""


class Link(NamedTuple):
    """A barrier's place in a chain: its index, and whether the chain runs through it from its last point."""

    barrier: int
    backward: bool


def chains_of(barriers: Sequence[Barrier], within: float) -> tuple[tuple[Link, ...], ...]:
    """Every barrier, once, in chains in which each meets the next. Ends meet if they are `within` this in plan.

    Where three ends meet, the straightest pair is joined. A ring is left open at its sharpest corner.
    """
    meetings = []
    for one, other in combinations(range(len(barriers)), 2):
        for own, theirs in product((False, True), repeat=2):
            (here, out), (there, onward) = _end(barriers[one], own), _end(barriers[other], theirs)
            alike = math.cos(out - onward)
            if math.dist(here, there) <= within and alike < DOUBLING_BACK:
                meetings.append((round(alike, 9), (one, own), (other, theirs)))
    chains = [[Link(index, False)] for index in range(len(barriers))]
    for _, tail, head in sorted(meetings):
        before, after = _ending_at(chains, *tail), _ending_at(chains, *head)
        if before is not None and after is not None and before is not after:
            before += _reversed(after)
            chains.remove(after)
    return tuple(map(tuple, chains))


def _end(barrier: Barrier, last: bool) -> tuple[tuple[float, float], float]:
    """An end's place, and the direction in which its panel leaves it."""
    (x, y, _), (next_x, next_y, _) = barrier.points[:-3:-1] if last else barrier.points[:2]
    return (x, y), math.atan2(next_y - y, next_x - x)


def _ending_at(chains: list[list[Link]], barrier: int, last: bool) -> list[Link] | None:
    """The chain that has this end of a barrier free, turned in place so that it finishes there."""
    for chain in chains:
        if chain[-1] != Link(barrier, not last) and chain[0] == Link(barrier, last):
            chain[:] = _reversed(chain)
        if chain[-1] == Link(barrier, not last):
            return chain
    return None


def _reversed(chain: list[Link]) -> list[Link]:
    return [Link(link.barrier, not link.backward) for link in reversed(chain)]
