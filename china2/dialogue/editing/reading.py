"""Reading one edit from a clause. An edit is read only if every word and figure of the clause is accounted for."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from china2.core.knowledge import Knowledge
from china2.dialogue.editing.words import WORDS, tokens_of
from china2.dialogue.language.meaning import Context
from china2.dialogue.language.mood import Mood, mood_of
from china2.dialogue.language.quantities import tidy
from china2.dialogue.language.tokens import Token, any_has, at
from china2.study.model import Study

EDITS = "language/edits.yaml"
MEASURES = ("length", "level", "money", "unit_cost", "percent", "number")
PLACES = ("$panels", "$station")
LEAST_DOLLARS = 1000
"""A smaller number with no dollar sign is not taken for a sum of money."""
Entry = Mapping[str, Any]


@dataclass(frozen=True)
class Edit:
    """An entry of the catalog, by name, with its details as JSON values."""

    name: str
    slots: Mapping[str, Any]
    missing: tuple[str, ...]
    supposed: bool
    unread: tuple[str, ...] = ()
    """The words that it does not account for. Such an edit is only ever offered as the nearest, never made."""


def entries(knowledge: Knowledge) -> Mapping[str, Entry]:
    found: Mapping[str, Entry] = knowledge.data(EDITS)["edits"]
    return found


def read_edit(line: str, context: Context, study: Study, knowledge: Knowledge) -> Edit | None:
    """The first complete edit that accounts for the whole clause, or else the first that lacks a piece."""
    whole = (each for each in readings(line, context, study, knowledge) if not each.unread)
    return min(whole, key=lambda each: bool(each.missing), default=None)


def readings(line: str, context: Context, study: Study, knowledge: Knowledge) -> Iterator[Edit]:
    """An edit for each pattern that the clause fits, in the catalog's order. A question fits none."""
    framed = mood_of(line, knowledge)
    asked = framed.mood is Mood.QUESTION
    if not (framed.mood.changes or framed.mood.tries or asked) or framed.asks_more:
        return
    clause, why = without_reason(f"what if {framed.core}" if framed.mood.tries else line, knowledge)
    tokens = _without_old_value(tokens_of(clause, context, study, knowledge))
    if any_has(tokens_of(why, context, study, knowledge), *PLACES) and not any_has(tokens, *PLACES, "$receptors"):
        return  # the reason may be what says where
    opening = next((each for each in tokens if not each.has("opener")), None)
    if opening is None or (opening.has("asks") and not opening.has("suppose", "polite")):
        return
    supposed = any_has(tokens, "suppose")
    verb = next((each for each in tokens if not each.has("filler", "suppose", "polite")), opening)
    redesign = {"redesign": True} if verb.has("designing") else {}
    tokens = [each.only("set", "designing") if redesign and each is verb else each for each in tokens]
    for name, entry in entries(knowledge).items():
        for pattern in entry["when"] if "asked" in entry or not asked else ():
            if (named := matched(pattern, tokens)) is None:
                continue
            clause_read = _Clause(list(tokens), entry, study)
            clause_read.take_all(why)
            allowed = {*named, *entry.get("also", "").split(), *_free(entry, knowledge)}
            unread = tuple(each.typed for each in clause_read.left if each.concepts.isdisjoint(allowed))
            slots = {**entry.get("defaults", {}), **clause_read.slots, **entry.get("set", {}), **redesign}
            needs = [*(["receptors"] if entry["of"] == "receptors" else []), *entry.get("takes", {})]
            missing = tuple(each for each in needs if each not in slots and each not in entry.get("optional", ()))
            yield Edit(name, slots, missing, supposed or "always_supposed" in entry, unread)


def _without_old_value(tokens: list[Token]) -> list[Token]:
    """The clause less a closing ", not a duplex" or "instead of 4 ft", which names the value that is replaced."""
    for index, token in enumerate(tokens):
        if token.has("instead_of") or (token.text == "not" and at(tokens, index - 1).text == ","):
            old = [each for each in tokens[index + 1 :] if not each.has("filler")]
            if 0 < len(old) < 3 and all(
                each.has("$quantity", "count", "dwellings", "floor", "category") for each in old
            ):
                return tokens[:index]
    return tokens


def without_reason(line: str, knowledge: Knowledge) -> tuple[str, str]:
    """The line less a "because ..." that sets no condition, and that reason."""
    words = knowledge.data(WORDS)
    found = re.search(rf"\b(?:{'|'.join(words['reasons'])}) (.+?)(?=[,;!?]|\.(?!\d)| (?:and|so|then) |$)", line, re.I)
    if found is None or hedged(found[1], knowledge):
        return line, ""
    return line[: found.start()] + line[found.end() :], found[1].strip()


def hedged(words: str, knowledge: Knowledge) -> bool:
    """Whether the words set a condition, take something back, or put it off."""
    plain = re.sub("['’]", "", words)
    return re.search(rf"\b(?:{'|'.join(knowledge.data(WORDS)['hedges'])})\b", plain, re.I) is not None


def _free(entry: Entry, knowledge: Knowledge) -> list[str]:
    free = knowledge.data(EDITS)["free"]
    return [*free["always"].split(), *free.get(entry["of"], "").split()]


def matched(pattern: str, tokens: Sequence[Token]) -> set[str] | None:
    """The concepts that a pattern accounts for, if the tokens fit it. Two negations never fit."""
    named: set[str] = set()
    for term in pattern.split():
        choices = term.lstrip("+!").split("|")
        if term[0] != "+" and any_has(tokens, *choices) == (term[0] == "!"):
            return None
        named.update(each for each in choices if term[0] != "!" and not each.startswith("$"))
    return None if sum(each.has("not", "isnot") for each in tokens) > 1 and "nobuild" not in named else named


