"""Handlers for changes: apply, try as a what-if, keep, undo and compare."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from rich.console import RenderableType

from china2.core.phrases import UNKNOWN, dollars, figure
from china2.dialogue.handlers.classification import CriterionFollowUp, place_movement
from china2.dialogue.language.meaning import ALL_PANELS
from china2.dialogue.replies import reasons
from china2.dialogue.replies.hints import limit_findings, with_next_step
from china2.dialogue.replies.result_diff import like_for_like, movement, watched
from china2.dialogue.session.turn import Change, Reasons, Response, State, Turn
from china2.dialogue.session.workspace import Session
from china2.judging.design_results import Design
from china2.judging.results import Result
from china2.report.text.blocks import bullets, table, text
from china2.report.text.design import proof_lines
from china2.report.text.result import findings_list, heights_in_words, tests_table, verdict_line, walls


def apply_change(turn: Turn, change: Change | Response) -> Response:
    """Apply a handler's change, if any. It is evaluated first, and not applied if that fails."""
    if isinstance(change, Response):
        return change
    before, work = turn.state, replace(change.work, made_by=change.understood)
    report = difference(turn, work)
    notes = [*change.notes, *([turn.words("suppose.lapsed")] if before.supposed else [])]
    state = before.changed_to(work)
    if _alike(work, before.work):
        state, notes = before, [turn.words("general.already")]
    if work.place != before.work.place and work.place is not None and work.place.build is not None:
        state = replace(state, question=CriterionFollowUp())
    parts = [text(change.understood, "bold"), *map(text, notes), *report.parts]
    if report.hinted and (not change.panels or turn.slots.get("panels") == ALL_PANELS):
        return replace(report, parts=parts, state=state, barrier=report.hinted[0], panels=report.hinted[1:])
    return replace(report, parts=parts, state=state, panels=change.panels)


def difference(turn: Turn, work: Session, *, briefly: bool = False) -> Response:
    """A report of what changes from the current session to `work` and, unless `briefly`, the consequences."""
    after = turn.on(work)
    if work.study is None or (work.study is turn.work.study and work.place != turn.work.place):
        return place_movement(turn, after)
    if work.study is turn.work.study and work.design is turn.work.design and (work.design or not after.has_wall):
        return Response([])
    new = after.result
    old, remodeled = like_for_like(turn, turn.result, new)
    if briefly:
        return Response([*remodeled, movement(turn, old, new)], reasons.for_verdict(turn, new), levels_from=new)
    parts: list[RenderableType] = []
    if work.design is not None and work.design is not turn.work.design:
        again = turn.has_wall and any(each.design for each in (*turn.state.past, turn.work))
        parts += _design_parts(work.design, again=again)
    parts += [*remodeled, movement(turn, old, new)]
    broken = [] if work.design else [each for each in limit_findings(after) if each not in limit_findings(turn)]
    if broken:
        parts.append(findings_list(broken))
    built_of = [[(each.kind, each.material) for each in result.study.proposed] for result in (old, new)]
    advise = old.verdict != new.verdict or work.design is not None or built_of[0] != built_of[1]
    why = _for_reclassified(turn, old, new) + reasons.for_verdict(turn, new)
    report = Response(parts, why, levels_from=new, advise=advise)
    by_hand = work.design is None and work.study.heights != turn.study.heights
    return with_next_step(after, report) if by_hand else report


def _for_reclassified(turn: Turn, old: Result, new: Result) -> Reasons:
    """If a change bears on how the watched receptor is classified, "why" is first about that."""
    after = watched(turn, new)
    before = next((each for each in old.receptors if after and each.id == after.id), None)
    if after is None or before is None:
        return ()
    alike = all(getattr(before, name) == getattr(after, name) for name in ("severity", "criterion", "existing"))
    return () if alike else reasons.for_receptors(turn, [after])[:1]


def _alike(one: Session, other: Session) -> bool:
    """Whether the two are the same for the purposes of undo."""
    compared = ("study", "whole", "policy", "place", "wishes", "own_aim")
    same = all(getattr(one, name) == getattr(other, name) for name in compared)
    return same and one.left_out == other.left_out and one.design is other.design


def _design_parts(result: Result, *, again: bool) -> Iterator[RenderableType]:
    """The verdict, the wall, the tests and whatever is proven. Designed `again`, it shows only the tests that fail."""
    yield verdict_line(result)
    yield from walls(result)
    if tests := [test for test in result.tests if not (again and test.passed)]:
        yield from (text(""), tests_table(tests))
    if isinstance(result, Design) and (proven := proof_lines(result)):
        yield from (text(""), bullets(proven))
    yield text("")


def do_suppose(turn: Turn) -> Response:
    """Report a what-if and hold it for "keep that". With "as well", it includes the pending what-if."""
    waiting = turn.state.supposed if "as_well" in turn.cues else None
    outcome = turn.handler_of(turn.slots["request"])(turn.on(waiting or turn.work))
    return try_change(turn, outcome, waiting) if isinstance(outcome, Change) else outcome


