"""Running the kernel: compiled once and cached, and shared out among threads a few ears at a time.

The threads are Python's own, started for each call, around a kernel that lets go of the interpreter's lock. Unlike
numba's thread pools, that is safe to call from several threads and after a fork.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import Any

import numba
import numpy as np
from numba.core import event
from numba.core.compiler_lock import global_compiler_lock

from china2.acoustics import kernel, scene
from china2.acoustics.contributions import Floats
from china2.acoustics.decibels import energy
from china2.acoustics.scene import Scene, Sums

Progress = Callable[[str], None]

_CHUNK_WORK = 2_000_000
"""About how many edge losses one chunk may cost: a few hundredths of a second, so that Ctrl-C is heard."""
_loaded: list[Callable[..., None]] = []


def sums(
    site: Scene,
    heights: Floats,
    *,
    by_panel: bool = True,
    by_roadway: bool = True,
    panels_only: bool = False,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Sums:
    """The model's sums for heights[panel, slot], ascending, in metres.

    A split that is not wanted has one column. `panels_only` leaves out the remainder, which no height can change.
    """
    ears, (panels, slots) = len(site.ears), heights.shape
    shape = (ears, panels if by_panel else 1, slots)
    roadways = site.roadway_count if by_roadway else 1
    out = kernel.Out(np.zeros(shape), np.zeros(shape), np.zeros(ears), np.zeros((ears, roadways)))
    heights, law = np.array(heights, dtype=np.float64, order="C"), _law(site)

    def arguments(part: slice) -> tuple[Any, ...]:
        inputs = (site.ears[part], site.segments, site.source_heights, site.strengths, site.edges, heights)
        return (*inputs, _work(len(site.edges)), kernel.Out(*(array[part] for array in out)), law, panels_only)

    run = _load(arguments(slice(0)), progress)
    cost = len(site.source_heights) * (len(site.segments) + site.roadway_count * len(site.edges) * slots) + 1
    _in_chunks(lambda part: run(*arguments(part)), ears, cost, threads or numba.config.NUMBA_NUM_THREADS, progress)
    floor = None
    if out.slack.any():
        floor = np.maximum(np.subtract(out.energy, out.slack, out=out.slack), 0, out=out.slack)
    return Sums(out.energy, floor, out.remainder, out.by_roadway)


def _in_chunks(run: Callable[[slice], None], ears: int, cost: int, threads: int, progress: Progress | None) -> None:
    if threads * ears * cost < _CHUNK_WORK // 10:
        run(slice(ears))
        return
    size = max(1, min(_CHUNK_WORK // cost, math.ceil(ears / threads)))
    parts = [slice(first, min(first + size, ears)) for first in range(0, ears, size)]
    pool = ThreadPoolExecutor(threads)
    try:
        for part, _ in zip(parts, pool.map(run, parts), strict=True):
            if progress:
                progress(f"Computing levels: {part.stop:,} of {ears:,} receptors")
    finally:
        pool.shutdown(cancel_futures=True)


class _Announcer(event.Listener):  # type: ignore[misc,unused-ignore]
    """Says that a compilation has begun. Loading from the cache raises no such event."""

    def __init__(self, progress: Progress | None):
        self._progress = progress

    def on_start(self, _: object) -> None:
        progress, self._progress = self._progress, None
        if progress:
            progress("Compiling the acoustic model, which only a first run needs")

    def on_end(self, _: object) -> None:
        """The next message of progress says as much."""


def _load(example: tuple[Any, ...], progress: Progress | None) -> Callable[..., None]:
    with global_compiler_lock:
        if not _loaded:
            with event.install_listener("numba:compile", _Announcer(progress)):
                _loaded.append(_compile(tuple(map(numba.typeof, example))))
    return _loaded[0]


def _compile(signature: tuple[Any, ...]) -> Any:
    """Numba caches beside the package, or else in the user's cache folder. With no usable cache, time is lost."""
    with suppress(Exception):
        return numba.njit([signature], cache=True, nogil=True, **kernel.OPTIONS)(kernel.add_energies)
    return numba.njit([signature], nogil=True, **kernel.OPTIONS)(kernel.add_energies)


def _work(edges: int) -> kernel.Work:
    """Room for the worst case: every edge filling half the view, and on a structure that cuts its shadow in four."""
    return kernel.Work(
        views=np.empty(edges, kernel.VIEW),
        sector_starts=np.empty(kernel.SECTORS + 1, np.int64),
        filed=np.empty(edges * (kernel.SECTORS // 2 + 2), np.int32),
        in_plan=np.empty(edges + 1, kernel.SHADOW),
        shadows=np.empty(4 * edges + 1, kernel.SHADOW),
        active=np.empty(4 * edges, kernel.SHADOW),
    )


def _law(site: Scene) -> kernel.Law:
    sources, edges, rows = site.constants.sources, site.constants.edges, site.constants.building_rows
    return kernel.Law(
        reference=sources.reference_distance,
        nearest=sources.nearest_distance,
        alpha=getattr(site.constants.ground.alpha, site.ground),
        phase_per_metre=2 * math.pi * edges.fresnel_per_metre,
        wall_grazing=energy(-edges.wall.grazing),
        wall_least=energy(-edges.wall.cap),
        berm_grazing=energy(-edges.berm.grazing),
        berm_least=energy(-edges.berm.cap),
        structure_depth=edges.structure_depth,
        further_row=rows.further_row,
        rows_cap=rows.cap,
        touching=scene.TOUCHING,
        longest_step=scene.LONGEST_STEP,
        short_step=scene.SHORT_STEP,
        row_role=scene.ROW,
        proposed_role=scene.PROPOSED,
    )
