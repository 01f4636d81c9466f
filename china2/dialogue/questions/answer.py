"""The reply to a query: the answer first, then what it leaves out, and last how the question was read."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

from rich.console import RenderableType

from china2.core.phrases import UNKNOWN, figure, listed, plural
from china2.dialogue.questions.catalog import Field, Row
from china2.dialogue.questions.comparison import Comparison
from china2.dialogue.questions.query import EXTREMES, NAMES, SCOPES
from china2.dialogue.questions.selection import Selection
from china2.dialogue.questions.wording import capitalized
from china2.dialogue.replies.parts import drafts_note
from china2.report.text.blocks import table, text
from china2.study.policy import RESIDENTIAL

_LONGEST_CELL = 60
_FEW = 6
"""So few rows are shown with a yes or no, whichever way each of them goes."""


class Answer(Selection):
    """A query, run on some parts of a project."""

    shows_a_wall = False
    """Whether a column that was shown depends on a wall."""

    def reply(self) -> list[RenderableType]:
        query = self.query
        asked = [self.fields[key] for key in query.fields]
        filtered = [self.fields[each.field] for each in query.conditions]
        wanting = any(each.needs_wall for each in filtered) or (asked and all(each.needs_wall for each in asked))
        if wanting and not any(part.row["walled"] for part in self.parts):
            return [text(self._no_wall(), "bold"), self._reading()]
        body = self._body()
        return [*body, *(text(note, "dim") for note in dict.fromkeys(self._notes())), self._reading()]

    def _no_wall(self) -> str:
        results = [each.result for each in self.parts]
        if all(each.verdict == "undecided" for each in results):
            waits = self.parts[0].scenario != (self.turn.work.focus and self.turn.work.focus.scenario)
            if not waits:
                raise self.turn.refusal("no_wall")
            return str(self.words("reply.undesigned", scenarios=(self.parts[0].scenario,)))
        return " ".join([self.words("reply.no_wall"), *dict.fromkeys(each.summary for each in results)])

    def _body(self) -> list[RenderableType]:
        query = self.query
        if query.fields == ["apart"]:
            return [text(each, "bold") for each in self._apart()]
        tested = {each.field for each in query.conditions if each.test not in ("known", "unknown")}
        rows = self.among or self.rows
        absent = [
            each
            for each in query.used
            if each.key in (*tested, *query.fields)
            and all(
                self.value(self.fields[key], row) is None
                for key in (each.key, *each.shown * (each.key not in tested))
                for row in rows
            )
        ]
        if rows and absent and (len(absent) >= len(query.fields) or any(each.key in tested for each in absent)):
            no = [self.words("reply.whether_false")] * bool(query.whether and absent[0].presence)
            unknown = tuple(each.label for each in absent if not each.absent)
            said = [*no, *(each.absent for each in absent if each.absent)]
            return [text(" ".join(said + [self.words("reply.absent", fields=unknown)] * bool(unknown)), "bold")]
        if query.table.states:
            return self._facts()
        if not self.among:
            return [text(self._nothing(), "bold")]
        if query.sides:
            return Comparison(self).reply()
        if total := self._total_tested():
            return total
        if query.group:
            return self._groups(self.fields[query.group])
        if query.operations == ["share"] and (not query.where or any(self.fields[key].adds for key in query.fields)):
            return self._share()
        implied = len(self.among) == 1 and query.where and self._whether()
        if query.operations[0] in ("count", "share") or not self.found or implied:
            return self._count()
        return list(self._statistics()) if query.statistics and not query.top else self._list()

    def _apart(self) -> Iterator[str]:
        """The distance in plan from the first receptor that is named to each of the others."""
        rows = {row["id"]: row for row in self.among if row["x"] is not None and row["y"] is not None}
        first, *others = [rows[name] for name in self.query.named("receptor") if name in rows] or [{}]
        if not others:
            yield self.words("reply.absent", fields=("two positions",))
        for row in others:
            distance = math.dist(*((each["x"], each["y"]) for each in (first, row)))
            yield f"{first['id']} to {row['id']}: {self.say.shown(self.fields['apart'], distance)}."

    def _total_tested(self) -> list[RenderableType]:
        """ "Is the total under $500,000" tests the sum, and so does "do the walls cost under $500,000"."""
        query = self.query
        if len(query.where) != 1 or len(self.among) < 2 or query.group or not query.whether:
            return []
        of = self.fields[query.where[0].field]
        summed = query.operations == ["sum"] or (of.measure == "money" and query.whether == "the")
        if not (of.adds and summed) or len({row.get("scenario") for row in self.among}) > 1:
            return []
        total = self.among[0] | {of.key: self.figure("sum", of, self.among)}
        self.spoken_of = self.among
        said = f"{self._yes_or_no(self.meets(total, query.where))} {self._stated('sum', of, self.among)}"
        return [text(said, "bold"), *self._rows(self.among)]

    def _nothing(self) -> str:
        if taken := self._taken():
            return taken
        if any(self.meets(row, self.query.among) is None for row in self.rows):
            return str(self.words("reply.whether_none"))
        no = f"{self.words('reply.whether_false')} " * (self.query.whether == "any")
        return no + self.words("reply.none_such", nouns=plural(2, self.query.table.noun))

    def _taken(self) -> str:
        rows = [row for row in self.acquired if row["id"] in self.query.named("receptor")]
        names, scenarios = (tuple(dict.fromkeys(row[key] for row in rows)) for key in ("id", "scenario"))
        return self.words("reply.acquired", names=names, scenarios=scenarios) if rows else ""

    def _reading(self) -> RenderableType:
        named, areas = any(map(self.query.named, ("receptor", "barrier"))), {it.get("area") for it in self.among}
        parts = [each for each in self.parts if not named or each.area in areas]
        return text(self.words("reply.reading", reading=self.say.reading(parts)), "dim")

    def _facts(self) -> list[RenderableType]:
        """The provisions or settings that were asked for."""
        query = self.query
        if not self.among:
            return [text(self.words("reply.not_in_policy"), "bold")]
        lines = [f"{capitalized(each)}." for row in self.among for each in self._told(row)]
        if query.whether and query.where and not query.fields:
            lines[0] = f"{self._yes_or_no(self.meets(self.among[0], query.where))} {lines[0]}"
        elif query.whether and self.fields[next(iter(query.fields), query.used[0].key)].presence:
            lines[0] = f"{self._yes_or_no(True)} {lines[0]}"
        return [text(each, "bold") for each in lines]

    def _yes_or_no(self, outcome: bool | None) -> str:
        return str(self.words(f"reply.whether_{str(outcome).lower()}"))

    def _whether(self) -> str:
        """Yes or no, if the question wants one. Of several named things, only some may pass."""
        query, found, among = self.query, self.found, self.among
        named = bool(query.named(query.table.key) or query.named("receptor") or query.named("barrier"))
        if not (
            query.whether
            or (named and query.where and len(among) == 1 and not query.fields and "share" not in query.operations)
        ):
            return ""
        if query.claim is not None:
            return self._yes_or_no(query.claim in (self.size(found), len(found)))
        unknown = any(self.meets(row, query.where) is None for row in among)
        failed = any(self.meets(row, query.where) is False for row in among)
        if query.whether == "all":
            return self._yes_or_no(False if failed else None if unknown else True)
        if query.whether == "none":
            return str(self.words(f"reply.none_{str(False if found else None if unknown else True).lower()}"))
        if found and failed and query.whether == "the":
            return str(self.words("reply.in_part"))
        if unknown and failed and not found:
            return str(self.words("reply.none_known"))
        return self._yes_or_no(True if found else None if unknown else False)

    def _count(self) -> list[RenderableType]:
        query, found, whether = self.query, self.found, self._whether()
        if whether and len(self.among) == 1:
            self.spoken_of = self.among
            return [text(f"{whether} {self._one(self.among[0])}", "bold")]
        tested = any(each[:2] != ("included", "in") for each in query.where)
        lead = text(f"{whether} {self.tally(found, self.among, of=tested)}".strip(), "bold")
        if whether and query.where and len(self.among) <= _FEW:
            self.spoken_of = self.among
            return [lead, *self._rows(self.among)]
        if query.whether == "all" and (others := [row for row in self.among if row not in found]):
            self.spoken_of = others
            return [lead, text(self.words("reply.which_not", names=self.names(others)))]
        if found and query.table.name == "walls" and not query.where:
            count = sum(not self.is_rejected(row) and bool(row["face"]) for row in found)
            return [lead, text(self.words("reply.so_many_recommended", count=count)), *self._rows(found)]
        if found and query.fields:
            return [lead, *self._rows(found)]
        return [lead, *([text(self.words("reply.which", names=self.names(found)))] if found else self._nearest())]

    def _nearest(self) -> list[RenderableType]:
        """With nothing over or under a figure, the row that comes nearest."""
        tests = [each for each in self.query.where if each.test in (">", ">=", "<", "<=")]
        if len(tests) != 1:
            return []
        rows = self.meeting(self.among, [each for each in self.query.where if each not in tests])
        of, operation = self.fields[tests[0].field], "max" if tests[0].test[0] == ">" else "min"
        return [text(self._stated(operation, of, rows))] if self.figure(operation, of, rows) is not None else []

    def _share(self) -> list[RenderableType]:
        """What the named things are of the whole: "what share of the cost is Alder"."""
        whole = self.meeting(self.rows, [each for each in self.query.among if each.field == "scenario"])
        whole = self.among if self.query.where else whole
        adding = [self.fields[key] for key in self.query.fields if self.fields[key].adds]
        if not adding:
            return [text(self.tally(self.found, whole, of=True), "bold")]
        said = []
        for of in adding:
            counted = [row for row in whole if row in self.found or not (of.needs_wall and self.is_rejected(row))]
            part, total = (math.fsum(self.value(of, row) or 0 for row in rows) for rows in (self.found, counted))
            values = {"part": self.say.shown(of, part), "whole": self.say.shown(of, total), "field": of.label}
            said.append(
                self.words(
                    "reply.share", **values, share=100 * part / total if total else 0, names=self.names(self.found)
                )
            )
            self.left_out = [row for row in whole if row not in counted]
        return [text(each, "bold") for each in said]

    def _columns(self, rows: Sequence[Row], *beside: str) -> list[Field]:
        query, fields = self.query, self.fields
        ranked = [key for _, key in query.statistics] if query.top else []
        asked = [*ranked, *(it for key in query.fields if key not in ranked for it in fields[key].shown or (key,))]
        own = [each for each in (*query.where, *query.among) if each.field not in NAMES]
        own = [each for each in own if each in query.where or not (asked or query.where) or fields[each.field].numeric]
        tested = [it for each in own for it in fields[each.field].shown or (each.field,)]
        same = {query.table.key, "number", "from_last", query.table.implied}
        if len(rows) > 1:
            same |= {
                it.field
                for it in own
                if not fields[it.field].numeric and len({fields[it.field].of(row) for row in rows}) == 1
            }
        keys = [*asked, *(key for key in tested if key not in same), *beside]
        if not asked and not (keys and (query.whether or len(self.among) == 1)):
            keys += ["dwellings"] if keys and self.of_dwellings and not beside else query.table.shown
        if query.table.name == "receptors" and len({row["area"] for row in rows}) > 1:
            keys.insert(0, "area")
        if (
            query.table.name in ("walls", "areas")
            and self.needs_wall
            and any(map(self.is_rejected, rows))
            and not query.whether
        ):
            keys.append("verdict")
        known = [fields[key] for key in dict.fromkeys(keys) if key != query.table.key]
        self.shows_a_wall |= any(each.needs_wall for each in known)
        known = [each for each in known if each.key != "level" or "build" not in keys]
        return [
            each for each in known if each.key in query.fields or any(self.value(each, row) is not None for row in rows)
        ]

    def _told(self, row: Row, *beside: str) -> list[str]:
        def told(of: Field) -> str:
            if (value := self.value(of, row)) is None and of.absent:
                return of.absent.rstrip(".")
            return self.say.told(of, value).replace(self.say.bare(of, value), self.cell(of, row))

        return list(map(told, self._columns([row], *beside)))

    def _one(self, row: Row, *beside: str) -> str:
        address = row.get("address") if "address" not in self.query.fields else None
        return f"{self.name(row)}{f' ({address})' * bool(address)}: {'; '.join(self._told(row, *beside))}."

    def _rows(self, rows: Sequence[Row]) -> list[RenderableType]:
        columns, most = self._columns(rows), int(self.words["rows_listed"])
        heads = (self.query.table.noun.capitalize(), *map(self.say.head, columns))
        cells = [[self.name(row), *(self.cell(it, row) for it in columns)] for row in rows[:most]]
        more = [text(self.words("reply.more", count=most, of=len(rows)), "dim")] * (len(rows) > most)
        if len(rows) == 1 or any(len(cell) > _LONGEST_CELL for each in cells for cell in each):
            return [*(text(self._one(row)) for row in rows[:most]), *more]
        return [table(heads, cells), *more]

    def records(self) -> tuple[list[str], list[list[Any]]]:
        """The headers and every row that is picked, with figures as numbers."""
        query = self.query
        rows = self._ranked() if query.top or query.operations == ["sort"] else self.found
        columns = self._columns(rows, *filter(None, [query.group]))

        def cell(of: Field, value: Any) -> Any:
            plain = of.numeric and of.measure != "station" and self.say.units is self.turn.units
            return None if value is None else round(value, 2) if plain else self.say.bare(of, value)

        heads = [query.table.noun.capitalize(), *map(self.say.head, columns)]
        return heads, [[self.name(row), *(cell(it, self.value(it, row)) for it in columns)] for row in rows]

    def _list(self) -> list[RenderableType]:
        query, rows = self.query, self.found
        if query.top or query.operations == ["sort"]:
            rows = self.spoken_of = self._ranked()
        yes = f"{self._yes_or_no(True)} " * bool(
            query.whether and query.fields and self.fields[query.fields[0]].presence
        )
        if len(rows) == 1 and (len(self.among) == 1 or not query.where):
            return [text(yes + self._one(rows[0]), "bold")]
        tested = any(each.field != "first_row" for each in query.where)
        lead = [yes + self.tally(self.found, self.among, of=bool(query.where))] * bool(
            tested or yes or not query.fields
        )
        adding = [self.fields[key] for key in query.fields if self.fields[key].adds and len(rows) > 1 and not query.top]
        mixed = not self.totals and len({self.is_rejected(row) for row in rows}) > 1
        names = dict.fromkeys(row.get("scenario") for row in rows)
        for name in () if mixed else names:
            own = [row for row in rows if row.get("scenario") == name]
            totals = adding[: 1 if adding[3:] else None] * (len(own) > 1)
            lead += [f"{name}: " * (len(names) > 1) + self._stated("sum", each, own) for each in totals]
        return [*(text(each, "bold") for each in lead or self._span(rows)), *self._rows(rows)]

    def _span(self, rows: Sequence[Row]) -> list[str]:
        """The least and the greatest of the one figure of a long list."""
        of, *others = (self.fields[key] for key in self.query.fields)
        values = [it for row in rows if (it := self.value(of, row)) is not None]
        if others or not of.numeric or len(values) <= _FEW or of.key == "level" or of.measure in ("ordinal", "station"):
            return []
        ends = dict.fromkeys(self.say.bare(of, it) for it in (min(values), max(values)))
        return [f"{capitalized(of.label)}: {' to '.join(ends)} {self.say.unit(of)}".strip() + "."]

    def _ranked(self) -> list[Row]:
        """The first few, with any that tie with the last of them."""
        query = self.query
        keys = [key for _, key in query.statistics] or [key for key in query.fields if self.fields[key].numeric]
        by = self.fields[keys[0]]
        known = [row for row in self.counting("max", by, self.found) if self.value(by, row) is not None]
        ranked = sorted(known, key=by.of, reverse=query.operations[0] != "min")
        last = [self.say.bare(by, by.of(row)) for row in ranked[: query.top]][-1:]
        return [
            row
            for at, row in enumerate(ranked)
            if at < (query.top or len(ranked)) or self.say.bare(by, by.of(row)) in last
        ]

    def _statistics(self) -> Iterator[RenderableType]:
        query = self.query
        yield from (text(self._stated(it, self.fields[key], self.found), "bold") for it, key in query.statistics)
        if query.fields == ["level"] and query.statistics[0][0] in EXTREMES and not query.statistics[1:]:
            yield from self._with_the_wall(query.statistics[0][0])
        others = set(query.fields) - {key for _, key in query.statistics}
        if len(query.statistics) == 1 and query.statistics[0][0] in EXTREMES:
            few = self.spoken_of[: _FEW if others else len(self.spoken_of) == 1]
            yield from (text(self._one(row, *query.table.shown * (not others))) for row in few)
        elif others or (len(self.found) > 1 and query.table.name in ("walls", "areas")):
            yield from self._rows(self.found)

    def _with_the_wall(self, operation: str) -> Iterator[RenderableType]:
        """ "The loudest" may mean with the wall too, and that may be another receptor."""
        of, spoken_of = self.fields["with_barrier"], self.spoken_of
        if any(row["walled"] for row in self.found) and self.figure(operation, of, self.found) is not None:
            yield text(self._stated(operation, of, self.found))
            self.spoken_of, self.shows_a_wall = spoken_of, True

    def _stated(self, operation: str, of: Field, among: Sequence[Row]) -> str:
        value = self.figure(operation, of, among)
        rows = [row for row in self.counting(operation, of, among) if self.value(of, row) is not None]
        said = {"operation": self.words[f"operations.{operation}"].capitalize(), "field": of.label}
        said["field"] = of.label.removeprefix(f"{said['operation'].lower()} ")
        said |= {
            "value": self.say.shown(of, value),
            "count": len(rows),
            "nouns": plural(len(rows), self.query.table.noun),
        }
        if operation in EXTREMES and value is not None:
            self.spoken_of = [row for row in rows if self.say.bare(of, of.of(row)) == self.say.bare(of, value)]
            key = "reply.tie" if len(self.spoken_of) > 1 else "reply.extreme"
            return str(self.words(key, **said, names=self.names(self.spoken_of)))
        sentence = str(self.words("reply.statistic", **said))
        plain = math.fsum(map(of.of, rows)) / len(rows) if rows else None
        if operation == "mean" and self.say.bare(of, plain) != self.say.bare(of, value):
            weighted = {"weight": of.weight or self.query.table.weight, "noun": self.query.table.noun}
            sentence += " " + self.words("reply.weighted", **weighted, value=self.say.shown(of, plain))
        return sentence

    def _grouped(self, by: Field) -> list[tuple[str, list[Row]]]:
        band = self.query.band

        def key(row: Row) -> Any:
            value = self.value(by, row)
            return math.floor(round(value, 1) / band) * band if band and value is not None else value

        def name(value: Any) -> str:
            return f"{value:g} to under {value + band:g}" if band and value is not None else self.say.bare(by, value)

        scenarios = list(dict.fromkeys(row.get("scenario") for row in self.among))
        values = list(dict.fromkeys(map(key, self.among)))
        values = values if by.key in NAMES else sorted(values, key=lambda it: (it is None, 0 if it is None else it))
        groups = [(name(it), [row for row in self.among if key(row) == it]) for it in values]
        if by.key == "scenario" or len(scenarios) == 1:
            return groups
        return [
            (f"{name} ({it})", [row for row in rows if row["scenario"] == it])
            for it in scenarios
            for name, rows in groups
        ]

    def _groups(self, by: Field) -> list[RenderableType]:
        query, groups = self.query, self._grouped(by)
        counting, nouns = query.operations[0] in ("count", "share"), plural(2, query.table.noun).capitalize()
        asked = [(it, self.fields[key]) for it, key in query.statistics]
        shares = bool(counting and query.where) or query.operations == ["share"]
        heads = [self.say.head(by), nouns, *["Dwellings"] * self.of_dwellings, *["Out of", "Share"] * shares]
        for operation, of in asked:
            head = self.say.head(of)
            heads.append(f"{self.words[f'operations.{operation}'].capitalize()} {head[0].lower()}{head[1:]}")

        def cells(name: str, among: Sequence[Row]) -> Iterator[str]:
            found = self.meeting(among, query.where)
            yield from (name, str(len(found)), *[figure(self.size(found))] * self.of_dwellings)
            if shares:
                whole = self.size(among if query.where else self.among)
                yield from (figure(whole), f"{self.size(found) / whole:.1%}" if whole else UNKNOWN)
            for operation, of in asked:
                value = self.figure(operation, of, found)
                at = [row for row in found if of.of(row) == value and query.operations in (["max"], ["min"])]
                yield self.say.bare(of, value) + (f" ({self.names(at)})" if 0 < len(at) < _FEW else "")

        built = [row for row in self.among if not (self.totals and self.needs_wall and self.is_rejected(row))]
        whole = built if by.key in ("area", "barrier") and counting else self.among
        label = self.words["reply.all_recommended" if len(whole) < len(self.among) else "reply.all"]
        every = [(label, whole)] * (len({row.get("scenario") for row in whole}) == 1 < len(groups))
        return [*self._best(by, groups, asked), table(heads, (list(cells(*it)) for it in (*groups, *every)))]

    def _best(
        self, by: Field, groups: Sequence[tuple[str, list[Row]]], asked: Sequence[tuple[str, Field]]
    ) -> Iterator[RenderableType]:
        """The group with the most or the least, if that was asked."""
        noun = "dwellings" if self.of_dwellings else plural(2, self.query.table.noun)
        of = asked[0][1] if asked else Field(noun, f"number of {noun}", "count")
        found = ((name, self.meeting(rows, self.query.where)) for name, rows in groups)
        values = {name: self.figure(*asked[0], rows) if asked else self.size(rows) for name, rows in found}
        if self.query.best and (known := [each for each in values.values() if each is not None]):
            best = self.say.shown(of, (max if self.query.best == "max" else min)(known))
            names = [f"{by.label} {name}" for name, value in values.items() if self.say.shown(of, value) == best]
            label = f"{self.words[f'operations.{asked[0][0]}']} {of.label}" if asked else of.label
            said = {"operation": self.words[f"operations.{self.query.best}"].capitalize(), "field": label}
            yield text(
                self.words("reply.tie" if names[1:] else "reply.extreme", **said, value=best, names=listed(names)),
                "bold",
            )

    def _notes(self) -> Iterator[str]:
        query, found, used = self.query, self.found, self.query.used
        if self.among and (taken := self._taken()):
            yield taken
        yield from self._rejected()
        yield from drafts_note(self.turn, self.parts)
        together = (row["barrier"] for row in self.among if query.table.name == "areas" and query.named("barrier"))
        yield from (self.words("reply.together", walls=each) for each in together if len(each) > 1)
        waiting = [each for each in self.parts if not each.row["walled"] and each.result.verdict == "undecided"]
        if waiting and any(each.needs_wall for each in used) and waiting[0].scenario:
            yield self.words("reply.undesigned", scenarios=tuple(dict.fromkeys(each.scenario for each in waiting)))
        lacking = [
            row for row in found if any(self.value(self.fields[key], row) is None for _, key in query.statistics)
        ]
        untold = [*(row for row in self.rows if self.meets(row, query.conditions) is None), *lacking]
        if untold and len(untold) < len(self.among) and not (query.whether and len(self.among) <= _FEW):
            yield self.words("reply.untold", names=self.names(untold))
        blank = (each for each in used if each.absent and all(self.value(each, row) is None for row in found))
        yield from (each.absent for each in blank if len(found) > 1 and len(query.fields) > 1)
        yield from (each.note for each in used if each.note)
        if any(each.key == "floor" for each in used) and any(row["floor_inferred"] for row in self.rows):
            yield self.words("reply.floors_inferred")
        rounding = self.rows[0]["policy"].rounding if self.rows else "none"
        if rounding != "none" and any(self.fields[it.field].measure in ("level", "change") for it in query.conditions):
            yield self.words(f"reply.rounded_{rounding}")
        counts = self.of_dwellings and query.operations[0] in ("count", "share", "list") and not query.fields
        others = [row for row in found if counts and row["category"] not in (RESIDENTIAL, None) and row["dwellings"]]
        if others and len(others) < len(found) and not (query.group or query.sides):
            yield self.words("reply.not_homes", size=figure(self.size(others)), names=self.names(others))

    def _with_every_wall(self) -> Iterator[str]:
        """The total cost if the walls that are not recommended were built too."""
        costs = [row.get("cost") for row in self.found]
        several = len({row.get("scenario") for row in self.found}) > 1
        if self.query.fields == ["cost"] and any(map(self.is_rejected, self.found)) and not (several or None in costs):
            of, total = self.fields["cost"], math.fsum(filter(None, costs))
            yield self.words("reply.with_all", field=of.label, value=self.say.shown(of, total))

    def _rejected(self) -> Iterator[str]:
        """Say which walls are not recommended: left out of a total, or else behind the figures that are given."""
        query = self.query
        if not (self.needs_wall or self.shows_a_wall) or query.table.key in ("scenario", "roadway", ""):
            return
        scoped = [each for each in query.among if each.field in SCOPES]
        rows = self.meeting(self.left_out, scoped) or [row for row in self.spoken_of if self.is_rejected(row)]
        walls = tuple(dict.fromkeys(it for row in rows for it in row["result"].study.built))
        adds = any(self.fields[key].adds for key in query.fields) or any(
            it not in EXTREMES for it, _ in query.statistics
        )
        if query.table.name in ("walls", "areas") and not (
            self.left_out and adds and query.operations[0] not in EXTREMES
        ):
            return
        if walls and self.left_out and not (query.group in ("area", "barrier") and query.table.name != "walls"):
            met = (
                self.meeting(rows, query.conditions)
                if any(self.fields[it.field].needs_wall for it in query.where)
                else []
            )
            more = self.size(met) - self.size([row for row in self.found if self.is_rejected(row)])
            extra = self.words("reply.would_add", size=figure(more)) if more > 0 and self.of_dwellings else ""
            yield f"{self.words('reply.left_out', walls=walls)} {extra}".strip()
            yield from self._with_every_wall()
        elif walls and rows[0]["area"]:
            yield self.words("reply.not_recommended", walls=walls)
