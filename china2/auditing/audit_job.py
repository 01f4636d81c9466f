"""Auditing one study: Python measures, and the rules of topic `audit` judge."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain, islice
from typing import Any

from china2.auditing import total_claims, wall_checks
from china2.auditing.cost_averaging import CostAverage, with_average
from china2.auditing.receptor_claims import row_facts, wall_is_modeled
from china2.auditing.results import Audit, AuditFinding, Better, SearchOutcome, Unchecked
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.limits import check_time_limit
from china2.core.phrases import some_names
from china2.core.types import Fields, Progress
from china2.formats.native.waivers import with_waivers
from china2.judging.analysis import Analysis
from china2.judging.breaches import breach_findings, wish_findings
from china2.judging.findings import by_gravity, findings_of, reached, waived
from china2.judging.results import Finding, Reason, ReceptorResult, Result, counted
from china2.judging.validation_findings import BASES, validated_fact
from china2.judging.wall_cost import WallCost
from china2.study.model import Study
from china2.study.starting_limits import as_submitted
from china2.study.waivers import RefusedWaiver, Waiver
from china2.study.wishes import wishes_in_force
from china2_engine import Fact, Trace

ROWS_A_RUN = 1_000
"""Batch size in receptors, which keeps the largest table within the engine's limit on firings."""


def reviewed(
    study: Study, cost: float | None, area: float | None, knowledge: Knowledge, progress: Progress | None = None
) -> tuple[Analysis, total_claims.PricedWall, Result]:
    """The study's own design, priced and judged."""
    price = total_claims.priced(as_submitted(study), cost, area)
    analysis = Analysis(price.study, knowledge, progress=progress)
    return analysis, price, analysis.review(outlay=price.outlay)


