"""Compiling the kernel's two entries once, or loading them from numba's cache."""

from __future__ import annotations

import hashlib
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import numba
from numba.core import event
from platformdirs import user_cache_dir

from china2.acoustics.fhwa1978.kernel.energy import weigh
from china2.acoustics.fhwa1978.kernel.structs import OPTIONS
from china2.acoustics.fhwa1978.kernel.tracing import trace
from china2.core.types import Progress

Arguments = tuple[Any, ...]


class Kernel(NamedTuple):
    """`tracing.trace` and `weighing.weigh`, compiled. Both let go of the interpreter's lock."""

    trace: Callable[..., int]
    weigh: Callable[..., None]


_loaded: list[Kernel] = []
_choosing_folder = threading.Lock()


def load_kernel(to_trace: Arguments, to_weigh: Arguments, progress: Progress | None) -> Kernel:
    """The kernel for arguments like these. Numba's own lock makes it safe for two threads to ask at once."""
    if not _loaded:
        entries = _entries()
        with event.install_listener("numba:compile", _Announcer(progress)):  # type: ignore[no-untyped-call,unused-ignore]
            _loaded.append(Kernel(_compile(entries.trace, to_trace), _compile(entries.weigh, to_weigh)))
    return _loaded[0]


def _entries() -> Kernel:
    """Numba's cache watches an entry's own file and what it closes over, so each closes over a digest of the rest."""
    sources = b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py")))
    digest = int(hashlib.sha256(sources).hexdigest()[:15], 16)

    def tracing(*arguments: Any) -> int:
        _ = digest
        return trace(*arguments)

    def weighing(*arguments: Any) -> None:
        _ = digest
        weigh(*arguments)

    return Kernel(tracing, weighing)


def _compile(entry: Callable[..., Any], example: Arguments) -> Any:
    """An entry, compiled or loaded. A cache that fails costs only time."""
    with suppress(Exception):
        dispatcher = _cached(entry)
        with suppress(Exception):
            return _ready(dispatcher, example)
        dispatcher.recompile()  # which empties a damaged cache
        return _ready(dispatcher, example)
    return _ready(numba.njit(entry, nogil=True, **OPTIONS), example)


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
            return numba.njit(entry, cache=True, nogil=True, **OPTIONS)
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
            progress("Compiling the acoustic model, which only a first run needs")

    def on_end(self, _: object) -> None:
        """The next message of progress says as much."""
