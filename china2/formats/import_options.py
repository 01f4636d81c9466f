"""What the user settles because another program's files leave it open."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.units import Units

PLAIN_COORDINATES = "local"
"""The `crs` of coordinates that are true distances already, and belong to no map."""


@dataclass(frozen=True)
class ImportOptions:
    """The flags of `china2 convert`, as the readers see them."""

    units: Units | None = None
    z_units: Units | None = None
    crs: str | None = None
    design: str | None = None
    all_receptors: bool = False
    keep_repeats: bool = False
    columns: Mapping[str, str] = field(default_factory=dict)
    knowledge: Knowledge = BUILT_IN

    def needed_units(self, file: Path, unstated: str, hint: str = "") -> Units:
        """The units that the user gave, or a request for them."""
        if self.units is None:
            remedy = f"Add --units us (feet, mph) or --units metric (metres, km/h). {hint}".strip()
            raise InputError(f"the file does not state the units of {unstated}", file=file, remedy=remedy)
        return self.units


def named_units(word: str | Units | None, flag: str, knowledge: Knowledge) -> Units | None:
    """The unit system that a flag names."""
    if word is None:
        return None
    words = knowledge.data("language/tnm.yaml")["unit_systems"]
    for units in Units:
        if word.strip().lower() in words[units.value]:
            return units
    raise InputError(f'"{word}" is not a system of units', place=flag, remedy=suggest(word, map(str, Units)))
