"""Running the advice rules on a site, on a question, or on both."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any

from china2.advice import homes, walls
from china2.advice.site import AdviceSite
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.types import Fields
from china2.core.units import Units
from china2.judging.analysis import Analysis
from china2.judging.design_results import Design
from china2.judging.findings import findings_of
from china2.judging.results import Finding, Result
from china2_engine import Fact

MEASURES: tuple[Callable[..., Iterator[Fields]], ...] = (*homes.MEASURES, *walls.MEASURES)
"""The services on offer, each under its own name. Their arguments are the keys of the facts that ask for them."""

_GENERAL = "advice.on-"


def advise(
    analysis: Analysis | None, result: Result | None, topic: str | None = None, *, knowledge: Knowledge | None = None
) -> tuple[Finding, ...]:
    """Advice on the site, or on a topic if one is given, most important first.

    Either of `analysis` and `result` will do for the site. With neither, a topic gets the general advice.
    """
    knowledge = knowledge or (analysis.knowledge if analysis else BUILT_IN)
    if result is None and analysis is not None:
        result = analysis.review()
    site = None if result is None else AdviceSite(analysis or Analysis(result.study, knowledge), result, knowledge)
    facts = [Fact("advising", about=topic or "site"), *([_outline(site)] if site else [])]
    services = {measure.__name__: partial(_measured, measure, site) for measure in MEASURES}
    trace = knowledge.reasoner("advice").run(facts, services=services, ask_user=False)
    priority = {firing.rule.id: firing.rule.priority for firing in trace.firings}
    return tuple(sorted(findings_of(trace), key=lambda finding: -priority[finding.rule]))


def topics(knowledge: Knowledge) -> tuple[str, ...]:
    """The topics that can be asked about: one for each rule of general advice."""
    names = (rule.id for rule in knowledge.rules("advice").rules if rule.id.startswith(_GENERAL))
    return tuple(sorted(name.removeprefix(_GENERAL).replace("-", "_") for name in names))


def _measured(
    measure: Callable[..., Iterator[Fields]], site: AdviceSite | None, key: Mapping[str, Any]
) -> list[Fields]:
    return [] if site is None else list(measure(site, **key))


def _outline(site: AdviceSite) -> Fact:
    result, study = site.result, site.study
    return Fact(
        "site_outline",
        verdict=result.verdict,
        searched=isinstance(result, Design) or result.proof.status == "impossible",
        benefited=result.counts.benefited,
        ballots=len(study.ballots),
        emissions=study.emissions,
        unit=study.units.length,
        foot=study.units.length_from(1.0, Units.US),
        speed_unit=study.units.speed,
    )
