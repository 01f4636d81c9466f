"""Every wall that a study's limits allow, straight from the manual's words. It shares no code with the package.

It reads only the plain fields of a study in feet.
"""

import itertools
import math
from typing import NamedTuple

CLOSE = 1e-6
STACK = 11.5


class Piece(NamedTuple):
    """One panel: its two posts, its length and the limits that cover it."""

    start: tuple
    end: tuple
    length: float
    limits: list

    @property
    def ground(self):
        return (self.start[2] + self.end[2]) / 2

    @property
    def opening(self):
        return any(limit.height == 0 or limit.max_height == 0 for limit in self.limits)


def pieces(barrier):
    found, station = [], barrier.start_station
    for number, (start, end) in enumerate(itertools.pairwise(barrier.points), 1):
        length = math.hypot(end[0] - start[0], end[1] - start[1])
        middle, station = station + length / 2, station + length
        own = [
            limit
            for limit in barrier.limits
            if (min(limit.stations) < middle < max(limit.stations) if limit.stations else number in limit.panels)
        ]
        found.append(Piece(start, end, length, own))
    return found


def heights_for(barrier, piece, cap, least):
    built = [height for height in barrier.options if height]
    if barrier.top == "stepped":
        even = (round(top - piece.ground - barrier.berm, 9) for top in range(-100, 200, 2))
        built = [height for height in even if min(built) - CLOSE <= height <= max(built) + CLOSE]
    offered = {*built, *(limit.height for limit in piece.limits if limit.height)}
    offered |= {0} if 0 in barrier.options or piece.opening else set()
    for height in sorted(offered):
        kept = [height <= cap + CLOSE, height == 0 or height >= least - CLOSE]
        kept += [abs(height - it.height) < CLOSE for it in piece.limits if it.height is not None]
        kept += [height <= it.max_height + CLOSE for it in piece.limits if it.max_height is not None]
        kept += [height >= it.min_height - CLOSE for it in piece.limits if it.min_height is not None]
        if all(kept):
            yield height


def shapes(barrier, cap=math.inf, least=0):
    """Every row of heights for one barrier that keeps its limits, apart from its ends and its joints."""
    own = pieces(barrier)
    lifts = [piece.ground * (barrier.top == "stepped") for piece in own]
    for heights in itertools.product(*(list(heights_for(barrier, piece, cap, least)) for piece in own)):
        tops = [round(height + lift, 6) if height else None for height, lift in zip(heights, lifts, strict=True)]
        if any(
            None not in pair and abs(pair[0] - pair[1]) > barrier.max_step + CLOSE for pair in itertools.pairwise(tops)
        ):
            continue
        standing = [height > 0 for height, piece in zip(heights, own, strict=True) if not piece.opening]
        if not barrier.gaps and sum(built for built, _ in itertools.groupby(standing)) > 1:
            continue
        stretches = itertools.groupby(zip(tops, own, strict=True), key=lambda pair: pair[0])
        lengths = [sum(piece.length for _, piece in stretch) for top, stretch in stretches if top is not None]
        if min(lengths, default=math.inf) >= (barrier.min_run or 0) - CLOSE:
            yield heights


def joins_and_ends_are_kept(barriers, rows):
    """Works from the posts alone: two panels are neighbors if they share one, whichever barriers they are on."""
    panels = [
        (barrier, piece, height)
        for barrier, row in zip(barriers, rows, strict=True)
        for piece, height in zip(pieces(barrier), row, strict=True)
    ]

    def across(panel, post):
        """The panel that goes on from a post along x, and not one that lies back along this one."""

        def side(piece):
            return piece.start[0] + piece.end[0] > 2 * post[0]

        sharing = (it for it in panels if post[:2] in (it[1].start[:2], it[1].end[:2]))
        own = (it for it in sharing if side(it[1]) != side(panel[1]))
        return next((it for it in own if it[0] is panel[0] or (is_end(it, post) and is_end(panel, post))), None)

    def is_end(panel, post):
        return post[:2] in (panel[0].points[0][:2], panel[0].points[-1][:2])

    def top(panel, post):
        barrier, piece, height = panel
        foot = piece.start if piece.start[:2] == post[:2] else piece.end
        return (piece.ground if barrier.top == "stepped" else foot[2]) + barrier.berm + height

    for panel in (each for each in panels if each[2]):
        barrier, piece, height = panel
        for post in (piece.start, piece.end):
            other = across(panel, post)
            at_joint = other and other[2] and other[0] is not barrier
            if at_joint and abs(top(panel, post) - top(other, post)) > min(barrier.max_step, other[0].max_step) + CLOSE:
                return False
            while other and other[1].opening:
                post = other[1].end if other[1].start[:2] == post[:2] else other[1].start
                other = across(other, post)
            if not (other and other[2]) and barrier.end_height is not None and height > barrier.end_height + CLOSE:
                return False
    return True


def every_wall(study, max_height=None):
    cap = min(limit for limit in (study.policy.max_height, max_height, math.inf) if limit is not None)
    barriers = [barrier for barrier in study.barriers if not barrier.existing]
    alone = len(barriers) == 1 and barriers[0].end_height is None
    for rows in itertools.product(*(list(shapes(each, cap, study.policy.min_height or 0)) for each in barriers)):
        if alone or joins_and_ends_are_kept(barriers, rows):
            yield {barrier.id: row for barrier, row in zip(barriers, rows, strict=True)}


def sees_a_stack(study, receptor, heights):
    """Whether `line_of_sight` is broken at a receptor, on a site whose roads and barriers all run along x."""
    road_y, road_z = min((road.points[0][1:] for road in study.roadways), key=lambda at: abs(at[0] - receptor.y))
    ear, covered, hidden = receptor.z + receptor.height, False, False
    for barrier in study.barriers:
        for piece, height in zip(pieces(barrier), heights[barrier.id], strict=True):
            along = (receptor.x - piece.start[0]) / (piece.end[0] - piece.start[0])
            if 0 <= along <= 1 and not piece.opening:
                line = ear + (road_z + STACK - ear) * (receptor.y - piece.start[1]) / (receptor.y - road_y)
                foot = (
                    piece.ground
                    if barrier.top == "stepped"
                    else piece.start[2] + along * (piece.end[2] - piece.start[2])
                )
                covered |= barrier.line_of_sight
                hidden |= foot + (height and height + barrier.berm) >= line - CLOSE
    return covered and not hidden
