"""Facts for the cautions about a wall system: prices that nobody gave, and the baseline of a replacement."""

from __future__ import annotations

from collections.abc import Iterator

from china2.core.phrases import spans
from china2.study.model import Study
from china2.study.prices import Rates, panel_prices
from china2_engine import Fact


def system_facts(study: Study) -> Iterator[Fact]:
    """The old walls that come down, and what is assumed in the cost of the barriers that are built."""
    if old := [each.id for each in study.replaced]:
        stated = study.policy.replacement_baseline is not None
        yield Fact("replacement", old=old, from_old_wall=study.from_old_wall, stated=stated, given=study.gives("build"))
    for barrier in study.proposed if study.built else ():
        rates, built = Rates.of(study, barrier), any(barrier.heights or ())
        unpriced = {
            "berm": built and barrier.berm and rates.berm is None,
            "absorptive": built and barrier.nrc and rates.absorptive is None,
            "demolition": barrier.replaces and rates.demolition is None and not barrier.extra_costs,
        }
        yield from (Fact("rate_missing", barrier=barrier.id, of=name) for name, missing in unpriced.items() if missing)
        if built and barrier.berm:
            panels = enumerate(zip(panel_prices(study, barrier), barrier.overall_heights, strict=True), 1)
            if aloft := [number for number, (price, height) in panels if price.on_structure and height]:
                yield Fact("berm_on_structure", barrier=barrier.id, panels=spans(aloft), count=len(aloft))
