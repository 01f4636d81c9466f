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
from numpy.typing import NDArray

from china2.acoustics.contributions import Sums
from china2.acoustics.jit import Arguments, compile_entries, run_chunks, source_digest
from china2.acoustics.shared_paths import SharedPaths
from china2.acoustics.spectral import scene
from china2.acoustics.spectral.equations import FREQUENCIES
from china2.acoustics.spectral.kernel import structs
from china2.acoustics.spectral.kernel.energy import sum_energies
from china2.acoustics.spectral.kernel.structs import SECTORS, Buffers, Out, Site
from china2.acoustics.spectral.scene import Records, Scene
from china2.acoustics.spectral.section import APART
from china2.acoustics.spectral.tables import tables_for
from china2.core.types import Floats, Progress

Flags = NDArray[np.bool_]

KEPT_BYTES = 50_000_000
"""The largest table that a model keeps, to spare the next design its work."""
_CHUNK_GAINS = 600_000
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
        self._remainder: Floats | None = None
        self._kept: dict[str, tuple[Floats, Floats]] = {}
        """The heights and `Out.alone` of the latest table and design, and with nothing built."""

    def sums(
        self, heights: Floats, *, by_panel: bool = True, by_roadway: bool = True, progress: Progress | None = None
    ) -> Sums:
        """The sums for heights[panel, slot], ascending, in meters. A split that is not wanted has one column.

        Only the paths of the panels whose heights are new are computed again. That changes no digit.
        """
        heights, (panels, slots) = np.array(heights, dtype=np.float64, order="C"), heights.shape
        keeps = len(self._scene.ears) * panels * slots * 8 <= KEPT_BYTES
        out, wanted = self._empty(panels if by_panel or keeps else 1, slots, by_roadway), np.ones(panels + 1, np.bool_)
        if keeps and slots == 1 and not by_roadway:
            self._recall(heights, wanted, out)
        self._run(heights, wanted, out, progress)
        self._remainder = out.remainder.copy()
        if keeps:
            self._kept["table" if slots > 1 else "design" if heights.any() else "build"] = heights, out.alone.copy()
        floor = np.add(out.quietest, out.alone, out=out.quietest) if (out.quietest < out.loudest).any() else None
        energy, totals = np.add(out.alone, out.loudest, out=out.alone), out.by_roadway
        if slots == 1 and not by_roadway:
            totals = out.remainder[:, None] + energy.sum(axis=1)
        shared = SharedPaths.filled(out.pairs, out.excess, panels)
        if not by_panel:
            energy, floor = energy.sum(axis=1)[:, None], None if floor is None else floor.sum(axis=1)[:, None]
        return Sums(energy, floor, out.remainder, totals, shared)

    def bands(self, design: Floats) -> Floats:
        """[ear, band]: the energy behind one height for each panel, in meters."""
        out = self._empty(1, 1, by_roadway=False)
        self._run(np.array(design, dtype=np.float64).reshape(-1, 1), np.ones(len(design) + 1, np.bool_), out, None)
        return np.asarray(out.bands, dtype=np.float64)

    def _empty(self, columns: int, slots: int, by_roadway: bool) -> Out:
        ears, roadways = len(self._scene.ears), self._scene.roadway_count if by_roadway else 1
        alone, loudest, quietest = (np.zeros((ears, columns, slots)) for _ in range(3))
        bands = np.zeros((ears, len(FREQUENCIES)), dtype=np.float32)
        shared = SharedPaths.room(ears, columns, slots, wanted=columns > 1)
        return Out(alone, loudest, quietest, np.zeros(ears), np.zeros((ears, roadways)), bands, *shared)

    def _recall(self, design: Floats, wanted: Flags, out: Out) -> None:
        """Fill in what is already known of a design's sums, and mark it as not wanted."""
        if self._remainder is not None:
            out.remainder[:], wanted[-1] = self._remainder, False
        for heights, alone in tuple(self._kept.values()):
            panels, slots = np.nonzero(heights == design)
            out.alone[:, panels, 0], wanted[panels] = alone[:, panels, slots], False

    def _run(self, heights: Floats, wanted: Flags, out: Out, progress: Progress | None) -> None:
        def arguments(chunk: slice) -> Arguments:
            work, part = _buffers(self._scene, heights.shape[1]), Out(*(array[chunk] for array in out))
            return self._site, self._tables, work, self._scene.ears[chunk], heights, wanted, part

        kernel = _load_kernel(arguments(slice(0)), progress)
        run_chunks(lambda chunk: kernel(*arguments(chunk)), *self._chunks(heights.shape[1]), progress)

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
    memos = 1 + slots * int((site.lines["role"] >= scene.BUILDINGS).sum())
    return Buffers(
        views=np.empty(lines, structs.VIEW),
        sector_starts=np.empty(SECTORS + 1, np.intp),
        filed=np.empty(lines * (SECTORS // 2 + 2), np.intp),
        around_ear=np.empty(len(site.areas), np.intp),
        winding=np.empty(len(site.areas), np.intp),
        cuts=np.empty(corners + 2),
        crossed=np.empty(lines + 1, np.intp),
        keys=np.empty(max(lines + 1, corners)),
        order=np.empty(max(lines, corners + 2), np.intp),
        stations=np.empty(lines + 4, structs.STATION),
        obstacles=np.empty(lines, structs.OBSTACLE),
        path=np.zeros(1, structs.PATH),
        memos=np.zeros(memos, structs.MEMO),
        gains=np.empty((memos, len(FREQUENCIES)), np.float32),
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
        "least_bend": scene.LEAST_BEND,
        "apart": APART,
        "pavement": scene.PAVEMENT,
        "buildings": scene.BUILDINGS,
        "barrier": scene.BARRIER,
    }
    for name in structs.LAW.names or ():
        law[name] = values[name]
    return law
