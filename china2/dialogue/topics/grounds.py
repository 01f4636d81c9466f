"""The grounds of one area's result, as sentences. Each comes from a rule that fired or from a trial."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from china2 import api
from china2.core.phrases import dollars, figure, in_runs, listed, spans
from china2.dialogue.replies.result_diff import has_reductions, verdict_in_words
from china2.dialogue.session.turn import Turn
from china2.dialogue.topics.catalog import words
from china2.dialogue.topics.listener import named
from china2.judging.results import REJECTED, Reason
from china2.site.plan import receptor_stations, stations
from china2.study.model import Barrier


def fired(turn: Turn, prefixes: Sequence[str]) -> Iterator[str]:
    """What the rules with these ids, or beginnings of ids, said of the named receptors and of the study."""
    result, ids = turn.result, tuple(prefixes)
    for each in named(turn):
        if told := dict.fromkeys(reason.text for reason in each.reasons if reason.rule.startswith(ids)):
            yield f"{each.id}: {' '.join(told)}"
    yield from (each.message for each in result.findings if each.rule.startswith(ids))
    yield from (each.text for each in map(Reason.of, result.trace.firings) if each.rule.startswith(ids))


def tests(turn: Turn, names: Sequence[str]) -> Iterator[str]:
    """How the wall fared in the policy's tests of these names."""
    for test in (each for each in turn.result.tests if each.name in names):
        outcome = {True: "passed", False: "failed", None: "open"}[test.passed]
        yield words(turn, f"tests.{outcome}", test=test.name.replace("_", " "), message=test.message)


def show_verdict(turn: Turn) -> Iterator[str]:
    """The verdict with the tests that failed, or with them all if none did."""
    result = turn.result
    yield result.summary
    yield from tests(turn, [it.name for it in result.tests if it.passed is False] or [it.name for it in result.tests])


def show_shortfall(turn: Turn) -> Iterator[str]:
    """How far a rejected wall is from each limit that it misses."""
    result = turn.result
    if result.verdict not in REJECTED:
        yield words(turn, "short.not_rejected", verdict=verdict_in_words(turn, result))
        return
    yield from show_verdict(turn)
    for test in result.tests:
        if test.name == "cost" and test.passed is False and test.value and test.limit:
            yield words(turn, "short.cost", cut=1 - test.limit / test.value, times=test.value / test.limit)


def _walls(turn: Turn) -> list[Barrier]:
    built = [each for each in turn.study.proposed if each.id in turn.study.built]
    return [each for each in built if each.id in turn.slots.get("barriers", ())] or built


def _why_panel(turn: Turn, barrier: Barrier, number: int) -> Iterator[str]:
    if turn.prepared.can_model_walls:
        yield from (each.text for each in api.why(turn.result, (barrier.id, number), prepared=turn.prepared))


def show_heights(turn: Turn) -> Iterator[str]:
    """What sets the height of the panels that the line names, or else of each wall's tallest."""
    for barrier in _walls(turn):
        own = barrier.heights or ()
        span = " to ".join(dict.fromkeys(map(figure, (min(filter(None, own)), max(own)))))
        yield words(turn, "wall.heights", barrier=barrier.id, span=span)
        asked = [each for each in turn.slots.get("panels", ()) if 0 < each <= len(own)]
        for number in asked[: int(turn.setting("panels_explained"))] or [own.index(max(own)) + 1]:
            yield from _why_panel(turn, barrier, number)
    yield from [] if _walls(turn) else [words(turn, "wall.none")]


def show_left_out(turn: Turn) -> Iterator[str]:
    """The panels that are not built, and why not the nearest of them to each stretch of wall."""
    for barrier in _walls(turn):
        own = dict(enumerate(barrier.heights or (), 1))
        unbuilt = [number for number, height in own.items() if not height]
        key = "wall.left_out" if unbuilt else "wall.whole_line"
        yield words(turn, key, barrier=barrier.id, panels=spans(unbuilt), count=len(unbuilt))
        beside = [each for each in unbuilt if own.get(each - 1) or own.get(each + 1)]
        for number in beside[: int(turn.setting("panels_explained"))]:
            yield from _why_panel(turn, barrier, number)
    yield from [] if _walls(turn) else [words(turn, "wall.none")]


def show_site_limits(turn: Turn) -> Iterator[str]:
    """The limits that the study puts on each wall's heights, with the reasons that it gives."""
    for barrier in _walls(turn):
        for limit in barrier.limits:
            reason = limit.why or words(turn, "wall.no_reason")
            for key in ("height", "min_height", "max_height"):
                if (value := getattr(limit, key)) is not None:
                    yield words(turn, f"wall.{key}", barrier=barrier.id, value=value, why=reason)
        if barrier.end_height:
            yield words(turn, "wall.end_height", barrier=barrier.id, height=barrier.end_height)


