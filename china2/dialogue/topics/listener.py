"""Explanations for a listener: a resident, a manager or a reviewer. Every figure is the result's or a trial's."""

from __future__ import annotations

import math
from collections.abc import Iterator

from rich.console import RenderableType

from china2.core.messages import Messages
from china2.core.phrases import figure, in_runs, listed
from china2.dialogue.replies import reasons
from china2.dialogue.replies.parts import parts_of
from china2.dialogue.replies.result_diff import has_reductions, result_with_wall, verdict_in_words
from china2.dialogue.replies.situation import situation
from china2.dialogue.replies.topic_wording import TOPICS, words
from china2.dialogue.session.turn import Response, Turn
from china2.judging.results import ReceptorResult, Result, counted
from china2.report.levels import half_up
from china2.report.text.blocks import bullets, text
from china2.site.plan import receptor_stations, stations
from china2.study.model import Barrier, Study


def on_for_resident(turn: Turn) -> Response:
    """What the study means at one home, or for a neighborhood, in everyday words."""
    spoken_of = turn.state.memory.last_receptors
    named = turn.slots.get("receptors") or (spoken_of if len(spoken_of) == 1 and turn.slots.get("own") else ())
    here = set(named) <= {each.id for each in turn.study.receptors}
    results = [turn.result] if here else [each.result for each in parts_of(turn, areas=())]
    homes = [(result, each) for result in results for each in result.receptors if each.id in named]
    if not homes:
        told: list[RenderableType] = [
            bullets(_of_neighborhood(turn, turn.result)),
            text(words(turn, "plain.which_home"), "dim"),
        ]
        return Response(told, reasons.for_verdict(turn, turn.result))
    parts = [bullets(_of_home(turn, *each)) for each in homes[: int(turn.setting("receptors_explained"))]]
    return Response(parts, reasons.for_receptors(turn, [each for _, each in homes]), receptors=tuple(named))


def _like(turn: Turn, scale: str, value: float) -> str:
    """The everyday words for a figure: those of the last step of a scale that it reaches."""
    steps = turn.knowledge.data(TOPICS)["scales"][scale]
    return str([said for least, said in steps if value >= least][-1])


def _whole(level: float | None) -> float:
    return float(half_up(level or 0.0, 0) or 0.0)


def _of_home(turn: Turn, result: Result, home: ReceptorResult) -> Iterator[str]:
    policy, given = result.study.policy, next(each for each in result.study.receptors if each.id == home.id)
    place = f"{given.address} ({home.id})" if given.address else home.id
    if home.build is None:
        yield words(turn, "plain.unknown", place=place)
        return
    yield words(turn, "plain.future", place=place, level=_whole(home.build), like=_like(turn, "level", home.build))
    if home.existing is not None:
        change = _like(turn, "rise" if home.build >= home.existing else "fall", abs(home.build - home.existing))
        yield words(turn, "plain.today", level=_whole(home.existing), change=change)
    if home.impacted is not None:
        by_level = home.threshold is not None and policy.rounded(home.build) >= home.threshold
        cause = "indoors" if home.category == "D" else "level" if by_level else "increase"
        key = (
            f"impacted_{cause}" if home.impacted else "no_limit" if home.threshold is None else f"not_impacted_{cause}"
        )
        yield words(turn, f"plain.{key}", threshold=home.threshold)
    if has_reductions(result) and home.reduction is not None:
        figures = {"level": _whole(home.with_barrier), "reduction": math.floor(home.reduction * 10 + 1e-6) / 10}
        yield words(turn, "plain.with_wall", **figures, change=_like(turn, "fall", max(home.reduction, 0)))
        yield words(turn, f"plain.{'benefited' if home.benefited else 'not_benefited'}", needed=policy.benefit)
        yield from _wall_opposite(turn, result.study, home.id)
    yield from _outcome(turn, result)
    if result.verdict == "recommended":
        yield words(turn, f"plain.{'votes' if home.benefited else 'no_vote'}")
    yield words(turn, "plain.screening" if result.screening else "plain.estimates")


def _wall_opposite(turn: Turn, study: Study, receptor: str) -> Iterator[str]:
    row, found = [each.id for each in study.receptors].index(receptor), []
    for barrier in (each for each in study.proposed if each.id in study.built):
        along, aside = (float(each[row]) for each in receptor_stations(study, barrier))
        posts = stations(barrier)
        opposite = (
            it
            for it, start, end in zip(barrier.overall_heights, posts, posts[1:], strict=False)
            if start <= along <= end
        )
        found += [(aside, height)] if (height := max(opposite, default=0.0)) else []
    if found:
        yield words(turn, "plain.opposite", distance=min(found)[0], height=figure(min(found)[1]))


