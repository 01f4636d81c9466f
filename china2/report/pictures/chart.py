"""The picture of any method's chart."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from china2.report.pictures.canvas import GREY, INK, PALE, PALETTE, drawing, label, legend_below

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from china2.methods.result import Chart

_COLORS = dict(zip(("blue", "orange", "green", "red", "purple", "sky"), PALETTE, strict=True))
_COLORS |= {"ink": INK, "gray": GREY, "pale": PALE}


def chart_picture(chart: Chart) -> Figure:
    """A chart in the house style. All of its words are drawn as text, whatever they hold."""
    with drawing(chart.title, chart.size) as figure:
        axes = figure.subplots(subplot_kw={"aspect": "equal" if chart.equal_scales else "auto"})
        for mark in chart.marks:
            getattr(axes, mark.kind)(*(_styled("", each) for each in mark.data), **_styled("", mark.style))
        for name, axis, scale in (("x", chart.x, axes.xaxis), ("y", chart.y, axes.yaxis)):
            scale.set_label_text(_styled("", axis.label))
            scale.grid(axis.grid)
            scale.set_inverted(axis.inverted)
            if axis.ticks is not None:
                scale.set_ticks(list(axis.ticks), [_styled("", words) for words in axis.ticks.values()])
            if axis.limits is not None:
                axes.set(**{f"{name}lim": axis.limits})
        legend_below(figure, axes, chart.legend_columns)
    return figure


def _styled(key: str, value: Any) -> Any:
    """A value with the house colors in place of their names, and its words made safe to draw."""
    if isinstance(value, dict):
        return {inner: _styled(inner, each) for inner, each in value.items()}
    if not isinstance(value, str):
        return value
    if key.endswith("color"):
        return _COLORS.get(value, value)
    return "\n".join(label(line, 200) for line in value.split("\n"))
