"""What one reader found: part of a study, shaped like the study file, with everything it has to say about it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from china2.core.phrases import in_runs, listed
from china2.core.units import Units

Entry = dict[str, Any]
"""A roadway, receptor, barrier or the like, with the study file's keys."""

LISTS = ("roadways", "receptors", "barriers", "terrain", "building_rows", "features")


@dataclass
class PartialStudy:
    """Readers fill one in; `merging` joins several; `study_from_data` has the last word on what is valid."""

    kind: str
    """What the files were recognised as, such as "a TNM 2.5 run"."""
    files: tuple[Path, ...]
    units: Units | None = None
    """None while nothing in it has a length or a speed."""
    crs: str | None = None
    """The coordinate system that its x and y are still in, if the file names one."""
    lists: dict[str, list[Entry]] = field(default_factory=lambda: {key: [] for key in LISTS})
    settings: Entry = field(default_factory=dict)
    """The study file's other keys."""
    notes: list[str] = field(default_factory=list)
    """What is not modelled, and what was assumed. These are saved with the study."""
    reading_notes: list[str] = field(default_factory=list)
    assumed: frozenset[str] = frozenset()
    """Keys of its receptors that are only assumptions, and give way to what another file says."""
    _remarks: dict[str, dict[str, None]] = field(default_factory=dict)

    def add(self, key: str, entry: Entry) -> None:
        """Add an entry, without the keys that have no value."""
        self.lists[key].append({name: value for name, value in entry.items() if value is not None})

    def note(self, remark: str, name: str) -> None:
        """Put a name under a remark. Each remark becomes one note, however many names it gathers."""
        self._remarks.setdefault(remark, {})[name] = None

    @property
    def all_notes(self) -> list[str]:
        gathered = (f"{remark}: {listed(in_runs(names))}." for remark, names in self._remarks.items())
        return list(dict.fromkeys((*self.notes, *gathered)))

    def unique_ids(self, names: Sequence[str], what: str, numbers: Sequence[str] | None = None) -> list[str]:
        """Ids for things whose names may be blank or repeated. `numbers` tell namesakes apart, if they have any."""
        uses = Counter(names)
        taken = {name.casefold() for name in names}
        given: set[str] = set()
        suffixes: Counter[str] = Counter()
        ids = []
        for index, name in enumerate(names):
            wanted = name or f"{what.capitalize()} {index + 1}"
            if name and numbers and uses[name] > 1:
                wanted = f"{name} #{numbers[index]}"
            chosen = wanted
            while chosen.casefold() in given or (chosen != name and chosen.casefold() in taken):
                suffixes[wanted] += 1
                chosen = f"{wanted} ({suffixes[wanted] + 1})"
            if chosen != name:
                self.note(f"A {what} whose name was {'repeated' if name else 'blank'} was given a new one", chosen)
            given.add(chosen.casefold())
            ids.append(chosen)
        return ids
