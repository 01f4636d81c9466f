"""Proof statements: the search's bounds and the wall's savings, passed to the rules that word them."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from china2.core.phrases import some_names
from china2.core.types import Progress
from china2.designing.assumed_limits import assumed_limits
from china2.designing.margin import protected
from china2.judging.analysis import Analysis
from china2.judging.design_results import Alternative, Design
from china2.judging.results import Aim, Proof, Reason, Result, counted, dwellings, meets_aim
from china2.judging.verdict import Search, own_rules_doubt, own_wall_rules
from china2.judging.wall_cost import describe, outlay_of, price_in_words
from china2.optimiser.allowed_walls import Slots
from china2.optimiser.problem import TIE, Problem
from china2.optimiser.scoring import ceilings
from china2.optimiser.solve import Solution
from china2_engine import Fact


@dataclass(frozen=True)
class Rival:
    """A simpler wall for the same site, and whether it is proven the best of its kind."""

    result: Result
    proven: bool
    cut_short: bool = False
    """Whether its search was cut short, or blind to a user's rules. Nothing is then measured against it."""


def doubt_about(analysis: Analysis, aim: Aim = "protect") -> str | None:
    """Why no claim about all walls can be made of this study, if there is a reason."""
    if (own := own_rules_doubt(analysis.knowledge)) or aim == "goals":
        return own
    homes = counted(analysis.impacts)
    told = {each.id for each, known in zip(analysis.impacts, analysis.model.known, strict=True) if known}
    if any(home.id not in told or home.impacted is None for home in homes):
        return "I cannot tell what a wall would do at every receptor"
    if analysis.study.policy.counts_first_row and any(home.first_row is None for home in homes):
        return "I cannot tell which receptors are in the first row"
    return None


def what_is_proven(
    analysis: Analysis, problem: Problem, search: Search, solution: Solution | None, interrupted: bool
) -> Search:
    """The optimizer's claims, unless a user's rule or something unknown at a receptor could overturn them."""
    blind = doubt_about(analysis, problem.aim)
    if solution is None or blind:
        doubt = "you stopped the search" if interrupted else "the rules try only the likely walls"
        return replace(search, doubt=blind or doubt)
    proof = Proof(solution.status, solution.gap)
    doubt = "you stopped the search" if interrupted else "time ran out"
    if problem.table.floor is not None and not interrupted:
        doubt += ", and sound that crosses two panels in turn slows a proof"
    within = search.within + (assumed_limits(analysis.study, analysis.knowledge) if proof.status != "none" else "")
    return replace(search, proof=proof, some_feasible=solution.feasible, doubt=doubt, within=within)


def explain_proof(
    design: Design,
    problem: Problem,
    search: Search,
    by_rules: Slots,
    solution: Solution | None,
    others: Mapping[str, Rival],
    analysis: Analysis,
) -> Design:
    """The design with its proof in words, and with the other walls that it is compared to."""
    if search.contradicted:
        return design
    trusted = None if doubt_about(analysis, design.aim) else solution
    bound, most = (trusted.bound, trusted.most_dwellings) if trusted else (None, None)
    priced = problem.walls.priced
    facts = [
        Fact(
            "proof",
            status=search.proof.status,
            aim=design.aim,
            optimised=solution is not None,
            replaced=solution is not None and solution.slots != by_rules,
            words=describe(design.barriers, outlay_of(design.barriers), design.study.units) if design.area else None,
            within=search.within,
            doubt=search.doubt,
            passes=meets_aim(design, design.aim),
            percent=None if search.proof.gap is None else 100 * search.proof.gap,
            bound=None if bound is None else problem.in_words(bound),
            protected=protected(design, search.margin),
            benefited=design.counts.impacted_benefited,
            margin=search.margin,
            most_protected=most if trusted and not trusted.count_proven else None,
            stopped_by=next((test.message for test in design.tests if test.passed is False), None),
        ),
        *(
            Fact("unfinished_rival", kind=name)
            if other.cut_short
            else _comparison(name, other, design, priced, search.margin)
            for name, other in others.items()
        ),
    ]
    services = {"out_of_reach": lambda _: _out_of_reach(design, problem, search.margin)}
    trace = analysis.knowledge.reasoner("proof").run(facts, services=services, ask_user=False)
    steps = [firing for firing in trace.firings if any(fact.kind == "story_step" for fact in firing.conclusions)]
    alternatives = {name: _alternative(other.result, design) for name, other in others.items() if not other.cut_short}
    return replace(
        design,
        story=(*design.story, *map(Reason.of, steps)),
        proof_reasons=tuple(Reason.of(firing) for firing in trace.firings if firing not in steps),
        bound=bound,
        most_protected=most,
        level_topped=alternatives.get("level_topped"),
        by_rules=alternatives.get("by_rules"),
    )


