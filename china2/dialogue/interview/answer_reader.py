"""Parser for interview answers: numbers, identified by nearby words and range-checked, and word-only answers."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from china2.core.errors import InputError
from china2.core.messages import Messages
from china2.core.units import Units
from china2.dialogue.language.answers import AnswerQuantity, phrases_in, read_choice, read_quantities, read_value
from china2.dialogue.language.lexicon import load_lexicon
from china2.site.land_use import kinds_of_use
from china2_engine import Fact

HOURLY, DAILY, PERCENT = "an hour", "a day", "percent"
ANOTHER_STATE = "another"
WHOLE = 100
DIGITS = 2
WORDS_NAMED = 4
SHORTEST_NAMED = 4
_DECIMALS = {"length": 2, "unit_cost": 2, "speed": 1}
"""For each measure that depends on the system of units, the decimals that the rules are told."""
MEASURES = {
    "count": ("hourly", "daily"),
    "count_or_percent": ("hourly", "daily", "percent"),
    "unit_cost": ("unit_cost", "money"),
}
"""The units that an answer may have, where they are not just its item's measure."""


@dataclass(frozen=True)
class Phrasebook(Messages):
    """Interview vocabulary: the items that can be given, their cue words, and the interview's messages."""

    file: str = "language/interview.yaml"

    def item(self, name: str) -> Mapping[str, Any]:
        """An item's definition; empty for a non-numeric item, such as the ground."""
        item: Mapping[str, Any] = self["items"].get(name, {})
        return item

    def says(self, key: str, /, **values: Any) -> str:
        return self(f"says.{key}", **values)

    def cued(self, quantity: AnswerQuantity, *cues: str) -> bool:
        """Whether some word of one of these cues stands beside the number."""
        beside = {*(f"={concept}" for concept in quantity.concepts), *_words_beside(quantity)}
        return any(not beside.isdisjoint(self["cues"][cue]) for cue in cues)

    def follows(self, quantity: AnswerQuantity, *cues: str) -> bool:
        """Whether the word just after the number is of one of these cues, or there is none."""
        word = quantity.following
        known = {*(f"={concept}" for concept in word.concepts), *word.text.split()}
        return not word.text[:1].isalpha() or any(not known.isdisjoint(self["cues"][cue]) for cue in cues)


def _words_beside(quantity: AnswerQuantity) -> Iterable[str]:
    return (word for phrase in quantity.words for word in phrase.split())


@dataclass(frozen=True)
class InterviewAnswer:
    """`item` is a fact of rules/interview/. Its figure is in `units`, whatever the study's are."""

    item: str
    value: float | str
    measure: str | None = None
    units: Units = Units.US
    fields: Mapping[str, str] = field(default_factory=dict)
    assumed: bool = False

    @property
    def has_units(self) -> bool:
        return self.measure in _DECIMALS

    def fact(self, units: Units) -> Fact:
        if self.measure not in _DECIMALS:
            return Fact(self.item, value=self.value, **self.fields)
        scale = self.units.size(self.measure) / units.size(self.measure)
        value = round(round(float(self.value) * scale, 9), _DECIMALS[self.measure])
        if self.measure == "length":
            return Fact(self.item, value=value, size=abs(value), unit=units.length, **self.fields)
        return Fact(self.item, value=value, unit=units.speed if self.measure == "speed" else units.area)


def _with_ratios_as_percentages(line: str, book: Phrasebook) -> str:
    """ "One in ten" becomes "10%"."""
    for match in re.finditer(rf"(?=({book['phrases']['one_in']}))", line, re.IGNORECASE):
        top, bottom = (read_quantities(word, knowledge=book.knowledge) for word in match.groups()[1:])
        if top and bottom and not top[0].measure and 0 < top[0].value < bottom[0].value <= WHOLE:
            noun = match[1].split()[1]
            share = f"{WHOLE * top[0].value / bottom[0].value:.{DIGITS}f}%"
            return line.replace(match[1], share if noun.lower() in ("in", "out") else f"{share} {noun}", 1)
    return line


