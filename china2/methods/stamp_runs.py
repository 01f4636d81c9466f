"""A short cut through a long column of time stamps.

Within an hour, stamps differ only in their minutes and seconds. NumPy takes those digits out, which leaves one text
for each hour for the full, slow reader to judge.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from china2.acoustics.contributions import Floats

_WIDEST = 48
_ZERO = ord("0")
# What may follow a stamp's first colon: the greatest digit at each place with its worth in seconds, or a mark.
_PLACES: tuple[tuple[int, float] | bytes, ...] = (
    *((5, 600), (9, 60), b":", (5, 10), (9, 1), b".,"),
    *((9, 0.1), (9, 0.01), (9, 0.001)),
)


class StampRuns(NamedTuple):
    """Runs of like stamps: where each starts, the stamp that stands for it, and the seconds taken from each row."""

    starts: NDArray[np.intp]
    stamps: Sequence[Any]
    taken: Floats


def stamp_runs(cells: Sequence[Any]) -> StampRuns:
    """Group neighbouring stamps of one hour. Unless all are short ASCII texts, each is a run of its own."""
    taken = np.zeros(len(cells))
    if set(map(type, cells)) != {str} or (width := max(map(len, cells))) > _WIDEST or not all(map(str.isascii, cells)):
        return StampRuns(np.arange(len(cells)), cells, taken)
    width += len(_PLACES) + 1
    texts = np.array(cells, dtype=f"S{width}")
    letters = texts.view(np.uint8)
    at = np.arange(len(cells)) * width + np.argmax(letters.reshape(-1, width) == ord(":"), axis=1)
    fits = letters[at] == ord(":")
    for place in _PLACES:
        at += 1
        letter = letters[at]
        if isinstance(place, bytes):
            fits &= np.isin(letter, list(place))
        else:
            fits &= (letter >= _ZERO) & (letter <= _ZERO + place[0])
            taken += np.where(fits, letter - _ZERO, 0) * float(place[1])
            letters[at[fits]] = _ZERO
        if not fits.any():
            break
    starts = np.flatnonzero(np.concatenate(([True], texts[1:] != texts[:-1])))
    return StampRuns(starts, [text.decode() for text in texts[starts]], taken)
