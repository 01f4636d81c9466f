"""The few words that mean the same in every file: yes, no, and "there is no value"."""

from __future__ import annotations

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
