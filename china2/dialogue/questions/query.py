"""The query form, and its parser: which things, filtered how, which quantity, and what to do with it.

Every term must find a place. A line with one left over is no query, so no word that could filter it is passed over.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from china2.dialogue.questions.catalog import Field, Table, Term
from china2.dialogue.questions.terms import Number

STATISTICS = ("mean", "median", "sum", "min", "max", "range")
OPPOSITE = {">": "<=", ">=": "<", "<": ">=", "<=": ">", "=": "!=", "in": "not in", "between": "outside"}
SCOPES = ("area", "scenario")
ALL = 10_000
"""More rows than any question ranks or picks by number."""
_LINKS = ("verb", "of", "not", "compare", "when")
_LOUDEST_CHANGE = 30
"""A bare figure in decibels above this is a level, and otherwise a change of level."""
_UNITS_OF = {"level": ("level", "change"), "hourly": ("count",)}


class Condition(NamedTuple):
    """A filter. `place` is where it stood among the terms."""

    field: str
    test: str
    value: Any
    place: int = -1


class UnplacedError(Exception):
    """Some words have no place in a query on this table."""

    def __init__(self, *terms: Term) -> None:
        self.words = tuple(dict.fromkeys(each.typed for each in terms))


@dataclass
class Query:
    """A question about one table."""

    table: Table
    among: list[Condition] = field(default_factory=list)
    """The things that it is about: a share's denominator."""
    where: list[Condition] = field(default_factory=list)
    fields: list[str] = field(default_factory=list)
    operations: list[str] = field(default_factory=list)
    """list, count, share, sort, or any of the statistics."""
    group: str | None = None
    top: int | None = None
    policy: str | None = None
    everywhere: bool = False
    """Whether it is about every area, though one has been chosen."""

    @property
    def conditions(self) -> list[Condition]:
        return [*self.among, *self.where]

    @property
    def used(self) -> list[Field]:
        keys = (*self.fields, *(each.field for each in self.conditions), *filter(None, [self.group]))
        return [self.table.fields[key] for key in dict.fromkeys(keys)]

    def named(self, key: str) -> tuple[Any, ...]:
        """The values that it picks by name, such as its areas."""
        return tuple(it for each in self.conditions if each[:2] == (key, "in") for it in each.value)

    def to_json(self) -> dict[str, Any]:
        def plain(conditions: Sequence[Condition]) -> list[list[Any]]:
            return [[key, test, list(it) if isinstance(it, tuple) else it] for key, test, it, _ in conditions]

        asked = {"among": plain(self.among), "where": plain(self.where), "fields": self.fields}
        rest = {"operations": self.operations, "group": self.group, "top": self.top, "policy": self.policy}
        return {"table": self.table.name, **{key: it for key, it in (asked | rest).items() if it}}


def parse(terms: Sequence[Term], table: Table, spoken_of: tuple[str, ...]) -> Query:
    """The query that these terms make. `spoken_of` are the receptors that "those" means."""
    return _Parser([each for each in terms if each.kind not in ("filler", "stop")], table, spoken_of).query()


