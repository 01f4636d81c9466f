"""Mentions: the stretches of a line that name receptors, walls, roads, areas or scenarios, however loosely."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from china2.dialogue.language.directory import Directory, Ids
from china2.dialogue.language.lexicon import Phrase, load_lexicon
from china2.dialogue.language.names import JOINERS, runs_on
from china2.dialogue.language.tokens import Token, at, joined

CONCEPTS = {"receptor": "$receptors", "barrier": "$barrier", "roadway": "$roadway"}
_LONGEST = 6
Way = Literal["id", "loose", "described", "home"]


@dataclass(frozen=True)
class Mention:
    """The tokens from `start` up to `end` name these things. With no `ids`, they name one that is not known."""

    kind: str
    ids: Ids
    start: int
    end: int
    way: Way = "loose"
    """By `id`; `described` in words that a question reads as a filter; or as the speaker's `home`."""
    sure: bool = True
    """False if the words name one thing, and several fit."""
    nearest: tuple[str, ...] = ()
    """For an address that the study lacks, those beside it."""


class Mentions:
    """The reader of one line. `home` is the speaker's, if an earlier line gave it."""

    def __init__(self, tokens: Sequence[Token], directory: Directory, home: Ids = ()) -> None:
        self.tokens, self.directory, self.home = tokens, directory, home
        self._words, self._data = directory.vocabulary.words, directory.vocabulary.data
        self._lexicon = load_lexicon(directory.knowledge)
        owned = (self._own_home(index) for index in range(len(tokens)) if self._may_start(index))
        self.home = next((each.ids for each in owned if each), home)

    def __iter__(self) -> Iterator[Mention]:
        index = 0
        while index < len(self.tokens):
            found = self.at(index)
            yield from [found] if found else ()
            index = found.end if found else index + 1

    def typed(self, mention: Mention) -> str:
        return joined(self.tokens[mention.start : mention.end], ()).typed

    def at(self, index: int, *, plain: bool | None = None) -> Mention | None:
        """The longest mention here. An id that is also a `plain` word needs some sign of being a name."""
        if not self._may_start(index):
            return None
        if plain is None:
            plain = bool(self._lexicon.concepts_of(self.tokens[index].text))
        walls, areas = self._wall(index), self._area(index)
        found = [walls, *(self._id(kind, index, plain) for kind in self.directory.ids)]
        found += [self._own_home(index) or self._my_house(index), areas, self._scenario(index), self._road(index)]
        found += [self._receptors(index), self._on_a_floor(index)]
        best = max(filter(None, found), key=lambda each: each.end, default=None)
        if best and best is not walls and walls and self._after("barrier", walls.end) >= best.end:
            return walls
        return best

    def is_all(self, mention: Mention) -> bool:
        """Whether the line says nothing else."""
        return all(self._is_idle(each) for each in (*self.tokens[: mention.start], *self.tokens[mention.end :]))

    def is_only_words(self, *lists: str) -> bool:
        return any(self._after(each, 0) for each in lists) and len(self.tokens) < 4

    def _is_idle(self, token: Token) -> bool:
        return not token.text.isalnum() or (token.text,) in self._words["idle"]

    def as_answer(self, kind: str, choices: Ids) -> Ids:
        """The things that the line names, if it is only an answer to "Which?": "B", "the second", "all of them"."""
        found: list[str] = []
        index = 0
        while index < len(self.tokens):
            named = self.at(index, plain=False)
            named = named if named and named.ids else self._label(kind, index) or self._house_number(index)
            place, end = self._number(index, "ordinals")
            if named and (kind == "area" or named.kind == kind):
                found += self.directory.areas_of(named.kind, named.ids) if kind == "area" else named.ids
                end = named.end
            elif 0 < place <= len(choices):
                found.append(choices[place - 1])
            elif end := self._after("all", index):
                found += choices or self.directory.ids[kind] * (kind == "area")
            elif not (end := self._after(kind, index)) and not self._is_idle(self.tokens[index]):
                return ()
            index = end or index + 1
        return tuple(dict.fromkeys([each for each in found if each in choices] or found))

    def _house_number(self, index: int) -> Mention | None:
        ids = self.directory.at_number(self.tokens[index].text)
        return Mention("receptor", ids, index, index + 1) if ids else None

    def _may_start(self, index: int) -> bool:
        token, before = self.tokens[index], at(self.tokens, index - 1)
        inside = token.glued and (before.text.isalnum() or before.text in ("$", "+"))
        return not (inside or token.has("$file") or (token.concepts and not token.has("digits")))

    # Phrases

    def _phrase(self, phrases: Container[Phrase], start: int, spell: Callable[[str], str] = str) -> tuple[Phrase, int]:
        """The longest of the phrases here, maybe in the plural, and the index after it; or no words and 0."""
        found: tuple[Phrase, int] = ((), 0)
        words: Phrase = ()
        for index in range(max(start, 0), min(start + _LONGEST, len(self.tokens))):
            token = self.tokens[index]
            if words and token.text in JOINERS and token.glued and (*words, token.text) not in phrases:
                continue
            word = spell(token.text.lstrip("0") or "0" if token.text.isdigit() else token.text)
            for last in (word, word.removesuffix("s"), word.removesuffix("es")):
                if (last == word or len(last) > 1) and (*words, last) in phrases and not token.has("$file"):
                    found = ((*words, last), index + 1)
                    break
            words = (*words, word)
        return found

    def _after(self, words: str, start: int) -> int:
        """The index after a phrase of one of the lists, or 0."""
        return self._phrase(self._words[words], start)[1]

    def _past(self, start: int, *lists: str) -> int:
        """The index after whichever of these come next, in order."""
        for words in lists:
            start = self._after(words, start) or start
        return start

    def _follows(self, words: str, index: int) -> bool:
        return any(self._after(words, start) == index for start in range(max(index - 3, 0), index))

    def _is_plural(self, end: int) -> bool:
        typed = self.tokens[end - 1].typed.lower()
        return typed.endswith("s") and not typed.endswith(("'s", "ss"))

    def _is_figure(self, index: int) -> bool:
        """Whether the number there is an amount: "66 dBA", or "66 or above"."""
        after = at(self.tokens, index + 1)
        if after.text in ("%", "+") or (after.text == "or" and at(self.tokens, index + 2).text.isalpha()):
            return True
        return "unit" in self._lexicon.concepts_of(after.text) and after.text != "in"

    def _number(self, index: int, words: str) -> tuple[int, int]:
        """A small number in words, or an ordinal such as 3rd, and the index after it; or two zeros."""
        token = at(self.tokens, index)
        if token.text in self._data[words]:
            return self._data[words].index(token.text) + 1, index + 1
        ordinal = at(self.tokens, index + 1).text in ("st", "nd", "rd", "th")
        if token.text.isdigit() and ordinal == (words == "ordinals"):
            return int(token.text), index + 1 + ordinal
        return 0, 0

    def _listed(self, first: Mention | None, read: Callable[[int], Mention | None], *, lists: bool) -> Mention | None:
        """The mention with those that continue it as a range, or as a list: "A through C and E"."""
        while first:
            through = self._after("through", first.end)
            link = through or (self._after("and", first.end) if lists else 0)
            if not (link and (last := read(link)) and last.ids and first.ids):
                break
            order, added = self.directory.ids[first.kind], last.ids
            if through:
                ends = [order.index(name) for name in (first.ids[-1], *last.ids)]
                added = order[min(ends) : max(ends) + 1]
            first = replace(first, ids=tuple(dict.fromkeys((*first.ids, *added))), end=last.end)
        return first

    # Ids

    def _id(self, kind: str, index: int, plain: bool) -> Mention | None:
        def bare(start: int) -> Mention | None:
            length, ids = self.directory.names(kind).find(self.tokens, start)
            return Mention(kind, tuple(ids), start, start + length, "id") if length else None

        found = bare(index)
        if found and found.end == index + 1 and not self._stands_alone(found, plain):
            found = None
        if kind == "receptor" and (start := self._after(kind, index)):
            led = self._label(kind, self._past(start, "number_sign"))
            found = replace(led, start=index, way="id") if led else found
        return self._listed(found, bare, lists=False) if kind == "receptor" else found

    def _stands_alone(self, found: Mention, plain: bool) -> bool:
        token, before = self.tokens[found.start], at(self.tokens, found.start - 1)
        if token.has("digits"):
            earlier = at(self.tokens, found.start - 2)
            listed = before.text in (",", "and") and (
                not earlier.has("digits") or earlier.typed in self.directory.receptors
            )
            led = listed or found.start == 0 or self._follows("before_a_number", found.start)
            return found.kind == "receptor" and led and not self._is_figure(found.start)
        if len(token.text) == 1:
            opens = found.start == 0 and token.typed == "A" and len(self.tokens) > 1
            graded = before.text in ("category", "cat", "nac", "class", "type", "appendix")
            return token.typed in found.ids and token.typed.isupper() and token.typed != "I" and not (opens or graded)
        if found.kind == "barrier" and before.text == "the" and token.typed.islower():
            return self._use(found.start) is None and not plain
        definite = found.kind == "receptor" and before.text == "the"
        return not plain or definite or token.typed in found.ids

    def _label(self, kind: str, start: int) -> Mention | None:
        """What follows the word for a kind: an id, or the number or letter that tells it from the others."""
        token, names = at(self.tokens, start), self.directory.names(kind)
        length, ids = names.find(self.tokens, start)
        part, end = self._phrase(self.directory.nicknames(kind), start)
        number, after = self._number(start, "cardinals")
        article = token.typed == "a" and (
            kind in ("receptor", "barrier") or at(self.tokens, start + 1).text in ("bit", "lot", "little")
        )
        if article or token.typed in ("I", "i") or (token.has("digits") and self._is_figure(start)):
            return None
        if length and start + length >= end:
            return Mention(kind, tuple(ids), start, start + length, "id")
        if number and kind in ("receptor", "barrier") and not runs_on(self.tokens, start):
            name = names.numbered(number)
            if name or kind == "receptor":
                return Mention(kind, (name,), start, after, "id") if name else None
        if number and not end:
            part, end = (str(number),), after
        found = self.directory.nicknames(kind).get(part, ())
        if not found or kind == "receptor" or runs_on(self.tokens, end - 1):
            return None
        return Mention(kind, found, start, end, sure=len(found) == 1)

    def _labels(self, kind: str, index: int) -> Mention | None:
        """ "Area B", "alternatives 1 and 2", "walls 1 through 3"."""
        if not (start := self._after(kind, index)):
            return None
        first = self._label(kind, self._past(start, "number_sign"))
        lists = self._is_plural(start) or kind != "barrier"
        found = self._listed(first, lambda place: self._label(kind, place), lists=lists) if lists else first
        return found and replace(found, start=index)

    # Receptors

    def _receptors(self, index: int, *, led: bool = False) -> Mention | None:
        """A place, on one of its floors if the line says so. `led` is whether other words show it to be a name."""
        found = self._place(index, led)
        if found is None or not found.ids:
            return found
        link = found.end + (at(self.tokens, found.end).text == ",")
        floor = self._floor(self._past(link, "in", "definite"), found.ids)
        return replace(found, ids=floor[0], end=floor[1], sure=True) if floor and floor[0] else found

    def _place(self, index: int, led: bool) -> Mention | None:
        if index >= len(self.tokens):
            return None
        found = (self._address(index), self._building(index), self._street(index, led), self._use(index, led))
        return max(filter(None, found), key=lambda each: each.end, default=None)

    def _any_receptors(self, index: int) -> Mention | None:
        """Receptors by any name, where the words before show that one is coming."""
        index += at(self.tokens, index).text == "the"
        if index >= len(self.tokens):
            return None
        found = (self._id("receptor", index, False), self._receptors(index, led=True), self._my_house(index))
        return max(filter(None, found), key=lambda each: each.end, default=None)

    def _floor(self, start: int, ids: Ids) -> tuple[Ids, int] | None:
        """Those of the receptors that are on the floor named here, and the index after its name."""
        floors = self.directory.floors
        number, end = self._number(start, "ordinals")
        if not (end := end and self._after("floor", end)) and (noun := self._after("floor", start)):
            number, end = self._number(noun, "cardinals")
        wanted: Collection[int] = (number,)
        if not end:
            top = max((floors[name] for name in ids), default=1)
            for words, levels in (("ground_floor", (1,)), ("top_floor", (top,)), ("upper_floors", range(2, top + 1))):
                if after := self._after(words, start):
                    wanted, end = levels, after
        return (tuple(name for name in ids if floors[name] in wanted), end) if end else None

    def _on_a_floor(self, index: int) -> Mention | None:
        """ "The third floor of building 2", or "the third-floor balconies" of the whole study."""
        everywhere = self._floor(index, self.directory.ids["receptor"])
        if everywhere is None or at(self.tokens, index - 1).text in ("a", "an", "another", "new"):
            return None
        noun = self._after("homes", everywhere[1]) or everywhere[1]
        noun += at(self.tokens, noun).text in ("apartment", "apartments", ",")
        place = self._any_receptors(self._past(noun, "in"))
        if place and place.ids and (floor := self._floor(index, place.ids)) and floor[0]:
            return Mention("receptor", floor[0], index, place.end)
        if place and not place.ids:
            return replace(place, start=index)
        if noun > everywhere[1] and everywhere[0] and not place and at(self.tokens, index - 1).text == "the":
            counted = any((each.text,) in self._words["counting"] for each in self.tokens)
            return None if counted else Mention("receptor", everywhere[0], index, everywhere[1], "described")
        return None

    def _street_at(self, start: int) -> tuple[list[Phrase], int, bool]:
        """The streets that are named here, the index after their name, and whether it is given in full."""
        spellings = self.directory.vocabulary.spellings
        name, end = self._phrase(self.directory.streets, start, lambda word: spellings.get(word, (word,))[0])
        streets = self.directory.streets.get(name, [])
        full = any(street[-len(name) :] == name for street in streets)
        if not full and at(self.tokens, end).text in self._data["streets"].keys() - {"run", "row", "way", "close"}:
            return [], 0, False  # Oak Street is not Oak Court
        return streets, end, full

    def _street(self, index: int, led: bool) -> Mention | None:
        streets, end, full = self._street_at(index)
        if not streets or self._follows("opening", index):
            return None
        token = self.tokens[index]
        others = (self.directory.names(kind).find(self.tokens, index)[0] for kind in self.directory.ids)
        led = led or bool(self._after("homes", end))
        proper = token.typed.istitle() if index else not self._lexicon.knows(token.text)
        proper = (proper or self._follows("in", index)) and at(self.tokens, index - 1).text != "the"
        if not (full or led) and (any(others) or not proper):
            return None
        ids = tuple(each.receptor for street in streets for each in self.directory.on_street(street))
        return Mention("receptor", ids, index, end, sure=len(streets) == 1)

    def _address(self, index: int) -> Mention | None:
        """ "114 Alder Lane", "102 and 106 Alder", "102 to 114 Alder Ln" or "10 Ferry Landing, apt 2"."""
        spans: list[tuple[str, str]] = []
        end, through = index, False
        while at(self.tokens, end).text.isdigit():
            suffix = at(self.tokens, end + 1).glued and len(at(self.tokens, end + 1).text) == 1
            suffix = suffix and self.tokens[end + 1].text.isalpha()
            number = "".join(each.text for each in self.tokens[end : end + 1 + suffix])
            spans.append((spans.pop()[0] if through else number, number))
            end += 1 + suffix
            through = bool(self._after("through", end))
            link = self._after("through", end) or self._after("and", end)
            if not (link and at(self.tokens, link).text.isdigit()):
                break
            end = link
        streets, end, full = self._street_at(end) if spans else ([], 0, False)
        there = [each for street in streets for each in self.directory.on_street(street)]
        groups = [
            [
                it
                for it in there
                if it.number == low or (low != high and _digits(low) <= _digits(it.number) <= _digits(high))
            ]
            for low, high in spans
        ]
        if not there or not all(groups):
            counts = self._after("homes", end) and self._is_plural(self._after("homes", end))
            if not full or counts or len(spans) > 1 or not any(each.number for each in there):
                return None
            beside = sorted(there, key=lambda each: abs(_digits(each.number) - _digits(spans[0][0])))
            addresses = dict.fromkeys(self.directory.receptors[each.receptor].address or "" for each in beside)
            return Mention("receptor", (), index, end, nearest=tuple(addresses)[:2])
        found = [each for group in groups for each in group]
        start = end + (at(self.tokens, end).text == ",")
        while at(self.tokens, start).text in self._data["in_a_building"]:
            start += 1
        unit, after = self._phrase({each.unit for each in found}, start)
        ids = tuple(each.receptor for each in found if not unit or each.unit == unit)
        return Mention("receptor", ids, index, after or end, sure=len(streets) == 1 or len(ids) == 1)

    def _building(self, index: int) -> Mention | None:
        """What several ids start with, as "APT1", or as "building 1"."""
        buildings, start = self.directory.buildings, self._after("building", index)
        start = start and self._past(start, "number_sign")
        name, end = self._phrase(buildings, start or index)
        if end and not runs_on(self.tokens, end - 1) and (start or (len(name) > 1 and name[0].isalpha())):
            cut_short = at(self.tokens, end).text in JOINERS and at(self.tokens, end + 1).glued
            spaced = self.tokens[index].typed == "a" and not self.tokens[index + 1].glued
            if not (spaced or (cut_short and self.tokens[end].glued and self.tokens[end + 1].text.isalnum())):
                return Mention("receptor", buildings[name], index, end)
        if not start or at(self.tokens, start).typed == "a" or self._is_figure(start):
            return None
        label = str(self._number(start, "cardinals")[0] or at(self.tokens, start).text)
        found = [ids for name, ids in buildings.items() if name[-1] == label and len(name) > 1]
        found = [ids for ids in found if any(self.directory.floors[it] > 1 for it in ids)] or found
        ids = tuple(name for each in found for name in each)
        return Mention("receptor", ids, index, start + 1, sure=len(found) == 1) if ids else None

    def _use(self, index: int, led: bool = False) -> Mention | None:
        """ "The school", "the apartments", or a word of an id: "the picnic area"."""
        name, end = self._phrase(self.directory.uses, index)
        ids = self.directory.uses.get(name, ())
        part, after = self._phrase(self.directory.nicknames("receptor"), index)
        if after > end and not (len(part) == 1 and self._lexicon.knows(part[0])):
            ids, end, led = self.directory.nicknames("receptor")[part], after, True
        if not ids or self._after("not_a_place", end) or runs_on(self.tokens, end - 1):
            return None
        if self._follows("heading", index - 1):
            return None
        before, plural = at(self.tokens, index - 1), self._is_plural(end)
        plural = plural or bool(self._after("homes", end) and self._is_plural(self._after("homes", end)))
        counted = before.has("digits") or before.text in self._data["cardinals"]
        loose = (plural or index == 0 or before.text in ("at", "for")) and not counted
        if not (led or self._follows("definite", index) or (loose and not self._follows("describing", index))):
            return None
        return Mention("receptor", ids, index, self._past(end, "after_a_use"), sure=plural or len(ids) == 1)

    # The speaker's home

    def _my_dwelling(self, index: int) -> int:
        """The index after "my house" or "my mom's place", or 0."""
        start = self._after("own", index)
        end = start and self._after("dwelling", self._past(start, "relative"))
        return 0 if self._after("no_place", end) else end

    def _my_house(self, index: int) -> Mention | None:
        end = self._my_dwelling(index)
        return Mention("receptor", self.home, index, end, "home") if end else None

    def _own_home(self, index: int) -> Mention | None:
        """A whole clause such as "I'm on the third floor at 20 Ferry Landing" or "my mom's at R4"."""
        own = self._after("own", index)
        start = self._after("lives", index) or self._my_dwelling(index) or (own and self._after("relative", own))
        if self.tokens[index].typed.lower().replace("’", "'") == "we're":
            start = index + 1
        if not start:
            return None
        start = self._past(start + (at(self.tokens, start).text in (",", ":")), "is")
        start = self._past(start + (at(self.tokens, start).text in ("over", "here", "up", "right")), "in")
        start += at(self.tokens, start).text == "the"
        found = self._on_a_floor(start) if start < len(self.tokens) else None
        found = found if found and found.way != "described" else self._any_receptors(start)
        if found is None or found.way == "home":
            return None
        inner = self._any_receptors(self._past(found.end + (at(self.tokens, found.end).text == ","), "in"))
        if inner and inner.way != "home" and (both := tuple(it for it in found.ids if it in inner.ids)):
            found = replace(found, ids=both, end=inner.end)
        return replace(found, start=index, way="home")

    # Walls, areas, scenarios and roads

    def _wall(self, index: int) -> Mention | None:
        walls = self.directory.ids["barrier"]
        if not walls:
            return None
        if noun := self._after("barrier", index):
            found = self._labels("barrier", index)
            if found and (len(walls) > 1 or not self.tokens[noun].has("digits")) and not self._is_height(found):
                return found
            return self._wall_beside(index, noun)
        if found := self._called("barrier", index):
            return found
        for place in (self._area(index), self._id("area", index, True), self._receptors(index, led=True)):
            if place and place.ids and self._after("barrier", place.end) and place.way != "home":
                return self._walls(self.directory.walls_serving(place.kind, place.ids), index, place.end, place.end)
        ids, end = self._toward(index, walls)
        end += at(self.tokens, end).text == "side"
        return self._walls(ids, index, end, end) if ids and self._after("barrier", end) else None

    def _is_height(self, found: Mention) -> bool:
        """In "make the wall 2 higher" the number is no name."""
        return self.tokens[found.end - 1].has("digits") and at(self.tokens, found.start - 1).text == "the"

    def _walls(self, ids: Ids, start: int, end: int, noun: int) -> Mention | None:
        sure = len(ids) == 1 or self._is_plural(self._after("barrier", noun))
        return Mention("barrier", ids, start, end, sure=sure) if ids else None

    def _wall_beside(self, index: int, noun: int) -> Mention | None:
        """ "The wall in B", "the wall by the school", "the wall on the north side"."""
        start = self._after("beside", noun)
        definite = at(self.tokens, index - 1).text == "the"
        if not (start and definite) or self._follows("with_a_wall", index - 1):
            return None
        start += at(self.tokens, start).text == "the"
        if start >= len(self.tokens):
            return None
        ids, end = self._toward(start, self.directory.ids["barrier"])
        if ids and at(self.tokens, end).text == "side":
            return self._walls(ids, index, end + 1, index)
        place = self._area(start) or self._id("area", start, True)
        if not place and len(self.directory.barriers) > 1 and not self._address(start):
            place = self._place(start, True)
        if place is None or not place.ids:
            return None
        end = self._past(place.end, "homes") if place.kind == "receptor" else place.end
        return self._walls(self.directory.walls_serving(place.kind, place.ids), index, end, index)

    def _toward(self, index: int, walls: Ids) -> tuple[Ids, int]:
        """The walls that a point of the compass picks out, and the index after it."""
        word = at(self.tokens, index).text
        for point, way in self._data["compass"].items():
            if len(walls) > 1 and word.startswith(point) and word[len(point) :] in self._data["compass_endings"]:
                named = self.directory.nicknames("barrier").get((point,))
                return named or self.directory.walls_toward(way, walls, farthest=word.endswith("most")), index + 1
        return (), 0

    def _called(self, kind: str, index: int) -> Mention | None:
        """A word of an id before the word for its kind: "the park wall", "the widening alternative"."""
        part, end = self._phrase(self.directory.nicknames(kind), index)
        noun = end and self._after(kind, end)
        if not noun or not part[0].isalpha() or self.tokens[index].typed in ("a", "no", "build"):
            return None
        if len(part[-1]) == 1 and len(part) == 1 and not self.tokens[index].typed.isupper():
            return None
        length, exact = self.directory.names(kind).find(self.tokens, index)
        ids = tuple(exact) if index + length == end else self.directory.nicknames(kind)[part]
        sure = len(ids) == 1 or self._is_plural(noun)
        return Mention(kind, ids, index, end if kind == "barrier" else noun, sure=sure)

    def _area(self, index: int) -> Mention | None:
        if not self.directory.ids["area"] or index >= len(self.tokens):
            return None
        if found := self._labels("area", index) or self._called("area", index):
            return found
        named = (self._street(index, True), self._use(index, True), self._id("barrier", index, False))
        for place in filter(None, named):
            ends_in_it = self.tokens[place.end - 1].text == "area"
            end = self._after("area", place.end - ends_in_it)
            own = place.kind == "receptor" and ends_in_it and len(place.ids) == 1  # the picnic area
            if end and not own and (areas := self.directory.areas_of(place.kind, place.ids)):
                return Mention("area", areas, index, end, sure=len(areas) == 1)
        return None

    def _scenario(self, index: int) -> Mention | None:
        alternatives = self.directory.scenarios("build")
        if not self.directory.ids["scenario"]:
            return None
        for kind in ("existing", "no_build"):
            if (end := self._after(kind, index)) and (ids := self.directory.scenarios(kind)):
                named = at(self.tokens, end).text in ("scenario", "case", "alternative")
                return Mention("scenario", ids, index, self._past(end, "case"), "loose" if named else "described")
        if found := self._labels("scenario", index):
            ids = tuple(each for each in found.ids if each in alternatives) or found.ids
            year = self.tokens[index].text == "build" and len(self.tokens[found.end - 1].text) > 2
            return None if year else replace(found, ids=ids, sure=found.sure or len(ids) == 1)
        number, end = self._number(index, "ordinals")
        if (end := end and self._after("scenario", end)) and number <= len(alternatives):
            return Mention("scenario", (alternatives[number - 1],), index, end)
        if (end := self._after("both", index)) and at(self.tokens, end).text.startswith("alt"):
            end = self._after("scenario", end)
            return Mention("scenario", alternatives, index, end) if end else None
        return self._called("scenario", index)

    def _road(self, index: int) -> Mention | None:
        """By direction, by kind, or by a stretch of the id: "the eastbound on-ramp", "mainline", "I-80"."""
        directory, ids, end = self.directory, None, index
        while True:
            name, after = self._phrase(directory.roads, end)
            found = directory.roads.get(name, ())
            part, beyond = self._phrase(directory.nicknames("roadway"), end)
            if main := self._after("main_road", end):
                found, after = directory.main_roads, main
            elif beyond > after and self._is_route(part, end):
                found, after = directory.nicknames("roadway")[part], beyond
            if not (found := tuple(each for each in found if ids is None or each in ids)):
                break
            ids, end = found, after
        if ids is None or runs_on(self.tokens, end - 1) or self._after("barrier", end):
            return None
        if len(ids) > 1 and not any(each.text.startswith("ramp") for each in self.tokens[index:end]):
            ids = tuple(each for each in ids if each not in directory.roads.get(("ramp",), ())) or ids
        one_of_several = len(ids) > 1 and self.tokens[end - 1].text == "ramp"
        return Mention("roadway", ids, index, self._past(end, "lanes"), sure=not one_of_several)

    def _is_route(self, part: Phrase, start: int) -> bool:
        """Whether a stretch of a roadway's id names it: a route's number, or a proper name."""
        if len(part) > 1:
            return part[0].isalpha() and (part[1].isdigit() or not self._street_at(start)[0])
        return part[0].isalpha() and len(part[0]) > 3 and not self._lexicon.knows(part[0])

    def is_scope(self, mention: Mention) -> bool:
        """Whether an area or a scenario says where the line applies, and is not what it changes: "drop area D"."""
        start = mention.start - (at(self.tokens, mention.start - 1).text == "the")
        moved = self._follows("into", start) and any(self._after("managing", it) for it in range(start))
        own = moved or self._follows("managing", start)
        own = own and not (self._after("managing", 0) == start - 1 and at(self.tokens, start - 1).text == "to")
        return mention.kind in ("area", "scenario") and mention.way != "described" and not own

    def are_listed(self, first: Mention, second: Mention) -> bool:
        return second.start in (self._after("and", first.end), self._past(first.end, "and", "definite"))

    def with_its_preposition(self, mention: Mention) -> tuple[int, int]:
        """The stretch of a scope with the words that lead to it, and any comma after one that opens the line."""
        start = mention.start
        while start and self._after("before_a_scope", start - 1) == start:
            start -= 1
        return start, mention.end + (start == 0 and at(self.tokens, mention.end).text in (",", ":"))

    def with_its_noun(self, mention: Mention) -> tuple[int, int]:
        """The stretch of a name of receptors with the noun that goes with it: "homes on Aspen Court"."""
        start, link = mention.start, mention.start - 1 - (at(self.tokens, mention.start - 1).text == "the")
        if link > 0 and self._after("in", link) and self._after("homes", link - 1) == link:
            start = link - 1
        return start, self._past(mention.end, "homes")


