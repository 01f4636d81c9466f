"""Several designs that share one time limit."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

from china2.judging.design_results import Design
from china2.optimiser.deadline import Deadline

Job = Callable[[float, bool], Design]
"""A function that designs within a time limit, roughly if the flag is set."""


def take_turns(
    jobs: Sequence[Job], clock: Deadline, matters: Callable[[Design, Sequence[Design]], bool] = lambda *_: True
) -> list[Design]:
    """Each job roughly, and then in the time left each unfinished one that `matters` beside the others.

    So the last fraction of a percent of one proof cannot starve another. Ctrl-C leaves out the jobs not yet begun.
    """
    designs: list[Design] = []

    def run(job: Job, waiting: int, rough: bool) -> Design:
        if any(design.interrupted for design in designs):
            raise KeyboardInterrupt
        return job(clock.left / waiting, rough)

    try:
        for done, job in enumerate(jobs):
            designs.append(run(job, len(jobs) - done, rough=True))
        again = [place for place, design in enumerate(designs) if design.unfinished and matters(design, designs)]
        for done, place in enumerate(again):
            if clock.left:
                second = run(jobs[place], len(again) - done, rough=False)
                designs[place] = min(second, designs[place], key=_doubt).stopped(second.interrupted)
    except KeyboardInterrupt:
        if not designs:
            raise
        designs[-1] = designs[-1].stopped(True)
    return designs


def _doubt(design: Design) -> tuple[bool, bool, float]:
    return design.unfinished, design.verdict == "undecided", math.inf if design.proof.gap is None else design.proof.gap
