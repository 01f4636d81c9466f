"""Breaches of a wall's limits as findings, in the same words for the audit, the consultation and the studio."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

from china2.core.knowledge import Knowledge
from china2.core.phrases import some_names, spans
from china2.core.units import Units
from china2.judging.findings import Finding, findings_of
from china2.judging.results import Result
from china2.site.supports import unsupported
from china2.study.heights import among, exceeds, shown, snapped
from china2.study.model import Study
from china2.study.panels import limit_in_words
from china2.study.starting_limits import as_submitted
from china2.study.wall_limits import BarrierLimits, Breach, WallLimits, Wishes
from china2_engine import Fact


def shape_findings(study: Study, limits: WallLimits, knowledge: Knowledge) -> tuple[Finding, ...]:
    """What the rules of topic `consult` say of the steps, gaps and heights of a wall that was shaped by hand."""
    heights = study.heights
    built = [barrier for barrier in limits.barriers if any(heights.get(barrier.id, ()))]
    facts = [fact for barrier in built for fact in _shape_facts(barrier, heights[barrier.id], study.units.length)]
    if (cap := study.local_policy.max_height) is not None:
        facts += cap_facts(study, "the policy's", cap)
    return findings_of(knowledge.reasoner("consult").run(facts, ask_user=False))


def _shape_facts(limits: BarrierLimits, heights: Sequence[float], unit: str) -> Iterator[Fact]:
    fact = partial(Fact, barrier=limits.id)
    step, after = limits.greatest_step(heights)
    yield fact("greatest_step", size=shown(step), after=after, limit=shown(limits.max_step), unit=unit)
    unbuilt = [at + 1 for at in limits.left_open(heights)]
    yield fact(
        "built_runs", count=len(limits.runs(heights)), open=spans(unbuilt), panels=len(unbuilt), gaps=limits.gaps
    )
    if limits.stepped:
        return
    odd = {
        shown(heights[at - 1]) for each in limits.breaches(heights) if each.limit == "options" for at in each.panels
    } - {0}
    yield fact("heights_used", odd=tuple(sorted(odd)), options=tuple(map(shown, limits.options)), unit=unit)


def breach_findings(study: Study, knowledge: Knowledge) -> tuple[Finding, ...]:
    """What the rules of topic `limit` say of the study's heights. With nothing built, nothing is breached."""
    if not study.built:
        return ()
    limits, heights = WallLimits.of(as_submitted(study)), study.with_heights(study.heights).heights
    facts = [
        fact
        for breach in limits.breaches(heights)
        for fact in _breach_facts(breach, limits, heights[breach.barrier], study)
    ]
    return (*findings_of(knowledge.reasoner("limit").run(facts, ask_user=False)), *support_findings(study, knowledge))


def support_findings(study: Study, knowledge: Knowledge) -> tuple[Finding, ...]:
    """Built panels that have nothing under them."""
    wall = Fact("wall_under_review", foot=study.units.length_from(1.0, Units.US), unit=study.units.length)
    services = {"unsupported": lambda key: list(unsupported(study, key))}
    return findings_of(knowledge.reasoner("limit").run([wall], services=services, ask_user=False))


def wish_findings(result: Result, wishes: Wishes | None, knowledge: Knowledge) -> tuple[Finding, ...]:
    """Where a wall is higher or costlier than the analyst asked, or misses a receptor that it must benefit."""
    if wishes is None or wishes == Wishes() or not result.tests:
        return ()
    cost = None if result.cost is None else round(result.cost, 2)
    missed = [each.id for each in result.receptors if each.id in wishes.must_benefit and not each.benefited]
    facts = [Fact("analyst_wishes", budget=wishes.max_cost, cost=cost, missed=some_names(missed))]
    if wishes.max_height is not None:
        facts += cap_facts(result.study, "your", wishes.max_height)
    return findings_of(knowledge.reasoner("consult").run(facts, ask_user=False))


def cap_facts(study: Study, whose: str, cap: float) -> Iterator[Fact]:
    """A cap on height, and the tallest panel of each barrier that is built."""
    yield Fact("height_cap", whose=whose, height=shown(cap))
    for name, heights in study.built.items():
        yield Fact("tallest_panel", barrier=name, height=shown(snapped(max(heights), [cap])), unit=study.units.length)


def _breach_facts(breach: Breach, limits: WallLimits, heights: Sequence[float], study: Study) -> Iterator[Fact]:
    own, at_fault = limits[breach.barrier], [heights[number - 1] for number in breach.panels]

    def fact(limit: str, numbers: Sequence[int], **figures: object) -> Fact:
        where = {"barrier": own.id, "panels": spans(numbers), "count": len(numbers), "unit": study.units.length}
        return Fact("limit_breach", limit=limit, **where, **figures)

    if breach.stated is not None:
        built = sorted({round(height, 2) for height in at_fault if height})
        figures = {"heights": built, "unbuilt": 0 in at_fault, "allowed": _allowed(breach)}
        yield fact(breach.limit, breach.panels, stated=limit_in_words(breach.stated, study.units), **figures)
    elif breach.other is not None:
        other, panel = breach.other
        allowed = shown(min(own.max_step, limits[other].max_step))
        yield fact("joint", breach.panels, other=other, other_panel=panel, step=breach.step, allowed=allowed)
    elif breach.limit == "min_run":
        stretches = [each for each in own.stretches(heights) if each.start + 1 in breach.panels]
        shortest = min(sum(own.panels[at].length for at in each) for each in stretches)
        yield fact("min_run", breach.panels, stretches=len(stretches), shortest=shortest, allowed=own.min_run)
    elif breach.limit == "end_height":
        yield fact("end_height", breach.panels, height=max(at_fault), allowed=own.end_height)
    elif breach.limit == "least":
        yield fact("least", breach.panels, height=min(at_fault), allowed=own.least)
    elif breach.limit == "options":
        if missing := [
            number for number in breach.panels if not heights[number - 1] and not own.panels[number - 1].stated
        ]:
            yield fact("required", missing)
        if uneven := [number for number in breach.panels if _is_uneven(own, number - 1, heights[number - 1])]:
            yield fact("uneven", uneven, top=own.level(uneven[0] - 1, heights[uneven[0] - 1]))


def _allowed(breach: Breach) -> float:
    return getattr(breach.stated, breach.limit, None) or 0.0


def _is_uneven(limits: BarrierLimits, panel: int, height: float) -> bool:
    """Whether a stepped top is off its elevations. One above every option has a finding of its own."""
    options = limits.panels[panel].options
    return limits.stepped and bool(height) and not among(height, options) and not exceeds(height, max(limits.options))
