"""Query evaluation: the rows that a query picks, its figure, and the reply that says how it was read."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from math import fsum
from statistics import median
from typing import Any

from rich.console import RenderableType

from china2.core.messages import Messages
from china2.core.phrases import UNKNOWN, decibels, dollars, figure, in_runs, listed, plural, yes_no
from china2.dialogue.questions.catalog import WORDS, Field, Row
from china2.dialogue.questions.query import ALL, OPPOSITE, SCOPES, STATISTICS, Condition, Query
from china2.dialogue.questions.rows import rows_of
from china2.dialogue.replies.parts import Part
from china2.dialogue.session.turn import Turn
from china2.report.text.blocks import table, text
from china2.study.panels import station_name
from china2.study.policy import NOISE_DIGITS, RESIDENTIAL

_TESTS: dict[str, Callable[[Any, Any], bool]] = {
    ">": operator.gt,
    ">=": operator.ge,
    "<": operator.lt,
    "<=": operator.le,
    "=": lambda value, wanted: round(value, 1) == round(wanted, 1),
    "in": lambda value, wanted: any(each in wanted for each in (value if isinstance(value, tuple) else [value])),
    "between": lambda value, ends: ends[0] <= value <= ends[1],
}
_DENIALS = {denial: test for test, denial in OPPOSITE.items() if denial not in _TESTS}
_IDS = {"receptors": "receptor", "walls": "barrier", "areas": "area", "scenarios": "scenario", "roadways": "roadway"}


@dataclass
class Answer:
    """A query, run on some parts of a project."""

    turn: Turn
    query: Query
    parts: Sequence[Part]

    def __post_init__(self) -> None:
        self.words, self.fields = Messages(self.turn.knowledge, WORDS), self.query.table.fields
        self.rows = rows_of(self.query.table.name, self.parts, self.turn.knowledge)
        self.among = [row for row in self.rows if self._meets(row, self.query.among)]
        self.found = [row for row in self.among if self._meets(row, self.query.where)]
        self.spoken_of = self.found

    def reply(self) -> list[RenderableType]:
        query, used = self.query, self.query.used
        if any(each.needs_wall for each in used) and not any(part.row["walled"] for part in self.parts):
            raise self.turn.refusal("no_wall")
        absent = [each.label for each in used if all(each.of(row) is None for row in self.among)]
        filtered = {self.fields[each.field].label for each in query.conditions}
        if self.among and absent and (len(absent) >= len(query.fields) or filtered & set(absent)):
            body: list[RenderableType] = [text(self.words("reply.absent", fields=tuple(absent)))]
            return [self.reading(), *body, *(text(each.note) for each in used if each.note)]
        if query.group:
            body = [self._groups(self.fields[query.group])]
        elif query.operations[0] in ("count", "share") or not self.found:
            body = self._count()
        elif query.operations[0] in STATISTICS and not query.top:
            body = list(self._statistics())
        else:
            body = self._list()
        totals = (text(each, "bold") for each in reversed(list(self._unbuilt())))
        return [self.reading(), *totals, *body, *(text(note, "dim") for note in dict.fromkeys(self._notes()))]

    def reading(self) -> RenderableType:
        named, areas = (
            self.query.named("receptor") or self.query.named("barrier"),
            {it.get("area") for it in self.among},
        )
        parts = [each for each in self.parts if not named or each.area in areas]
        return text(self.words("reply.reading", reading=reading(self.turn, self.query, parts)), "dim")

    def _holds(self, row: Row, condition: Condition) -> bool | None:
        of = self.fields[condition.field]
        if (value := of.of(row)) is None:
            return None
        if of.numeric:
            value = row["policy"].rounded(value) if of.measure in ("level", "change") else round(value, NOISE_DIGITS)
        denied = _DENIALS.get(condition.test)
        return _TESTS[denied or condition.test](value, condition.value) != bool(denied)

    def _meets(self, row: Row, conditions: Sequence[Condition]) -> bool | None:
        outcomes = [self._holds(row, each) for each in conditions]
        return False if False in outcomes else None if None in outcomes else True

    def _size(self, rows: Sequence[Row]) -> float:
        """What a count counts: dwellings of receptors, and otherwise rows."""
        return fsum(row["dwellings"] for row in rows) if self._of_dwellings else len(rows)

    @property
    def _of_dwellings(self) -> bool:
        return self.query.table.weight == "dwellings"

    def _name(self, row: Row) -> str:
        name = self.query.table.name
        several = len({each["barrier"] for each in self.rows}) > 1 if name == "panels" else False
        own = f"{row['barrier']} " * several + f"panel {row['number']}" if name == "panels" else row[_IDS[name]]
        many = name != "scenarios" and len({each.scenario for each in self.parts}) > 1
        return str(own or self.turn.study_name) + f" ({row['scenario']})" * many

    def _names(self, rows: Sequence[Row]) -> str:
        return listed(in_runs(map(self._name, rows)), most=int(self.turn.setting("receptors_listed")))

    def _tally(self, found: Sequence[Row], among: Sequence[Row]) -> str:
        size, whole, noun = self._size(found), self._size(among), self.query.table.noun
        values = {"count": len(found), "of": len(among), "nouns": plural(len(among), noun)}
        values |= {"size": figure(size), "whole": figure(whole), "share": 100 * size / whole if whole else 0}
        kind = "dwellings" if self._of_dwellings else "things"
        return str(self.words(f"reply.{kind}{'_of' if self.query.where else ''}", **values))

    def _count(self) -> list[RenderableType]:
        named, found = self.query.named(_IDS.get(self.query.table.name, "number")), self.found
        if not self.among and any(self._meets(row, self.query.among) is None for row in self.rows):
            return [text(self.words("reply.whether_none"), "bold")]
        if not self.among:
            return [text(self.words("reply.none_such", nouns=plural(2, self.query.table.noun)), "bold")]
        if self.query.where and len(self.among) == 1 and (named or len(self.rows) == 1):
            outcome = self._meets(self.among[0], self.query.where)
            self.spoken_of = self.among
            return [text(self.words(f"reply.whether_{str(outcome).lower()}"), "bold"), self._one(self.among[0])]
        lead = text(self._tally(found, self.among), "bold")
        return [lead, *([text(self.words("reply.which", names=self._names(found)))] if found else [])]

    def _columns(self) -> list[Field]:
        query = self.query
        asked = [it for key in query.fields for it in (self.fields[key].shown or (key,))]
        tested = [it for each in query.conditions for it in (self.fields[each.field].shown or (each.field,))]
        same = {*SCOPES, _IDS.get(query.table.name), "number", "from_last", "barrier", query.table.implied}
        same |= {each.field for each in query.conditions if not self.fields[each.field].numeric and len(self.found) > 1}
        keys = [*asked, *(key for key in tested if key not in same), *(() if asked else query.table.shown)]
        if query.table.name == "receptors" and len({row["area"] for row in self.found}) > 1:
            keys.insert(0, "area")
        known = (self.fields[key] for key in dict.fromkeys(keys))
        return [each for each in known if any(each.of(row) is not None for row in self.spoken_of)]

    def _one(self, row: Row) -> RenderableType:
        told = (f"{each.label} {shown(self.turn, each, each.of(row))}" for each in self._columns())
        return text(f"{self._name(row)}: {'; '.join(told)}.")

    def _list(self) -> list[RenderableType]:
        query, rows = self.query, self.found
        if query.top or query.operations == ["sort"]:
            by = next(self.fields[key] for key in query.fields if self.fields[key].numeric)
            known = [row for row in rows if by.of(row) is not None]
            rows = self.spoken_of = sorted(known, key=by.of, reverse="min" not in query.operations)[: query.top]
        lead = [text(self._tally(self.found, self.among), "bold")] if query.where else []
        if len(rows) == 1:
            return [*lead * (len(self.among) > 1), self._one(rows[0])]
        columns, most = self._columns(), int(self.words["rows_listed"])
        heads = (query.table.noun.capitalize(), *(self._head(each) for each in columns))
        cells = ((self._name(row), *(bare(self.turn, each, each.of(row)) for each in columns)) for row in rows[:most])
        more = [text(self.words("reply.more", count=most, of=len(rows)), "dim")] * (len(rows) > most)
        sums = [each for each in columns if each.adds and each.key in query.fields]
        return [*lead, table(heads, cells), *more, *(self._stated("sum", each) for each in sums)]

    def _head(self, of: Field) -> str:
        unit = unit_of(self.turn, of)
        return of.label[0].upper() + of.label[1:] + (f", {unit}" if unit else "")

    def _figure(self, operation: str, of: Field, rows: Sequence[Row]) -> Any:
        known = [row for row in rows if of.of(row) is not None]
        values = [of.of(row) for row in known]
        if not values or (operation == "sum" and len(known) < len(rows)):
            return None
        if operation != "mean":
            return {"sum": fsum, "median": median, "min": min, "max": max}[operation](values)  # type: ignore[operator]
        weight = self.query.table.weight
        weights = [row[weight] if weight and not of.adds else 1 for row in known]
        weights = weights if any(weights) else [1] * len(known)
        return fsum(map(operator.mul, values, weights)) / fsum(weights)

    def _asked(self) -> list[tuple[str, Field]]:
        operations = [it for each in self.query.operations for it in (("min", "max") if each == "range" else (each,))]
        numeric = [self.fields[key] for key in self.query.fields if self.fields[key].numeric]
        return [(operation, each) for each in numeric for operation in dict.fromkeys(operations)]

    def _statistics(self) -> Iterator[RenderableType]:
        yield from (self._stated(operation, each) for operation, each in self._asked())
        if self.query.operations in (["max"], ["min"]) and len(self.spoken_of) == 1:
            yield replace(self, query=replace(self.query, fields=self._beside()))._one(self.spoken_of[0])

    def _beside(self) -> list[str]:
        return [*self.query.fields, *self.query.table.shown]

    def _stated(self, operation: str, of: Field) -> RenderableType:
        value, rows = self._figure(operation, of, self.found), [row for row in self.found if of.of(row) is not None]
        said = {"operation": self.words[f"operations.{operation}"].capitalize(), "field": of.label}
        said |= {"value": shown(self.turn, of, value), "count": len(rows)}
        said |= {"nouns": plural(len(rows), self.query.table.noun)}
        if operation in ("min", "max") and value is not None:
            self.spoken_of = [row for row in rows if abs(of.of(row) - value) < 1e-6]
            return text(self.words("reply.extreme", **said, names=self._names(self.spoken_of)), "bold")
        sentence = self.words("reply.statistic", **said)
        if (
            operation == "mean"
            and rows
            and bare(self.turn, of, plain := fsum(map(of.of, rows)) / len(rows)) != bare(self.turn, of, value)
        ):
            weighted = {"weight": self.query.table.weight, "noun": self.query.table.noun}
            sentence += " " + self.words("reply.weighted", **weighted, value=shown(self.turn, of, plain))
        return text(sentence, "bold")

    def _groups(self, by: Field) -> RenderableType:
        values = list(dict.fromkeys(by.of(row) for row in self.among))
        values = values if by.key in SCOPES else sorted(values, key=lambda it: (it is None, 0 if it is None else it))
        groups = [(bare(self.turn, by, it), [row for row in self.among if by.of(row) == it]) for it in values]
        groups += [(self.words["reply.all"], self.among)] * (by.key != "scenario" and len(groups) > 1)
        counting, nouns = self.query.operations[0] in ("count", "share"), plural(2, self.query.table.noun).capitalize()
        asked = [] if counting else self._asked()
        heads = [self._head(by), nouns, *["Dwellings"] * self._of_dwellings]
        heads += ["Out of", "Share"] * bool(counting and self.query.where)
        heads += [f"{self.words[f'operations.{it}'].capitalize()} {self._head(of).lower()}" for it, of in asked]

        def cells(name: str, among: Sequence[Row]) -> Iterator[str]:
            found = [row for row in among if self._meets(row, self.query.where)]
            yield from (name, str(len(found)), *[figure(self._size(found))] * self._of_dwellings)
            if counting and self.query.where:
                whole = self._size(among)
                yield from (figure(whole), f"{self._size(found) / whole:.1%}" if whole else UNKNOWN)
            for operation, of in asked:
                value = self._figure(operation, of, found)
                at = (
                    [row for row in found if of.of(row) == value] if self.query.operations in (["max"], ["min"]) else []
                )
                yield bare(self.turn, of, value) + (f" ({self._name(at[0])})" if len(at) == 1 else "")

        return table(
            [each.replace("dba", "dBA").replace(", db", ", dB") for each in heads], (list(cells(*it)) for it in groups)
        )

    def _notes(self) -> Iterator[str]:
        query, found, used = self.query, self.found, self.query.used
        asked = [self.fields[key] for key in query.fields if query.operations[0] in STATISTICS]
        lacking = [row for row in found if any(each.of(row) is None for each in asked)]
        if untold := [*(row for row in self.rows if self._meets(row, query.conditions) is None), *lacking]:
            yield self.words("reply.untold", names=self._names(untold))
        yield from (each.note for each in used if each.note)
        if any(each.key == "floor" for each in used) and any(row["floor_inferred"] for row in self.rows):
            yield self.words("reply.floors_inferred")
        rounding = self.rows[0]["policy"].rounding if self.rows else "none"
        if rounding != "none" and any(self.fields[it.field].measure in ("level", "change") for it in query.conditions):
            yield self.words(f"reply.rounded_{rounding}")
        counts = self._of_dwellings and query.operations[0] in ("count", "share", "list") and not query.fields
        others = [row for row in found if counts and row["category"] != RESIDENTIAL and row["dwellings"]]
        if others and len(others) < len(found) and not query.group:
            yield self.words("reply.not_homes", size=figure(self._size(others)), names=self._names(others))

    def _unbuilt(self) -> Iterator[str]:
        """A project's totals count only the walls that are recommended, so say what the others add here."""
        query = self.query
        idle = [row for row in self.found if row.get("area") and row["walled"] and row["verdict"] != "recommended"]
        if not (idle and len(self.parts) > 1 and any(each.needs_wall for each in query.used)):
            return
        yield self.words("reply.not_recommended", areas=tuple(dict.fromkeys(row["area"] for row in idle)))
        built = [row for row in self.found if row["verdict"] == "recommended"]
        if query.group or any(each.test in ("not in", "<", "<=") for each in query.where):
            return
        if self._of_dwellings and not query.fields:
            yield self.words("reply.without_them", value=f"{figure(self._size(built))} dwellings")
        for each in (self.fields[key] for key in query.fields if self.fields[key].adds):
            total = shown(self.turn, each, self._figure("sum", each, built) if built else 0)
            yield self.words("reply.without_them", value=f"{each.label} {total}")


