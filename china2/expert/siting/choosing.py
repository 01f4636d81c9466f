"""Designing on each proposed line, and choosing among them."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from dataclasses import replace

from china2.expert.analysis import Analysis
from china2.expert.design_result import Design, LineTried
from china2.expert.findings import by_gravity, findings_of
from china2.expert.result import Aim
from china2.expert.siting.proposing import Proposal, propose_lines
from china2.expert.tally import count
from china2.expert.verdict import meets_aim
from china2.expert.walls import describe, outlay_of
from china2_engine import Fact

Designer = Callable[[Analysis, float], Design]
"""Designs on one study's lines within some seconds."""


def design_on_new_lines(analysis: Analysis, aim: Aim, time_limit: float, designer: Designer) -> Design | None:
    """The best of the designs on the lines that the rules propose, which share the time. None if no line fits."""
    proposals, reasons = propose_lines(analysis, aim)
    tried: list[tuple[Proposal, Design]] = []
    deadline = time.monotonic() + time_limit
    for done, proposal in enumerate(proposals):
        share = max(0.0, deadline - time.monotonic()) / (len(proposals) - done)
        tried.append((proposal, designer(Analysis(proposal.study, analysis.knowledge), share)))
        if tried[-1][1].interrupted:
            break
    if not tried:
        return None
    best = min((design for _, design in tried), key=_rank)
    facts = [_line_fact(proposal.place, design, design is best, len(tried)) for proposal, design in tried]
    facts.append(Fact("ground_drawn", before=count(analysis.impacts).impacted, after=best.counts.impacted))
    findings = findings_of(analysis.knowledge.reasoner("siting").run(facts, ask_user=False))
    return replace(
        best,
        story=(*reasons, *best.story),
        findings=by_gravity((*findings, *best.findings)),
        lines=tuple(_line_tried(proposal.place, design, design is best) for proposal, design in tried),
        interrupted=tried[-1][1].interrupted,
    )


def _rank(design: Design) -> tuple[float, ...]:
    """Passing designs by the aim. Of the rest the least settled comes first, since it may yet hide a passing wall."""
    price = design.area if design.cost is None else design.cost
    if meets_aim(design, design.aim):
        return 0, -design.counts.impacted_benefited if design.aim == "protect" else 0, price
    settled = 1 if design.proof.status != "impossible" else 3 if design.verdict == "not_feasible" else 2
    each = price / design.counts.benefited if design.counts.benefited else math.inf
    return settled, -design.counts.impacted_benefited if settled == 3 else 0, each


def _line_fact(place: str, design: Design, chosen: bool, tried: int) -> Fact:
    return Fact(
        "line_tried",
        place=place,
        chosen=chosen,
        tried=tried,
        passes=meets_aim(design, design.aim),
        proven=design.proof.status == "impossible",
        words=describe(design.barriers, outlay_of(design.barriers), design.study.units),
        protected=design.counts.impacted_benefited,
    )


def _line_tried(place: str, design: Design, chosen: bool) -> LineTried:
    points = {barrier.id: barrier.points for barrier in design.study.proposed}
    return LineTried(place, chosen, design.verdict, design.proof, design.counts, design.barriers, points)
