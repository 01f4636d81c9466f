"""Sequences: a line of several requests is served one request at a time, with the talk around them set aside.

Changes that follow each other stay together, for editing/compound.py. If one cannot be made, none is.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

from rich.console import RenderableType

from china2.core import limits
from china2.core.knowledge import Knowledge
from china2.core.messages import Messages
from china2.core.phrases import quoted
from china2.dialogue.editing.reading import hedged
from china2.dialogue.jobs.words import Said, typed
from china2.dialogue.language.mood import mood_of
from china2.dialogue.language.tokens import Token, any_has
from china2.dialogue.language.understanding import understand
from china2.dialogue.questions.form import querying
from china2.dialogue.replies.completion import context_of
from china2.dialogue.session.turn import Exchange, Question, Reply, State, Turn
from china2.report.text.blocks import text

SEQUENCES = "language/sequences.yaml"
SEVERAL = "several"
MOST_PARTS = 8
_FIGURES = ("query", "show_levels", "classify")


class _Patterns:
    """The patterns of sequences.yaml, compiled."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._data = data = knowledge.data(SEQUENCES)
        self.opens = {kind: self._compiled(each) for kind, each in data["opens"].items()}
        self.plainly = [(self._compiled(each), plain) for each, plain in data["plainly"].items()]
        self._named = {name: self._compiled(each) for name, each in data.items() if isinstance(each, str)}

    def __getitem__(self, name: str) -> re.Pattern[str]:
        return self._named[name]

    def _compiled(self, pattern: str) -> re.Pattern[str]:
        whole = re.sub(r"<(\w+)>", lambda name: self._data["parts"][name[1]], pattern)
        return re.compile(whole.replace("\n", "").replace("'", "['’]?"), re.IGNORECASE)


_patterns = cache(_Patterns)


@dataclass(frozen=True)
class Stretch:
    """Some clauses that make one request. Its `kind` is ask, write or change; a remark has none."""

    kind: str
    line: str
    clauses: tuple[Stretch, ...] = ()

    def joined(self, other: Stretch) -> Stretch:
        joint = " " if self.line.endswith("?") else "; "
        clauses = (*(self.clauses or [self]), *(other.clauses or [other]))
        return Stretch(self.kind or other.kind, f"{self.line}{joint}{other.line}", clauses)


def in_sequence(turn: Turn, line: str, serve: Exchange, part: Exchange | None = None) -> tuple[Reply, State]:
    """The reply to a line. `serve` answers it as one request; `part`, if given, each of several."""
    closed = turn.workspace.barred or turn.asking or turn.state.ended or turn.state.memory.pending
    if turn.work.study is None or closed or len(line) > limits.TYPED_CHARACTERS or not line.isprintable():
        return serve(turn, line)
    stretches = _cut(turn, line)
    if len(stretches) == 1:
        reply, state = _with_remarks(turn, replace(stretches[0], line=line), serve)
        changes = [each for each in stretches[0].clauses if each.kind == "change"]
        if reply.intent or len(changes) < 2 or not _may_be_cut(turn, line, stretches[0].clauses):
            return replace(reply, said=line), state
        done = _in_turn(turn, line, stretches[0].clauses, serve)
        return done if done[1].work is not turn.work else (reply, state)
    if not stretches or not _may_be_cut(turn, line, stretches) or _is_one_request(turn, line, stretches):
        return serve(turn, line)
    reply, state = _in_turn(turn, line, stretches, part or serve)
    return (reply, state) if reply.intent or any(it.kind != "ask" for it in stretches) else serve(turn, line)


def requests_in(turn: Turn, line: str) -> list[str]:
    """The kind of each request in a line."""
    return [each.kind for each in _cut(turn, line)]


