"""The query form's place in the conversation: which lines it takes from the grammar, and which it declines."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby

from rich.console import RenderableType

from china2.core.errors import InputError
from china2.core.messages import Messages
from china2.dialogue.language.meaning import Understanding
from china2.dialogue.questions.answer import Answer, reading
from china2.dialogue.questions.catalog import WORDS, Table, Term, load_tables
from china2.dialogue.questions.query import Query, UnplacedError, parse
from china2.dialogue.questions.terms import Line
from china2.dialogue.replies import reasons
from china2.dialogue.replies.parts import Part, alternatives, parts_of
from china2.dialogue.session.turn import Heard, Response, Turn
from china2.report.text.blocks import text

INTENT = "query"
_ASKING = ("operation", "ask", "verb")
_TELLING = ("field", "is", "number", "compare", "not", "when", "receptor", "barrier", "area", "scenario", "policy")
_MOST_UNKNOWN = 3


def querying(turn: Turn, line: str, understanding: Understanding) -> Heard | None:
    """The line as a question about the tables, unless the grammar has a request for just that."""
    covered = turn.knowledge.data(WORDS)["answered_by"]
    sure = understanding.complete and not understanding.caveats
    if turn.work.study is None or understanding.refusal in ("too_long", "empty"):
        return None
    if sure and understanding.intent not in covered:
        return None
    if understanding.intent == "define" and not _wants_a_figure(turn, line):
        return None
    if not (queries := read(turn, Line.of(turn, line))[0]):
        return None
    if sure and len(queries) == 1 and _is_covered(turn, queries[0], covered[understanding.intent]):
        return None
    slots = queries[0].to_json() if len(queries) == 1 else {"queries": [each.to_json() for each in queries]}
    if sure and understanding.intent != "define":
        return Heard(understanding.intent, understanding.slots, partial(answer, queries))
    return Heard(INTENT, slots, partial(answer, queries))


def declining(turn: Turn, line: str, understanding: Understanding) -> Heard | None:
    """A question that would be a query but for a few words. It gets no figure, since those words may change it."""
    about_tables = understanding.caveats and understanding.intent in turn.knowledge.data(WORDS)["never_loosely"]
    about_tables = about_tables and "receptors" not in understanding.slots
    if (
        turn.work.study is None
        or turn.asking
        or not (about_tables or understanding.refusal in ("unclear", "off_topic"))
    ):
        return None
    _, unplaced, nearest = read(turn, Line.of(turn, line))
    return Heard(None, {}, partial(_decline, unplaced, nearest)) if nearest else None


def _wants_a_figure(turn: Turn, line: str) -> bool:
    """ "What is insertion loss" asks for a meaning, and "what are the insertion losses" for figures."""
    said, words = set(line.lower().replace("?", " ").split()), turn.knowledge.data(WORDS)
    return not said.isdisjoint(words["of_this_study"]) and said.isdisjoint(words["of_a_meaning"])


def _is_covered(turn: Turn, query: Query, fields: Sequence[str]) -> bool:
    focus = turn.work.focus
    if focus and (not focus.chosen or query.named("area") or query.named("scenario")):
        return False
    if query.policy or query.group or query.top or query.everywhere or len(query.where) > 1:
        return False
    simple = query.operations in (["list"], ["count"]) or " ".join((*query.operations, *query.fields)) in fields
    compared = any(each.test not in ("in", "not in") for each in query.conditions)
    narrowed = query.where and (query.fields or any(each.field not in ("receptor", "built") for each in query.among))
    return simple and not compared and not narrowed and all(each.key in fields for each in query.used)


def read(turn: Turn, line: Line) -> tuple[list[Query], tuple[str, ...], Query | None]:
    """The queries that a line makes; or else the words that stop it, and the query that it would be without them."""
    spoken_of = turn.state.memory.last_receptors
    tables = [each for each in load_tables(turn.knowledge).values() if each.name != "scenarios" or turn.work.focus]
    tagged = sorted(((each, _without_remarks(turn, line.terms(each))) for each in tables), key=_subject_place)
    stopped: list[tuple[tuple[str, ...], Query]] = []
    for table, terms in tagged:
        if _is_statement(terms) or any(each.kind == "if" for each in terms):
            continue
        try:
            return [parse(each, table, spoken_of) for each in _questions(terms)], (), None
        except UnplacedError as error:
            unknown = tuple(dict.fromkeys(each.typed for each in terms if each.kind == "unknown")) or error.words
        asks = next((each.kind for each in terms if each.kind != "filler"), "") in ("operation", "ask")
        if asks and len(unknown) <= _MOST_UNKNOWN:
            try:
                rest = parse([each for each in terms if each.typed not in unknown], table, spoken_of)
            except UnplacedError:
                continue
            stopped.append((unknown, rest))
    unplaced, nearest = min(stopped, key=lambda each: len(each[0]), default=((), None))
    return [], unplaced, nearest


def _subject_place(tagged: tuple[Table, list[Term]]) -> int:
    """Where the line first names the table's things. The table that it names first is tried first."""
    typed = 0
    for term in tagged[1]:
        if term.kind == "thing":
            return typed
        typed += len(term.typed) * (term.kind not in ("not", "compare"))
    return 10**6