def _digits(number: str) -> int:
    return int("".join(filter(str.isdigit, number)) or -1)


def spelled(kind: str, ids: Sequence[str]) -> str:
    """Ids as a line may name them."""
    led = kind == "area" or any(re.fullmatch(r"\d+|\w", name) for name in ids)
    return f"{kind}{'s' * (len(ids) > 1)} " * led + " and ".join(ids)


def tag_mentions(mentions: Mentions, at_hand: Mapping[str, Collection[str]]) -> list[Token]:
    """The tokens with one for each loose name of receptors, walls or roads. Its value is those `at_hand`."""
    tokens, tagged, done = mentions.tokens, list[Token](), 0
    for each in mentions:
        if each.kind in ("area", "scenario") and each.way != "described":
            scope = mentions.is_scope(each)
            start, end = mentions.with_its_preposition(each) if scope else (each.start, each.end)
            tagged += tokens[done:start]
            tagged += [] if scope else [joined(tokens[start:end], [f"${each.kind}"], each.ids)]
            done = end
        if each.kind not in CONCEPTS or each.way == "id" or (each.way == "home" and not (each.ids or each.nearest)):
            continue
        start, end = mentions.with_its_noun(each) if each.kind == "receptor" else (each.start, each.end)
        start = max(start, done)
        if start >= end:
            continue
        ids = tuple(name for name in each.ids if name in at_hand[each.kind])
        values = [(name,) for name in ids] if each.kind == "barrier" and ids else [ids]
        concept = CONCEPTS[each.kind] if ids else "$unknown"
        tagged += [*tokens[done:start], *(joined(tokens[start:end], [concept], value) for value in values)]
        noun = [it for it in tokens[start : start + 2] if it.text.removesuffix("s") in ("wall", "barrier", "berm")]
        tagged += noun[:1] if each.kind == "barrier" else ()
        done = end
    return [*tagged, *tokens[done:]]
