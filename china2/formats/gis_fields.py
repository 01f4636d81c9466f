"""Which field of a GIS layer holds what."""

from __future__ import annotations

import re
from collections.abc import Sequence

from china2.errors import InputError
from china2.formats.choices import Choices
from china2.formats.draft import Draft
from china2.formats.gis_files import Feature, Layer
from china2.formats.site_objects import VEHICLES
from china2.phrases import quoted
from china2.study.measures import in_units
from china2.study.units import Units
from china2.tables.cells import as_text
from china2.tables.numbers import Quantity, read_quantity
from china2.tables.words import means_no_value

_MEASURED = ("width", "height", "increment", "speed", *(f"{vehicle}_speed" for vehicle in VEHICLES))


def squeezed(name: str) -> str:
    """A name in lower case, without spaces or marks."""
    return re.sub("[^a-z0-9]", "", name[:200].lower())


def keys_of_lines_only(choices: Choices) -> set[str]:
    """The keys that `--column` can mean only for a layer of lines."""
    words = choices.knowledge.data("language/gis.yaml")
    return set(words["lines"]) - set(words["receptors"])


class LineFields:
    """Which field of a layer's lines holds what."""

    def __init__(self, layer: Layer, lines: Sequence[Feature], choices: Choices) -> None:
        self.layer = layer
        self.words = words = choices.knowledge.data("language/gis.yaml")
        self.names = field_names([line for line in lines if line.shape == "line"])
        self.taken: dict[str, str] = {}
        self.stated: dict[str, Units] = {}
        self.read: dict[str, str] = {}
        for key, spellings in words["lines"].items():
            self._take(key, [squeezed(choices.columns[key]), *spellings] if key in choices.columns else spellings)
        self.existing_traffic = self.taken.keys().isdisjoint(VEHICLES)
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
        if not self.taken.keys().isdisjoint(("speed", *VEHICLES)):
            return "roadways"
        return "building_rows" if "cover" in self.taken else "barriers" if "height" in self.taken else None

    def text(self, line: Feature, key: str) -> str:
        if key in self.taken:
            self.read[key] = self.taken[key]
        return as_text(line.fields.get(self.taken.get(key, ""))).strip()

    def number(self, line: Feature, key: str) -> float:
        """A field's number; 0 if it is blank."""
        text = self.text(line, key)
        quantity = None if means_no_value(text) else read_quantity(text)
        if (quantity is None and not means_no_value(text)) or (quantity and quantity.unit not in ("", "%", "/h", "$")):
            place = f'layer "{self.layer.name}", feature {line.number}'
            cause = f"{quoted(text)} in the field {self.taken[key]} is not a plain number"
            raise InputError(cause, file=self.layer.file, place=place, remedy="Correct it in your GIS.")
        return quantity.value if quantity else 0.0

    def measure(self, line: Feature, key: str, draft: Draft, choices: Choices) -> float:
        """A length or a speed in the draft's units, which it settles if they are still open."""
        if not (value := self.number(line, key)):
            return 0.0
        written_in = self.stated.get(key) or draft.units
        written_in = written_in or choices.needed_units(self.layer.file, f"its field {self.taken[key]}")
        units = draft.units = draft.units or written_in
        measure = "speed" if key.endswith("speed") else "length"
        return in_units(Quantity(value, getattr(written_in, measure)), measure, units) or 0.0


def field_names(shapes: Sequence[Feature]) -> list[str]:
    return list(dict.fromkeys(name for shape in shapes for name in shape.fields))
