"""The kernel driver for a scene: a few ears at a time, on every core, keeping the paths where they are few enough.

An ear's sums depend on no other ear, so the number of threads changes no digit.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import numba
import numpy as np

from china2.acoustics.contributions import Sums
from china2.acoustics.decibels import energy
from china2.acoustics.fhwa1978 import scene
from china2.acoustics.fhwa1978.kernel.energy import weigh
from china2.acoustics.fhwa1978.kernel.structs import PATH, SECTORS, SHADOW, VIEW, KernelBuffers, KernelConstants, Out
from china2.acoustics.fhwa1978.kernel.tracing import trace
from china2.acoustics.fhwa1978.scene import Records, Scene
from china2.acoustics.jit import Arguments, compile_entries, run_chunks, source_digest
from china2.acoustics.shared_paths import SharedPaths
from china2.core.types import Floats, Progress

KEPT_BYTES = 100_000_000
"""The most memory that one model keeps its paths in. Those past it are traced again at each call."""
_CHUNK_PATHS = 400_000
"""About the most paths in one chunk: a tenth of a second or less, so that progress shows and Ctrl-C responds."""
_THREADED_PATHS = 50_000
"""Below this many paths, starting threads costs more than it saves."""


class Kernel(NamedTuple):
    """`tracing.trace` and `energy.weigh`, compiled."""

    trace: Callable[..., int]
    weigh: Callable[..., None]


_loaded: list[Kernel] = []


def _load_kernel(to_trace: Arguments, to_weigh: Arguments, progress: Progress | None) -> Kernel:
    if not _loaded:
        digest = source_digest(Path(__file__).with_name("kernel"))

        def tracing(*arguments: Any) -> int:
            _ = digest
            return trace(*arguments)

        def weighing(*arguments: Any) -> None:
            _ = digest
            weigh(*arguments)

        _loaded.append(Kernel(*compile_entries({tracing: to_trace, weighing: to_weigh}, progress)))
    return _loaded[0]


class CompiledModel:
    """One scene's sums, for any heights. `threads` defaults to NUMBA_NUM_THREADS, which defaults to every core."""

    def __init__(self, site: Scene, threads: int | None = None):
        self._site, self._constants = site, _constants(site)
        ears, roadways = len(site.ears), len(np.unique(site.segments["roadway"]))
        per_ear = len(site.source_heights) * (len(site.segments) + roadways * len(site.edges)) + 1
        cores: int = numba.config.NUMBA_NUM_THREADS  # type: ignore[attr-defined,unused-ignore]
        self._threads = threads or (cores if ears * per_ear > _THREADED_PATHS else 1)
        size = max(1, min(_CHUNK_PATHS // per_ear, math.ceil(ears / self._threads)))
        self._chunks = [slice(first, min(first + size, ears)) for first in range(0, ears, size)]
        self._room = min(size * (per_ear + 500), _CHUNK_PATHS)
        self._kept: dict[int, Records] = {}
        self._kept_bytes = 0

    def sums(
        self, heights: Floats, *, by_panel: bool = True, by_roadway: bool = True, progress: Progress | None = None
    ) -> Sums:
        """The sums for heights[panel, slot], ascending, in meters. A split that is not wanted has one column."""
        ears, (panels, slots) = len(self._site.ears), heights.shape
        shape, roadways = (ears, panels if by_panel else 1, slots), self._site.roadway_count if by_roadway else 1
        shared = SharedPaths.room(ears, panels, slots, wanted=by_panel)
        out = Out(np.zeros(shape), np.zeros(shape), np.zeros(ears), np.zeros((ears, roadways)), *shared)
        heights, none = np.array(heights, dtype=np.float64, order="C"), np.empty(0, PATH)
        kernel = _load_kernel(self._to_trace(slice(0), none), (none, heights, out, self._constants), progress)

        def weigh_chunk(chunk: slice) -> None:
            kernel.weigh(self._paths(kernel, chunk), heights, Out._make(array[chunk] for array in out), self._constants)

        run_chunks(weigh_chunk, self._chunks, self._threads, progress)
        floor = None
        if out.slack.any():
            floor = np.maximum(np.subtract(out.energy, out.slack, out=out.slack), 0, out=out.slack)
        return Sums(out.energy, floor, out.remainder, out.by_roadway, SharedPaths.filled(*shared, panels))

    def _paths(self, kernel: Kernel, chunk: slice) -> Records:
        if (kept := self._kept.get(chunk.start)) is not None:
            return kept
        paths = np.empty(self._room, PATH)
        while (count := kernel.trace(*self._to_trace(chunk, paths))) > len(paths):
            self._room = count + count // 2
            paths = np.empty(count, PATH)
        paths.resize(count, refcheck=False)
        if self._kept_bytes + paths.nbytes <= KEPT_BYTES:
            self._kept_bytes += paths.nbytes
            self._kept[chunk.start] = paths
        return paths

    def _to_trace(self, chunk: slice, paths: Records) -> Arguments:
        site = self._site
        inputs = (site.ears[chunk], site.segments, site.source_heights, site.strengths, site.edges)
        return (*inputs, _buffers(len(site.edges)), paths, self._constants)


def _buffers(edges: int) -> KernelBuffers:
    """Room for the worst case: every edge filling half the view, and on a structure that cuts its shadow in four."""
    return KernelBuffers(
        views=np.empty(edges, VIEW),
        sector_starts=np.empty(SECTORS + 1, np.int64),
        filed=np.empty(edges * (SECTORS // 2 + 2), np.int64),
        in_plan=np.empty(edges + 1, SHADOW),
        shadows=np.empty(4 * edges + 1, SHADOW),
        active=np.empty(4 * edges, SHADOW),
    )


def _constants(site: Scene) -> KernelConstants:
    sources, edges, rows = site.constants.sources, site.constants.edges, site.constants.building_rows
    return KernelConstants(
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