def _cut(turn: Turn, line: str) -> list[Stretch]:
    """The line's requests. A remark stays with the request before it, or else with the one after."""
    patterns, stretches = _patterns(turn.knowledge), list[Stretch]()
    pieces = [each for each in patterns["joint"].split(line.strip()) if each.strip(" ,.")]
    for piece in pieces if len(pieces) <= MOST_PARTS and line.count('"') < 2 else [line]:
        bare = patterns["lead"].sub("", piece).strip(" ,") or piece
        kind = next((kind for kind, opening in patterns.opens.items() if opening.match(bare)), "")
        clause = Stretch(kind or "ask" * piece.endswith("?"), piece if not stretches else bare)
        last = stretches[-1] if stretches else None
        if last and not last.kind and clause.kind == "write" and not _is_small_talk(turn, last.line):
            last = stretches[-1] = replace(last, kind=_kind_of_phrase(turn, last.line))
        if last and last.kind == "ask" and clause.kind in ("change", "write") and _goes_on(turn, last.line, piece):
            clause = Stretch("", piece)
        designs = patterns["own_design"].match(bare) and mood_of(line, turn.knowledge).mood.changes
        if last and (not last.kind or not clause.kind or (last.kind == clause.kind == "change" and not designs)):
            stretches[-1] = last.joined(clause)
        else:
            stretches.append(clause)
    files = [it for each in stretches for it in _each_file(turn, each)]
    last_change = max((index for index, each in enumerate(files) if each.kind == "change"), default=-1)
    rest = sorted(files[last_change + 1 :], key=lambda each: bool(patterns["asks_where"].fullmatch(each.line)))
    return [*files[: last_change + 1], *rest]


def _goes_on(turn: Turn, question: str, piece: str) -> bool:
    """Whether a verb of change belongs to the question before it: "how much to raise panel 4 and lower panel 5"."""
    patterns = _patterns(turn.knowledge)
    if not piece.lower().startswith("and ") or piece.lower().startswith(("and then", "and can we", "and could we")):
        return False
    asked = piece.endswith("?") and not re.match(r"(?i)and (?:can|could|would|will) you", piece)
    return asked or patterns["holds_a_change"].search(question) is not None


def _each_file(turn: Turn, stretch: Stretch) -> list[Stretch]:
    """ "Make a map and a DXF" is two requests."""
    if stretch.kind != "write" or stretch.clauses or not re.search(r"(?i)\band\b", stretch.line):
        return [stretch]
    runs: list[list[Token]] = [[]]
    tokens = Said.of(turn, stretch.line).tokens
    for index, token in enumerate(tokens):
        following = next((each for each in tokens[index + 1 :] if not each.has("filler", "determiner")), token)
        joins = token.text in ("and", ",") and following.has("thing", "format") and not following.has("needs_a_verb")
        if joins and any_has(runs[-1], "thing", "format"):
            runs.append([])
        else:
            runs[-1].append(token)
    if len(runs) == 1 or any_has(tokens, "$file"):
        return [stretch]
    return [
        Stretch("write", "write " * bool(index) + typed(run).removeprefix("and ")) for index, run in enumerate(runs)
    ]


def _kind_of_phrase(turn: Turn, phrase: str) -> str:
    """ "Impacts by area" asks, though it has no verb."""
    read = understand(phrase, context_of(turn, phrase), turn.knowledge)
    asks = querying(turn, phrase, read) or (read.complete and not read.caveats and str(read.intent).startswith("show"))
    return "ask" if asks else ""


def _may_be_cut(turn: Turn, line: str, stretches: Sequence[Stretch]) -> bool:
    """Not if a change in it hangs on another part: a condition, or a question that makes it a what-if."""
    orders = [it for it in stretches if it.kind == "change" and mood_of(it.line, turn.knowledge).mood.changes]
    others = (_plainly(turn, it.line) for it in stretches if it not in orders and not _is_answered(turn, it))
    conditional = any(hedged(each, turn.knowledge) for each in others) or not all(each.kind for each in stretches)
    return not orders or (mood_of(line, turn.knowledge).mood.changes and not conditional)


def _is_one_request(turn: Turn, line: str, stretches: Sequence[Stretch]) -> bool:
    """Whether the questions share a subject, or the rest only asks what any change reports."""
    read = understand(line, context_of(turn, line), turn.knowledge)
    if all(each.kind == "ask" for each in stretches):
        heard = querying(turn, line, read)
        clipped = any(each.line.lower().startswith("how") and len(each.line.split()) < 3 for each in stretches)
        lists = _patterns(turn.knowledge)["own_list"].match(stretches[-1].line)
        return clipped or (heard is not None and heard.intent == "query" and not lists)
    supposes = stretches[0].kind == "change" and read.complete and not read.caveats and read.supposed is not None
    return supposes and len(stretches) == 2 and not mood_of(line, turn.knowledge).asks_more


