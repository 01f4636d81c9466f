"""Slot filling: takes a request's values from a line's tokens, and tracks which tokens were used."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from china2.dialogue.language.directory import id_words
from china2.dialogue.language.grammar import Grammar, concepts_in
from china2.dialogue.language.meaning import ALL_PANELS, Context, Request
from china2.dialogue.language.names import names_of
from china2.dialogue.language.quantities import tidy
from china2.dialogue.language.references import means_only_some, panels_meant, whole_numbers
from china2.dialogue.language.tokens import Token, any_has, at, indexes_of

_MOST_LISTED = 200
_LABELED_LEVELS = ("existing", "predicted", "criterion")


class SlotFiller:
    """One attempt to read the tokens as one request. A slot with a method `fill_<slot>` is filled by that."""

    def __init__(self, request: Request, tokens: Sequence[Token], context: Context, grammar: Grammar) -> None:
        self.request, self.tokens, self.context, self.grammar = request, tokens, context, grammar
        self.present = concepts_in(tokens)
        self.used: set[int] = set()
        self.slots: dict[str, Any] = {}
        self.unknown: dict[str, str] = {}
        """What the line names for a slot, where the study has no such thing."""
        for slot in sorted(request.slots, key=lambda slot: slot not in ("receptors", "barrier")):
            usual = self.measured if "measure" in grammar.slots[slot] else self.worded
            if (value := getattr(self, f"fill_{slot}", usual)(slot)) is not None:
                self.slots[slot] = value

    def free(self, *concepts: str) -> list[int]:
        return [index for index, token in enumerate(self.tokens) if token.has(*concepts) and index not in self.used]

    def take(self, *concepts: str) -> list[Token]:
        found = self.free(*concepts)
        self.used.update(found)
        return [self.tokens[index] for index in found]

    def take_one(self, *concepts: str) -> Any:
        """The value of the first such token. Any that disagrees with it is left unaccounted for."""
        found = self.free(*concepts)
        value = self.tokens[found[0]].value if found else None
        self.used.update(index for index in found if self.tokens[index].value == value)
        return value

    def strange(self, slot: str, concept: str = "$unknown") -> None:
        if found := self.take(concept):
            self.unknown[slot] = found[0].typed

    def worded(self, slot: str) -> str | None:
        """A value that has words of its own, such as a material. A word that only names the thing is passed over."""
        found = self.free(slot)
        telling = [index for index in found if not self.tokens[index].has("receptor", "ground_word")]
        if not telling and (slot in self.request.needs or "$quantity" in self.present or slot == "constraint"):
            telling = found
        values = {self.tokens[index].named(slot) for index in telling}
        if not telling or (len(values) > 1 and slot in self.request.needs and slot != "land_use"):
            return None
        value = self.tokens[telling[0]].named(slot)
        self.used.update(index for index in found if self.tokens[index].has(f"{slot}:{value}"))
        return value

    def fitting(self, slot: str) -> list[int]:
        """The quantities of the slot's measure, and the bare numbers that could be."""
        spec = self.grammar.slots[slot]
        low, high = spec["bare"]
        measures = [f"${spec['measure']}", *["$money"] * (slot == "unit_cost")]
        bare = [index for index in self.free("$number") if low <= self.tokens[index].value <= high]
        most = spec.get("most", {}).get(self.context.units.value, math.inf)
        if slot == "by" and "$panels" in self.present and "all_panels" not in self.present:
            most = math.inf  # a numbered panel can only be changing its height
        return [index for index in (*self.free(*measures), *bare) if self.tokens[index].value <= most]

    def measured(self, slot: str) -> float | None:
        """The first quantity that fits. A new value is no amount of change, nor the other way about."""
        a_change, a_limit = slot in ("by", "length"), slot.startswith("max_")
        if a_limit and not ("max" in self.present or {"not", "over"} <= self.present):
            return None
        other_role = "$to" if a_change else "" if slot == "reduction" else "$by"
        found = [index for index in self.fitting(slot) if not self.tokens[index].has("$from", other_role)]
        if not found or ((a_change or slot == "unit_cost") and not self.tokens[found[0]].value):
            return None
        self.used.add(found[0])
        self.take("$from")
        if a_limit:
            self.take("max", "over", *["not"] * ("over" in self.present))
        return tidy(self.tokens[found[0]].value)

    def labeled_level(self, slot: str) -> float | None:
        """Levels go by the words beside them, and otherwise in the order existing, predicted, criterion."""
        if slot != _LABELED_LEVELS[0]:
            return self.slots.get(slot)
        numbers = sorted(self.fitting(slot))
        self.used.update(numbers[:3])
        labels = {name: self.free(name)[0] for name in reversed(_LABELED_LEVELS) if self.free(name)}
        paired = sorted(labels, key=labels.__getitem__) if len(labels) == len(numbers) else []
        places = dict(zip(paired, numbers, strict=False))
        for name, index in labels.items():
            if name not in places and (spare := [number for number in numbers if number not in places.values()]):
                places[name] = min(spare, key=lambda number: abs(number - index - 0.5))
        spare = [number for number in numbers if number not in places.values()]
        unnamed = [name for name in _LABELED_LEVELS[len(numbers) == 1 :] if name not in places]
        places.update(zip(unnamed, spare, strict=False))
        self.slots.update({name: tidy(self.tokens[index].value) for name, index in places.items()})
        return self.slots.get(slot)

    fill_existing = fill_predicted = fill_criterion = labeled_level

    def fill_least(self, slot: str) -> bool | None:
        return bool(self.take(slot)) or None

    def fill_count(self, slot: str) -> Any:
        return self.take_one(f"${slot}")

    fill_original, fill_file = fill_least, fill_count

    def fill_receptors(self, slot: str) -> list[str] | None:
        names = names_of(self.context.receptors)
        ids = [name for token in self.take("$receptors") for name in token.value]
        self.strange(slot)
        for index in [] if ids or self.unknown else self._numbers_as_ids():
            self.used.add(index)
            named = [names.numbered(number) for number in whole_numbers(self.tokens[index])]
            if named and all(named):
                ids += named
            else:
                self.unknown[slot] = self.tokens[index].typed
        pronouns = ["that_one", *["it"] * (slot in self.request.needs or self.request.intent == "classify")]
        if not ids and not self.unknown and (self.take(*pronouns) or slot in self.request.needs):
            ids = list(self.context.last_receptors) if self.present.intersection(pronouns) else []
        return sorted(set(ids), key=lambda name: names.order.get(name, 0)) or None

    def _numbers_as_ids(self) -> list[int]:
        """Bare numbers are ids where the request takes no levels; where it does, only after "at"."""
        numbers = [index for index in self.free("$number") if not self.tokens[index].has("$one", "$from")]
        if not any("measure" in self.grammar.slots[slot] for slot in self.request.slots):
            return numbers
        names = names_of(self.context.receptors)
        known = [index for index in numbers if names.numbered(self.tokens[index].value)]
        quantities = len(self.free("$quantity"))
        if self.request.intent == "classify" and quantities == 1:
            return known if not self.present & {"existing", "predicted"} else []
        return [index for index in known if at(self.tokens, index - 1).has("at") and quantities > 1][:1]

    @property
    def names_every_barrier(self) -> bool:
        named = {name for token in self.tokens if token.has("$barrier") for name in token.value}
        return named >= set(self.context.barriers) and not (len(named) > 1 and "compare" in self.present)

    def fill_barrier(self, slot: str) -> str | None:
        if self.names_every_barrier:
            self.take("$barrier")
        named = self.take_one("$barrier")
        return named[0] if named else None

    def fill_panels(self, slot: str) -> Any:
        places = panels_meant(self.tokens) if self.request.acts else self.free("$panels")
        self.used.update(places)
        values = [self.tokens[index].value for index in places]
        numbers = [number for value in values if value != ALL_PANELS for number in value]
        if values:
            return numbers or (ALL_PANELS if slot in self.request.needs else None)
        about_panels = not self.request.acts and self.request.intent != "show_cost"
        if about_panels and (bare := self.take("$number", "$ordinal")):
            return [number for token in bare for number in whole_numbers(token) or [int(token.value)]]
        if self.take("that_panel"):
            return list(self.context.last_panels) or None
        if slot not in self.request.needs or means_only_some(self.tokens):
            return None
        if self.present & {"wall", "$barrier", "all", "panels"}:
            return ALL_PANELS
        return self._panels_last_spoken_of() if self.present & {"it", "comparative"} else None

    def _panels_last_spoken_of(self) -> Any:
        last = self.context.last
        whole_wall = last is not None and (last.intent == "design" or last.slots.get("panels") == ALL_PANELS)
        return list(self.context.last_panels) or (ALL_PANELS if whole_wall else None)

    def fill_heights(self, slot: str) -> list[float] | None:
        if members := self.take_one("$list"):
            scale = _shared_scale(members)
            counts = self.free("$count")
            self.used.update(index for index in counts if self.tokens[index].value == len(members))
            return [tidy(member.value * (scale if member.has("$number") else 1)) for member in members]
        counts = [index for index in self.free("$count") if 0 < self.tokens[index].value <= _MOST_LISTED]
        height = self.measured("height") if counts else None
        if height is None:
            return None
        self.used.add(counts[0])
        return [height] * int(self.tokens[counts[0]].value)

    def fill_kind(self, slot: str) -> str | None:
        """In "turn the wall into a berm", the one after "a" or "to"."""
        found = self.free(slot)
        wanted = [index for index in found if at(self.tokens, index - 1).has("a", "to", "with")] or found
        if len({self.tokens[index].named(slot) for index in wanted}) > 1 and wanted is not found:
            wanted = [index for index in wanted if any_has(self.tokens[index - 2 : index], "to", "with")]
        berms = [index for index in wanted if self.tokens[index].has("kind:berm")]
        chosen = berms if wanted is found and berms else wanted
        self.used.update(found)
        return self.tokens[chosen[-1]].named(slot) if chosen else None

    def fill_end(self, slot: str) -> str | None:
        ends = {token.named(slot) for token in self.tokens if token.has(slot)}
        if ends in ({"start", "end"}, {"north", "south"}, {"east", "west"}):
            self.take(slot)
            return "both"
        return self.worded(slot)

    def fill_policy(self, slot: str) -> str | None:
        self.strange(slot, "$strange_policy")
        named = self.take_one("$policy")
        return str(named[0]) if named else self.take_one("$file")

    def fill_policies(self, slot: str) -> list[str] | None:
        self.strange(slot, "$strange_policy")
        return sorted({token.value[0] for token in self.take("$policy")}) or None

    def fill_example(self, slot: str) -> str | None:
        named = self.take_one("$example")
        return str(named[0]) if named else None

    def fill_roadway(self, slot: str) -> str | list[str] | None:
        """By id, or by a direction that some id holds. Any other direction is asked about."""
        named = {name for token in self.take("$roadway") for name in token.value}
        self.strange(slot)
        for token in self.take("direction"):
            going = roadways_going(token.named("direction") or "", self.context.roadways)
            named.update(going)
            if not going:
                self.unknown[slot] = f'roadway named for "{token.typed}"'
        if named or self.unknown:
            self.take("side")
        return _one_or_all([name for name in self.context.roadways if name in named])

    def fill_vehicle(self, slot: str) -> str | list[str] | None:
        """Several kinds only in a list, "buses and trucks", since in "cars replace trucks" they go different ways."""
        found = self.free(slot)
        between = [token for token in self.tokens[found[0] : found[-1]] if not token.has(slot)] if found else []
        if not between or not all(token.has("and", "comma", "or", "the") for token in between):
            return self.worded(slot)
        return _one_or_all(sorted({token.named(slot) or "" for token in self.take(slot)}))

    def fill_change(self, slot: str) -> dict[str, float] | None:
        change, used = change_in(self.tokens, speed=self.request.intent == "change_speed")
        self.used.update(used)
        if change and (self.request.intent == "change_speed" or not {"to", "by"} & set(change)):
            self.take("end:both")  # a count "each way" is another matter
        return change


