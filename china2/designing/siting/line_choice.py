"""Designing on each proposed line, and choosing among them."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from china2.acoustics.ground.terrain import ground_model_under
from china2.core.knowledge import Knowledge
from china2.designing.designs_in_turn import take_turns
from china2.designing.siting.lines import propose_lines
from china2.judging.analysis import Analysis
from china2.judging.design_results import Design, LineTried
from china2.judging.findings import by_gravity, conclusion, findings_of
from china2.judging.results import Aim, Proof, count, meets_aim
from china2.judging.wall_cost import describe, outlay_of
from china2.optimiser.deadline import Deadline
from china2.optimiser.objective import OPTIMAL_GAP
from china2.optimiser.problem import TIE
from china2_engine import Fact

Designer = Callable[[Analysis, str, float, bool], Design]
"""A function that designs on a study's lines, given their place, a time limit, and whether to search roughly."""


def design_on_new_lines(analysis: Analysis, aim: Aim, clock: Deadline, designer: Designer) -> Design | None:
    """The best of the designs on the lines that the rules propose, which share the time. None if no line fits."""
    proposals, reasons = propose_lines(analysis, aim)
    if not proposals:
        return None
    jobs = [partial(designer, Analysis(study, analysis.knowledge), place) for place, study in proposals.items()]
    designs = take_turns(jobs, clock, lambda line, lines: _may_win(line, _best(lines, analysis.knowledge)))
    best = _best(designs, analysis.knowledge)
    tried = list(zip(proposals, designs, strict=False))
    facts = [_line_fact(place, design, best, len(tried)) for place, design in tried]
    facts.append(Fact("ground_drawn", before=count(analysis.impacts).impacted, after=best.counts.impacted))
    facts.append(Fact("lines_built", names=[barrier.id for barrier in best.barriers if barrier.area]))
    findings = findings_of(analysis.knowledge.reasoner("siting").run(facts, ask_user=False))
    return replace(
        best,
        proof=_proof_over(designs, best),
        story=(*reasons, *best.story),
        findings=by_gravity((*findings, *best.findings)),
        lines=tuple(_line_tried(place, design, design is best) for place, design in tried),
        interrupted=any(design.interrupted for design in designs),
    )


def _price(design: Design) -> float:
    return design.area if design.cost is None else design.cost


def _best(designs: Sequence[Design], knowledge: Knowledge) -> Design:
    """The design that the siting rules rank first."""

    def rank(design: Design) -> tuple[float, ...]:
        price, counts = _price(design), design.counts
        line = Fact(
            "line_to_rank",
            aim=design.aim,
            passes=meets_aim(design, design.aim),
            proven=design.proof.status == "impossible",
            verdict=design.verdict,
            protected=counts.impacted_benefited,
            price=price,
            price_each=price / counts.benefited if counts.benefited else math.inf,
        )
        return tuple(conclusion(knowledge, "siting", "line_rank", line)["rank"])

    return min(designs, key=rank)


def _promise(line: Design, best: Design) -> float:
    """The fraction by which some wall on a line might still beat a passing design. Infinite if unknown."""
    protected, most = best.counts.impacted_benefited, line.most_protected
    if line.proof.status == "impossible" or (most is not None and most < protected - TIE):
        return 0.0
    if line.bound is None:
        return math.inf
    by_price = 1 - line.bound / _price(best) if _price(best) else 0.0
    return max(by_price, 1 - protected / most if most else 0.0, 0.0)


def _may_win(line: Design, best: Design) -> bool:
    return line is best or not meets_aim(best, best.aim) or _promise(line, best) > 0


def _proof_over(lines: Sequence[Design], best: Design) -> Proof:
    """What is proven of the chosen wall over all the lines, which may be less than on its own."""
    if best.proof.gap is None:
        return best.proof
    gap = max(_promise(line, best) for line in lines)
    if gap == math.inf:
        return Proof()
    return Proof("bounded" if gap > OPTIMAL_GAP else best.proof.status, gap)


def _line_fact(place: str, design: Design, best: Design, tried: int) -> Fact:
    return Fact(
        "line_tried",
        place=place,
        chosen=design is best,
        tried=tried,
        ground=ground_model_under(design.study, [each.id for each in design.study.proposed]) or "",
        passes=meets_aim(design, design.aim),
        proven=design.proof.status == "impossible",
        may_be_better=best.proof.gap is not None and _promise(design, best) > OPTIMAL_GAP,
        words=describe(design.barriers, outlay_of(design.barriers), design.study.units),
        protected=design.counts.impacted_benefited,
    )


def _line_tried(place: str, design: Design, chosen: bool) -> LineTried:
    points = {barrier.id: barrier.points for barrier in design.study.proposed}
    return LineTried(place, chosen, design.verdict, design.proof, design.counts, design.barriers, points)