def _is_small_talk(turn: Turn, clause: str) -> bool:
    patterns = _patterns(turn.knowledge)
    return bool(patterns["small_talk"].fullmatch(clause.strip(" .!,"))) and not patterns["not_small_talk"].search(
        clause
    )


def _is_answered(turn: Turn, stretch: Stretch) -> bool:
    return stretch.kind == "ask" and bool(_patterns(turn.knowledge)["answered"].fullmatch(stretch.line.strip(" .?")))


def _plainly(turn: Turn, line: str) -> str:
    bare = line.strip(" .?")
    found = (
        match.expand(plain) for each, plain in _patterns(turn.knowledge).plainly if (match := each.fullmatch(bare))
    )
    return next(found, line)


def _with_remarks(turn: Turn, stretch: Stretch, serve: Exchange) -> tuple[Reply, State]:
    """Small talk is dropped. Other background is set aside, and said to be, if a question is read only without it."""
    clauses, line = stretch.clauses or (stretch,), stretch.line
    kept = [each for each in clauses if each.kind or not _is_small_talk(turn, each.line)]
    short = "; ".join(each.line for each in kept) if stretch.kind and len(kept) < len(clauses) else line
    if stretch.kind in ("change", "write"):
        return serve(turn, line if hedged(line, turn.knowledge) else short)
    if (short := _patterns(turn.knowledge)["errand"].sub("", short)) and short != line:
        reply, state = serve(turn, short)
        if _is_exact(reply) or state.stored is not turn.state.stored:
            return reply, state
    reply, state = serve(turn, line)
    remarks, asked = ([each.line for each in kept if bool(each.kind) is side] for side in (False, True))
    if _is_exact(reply) or not (asked and remarks) or state.question is not turn.state.question:
        return reply, state
    if any(Said.of(turn, each).has("$name", "$unknown", "$quantity", "condition") for each in remarks):
        return reply, state
    again, after = serve(turn, "; ".join(asked))
    better = (again.intent and not reply.intent) or (_is_exact(again) and again.intent in _FIGURES)
    if not better or after.work.whole != turn.work.whole:
        return reply, state
    aside = text(_words(turn, "set_aside", remark="; ".join(remarks).strip(" .")), "dim")
    return replace(again, parts=(aside, *again.parts)), after


def _is_exact(reply: Reply) -> bool:
    """Whether a form read every word, as against a topic that is only like the line."""
    return reply.intent is not None and reply.reading != "partial" and "topic" not in reply.slots


def _in_turn(turn: Turn, line: str, stretches: Sequence[Stretch], serve: Exchange) -> tuple[Reply, State]:
    """Serve each request on what those before it left. A question after a what-if is about the what-if."""
    start, shown, served = turn, list[RenderableType](), list[Reply]()
    held: Question | None = None
    for index, stretch in enumerate(stretches):
        tried = turn.state.supposed if turn.state.supposed is not start.state.supposed else None
        if (tried or turn.work is not start.work) and _is_answered(turn, stretch):
            continue
        if tried and _patterns(turn.knowledge)["own_design"].match(stretch.line):
            return serve(start, line)  # The design belongs to the what-if.
        if stretch.kind == "write" and served and not served[-1].intent and Said.of(turn, stretch.line).has("it"):
            shown += _undone(turn, [stretch])
            continue
        plain = _plainly(turn, stretch.line) if index else stretch.line
        if plain != stretch.line:
            stretch = Stretch("ask", plain)
        there = replace(turn, state=replace(turn.state, work=tried, supposed=None)) if tried else turn
        reply, state = _carrying(there if stretch.kind == "ask" else turn, stretch, stretches[:index], serve)
        if reply.fault:
            return replace(reply, said=line), start.state
        waits = bool(state.memory.pending or (state.question and state.question.prompt))
        orders = stretch.kind == "change" and mood_of(stretch.line, turn.knowledge).mood.changes
        if orders and not waits and not _took_effect(turn, reply, state):
            return _without_changes(start, line, stretches, stretch, reply, serve)
        failed = [text(_words(turn, "not_served", part=stretch.line.strip(" .")), "yellow")] * (not reply.intent)
        rest = stretches[index + 1 :]
        if waits and rest and stretch.kind == "ask":
            held = state.question  # It is put again once the other parts are answered.
            state, waits = replace(state, question=None, memory=replace(state.memory, pending=None)), False
        shown += [*[text("")] * bool(shown), *_undone(turn, rest if waits else ()), *failed, *reply.parts]
        served.append(reply)
        if tried and stretch.kind == "ask":
            state = replace(state, work=turn.work, supposed=tried, question=None)
        turn = replace(turn, state=state)
        if waits:
            break
    steps = len(turn.state.past) - len(start.state.past)
    state = replace(turn.state, past=turn.state.past[: len(start.state.past) + 1]) if steps > 1 else turn.state
    if held and held.prompt and not (state.question and state.question.prompt):
        state, shown = replace(state, question=held), [*shown, text(held.prompt, "bold")]
    return _as_one(line, served, shown), state


