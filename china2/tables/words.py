"""The few words that mean the same in every file: yes, no, and "there is no value"."""

from __future__ import annotations

import re
from collections.abc import Iterable

YES = frozenset({"yes", "y", "true", "t", "on", "1"})
NO = frozenset({"no", "n", "false", "f", "off", "0"})
NO_VALUE = frozenset({"n/a", "na", "n.a.", "n.a", "n/a.", "#n/a", "none", "null", "<null>", "not applicable"})
_NUMBERED = re.compile(r"(.{0,40}?)([0-9]{1,9})")
_DASHES = "-‐‑‒–—−_ "


def means_no_value(text: str) -> bool:
    """Whether a text is blank, a row of dashes, N/A or the like."""
    return not text.strip(_DASHES) or text.strip().lower() in NO_VALUE


def yes_or_no(text: str) -> bool | None:
    """True for a yes, False for a no, None for anything else."""
    word = text.strip().lower()
    return True if word in YES else False if word in NO else None


def quoted(value: object) -> str:
    """A user's value as an error shows it: in quotes, on one line, and without its middle if it is long."""
    text = " ".join(str(value)[:1000].split())
    return f'"{text[:45]}…{text[-34:]}"' if len(text) > 80 else f'"{text}"'


def listed(items: Iterable[object], most: int | None = 12) -> str:
    """Items as a sentence lists them, "a, b and c", with only a count of those past `most`."""
    shown = list(map(str, items))
    if most is not None and len(shown) > most:
        shown[most:] = [f"{len(shown) - most:,} more"]
    return " and ".join(filter(None, (", ".join(shown[:-1]), *shown[-1:])))


def in_runs(names: Iterable[str]) -> list[str]:
    """The names, with four or more that count upward shortened: R1 to R4."""
    runs: list[list[str]] = []
    for name in names:
        last = _NUMBERED.fullmatch(runs[-1][-1]) if runs else None
        if last and name == f"{last[1]}{int(last[2]) + 1:0{len(last[2])}}":
            runs[-1].append(name)
        else:
            runs.append([name])
    return [name for run in runs for name in ([f"{run[0]} to {run[-1]}"] if len(run) > 3 else run)]
