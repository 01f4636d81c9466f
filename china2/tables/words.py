"""The few words that mean the same in every file: yes, no, and "there is no value"."""

from __future__ import annotations

from collections.abc import Sequence

YES = frozenset({"yes", "y", "true", "t", "on", "1"})
NO = frozenset({"no", "n", "false", "f", "off", "0"})
NO_VALUE = frozenset({"n/a", "na", "n.a.", "n.a", "n/a.", "#n/a", "none", "null", "<null>", "not applicable"})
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


def listed(items: Sequence[object], most: int = 8) -> str:
    """Items as a sentence lists them, "a, b and c", with only a count of those past `most`."""
    shown = [str(item) for item in items[:most]] + ([f"{len(items) - most:,} more"] if len(items) > most else [])
    return " and ".join(filter(None, (", ".join(shown[:-1]), *shown[-1:])))
