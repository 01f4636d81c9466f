"""Spectrum pictures: the octave bands at a receptor, without and with the barrier."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from china2.judging.results import LeftOut, Spectrum
from china2.report.content import Report
from china2.report.pictures.canvas import GRAY, label
from china2.report.pictures.picture import SMALL, Picture, wall_face

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def spectrum_pictures(report: Report) -> Iterator[Picture | LeftOut]:
    if not report.result.spectra and "spectrum" in report.options.pictures:
        yield LeftOut("spectrum", report.words("left_out.no_spectrum"))
    for each in report.result.spectra or ():
        title, caption = f"Octave bands at {label(each.id)}", report.words("caption.spectrum")
        yield Picture("spectrum", title, caption, lambda _: 2.8, partial(_draw, report, each))


def _draw(report: Report, spectrum: Spectrum, axes: Axes, width: float) -> None:
    places = np.arange(len(spectrum.bands))
    build, behind = np.array([(band.build, band.with_barrier) for band in spectrum.bands], dtype=np.float64).T
    axes.bar(places - 0.2 * spectrum.walled, build, 0.4, color=GRAY, label="Build level")
    if spectrum.walled:
        words = "With the barrier" if report.role == "recommended" else f"Behind the {report.role_name.lower()}"
        bars = axes.bar(places + 0.2, behind, 0.4, label=f"{words} (change, dB)", **wall_face(report))
        axes.bar_label(bars, [f"{change:+.0f}" for change in behind - build], size=SMALL - (width < 5), padding=2)
    axes.set_xticks(places, [f"{band.hertz:,}" for band in spectrum.bands])
    floor = 10 * np.floor(np.nanmin([build, behind]) / 10 - 0.5)
    axes.set(xlabel="Octave band (Hz)", ylabel="Level (dBA)", ylim=(max(floor, 0), None))
    axes.grid(axis="x", visible=False)
