"""Checks of what a log's other columns say of its levels: the site, the weighting and the meter's flags."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from china2.core.errors import suggest
from china2.core.numerals import read_quantity
from china2.core.phrases import listed, quoted
from china2.tables.cells import NO, as_text, means_no_value
from china2.tables.table import Table
from china2_engine import Fact

FLAGS = ("overload", "under_range", "pause", "marker")
_KEPT = frozenset({*NO, "ok", "keep", "kept", "include", "included"})
_WEIGHTING = re.compile(r"(?:db|l)?\W*([abcz]|lin(?:ear)?|flat)(?:eq|[fsi])?(?:\W+(?:weight\w*|fast|slow|[fsi]))*\W*")
_SETTING = re.compile(r"(?!.*(?:peak|time|oba|octave|band|sub))(?:.*(?:weight|\bfilter)|units?$)", re.IGNORECASE)
_SAYS_A = re.compile(r"(?<![a-z])(?:la(?:eq|[fs])?|db\W*a|a)(?![a-z])", re.IGNORECASE)


def is_marked(words: str) -> bool:
    """Whether a cell of flags or reasons says anything but no."""
    zero = re.fullmatch(r"0[0.,:x ]*(?:%|hh:mm:ss)?", words.lower())
    return not (zero or means_no_value(words) or words.lower().rstrip(".") in _KEPT)


def one_site(table: Table, site: str | None) -> Table:
    """The rows of the site asked for. A log of several sites has no one Leq. A blank repeats the site above."""
    if "site" not in table.columns:
        if site is not None:
            remedy = 'Choose one with --column site="HEADER", or leave --site out.'
            raise table.sheet.error(None, "the log has no column of sites", remedy)
        return table
    names: list[str] = list(accumulate([as_text(cell) for cell in table.column("site")], _or_above))
    sites = {name.casefold(): name for name in dict.fromkeys(names) if name}
    if site is not None:
        if (wanted := site.strip().casefold()) not in sites:
            raise table.sheet.error(None, f"no row is of the site {quoted(site)}", suggest(site, sites.values()))
        return table.only([name.casefold() == wanted for name in names], f"Only the site {sites[wanted]} was read.")
    numbers_the_rows = len(sites) == len(names) and all(map(read_quantity, sites))
    if len(sites) > 1 and not numbers_the_rows:
        first, second, *_ = sites.values()
        cause = f"the log holds {len(sites):,} sites, {listed(sites.values(), 6)}, and one Leq would mix them"
        remedy = f'Choose one, as in --site "{first}". To pool them, add --column site=none.'
        raise table.error(names.index(second), "site", cause, remedy)
    return table


def _or_above(above: str, name: str) -> str:
    return name or above


def check_weighting(table: Table, counted: NDArray[np.bool_]) -> None:
    """Refuse rows whose unit or weighting is not A."""
    for key in ("weighting", "unit"):
        cells = table.column(key) if key in table.columns else ()
        others = {cell for cell in set(cells) if _weighting(as_text(cell)) not in (None, "A")}
        for index, cell in enumerate(cells if others else ()):
            if cell in others and counted[index]:
                cause = f"the level is {_weighting(as_text(cell))}-weighted, but traffic noise is judged in dBA"
                remedy = f"Export or measure A-weighted levels. If these are, add --column {key}=none."
                raise table.error(index, key, cause, remedy)


def log_facts(table: Table, counted: NDArray[np.bool_]) -> Iterator[Fact]:
    """The flags on rows that count, and a weighting other than A among the settings or in an unread cell."""
    for key in filter(table.columns.__contains__, FLAGS):
        cells = table.column(key)
        marks = {cell for cell in set(cells) if is_marked(as_text(cell))}
        rows = np.flatnonzero(counted & [cell in marks for cell in cells]).tolist() if marks else []
        if rows:
            header = table.columns[key].header
            yield Fact("log_flag", kind=key, column=header, count=len(rows), row=table.numbers[rows[0]])
    settings = {}
    for number, row in enumerate(table.sheet.head[: table.numbers[0] - 1], 1):
        texts = [part.strip() for cell in row for part in re.split("[:=]", as_text(cell)) if part.strip()]
        if len(texts) > 1 and _SETTING.match(texts[0]) and (weighting := _weighting(texts[1])):
            settings[weighting] = number
    for cell in table.sheet.head[table.numbers[0] - 1] if table.numbers[0] <= len(table.sheet.head) else ():
        if as_text(cell).lower().startswith("db") and (weighting := _weighting(as_text(cell))):
            settings[weighting] = table.numbers[0]
    if settings and "A" not in settings and not _SAYS_A.search(table.columns["level"].header):
        weighting, number = settings.popitem()
        yield Fact("log_weighting", weighting=weighting, row=number)


def _weighting(text: str) -> str | None:
    found = _WEIGHTING.fullmatch(text.lower())
    return None if found is None or text.lower() == "db" else found[1].upper() if len(found[1]) == 1 else "Z"