def try_change(turn: Turn, outcome: Change, waiting: Session | None = None) -> Response:
    """Report a change as a what-if, and hold it. `waiting` is the pending what-if that it was made on, if any."""
    understood = f"{waiting.made_by} {outcome.understood}" if waiting else outcome.understood
    work = replace(outcome.work, made_by=understood)
    report = difference(turn, work)
    parts = [turn.line("suppose.heading", "bold", change=understood), *map(text, outcome.notes), *report.parts]
    parts.append(turn.line("suppose.instead" if turn.state.supposed and not waiting else "suppose.offer", "dim"))
    return replace(report, parts=parts, state=replace(turn.state, supposed=work), advise=False, panels=outcome.panels)


def do_keep(turn: Turn) -> Response:
    work = turn.state.supposed
    if work is None:
        return turn.answer("suppose.nothing")
    turn = replace(turn, state=replace(turn.state, supposed=None))
    response = apply_change(turn, Change(replace(work, file=turn.work.file), work.made_by))
    return replace(response, parts=[turn.line("suppose.kept", "bold", change=work.made_by), *response.parts[1:]])


def do_discard(turn: Turn) -> Response:
    work = turn.state.supposed
    if work is None:
        return turn.answer("suppose.nothing")
    return Response([turn.line("suppose.discarded", change=work.made_by)], state=replace(turn.state, supposed=None))


def do_undo(turn: Turn) -> Response:
    state = turn.state
    if state.supposed is not None:
        return do_discard(turn)
    if not state.past:
        return turn.answer("manage.nothing_to_undo")
    return _stepped(turn, state.undone(), turn.line("manage.undone", "bold", change=turn.work.made_by))


def do_redo(turn: Turn) -> Response:
    if not turn.state.future:
        return turn.answer("manage.nothing_to_redo")
    state = turn.state.redone()
    return _stepped(turn, state, turn.line("manage.redone", "bold", change=state.work.made_by))


def _stepped(turn: Turn, state: State, lead: RenderableType) -> Response:
    """Undo or redo one step, and report the differences if the site is the same."""
    old, new = turn.work.study, state.work.study
    if old is new or (old and new and [each.id for each in old.receptors] == [each.id for each in new.receptors]):
        moved = difference(turn, state.work, briefly=True)
        return Response([lead, *moved.parts], moved.reasons, state, moved.levels_from)
    turn = replace(turn, state=state)
    now = turn.line("manage.now_open", study=turn.study_in_words) if new else turn.line("manage.none_open")
    return Response([lead, now], state=state)


def do_compare_designs(turn: Turn) -> Response:
    """Compare the study with the original if named, a pending what-if, or else its previous design."""
    if "original" in turn.slots:
        supposed = turn.state.supposed
        names, new = ("original", "supposed" if supposed else "now"), turn.on(supposed or turn.work).result
        old = turn.workspace.result(turn.work.original or turn.study)
    elif turn.state.supposed is not None:
        names, old, new = ("now", "supposed"), turn.result, turn.on(turn.state.supposed).result
    else:
        names, new = ("before", "now"), turn.result
        old = turn.on(_last_design(turn)).result
    old, notes = like_for_like(turn, old, new)
    columns = [_column(turn, each) for each in (old, new)]
    rows = ((label, *(column[label] for column in columns)) for label in columns[0])
    labels = [turn.words(f"compare.{name}") for name in names]
    heights = bullets(
        (text(label, "dim"), _heights(turn, each)) for label, each in zip(labels, (old, new), strict=True)
    )
    parts = [*notes, table(("", *labels), rows), text(""), heights, text(""), movement(turn, old, new)]
    return Response(parts, reasons.for_verdict(turn, new), levels_from=new)


def _last_design(turn: Turn) -> Session:
    """The latest earlier work on this site with other barriers; failing that, with any other study."""
    study = turn.study
    names = [each.id for each in study.receptors]
    past = [work for work in reversed(turn.state.past) if work.study and [r.id for r in work.study.receptors] == names]
    walls = (work for work in past if work.study and work.study.barriers != study.barriers)
    earlier = next(walls, None) or next((work for work in past if work.study != study), None)
    if earlier is None:
        raise turn.refusal("nothing_to_compare")
    return earlier


def _column(turn: Turn, result: Result) -> dict[str, str]:
    tallest = max((height for barrier in result.barriers for height in barrier.heights), default=0.0)
    figures = {
        "kind": " and ".join(sorted({barrier.kind for barrier in result.barriers if barrier.area})) or UNKNOWN,
        "length": figure(sum(barrier.length for barrier in result.barriers)),
        "tallest": figure(tallest),
        "area": figure(result.area),
        "cost": dollars(result.cost),
        "impacted": figure(result.counts.impacted),
        "benefited": figure(result.counts.benefited),
        "both": figure(result.counts.impacted_benefited),
    }
    return {turn.words(f"compare.{name}"): value for name, value in figures.items()}


def _heights(turn: Turn, result: Result) -> str:
    each = (f"{barrier.id}, {heights_in_words(barrier.heights, turn.units)}." for barrier in result.barriers)
    return " ".join(each) or turn.words("verdicts.no_wall")
