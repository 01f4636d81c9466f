"""Model error: how far each figure may be from TNM's, what that could change, and what anchors have corrected."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from china2.acoustics.accuracy import load_accuracy
from china2.acoustics.anchored_model import AnchoredModel
from china2.acoustics.site_model import SiteModel
from china2.core.knowledge import Knowledge
from china2.core.phrases import some_names
from china2.judging.impact import impact_margin, reduced_by
from china2.judging.results import CloseCall, CloseCalls, ReceptorResult, Result, counted
from china2.judging.roads_in_view import roads_in_view
from china2.judging.stated_limits import broken_limits_of
from china2.judging.verdict import Search, judge, own_wall_rules
from china2.judging.wall_cost import WallCost, outlay_of
from china2.study.model import Study
from china2.study.policy import NOISE_DIGITS, Policy
from china2_engine import Fact

Errors = dict[str, float]
"""Decibels by receptor; 0 where the figure is another model's."""


def close_calls(result: Result, outlay: WallCost | None, model: SiteModel, knowledge: Knowledge) -> CloseCalls | None:
    """The receptors and tests that the model's error could turn. None where no figure is this program's own."""
    if result.model is None:
        return None
    study, homes = result.study, counted(result.receptors)
    level_error = load_accuracy(knowledge).models[result.model].level
    levels = {each.id: level_error * (each.build is None) for each in study.receptors}
    reductions = _reduction_errors(result, model, knowledge) if result.tests else dict.fromkeys(levels, 0.0)
    near = [call for home in homes for call in _near(home, levels[home.id], reductions[home.id], study.policy)]
    tests, outlay = set[str](), outlay or outlay_of(result.barriers)
    if result.tests and not own_wall_rules(knowledge):
        now = {(test.name, at): test.passed for at, test in enumerate(result.tests)}
        policy, broken = study.policy, broken_limits_of(result)
        for level_way in (-1, 1) if any(levels.values()) else (0,):
            shifted = [_shifted(home, level_way * levels[home.id], policy) for home in homes]
            if not any(home.impacted for home in shifted):
                continue
            for way in (-1, 1) if any(reductions.values()) else (0,):
                moved = [
                    reduced_by(home, home.reduction + way * reductions[home.id], policy) if home.reduction else home
                    for home in shifted
                ]
                then = judge(study, moved, ("the wall", outlay), Search(), knowledge, broken, worded=False).tests
                tests |= {it.name for at, it in enumerate(then) if now.get((it.name, at), it.passed) != it.passed}
    return CloseCalls(
        level_error=max((levels[home.id] for home in homes), default=0.0),
        reduction_error=max((reductions[home.id] for home in homes), default=0.0),
        receptors=tuple(sorted(near, key=lambda call: abs(call.margin))),
        tests=tuple(dict.fromkeys(test.name for test in result.tests if test.name in tests)),
    )


def _reduction_errors(result: Result, model: SiteModel, knowledge: Knowledge) -> Errors:
    accuracy, study = load_accuracy(knowledge), result.study
    errors = np.full(len(study.receptors), accuracy.models[study.acoustic_model].reduction)
    if isinstance(model, AnchoredModel) and model.summary is not None:
        reductions = np.array([each.reduction for each in result.receptors], dtype=np.float64)
        given, limits = model.summary.given, accuracy.anchoring
        by_anchor = limits.reduction + limits.growth * np.abs(given - reductions[:, None])
        by_anchor += np.abs(given - model.summary.corrected)
        errors = np.fmin(errors, np.where(given >= limits.weak, by_anchor, np.inf).min(axis=1).round(1))
        errors[~np.isnan(model.given_reductions(study.heights))] = 0.0
    pairs = zip(study.receptors, errors.tolist(), strict=True)
    return {each.id: 0.0 if None not in (each.build, each.with_barrier) else error for each, error in pairs}


