"""The screens of the field and hauling methods."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from rich.console import Group, RenderableType

from china2.core.phrases import UNKNOWN, decibels, figure, yes_no
from china2.judging.results import Finding
from china2.report.text.blocks import bullets, heading, table, text
from china2.report.text.result import findings_list

if TYPE_CHECKING:
    from china2.judging.validation import Validation
    from china2.methods.field.emissions import EmissionsResult
    from china2.methods.field.insertion_loss import InsertionLossResult
    from china2.methods.field.ldn import LdnResult
    from china2.methods.field.leq import LeqResult
    from china2.methods.hauling.haul import HaulResult

_RUNNING_STEPS = 8
_LISTED = 40


def leq_screen(result: LeqResult) -> RenderableType:
    """The Leq, its statistics, and how it ran."""
    reasons = ", ".join(f"{reason} ({count:,})" for reason, count in list(result.exclusions.items())[:_RUNNING_STEPS])
    excluded = f" {result.excluded:,} excluded: {reasons}." if result.excluded else ""
    names = ("L10", "L50", "L90", "Sigma", "Lnp", "TNI", "SAE level")
    levels = (result.l10, result.l50, result.l90, result.sigma, result.lnp, result.tni, result.representative)
    steps = sorted({-(-result.samples * step // _RUNNING_STEPS) for step in range(1, _RUNNING_STEPS + 1)})
    settled = (
        "not seen to settle" if result.settled_after is None else f"settled after {figure(result.settled_after)} min"
    )
    return _screen(
        f"Leq {decibels(result.leq)} dBA",
        [
            text(f"Samples kept: {result.samples:,}, covering {figure(result.minutes)} min.{excluded}\n"),
            table(["", *names], [["dBA", *map(decibels, levels)]]),
            text(
                f"\nThe SAE level averages the loudest {100 * result.representative_share:.3g}% of the samples; "
                f"at that share it usually lies about {result.representative_excess:g} dB above the Leq."
            ),
            heading(f"Running Leq: {settled}"),
            table(
                ["Minutes", *(figure(result.log.minutes_in(count)) for count in steps)],
                [["dBA", *(decibels(float(result.running[count - 1])) for count in steps)]],
            ),
        ],
        result.findings,
        result.reading_notes,
    )


def insertion_loss_screen(result: InsertionLossResult) -> RenderableType:
    """The insertion loss, and the runs behind it."""
    spread = ""
    if result.spread is not None:
        spread = f" Spread {decibels(result.spread)} dB, standard error {decibels(result.standard_error)} dB."
    runs = [
        [
            run.name,
            run.phase,
            *map(decibels, (run.reference, run.receiver, run.ambient, run.corrected, run.difference)),
            "masked" if run.masked else "",
        ]
        for run in result.runs
    ]
    return _screen(
        f"Insertion loss {decibels(result.insertion_loss)} dB",
        [
            text(
                f"Reference less receiver: {decibels(result.after.mean)} dB after the wall, "
                f"{decibels(result.before.mean)} dB before.{spread}\n"
            ),
            *_shortened(["Run", "Phase", "Reference", "Receiver", "Ambient", "Road alone", "Difference", ""], runs),
        ],
        result.findings,
        result.reading_notes,
    )


def emissions_screen(result: EmissionsResult) -> RenderableType:
    """Each class's curve."""
    headers = ["Class", "Intercept", "Slope", "Sigma", "Energy mean", "Pass-bys", "Speeds", f"Above {result.national}"]
    rows = [
        [
            vehicle.replace("_", " "),
            *(f"{value:.2f}" for value in (curve.intercept, curve.slope, curve.sigma)),
            f"{curve.energy_adjustment:+.2f}",
            figure(curve.samples),
            f"{figure(curve.slowest)} to {figure(curve.fastest)}",
            f"{result.above_national[vehicle]:+.1f}",
        ]
        for vehicle, curve in result.classes.items()
    ]
    formula = text(f"dBA at 15 m = intercept + slope × log(speed in {result.units.speed})\n")
    return _screen("Fitted emission levels", [formula, table(headers, rows)], result.findings, result.reading_notes)


def ldn_screen(result: LdnResult) -> RenderableType:
    """The day-night level, and the level with aircraft."""
    rows = [
        ["Day Leq", decibels(result.day)],
        ["Night Leq", decibels(result.night)],
        ["24-hour Leq", decibels(result.leq)],
        [f"Loudest hour, from {result.peak_hour:02}:00", decibels(result.peak_level)],
        ["Highway Ldn", decibels(result.ldn)],
    ]
    if result.aircraft is not None:
        rows += [["Aircraft Ldn", decibels(result.aircraft)], ["Combined Ldn", decibels(result.combined)]]
    return _screen(f"Ldn {decibels(result.ldn)} dBA", [table(["", "dBA"], rows)], result.findings, result.reading_notes)


def validation_screen(result: Validation, reading_notes: Sequence[str] = ()) -> RenderableType:
    """The model beside the meter."""
    headers = ["Receptor", "Measured", "Predicted", "Difference", f"Within {result.tolerance:g} dB"]
    rows = [
        [each.id, decibels(each.measured), decibels(each.predicted), _signed(each.difference), yes_no(each.valid)]
        for each in result.receptors
    ]
    return _screen(
        f"The model is {'valid' if result.valid else 'not valid'} against these measurements",
        [text(f"Predicted less measured is {_signed(result.mean_difference)} dB on average.\n"), table(headers, rows)],
        result.findings,
        reading_notes,
    )


def haul_screen(result: HaulResult) -> RenderableType:
    """The plans side by side, and the links of the worst."""
    plans = [["No hauling", f"{result.base:.1f}", UNKNOWN, UNKNOWN, ""]]
    for plan in result.scenarios:
        heaviest = max(plan.links, key=lambda link: link.added)
        change = UNKNOWN if plan.rci is None else f"{plan.rci:+.1f}%"
        added = f"{plan.ldwp - result.base:.1f}"
        plans.append([plan.name, f"{plan.ldwp:.1f}", added, change, heaviest.link if heaviest.added else ""])
    worst = next(plan for plan in result.scenarios if plan.name == result.worst)
    used = sorted((link for link in worst.links if link.used), key=lambda link: -link.added)
    links = [[link.link, *(f"{value:.1f}" for value in (link.base, link.ldwp, link.added))] for link in used]
    return _screen(
        "Hauling plans by level/duration weighted population (LDWP)",
        [
            text(f"Each haul is averaged over {result.reference_weeks:g} weeks.\n"),
            table(["Scenario", "LDWP", "Added", "Change (RCI)", "Heaviest link"], plans),
            *(
                [heading(f"Links of {worst.name}"), *_shortened(["Link", "Base", "LDWP", "Added"], links)]
                if links
                else []
            ),
        ],
        result.findings,
        result.reading_notes,
    )


def _screen(
    title: str, body: Sequence[RenderableType], findings: Sequence[Finding], reading_notes: Sequence[str]
) -> RenderableType:
    parts = [text(title, "bold"), *body]
    if findings:
        parts += [heading("Findings"), findings_list(findings)]
    if reading_notes:
        parts += [heading("How the table was read"), bullets(reading_notes)]
    return Group(*parts)


def _shortened(headers: Sequence[str], rows: Sequence[Sequence[str]]) -> list[RenderableType]:
    more = [text(f"And {len(rows) - _LISTED:,} more, which --json lists.")] if len(rows) > _LISTED else []
    return [table(headers, rows[:_LISTED]), *more]


def _signed(value: float) -> str:
    return f"{round(value, 1) + 0.0:+.1f}"
