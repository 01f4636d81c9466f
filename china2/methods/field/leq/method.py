"""The one-minute Leq method (TRR 1033): a meter's log, reduced to its Leq and statistics, and judged."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from china2.acoustics import decibels
from china2.core import phrases
from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.types import Floats
from china2.formats.native.study_writer import write_study
from china2.judging.findings import findings_of
from china2.judging.results import NOT_JSON
from china2.methods.columns import receptor_finder
from china2.methods.field.conditions import condition_facts
from china2.methods.field.leq import level_statistics as statistics
from china2.methods.field.leq.level_statistics import LeqConstants
from china2.methods.field.leq.meter_log import MeterLog, read_meter_log
from china2.methods.result import MOST_POINTS, Axis, Chart, Grid, Mark, Screen, TableResult, thinned
from china2.methods.times import DAY, HOUR, MINUTE, clock_label
from china2.study.model import Study
from china2_engine import Fact

_NAMED_INTRUSIONS = 5
_LISTED_INTRUSIONS = 100
_RUNNING_STEPS = 8
_TICK_MINUTES = (1 / 60, 1 / 12, 1 / 4, 1 / 2, 1, 2, 5, 10, 15, 30, 60, 120, 180, 360)


@dataclass(frozen=True)
class Intrusion:
    """Neighboring rows that stand out. `excess` is the loudest over its surroundings, `effect` what all add to Leq."""

    row: int
    last_row: int
    time: str
    level: float
    excess: float
    effect: float


@dataclass(frozen=True)
class LeqResult(TableResult):
    """Levels in dBA, from the rows that were kept."""

    leq: float
    l10: float
    l50: float
    l90: float
    lnp: float | None
    tni: float
    samples: int
    excluded: int
    sigma: float | None
    minutes: float
    settled_after: float | None
    """Minutes of kept samples after which the running Leq held steady; None if it was not seen to."""
    representative: float
    """The SAE level."""
    representative_share: float
    representative_excess: float
    """About how far the SAE level lies above Leq for that share, by the published table."""
    exclusions: dict[str, int]
    """Rows excluded, by reason."""
    intrusions: tuple[Intrusion, ...]
    """The 100 intrusions with the greatest effect, greatest first. They are included in every statistic."""
    log: MeterLog = field(repr=False, compare=False, metadata=NOT_JSON)
    settled_at: int = field(repr=False, compare=False, metadata=NOT_JSON)
    """The kept rows that `settled_after` covers."""
    running: Floats = field(repr=False, compare=False, metadata=NOT_JSON)
    """The Leq after each kept row."""

    def as_existing(self, study: Study, receptor: str) -> Study:
        """The study with this Leq as one receptor's existing level."""
        chosen = receptor_finder(study)(receptor)
        if chosen is None:
            remedy = suggest(receptor, (each.id for each in study.receptors))
            raise InputError(f'the study has no receptor "{receptor}"', file=study.file, remedy=remedy)
        level = round(self.leq, 2)
        note = f"The existing level at {chosen} is the Leq of {round(self.minutes, 1):g} minutes in {self.file.name}."
        receptors = tuple(each.replace(existing=level) if each.id == chosen else each for each in study.receptors)
        notes = tuple(each for each in study.notes if not each.startswith(f"The existing level at {chosen} is the Leq"))
        return study.replace(receptors=receptors, notes=(*notes, note))

    def save(self, out: Path, into: Study, receptor: str, knowledge: Knowledge = BUILT_IN) -> str:
        """Write the study that `as_existing` gives, and say so."""
        write_study(self.as_existing(into, receptor), out, knowledge=knowledge)
        return f"Wrote {out}, with this Leq as the existing level at {receptor}."

    def screen(self) -> Screen:
        """The Leq, its statistics, and whether it settled."""
        reasons = ", ".join(f"{reason} ({count:,})" for reason, count in list(self.exclusions.items())[:_RUNNING_STEPS])
        excluded = f" {self.excluded:,} excluded: {reasons}." if self.excluded else ""
        names = ("L10", "L50", "L90", "Sigma", "Lnp", "TNI", "SAE level")
        levels = (self.l10, self.l50, self.l90, self.sigma, self.lnp, self.tni, self.representative)
        steps = sorted({-(-self.samples * step // _RUNNING_STEPS) for step in range(1, _RUNNING_STEPS + 1)})
        after = self.settled_after
        settled = "did not settle" if after is None else f"settled after {phrases.figure(after)} min"
        body = (
            f"Samples kept: {self.samples:,}, covering {phrases.figure(self.minutes)} min.{excluded}",
            Grid(["", *names], [["dBA", *map(phrases.decibels, levels)]]),
            f"The SAE level averages the loudest {100 * self.representative_share:.3g}% of the samples; "
            f"at that share it usually lies about {self.representative_excess:g} dB above the Leq.",
            Grid(
                ["Minutes", *(phrases.figure(self.log.minutes_in(count)) for count in steps)],
                [["dBA", *(phrases.decibels(float(self.running[count - 1])) for count in steps)]],
                heading=f"Running Leq: {settled}",
            ),
        )
        return Screen(f"Leq {phrases.decibels(self.leq)} dBA", body)

    def chart(self) -> Chart:
        """The log, with the running Leq, the excluded rows and the intrusions."""
        minutes = self.log.timeline.seconds / MINUTE
        across = _clock_axis(minutes) if self.log.timeline.on_the_clock else Axis("Minutes elapsed")
        title = f"Leq {self.leq:.1f} dBA, from {self.samples:,} samples"
        return Chart(title, list(_marks(self, minutes)), across, Axis("Level (dBA)"), legend_columns=5)


def field_leq(
    log: Path | str,
    *,
    site: str | None = None,
    wind: float | None = None,
    drift: float | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> LeqResult:
    """Reduce a table of `time`, `level` and, optionally, a reason to `exclude` the row.

    `site` picks one of several in the log. `wind` is in mph, and `drift` is the change in calibration, in dB.
    """
    constants = LeqConstants.load(knowledge)
    read = read_meter_log(Path(log), columns or {}, knowledge, site)
    levels, interval = read.levels[read.kept], read.interval
    seconds = None if read.seconds is None else read.seconds[read.kept]
    running = statistics.running_leq(levels, seconds)
    leq = float(running[-1])
    l10, l50, l90 = (statistics.level_exceeded(levels, percent) for percent in (10, 50, 90))
    sigma = float(np.std(levels, ddof=1)) if len(levels) > 1 else None
    representative, share = statistics.representative_level(levels, constants)
    settled_at = statistics.samples_to_settle(running, constants.settled_within)
    closing = math.ceil(constants.settled_minutes * MINUTE / interval)
    settled = len(levels) - settled_at >= closing
    intrusions, events, leq_without = _intrusions(read, constants)
    summary = Fact(
        "meter_log",
        samples=len(levels),
        minutes=round(read.minutes_in(len(levels)), 6),
        interval=interval,
        settled=settled,
        drift=np.abs(running[-closing - 1 :] - leq).max(),
        excluded_share=1 - len(levels) / len(read.levels),
        intrusions=events,
        unlisted=max(0, events - _NAMED_INTRUSIONS),
        leq_without=leq_without,
        added=leq - leq_without,
        **_loudest_hour(read),
    )
    facts = [summary, *map(_intrusion_fact, intrusions[:_NAMED_INTRUSIONS]), *_breaks(read), *read.facts]
    facts += [*condition_facts(None, wind, drift, knowledge), *_short_steps(read, leq)]
    if seconds is not None:
        alike = float(statistics.running_leq(levels)[-1])
        facts.append(Fact("unequal_rows", shortest=seconds.min(), longest=seconds.max(), leq=leq, alike=alike))
    return LeqResult(
        leq=leq,
        l10=l10,
        l50=l50,
        l90=l90,
        lnp=None if sigma is None else statistics.noise_pollution_level(leq, sigma, constants),
        tni=statistics.traffic_noise_index(l10, l90, constants),
        samples=len(levels),
        excluded=len(read.levels) - len(levels),
        sigma=sigma,
        minutes=summary["minutes"],
        settled_after=read.minutes_in(settled_at) if settled else None,
        settled_at=settled_at,
        representative=representative,
        representative_share=share,
        representative_excess=statistics.representative_excess(share, constants),
        exclusions=dict(read.reasons),
        intrusions=intrusions,
        log=read,
        running=running,
        findings=findings_of(knowledge.reasoner("field").run(facts)),
        reading_notes=read.notes,
        file=Path(log),
    )


def _intrusions(log: MeterLog, constants: LeqConstants) -> tuple[tuple[Intrusion, ...], int, float]:
    """The events that matter most, the count of all, and the Leq without any of them."""
    levels = log.levels[log.kept]
    window = max(5, round(constants.intrusion_minutes * MINUTE / log.interval))
    excess = levels - statistics.surrounding_median(levels, window)
    loud = statistics.standing_out(excess, constants)
    weights = np.ones(len(levels)) if log.seconds is None else log.seconds[log.kept]
    energy = decibels.energy(levels) * weights
    edges = np.diff(loud.astype(np.int8), prepend=0, append=0)
    starts, ends = np.flatnonzero(edges > 0), np.flatnonzero(edges < 0)
    sums, times = (np.concatenate(([0.0], np.cumsum(each))) for each in (energy, weights))
    # Levels span more digits than a float holds, so what is left after an event is never taken below the quiet rows.
    rest = np.maximum(sums[-1] - (sums[ends] - sums[starts]), energy[~loud].sum())
    effects = decibels.level(float(sums[-1] / times[-1])) - decibels.level(
        rest / (times[-1] - (times[ends] - times[starts]))
    )
    events = []
    for event in np.argsort(-effects, kind="stable")[:_LISTED_INTRUSIONS]:
        peak = starts[event] + np.argmax(levels[starts[event] : ends[event]])
        first, last = sorted(int(log.rows[log.kept[end]]) for end in (starts[event], ends[event] - 1))
        time = log.timeline.label(int(log.kept[peak]))
        events.append(Intrusion(first, last, time, float(levels[peak]), float(excess[peak]), float(effects[event])))
    return tuple(events), len(starts), decibels.level(float(energy[~loud].sum() / weights[~loud].sum()))


def _intrusion_fact(event: Intrusion) -> Fact:
    rows = f"row {event.row}" if event.row == event.last_row else f"rows {event.row} to {event.last_row}"
    return Fact(
        "log_intrusion", rows=rows, time=event.time, level=event.level, excess=event.excess, effect=event.effect
    )


def _loudest_hour(log: MeterLog) -> dict[str, object]:
    length = round(HOUR / log.interval)
    if not 1 <= length <= len(log.kept):
        return {"loudest_hour": None, "loudest_from": None}
    start, level = statistics.loudest_stretch(log.levels[log.kept], length)
    return {"loudest_hour": level, "loudest_from": log.timeline.label(int(log.kept[start]))}


def _breaks(log: MeterLog) -> list[Fact]:
    """Where a step in time is nearer to none, or to two, than to the usual one."""
    steps = np.diff(log.timeline.seconds)
    usual = np.median(steps[steps > 0]) if (steps > 0).any() else log.interval
    shared_stamps = log.interval < usual / 2
    places = {
        "disorder": np.flatnonzero(steps < 0 if shared_stamps else steps <= 0),
        "gap": np.flatnonzero((steps > 0) & (np.round(steps / usual) != 1) & (log.seconds is None)),
    }
    return [
        Fact("log_breaks", kind=kind, count=len(found), row=log.rows[found[0] + 1])
        for kind, found in places.items()
        if len(found)
    ]


def _short_steps(log: MeterLog, leq: float) -> Iterator[Fact]:
    """Where no lengths are stated, the Leq if no row lasted beyond the start of the next."""
    steps = np.diff(log.timeline.seconds, append=math.inf)[log.kept]
    short = (steps > 0) & (steps < log.interval / 2)
    if log.seconds is None and short.any():
        weighted = statistics.running_leq(log.levels[log.kept], np.where(short, steps, log.interval))[-1]
        yield Fact("short_steps", count=int(short.sum()), row=log.rows[log.kept[short][0]], leq=leq, weighted=weighted)


def _marks(result: LeqResult, minutes: Floats) -> Iterator[Mark]:
    """A long log is drawn as the band from its lowest samples to its highest, so that no peak is lost."""
    log = result.log
    at, levels, shown = minutes[log.kept], log.levels[log.kept], thinned(len(log.kept))
    if len(at) <= MOST_POINTS:
        yield Mark("plot", at, levels, "o", color="sky", ms=_dot_size(len(at)), label="Sample")
    else:
        band = np.minimum.reduceat(levels, shown), np.maximum.reduceat(levels, shown)
        yield Mark("fill_between", at[shown], *band, color="sky", alpha=0.6, lw=0, label="Range of samples")
    yield Mark("plot", at[shown], result.running[shown], color="blue", zorder=3, label="Running Leq")
    out = np.delete(np.arange(len(minutes)), log.kept)
    if len(out := out[thinned(len(out))]):
        yield Mark("plot", minutes[out], log.levels[out], "x", color="gray", ms=_dot_size(len(out)), label="Excluded")
    if result.intrusions:
        loud = np.isin(log.rows, [row for each in result.intrusions for row in (each.row, each.last_row)])
        points = minutes[loud], log.levels[loud]
        yield Mark("plot", *points, "o", color="red", mfc="none", ms=10, label="Intrusion? (kept)")
    if result.settled_after is not None:
        yield Mark("axvline", at[result.settled_at - 1], color="ink", ls=":", lw=1.2, label="Settled")


def _dot_size(count: int) -> float:
    return 5.5 if count < 200 else 2


def _clock_axis(minutes: Floats) -> Axis:
    """Times of day at round steps; or for a log of over two days, the numbers of the days."""
    span, day = float(np.ptp(minutes)), DAY / MINUTE
    step = next((step for step in _TICK_MINUTES if span / step <= 8), day * math.ceil(span / day / 10))
    first, last = (minutes.min() - span / 20) / step, (minutes.max() + span / 20) / step
    ticks = [step * count for count in range(math.ceil(first), math.floor(last) + 1)] or [minutes[0]]
    if step >= day:
        return Axis("Start of day", ticks={tick: f"{tick / day + 1:g}" for tick in ticks})
    return Axis("Time", ticks={tick: clock_label(tick * MINUTE) for tick in ticks})
