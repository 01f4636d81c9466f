"""Carbon monoxide beside roads: the worst wind, the one-hour and eight-hour levels, and the standards."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from china2.core.errors import InputError
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import UNKNOWN, plural, yes_no
from china2.core.types import Floats
from china2.core.units import Units
from china2.judging.findings import Finding
from china2.judging.results import NOT_JSON
from china2.methods.air.co import dispersion, sites
from china2.methods.air.co.job import CoConstants, Job, Point, Standard
from china2.methods.air.co.job_file import is_job_file, read_jobs
from china2.methods.charts import against_limits
from china2.methods.columns import option_within
from china2.methods.names import option_choice
from china2.methods.remarks import Remarks
from china2.methods.result import Chart, Grid, MethodResult, Screen
from china2.methods.studies import as_study, names_study
from china2.study.model import Study
from china2_engine import Fact

_FIGURES_AT_ONCE = 5_000_000


@dataclass(frozen=True)
class CoRun:
    """One weather over some links. `bearing` is None where the worst was searched for."""

    title: str
    links: tuple[str, ...]
    speed: float
    bearing: float | None
    stability: str
    mixing_height: float
    roughness: float
    averaging_time: float
    background: float
    background_8h: float
    persistence: float


@dataclass(frozen=True)
class CoReceptor:
    """Levels in ppm, in the run numbered `run` from 1. `links` has each link's part, in the run's order."""

    id: str
    run: int
    one_hour: float
    eight_hour: float
    links: tuple[float, ...]
    worst_bearing: float
    exceeds: bool
    measured: float | None
    error: float | None
    """100 (P - M)/(P + M)."""


@dataclass(frozen=True)
class CarbonMonoxideResult(MethodResult):
    """Every receptor of every run, and the standards in ppm."""

    receptors: tuple[CoReceptor, ...]
    runs: tuple[CoRun, ...]
    one_hour_standard: float
    eight_hour_standard: float
    within_factor_of_two: float | None
    """The share of the measured receptors."""
    findings: tuple[Finding, ...]
    reading_notes: tuple[str, ...]
    files: tuple[Path, ...] = field(default=(), repr=False, compare=False, metadata=NOT_JSON)

    def screen(self) -> Screen:
        """The highest levels, then each run's weather and receptors."""
        over = sum(each.exceeds for each in self.receptors)
        hour, eight = (max(getattr(each, key) for each in self.receptors) for key in ("one_hour", "eight_hour"))
        verdict = f"{over:,} {plural(over, 'result is', 'results are')} over" if over else "no receptor is over"
        title = f"CO screening: up to {hour:.1f} ppm in 1 hour and {eight:.1f} in 8; {verdict} a standard"
        return Screen(title, [block for number, run in enumerate(self.runs, 1) for block in self._run(number, run)])

    def _run(self, number: int, run: CoRun) -> tuple[str, Grid]:
        wind = "the worst bearing" if run.bearing is None else f"{run.bearing:g}°"
        weather = (
            f"{run.title}. Wind {run.speed:g} m/s from {wind}, class {run.stability}, mixing height "
            f"{run.mixing_height:,g} m, roughness {run.roughness:g} cm, background {run.background:g} ppm."
        )
        headers, rows = ["Receptor", "1 hour (ppm)", "8 hours (ppm)", "Wind from", "Main link", "Over"], []
        own = [each for each in self.receptors if each.run == number]
        for each in sorted(own, key=lambda each: not each.exceeds):
            main = run.links[each.links.index(max(each.links))] if round(max(each.links), 1) else UNKNOWN
            levels = f"{each.one_hour:.1f}", f"{each.eight_hour:.1f}", f"{each.worst_bearing:g}°"
            rows.append([each.id, *levels, main, yes_no(each.exceeds)])
            if self.within_factor_of_two is not None:
                rows[-1].append(UNKNOWN if each.error is None else f"{each.error:+z.1f}")
        return weather, Grid(headers + ["Error"] * (self.within_factor_of_two is not None), rows, long=True)

    def chart(self) -> Chart:
        """The highest eight-hour levels, against their standard."""
        ranked = sorted(self.receptors, key=lambda each: -each.eight_hour)
        label = "{0.id}, run {0.run}" if len(self.runs) > 1 else "{0.id}"
        rows = [(label.format(each), each.eight_hour, self.eight_hour_standard) for each in ranked]
        return against_limits("Carbon monoxide", "Eight-hour level (ppm)", rows, "Standard")