def unit_of(turn: Turn, of: Field) -> str:
    units = turn.units
    known = {"level": "dBA", "change": "dB", "length": units.length, "area": units.area, "speed": units.speed}
    return known.get(of.measure, "")


def bare(turn: Turn, of: Field, value: Any) -> str:
    """A value without its unit, as a table's cell holds it."""
    if value is None:
        return UNKNOWN
    forms: dict[str, Callable[[Any], str]] = {
        "level": decibels,
        "change": decibels,
        "money": dollars,
        "rate": lambda it: f"${it:,.2f}",
        "flag": yes_no,
        "percent": lambda it: f"{it:.1f}%",
        "station": lambda it: station_name(it, turn.units),
        "position": lambda it: f"{it:,.1f}",
        "text": lambda it: (listed(it) if isinstance(it, tuple) else str(it)).replace("_", " ") or UNKNOWN,
    }
    return str(value) if of.key in (*_IDS.values(), "address") else forms.get(of.measure, figure)(value)


def shown(turn: Turn, of: Field, value: Any) -> str:
    return "not known" if value is None else f"{bare(turn, of, value)} {unit_of(turn, of)}".strip()


def reading(turn: Turn, query: Query, parts: Sequence[Part] = ()) -> str:
    """The query in words: "count the receptors with reduction at least 7.0 dB"."""
    words, fields = Messages(turn.knowledge, WORDS), query.table.fields

    def condition(each: Condition) -> str:
        of = fields[each.field]
        if of.measure == "flag":
            return of.label if each.test == "in" else of.denied or f"not {of.label}"
        values = each.value if isinstance(each.value, tuple) else (each.value,)
        told = listed(in_runs(shown(turn, of, it) for it in values))
        told = told.replace(" and ", " or ") if each.test.endswith("in") else told
        return " ".join(filter(None, (of.label, words["tests"][each.test], told)))

    operations = listed(words[f"operations.{each}"] for each in query.operations)
    labels = listed(
        "levels" if fields[key].shown and fields[key].when and operations == "list" else fields[key].label
        for key in query.fields
    )
    nouns = plural(2, query.table.noun)
    said = f"{operations} {labels} of {nouns}" if labels else f"{operations} {nouns}"
    if query.operations == ["list"] and labels:
        said = labels if query.table.name == "areas" else f"list {nouns} with their {labels}"
    said = f"the {query.top} with the {operations} {labels}, of {nouns}" if query.top and query.top < ALL else said
    said += f" ({'; '.join(map(condition, query.among))})" * bool(query.among)
    said += f", where: {'; '.join(map(condition, query.where))}" * bool(query.where)
    said += f", by {fields[query.group].label}" if query.group else ""
    said += f", under the {query.policy} policy" * bool(query.policy)
    if parts and parts[0].area:
        scenarios, areas = (tuple(dict.fromkeys(it)) for it in zip(*(part[:2] for part in parts), strict=True))
        said += (
            words("reply.scope", scenarios=scenarios, areas=areas)
            if len(turn.work.focus.project.scenarios if turn.work.focus else ())
            else words("reply.areas", areas=areas)
        )
    return said
