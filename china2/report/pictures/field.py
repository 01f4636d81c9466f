"""Pictures of field measurements."""

from __future__ import annotations

from collections.abc import Sized
from typing import TYPE_CHECKING

import numpy as np

from china2.methods.field.times import MINUTE, clock_label
from china2.report.pictures.canvas import BLUE, GREY, INK, ORANGE, PALE, PALETTE, RED, SKY, drawing, label, legend_below

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from china2.core.types import Floats
    from china2.judging.validation import Validation
    from china2.methods.field.emissions import EmissionsResult
    from china2.methods.field.insertion_loss import InsertionLossResult
    from china2.methods.field.ldn import LdnResult
    from china2.methods.field.leq import LeqResult

_MOST_POINTS = 2_000
_MOST_LABELS = 40
_MARKERS = "osD^vP"
_TICK_MINUTES = (1 / 60, 1 / 12, 1 / 4, 1 / 2, 1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440)


def leq_picture(result: LeqResult) -> Figure:
    """The log, with the running Leq, the excluded rows and the intrusions."""
    log = result.log
    minutes = log.timeline.seconds / MINUTE
    at, levels = minutes[log.kept], log.levels[log.kept]
    with drawing(f"Leq {result.leq:.1f} dBA, from {result.samples:,} samples") as figure:
        axes = figure.subplots()
        _samples(axes, at, levels)
        shown = _thinned(len(at))
        axes.plot(at[shown], result.running[shown], color=BLUE, zorder=3, label="Running Leq")
        left_out = np.delete(np.arange(len(minutes)), log.kept)
        if len(left_out := left_out[_thinned(len(left_out))]):
            axes.plot(minutes[left_out], log.levels[left_out], "x", color=GREY, ms=_size(left_out), label="Excluded")
        if result.intrusions:
            loud = np.isin(log.rows, [row for each in result.intrusions for row in (each.row, each.last_row)])
            axes.plot(minutes[loud], log.levels[loud], "o", color=RED, mfc="none", ms=10, label="Intrusion? (kept)")
        if result.settled_after is not None:
            settled = at[result.settled_at - 1]
            axes.axvline(settled, color=INK, ls=":", lw=1.2, label="Settled")
        _time_axis(axes, float(np.ptp(minutes)), log.timeline.on_the_clock)
        axes.set_ylabel("Level (dBA)")
        legend_below(figure, axes, 5)
    return figure


def _thinned(count: int) -> list[int]:
    """Evenly spread indexes, as many as a picture can show."""
    return [round(index) for index in np.linspace(0, count - 1, min(count, _MOST_POINTS))]


def _size(points: Sized) -> float:
    return 5.5 if len(points) < 200 else 2


def _samples(axes: Axes, at: Floats, levels: Floats) -> None:
    """Each sample as a dot, or for a long log the band from lowest to highest, so that no peak is lost."""
    if len(at) <= _MOST_POINTS:
        axes.plot(at, levels, "o", color=SKY, ms=_size(at), label="Sample")
        return
    starts = _thinned(len(at))
    lowest, highest = np.minimum.reduceat(levels, starts), np.maximum.reduceat(levels, starts)
    axes.fill_between(at[starts], lowest, highest, color=SKY, alpha=0.6, lw=0, label="Range of samples")


def _time_axis(axes: Axes, span: float, on_the_clock: bool) -> None:
    from matplotlib.ticker import FuncFormatter, MultipleLocator

    step = next((step for step in _TICK_MINUTES if span / step <= 8), None)
    if not on_the_clock:
        axes.set_xlabel("Minutes elapsed")
    elif step is None or span > 2 * _TICK_MINUTES[-1]:
        axes.xaxis.set_major_locator(MultipleLocator(_TICK_MINUTES[-1] * np.ceil(span / _TICK_MINUTES[-1] / 10)))
        axes.xaxis.set_major_formatter(FuncFormatter(lambda minute, _: f"{minute / _TICK_MINUTES[-1] + 1:g}"))
        axes.set_xlabel("Start of day")
    else:
        if span:
            axes.xaxis.set_major_locator(MultipleLocator(step))
        axes.xaxis.set_major_formatter(FuncFormatter(lambda minute, _: clock_label(minute * MINUTE)))
        axes.set_xlabel("Time")


def insertion_loss_picture(result: InsertionLossResult) -> Figure:
    """Each run's difference between the microphones, and the step from one phase's mean to the other's."""
    with drawing(f"Insertion loss {result.insertion_loss:.1f} dB") as figure:
        axes = figure.subplots()
        phases = (("before", result.before, ORANGE, "o"), ("after", result.after, BLUE, "s"))
        for place, (name, phase, colour, marker) in enumerate(phases):
            values = [run.difference for run in result.runs if run.phase == name and run.difference is not None]
            across = place + np.linspace(-0.25, 0.25, len(values) + 2)[1:-1]
            axes.plot(across, values, marker, color=colour, label=f"Run {name}")
            axes.hlines(
                phase.mean, (-0.3, 0.5)[place], (0.5, 1.3)[place], color=colour, label=f"Mean {phase.mean:.1f} dB"
            )
        low, high = result.before.mean, result.after.mean
        axes.annotate(
            "", (0.5, high), (0.5, low), arrowprops={"arrowstyle": "->", "color": INK, "shrinkA": 0, "shrinkB": 0}
        )
        axes.text(0.52, (low + high) / 2, f"{result.insertion_loss:.1f} dB", va="center")
        masked = [sum(run.masked for run in result.runs if run.phase == name) for name in ("before", "after")]
        names = ("Equivalent site" if result.indirect else "Before the wall", "After the wall")
        ticks = [
            name + (f"\n({count} masked, not shown)" if count else "")
            for name, count in zip(names, masked, strict=True)
        ]
        axes.set_xticks([0, 1], ticks)
        axes.grid(axis="x", visible=False)
        axes.set_ylabel("Reference less receiver (dB)")
        legend_below(figure, axes)
    return figure