def _took_effect(turn: Turn, reply: Reply, state: State) -> bool:
    moved = state.work is not turn.work or state.supposed is not turn.state.supposed
    read_only = reply.intent is not None and state.tabled != turn.state.tabled and bool(state.tabled)
    return moved or read_only or turn.words("general.already") in reply.text


def _without_changes(
    turn: Turn, line: str, stretches: Sequence[Stretch], failed: Stretch, why: Reply, serve: Exchange
) -> tuple[Reply, State]:
    """Say which change could not be made, and answer only the questions."""
    asked = [each for each in stretches if each.kind == "ask" and not _is_answered(turn, each)]
    undone = [each for each in stretches if each.kind != "ask" and each != failed]
    lead = [
        text(_words(turn, "not_served", part=failed.line.strip(" .")), "yellow"),
        *why.parts,
        *_undone(turn, undone),
    ]
    if not asked:
        return Reply(line, why.intent, why.slots, tuple(lead)), turn.state
    reply, state = _in_turn(turn, line, [replace(each, line=_plainly(turn, each.line)) for each in asked], serve)
    answers = [text(_words(turn, "nothing_changed"), "yellow"), *reply.parts] if reply.intent else []
    return replace(reply, parts=(*lead, *answers)), state


def _undone(turn: Turn, stretches: Sequence[Stretch]) -> list[RenderableType]:
    parts = tuple(quoted(each.line.strip(" .")) for each in stretches)
    return [text(_words(turn, "left_undone", parts=parts), "yellow")] if parts else []


def _carrying(turn: Turn, stretch: Stretch, earlier: Sequence[Stretch], serve: Exchange) -> tuple[Reply, State]:
    """A later question that names nothing is about the receptors, or the area, that the part before it named."""
    patterns = _patterns(turn.knowledge)
    if stretch.kind == "change" and earlier and len(walls := Said.of(turn, earlier[-1].line).ids("barrier")) == 1:
        stretch = replace(stretch, line=patterns["on_it"].sub(lambda _: f"wall {walls[0]}", stretch.line))
    if stretch.kind == "ask" and earlier and not stretch.clauses and not Said.of(turn, stretch.line).has("$name"):
        before, bare = Said.of(turn, "; ".join(each.line for each in earlier)), stretch.line.rstrip(" ?.")
        receptors, areas = before.ids("receptor"), before.areas(turn)
        if receptors and earlier[-1].kind == "ask" and not patterns["of_other_receptors"].search(bare):
            reply, state = serve(turn, f"{bare} at receptor {', '.join(receptors)}")
            if reply.reading == "whole" and (reply.intent in _FIGURES or "receptors" in reply.slots):
                return reply, state
        places = [*before.ids("scenario")[:1] * (len(before.ids("scenario")) == 1)]
        places += [f"area {areas[0]}"] if len(areas) == 1 and not patterns["of_other_areas"].search(bare) else []
        if places and bare != "why" and (found := serve(turn, f"{bare} in {' '.join(places)}"))[0].reading == "whole":
            return found
    return _with_remarks(turn, stretch, serve)


def _as_one(line: str, served: Sequence[Reply], shown: Sequence[RenderableType]) -> Reply:
    if len(served) == 1 or not any(each.intent for each in served):
        return Reply(line, served[0].intent, served[0].slots, tuple(shown))
    told = [
        request
        for each in served
        for request in (
            each.slots["requests"] if each.intent == SEVERAL else [{"intent": each.intent, "slots": dict(each.slots)}]
        )
    ]
    return Reply(line, SEVERAL, {"requests": told}, tuple(shown))


def _words(turn: Turn, key: str, /, **values: object) -> str:
    return Messages(turn.knowledge, SEQUENCES)(f"say.{key}", **values)