def _one_or_all(names: list[str]) -> str | list[str] | None:
    return names if len(names) > 1 else next(iter(names), None)


def _shared_scale(members: Sequence[Token]) -> float:
    """In "3, 3 and 4 m" the unit at the end is that of them all."""
    figure = members[-1].text.split()[0]
    convertible = members[-1].has("$length") and figure.replace(".", "").isdecimal() and float(figure)
    return members[-1].value / float(figure) if convertible else 1.0


def roadways_going(direction: str, ids: Sequence[str]) -> list[str]:
    """For "east", those named like EB, I64_EB2, MainEB and "Route 9 eastbound". A line may be drawn either way."""
    names = {f"{direction}bound", *([] if direction in ("in", "out") else [f"{direction[0]}b"])}
    return [name for name in ids if names & _id_words(name)]


def _id_words(name: str) -> set[str]:
    """Each word of an id, and each run together with the next: "East Bound"."""
    parts = id_words(name)
    return {*parts, *(first + second for first, second in pairwise(parts) if second == "bound")}


def change_in(tokens: Sequence[Token], *, speed: bool) -> tuple[dict[str, float] | None, list[int]]:
    """The change, or None where its size or direction is unclear; and the indexes of the tokens that gave it."""
    present = concepts_in(tokens)
    up = bool(present & {"raise", "more", "faster"}) or any(_above(tokens, index) for index in range(len(tokens)))
    down = bool(present & {"lower", "less", "slower", "reduction"})
    measures = ("$number", "$percent", "$factor", "factor", "$speed" if speed else "$hourly")
    amounts = [index for index, token in enumerate(tokens) if token.has(*measures) and not token.has("$from")]
    if not amounts:
        gone = not speed and present & {"ban", "not"}
        return {"factor": 0} if gone else None, []
    index = amounts[0]
    old = indexes_of(tokens, "$from")
    hourly = [place for place, token in enumerate(tokens) if token.has("unit:per_hour") and not speed]
    if not speed and _is_share(tokens, index, moves=up or down):
        return {"share": tidy(tokens[index].value / 100)}, [index, *old]
    change = _change(tokens[index], at(tokens, index - 1), up - down)
    if change is None or (up and down) or ("by" not in change and min(change.values()) < 0):
        return None, [index]
    return {name: tidy(value) for name, value in change.items()}, [index, *old, *hourly]


