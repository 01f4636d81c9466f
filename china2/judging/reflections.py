"""Reflections beside a result: what they add at each receptor, and what that would do to benefits and the verdict."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from china2.acoustics import decibels
from china2.acoustics.reflections import Echo, Echoes, load_constants
from china2.core.knowledge import Knowledge
from china2.core.phrases import some_names
from china2.core.types import Floats
from china2.judging.findings import Finding, findings_of
from china2.judging.impact import impact_margin
from china2.judging.results import ReceptorResult, ReflectedLevel, Reflections, Result, counted
from china2.study.model import Barrier, Verdict
from china2_engine import Fact

Rejudge = Callable[[dict[int, float]], tuple[Sequence[ReceptorResult], Verdict]]
"""The receptors and the verdict with other levels behind the wall, given by each receptor's place."""


def reflections_of(
    result: Result, rejudge: Rejudge, echoes: Echoes, knowledge: Knowledge, neighbors: tuple[Barrier, ...] = ()
) -> Reflections | None:
    """What the walls' reflections would change. None where nothing is built, or no receptor hears any."""
    study, constants = result.study, load_constants(knowledge)
    study = study.replace(barriers=(*study.barriers, *neighbors)) if neighbors else study
    after = echoes.of(study, study.built) if study.built else ()
    if not after:
        return None
    before, proposed = echoes.of(study, {}), set(study.built)

    def added(nrc: Callable[[Echo], float]) -> Floats:
        """The decibels that reflections add with the design built, less those that they add already."""
        now, then = (
            sum((echo.share * (1 - (nrc(echo) if echo.barrier in proposed else echo.nrc)) for echo in some), ones)
            for some in (after, before)
        )
        return decibels.level(now / then)

    ones = np.ones(len(study.receptors))
    given, hard = added(lambda echo: echo.nrc), added(lambda _: 0.0)
    lined = added(lambda echo: max(echo.nrc, constants.absorptive_nrc))
    heard = np.flatnonzero(np.abs(hard) >= constants.least).tolist()
    levels = {row: level for row in heard if (level := _level(result.receptors[row], result)) is not None}
    if not levels:
        return None
    moved, verdict = rejudge({row: level + float(given[row]) for row, level in levels.items()})
    _, lined_verdict = rejudge({row: level + float(lined[row]) for row, level in levels.items()})
    if {verdict, lined_verdict} != {result.verdict}:
        _, unmoved = rejudge({})  # a search's own verdict may differ from that on its wall alone
        verdict, lined_verdict = (result.verdict if each == unmoved else each for each in (verdict, lined_verdict))
    receptors = (
        ReflectedLevel(
            id=moved[row].id,
            added=float(given[row]),
            with_barrier=level + float(given[row]),
            reduction=moved[row].reduction,
            benefited=moved[row].benefited,
            added_if_hard=float(hard[row]),
            added_if_absorptive=float(lined[row]),
        )
        for row, level in levels.items()
    )
    return Reflections(
        receptors=tuple(sorted(receptors, key=lambda each: -round(each.added, 6))),
        barriers=tuple(echo.barrier for echo in after if echo.share.any()),
        verdict=verdict,
        absorptive_nrc=constants.absorptive_nrc,
        verdict_if_absorptive=lined_verdict,
    )


def _level(receptor: ReceptorResult, result: Result) -> float | None:
    return receptor.with_barrier if result.study.built else receptor.build


def reflection_findings(result: Result, knowledge: Knowledge) -> tuple[Finding, ...]:
    """What the rules of topic `reflections` say of a result's reflections."""
    if result.reflections is None:
        return ()
    return findings_of(knowledge.reasoner("reflections").run(list(_facts(result, result.reflections)), ask_user=False))


def _facts(result: Result, found: Reflections) -> Iterator[Fact]:
    homes, worst = {each.id: each for each in counted(result.receptors)}, found.receptors[0]
    pairs = [(homes[each.id], each) for each in found.receptors if each.id in homes]
    yield Fact(
        "reflections",
        barriers=some_names(found.barriers),
        receptor=worst.id,
        added=worst.added,
        if_hard=worst.added_if_hard,
        if_absorptive=worst.added_if_absorptive,
        nrc=found.absorptive_nrc,
        verdict=result.verdict.replace("_", " "),
        reflected_verdict=found.verdict.replace("_", " "),
        absorptive_verdict=found.verdict_if_absorptive.replace("_", " "),
    )
    changes = {
        "loses_benefit": [home.id for home, then in pairs if home.benefited and then.benefited is False],
        "gains_benefit": [home.id for home, then in pairs if home.benefited is False and then.benefited],
        "impact": [home.id for home, then in pairs if _becomes_impacted(home, then, result)],
    }
    for change, names in changes.items():
        if names:
            yield Fact("reflected_change", change=change, names=some_names(names), count=len(names))


def _becomes_impacted(home: ReceptorResult, then: ReflectedLevel, result: Result) -> bool:
    if home.impacted is not False or home.build is None:
        return False
    margin = impact_margin(home, result.study.policy)
    return margin is not None and margin + then.with_barrier - home.build >= 0
