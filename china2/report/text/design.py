"""Terminal output of a design: its proof, its trade-offs and the reasons behind single panels and homes."""

from __future__ import annotations

from collections.abc import Sequence

from rich.console import Group, RenderableType

from china2.core.phrases import UNKNOWN, decibels, dollars, figure
from china2.core.units import Units
from china2.judging.design_results import Design, FrontierPoint, PolicyOutcome, UniformWall
from china2.judging.results import Result, meets_aim
from china2.judging.wording import wording_for
from china2.report.text.blocks import Reworded, heading, table, text, titled
from china2.report.text.result import reasons_list, result_screen

ADVICE_SHOWN = 3


def design_screen(design: Design, *, every_receptor: bool, explain: bool) -> list[RenderableType]:
    """A result's screen with what is proven and how firm the verdict is, then each analysis that was asked for."""
    lines = proof_lines(design) + ([design.sensitivity.message] if design.sensitivity else [])
    costs = list(dict.fromkeys(each.message for each in design.limit_costs))
    proof = titled("How sure this is", lines) + titled(limits_title(design), costs)
    parts = [result_screen(design, extra=proof, every_receptor=every_receptor, explain=explain)]
    shown = design.advice if explain else design.advice[:ADVICE_SHOWN]
    advice = [" ".join(filter(None, (each.message, each.remedy, f"({each.source})" * explain))) for each in shown]
    parts += titled("Advice", advice)
    if len(shown) < (total := len(design.advice)):
        parts.append(text(f"These are {len(shown)} of {total} pieces of advice; --explain gives them all.", "dim"))
    for subject, reasons in design.explanations.items():
        parts += [heading(f"Why: {subject}"), reasons_list(reasons, sources=False)]
    if design.uniform is not None:
        parts += [heading("The whole line at one height"), uniform_table(design.uniform, design)]
    if design.frontier is not None:
        title = heading("The least cost of each number of dwellings benefited")
        parts += [title, frontier_table(design.frontier, design.study.units)]
    if design.policies is not None:
        parts += [heading("The same site under each policy"), policy_comparison(design.policies, design.study.units)]
    return [parts[0], Reworded(wording_for(design), *parts[1:])]


def limits_title(design: Design) -> str:
    return "What the limits cost" if meets_aim(design, design.aim) else "Which limit to relax"


def proof_lines(design: Design) -> list[str]:
    """What is proven and what the wall saves."""
    return [reason.text for reason in design.proof_reasons]


def policy_comparison(outcomes: Sequence[PolicyOutcome], units: Units) -> RenderableType:
    """One row per policy. The wall of a policy under which none passes is its nearest miss, and is not shown."""

    def row(each: PolicyOutcome) -> tuple[str, ...]:
        verdict = each.verdict.replace("_", " ") + ("*" if each.unconfirmed else "")
        impacted = figure(each.counts.impacted if each.counts else None)
        if each.verdict == "recommended" and each.counts:
            wall = (figure(each.counts.benefited), figure(each.area), dollars(each.cost), "")
        else:
            wall = (UNKNOWN, UNKNOWN, UNKNOWN, (each.stopped_by or "").replace("_", " "))
        status, gap = each.proof.status, each.proof.gap
        proof = status if status != "bounded" or gap is None else f"within {gap:.1%}"
        return each.policy, verdict, proof, impacted, *wall

    headers = ("Policy", "Verdict", "Proof", "Impacted", "Benefited", f"Area, {units.area}", "Cost", "Stopped by")
    notes = [f"{each.policy}: {each.summary}" for each in outcomes if each.counts is None]
    if any(each.unconfirmed for each in outcomes):
        notes.append("* rests on a value that is unconfirmed: china2 policies NAME shows which.")
    return Group(table(headers, map(row, outcomes)), *(text(note, "dim") for note in notes))


def uniform_table(walls: Sequence[UniformWall], design: Result) -> RenderableType:
    """Each uniform height with its benefits, cost and tests, and under them the designed wall."""
    if not walls:
        return text("There is no table, because no wall's effect can be computed on a line at these heights.")

    def row(wall: UniformWall) -> tuple[str, ...]:
        name = "Design" if wall.height is None else figure(wall.height) + "*" * (not wall.allowed)
        counts = (figure(wall.counts.benefited), figure(wall.counts.impacted_benefited))
        costs = (dollars(wall.cost), dollars(wall.cost_per_benefited))
        return name, *counts, decibels(wall.greatest_reduction), figure(wall.area), *costs, wall.outcome

    units, own = design.study.units, [UniformWall.of(design)] if design.area else []
    sizes = ("Most, dB", f"Area, {units.area}", "Cost", "Each")
    headers = (f"Height, {units.length}", "Benefited", "Impacted", *sizes, "Tests")
    notes = ["* is outside the study's options or limits, so a design could not choose it."]
    notes *= not all(wall.allowed for wall in walls)
    if any(set(each.heights) != {wall.barriers[0].heights[0]} for wall in walls for each in wall.barriers):
        notes.append("Panels with a limit of their own keep to it.")
    return Group(table(headers, map(row, (*walls, *own))), *(text(note, "dim") for note in notes))


def frontier_table(points: Sequence[FrontierPoint], units: Units) -> RenderableType:
    """The cheapest wall for each number of dwellings, marking those that pass."""
    if not points:
        return text("I found no allowed wall that is known to benefit any dwelling.")

    def row(point: FrontierPoint) -> tuple[str, ...]:
        outcome = "passes" if point.passes else f"fails {point.stopped_by}" if point.stopped_by else "cannot tell"
        proof = "proven" if point.proven else "not proven" if point.doubt else f"within {point.gap:.1%}"
        counts = (figure(point.benefited), figure(point.impacted_benefited))
        each = dollars(None if point.cost is None else point.cost / point.benefited)
        return *counts, figure(point.area), dollars(point.cost), each, outcome.replace("_", " "), proof

    headers = ("Benefited", "Impacted", f"Area, {units.area}", "Cost", "Each", "This wall", "Least cost")
    note = "A number between two rows costs as much as the higher one. Where a wall fails, a costlier one may pass."
    if points[0].doubt:
        note = f"A cheaper wall may benefit as many, because {points[0].doubt}."
    elif not all(point.proven for point in points):
        note += " The gaps are in the proofs; design --frontier with a longer --time-limit narrows them."
    return Group(table(headers, map(row, points)), text(note, "dim"))