class _Parser:
    def __init__(self, terms: list[Term], table: Table, spoken_of: tuple[str, ...]) -> None:
        self.terms, self.table, self.spoken_of = terms, table, spoken_of
        self.left = dict(enumerate(terms))
        self.found = Query(table)
        self.conditions: list[Condition] = []

    def query(self) -> Query:
        query = self.found
        asks = any(each.kind in ("field", "is", "thing", "operation", "ask", "verb") for each in self.terms)
        fragment = len({word for each in self.terms for word in each.typed.split()}) < 2  # as "tall" is, cut from "so"
        if fragment or (not asks and len(self._places("receptor")) < 2):
            raise UnplacedError
        self._numbered()
        self._groups()
        self._comparisons()
        self._predicates()
        self._tenses()
        self._operations()
        for index in self._places("policy"):
            self.left.pop(index - 1) if self._kind(index - 1) == "compare" else None  # "under the Florida policy"
        query.policy = next((each.value[0] for each in self._take("policy", most=1)), None)
        query.everywhere = bool(self._take("everywhere"))
        self._take("thing", "verb", "of", "and", "unit", "ask")
        if self.left:
            raise UnplacedError(*self.left.values())
        self._settle()
        return query

    def _kind(self, index: int) -> str:
        return self.left[index].kind if index in self.left else ""

    def _places(self, *kinds: str) -> list[int]:
        return [index for index, each in self.left.items() if each.kind in kinds]

    def _take(self, *kinds: str, most: int | None = None) -> list[Term]:
        return [self.left.pop(index) for index in self._places(*kinds)[:most]]

    def _add(self, key: str, test: str, value: Any, place: int) -> None:
        """Add a filter, negated by a "not" before it. Values of one field are alternatives: "category B or C"."""
        if key not in self.table.fields:
            raise UnplacedError(self.terms[place])
        before = place - 1
        while self._kind(before) in ("verb", "of", "when", "thing"):
            before -= 1
        if self._kind(before) == "not":
            del self.left[before]
            test = OPPOSITE[test]
        last = self.conditions[-1] if self.conditions else None
        if last and test == "in" and last.field == key and last.test in ("in", "not in") and value != (True,):
            self.left.pop(place - 1) if self._kind(place - 1) == "or" else None
            self.conditions[-1] = last._replace(value=(*last.value, *value))
        else:
            self.conditions.append(Condition(key, test, value, place))

    def _numbered(self) -> None:
        """Things picked by number: "panels 3 to 6", "the third floor", "floor 2", "the last panel"."""
        for index in self._places("thing", "field"):
            key = self.left[index].value or self.table.bare.get("number")
            if key is None or self.table.fields[key].measure != "ordinal":
                continue
            before = [at for at in (index - 3, index - 1) if self._kind(at) == "ordinal"]
            if index - 1 in before:
                if len(before) > 1 and self._kind(index - 2) in ("and", "or"):
                    del self.left[index - 2]
                else:
                    before = before[-1:]
                numbers, place = [self.left.pop(at).value for at in before], before[0]
            elif self._kind(index - 1) == "from_last":
                self._add("from_last", "in", (self.left.pop(index - 1).value,), index - 1)
                continue
            else:
                numbers, place = self._list_after(index), index
            if not numbers:
                continue
            del self.left[index]
            if self._kind(place - 1) == "compare" and len(numbers) == 1:
                self._add(key, self.left.pop(place - 1).value, numbers[0], place - 1)
            else:
                self._add(key, "in", tuple(numbers), place)
        for index in self._places("station"):
            station = self.left.pop(index).value
            self.left.pop(index - 1) if self.terms[index - 1][:2] == ("field", "start_station") else None
            self._add("start_station", "<=", station, index)
            self._add("end_station", ">", station, index)

    def _list_after(self, index: int) -> list[float]:
        numbers: list[float] = []
        at, through = index + 1, False
        while self._kind(at) == "number" and not self.left[at].value.measure:
            number = self.left.pop(at).value.amount
            numbers += range(int(numbers[-1]) + 1, min(int(number), ALL) + 1) if through else [number]
            linked = self._kind(at + 1) in ("and", "to") and self._kind(at + 2) == "number"
            if linked and not self.left[at + 2].value.measure:
                through, at = self.left.pop(at + 1).kind == "to", at + 1
            at += 1
        return numbers

    def _groups(self) -> None:
        for index in self._places("by"):
            after = self.left.get(index + 1, Term(""))
            key = after.value[0] if after.kind == "is" else after.value if after.kind == "field" else None
            of = self.table.fields.get(key or "")
            if of and (of.groups or of.measure == "flag") and not self.found.group:
                if after.kind == "is" and self.left[index].value == "each":
                    del self.left[index]
                    continue
                self.found.group = of.key
                del self.left[index + 1]
            elif of and of.numeric and self.left[index].value != "each":
                self.found.operations.append("sort")
            elif after.kind not in ("thing", "", "number", "compare") and self.left[index].value != "each":
                continue
            del self.left[index]

    def _comparisons(self) -> None:
        for index in self._places("number"):
            if index not in self.left or self._is_top(index):
                continue
            number, start, end, test = self.left.pop(index).value, index, index, None
            value: Any = number.amount
            if self._kind(index + 1) in ("and", "to") and self._kind(index + 2) == "number":
                if self._kind(index + 1) == "and" and self.left.get(index - 1, Term("")).value != "between":
                    raise UnplacedError(self.terms[index + 2])
                del self.left[index + 1]
                other, end, test = self.left.pop(index + 2).value, index + 2, "between"
                value, number = tuple(sorted((value, other.amount))), other if other.measure else number
            if self._kind(index - 1) == "compare":
                start, said = index - 1, self.left.pop(index - 1).value
                test = test or said
            elif trailing := [at for at in (end + 1, end + 2) if self._kind(at) == "or_beyond"]:
                test = self.left.pop(trailing[0]).value
            of, start = self._compared(number, start, end)
            if test == "between" and not isinstance(value, tuple):
                raise UnplacedError(self.terms[index])
            self._add(of.key, test or (">=" if of.measure in ("level", "change") else "="), value, start)

    def _is_top(self, index: int) -> bool:
        """Whether a number says how many to rank: "the five loudest", "top 3"."""
        number = self.left[index].value
        beside = [self.left.get(index + step, Term("")) for step in (-1, 1, -2, 2)]
        ranked = any(each.kind == "operation" and each.value in ("max", "min") for each in beside)
        if number.measure or beside[0].kind == "compare" or not ranked or number.amount < 1 or number.amount % 1:
            return False
        self.found.top = int(self.left.pop(index).value.amount)
        return True

    def _compared(self, number: Number, start: int, end: int) -> tuple[Field, int]:
        """The field that a figure is for: the one just after or before it, or else the usual one for its unit."""
        measures = _UNITS_OF.get(number.measure, (number.measure,))
        after, before = end + 1, start - 1
        while self._kind(after) == "of" or (after < len(self.terms) and self.terms[after].kind == "or_beyond"):
            after += 1
        while self._kind(before) in _LINKS:
            before -= 1
        for at in (before, after) if before == start - 1 else (after, before):
            of = self.table.fields[self.left[at].value] if self._kind(at) == "field" else None
            if of and of.numeric and (not number.measure or of.measure in measures):
                if of.measure == "level" and number.amount <= _LOUDEST_CHANGE:
                    continue
                del self.left[at]
                return of, at if at == start - 1 else start
        measure = number.measure or self.table.bare.get("unit", "")
        if measure == "level" and number.amount <= _LOUDEST_CHANGE:
            measure = "change" if number.measure or start < end else ""
        if measure not in self.table.bare:
            raise UnplacedError(self.terms[end])
        return self.table.fields[self.table.bare[measure]], start

    def _predicates(self) -> None:
        for index in self._places("is", "those", "mine", "receptor", "barrier", "roadway", *SCOPES):
            term = self.left.pop(index)
            if term.kind == "is":
                self._add(term.value[0], "in", (term.value[1],), index)
            elif term.kind not in ("those", "mine"):
                self._add(term.kind, "in", term.value, index)
            elif any(each.kind == "receptor" for each in self.terms):
                continue
            elif not self.spoken_of or (term.kind == "mine" and len(self.spoken_of) > 1):
                raise UnplacedError(term)
            else:
                self._add("receptor", "in", self.spoken_of, index)

    def _operations(self) -> None:
        query, places = self.found, self._places("operation")
        query.operations = list(dict.fromkeys([*query.operations, *(self.left.pop(at).value for at in places)]))
        split = self._denominator(places[0] if places else -1)
        for each in sorted(self.conditions, key=lambda it: it.place):
            scoping = each.field in (*SCOPES, "receptor", "barrier", "roadway", "number", "from_last")
            (query.among if (scoping and each.test == "in") or each.place in split else query.where).append(each)
        if query.among and not query.where and query.among[-1].place in split and "share" in query.operations:
            query.where.append(query.among.pop())

    def _denominator(self, asked: int) -> range:
        """The places of the filters that say "of what": "share of the impacted that get 5 dB"."""
        own = sorted(each.place for each in self.conditions if each.field not in SCOPES)
        of = next((at for at in self._places("of") if at > asked), None)
        if of is not None and own and own[0] < of < own[-1] and self.terms[of + 1].kind in ("is", "ordinal"):
            return range(of, len(self.terms))
        verb = next((at for at in self._places("verb") if own and own[0] < at <= own[-1]), None)
        if verb is None and own and any(asked < at < own[0] for at in self._places("verb")):
            return range(0)
        return range(verb if verb is not None else own[-1] if own and of is not None else 0)

    def _tenses(self) -> None:
        """Choose a variant of the field or filter that stands nearest to "with the wall", or to "today"."""
        fields, chosen = self.table.fields, dict[int, list[str]]()
        keys = {each.place: each.field for each in self.conditions} | {
            at: self.left[at].value for at in self._places("field")
        }
        for index in self._places("when"):
            term = self.left.pop(index)
            bearing = [at for at, key in keys.items() if fields[key].when or fields[key].needs_wall]
            at = min(bearing, key=lambda at: (abs(at - index), -at), default=None)
            of = None if at is None else fields[keys[at]]
            if at is not None and of and term.value in of.when:
                chosen[at] = list(dict.fromkeys([*chosen.get(at, ()), of.when[term.value]]))
            elif term.value in ("existing", "before" if of and of.needs_wall else "behind"):
                raise UnplacedError(term)
        if any(len(chosen.get(each.place, ())) > 1 for each in self.conditions):
            raise UnplacedError(*(each for each in self.terms if each.kind == "when"))
        self.conditions = [it._replace(field=chosen.get(it.place, [it.field])[0]) for it in self.conditions]
        named = (key for at in self._places("field") for key in chosen.get(at, [keys[at]]))
        self.found.fields = list(dict.fromkeys(named))
        self._take("field")

    def _settle(self) -> None:
        """Fill in what goes without saying, and refuse an operation that has nothing to work on."""
        query, fields = self.found, self.table.fields
        operations = [each for each in query.operations if each != "list" or len(query.operations) == 1]
        if query.group is None:
            query.group = next((key for key in SCOPES if len(query.named(key)) > 1 and fields[key].groups), None)
        query.fields = [key for key in query.fields if key != query.group and not (key in SCOPES and query.named(key))]
        numeric = [key for key in query.fields if fields[key].numeric]
        tallies = [key for key in numeric if fields[key].measure == "count"]
        things = [at for at, each in enumerate(self.terms) if each.kind == "thing"]
        counting = next((at for at, each in enumerate(self.terms) if each[:2] == ("operation", "count")), None)
        if counting is not None and things and things[0] == counting + 1 and tallies:
            query.where += [Condition(key, ">", 0) for key in tallies]
            query.fields, numeric = [], [key for key in numeric if key not in tallies]
        if counting is not None and numeric and not (things and things[0] == counting + 1):
            operations.remove("count")  # "how many feet long", "how many dwellings at R3"
        if "sum" in operations and (not numeric or "count" in operations):
            operations = ["count"]
        if "sort" in operations and len(operations) > 1:
            operations = [each for each in operations if each != "sort"]
            query.top = query.top or ALL
        counts = {"count", "share"} & set(operations)
        ranks = set(operations) - {"count", "share", "list"}
        if not counts and not ranks and query.group:
            operations = ["count"] if not numeric else ["sum"] if fields[numeric[0]].adds else ["mean", "min", "max"]
        elif not operations:
            asks_whether = self.terms[0].kind == "verb" and query.where and not query.fields
            operations = ["count" if asks_whether else "list"]
        unsummed = "sum" in operations and not all(fields[key].adds for key in numeric)
        if (counts and (query.fields or ranks)) or (ranks and not numeric) or unsummed:
            raise UnplacedError(*(each for each in self.terms if each.kind in ("field", "operation")))
        if ("share" in operations and not query.where) or (query.top and len(numeric) != 1):
            raise UnplacedError(*self.terms)
        if not (query.used or (things and query.operations)):
            raise UnplacedError(*self.terms)
        query.operations = ["share"] if "share" in operations else operations
        implied, picked = self.table.implied, {"number", "from_last", "start_station"}
        if implied and not {each.field for each in query.conditions} & {implied, *picked}:
            bare_count = query.operations == ["count"] and not query.where
            (query.where if bare_count else query.among).append(Condition(implied, "in", (True,)))
