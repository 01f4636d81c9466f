"""The picture of hauling plans."""

from __future__ import annotations

from typing import TYPE_CHECKING

from china2.report.pictures.canvas import BLUE, GREY, ORANGE, PALE, drawing, label, legend_below

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from china2.methods.hauling.haul import HaulResult

_MOST_PLANS = 30


def haul_picture(result: HaulResult) -> Figure:
    """A bar for each plan: the base, what its heaviest link adds, and what the others do."""
    plans = result.scenarios[:_MOST_PLANS]
    heaviest = [max(plan.links, key=lambda link: link.added) for plan in plans]
    first = f" (the first {len(plans)} of {len(result.scenarios):,})" if len(plans) < len(result.scenarios) else ""
    with drawing(f"Hauling plans{first}", (8, 2 + 0.45 * len(plans))) as figure:
        axes = figure.subplots()
        places = range(len(plans))
        axes.barh(places, result.base, 0.6, color=PALE, ec=GREY, lw=0.5, label="With no hauling")
        axes.barh(places, [link.added for link in heaviest], 0.6, result.base, color=ORANGE, label="Heaviest link")
        starts = [result.base + link.added for link in heaviest]
        rest = [plan.ldwp - start for plan, start in zip(plans, starts, strict=True)]
        bars = axes.barh(places, rest, 0.6, starts, color=BLUE, label="Other links")
        totals = [
            f"{plan.ldwp:.1f}"
            + ("" if plan.rci is None else f" ({plan.rci:+.0f}%)")
            + (f"\nheaviest: {label(link.link, 14)}" if link.added else "")
            for plan, link in zip(plans, heaviest, strict=True)
        ]
        axes.bar_label(bars, totals, padding=5, fontsize=8.5)
        axes.set_yticks(places, [label(plan.name) for plan in plans])
        axes.invert_yaxis()
        axes.grid(axis="y", visible=False)
        axes.set_xlim(0, 1.3 * max(plan.ldwp for plan in plans) or 1)
        axes.set_xlabel("Level/duration weighted population")
        legend_below(figure, axes)
    return figure
