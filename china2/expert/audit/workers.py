"""Running a job for each study across the cores, with the answers in order."""

from __future__ import annotations

import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import TypeVar

from china2.expert.audit.batch import Unread, unread
from china2.expert.audit.sources import Source

Answer = TypeVar("Answer")


def cores() -> int:
    """The cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_order(job: Callable[[Source], Answer], sources: Sequence[Source], workers: int) -> Iterator[Answer | Unread]:
    """Each source's answer, as soon as those before it have theirs.

    When a worker dies, say for want of memory, the first study still waiting is tried alone to see if it was the cause.
    """
    if min(workers, len(sources)) <= 1:
        yield from map(job, sources)
        return
    done, alone = 0, False
    while done < len(sources):
        try:
            for answer in _pooled(job, sources[done : done + 1] if alone else sources[done:], workers):
                done += 1
                yield answer
            alone = False
        except BrokenProcessPool as error:
            if alone:
                yield unread(sources[done], error)
                done += 1
            alone = not alone


def _pooled(job: Callable[[Source], Answer], sources: Sequence[Source], workers: int) -> Iterator[Answer]:
    """Workers are spawned, because a fork would copy the solver's threads' locks without the threads."""
    workers, others = min(workers, len(sources)), set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _prepare, (max(1, cores() // workers),))
    try:
        for future in [pool.submit(job, source) for source in sources]:
            yield future.result()
    except BaseException:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _prepare(threads: int) -> None:
    """Each worker keeps to its share of the cores, and leaves Ctrl-C to the parent."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.environ.setdefault("NUMBA_NUM_THREADS", str(threads))
