"""JIT compilation of a model's kernel with numba: compiling, caching and threading.

The threads are Python's own, started for each call. Unlike numba's thread pools, that is safe to call from several
threads and after a fork.
"""

from __future__ import annotations

import hashlib
import threading
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core import event
from platformdirs import user_cache_dir

from china2.core.types import Progress

Arguments = tuple[Any, ...]
Function = TypeVar("Function", bound=Callable[..., Any])

_OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}
_INNER: dict[str, Any] = {**_OPTIONS, "no_cpython_wrapper": True, "forceinline": True}

ZERO = cast(int, np.int64(0))
"""Where a count starts. A plain 0 would make numba compile a second copy of each function that it is passed to."""

_choosing_folder = threading.Lock()


def part(function: Function) -> Function:
    """Compile a function into whichever calls it."""
    return cast(Function, numba.njit(function, **_INNER))


def fused(function: Function) -> Function:
    """A part that may fuse its multiplications and additions. Those that find shadows must round alike, and may not."""
    return cast(Function, numba.njit(function, fastmath={"contract"}, **_INNER))


@part
def place_of(keys: Any, ear: int, key: int) -> int:
    """The place of a key in keys[ear, place], which takes the first that is 0 if it is new; -1 if there is no room."""
    for place in range(keys.shape[1]):
        if keys[ear, place] == key or keys[ear, place] == 0:
            keys[ear, place] = key
            return place
    return -1


def source_digest(folder: Path) -> int:
    """A digest of a kernel's folder and of this file, for each of its entries to close over.

    Numba's cache watches only an entry's own file and what it closes over.
    """
    sources = b"".join(path.read_bytes() for path in (Path(__file__), *sorted(folder.glob("*.py"))))
    return int(hashlib.sha256(sources).hexdigest()[:15], 16)


def compile_entries(examples: Mapping[Callable[..., Any], Arguments], progress: Progress | None) -> list[Any]:
    """Each entry for arguments like its example's, compiled to release the GIL."""
    with event.install_listener("numba:compile", _Announcer(progress)):  # type: ignore[no-untyped-call,unused-ignore]
        return [_compile(entry, example) for entry, example in examples.items()]


def _compile(entry: Callable[..., Any], example: Arguments) -> Any:
    """An entry, compiled or loaded. A cache that fails costs only time."""
    with suppress(Exception):
        dispatcher = _cached(entry)
        with suppress(Exception):
            return _ready(dispatcher, example)
        dispatcher.recompile()  # which empties a damaged cache
        return _ready(dispatcher, example)
    return _ready(numba.njit(entry, nogil=True, **_OPTIONS), example)


def _cached(entry: Callable[..., Any]) -> Any:
    """The entry with its cache in NUMBA_CACHE_DIR, or else in the user's cache folder.

    Numba would put it inside the package. There it outlives an uninstall, and the folder that is left hides a later
    editable install.
    """
    settings: Any = numba.config
    with _choosing_folder:
        chosen = settings.CACHE_DIR
        settings.CACHE_DIR = chosen or user_cache_dir("china2", appauthor=False)
        try:
            return numba.njit(entry, cache=True, nogil=True, **_OPTIONS)
        finally:
            settings.CACHE_DIR = chosen


def _ready(dispatcher: Any, example: Arguments) -> Any:
    dispatcher(*example)
    return dispatcher


class _Announcer(event.Listener):  # type: ignore[misc,unused-ignore]
    """Says that a compilation has begun. Loading from the cache raises no such event."""

    def __init__(self, progress: Progress | None):
        self._progress = progress

    def on_start(self, _: object) -> None:
        progress, self._progress = self._progress, None
        if progress:
            progress("Compiling the acoustic model (first run only)")

    def on_end(self, _: object) -> None:
        """Do nothing: the next progress message shows that compiling is done."""


def run_chunks(run: Callable[[slice], None], chunks: Sequence[slice], threads: int, progress: Progress | None) -> None:
    """Run every chunk of receptors. An interruption drops those that have not started."""
    pool = ThreadPoolExecutor(threads)
    try:
        for chunk, _ in zip(chunks, pool.map(run, chunks) if threads > 1 else map(run, chunks), strict=True):
            if progress:
                progress(f"Computing levels: {chunk.stop:,} of {chunks[-1].stop:,} receptors")
    finally:
        pool.shutdown(cancel_futures=True)
