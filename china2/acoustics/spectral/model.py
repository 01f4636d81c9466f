"""The kernel driver for a scene: a few ears at a time, on every core.

An ear's sums depend on no other ear, so the number of threads changes no digit.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numba
import numpy as np

from china2.acoustics.contributions import Sums
from china2.acoustics.jit import Arguments, compile_entries, run_chunks, source_digest
from china2.acoustics.spectral import scene
from china2.acoustics.spectral.equations import FREQUENCIES
from china2.acoustics.spectral.kernel import structs
from china2.acoustics.spectral.kernel.energy import sum_energies
from china2.acoustics.spectral.kernel.structs import SECTORS, Buffers, Out, Site
from china2.acoustics.spectral.scene import Records, Scene
from china2.acoustics.spectral.section import APART
from china2.acoustics.spectral.tables import tables_for
from china2.core.types import Floats, Progress

_CHUNK_GAINS = 300_000
"""About the most gains in one chunk: a tenth of a second or less, so that progress shows and Ctrl-C responds."""
_THREADED_GAINS = 20_000
"""Below this many, starting threads costs more than it saves."""

_loaded: list[Callable[..., None]] = []


def _load_kernel(example: Arguments, progress: Progress | None) -> Callable[..., None]:
    if not _loaded:
        digest = source_digest(Path(__file__).with_name("kernel"))

        def summing(*arguments: Any) -> None:
            _ = digest
            sum_energies(*arguments)

        _loaded.extend(compile_entries({summing: example}, progress))
    return _loaded[0]


class CompiledModel:
    """One scene's sums, for any heights. `threads` defaults to NUMBA_NUM_THREADS, which defaults to every core."""

    def __init__(self, site: Scene, threads: int | None = None):
        self._scene, self._tables, self._threads = site, tables_for(site), threads
        self._site = Site(site.segments, site.lines, site.corners, site.areas, site.source_heights, _law(site))

    def sums(
        self, heights: Floats, *, by_panel: bool = True, by_roadway: bool = True, progress: Progress | None = None
    ) -> Sums:
        """The sums for heights[panel, slot], ascending, in meters. A split that is not wanted has one column."""
        out = self._run(heights, by_panel, by_roadway, progress)
        floor = None
        if out.slack.any():
            floor = np.maximum(np.subtract(out.energy, out.slack, out=out.slack), 0, out=out.slack)
        return Sums(out.energy, floor, out.remainder, out.by_roadway)

    def bands(self, design: Floats) -> Floats:
        """[ear, band]: the energy behind one height for each panel, in meters."""
        return np.asarray(self._run(design[:, None], False, False, None).bands, dtype=np.float64)

    def _run(self, heights: Floats, by_panel: bool, by_roadway: bool, progress: Progress | None) -> Out:
        ears, (panels, slots) = self._scene.ears, heights.shape
        shape = (len(ears), panels if by_panel else 1, slots)
        by_road = np.zeros((len(ears), self._scene.roadway_count if by_roadway else 1))
        bands = np.zeros((len(ears), len(FREQUENCIES)), dtype=np.float32)
        out = Out(np.zeros(shape), np.zeros(shape), np.zeros(len(ears)), by_road, bands)
        heights = np.array(heights, dtype=np.float64, order="C")

        def arguments(chunk: slice) -> Arguments:
            part = Out(*(array[chunk] for array in out))
            return self._site, self._tables, _buffers(self._scene, slots), ears[chunk], heights, part

        kernel = _load_kernel(arguments(slice(0)), progress)
        run_chunks(lambda chunk: kernel(*arguments(chunk)), *self._chunks(slots), progress)
        return out

    def _chunks(self, slots: int) -> tuple[list[slice], int]:
        """The ears in chunks, and the number of threads to run them on."""
        site = self._scene
        paths = len(site.segments) + len(np.unique(site.segments["roadway"])) * (90 + len(site.corners))
        ears, per_ear = len(site.ears), paths * len(site.source_heights) * slots + 1
        cores: int = numba.config.NUMBA_NUM_THREADS  # type: ignore[attr-defined,unused-ignore]
        threads = self._threads or (cores if ears * per_ear > _THREADED_GAINS else 1)
        size = max(1, min(_CHUNK_GAINS // per_ear, math.ceil(ears / threads)))
        return [slice(first, min(first + size, ears)) for first in range(0, ears, size)], threads


def _buffers(site: Scene, slots: int) -> Buffers:
    """Room for the worst case: every line filling half the view, and one path crossing them all."""
    lines, corners = len(site.lines), len(site.corners)
    return Buffers(
        views=np.empty(lines, structs.VIEW),
        sector_starts=np.empty(SECTORS + 1, np.intp),
        filed=np.empty(lines * (SECTORS // 2 + 2), np.intp),
        around_ear=np.empty(len(site.areas), np.intp),
        winding=np.empty(len(site.areas), np.intp),
        cuts=np.empty(corners + 2),
        keys=np.empty(lines),
        order=np.empty(max(lines, corners + 2), np.intp),
        stations=np.empty(lines + 4, structs.STATION),
        obstacles=np.empty(lines, structs.OBSTACLE),
        path=np.zeros(1, structs.PATH),
        bare=np.empty((1, len(FREQUENCIES)), np.float32),
        pairs=np.empty(slots * slots),
    )


def _law(site: Scene) -> Records:
    constants, law = site.constants, np.zeros(1, structs.LAW)
    values = {
        **constants.edges.model_dump(),
        **constants.second_edge.model_dump(),
        **constants.building_rows.model_dump(),
        "rows_cap": constants.building_rows.cap,
        "reference": constants.reference_site.distance,
        "fresnel_zone": constants.ground.fresnel_zone,
        "longest_trees": constants.trees.longest,
        "structure_depth": site.structure_depth,
        "widest_piece": scene.WIDEST_PIECE,
        "depth_pieces": scene.DEPTH_PIECES,
        "apart": APART,
        "buildings": scene.BUILDINGS,
        "barrier": scene.BARRIER,
    }
    for name in structs.LAW.names or ():
        law[name] = values[name]
    return law