class _Clause:
    """The tokens that no slot has taken yet, and the slots so far."""

    def __init__(self, tokens: list[Token], entry: Entry, study: Study) -> None:
        self.left, self.entry, self.study = tokens, entry, study
        self.slots: dict[str, Any] = {}

    def take_all(self, why: str) -> None:
        of, takes = self.entry["of"], self.entry.get("takes", {})
        if "label" in takes.values():
            self._label(next(slot for slot, kind in takes.items() if kind == "label"), why)
        if of == "receptors":
            self._receptors()
        if of in ("barriers", "stretch"):
            self._listed("barriers", "$barrier")
        if of == "stretch":
            self._stretch(why)
        for slot, kind in takes.items():
            if slot not in self.slots and (value := self._value(kind)) is not None:
                self.slots[slot] = value

    def _listed(self, slot: str, concept: str) -> None:
        """One run of ids or panels, such as "R1, R2 and R5". A second run is left over, unless it repeats the first."""
        first = next((index for index, each in enumerate(self.left) if each.has(concept)), None)
        if first is None:
            return
        run: list[Any] = []
        for each in self.left[first:]:
            if not each.has(concept, "and"):
                break
            run += each.value if each.has(concept) else ()
        self.slots[slot] = list(dict.fromkeys(run))
        self.left = [each for each in self.left if not (each.has(concept) and {*each.value} <= {*run})]

    def _receptors(self) -> None:
        """By id; by a bare number that is an id; or by the one use that "the park" can mean."""
        ids = {each.id for each in self.study.receptors}
        for index, token in enumerate(self.left if not any_has(self.left, "$receptors") else ()):
            before, after = at(self.left, index - 1), at(self.left, index + 1)
            counts = before.has("as", "be", "has", "floor_word") or before.text == "to" or after.has("dwellings")
            if token.has("$number") and token.typed in ids and not counts:
                self.left[index] = Token(token.text, token.typed, frozenset({"$receptors"}), (token.typed,))
            elif before.text == "the" and token.has("land_use") and not any_has(self.left, "$receptors"):
                use = re.compile(rf"(?<![a-z]){re.escape(token.named('land_use') or '')}(?![a-z])", re.I)
                meant = [each.id for each in self.study.receptors if use.search(f"{each.id} {each.land_use or ''}")]
                concept = "$receptors" if len(meant) == 1 else "filler"
                self.left[index] = Token(token.text, token.typed, frozenset({concept}), meant)
        self._listed("receptors", "$receptors")

    def _stretch(self, why: str) -> None:
        self._listed("panels", "$panels")
        stations = [each.value for each in self.left if each.has("$station")]
        ranged = len(stations) == 2 and any_has(self.left, "range")
        if "panels" not in self.slots and (len(stations) == 1 or ranged):
            self.slots["stations"] = sorted(map(tidy, stations))
            self.left = [each for each in self.left if not each.has("$station", "range")]
        if not {"panels", "stations"} & set(self.slots):
            if any_has(self.left, "bridge"):
                self.slots["part"] = "structure"
            elif any_has(self.left, "there", "obstacle", "overhead", "part"):
                self.slots["part"] = "unsaid"
        causes = dict.fromkeys(each.text for each in self.left if each.has("obstacle", "overhead", "bridge"))
        if why or causes:
            self.slots["why"] = why or " ".join(causes)

    def _label(self, slot: str, why: str) -> None:
        """What a sum is for: the words after "for" or "to", or else those that name a cause."""
        leads = [index for index, each in enumerate(self.left) if each.has("purpose")]
        for lead in leads:
            words = []
            for each in self.left[lead + 1 :]:
                if each.value is not None or each.has("hedge", "not", "isnot", "will_cost", "and", "rate"):
                    break
                words.append(each)
            if any(not each.has("filler", "cost", "wall", "set") for each in words):
                del self.left[lead + 1 : lead + 1 + len(words)]
                while words[-1].has("filler"):
                    words.pop()
                self.slots[slot] = " ".join(each.text for each in words)
                return
        causes = " ".join(each.text for each in self.left if each.has("obstacle", "overhead", "works", "lump"))
        if why or causes:
            self.slots[slot] = why or causes

    def _value(self, kind: str) -> Any:
        """The first value of a kind, taken out of the clause. A bare number stands for a measure."""
        for index, token in enumerate(self.left):
            if token.has(f"${kind}"):
                del self.left[index]
                value: Any = token.typed if kind == "unknown" else token.value
                return tidy(value) if kind in MEASURES else list(value) if isinstance(value, tuple) else value
        family = kind.removeprefix("named_")  # such a value is given in words, never by a bare number
        named = {each.named(family) for each in self.left if not (kind == "land_use" and each.has("dwellings"))}
        named.discard(None)
        if len(named) > 1:
            self.left.append(
                Token(kind, " and ".join(sorted(map(str, named))))
            )  # two values for one slot: nothing accounts for this token
        elif named:
            self.left = [each for each in self.left if each.named(family) not in named]
            word = named.pop() or ""
            return int(word) if word.isdigit() else word
        if kind in (*MEASURES, "floor", "count", "year"):
            for index, token in enumerate(self.left):
                fits = token.has("$number") or (kind == "unit_cost" and token.has("$money"))
                if fits and self._in_range(kind, token.value):
                    return tidy(self.left.pop(index).value)
        return None

    @staticmethod
    def _in_range(kind: str, value: float) -> bool:
        large = value >= LEAST_DOLLARS
        return large if kind in ("money", "year") else not (large and kind in ("unit_cost", "percent", "count"))
