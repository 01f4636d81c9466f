"""Several designs that share one time limit."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

from china2.expert.design_result import Design
from china2.optimiser.clock import Clock

Job = Callable[[float, bool], Design]
"""Designs within some seconds; and, if the flag is set, roughly."""


def take_turns(
    jobs: Sequence[Job], clock: Clock, matters: Callable[[Design, Sequence[Design]], bool] = lambda *_: True
) -> list[Design]:
    """Each job roughly, and then in the time left each unfinished one that `matters` beside the others.

    So the last fraction of a percent of one proof cannot starve another. Ctrl-C leaves out the jobs not yet begun.
    """
    designs: list[Design] = []
    for job in jobs:
        designs.append(job(clock.left / (len(jobs) - len(designs)), True))
        if designs[-1].interrupted:
            return designs
    again = [place for place, design in enumerate(designs) if design.unfinished and matters(design, designs)]
    for done, place in enumerate(again):
        if not clock.left:
            break
        first, second = designs[place], jobs[place](clock.left / (len(again) - done), False)
        designs[place] = min(second, first, key=_doubt).stopped(second.interrupted)
        if second.interrupted:
            break
    return designs


def _doubt(design: Design) -> tuple[bool, bool, float]:
    return design.unfinished, design.verdict == "undecided", math.inf if design.proof.gap is None else design.proof.gap
