"""Numeric answer parser: finds the answer among a line's arithmetic, reasons and figures from the question.

The line becomes a row of words in which `#0`, `#1` and so on stand for its numbers. Each clause offers one of them,
more or less firmly, and the firmest is the answer if it stands alone.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from enum import IntEnum

from china2.dialogue.language.lexicon import load_lexicon
from china2.dialogue.language.spelling import mend
from china2.dialogue.language.tokens import Token
from china2.tutor.marking.answers import (
    CLOSE,
    OPEN,
    Answer,
    Unclear,
    clauses,
    cues,
    scanned,
    settled,
    with_quantities,
    without,
)
from china2_engine.errors import LanguageError
from china2_engine.expressions import Expression
from china2_engine.templates import spoken

NUMBER = r"#\d+"
_RESPELT: tuple[tuple[str, str | Callable[[re.Match[str]], str]], ...] = (
    (r"\b\d+(?:\.\d+)?e[-+]?\d\b", lambda found: f"{float(found[0]):f}"),
    (r"(?<=\d)ish\b", ""),
    (r"\b(?!(?:ft|m)2\b|x\d)[a-z]+\d\w*|\d+[a-df-wyz]+\d\w*[a-z]\w*", "something"),
    (r"\*\*(?=\d+(?:\.\d+)?[a-z ]*\*\*)", ""),
    (r"\b(?:the|this|that|which|no|each|an? \w+|the \w+) one\b", "something"),
    (r"(?:\+/?-|±|\bplus or minus|\bgive or take) ?[\d.]+", ""),
    (r"(?:\*|×|(?<![a-z])x|\btimes|\bmultiplied by)(?= ?[\d($])", " ∗ "),
    (r"(?<!\d [1-3])/(?= ?[\d($])|\bdivided by\b", " ÷ "),
    (r"=>|-+>|≈", " = "),
)
_MEASURES = ("level", "length", "area", "speed", "money", "percent", "factor", "unit_cost", "hourly", "daily")
_MEASURE_OF_UNIT = {"dB": "level", "dBA": "level", "$": "money", "%": "percent"}
_ROUNDING_NOISE = 1e-9
_SIGNS = {"plus": "+", "minus": "-", "−": "-", "∗": "*", "÷": "/"}
OPERATOR = r"(?:[-+−∗÷]|plus|minus)"
_TERM = rf"(?:{OPEN} )*{NUMBER}(?: {CLOSE})*"
_SUM = rf"{_TERM}(?: {OPERATOR} {_TERM})+"


@dataclass(frozen=True)
class Number(Answer):
    """A number, right within a tolerance."""

    unit: str = ""
    within: float = 0.0
    bound: str | None = None
    """`least` or `most`, when "at least 280 ft" or "at most 4 dB" answers the question."""

    def read(self, line: str) -> float | Unclear | None:
        return _NumericReader(line, self).answer()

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


def _respelt(line: str) -> str:
    """The line with one spelling for each sign, and without what only looks like a number: "L10", "a hard one"."""
    for pattern, spelling in _RESPELT:
        line = re.sub(pattern, spelling, line.lower())
    return line


def _grouped(words: str) -> str:
    """Within a sum, brackets group its terms and do not open an aside. Those around the whole of it still do."""

    def group(found: re.Match[str]) -> str:
        whole = re.fullmatch(rf"{OPEN} ([^{OPEN}{CLOSE}]*) {CLOSE}", terms := found[0])
        if whole or terms.count(OPEN) != terms.count(CLOSE):
            return terms
        return terms.replace(OPEN, "(").replace(CLOSE, ")")

    return re.sub(_SUM, group, words)


def _signs_of(figure: str) -> list[str]:
    """The operators of a sum, as `+`, `-`, `*` and `/`."""
    return [_SIGNS.get(sign, sign) for sign in re.findall(OPERATOR, figure)]


def _worked_out(figure: str, values: Mapping[str, float]) -> float | None:
    """None for a sum that cannot be done."""
    words = (repr(values[word]) if word in values else _SIGNS.get(word, word) for word in figure.split())
    try:
        return float(Expression(" ".join(words)).value({}))
    except LanguageError:
        return None


class Firmness(IntEnum):
    """How plainly a number is put forward as the answer."""

    BESIDE = 0
    MENTIONED = 1
    STATED = 2


@dataclass(frozen=True)
class _Offer:
    value: float | Unclear
    firmness: Firmness
    worked: bool = False
    """Whether it is the result of a sum, and so perhaps a step on the way."""
    bare: bool = False
    """Whether it is a clause by itself."""


class _NumericReader:
    def __init__(self, line: str, asked: Number) -> None:
        setting, units = asked.setting, asked.setting.units
        measures = {**_MEASURE_OF_UNIT, units.length: "length", units.area: "area", units.speed: "speed"}
        self._wanted, self._bound, self._cue = measures.get(asked.unit), asked.bound, cues(setting.knowledge)
        self._change = asked.unit == "dB"  # whether the answer is itself a difference, as a reduction is
        self._size = abs(asked.value)  # tells a level from a step between levels
        mended = mend(scanned(_respelt(line)), load_lexicon(setting.knowledge), frozenset())[0]
        tokens = with_quantities(mended, setting)
        self._numbers: dict[str, Token] = {f"#{at}": each for at, each in enumerate(tokens) if each.has("$quantity")}
        words = " ".join(f"#{at}" if each.has("$quantity") else each.text for at, each in enumerate(tokens))
        self._words = settled(words, self._cue)

    def answer(self) -> float | Unclear | None:
        offers = self._standing()
        top = max((each.firmness for each in offers), default=Firmness.BESIDE)
        first = next((at for at, each in enumerate(offers) if each.firmness is top), 0)
        # A figure mentioned after a stated one may be the real conclusion, so the two must agree.
        rivals = (
            each.value
            for each in offers[first:]
            if each.firmness is top or (each.firmness and isinstance(each.value, float))
        )
        values = {round(each, 6) if isinstance(each, float) else each for each in rivals}
        return Unclear("several") if len(values) > 1 else next(iter(values), None)

    def _standing(self) -> list[_Offer]:
        """Every clause's offers, except those that a later clause takes back or builds on."""
        cue, offers = self._cue, list[_Offer]()
        words = re.sub(rf"({NUMBER}) ,(?=(?: {NUMBER} ,)* {NUMBER} and {NUMBER})", r"\1 and", self._words)
        if not self._change:
            words = re.sub(rf"({cue['changes_by']} {NUMBER}|{cue['moves']})(?: up| down)? to(?= #)", r"\1 , so", words)
        for joint, clause, aside in clauses(_grouped(words), cue):
            found = self._offers(clause)
            if aside:
                found = [replace(each, firmness=Firmness.BESIDE, worked=False) for each in found]
            elif re.fullmatch(cue["taken_back"], clause):
                offers = [replace(each, value=Unclear("denied"), firmness=Firmness.BESIDE) for each in offers]
            elif "#" in clause and (re.match(cue["goes_on"], clause) or re.fullmatch(cue["correction"], joint)):
                offers = []
            elif any(each.worked for each in found):
                offers = [each for each in offers if not each.worked]
            elif re.fullmatch(cue["result"], joint) and any(each.firmness is Firmness.STATED for each in found):
                offers = [each for each in offers if each.bare]
            offers += found
        return offers

    def _offers(self, clause: str) -> list[_Offer]:
        """The result of the clause's working, or else each of its numbers that could be the answer."""
        cue = self._cue
        gives = [*re.finditer(rf"{cue['gives']}(?= (?:[-−(] )*#)", clause)]
        if gives and "#" in (head := clause[: gives[-1].start()]):
            results = self._offers(clause[gives[-1].end() :].strip())
            if re.search(cue["not"], " ".join(head.split()[-3:])):
                return [_Offer(Unclear("denied"), Firmness.BESIDE)]
            if any(each.firmness > Firmness.BESIDE for each in results):
                lone = re.fullmatch(NUMBER, head.strip()) and gives[-1][0] not in ("=", "becomes")
                stated = [_Offer(each.value, Firmness.STATED, worked=True) for each in results if each.firmness]
                return stated + (self._offers(head.strip()) if lone and not self._change else [])
            return self._offers(head.strip()) + results if len(re.findall(NUMBER, head)) == 1 else results
        term = rf"(?:\( )*{NUMBER}(?: \))*"
        figures = re.finditer(rf"{term}(?: {OPERATOR} {term})*", clause)
        offers = (
            self._offer(clause[: each.start()].strip(), each[0], clause[each.end() :].strip()) for each in figures
        )
        return [each for each in offers if each]

    def _offer(self, before: str, figure: str, after: str) -> _Offer | None:
        """What one number or sum is, going by the words on either side. None if it counts something else."""
        cue, names = self._cue, re.findall(NUMBER, figure)
        counts_other = re.match(cue["counted"], after) or (self._wanted and re.match(cue["homes"], after))
        foreign = len(names) == 1 and (self._measure(names[0]) not in (None, self._wanted) or counts_other)
        if foreign or re.search(rf"{cue['label']}$", before):
            return None
        compared = bool(re.search(rf"{NUMBER} (?:\S+ )?(?:than|above|below|over|under)$", before))
        if doubt := self._doubt(before, after, compared):
            return doubt
        value = self._value(figure, names)
        if isinstance(value, float) and before.endswith(("−", "minus", "negative")) and "#" not in before:
            step = value < self._size / 2 and self._measure(names[0]) == "level"
            doubtful = step or (self._change and value < 2 * self._size)
            return _Offer(Unclear("sign", -value) if doubtful else -value, Firmness.STATED)
        changed = re.match(cue["changed"], after) and not re.match(cue["unchanged"], after)
        if not self._change and (changed or self._follows("changes_by", before)):
            return _Offer(Unclear("change"), Firmness.BESIDE)
        if not without(cue["filler"] + f"|{cue['a_change']}" * self._change, f"{before} {after}"):
            return _Offer(value, Firmness.STATED, worked=len(names) > 1, bare=len(names) == 1 and not before + after)
        if re.search(cue["formula"], f"{before} {after}") or re.search(f"{NUMBER} less$", before):
            return _Offer(Unclear("unfinished"), Firmness.MENTIONED)
        beside = compared or self._follows("beside", before) or (self._change and self._follows("down_to", before))
        return _Offer(value, Firmness.BESIDE if beside else Firmness.MENTIONED)

    def _doubt(self, before: str, after: str, compared: bool) -> _Offer | None:
        """Why a number with these words around it is not put forward: it is denied, one of several, or a limit."""
        cue = self._cue
        if re.search(cue["not"], before) or re.match(cue["rejected"], after) or re.search(f"{cue['not']}$", after):
            return _Offer(Unclear("denied"), Firmness.BESIDE)
        if re.search(r"(?<!\S)(?:or|between)$", before) or after.startswith("or #"):
            return _Offer(Unclear("several"), Firmness.STATED)
        spans = self._change or "from" not in before.split() or re.search(cue["roughly"], before)
        if spans and re.search(rf"{NUMBER} to$", before):
            return _Offer(Unclear("change" if self._change else "several"), Firmness.MENTIONED)
        for bound in {"least", "most"} - {self._bound}:
            if not compared and (self._follows(f"at_{bound}", before) or re.match(cue[f"or_{bound}"], after)):
                return _Offer(Unclear("bound"), Firmness.MENTIONED)
        return None

    def _follows(self, name: str, before: str) -> bool:
        return bool(re.search(rf"{self._cue[name]}(?: {self._cue['link']})*$", before))

    def _measure(self, name: str) -> str | None:
        return next((each for each in _MEASURES if self._numbers[name].has(f"${each}")), None)

    def _value(self, figure: str, names: list[str]) -> float | Unclear:
        """A number, or a sum worked out. "56-58" is a range, and "54 + 54" may mean their energies."""
        values, signs = [float(self._numbers[name].value) for name in names], _signs_of(figure)
        if not signs:
            return values[0]
        if (signs == ["-"] or (signs == ["/"] and self._size > 1)) and values[0] <= values[1]:
            return Unclear("several")
        if self._wanted == "level" and set(signs) == {"+"} and sorted(values)[-2] > self._size / 2:
            return Unclear("unfinished")
        result = _worked_out(figure, dict(zip(names, values, strict=True)))
        return Unclear("unfinished") if result is None else result