def audit(
    study: Study,
    *,
    cost: float | None = None,
    area: float | None = None,
    time_limit: float,
    waivers: Sequence[Waiver] = (),
    strict: bool = False,
    average: CostAverage | None = None,
    progress: Progress | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> Audit:
    """Every check that the study allows. `average` is the cost average that makes its wall reasonable, if any."""
    check_time_limit(time_limit)
    study = with_waivers(study, waivers)
    analysis, price, result = reviewed(study, cost, area, knowledge, progress)
    if average is not None:
        result = with_average(result, price.outlay, average, knowledge)
    if (searched := no_search(analysis, result, time_limit)) is None:
        from china2.auditing.better_wall import BetterWallSearch  # Loads the optimizer.

        searched = BetterWallSearch(analysis, result, price.outlay, time_limit, progress).run()
    (validation, meters), (row_findings, by_rounding) = analysis.validation, _check_rows(analysis, result)
    facts = [
        *BASES,
        Fact(
            "audited",
            verdict=result.verdict,
            summary=result.summary,
            wall=bool(result.tests),
            impacted=result.counts.impacted,
            averaged=average is not None,
        ),
        *total_claims.test_facts(result),
        *total_claims.dollar_facts(result),
        *total_claims.count_facts(analysis, result, by_rounding),
        *total_claims.verdict_facts(study.claims.verdict if study.claims else None, result, searched.site),
        *(price.facts if result.tests else ()),
        *searched.facts,
        *([validated_fact(validation)] if validation else ()),
        *analysis.model.plan_flaws,
        *_site_facts(analysis, result),
        _evidence(analysis, result, meters, searched),
    ]
    services: dict[str, Callable[[Mapping[str, Any]], list[Fields]]] = {
        "close_call": partial(wall_checks.close_calls, result, knowledge),
        "verdict_flip": partial(wall_checks.verdict_flips, result, price.outlay, average, knowledge),
        **analysis.site_checks.services,
        "sight_gap": partial(wall_checks.sight_gaps, result, knowledge),
        "spare_panels": partial(wall_checks.spare_panels, analysis),
    }
    trace = knowledge.reasoner("audit").run(facts, services=services, ask_user=False)
    findings = [
        *findings_of(trace),
        *breach_findings(analysis.study, knowledge),
        *wish_findings(result, wishes_in_force(study), knowledge),
        *row_findings,
        *(validation.findings if validation else ()),
        *result.findings,
    ]
    unsettled = replace(
        Audit(**vars(result)),
        proof=searched.proof,
        outlay=price.outlay if result.tests else WallCost(),
        claims=total_claims.claims_of(trace),
        unchecked=_unchecked(trace),
        better=_better(searched, price.outlay, trace),
        search=tuple(dict.fromkeys(_saying(trace, "search_says"))),
        validation=validation,
        interrupted=searched.interrupted,
    )
    return _concluded(unsettled, findings, trace, strict, knowledge)


def no_search(analysis: Analysis, audited: Result, time_limit: float) -> SearchOutcome | None:
    """Why there will be no search, if there is a reason. A table of levels thus never loads the optimizer."""
    study, usable_plan = analysis.study, not (analysis.model.plan_flaws or analysis.site_doubts)
    if usable_plan and not audited.counts.impacted:
        return SearchOutcome("not needed")
    can_draw = study.contributions is None and audited.verdict != "recommended"
    if not (usable_plan and analysis.model.known.any() and (study.proposed or can_draw)):
        return SearchOutcome("no model")
    return None if time_limit else SearchOutcome("no time")


def _site_facts(analysis: Analysis, result: Result) -> Iterator[Fact]:
    study, checks = analysis.study, analysis.site_checks
    if analysis.knowledge.folders:  # A user's own audit rules may read the measurements of the plan.
        yield from chain(checks.site_facts, checks.wall_facts(study))
    yield from wall_checks.shape_facts(checks.with_openings(study))
    yield from (Fact("repeated_id", id=name, kept=kept) for name, kept in study.irregularities.repeated_ids.items())
    if not analysis.model.plan_flaws and result.area and result.counts.impacted:
        modelled = wall_is_modeled(analysis)
        yield checks.plan.fact("built_wall", modelled=modelled, drawn=bool(study.roadways))
        yield from wall_checks.end_facts(analysis, result)


def _check_rows(analysis: Analysis, result: Result) -> tuple[list[Finding], set[tuple[str, str]]]:
    """The findings on receptors, and each receptor and group that rounding decides."""
    rows, reasoner = row_facts(analysis, result), analysis.knowledge.reasoner("audit")
    findings, by_rounding = list[Finding](), set[tuple[str, str]]()
    while facts := list(chain.from_iterable(islice(rows, ROWS_A_RUN))):
        trace = reasoner.run([*BASES, *facts], ask_user=False)
        findings += findings_of(trace)
        by_rounding |= {(fact["receptor"], fact["group"]) for fact in trace.all("rounding_decides")}
    return findings, by_rounding


def _saying(trace: Trace, kind: str) -> list[Reason]:
    """The rules that concluded a fact of this kind, in their own words."""
    return [Reason.of(firing) for firing in trace.firings if any(fact.kind == kind for fact in firing.conclusions)]


def _unchecked(trace: Trace) -> tuple[Unchecked, ...]:
    firings = ((fact, trace.firing_of(fact)) for fact in trace.all("unchecked"))
    return tuple(Unchecked(firing.rule.id, fact["check"], fact["needs"]) for fact, firing in firings if firing)


def _better(searched: SearchOutcome, outlay: WallCost, trace: Trace) -> Better | None:
    """Against a study with no wall, the saving is the whole cost, and negative."""
    wall, said = searched.wall, _saying(trace, "better_is")
    if wall is None or not said:
        return None
    unbuilt = trace.first("audited", wall=False) is not None
    cost, area = (0.0, 0.0) if unbuilt else (outlay.cost, outlay.area)
    saving = None if cost is None or wall.cost is None else cost - wall.cost
    area_saving = None if area is None else area - wall.area
    return Better(wall.barriers, wall.counts, saving, area_saving, searched.proof, said[0].text, wall)


def _concluded(audit: Audit, found: Iterable[Finding], trace: Trace, strict: bool, knowledge: Knowledge) -> Audit:
    study, reasoner = audit.study, knowledge.reasoner("audit")
    found = waived(found, study)
    own = (each for each in study.waivers if each.applies_to(study.name, study.file))
    idle = [each for each in own if not any(each.covers(it.rule, it.subject) for it in found)]
    kinds = ("refused_waiver" if isinstance(each, RefusedWaiver) else "unused_waiver" for each in idle)
    facts = [Fact(kind, rule=it.rule, subject=it.subject or "") for kind, it in zip(kinds, idle, strict=True)]
    unused = reasoner.run(facts, ask_user=False)
    findings = tuple(AuditFinding(**vars(each)) for each in by_gravity((*found, *waived(findings_of(unused), study))))
    standing, settled = [each.level for each in findings if each.waived is None], trace.first("audit_settled")
    tally = Fact(
        "audit_tally",
        verdict=audit.verdict,
        settled=settled["by"] if settled else "no",
        errors=standing.count("error"),
        warnings=standing.count("warning"),
        waived=len(findings) - len(standing),
        unchecked=len(audit.unchecked),
        screening=audit.screening,
        averaged=trace.first("audited", averaged=True) is not None,
        strict=strict,
    )
    outcome, firing = reached(reasoner.run([tally], ask_user=False), "audit", "audit_outcome", "outcome")
    return replace(audit, findings=findings, outcome=outcome["outcome"], conclusion=firing.because)


def _evidence(analysis: Analysis, result: Result, meters: str, searched: SearchOutcome) -> Fact:
    """The fact that says which inputs the study has and which are missing."""
    study, homes = analysis.study, counted(result.receptors)

    def names(lacking: list[ReceptorResult]) -> tuple[str, ...]:
        return ("every receptor",) if len(lacking) == len(homes) > 1 else some_names([home.id for home in lacking])

    flags = (getattr(each.claims, flag, None) for each in study.receptors for flag in ("impacted", "benefited"))
    return Fact(
        "evidence",
        impacted=bool(result.counts.impacted),
        wall=bool(result.tests),
        no_build=names([home for home in homes if home.build is None]),
        no_existing=names([home for home in homes if home.existing is None]),
        no_reduction=names([home for home in homes if home.build is not None and home.benefited is None]),
        flags=any(flag is not None for flag in flags),
        totals=study.claims is not None and bool(study.claims.model_dump(exclude_none=True)),
        plan=not analysis.model.plan_flaws and bool(study.roadways) and any(each.placed for each in study.receptors),
        model=wall_is_modeled(analysis),
        measurements=meters,
        search=searched.state,
        cause=searched.cause,
    )
