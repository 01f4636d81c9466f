"""Drafts: the partial studies that readers return, and their merge. Conflicts are errors."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import in_runs, listed, quoted
from china2.core.units import Units
from china2.study.model import LEVELS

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
            remedy = f"Add --units us (feet, mph) or --units metric (meters, km/h). {hint}".strip()
            raise InputError(f"the file does not state the units of {unstated}", file=file, remedy=remedy)
        return self.units


NO_OPTIONS = ImportOptions()


def named_units(word: str | Units | None, flag: str, knowledge: Knowledge) -> Units | None:
    """The unit system that a flag names."""
    if word is None:
        return None
    words = knowledge.data("language/tnm.yaml")["unit_systems"]
    for units in Units:
        if word.strip().lower() in words[units.value]:
            return units
    raise InputError(f'"{word}" is not a system of units', place=flag, remedy=suggest(word, map(str, Units)))


Entry = dict[str, Any]
"""A roadway, receptor, barrier or the like, with the study file's keys."""

NAMED_WALLS = "named_walls"
"""The setting of a draft that holds the claims of each wall in a table of panels, by its name."""

LISTS = ("roadways", "receptors", "barriers", "terrain", "building_rows", "ground_zones", "tree_zones", "features")


@dataclass
class PartialStudy:
    """A partial study. Readers fill it in, `merge` joins several, and `study_from_data` validates it."""

    kind: str
    """What the files were recognized as, such as "a TNM 2.5 run"."""
    files: tuple[Path, ...]
    units: Units | None = None
    """None while nothing in it has a length or a speed."""
    crs: str | None = None
    """The coordinate system that its x and y are still in, if the file names one."""
    lists: dict[str, list[Entry]] = field(default_factory=lambda: {key: [] for key in LISTS})
    settings: Entry = field(default_factory=dict)
    """The study file's other keys."""
    notes: list[str] = field(default_factory=list)
    """What is not modeled, and what was assumed. These are saved with the study."""
    reading_notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    """What was left unread or assumed, and could change the answer. These are saved with the study too."""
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
        """Ids for things whose names may be blank or repeated. `numbers` tell duplicates apart, if they have any."""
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


AS_PRINTED = 0.051
"""Whether two values are equal, allowing for rounding to one decimal."""


def one_system(stated: Iterable[tuple[Units | None, object]], remedy: str) -> Units | None:
    """The units of several files or tables, each given with its name. Those of levels alone have none."""
    first_in: dict[Units | None, object] = {}
    for units, where in stated:
        first_in.setdefault(units, where)
    first_in.pop(None, None)
    if len(first_in) > 1:
        raise InputError(" but ".join(f"{where} is in {it} units" for it, where in first_in.items()), remedy=remedy)
    return next(iter(first_in), None)


def merge(drafts: Sequence[PartialStudy]) -> PartialStudy:
    """One draft that holds everything in these."""
    whole = PartialStudy("a study", tuple(dict.fromkeys(file for draft in drafts for file in draft.files)))
    origins: dict[tuple[str, str], tuple[Entry, PartialStudy]] = {}
    setters: dict[str, Path] = {}
    _drop_partial_claims(drafts)
    for draft in drafts:
        whole.notes += draft.all_notes
        whole.reading_notes += draft.reading_notes
        whole.warnings += draft.warnings
        for key, entries in draft.lists.items():
            added = {}
            for entry in entries:
                name = str(entry.get("id", ""))
                if (key, name) in origins:
                    earlier, source = origins[key, name]
                    _drop_assumptions(entry, draft, earlier)
                    _drop_assumptions(earlier, source, entry)
                    what = f"{key.removesuffix('s').replace('_', ' ')} {quoted(name)}"
                    _join(earlier, entry, what, (source.files[0], draft.files[0]))
                else:
                    added[key, name] = (entry, draft)
                    whole.lists[key].append(entry)
            origins |= added
        _merge_settings(whole, draft, setters)
    _note_mixed_origins(whole, drafts)
    return whole