def _with_trucks_for_cars(told: dict[str, InterviewAnswer], book: Phrasebook) -> dict[str, InterviewAnswer]:
    """The answers with a share of cars converted to the share of whichever trucks were not given."""
    if "car_share" not in told:
        return told
    rest = {item: each for item, each in told.items() if item != "car_share"}
    trucks = [rest[item] for item in ("heavy", "medium") if item in rest]
    if any(each.fields["unit"] != PERCENT for each in trucks):
        raise InputError(book.says("two_figures", what=book.item("heavy")["what"]))
    total = round(sum(float(each.value) for each in (told["car_share"], *trucks)), DIGITS)
    lacking = next((item for item in ("heavy", "medium") if item not in rest), None)
    if total > WHOLE or (lacking is None and total < WHOLE):
        raise InputError(book.says("shares", total=total))
    if lacking == "heavy" or (lacking and total < WHOLE):
        rest[lacking] = InterviewAnswer(lacking, round(WHOLE - total, DIGITS), fields={"unit": PERCENT})
    return rest


@dataclass(frozen=True)
class Figures:
    """The numbers in a line: those identified and those not."""

    told: tuple[InterviewAnswer, ...]
    unplaced: tuple[float, ...]
    left_out: tuple[str, ...]
    """Why each of some others is of no use."""