def _outcome(turn: Turn, result: Result) -> Iterator[str]:
    sheet = Messages(turn.knowledge, "noise_study.yaml")
    outcome = result.verdict if result.verdict in sheet["sheet.headline"] else "rejected"
    yield f"{sheet(f'sheet.headline.{outcome}')}."
    failed = dict.fromkeys(each.name for each in result.tests if each.passed is False)
    yield from (sheet(f"sheet.fails.{it}") for it in failed if outcome == "rejected" and it in sheet["sheet.fails"])


def _of_neighborhood(turn: Turn, result: Result) -> Iterator[str]:
    homes = counted(result.receptors)
    if levels := [each.build for each in homes if each.build is not None]:
        span = " to ".join(dict.fromkeys(figure(_whole(it)) for it in (min(levels), max(levels))))
        yield words(turn, "plain.levels", span=span, count=result.counts.impacted)
    if gains := [each.reduction or 0.0 for each in homes if each.benefited]:
        span = " to ".join(dict.fromkeys(figure(_whole(it)) for it in (min(gains), max(gains))))
        change = _like(turn, "fall", max(gains))
        yield words(turn, "plain.gains", count=result.counts.benefited, span=span, change=change)
    yield from _outcome(turn, result)
    if result.area:
        heights = [it for each in result.barriers for it in each.heights if it]
        tall = " to ".join(dict.fromkeys(map(figure, (min(heights), max(heights)))))
        yield words(turn, "plain.size", long=sum(each.length for each in result.barriers), tall=tall)
        yield from [words(turn, "plain.cost", cost=result.cost)] if result.cost else []
    yield words(turn, "plain.screening" if result.screening else "plain.estimates")


def on_past_the_ends(turn: Turn) -> Response:
    """Why a wall runs past the last home: by cutting it off there, and judging what is left."""
    result = result_with_wall(turn)
    turn.need_model()
    served = [at for at, each in enumerate(result.receptors) if each.dwellings and (each.benefited or each.impacted)]
    parts: list[RenderableType] = [text(words(turn, "ends.idea"))]
    cut = dict(turn.study.heights)
    for barrier in (each for each in turn.study.proposed if each.id in turn.study.built):
        along = [it for it in receptor_stations(turn.study, barrier)[0][served].tolist() if math.isfinite(it)]
        if along:
            cut[barrier.id], over = _cut_to(barrier, min(along), max(along))
            parts.append(text(words(turn, "ends.runs", barrier=barrier.id, start=over[0], end=over[1])))
    if cut == turn.study.heights:
        return Response([*parts, text(words(turn, "ends.no_overrun"))], levels_from=result)
    trial = turn.prepared.review(cut)
    pairs = list(zip(result.receptors, trial.receptors, strict=True))
    now, then = max(pairs, key=lambda pair: (pair[0].reduction or 0) - (pair[1].reduction or 0))
    lost = listed(in_runs(old.id for old, new in pairs if old.benefited and not new.benefited))
    told = [words(turn, "ends.trial", receptor=now.id, now=now.reduction or 0, then=then.reduction or 0)]
    told += [words(turn, "ends.lost" if lost else "ends.none_lost", names=lost)]
    told += [words(turn, "ends.saves", saving=result.cost - trial.cost)] if result.cost and trial.cost else []
    told += [words(turn, "ends.verdict", verdict=verdict_in_words(turn, trial))]
    return Response([*parts, text(" ".join(told))], reasons.for_verdict(turn, trial), levels_from=result)


def _cut_to(barrier: Barrier, first: float, last: float) -> tuple[tuple[float, ...], tuple[float, float]]:
    """The heights with no panel wholly beyond these stations, and how far the wall now runs past each."""
    posts = stations(barrier)
    panels = list(zip(barrier.heights or (), posts, posts[1:], strict=False))
    built = [each for each in panels if each[0]]
    heights = tuple(height if end > first and start < last else 0.0 for height, start, end in panels)
    return heights, (max(first - built[0][1], 0.0), max(built[-1][2] - last, 0.0))


def on_trust(turn: Turn) -> Response:
    """Where the figures come from, how far they may be from TNM's, and what that could change here."""
    result = turn.result
    if result.model is None or (calls := result.close_calls) is None:
        return Response([text(words(turn, "given_levels"))], reasons.for_verdict(turn, result))
    source = turn.knowledge.data("accuracy.yaml")["models"][result.model]["source"]
    errors = {"level": calls.level_error, "reduction": calls.reduction_error}
    parts = [text(words(turn, "trust.own" if result.screening else "trust.mixed", model=result.model), "bold")]
    parts += [text(words(turn, "trust.errors", **errors, source=source))]
    found = [each for each in result.findings if each.rule.startswith("accuracy.")]
    told = [each.message for each in found] + [words(turn, "trust.holds")] * (
        has_reductions(result) and not calls.tests
    )
    return Response([*parts, bullets(told), text(words(turn, "trust.tnm"))], reasons.for_findings(found))


def on_next_step(turn: Turn) -> Response:
    return Response(situation(turn), reasons.for_verdict(turn, turn.result), levels_from=turn.result)
