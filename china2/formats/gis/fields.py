"""Fields of a GIS layer's lines: which holds what, and which look as if they matter but were not read."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

from china2.core.errors import InputError
from china2.core.numerals import Quantity, as_typed, convert, read_quantity
from china2.core.phrases import quoted
from china2.core.units import Units
from china2.formats.field_names import name_words, says, squeezed
from china2.formats.gis.files import GisFeature, Layer
from china2.formats.partial_study import ImportOptions, PartialStudy
from china2.formats.study_builder import VEHICLES
from china2.tables.cells import as_text, means_no_value
from china2.tables.column_matching import NO_COLUMN

_MEASURED = ("width", "height", "berm_height", "increment", "speed", *(f"{vehicle}_speed" for vehicle in VEHICLES))


def kind_labels(line: GisFeature, words: Any) -> list[str]:
    """The values of the fields that say what kind of line this is."""
    return [str(value) for name, value in line.fields.items() if squeezed(name) in words["kind_fields"]]


def keys_of_lines_only(choices: ImportOptions) -> set[str]:
    """The keys that `--column` can mean only for a layer of lines."""
    words = choices.knowledge.data("language/gis.yaml")
    return set(words["lines"]) - set(words["receptors"])


class LineFields:
    """Which field of a layer's lines holds what."""

    def __init__(self, layer: Layer, lines: Sequence[GisFeature], choices: ImportOptions, shape: str = "line") -> None:
        self.layer, self.choices = layer, choices
        self.words = words = choices.knowledge.data("language/gis.yaml")
        self.names = field_names([line for line in lines if line.shape == shape])
        self.taken: dict[str, str] = {}
        self.stated: dict[str, Units] = {}
        self.read: dict[str, str] = {}
        self._lines = lines
        chosen = {key: squeezed(name) for key, name in choices.columns.items() if key in words["lines"]}
        for key, spellings in words["lines"].items():
            free = [spelling for spelling in spellings if spelling not in chosen.values()]
            if chosen.get(key) not in NO_COLUMN:
                self._take(key, [chosen[key], *free] if key in chosen else free)
        self.existing_traffic = self.taken.keys().isdisjoint(("volume", *VEHICLES))
        for key, spellings in words["existing_traffic"].items() if self.existing_traffic else ():
            self._take(key, spellings)

    def _take(self, key: str, spellings: Sequence[str]) -> None:
        by_spelling = {squeezed(name): name for name in self.names}
        endings = [(end, Units(units)) for units, ends in self.words["unit_endings"].items() for end in ends]
        for spelling in spellings:
            for ending, units in [("", None), *(endings if key in _MEASURED else ())]:
                if (name := by_spelling.get(spelling + ending)) is not None:
                    self.taken[key] = name
                    self.stated |= {key: units} if units else {}
                    return

    @property
    def implied_kind(self) -> str | None:
        if not self.taken.keys().isdisjoint(("speed", "volume", "auto", "trucks", "medium_truck")):
            return "roadways"
        return "building_rows" if "cover" in self.taken else "barriers" if "height" in self.taken else None

    @cached_property
    def largest_percent(self) -> float:
        """The greatest figure in any field of percentages."""
        names = [name for key, name in self.taken.items() if key.endswith("_percent")]
        return max((_figure(line, name) for line in self._lines for name in names), default=0.0)

    def carries_traffic(self, line: GisFeature) -> bool:
        """Whether a line has vehicles, and so is a road whatever it is called. HT alone may be a height."""
        moving = {key for key in ("speed", "volume", "trucks", *VEHICLES) if _figure(line, self.taken.get(key, ""))}
        return "auto" in moving or ("speed" in moving and len(moving) > 1)

    def unread(self, kind: str, lines: Sequence[GisFeature]) -> Iterator[str]:
        """A warning for each field of figures that was not read, and whose name suggests what these lines lack."""
        flat = not any(at[2] for line in lines for part in line.parts for at in part)
        for name in self.names:
            if name in self.read.values() or not any(_figure(line, name) for line in lines):
                continue
            hint = next((it for it in self.words["hints"].get(kind, ()) if says(name, it["words"], self.words)), None)
            if (
                hint is None
                or self.choices.columns.get(hint["key"]) == "none"
                or (hint["key"] == "elevation" and not flat)
            ):
                continue
            rivals = [self.read[key] for key in (hint["key"], *hint.get("unless", ())) if key in self.read]
            if not rivals or (self._is_future(name) and not any(map(self._is_future, rivals))):
                remedy = hint.get("remedy") or f"If it is {hint['key']}, say so with --column {hint['key']}={name}."
                field = f'The field "{name}" of layer "{self.layer.name}"'
                yield f"{field} looks as if it matters, and was not read. {remedy}"

    def _is_future(self, name: str) -> bool:
        """Whether a field's name has a year or a word for the future, and none for today."""
        dated = any(len(word) == 4 and word.startswith("20") for word in name_words(name))
        future, old = (says(name, self.words[key], self.words) for key in ("future_words", "existing_words"))
        return (dated or future) and not old

    def text(self, line: GisFeature, key: str) -> str:
        if key in self.taken:
            self.read[key] = self.taken[key]
        return as_text(line.fields.get(self.taken.get(key, ""))).strip()

    def number(self, line: GisFeature, key: str) -> float:
        """A field's number; 0 if it is blank."""
        text = self.text(line, key)
        quantity = None if means_no_value(text) else read_quantity(text)
        if (quantity is None and not means_no_value(text)) or (quantity and quantity.unit not in ("", "%", "/h", "$")):
            place = f'layer "{self.layer.name}", feature {line.number}'
            cause = f"{quoted(text)} in the field {self.taken[key]} is not a plain number"
            raise InputError(cause, file=self.layer.file, place=place, remedy="Correct it in your GIS.")
        return as_typed(quantity.value) if quantity else 0.0

    def measure(self, line: GisFeature, key: str, draft: PartialStudy) -> float:
        """A length or a speed in the draft's units, which it settles if they are still open."""
        if not (value := self.number(line, key)):
            return 0.0
        written_in = self.stated.get(key) or draft.units
        written_in = written_in or self.choices.needed_units(self.layer.file, f"its field {self.taken[key]}")
        units = draft.units = draft.units or written_in
        measure = "speed" if key.endswith("speed") else "length"
        return convert(Quantity(value, getattr(written_in, measure)), measure, units) or 0.0


def _figure(line: GisFeature, name: str) -> float:
    """A field's number; 0 if it holds none."""
    quantity = read_quantity(as_text(line.fields.get(name)))
    return quantity.value if quantity else 0.0


def field_names(shapes: Sequence[GisFeature]) -> list[str]:
    return list(dict.fromkeys(name for shape in shapes for name in shape.fields))
