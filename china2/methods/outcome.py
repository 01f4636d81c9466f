"""What the results of all the methods have in common."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from china2.judging.results import FORMAT, NOT_JSON, Finding, plain


@dataclass(frozen=True, kw_only=True)
class Outcome:
    """A method's answer. Field names are the JSON keys."""

    findings: tuple[Finding, ...]
    reading_notes: tuple[str, ...]
    """How the table was understood, such as which column was taken for what."""
    file: Path = field(repr=False, compare=False, metadata=NOT_JSON)

    def to_json(self) -> dict[str, Any]:
        """The result as plain data, as `--json` prints it."""
        data = plain(self)
        last = {key: data.pop(key) for key in ("findings", "reading_notes")}
        return {"format": FORMAT, **data, **last}
