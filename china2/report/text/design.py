"""What a design adds to the screen: its proof, its trade-offs and the reasons behind single panels and homes."""

from __future__ import annotations

from collections.abc import Sequence

from rich.console import Group, RenderableType

from china2.core.phrases import UNKNOWN, dollars, figure
from china2.core.units import Units
from china2.judging.design_results import Design, FrontierPoint, PolicyOutcome
from china2.judging.results import Finding, Proof, Sensitivity
from china2.report.text.blocks import bullets, heading, table, text
from china2.report.text.result import result_screen

ADVICE_SHOWN = 3


def design_screen(
    design: Design,
    sensitivity: Sensitivity | None = None,
    *,
    extra: Sequence[RenderableType] = (),
    every_receptor: bool = False,
    explain: bool = False,
) -> RenderableType:
    """A result's screen, with what is proven about the wall and how firm its verdict is."""
    lines = proof_lines(design) + ([sensitivity.message] if sensitivity else [])
    proof: list[RenderableType] = [heading("How sure this is"), bullets(lines)] if lines else []
    return result_screen(design, extra=[*proof, *extra], every_receptor=every_receptor, explain=explain)


def advice_section(advice: Sequence[Finding], *, whole: bool = False) -> list[RenderableType]:
    """The first few pieces of advice under a heading; or all of them, with their sources."""
    shown = advice if whole else advice[:ADVICE_SHOWN]
    lines = (" ".join(filter(None, (each.message, each.remedy, f"({each.source})" * whole))) for each in shown)
    parts: list[RenderableType] = [heading("Advice"), bullets(lines)] if advice else []
    if len(shown) < len(advice):
        parts.append(
            text(f"These are {len(shown)} of {len(advice)} pieces of advice; --explain gives them all.", "dim")
        )
    return parts


def proof_lines(design: Design) -> list[str]:
    """What is proven and what the wall saves."""
    return [reason.text for reason in design.proof_reasons]


def proof_in_words(proof: Proof) -> str:
    """A proof in a word or two, for a table."""
    return proof.status if proof.status != "bounded" or proof.gap is None else f"within {proof.gap:.1%}"


def policy_comparison(outcomes: Sequence[PolicyOutcome], units: Units) -> RenderableType:
    """One row a policy. The wall of a policy under which none passes is its nearest miss, and is not shown."""

    def row(each: PolicyOutcome) -> tuple[str, ...]:
        verdict = each.verdict.replace("_", " ") + ("*" if each.unconfirmed else "")
        impacted = figure(each.counts.impacted if each.counts else None)
        if each.verdict == "recommended" and each.counts:
            wall = (figure(each.counts.benefited), figure(each.area), dollars(each.cost), "")
        else:
            wall = (UNKNOWN, UNKNOWN, UNKNOWN, (each.stopped_by or "").replace("_", " "))
        return each.policy, verdict, proof_in_words(each.proof), impacted, *wall

    headers = ("Policy", "Verdict", "Proof", "Impacted", "Benefited", f"Area, {units.area}", "Cost", "Stopped by")
    notes = [f"{each.policy}: {each.summary}" for each in outcomes if each.counts is None]
    if any(each.unconfirmed for each in outcomes):
        notes.append("* rests on a value that is unconfirmed: china2 policies NAME shows which.")
    return Group(table(headers, map(row, outcomes)), *(text(note, "dim") for note in notes))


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
    note = "A number between two rows costs as much as the higher one. Where a wall fails, a dearer one may pass."
    if points[0].doubt:
        note = f"A cheaper wall may benefit as many, because {points[0].doubt}."
    elif not all(point.proven for point in points):
        note += " The gaps are in the proofs; design --frontier with a longer --time-limit narrows them."
    return Group(table(headers, map(row, points)), text(note, "dim"))