@dataclass(frozen=True)
class FigureReader:
    """Reads the answer to the question about `asked`. A count with no period is of so many `period`."""

    book: Phrasebook
    asked: str
    units: Units
    period: str

    def read(self, line: str, *, cued_only: bool) -> Figures:
        """With `cued_only`, a number among other words must say what it is. A figure out of range is an error."""
        if self.asked in ("heavy", "busiest_hour") or re.search(self.book["phrases"]["of_vehicles"], line.lower()):
            line = _with_ratios_as_percentages(line, self.book)
        quantities = read_quantities(self._in_clauses(line), units=self.units, knowledge=self.book.knowledge)
        read = [(each, self._reading(each)) for each in quantities]
        left_out = tuple(
            self.book.says(how["left_out"], figures=(each.value,)) for each, how in read if "left_out" in how
        )
        placed = [(each, self._item(each, how, cued_only, line)) for each, how in read if "left_out" not in how]
        periods = {self._period(each) for each, item in placed if item in ("volume", "heavy", "medium")} - {None}
        period = periods.pop() if len(periods) == 1 else None
        period = period or (HOURLY if any(item == "volume" for _, item in placed) else self.period)
        told: dict[str, InterviewAnswer] = {}
        for quantity, item in placed:
            if item is not None:
                new = self._checked(self._told(quantity, item, period, line))
                if told.setdefault(item, new) != new:
                    raise InputError(self.book.says("two_figures", what=self.book.item(item)["what"]))
        if {"rows", "homes"} <= told.keys() and re.search(self.book["phrases"]["for_each_row"], line.lower()):
            told["homes"] = replace(told["homes"], value=float(told["homes"].value) * float(told["rows"].value))
        unplaced = tuple(each.value for each, item in placed if item is None)
        return Figures(tuple(_with_trucks_for_cars(told, self.book).values()), unplaced, left_out)

    def _in_clauses(self, line: str) -> str:
        """With a comma where a new figure's words begin: "six lanes, posted at 65"."""
        opener = re.compile(rf"\s(?=(?:{'|'.join(self.book['phrases']['new_clause'])})\b)", re.IGNORECASE)
        first, *pieces = opener.split(line)
        for piece in pieces:
            counted = read_quantities(re.split(r"[,;]\s|\sand\s", first)[-1], knowledge=self.book.knowledge)
            first += f"{',' * bool(counted)} {piece}"
        return first

    def _reading(self, quantity: AnswerQuantity) -> Mapping[str, Any]:
        return next((reading for reading in self.book["readings"] if self._fits(quantity, reading)), {})

    def _item(self, quantity: AnswerQuantity, reading: Mapping[str, Any], cued_only: bool, line: str) -> str | None:
        priced = quantity.measure in MEASURES["unit_cost"]
        if not priced and self.book.cued(quantity, "not_the_site"):
            return None
        if reading:
            return str(reading["item"])
        if self.asked == "homes" and set(kinds_of_use(line, self.book.knowledge)) - {"home"}:
            return None  # "a school with 400" does not say of what
        item, alone = self.book.item(self.asked), set(_words_beside(quantity)) <= set(self.book["cues"]["filler"])
        measure = item.get("measure", "")
        counts_another = quantity.measure in (None, "percent") and not self.book.follows(
            quantity, "after_a_figure", *item.get("nouns", ())
        )
        if (
            item
            and not counts_another
            and quantity.measure in (None, *MEASURES.get(measure, (measure,)))
            and (alone or not cued_only)
        ):
            return self.asked
        return None

    def _fits(self, quantity: AnswerQuantity, reading: Mapping[str, Any]) -> bool:
        return (
            (quantity.measure or "bare") in reading["in"]
            and self.asked not in reading.get("unless_asked", ())
            and self.asked in reading.get("if_asked", (self.asked,))
            and all(self.book.cued(quantity, cue) for cue in reading.get("with", ()))
            and not self.book.cued(quantity, *reading.get("without", ()))
        )

    def _period(self, quantity: AnswerQuantity) -> str | None:
        if quantity.measure == "daily" or self.book.cued(quantity, "daily"):
            return DAILY
        return HOURLY if quantity.measure == "hourly" or self.book.cued(quantity, "hourly") else None

    def _told(self, quantity: AnswerQuantity, name: str, period: str, line: str) -> InterviewAnswer:
        book, item, value = self.book, self.book.item(name), quantity.value
        fields = {}
        if item.get("measure") in ("count", "count_or_percent"):
            fields["unit"] = PERCENT if self._is_percent(quantity, name) else self._period(quantity) or period
        if name == "volume":
            fields["of"] = "cars" if book.cued(quantity, "cars") else "vehicles"
        one_way = book.cued(quantity, "one_way") and not book.cued(quantity, "together")
        if item.get("two_way") and one_way and fields.get("unit") != PERCENT:
            value *= 2
        if name == "rise":
            of_road = book.cued(quantity, "level_words") and re.search(book["phrases"]["road_is_subject"], line.lower())
            value *= -1 if book.cued(quantity, "homes_below") != bool(of_road) else 1
            fields["side"] = "below" if value < 0 else "above"
        return InterviewAnswer(name, value, item.get("measure"), self.units, fields)

    def _is_percent(self, quantity: AnswerQuantity, name: str) -> bool:
        """A bare number is one only in answer to a question that asks for one, and only if it is a likely one."""
        value, likely = quantity.value, self.book.item(name).get("bare_percent")
        if (
            not likely
            or quantity.measure
            or self._period(quantity)
            or name != self.asked
            or self.book.cued(quantity, name)
        ):
            return quantity.measure == "percent"
        if 0 < value <= 100 and not likely[0] <= value <= likely[1]:
            raise InputError(self.book.says("share_or_count", value=value, percent=value * 100 if value < 1 else value))
        return value <= 100

    def _checked(self, told: InterviewAnswer) -> InterviewAnswer:
        item, value, units = self.book.item(told.item), float(told.value), self.units
        (low, high), unit = item["range"], ""
        if told.measure in ("length", "speed"):
            scale = Units.US.size(told.measure) / units.size(told.measure)
            low, high, unit = low * scale, high * scale, f" {getattr(units, told.measure)}"
        elif told.measure == "percent" or told.fields.get("unit") == PERCENT:
            high, unit = min(high, 100), "%"
        if not round(low) <= value <= round(high):
            figures = {"value": value, "low": round(low), "high": round(high), "unit": unit}
            raise InputError(self.book.says("out_of_range", what=item["what"], **figures))
        if item.get("whole") and value != int(value):
            raise InputError(self.book.says("not_whole", value=value, what=item["what"]))
        return told


def units_shown(line: str, book: Phrasebook) -> Units | None:
    """The system in which a line writes its first length or speed: the one in which it needs no converting."""
    us, metric = (read_quantities(line, units=units, knowledge=book.knowledge) for units in (Units.US, Units.METRIC))
    for in_us, in_metric in zip(us, metric, strict=False):
        if in_us.measure in ("length", "speed"):
            return Units.METRIC if _places(in_metric.value) < _places(in_us.value) else Units.US
    return None