def emissions_picture(result: EmissionsResult) -> Figure:
    """The pass-bys and fitted energy means, each beside its national curve."""
    with drawing("Fitted emission levels and the national curves", (8, 5)) as figure:
        axes = figure.subplots()
        for index, (vehicle, curve) in enumerate(result.classes.items()):
            colour, marker = PALETTE[index % len(PALETTE)], _MARKERS[index % len(_MARKERS)]
            passbys = result.passbys[vehicle]
            shown = [passbys[at] for at in _thinned(len(passbys))]
            points = [each.speed for each in shown], [each.level for each in shown]
            axes.plot(*points, marker, color=colour, ms=4, alpha=0.55, label=vehicle.replace("_", " ").capitalize())
            speeds = np.linspace(curve.slowest, curve.fastest)
            axes.plot(speeds, [curve.level(speed) + curve.energy_adjustment for speed in speeds], color=colour)
            axes.plot(speeds, [result.national_level(vehicle, speed) for speed in speeds], "--", color=colour, lw=1.2)
        axes.plot([], [], color=INK, label="Fitted energy mean")
        axes.plot([], [], "--", color=INK, lw=1.2, label=f"National ({label(result.national)})")
        axes.set(xlabel=f"Speed ({result.units.speed})", ylabel="Level at 15 m (dBA)")
        legend_below(figure, axes, 5)
    return figure


def ldn_picture(result: LdnResult) -> Figure:
    """The day's hourly levels, with the night's penalty on top."""
    heard = [hour for hour in result.hours if hour.level is not None]
    starts, levels = [hour.hour for hour in heard], [hour.level or 0.0 for hour in heard]
    lines = (
        ("Highway", result.ldn, INK, "-"),
        ("Aircraft", result.aircraft, RED, "--"),
        ("Combined", result.combined, GREY, ":"),
    )
    with drawing(f"Ldn {result.ldn:.1f} dBA") as figure:
        axes = figure.subplots()
        axes.bar(starts, levels, 0.92, align="edge", color=SKY, label="Hourly Leq")
        penalties = [hour.penalty for hour in heard]
        axes.bar(
            starts, penalties, 0.92, levels, align="edge", color=PALE, ec=GREY, lw=0, hatch="//", label="Night penalty"
        )
        for name, level, colour, dashes in lines:
            if level is not None:
                axes.axhline(level, color=colour, ls=dashes, label=f"{name} Ldn {level:.1f}")
        tops = [level + penalty for level, penalty in zip(levels, penalties, strict=True)]
        axes.set_ylim(min(*levels, result.aircraft or result.ldn) - 8, max(*tops, result.combined or result.ldn) + 3)
        axes.set_xticks(range(0, 25, 3), [f"{hour:02}:00" for hour in range(0, 25, 3)])
        axes.set(xlim=(0, 24), xlabel="Time", ylabel="Level (dBA)")
        legend_below(figure, axes, 3)
    return figure


def validation_picture(result: Validation) -> Figure:
    """Predicted against measured levels, and the band within which they should lie."""
    levels = [level for each in result.receptors for level in (each.measured, each.predicted)]
    ends = np.array([min(levels) - result.tolerance - 1, max(levels) + result.tolerance + 1])
    with drawing(f"Model against meter: {result.mean_difference:+.1f} dB on average", (6, 6)) as figure:
        axes = figure.subplots()
        band = f"Within {result.tolerance:g} dB"
        axes.fill_between(
            ends, ends - result.tolerance, ends + result.tolerance, color=SKY, alpha=0.2, lw=0, label=band
        )
        axes.plot(ends, ends, color=GREY, lw=1)
        for valid, marker, colour, name in ((True, "o", BLUE, "Agrees"), (False, "X", RED, "Misses")):
            if chosen := [each for each in result.receptors if each.valid is valid]:
                points = [each.measured for each in chosen], [each.predicted for each in chosen]
                axes.plot(*points, marker, color=colour, ms=7, label=name)
        for each in sorted(result.receptors, key=lambda each: -abs(each.difference))[:_MOST_LABELS]:
            axes.annotate(label(each.id, 16), (each.measured, each.predicted), (6, -3), textcoords="offset points")
        axes.set(xlim=ends, ylim=ends, aspect="equal", xlabel="Measured (dBA)", ylabel="Predicted (dBA)")
        legend_below(figure, axes)
    return figure
