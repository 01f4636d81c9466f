"""Frequency bands in a header, which must be taken neither for data nor for the total beside them."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby, pairwise

from china2.tables.cells import Cell, as_text

BANDWIDTH = re.compile(r"(?<![\d/])1/(?:1|3|6|12|24)[ _]*[a-z]")
"""The 1/3 of "1/3 LAeq 500" or "1/3 Octave", in lower case."""
_BAND_WORD = re.compile(r"(?<![a-z])(?:k?hz|oct(?:ave)?s?|oba|spectr(?:um|a)|cpb|fft|rta)(?![a-z])")
_IN_HERTZ = re.compile(r"\d ?k?hz")
_LEVEL_THEN_FIGURE = re.compile(r"(?:l[a-z]*|spl|dba?)(?:[\W_]+(?:a|dba?))*[\W_]*\d")
_FIGURE = re.compile(r"(?<![\d.,/:])(\d+(?:[.,]\d+)?)(?![\d/:]|[.,]\d) ?([a-z]*)")
_NOMINAL = (10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80)
_BANDS = {round(figure * 10.0**power, 1) for figure in _NOMINAL for power in range(-1, 4)} | {12.0, 31.0, 32.0}
_LOWEST, _HIGHEST = 6.3, 20_000
_SURELY_FROM = 31
"""A lower figure may as well be a period or a microphone's number."""
_SHORTEST_SPECTRUM = 4


def with_bands_named(row: Sequence[Cell]) -> Sequence[Cell]:
    """A row in which a run of bare center frequencies, such as 63, 125, 250, 500, reads 63 Hz and so on."""
    numbers = [_band_number(cell) for cell in row]
    steps = [after - before if before and after else 0 for before, after in pairwise(numbers)]
    named, start = list(row), 0
    for step, run in groupby(steps):
        end = start + len(list(run))
        if step in (1, 3) and end - start + 1 >= _SHORTEST_SPECTRUM and numbers[end] >= _band_number(250):
            named[start : end + 1] = [f"{as_text(cell)} Hz" for cell in row[start : end + 1]]
        start = end
    return row if named == list(row) else tuple(named)


def band_columns(headers: Sequence[tuple[str, str]]) -> list[bool]:
    """Which columns are bands. Each is given as its own header, and as that with its groups' headers.

    A bare figure is a frequency if it follows the level's name, or like headers have others. "US 50 LAeq" is no band.
    """
    texts = [whole.lower() for _, whole in headers]
    stems = [re.sub(r"[\d.,]+ ?k?", "", text) for text in texts]
    series = defaultdict(set)
    for stem, text in zip(stems, texts, strict=True):
        series[stem].update(_frequencies(text))
    return [
        bool(BANDWIDTH.search(own.lower()) or _BAND_WORD.search(own.lower()) or _IN_HERTZ.search(text))
        or (
            bool(_frequencies(text))
            and max(series[stem]) >= _SURELY_FROM
            and (len(series[stem]) > 1 or _LEVEL_THEN_FIGURE.match(text) is not None)
        )
        for (own, _), text, stem in zip(headers, texts, stems, strict=True)
    ]


def _frequencies(text: str) -> list[float]:
    found = (
        float(figure.replace(",", ".")) * (1000 if unit in ("k", "khz") else 1)
        for figure, unit in _FIGURE.findall(text)
        if unit in ("", "k", "hz", "khz", "db", "dba", "leq", "laeq")
    )
    return [hertz for hertz in found if round(hertz, 1) in _BANDS and _LOWEST <= hertz <= _HIGHEST]


def _band_number(cell: Cell) -> int:
    """The standard number of the one-third-octave band whose center is all that a cell holds; otherwise 0."""
    text = as_text(cell).lower()
    found = _frequencies(text) if re.fullmatch(r"[\d.,]{1,8}k?", text) else ()
    return round(10 * math.log10(found[0])) if found else 0