def _is_statement(terms: Sequence[Term]) -> bool:
    """ "R3 is first row" tells and does not ask."""
    kinds = [each.kind for each in terms if each.kind != "filler"]
    asked = {"operation", "ask"} & set(kinds) or any(re.match(r"(?i)how |which |\?", each.typed) for each in terms)
    return not kinds or (not asked and "verb" in kinds[1:] and kinds[0] != "verb")


def _without_remarks(turn: Turn, terms: list[Term]) -> list[Term]:
    """The terms less each clause that is only about people and papers: "my boss needs this today"."""
    openers = turn.knowledge.data(WORDS)["opens_a_remark"]
    kept: list[Term] = []
    for _, run in groupby(terms, key=lambda each: each.kind == "stop" or each.typed == ","):
        clause = list(run)
        remark = clause[0].typed.lower().replace("'", "").split()[0] in openers
        remark = remark and any(each.kind == "unknown" for each in clause)
        if not remark or any(each.kind in (*_TELLING, "thing", "operation") for each in clause):
            kept += clause
    while kept and kept[0].kind in ("stop", "and"):
        kept.pop(0)
    return kept


def _questions(terms: Sequence[Term]) -> Iterator[list[Term]]:
    """One list for each question: "how many are impacted, and how many benefited"."""
    own: list[Term] = []
    for before, term in zip([Term(""), *terms], terms, strict=False):
        asks = term.kind == "ask" or (term.kind == "operation" and term.value in ("count", "share"))
        if asks and before.kind in ("and", "stop") and any(each.kind in ("is", "field", "number") for each in own):
            yield own
            own = [each for each in own if each.kind in ("area", "scenario", "policy")]
        own.append(term)
    yield own


def _scope(turn: Turn, query: Query) -> list[Part]:
    name, own = query.table.name, {it.id for it in turn.study.receptors} | {it.id for it in turn.study.barriers}
    compared = name == "scenarios" or query.group == "scenario" or "scenario" in query.fields
    scenarios = query.named("scenario") or (alternatives(turn) if compared else ())
    elsewhere = not own.issuperset((*query.named("receptor"), *query.named("barrier")))
    by_area = query.group == "area" or "area" in query.fields or any(each.field == "area" for each in query.where)
    ranks_areas = name == "areas" and (query.operations != ["list"] or not query.fields)
    wide = query.everywhere or elsewhere or by_area or ranks_areas or name == "scenarios"
    return parts_of(turn, scenarios, query.named("area") or (() if wide else None), query.policy)


def answer(queries: Sequence[Query], turn: Turn) -> Response:
    """Each query's reading and figure. "Why" then gives the reasons of the receptors that were picked."""
    parts: list[RenderableType] = []
    for query in queries:
        done = Answer(turn, query, _scope(turn, query))
        parts += done.reply()
    if turn.state.supposed:
        parts += [turn.line("suppose.left_out", "dim")] * (turn.slots.get("table") is not None)
    response = Response(parts, reasons.for_verdict(turn, done.parts[0].result) if len(done.parts) == 1 else ())
    response = replace(response, as_written=True, levels_from=done.parts[0].result if done.parts else None)
    if query.table.name == "panels" and len({row["barrier"] for row in done.spoken_of}) == 1:
        panels = tuple(row["number"] for row in done.spoken_of)
        return replace(response, panels=panels, barrier=done.spoken_of[0]["barrier"])
    if query.table.name != "receptors":
        return response
    picked = [each for row in done.spoken_of for each in row["result"].receptors if each.id == row["id"]]
    return replace(response, reasons=reasons.for_receptors(turn, picked), receptors=tuple(each.id for each in picked))


def asked(turn: Turn, question: str) -> Response:
    """The answer to a question that the knowledge words for a topic."""
    queries, unplaced, _ = read(turn, Line.of(turn, question))
    if not queries:
        raise InputError(f'The question "{question}" is not one that the fields allow', remedy=f"See {unplaced}.")
    return answer(queries, turn)


def _decline(unplaced: tuple[str, ...], nearest: Query, turn: Turn) -> Response:
    words = Messages(turn.knowledge, WORDS)
    quoted = tuple(f'"{each}"' for each in unplaced)
    return Response([text(words("reply.declined", words=quoted, reading=reading(turn, nearest)))])