def show_proof(turn: Turn) -> Iterator[str]:
    found = turn.result.proof
    yield words(turn, f"proof.{found.status}", gap=found.gap or 0.0)


def show_ends(turn: Turn) -> Iterator[str]:
    """Why a wall runs past the last home: by cutting it off there, and judging what is left."""
    result, cut = turn.result, dict(turn.study.heights)
    served = [at for at, each in enumerate(result.receptors) if each.dwellings and (each.benefited or each.impacted)]
    for barrier in _walls(turn):
        along = [it for it in receptor_stations(turn.study, barrier)[0][served].tolist() if math.isfinite(it)]
        if along:
            cut[barrier.id], over = _cut_to(barrier, min(along), max(along))
            yield words(turn, "ends.runs", barrier=barrier.id, start=over[0], end=over[1])
    if cut == turn.study.heights or not turn.prepared.can_model_walls:
        yield from [words(turn, "ends.no_overrun" if _walls(turn) else "wall.none")] * (cut == turn.study.heights)
        return
    trial = turn.prepared.review(cut)
    pairs = list(zip(result.receptors, trial.receptors, strict=True))
    now, then = max(pairs, key=lambda pair: (pair[0].reduction or 0) - (pair[1].reduction or 0))
    lost = listed(in_runs(old.id for old, new in pairs if old.benefited and not new.benefited))
    told = [words(turn, "ends.trial", receptor=now.id, now=now.reduction or 0, then=then.reduction or 0)]
    told += [words(turn, "ends.lost" if lost else "ends.none_lost", names=lost)]
    told += [words(turn, "ends.saves", saving=result.cost - trial.cost)] if result.cost and trial.cost else []
    # Cutting panels off may leave an end too tall to build, which is no reason for the wall's length.
    buildable = all(each.passed is not False for each in trial.tests if each.name == "limits")
    yield " ".join([*told, *[words(turn, "ends.verdict", verdict=verdict_in_words(turn, trial))] * buildable])


def _cut_to(barrier: Barrier, first: float, last: float) -> tuple[tuple[float, ...], tuple[float, float]]:
    """The heights with no panel wholly beyond these stations, and how far the wall now runs past each."""
    posts = stations(barrier)
    panels = list(zip(barrier.heights or (), posts, posts[1:], strict=False))
    built = [each for each in panels if each[0]]
    heights = tuple(height if end > first and start < last else 0.0 for height, start, end in panels)
    return heights, (max(first - built[0][1], 0.0), max(built[-1][2] - last, 0.0))


def show_trust(turn: Turn) -> Iterator[str]:
    """Where the figures come from, and how far they may be from TNM's."""
    result = turn.result
    if result.model is None or (calls := result.close_calls) is None:
        yield words(turn, "trust.given")
        return
    source = turn.knowledge.data("accuracy.yaml")["models"][result.model]["source"]
    yield words(turn, "trust.own" if result.screening else "trust.mixed", model=result.model)
    yield words(turn, "trust.errors", level=calls.level_error, reduction=calls.reduction_error, source=source)


def show_close_calls(turn: Turn) -> Iterator[str]:
    """What the model's error could change."""
    result = turn.result
    yield from (each.message for each in result.findings if each.rule.startswith("accuracy."))
    if has_reductions(result) and result.close_calls and not result.close_calls.tests:
        yield words(turn, "trust.holds")


def show_cost_items(turn: Turn) -> Iterator[str]:
    for barrier in (each for each in turn.result.barriers if each.area and each.cost):
        items = tuple(f"{dollars(each.cost)} ({each.what})" for each in barrier.cost_items) or dollars(barrier.cost)
        yield words(turn, "wall.cost", barrier=barrier.id, items=items, size=barrier.area, unit=turn.units.area)
    for line in _walls(turn):
        for limit in (each for each in line.limits if each.unit_cost):
            why = limit.why or words(turn, "wall.no_reason")
            yield words(turn, "wall.unit_cost", barrier=line.id, value=limit.unit_cost, why=why)


def show_omissions(turn: Turn) -> Iterator[str]:
    """What a finished study would hold and this one does not."""
    result, whole = turn.result, turn.work.whole or turn.study
    lacks = {
        "tnm": result.screening,
        "measurements": not whole.measurements,
        "existing": any(each.existing is None for each in result.receptors),
        "no_build": any(each.no_build is None for each in result.receptors),
        "verdict": result.verdict == "undecided",
        "ballots": result.verdict == "recommended" and not turn.study.ballots,
    }
    yield from (words(turn, f"lacks.{key}") for key, lacking in lacks.items() if lacking)
    yield words(turn, "lacks.text")