def _places(value: float) -> int:
    """Decimal places in a value, fewer if it is rounder: 100 km/h is 62.137119 mph, and 100 ft is 30.48 m."""
    return len(f"{value:f}".rstrip("0").partition(".")[2])


def told_in_words(
    line: str, asked: str, figures: Sequence[InterviewAnswer], book: Phrasebook, opening: bool
) -> Iterator[InterviewAnswer]:
    """Answers with no number. An ambiguous word, such as "concrete", counts only for the current question."""
    knowledge, given = book.knowledge, {each.item for each in figures}
    ground = read_value(line, "ground", knowledge=knowledge) if asked == "ground" else None
    if asked == "ground" and not ground:
        ground = read_choice(line, book["phrases"]["ground_when_asked"], knowledge=knowledge)
    if ground := ground or read_choice(line, book["phrases"]["ground"], knowledge=knowledge):
        yield InterviewAnswer("ground", ground)
    if asked == "ground" and "rise" not in given and has_phrase(line, "flat", book):
        yield InterviewAnswer("flat", "level")
    if has_phrase(line, "no_trucks", book) or (asked == "heavy" and has_phrase(line, "none", book)):
        yield InterviewAnswer("heavy", 0, fields={"unit": PERCENT})
    if asked == "state" or has_phrase(line, "names_a_state", book):
        own = read_choice(line, list(knowledge.files("policies")), knowledge=knowledge) if asked == "state" else None
        if state := read_value(line, "policy_name", knowledge=knowledge) or own:
            yield InterviewAnswer("state", state)
    uses = kinds_of_use(re.sub(book["phrases"]["no_place"], " ", line, flags=re.IGNORECASE), knowledge)
    in_passing = (
        (figures or opening) and asked in book["phrases"]["before_the_homes"] and {*uses} & {*book["phrases"]["places"]}
    )
    if asked == "homes" or in_passing:
        yield from _land_use(line, uses, "homes" in given, book)


def _land_use(line: str, uses: Sequence[str], counted: bool, book: Phrasebook) -> Iterator[InterviewAnswer]:
    if len(uses) > 1:
        raise InputError(book.says("mixed_uses", uses=uses))
    if uses and uses != ("home",):
        yield InterviewAnswer("use", uses[0])
    singular = has_phrase(line, "single", book) and re.search(r"\b(home|house|residence|dwelling)\b", line.lower())
    if uses == ("home",) and singular and not counted:
        yield InterviewAnswer("homes", 1)


def has_phrase(line: str, name: str, book: Phrasebook) -> bool:
    words = " {} ".format(" ".join(re.findall(r"\w+", line.lower())))
    return any(f" {phrase} " in words for phrase in book["phrases"][name])


def unused_words(line: str, told: Sequence[InterviewAnswer], book: Phrasebook) -> Iterator[str]:
    """A sentence for each thing that is beyond the sketch, and one for any words that mean nothing here."""
    items, rest = {each.item for each in told}, line.lower()
    items |= {"a figure" for each in told if not isinstance(each.value, str)}
    for entry in book["beyond_the_sketch"]:
        applies = entry.get("unless") not in items and ("with" not in entry or entry["with"] in items)
        if applies and re.search(entry["match"], line.lower()):
            yield entry["says"]
        rest = re.sub(entry["match"], " ", rest)
    lexicon = load_lexicon(book.knowledge)
    known = {*_words_in(book["cues"]), *_words_in(book["phrases"]), *_words_in([each.value for each in told])}
    words = (token for token in phrases_in(rest, book.knowledge) if token.text.isalpha())
    strange = [each for each in words if not lexicon.knows(each.text) and known.isdisjoint(lexicon.stems(each.text))]
    if named := [f'"{each.typed}"' for each in strange if len(each.text) >= SHORTEST_NAMED]:
        yield book.says("unused_words", words=tuple(dict.fromkeys(named))[:WORDS_NAMED])


def _words_in(entry: Any) -> Iterator[str]:
    if isinstance(entry, dict | list):
        for each in entry.values() if isinstance(entry, dict) else entry:
            yield from _words_in(each)
    else:
        yield from re.findall(r"[a-z]+", str(entry).lower())