def air_co(
    job: Study | Path | str,
    *,
    receptors: Path | str | None = None,
    emission: float | None = None,
    speed: float | None = None,
    bearing: float | None = None,
    step: float | None = None,
    stability: str | None = None,
    mixing_height: float | None = None,
    roughness: float | None = None,
    averaging_time: float | None = None,
    background: float | None = None,
    background_8h: float | None = None,
    persistence: float | None = None,
    altitude: float | None = None,
    temperature: float | None = None,
    standards: str | None = None,
    units: str | None = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> CarbonMonoxideResult:
    """Screen EPA's job file, a table of links or a study's roads. An option replaces what a job file states."""
    constants, remarks = CoConstants.load(knowledge), Remarks()
    options = {"speed": speed, "bearing": bearing, "step": step, "mixing_height": mixing_height}
    options |= {"roughness": roughness, "averaging_time": averaging_time, "persistence": persistence}
    options |= {"background": background, "background_8h": background_8h, "emission": emission}
    given = _checked(options | {"altitude": altitude, "temperature": temperature}, constants)
    if stability is not None:
        stability = option_choice("--stability", stability, map(str.lower, constants.spreads)).upper()
    standard = constants.standards[option_choice("--standards", standards, constants.standards)]
    lengths = Units(option_choice("--units", units, (Units.METRIC, Units.US)))
    jobs, notes = _jobs(job, receptors, emission, lengths, columns, knowledge, remarks)
    to_ppm, runs, found, facts = dispersion.ppm_per_microgram(altitude, temperature), [], list[CoReceptor](), []
    for number, each in enumerate(jobs, 1):
        stated = {key: value for key, value in each.weather.items() if key != "bearing" or step is None} | given
        run = _run(each, constants.defaults | stated, stability or each.stability or constants.stability)
        sweep = np.arange(0, 360, step or constants.defaults["step"]).tolist()
        worst = _worst(each, run, sweep if run.bearing is None else [run.bearing], constants)
        for point, (wind, parts) in zip(each.points, worst, strict=True):
            found.append(_receptor(point, number, run, wind, parts * to_ppm, standard))
        runs.append(run)
        facts.append(_weather_fact(run, stated))
        _remark_on_places(each, run, constants, remarks)
    for one in (one for one in found if one.exceeds):
        remarks.add("over_one_hour" if one.one_hour > standard.one_hour else "over_eight_hours", one.id)
    agreed = [abs(one.error) <= constants.factor_of_two for one in found if one.error is not None]
    share = sum(agreed) / len(agreed) if agreed else None
    facts.append(Fact("co_basis", **standard.model_dump(exclude={"names"}), altitude=altitude, agreed=share))
    findings = remarks.findings(knowledge, "co", facts)
    return CarbonMonoxideResult(
        tuple(found), tuple(runs), standard.one_hour, standard.eight_hour, share, findings, notes, tuple(remarks.files)
    )


def _checked(options: Mapping[str, float | None], constants: CoConstants) -> dict[str, float]:
    given = {key: value for key, value in options.items() if value is not None}
    for key, value in given.items():
        option_within(f"--{key.replace('_', '-')}", value, *constants.ranges[key])
    if ("altitude" in given) != ("temperature" in given):
        raise InputError("--altitude and --temperature go together", remedy="Give both, in meters and kelvin.")
    if "bearing" in given and "step" in given:
        raise InputError("--bearing and --step were both given", remedy="Give one wind, or search for the worst.")
    return given


def _jobs(
    job: Study | Path | str,
    receptors: Path | str | None,
    emission: float | None,
    units: Units,
    columns: Mapping[str, str] | None,
    knowledge: Knowledge,
    remarks: Remarks,
) -> tuple[list[Job], tuple[str, ...]]:
    """The runs of any kind of input, and how its tables were read."""
    constants, notes = CoConstants.load(knowledge), tuple[str, ...]()
    if isinstance(job, Study) or names_study(job):
        study = as_study(job, knowledge)
        remarks.files += study.sources
        links, units = sites.study_links(study, emission, remarks, knowledge), study.units
        jobs = [Job(study.name or "The study's roads", links, sites.study_points(study, remarks), {})]
    elif is_job_file(Path(job)):
        if emission is not None:
            raise InputError("a job file has its own emission factors", file=Path(job), remedy="Leave out --emission.")
        jobs = read_jobs(Path(job), constants)
        remarks.files.append(Path(job))
    else:
        own = {key: value for key, value in (columns or {}).items() if receptors is None or key not in Point._fields}
        table = remarks.table(job, "co_links", own, knowledge)
        links, notes = sites.table_links(table, units, emission, constants), table.notes
        jobs = [
            Job(f"{len(links):,} {plural(len(links), 'link')}", links, sites.table_points(table, units, constants), {})
        ]
    if receptors is not None:
        table = remarks.table(receptors, "co_receptors", columns, knowledge)
        points, notes = sites.table_points(table, units, constants), (*notes, *table.notes)
        jobs = [each._replace(points=points) for each in jobs]
    if not jobs[0].points:
        remedy = "Add rows with x, y and z, or name a table of them with --receptors."
        raise InputError(
            "there are no receptors", file=job.file if isinstance(job, Study) else Path(job), remedy=remedy
        )
    return jobs, notes


def _run(job: Job, weather: Mapping[str, float], stability: str) -> CoRun:
    keys = ("speed", "mixing_height", "roughness", "averaging_time", "background", "persistence")
    return CoRun(
        title=job.title,
        links=tuple(link.name for link in job.links),
        bearing=weather.get("bearing"),
        stability=stability,
        background_8h=weather.get("background_8h", weather["background"]),
        **{key: float(weather[key]) for key in keys},
    )


def _worst(job: Job, run: CoRun, bearings: Sequence[float], constants: CoConstants) -> Iterator[tuple[float, Floats]]:
    """Each receptor's worst bearing, the first of any that tie, and each link's µg/m3 in that wind."""
    spreads = dispersion.Spreads(*constants.spreads[run.stability])
    air = dispersion.Air(run.speed, spreads, run.mixing_height, run.roughness, run.averaging_time)
    points = np.array([point[1:4] for point in job.points])
    size = max(1, _FIGURES_AT_ONCE // (len(job.links) * len(bearings)))
    for some in (points[start : start + size] for start in range(0, len(points), size)):
        parts = np.array([dispersion.concentrations(link, some, bearings, air) for link in job.links])
        for place, worst in enumerate(parts.sum(axis=0).round(4).argmax(axis=0)):
            yield float(bearings[worst]), parts[:, worst, place]


def _receptor(point: Point, number: int, run: CoRun, bearing: float, parts: Floats, standard: Standard) -> CoReceptor:
    roads = float(parts.sum())
    hour, eight = roads + run.background, roads * run.persistence + run.background_8h
    error = None if point.measured is None else dispersion.relative_error(hour, point.measured)
    over = hour > standard.one_hour or eight > standard.eight_hour
    return CoReceptor(point.name, number, hour, eight, tuple(parts.tolist()), bearing, over, point.measured, error)


def _weather_fact(run: CoRun, stated: Mapping[str, float]) -> Fact:
    figures = {key: getattr(run, key) for key in ("speed", "roughness", "averaging_time", "persistence", "background")}
    return Fact("co_weather", **figures, stated=sorted(stated))


def _remark_on_places(job: Job, run: CoRun, constants: CoConstants, remarks: Remarks) -> None:
    points = np.array([point[1:4] for point in job.points])
    nearest, inside = np.full(len(points), np.inf), np.zeros(len(points), bool)
    for link in job.links:
        along, across = link.offsets(points)
        past = along - np.clip(along, 0, link.length)
        nearest = np.minimum(nearest, np.hypot(past, across))
        inside |= (past == 0) & (np.abs(across) < link.width / 2)
    kinds = {"far_from_road": nearest > constants.roadside, "in_mixing_zone": inside}
    for kind, marked in (kinds | {"above_lid": points[:, 2] > run.mixing_height}).items():
        for place in np.flatnonzero(marked):
            remarks.add(kind, job.points[place].name)
