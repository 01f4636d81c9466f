"""Worker processes: jobs in parallel, with their answers in order."""

from __future__ import annotations

import os
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path
from typing import TypeVar

from china2.core.gc_pause import ease_collector

Task = TypeVar("Task")
Answer = TypeVar("Answer")


def in_order(
    job: Callable[[Task], Answer],
    tasks: Sequence[Task],
    workers: int | None,
    lost: Callable[[Task, BaseException], Answer],
) -> Iterator[Answer]:
    """Each task's answer, in order, as soon as it is ready. `workers` defaults to one per core.

    When a worker dies, as from lack of memory, the first task still waiting is tried alone to see if it was the cause.
    If it was, `lost` gives its answer.
    """
    if workers == 1 or len(tasks) <= 1:
        yield from map(job, tasks)
        return
    import joblib  # Slow to load, and a single task does without it.

    workers, done, alone = min(workers or joblib.cpu_count(), len(tasks)), 0, False
    if workers == 1:
        yield from map(job, tasks)
        return
    while done < len(tasks):
        pool = joblib.Parallel(workers, return_as="generator", batch_size=1, initializer=_enter, initargs=(Path.cwd(),))
        try:
            for answer in pool(map(joblib.delayed(job), tasks[done : done + 1 if alone else None])):
                done += 1
                yield answer
            alone = False
        except BrokenProcessPool as error:
            if alone:
                yield lost(tasks[done], error)
                done += 1
            alone = not alone


def _enter(folder: Path) -> None:
    """Start a worker. It leaves Ctrl-C to the parent, and is reused only by jobs run from the same folder."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.chdir(folder)
    ease_collector()