def in_words(progress: Progress | None, analysis: Analysis, problem: Problem) -> Callable[[Solution], None] | None:
    """Progress reporter for a search: the best wall so far and the bound, on one line."""
    proving = not own_wall_rules(analysis.knowledge)
    return (lambda update: progress(_progress_line(update, problem, proving))) if progress else None


def _progress_line(update: Solution, problem: Problem, proving: bool) -> str:
    if not (proving and update.passes):
        return f"Searching, {update.seconds:.0f} s{': no passing wall yet' if proving else ''} (Ctrl-C stops)"
    best = f"best {problem.in_words(update.score.price)} for {update.score.impacted_benefited:g} impacted dwellings"
    if update.bound is None or update.gap is None:
        bound = "" if update.most_dwellings is None else f", at most {update.most_dwellings:g} possible"
    else:
        bound = f", bound {problem.in_words(update.bound)}, gap {update.gap:.1%}"
    return f"Proving, {update.seconds:.0f} s: {best}{bound} (Ctrl-C stops)"


def _out_of_reach(design: Design, problem: Problem, margin: float) -> dict[str, object] | None:
    """The impacted dwellings that no allowed wall can benefit, whatever it costs.

    One that this wall benefits, though without the margin, is not among them.
    """
    if not problem.has_walls:
        return None
    most = dict(zip(problem.table.receptors, ceilings(problem).tolist(), strict=True))
    benefits = problem.study.policy.benefits
    missed = (home for home in counted(design.receptors) if home.impacted and not (margin and home.benefited))
    beyond = [home for home in missed if not benefits(most[home.id] + TIE)]
    nearest = max((home.id for home in beyond), key=most.__getitem__, default=None)
    return {
        "dwellings": dwellings(beyond),
        "impacted": design.counts.impacted,
        "names": some_names([home.id for home in beyond]),
        "nearest": nearest,
        "ceiling": None if nearest is None else max(most[nearest] + margin, 0.0),
    }


def _comparison(name: str, rival: Rival, design: Design, priced: bool, margin: float) -> Fact:
    other = rival.result
    more = protected(design, margin) - protected(other, margin) if design.aim == "protect" else 0
    ours, theirs = ((each.cost or 0.0) if priced else each.area for each in (design, other))
    costlier, cheaper = (other, design) if theirs >= ours else (design, other)
    return Fact(
        "other_wall",
        kind=name,
        proven=rival.proven,
        words=describe(other.barriers, outlay_of(other.barriers), other.study.units),
        passes=meets_aim(other, design.aim),
        more_protected=round(more, 9),
        difference=price_in_words(costlier, less=cheaper),
        percent=round(100 * (theirs - ours) / theirs, 6) if theirs else 0.0,
    )


def _alternative(other: Result, design: Design) -> Alternative:
    saving = None if other.cost is None or design.cost is None else other.cost - design.cost
    return Alternative(other.barriers, other.counts, meets_aim(other, design.aim), saving, other.area - design.area)
