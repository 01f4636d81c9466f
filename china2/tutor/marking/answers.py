"""The kinds of answer: how each is read from a free line, compared and written so that it can be typed back."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Protocol

from china2.core.phrases import listed
from china2.dialogue.language.answers import read_yes_no
from china2.tutor.marking.choice_answers import read_members, read_option
from china2.tutor.marking.claims import Sense, Unclear
from china2.tutor.marking.numeric_answers import Asked, read_figure
from china2.tutor.task import Setting
from china2_engine.templates import spoken

_ONLY_NAMES = re.compile(r"(?i)(?:panels?|rows?|runs?|and|[a-z]?-?\d[\d.]*+\b|[\s,])++")
_MEASURES = {"dB": "level", "dBA": "level", "$": "money", "%": "percent"}
_ROUNDING_NOISE = 1e-9


class Answer(Protocol):
    """A right answer, and the way to tell others from it."""

    @property
    def value(self) -> Any: ...

    def read(self, line: str) -> Any:
        """The value that the line gives, `Unclear` if its meaning is in doubt, or None if it gives none."""

    def same(self, given: Any, wanted: Any) -> bool:
        """Whether a learner who gave one is taken to mean the other."""

    def apart(self, one: Any, other: Any) -> bool:
        """Whether no answer could be taken for both."""

    def typed(self, value: Any) -> str:
        """The value as one line."""

    def form(self) -> str:
        """What the learner is told to type."""

    def miss(self, given: Any) -> str:
        """What can be said of a wrong answer that no rule recognises."""


@dataclass(frozen=True)
class Number:
    """A number, right within a tolerance."""

    setting: Setting
    value: float
    unit: str = ""
    within: float = 0.0
    bound: str | None = None

    def read(self, line: str) -> float | Unclear | None:
        units = self.setting.units
        measure = {**_MEASURES, units.length: "length", units.area: "area", units.speed: "speed"}.get(self.unit)
        return read_figure(line, Asked(measure, self.unit == "dB", self.bound, abs(self.value)), self.setting)

    def same(self, given: float, wanted: float) -> bool:
        return abs(given - wanted) <= self.within + _ROUNDING_NOISE

    def apart(self, one: float, other: float) -> bool:
        return abs(one - other) > 2 * self.within + _ROUNDING_NOISE

    def typed(self, value: float) -> str:
        """Rounded to a quarter of the tolerance or finer."""
        places = max(0, math.ceil(round(-math.log10(self.within / 4), 6))) if self.within else 6
        return self._with_unit(round(value, places))

    def form(self) -> str:
        if not self.within:
            return self.setting.words("form.exact")
        return self.setting.words("form.number", within=self._with_unit(self.within))

    def miss(self, given: float) -> str:
        return self.setting.words("miss.high" if given > self.value else "miss.low", given=self._with_unit(given))

    def _with_unit(self, value: float) -> str:
        number = spoken(float(value))
        return f"${number}" if self.unit == "$" else f"{number}{'' if self.unit == '%' else ' '}{self.unit}".strip()


class _Exact:
    """An answer that is right only when it is the very one."""

    def same(self, given: Any, wanted: Any) -> bool:
        return bool(given == wanted)

    def apart(self, one: Any, other: Any) -> bool:
        return not self.same(one, other)


@dataclass(frozen=True)
class Choice(_Exact):
    """One of a few options. Each has words: the first are shown, and all are understood."""

    setting: Setting
    value: Any
    options: Mapping[Any, tuple[str, ...]]
    sense: Sense = field(default_factory=Sense)

    def read(self, line: str) -> Any:
        knowledge = self.setting.knowledge
        if set(self.options) == {True, False} and (agreed := read_yes_no(line, knowledge=knowledge)) is not None:
            return agreed
        return read_option(line, self.options, self.sense, self.setting)

    def typed(self, value: Any) -> str:
        return self.options[value][0]

    def form(self) -> str:
        names = [f'"{names[0]}"' for names in self.options.values()]
        return self.setting.words("form.choice", first=", ".join(names[:-1]), last=names[-1])

    def miss(self, given: Any) -> str:
        return self.setting.words("miss.choice", given=self.typed(given))


@dataclass(frozen=True)
class Members(_Exact):
    """Some of a list of names, such as receptors, or of numbers, such as panels."""

    setting: Setting
    value: tuple[Any, ...]
    among: tuple[Any, ...]
    single: bool = False
    sense: Sense = field(default_factory=Sense)

    def read(self, line: str) -> tuple[Any, ...] | Unclear | None:
        """A bare name or number that is not in the list is an answer too: a wrong one."""
        if re.search(r"(?i)\d[a-z]+\d", line):
            return None
        found = read_members(line, self.among, self.single, self.sense, self.setting)
        if (not isinstance(found, tuple) or re.match(r"\s*-\d", line)) and _ONLY_NAMES.fullmatch(line):
            return tuple(re.findall(r"(?i)\b[a-z]\d[\d.]*|-?\d[\d.]*", line)) or None
        return found

    def same(self, given: tuple[Any, ...], wanted: Any) -> bool:
        return _as_set(given) == _as_set(wanted)

    def typed(self, value: Any) -> str:
        members = value if isinstance(value, tuple) else (value,)
        return listed(members, most=None) or self.setting.words("form.none")

    def form(self) -> str:
        return self.setting.words("form.one" if self.single else "form.some", first=self.among[0], last=self.among[-1])

    def miss(self, given: tuple[Any, ...]) -> str:
        words = self.setting.words
        if not set(given) <= set(self.among):
            return words("miss.outside", first=self.among[0], last=self.among[-1])
        if self.single:
            return words("miss.choice", given=self.typed(given)) if len(given) == 1 else words("miss.just_one")
        right = tuple(each for each in given if each in self.value)
        extra = tuple(each for each in given if each not in self.value)
        left = len(self.value) - len(right)
        said = (("miss.found", right), ("miss.extra", extra), ("miss.left", left))
        return " ".join(words(key, these=these) for key, these in said if these)


def _as_set(members: Any) -> set[Any]:
    return set(members) if isinstance(members, tuple) else {members}