def _drop_partial_claims(drafts: Sequence[PartialStudy]) -> None:
    """Drop totals that cover only some of the receptors."""
    everyone = {str(receptor.get("id")) for draft in drafts for receptor in draft.lists["receptors"]}
    for draft in drafts:
        if 0 < len(draft.lists["receptors"]) < len(everyone) and draft.settings.pop("claims", None):
            draft.reading_notes.append(
                f"{draft.files[0].name}: its totals are for only some receptors, and were not kept."
            )


def _drop_assumptions(entry: Entry, draft: PartialStudy, other: Entry) -> None:
    for key in draft.assumed:
        if key in other or (key == "category" and "land_use" in other):
            entry.pop(key, None)


def _merge_settings(whole: PartialStudy, draft: PartialStudy, setters: dict[str, Path]) -> None:
    for key, value in draft.settings.items():
        if value is None or (isinstance(value, str) and not value):
            continue
        earlier = whole.settings.setdefault(key, value)
        source = setters.setdefault(key, draft.files[0])
        if earlier is value or key == "name":
            continue
        if key in ("ballots", "contributions"):
            raise InputError(f"both {source} and {draft.files[0]} give {key}", remedy="Give them in one file only.")
        if isinstance(earlier, list | tuple):
            whole.settings[key] = [*earlier, *(item for item in value if item not in earlier)]
        else:
            _join(whole.settings, {key: value}, "the study", (source, draft.files[0]))


def _join(kept: Entry, other: Mapping[str, Any], what: str, files: tuple[Path, Path]) -> None:
    """Add to `kept` what only `other` says."""
    for key, value in other.items():
        earlier = kept.get(key)
        if earlier is None or (key in LEVELS and not _is_level(earlier)):
            kept[key] = value
        elif isinstance(earlier, dict) and isinstance(value, Mapping) and key == "claims":
            _join(earlier, value, what, files)
        elif value is not None and (key not in LEVELS or _is_level(value)) and not _same(earlier, value):
            first, second = (
                f"{each:g}" if isinstance(each, float) and abs(each) < 1e4 else quoted(each)
                for each in (earlier, value)
            )
            cause = f"the files disagree on {key} for {what}: {files[0]} has {first} and {files[1]} has {second}"
            raise InputError(cause, remedy="Correct one, or give different things different ids.")


def _is_level(value: Any) -> bool:
    """A table writes N/A or 0 for a level that it does not have."""
    return isinstance(value, int | float) and value > 0


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, int | float) and isinstance(second, int | float):
        return math.isclose(first, second, rel_tol=0, abs_tol=AS_PRINTED)
    if isinstance(first, list | tuple) and isinstance(second, list | tuple):
        return len(first) == len(second) and all(map(_same, first, second))
    if isinstance(first, str) and isinstance(second, str):
        return first.casefold() == second.casefold()
    return bool(first == second)


def _note_mixed_origins(whole: PartialStudy, drafts: Sequence[PartialStudy]) -> None:
    """Add notes on receptors that lack data the others have after the merge."""
    receptors = whole.lists["receptors"]
    given = getattr(whole.settings.get("contributions"), "receptors", None)
    some_placed = any(receptor.get("x") is not None for receptor in receptors)
    some_levels = any(_is_level(receptor.get("build")) for receptor in receptors)
    for receptor in receptors:
        name = str(receptor.get("id", ""))
        if some_placed and receptor.get("x") is None:
            whole.note("No file gives a position for", name)
        elif given is not None and name not in given and not _is_level(receptor.get("build")):
            whole.note("TNM stored no results, so the levels are unknown, for", name)
        elif given is None and some_levels and whole.lists["roadways"] and not _is_level(receptor.get("build")):
            whole.note("Other receptors have given build levels, but CHINA-II's model must supply those of", name)
    if some_placed and not (whole.lists["roadways"] or some_levels or "contributions" in whole.settings):
        whole.notes.append("The files hold no roadways and no levels, so no level can be predicted yet.")
    if sum(bool(draft.lists["roadways"]) for draft in drafts) > 1:
        whole.notes.append("Roadways come from several files, and all are modeled together. Check for duplicates.")