def _is_share(tokens: Sequence[Token], index: int, *, moves: bool) -> bool:
    """ "Trucks rise to 20%" and "trucks are 20% of the traffic"; but not "trucks fall to 50% of today's"."""
    amount, rest = tokens[index], concepts_in(tokens[index + 1 :])
    if not amount.has("$percent") or amount.has("$by") or amount.value > 100 or "vehicle" not in concepts_in(tokens):
        return False
    if at(tokens, index + 1).has("of"):
        return (
            "traffic" in rest and not rest & {"existing", "predicted", "previous"} and (amount.has("$to") or not moves)
        )
    return not amount.has("$fraction") and (at(tokens, index - 1).has("to") or (amount.has("$to") and not moves))


def _above(tokens: Sequence[Token], index: int) -> bool:
    """ "20% above the forecast"."""
    return tokens[index].has("over") and at(tokens, index - 1).has("$percent")


def _change(amount: Token, before: Token, direction: int) -> dict[str, float] | None:
    if amount.has("factor", "$factor"):
        factor = float(amount.named("factor") or amount.value)
        return {"factor": 1 / factor if direction < 0 and factor > 1 else factor}
    if amount.has("$percent"):
        share = amount.value / 100
        if (before.has("to") and not amount.has("$by")) or (not direction and amount.has("$fraction")):
            return {"factor": share} if direction * (share - 1) >= 0 else None
        return {"factor": 1 + direction * share} if direction else None
    if amount.has("$to") or not (direction or amount.has("$by")):
        return {"to": amount.value}
    return {"by": direction * amount.value} if direction else None
