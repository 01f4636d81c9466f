"""Numbers in digits or words, with their units, in the study's units."""

from __future__ import annotations

import re
from collections.abc import Sequence

from china2.core.units import Units
from china2.dialogue.language.lexicon import Lexicon
from china2.dialogue.language.tokens import Found, Token, any_has, at, joined, rewrite

_DOTTED_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
_THOUSANDS_GROUP = re.compile(r"[0-9]{3}")
_COUNTED = ("money", "hourly", "daily")
"""Measures that never have three decimals, so that 1.200 is 1,200."""

Amount = tuple[float, int]
"""A value, and the index after its last token."""


def tidy(value: float) -> float | int:
    """A rounded amount, so that equal amounts look the same in JSON however they were converted."""
    rounded = round(value, 6)
    return int(rounded) if rounded == int(rounded) else rounded


def tag_quantities(tokens: Sequence[Token], lexicon: Lexicon, units: Units) -> list[Token]:
    """Join each number and its unit into one token, with `$quantity` and its measure, such as `$length`."""
    reader = _QuantityReader(tokens, lexicon, units)
    return rewrite(tokens, lambda _, index: reader.ordinal(index) or reader.quantity(index))


class _QuantityReader:
    def __init__(self, tokens: Sequence[Token], lexicon: Lexicon, units: Units) -> None:
        self.tokens, self.lexicon, self.units = tokens, lexicon, units
        self.about_money = any_has(tokens, "cost") and not any_has(tokens, "height", "tall", "panel")

    def at(self, index: int) -> Token:
        return at(self.tokens, index)

    def number(self, index: int, family: str) -> float | None:
        value = self.at(index).named(family)
        return None if value is None else float(value)

    def ordinal(self, start: int) -> Found:
        tens, end = self.number(start, "cardinal"), start + 1
        if self.at(start).has("digits") and self.at(end).has("ordinal_ending") and self.at(end).glued:
            value, end = self.at(start).value, end + 1
        elif tens and tens >= 20 and (self.number(end, "ordinal") or 10) < 10:
            value, end = tens + (self.number(end, "ordinal") or 0), end + 1
        elif (value := self.number(start, "ordinal")) is None:
            return None
        return joined(self.tokens[start:end], ["$ordinal", *["$first"] * (value == 1)], tidy(value)), end

    def quantity(self, start: int) -> Found:
        dollars = self.at(start).has("unit:dollar")
        found = self.amount(start + dollars, dollars)
        if found is None:
            return None
        value, end = found
        measure, size, end = self.unit(end, dollars)
        if measure == "number" and self.counts_walls(start, value, end):
            return joined(self.tokens[start:end], ["a"] * (value == 1), None), end
        if measure == "length":
            value, end = self.rest_of_length(value * size, end)
            size = 1.0
        if measure in _COUNTED and found[1] == start + dollars + 1:
            value *= 1000 if _DOTTED_THOUSANDS.fullmatch(self.at(start + dollars).typed) else 1
        concepts = ["$quantity", f"${measure}"]
        if measure == "length" and 0 < value < self.lexicon.least_height:
            concepts.append("$small")
        if measure == "number" and value < 1 and any_has(self.tokens[start:end], "denominator"):
            concepts, value = ["$quantity", "$percent", "$fraction"], value * 100
        elif measure == "number" and any_has(self.tokens[max(start - 3, 0) : start], "factor_of"):
            concepts = ["$quantity", "$factor"]
        elif end == start + 1 and self.at(start).has("cardinal:1", "cardinal:2"):
            concepts.append("$one" if value == 1 else "$two")
        return joined(self.tokens[start:end], concepts, value * size / self.units.size(measure)), end

    def counts_walls(self, start: int, value: float, end: int) -> bool:
        """In "one barrier" and "build 2 walls" the number is no height."""
        bare = not at(self.tokens, start - 1).has("a", "the", "panel", "receptor", "number_sign", "to")
        return bare and self.at(end).has("wall") and (value == 1 or self.at(end).typed.lower().endswith("s"))

    def amount(self, start: int, dollars: bool) -> Amount | None:
        """A number with any fraction and any thousands or millions: "two and a half million"."""
        found = self.fraction(start) or self.whole(start)
        if found is None:
            return None
        value, end = found
        if more := self.added_fraction(end):
            value, end = value + more[0], more[1]
        scale = self.number(end, "scale")
        money = dollars or self.about_money or self.at(end + 1).has("unit:dollar")
        if money and self.at(end).has("maybe_million"):
            scale = 1e6
        if scale is None:
            return value, end
        rest = self.whole(end + 1) if self.at(end + 1).has("cardinal") else None
        if rest and (smaller := self.number(rest[1], "scale") or 1) < scale:
            return value * scale + rest[0] * smaller, rest[1] + (smaller > 1)
        return value * scale, end + 1

    def whole(self, start: int) -> Amount | None:
        token, following = self.at(start), self.at(start + 1)
        if token.has("digits"):
            return self.spaced_thousands(start) or self.hundreds(token.value, start + 1)
        if token.has("a") and following.has("cardinal:2", "cardinal:12") and following.text not in ("two", "twelve"):
            return self.whole(start + 1)
        if token.has("a") or token.text == "another":
            counts = following.has("scale") or self.measure(start + 1) in ("length", "level")
            return self.hundreds(1, start + 1) if counts and not following.has("maybe_inch") else None
        if token.has("unit:foot", "unit:metre") and self.at(start - 1).has("more") and token.text != "feet":
            return 1, start  # "an extra foot"
        if token.has("decimal_point") and following.has("cardinal") and self.measure(self.decimals(0, start)[1]):
            return self.decimals(0, start)  # "point six meters"
        found = self.below_hundred(start)
        return found and self.decimals(*self.hundreds(*found))

    def spaced_thousands(self, start: int) -> Amount | None:
        """ "25 000", "$1 250 000" and "1 200 vph"; but "panel 4 200 ft" holds two numbers."""
        value, end = self.at(start).value, start + 1
        while _THOUSANDS_GROUP.fullmatch(self.at(end).typed) and not self.at(end).glued:
            value, end = value * 1000 + self.at(end).value, end + 1
        counted = value < 1000 ** (end - start) and (
            self.at(start - 1).has("unit:dollar") or self.measure(end) in _COUNTED
        )
        return (value, end) if end > start + 1 and (counted or self.at(end - 1).typed == "000") else None

    def below_hundred(self, start: int) -> Amount | None:
        value, units = self.number(start, "cardinal"), self.number(start + 1, "cardinal")
        if value is None:
            return None
        return (value + units, start + 2) if value >= 20 and units and units < 10 else (value, start + 1)

    def hundreds(self, value: float, end: int) -> Amount:
        if not self.at(end).has("scale:100"):
            return value, end
        rest = self.below_hundred(end + 1 + self.at(end + 1).has("and"))
        return (value * 100 + rest[0], rest[1]) if rest else (value * 100, end + 1)

    def decimals(self, value: float, end: int) -> Amount:
        if not (self.at(end).has("decimal_point") and self.at(end + 1).has("cardinal")):
            return value, end
        digits, end = "", end + 1
        while (digit := self.at(end).named("cardinal")) is not None:
            digits, end = digits + digit, end + 1
        return value + float(f"0.{digits}"), end

    def fraction(self, start: int) -> Amount | None:
        """ "Half a", "three quarters of a", "a fifth", "1/2"; but "a fifth panel" is an ordinal."""
        top, slash, bottom = self.at(start), self.at(start + 1), self.at(start + 2)
        if top.has("digits") and slash.has("slash") and bottom.has("digits") and top.value < bottom.value <= 4:
            return top.value / bottom.value, start + 3
        counted = top.has("a", "cardinal") and slash.has("denominator")
        part = self.number(start + counted, "denominator")
        end = start + counted + 1
        if part is None or (self.at(end - 1).has("ordinal") and (not counted or self.at(end).has("panel"))):
            return None
        value = ((counted and self.number(start, "cardinal")) or 1) / part
        after_of = end + self.at(end).has("of")
        return value, after_of + 1 if self.at(after_of).has("a") else end

    def added_fraction(self, start: int) -> Amount | None:
        if self.at(start).has("and") and self.at(start + 1).has("a") and self.at(start + 2).has("denominator"):
            return self.fraction(start + 1)
        return self.fraction(start) if self.at(start).has("digits") else None

    def measure(self, index: int) -> str | None:
        unit = self.at(index).named("unit")
        return unit and str(self.lexicon.units[unit]["measure"])

    def unit(self, start: int, dollars: bool) -> tuple[str, float, int]:
        index = start + (self.at(start).has("dash") and self.at(start).glued)
        if self.at(index).has("of") and self.at(index + 1).has("a") and self.measure(index + 2) == "length":
            index += 2  # "0.6 of a meter"
        index += self.at(index).has("more", "less") and self.measure(index + 1) == "length"  # "2 more feet"
        unit = self.at(index).named("unit")
        following = self.at(index + 1)
        ends_phrase = (not following.text and not self.at(start - 2).has("receptor")) or following.has(
            "stop", "comma", "comparative", "to", "from", "tall"
        )
        if self.at(index).has("maybe_inch") and (self.at(index).glued or ends_phrase):
            unit = "inch"
        if unit == "dollar" and not self.at(index + 1).has("digits"):
            dollars, start, index = True, index + 1, index + 1
            unit = self.at(index).named("unit")
        measure = unit and self.lexicon.units[unit]["measure"]
        if not unit or unit == "dollar" or (dollars and measure != "unit_cost"):
            return "money" if dollars else "number", 1.0, start
        return str(measure), self.lexicon.units[unit]["size"], index + 1

    def rest_of_length(self, meters: float, end: int) -> Amount:
        """The rest of "a foot and a half" or "12 ft 6 in"."""
        unit = self.at(end - 1).named("unit")
        size = self.lexicon.units[unit]["size"] if unit else 0
        if self.at(end).has("and") and (more := self.added_fraction(end)):
            return meters + more[0] * size, more[1]
        inches = self.whole(end + self.at(end).has("dash")) if unit == "foot" else None
        if inches and self.at(inches[1]).has("unit:inch", "maybe_inch") and inches[0] < 12:
            return meters + inches[0] * size / 12, inches[1] + 1
        return meters, end