def _near(home: ReceptorResult, level_error: float, reduction_error: float, policy: Policy) -> Iterator[CloseCall]:
    if level_error and (margin := impact_margin(home, policy)) is not None and -level_error <= margin < level_error:
        yield CloseCall(home.id, "impact", margin, level_error)
    if not (reduction_error and home.reduction):
        return
    tests = (("feasibility", policy.feasibility), ("design_goal", policy.design_goal))
    names = {policy.benefit: "benefit"}
    for name, test in ((name, test) for name, own in tests for test in own):
        if (home.impacted or "impacted" not in test.among) and (home.first_row or "first_row" not in test.among):
            names.setdefault(test.reduction, name)
    thresholds = {name: policy.least_reaching(reduction) for reduction, name in names.items()}
    for name, threshold in (thresholds | ({"goal": home.goal} if home.goal else {})).items():
        if -reduction_error <= (margin := round(home.reduction - threshold, NOISE_DIGITS)) < reduction_error:
            yield CloseCall(home.id, name, margin, reduction_error)


def _shifted(home: ReceptorResult, level: float, policy: Policy) -> ReceptorResult:
    """The receptor with its build level moved by these decibels."""
    if level and home.build is not None and (margin := impact_margin(home, policy)) is not None:
        return home.replace(build=home.build + level, impacted=margin + level >= 0)
    return home


def accuracy_facts(result: Result, model: SiteModel, knowledge: Knowledge) -> Iterator[Fact]:
    """The facts for the rules of topic `accuracy`."""
    homes = counted(result.receptors)
    yield from _existing_levels(result.study, homes, result.model is not None)
    if isinstance(model, AnchoredModel) and result.tests:
        yield from _anchors(result.study, {home.id for home in homes}, model)
    if not (isinstance(model, AnchoredModel) and model.summary):
        yield from roads_in_view(result, knowledge)
    if (calls := result.close_calls) is None:
        return
    for of, impact in (("level", True), ("reduction", False)):
        if near := [call for call in calls.receptors if (call.threshold == "impact") == impact]:
            names = list(dict.fromkeys(call.id for call in near))
            error = max(call.error for call in near)
            yield Fact("close_receptors", of=of, names=some_names(names), count=len(names), error=error)
    if calls.tests:
        yield Fact("close_tests", names=tuple(name.replace("_", " ") for name in calls.tests))


def _existing_levels(study: Study, homes: Sequence[ReceptorResult], modeled: bool) -> Iterator[Fact]:
    """The receptors that have an increase, grouped by where their build levels come from."""
    own = {each.id for each in study.receptors if modeled and each.build is None}
    for source, ours in ((study.acoustic_model, True), ("another", False)):
        group = [home for home in homes if home.increase is not None and (home.id in own) == ours]
        resting = [
            home.id
            for home in group
            if home.impacted and (impact_margin(home.replace(increase=None), study.policy) or 0) < 0
        ]
        if group:
            yield Fact(
                "increases",
                names=some_names([home.id for home in group]),
                existing_model=study.existing_model or "another",
                build_model=source,
                named=study.model is not None,
                resting=some_names(resting),
                resting_count=len(resting),
            )


def _anchors(study: Study, homes: set[str], model: AnchoredModel) -> Iterator[Fact]:
    yield from (Fact("unusable_anchor", cause=cause) for cause in model.unusable)
    if (summary := model.summary) is None:
        return
    ids = np.array([each.id for each in study.receptors])
    anchored = ~np.isnan(summary.given).all(axis=1)
    bare = [name for name in ids[model.known & ~anchored].tolist() if name in homes] * model.screening
    moved, missed = (
        np.abs(np.nan_to_num(summary.given - it)).max(axis=1) for it in (summary.uncorrected, summary.corrected)
    )
    yield Fact(
        "anchoring",
        walls=summary.given.shape[1],
        receptors=int(anchored.sum()),
        moved=float(moved.max()),
        moved_at=str(ids[moved.argmax()]),
        missed=float(missed.max()),
        missed_at=str(ids[missed.argmax()]),
        unanchored=some_names(bare),
        unanchored_count=len(bare),
    )
