"""One clock time or one date, as meters and spreadsheets write them.

dateutil's parser cannot serve here, because it guesses where this must refuse. It takes the time 14.05.30 for a date
in 2030, swaps day and month cell by cell, and reads 2025-03-04 as April 3 once the day is said to come first.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from china2.core.errors import InputError
from china2.core.types import Floats
from china2.tables.table import Table

Complaint = Callable[[int, str, str], InputError]
"""Makes the error for the row at an index, from a cause and a remedy."""

MINUTE, HOUR, DAY = 60, 3600, 86_400
DATE_ORDERS = ("ymd", "mdy", "dmy")

_ONE_TIME = r"(\d{1,3})(?:[:.h](\d\d)(?:[:.m](\d\d(?:[.,]\d+)?)s?)?)? ?(?:([ap])\.? ?m?\b\.?)?"
_ZONE = r"(?: ?(?:z|utc|gmt|[a-z]{1,2}[sd]t|ce?t|hrs?|h|uhr)\b)?(?: ?(?:\+\d\d:?\d\d|-\d{4}))?"
_CLOCK = re.compile(rf"{_ONE_TIME}{_ZONE}(?: ?(?:[-–—]|to) ?{_ONE_TIME})?(?:,? (.{{5,}}))?", re.ASCII)
_NAMED = {"noon": "12:00 pm", "midday": "12:00 pm", "midnight": "12:00 am"}
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_NO_PART_OF_A_DATE = re.compile(r"\b(mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=\d)(st|nd|rd|th|t)\b|\bat\b")
_SPREADSHEET_DAY_ZERO = date(1899, 12, 30).toordinal()
_LEAP_YEAR = 2000
_LONGEST = 80


def complaint(table: Table, key: str) -> Complaint:
    return lambda index, cause, remedy: table.error(index, key, cause, remedy)


class ClockTime(NamedTuple):
    """Seconds since midnight, whether AM or PM was said, the end if it was a range, and any words that followed."""

    seconds: float
    meridiem: bool = False
    end: float | None = None
    rest: str = ""


@lru_cache(maxsize=DAY)
def read_clock(text: str) -> ClockTime | None:
    """14:05, 14.05.30, 2:05 PM, 7 AM, noon or 07:00-08:00; None for anything else."""
    words = re.sub(
        r"(12(:00)? ?)?(noon|midday|midnight)", lambda found: _NAMED[found[3]], " ".join(text.lower().split())
    )
    match = _CLOCK.fullmatch(words) if len(words) <= _LONGEST else None
    if match is None:
        return None
    first, second, rest = match.groups()[:4], match.groups()[4:8], match[9] or ""
    start = _seconds(*first)
    end = None if second[0] is None else _seconds(*second)
    if start is None or (second[0] is not None and end is None):
        return None
    if first[2] and not second[2]:  # What follows 14:05:00 in 14:05:00-05:00 is a zone, not an end.
        end = None
    if end is not None and second[3] and not first[3]:  # In "11-12 PM" the start is the one just before the end.
        start = min(start % (DAY / 2), start % (DAY / 2) + DAY / 2, key=lambda each: (end - each) % DAY)
    return ClockTime(start, bool(first[3] or second[3]), end, rest)


def _seconds(hours: str, minutes: str | None, seconds: str | None, meridiem: str | None) -> float | None:
    hour, minute, second = int(hours), int(minutes or 0), float((seconds or "0").replace(",", "."))
    if minute >= 60 or second >= 61 or (meridiem and hour > (12 if meridiem == "a" else 23)):
        return None
    if meridiem:
        hour = hour % 12 + (12 if meridiem == "p" else 0)
    return hour * HOUR + minute * MINUTE + second


def split_stamp(text: str) -> tuple[str, str]:
    """The date, which may be empty, and the clock time of a stamp such as "3/4/2025 2:05 PM"."""
    colon = text.find(":")
    if colon <= 3:
        return "", text
    cut = colon - 2 if text[colon - 2].isdigit() else colon - 1
    return ("", text) if text[cut - 1] in "-–—" and cut < 7 else (text[:cut], text[cut:])


def read_date(cell: object, order: str) -> int | None:
    """A date as a count of days, with its numbers taken in one of DATE_ORDERS; None if it is no such date."""
    if isinstance(cell, date):
        return cell.toordinal()
    words = _NO_PART_OF_A_DATE.sub(" ", str(cell).lower()).strip()
    if serial := re.fullmatch(r"(\d{5})([.,]\d*)?", words):
        return _SPREADSHEET_DAY_ZERO + int(serial[1])
    words = re.sub(r"^(\d{4})(\d\d)(\d\d)(\.0)?$", r"\1 \2 \3", re.sub(r" +\d\d?:\d\d.*", "", words))
    parts = re.findall(r"[0-9]+|[^\W\d_]+", words) if len(words) <= _LONGEST else []
    if len(parts) == 2:
        parts.insert(order.index("y"), str(_LEAP_YEAR))
    if len(parts) != 3:
        return None
    year, month, day = (parts[order.index(letter)] for letter in "ymd")
    month = str(_MONTHS.index(month[:3]) + 1) if month[:3] in _MONTHS else month
    try:
        found = date(int(year) + (_LEAP_YEAR if len(year) == 2 else 0), int(month), int(day))
    except (ValueError, OverflowError):
        return None
    return found.toordinal() if len(year) > 1 else None


def native_seconds(cell: object) -> float | None:
    """Seconds since midnight of a workbook's own time, date and time, or duration."""
    if isinstance(cell, timedelta):
        return cell.total_seconds()
    if isinstance(cell, datetime | time):
        return cell.hour * HOUR + cell.minute * MINUTE + cell.second + cell.microsecond / 1e6
    return None


def clock_label(seconds: float) -> str:
    """14:05, or 14:05:30 where there are seconds to show."""
    minutes, second = divmod(round(seconds) % DAY, MINUTE)
    return f"{minutes // 60:02}:{minutes % 60:02}" + (f":{second:02}" if second else "")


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
    """Group neighboring stamps of one hour. Unless all are short ASCII texts, each is a run of its own."""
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
