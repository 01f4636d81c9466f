"""Making a change, or only supposing it, and reporting what it does."""

from __future__ import annotations

from dataclasses import replace

from rich.console import RenderableType

from china2.dialogue.editing.given_levels import like_for_like
from china2.dialogue.editing.single_receptor import AnotherCriterion, place_movement
from china2.dialogue.language.meaning import ALL_PANELS
from china2.dialogue.replies import reasons
from china2.dialogue.replies.result_diff import movement, watched
from china2.dialogue.replies.wall_hints import limit_findings, with_next_step
from china2.dialogue.session.turn import Change, Reasons, Response, Turn
from china2.dialogue.session.workspace import Session
from china2.judging.results import Result
from china2.report.text.blocks import text
from china2.report.text.result import findings_list


def made(turn: Turn, change: Change) -> Response:
    """Make the change. It is judged first, so that one which cannot be judged is not made."""
    before, work = turn.state, replace(change.work, made_by=change.understood)
    report = difference(turn, work)
    notes = [*change.notes, *([turn.words("suppose.lapsed")] if before.supposed else [])]
    state = before.changed_to(work)
    if _alike(work, before.work):
        state, notes = before, [turn.words("general.already")]
    if work.place != before.work.place and work.place is not None and work.place.build is not None:
        state = replace(state, question=AnotherCriterion())
    parts = [text(change.understood, "bold"), *map(text, notes), *report.parts]
    if report.hinted and (not change.panels or turn.slots.get("panels") == ALL_PANELS):
        return replace(report, parts=parts, state=state, barrier=report.hinted[0], panels=report.hinted[1:])
    return replace(report, parts=parts, state=state, panels=change.panels)


def supposed(turn: Turn, change: Change, *, added: bool = False) -> Response:
    """Report the change, and hold it ready to be kept. If `added`, it includes the supposition that was waiting."""
    work = replace(change.work, made_by=change.understood)
    report = difference(turn, work)
    parts = [turn.line("suppose.heading", "bold", change=change.understood), *map(text, change.notes), *report.parts]
    parts.append(turn.line("suppose.instead" if turn.state.supposed and not added else "suppose.offer", "dim"))
    return replace(report, parts=parts, state=replace(turn.state, supposed=work), advise=False, panels=change.panels)


def difference(turn: Turn, work: Session, *, briefly: bool = False) -> Response:
    """What going from the present work to `work` does: what moves and, unless `briefly`, what follows from it."""
    after = turn.on(work)
    if work.study is None or (work.study is turn.work.study and work.place != turn.work.place):
        return place_movement(turn, after)
    if work.study is turn.work.study and work.design is turn.work.design and (work.design or not after.has_wall):
        return Response([])
    new = after.result
    old, remodelled = like_for_like(turn, turn.result, new)
    if briefly:
        return Response([*remodelled, movement(turn, old, new)], reasons.for_verdict(turn, new), levels_from=new)
    parts: list[RenderableType] = []
    if work.design is not None and work.design is not turn.work.design:
        from china2.dialogue.replies.overview import design_parts

        parts += design_parts(
            work.design, again=turn.has_wall and any(each.design for each in (*turn.state.past, turn.work))
        )
    parts += [*remodelled, movement(turn, old, new)]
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
    """Whether there is nothing between the two to undo."""
    same = all(getattr(one, name) == getattr(other, name) for name in ("study", "policy", "place", "wishes"))
    return same and one.design is other.design
