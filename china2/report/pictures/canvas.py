"""Figure creation and saving for pictures and charts: one style, no global state, reproducible bytes.

with drawing("Levels at the homes") as figure:
    axes = figure.subplots()
    axes.bar([label(name) for name in names], levels, color=BLUE)
save(figure, path)
"""

from __future__ import annotations

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from china2.core.errors import InputError
from china2.core.files import replacing
from china2.core.phrases import shortened
from china2.report.text.blocks import legible

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from china2.methods.result import Chart

# Okabe and Ito's colors, which stay apart under the common kinds of color blindness.
BLUE, ORANGE, GREEN, RED, PURPLE, SKY = "#0072B2", "#E69F00", "#009E73", "#D55E00", "#CC79A7", "#56B4E9"
PALETTE = (BLUE, ORANGE, GREEN, RED, PURPLE, SKY)
INK, GRAY, PALE = "#222222", "#767676", "#E4E4E4"

_UNDATED: dict[str, dict[str, Any]] = {"png": {"Software": None}, "svg": {"Date": None, "Creator": None}}
_STYLE: dict[str, Any] = {
    "text.parse_math": False,
    "svg.hashsalt": "china2",
    "svg.fonttype": "none",
    "font.family": "sans-serif",
    "font.sans-serif": ["DejaVu Sans"],
    "font.size": 9.5,
    "text.color": INK,
    "figure.titlesize": 12,
    "figure.titleweight": "bold",
    "savefig.dpi": 150,
    "axes.edgecolor": GRAY,
    "axes.labelcolor": INK,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlelocation": "left",
    "axes.titlesize": 10,
    "axes.axisbelow": True,
    "axes.grid": True,
    "axes.formatter.useoffset": False,
    "grid.color": PALE,
    "grid.linewidth": 0.6,
    "xtick.color": GRAY,
    "ytick.color": GRAY,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
    "legend.frameon": False,
    "lines.linewidth": 1.8,
    "agg.path.chunksize": 10_000,
}
_COLORS = dict(zip(("blue", "orange", "green", "red", "purple", "sky"), PALETTE, strict=True))
_COLORS |= {"ink": INK, "gray": GRAY, "pale": PALE}


@contextmanager
def drawing(title: str = "", size: tuple[float, float] = (8.0, 4.5)) -> Iterator[Figure]:
    """Yield an empty figure, `size` in inches. Draw inside the block, where the house style holds."""
    from matplotlib.figure import Figure

    with _house_style():
        figure = Figure(figsize=size, layout="constrained")
        if title:
            figure.suptitle(label(title, int(size[0] * 10.5)), x=0.01, ha="left")
        yield figure


def label(words: str, longest: int = 28) -> str:
    """Label text: on one line, without control characters, and cut short if long."""
    return shortened(legible(" ".join(words.split())), longest)


def picture_format(path: Path) -> str:
    """The format that a file's name asks for. Call it early, to refuse a bad name before any work is done."""
    kind = path.suffix.lower().removeprefix(".")
    if kind not in _UNDATED:
        raise InputError("a picture is written as PNG or SVG", file=path, remedy="End the name in .png or .svg.")
    return kind


def save(figure: Figure, path: Path) -> None:
    """Write a figure as PNG or SVG, by the file's extension."""
    content = render(figure, picture_format(path))
    with replacing(path) as temporary:
        temporary.write_bytes(content)


def as_svg(figure: Figure) -> str:
    """A figure as one <svg> element, to set inside a page. Its text is escaped, and stays text."""
    document = render(figure, "svg").decode()
    return document[document.index("<svg") :]


def render(figure: Figure, kind: str) -> bytes:
    """The content of a figure's PNG or SVG file."""
    stream = io.BytesIO()
    with _house_style():
        figure.savefig(stream, format=kind, metadata=_UNDATED[kind])
        # The layout starts from where it last ended, so a second rendering would shift by a hair.
        figure.set_layout_engine("none")
    return stream.getvalue()


@contextmanager
def _house_style() -> Iterator[None]:
    """Our settings in place of the user's matplotlibrc. A letter that the font lacks is no cause for a warning."""
    from matplotlib import rcsetup, style

    colors = {"axes.prop_cycle": rcsetup.cycler(color=PALETTE)}
    with style.context(["default", _STYLE, colors]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", message="Glyph .* missing from")
        yield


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
        figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=chart.legend_columns)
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
