"""Given levels as a check on a design: a search by one model must not overrule the with-barrier levels of another."""

from __future__ import annotations

from dataclasses import replace

from china2.judging.analysis import Analysis
from china2.judging.impact import reduced_by
from china2.judging.results import Proof, Result, counted
from china2.judging.verdict import Search
from china2.study.model import Heights, Study
from china2.study.wall_limits import exceeds


def against_given_levels(analysis: Analysis, heights: Heights, search: Search) -> Search:
    """The search's claims about the wall that it chose, withdrawn if the study's own levels belie them.

    A recommendation is withdrawn if the model passes the study's wall on a test that its levels fail, or if the chosen
    wall is nowhere taller than that one and passes only by reducing more. Any other outcome is withdrawn if the model
    fails a wall that its levels pass.
    """
    study = analysis.study
    if not (study.built and study.gives("with_barrier")):
        return search
    given, modeled = analysis.review(), analysis.review(study.heights)
    chosen = analysis.review(heights, search=search)
    if chosen.verdict == "recommended":
        failed = {test.name for test in given.tests if test.passed is False}
        overrated = failed - {test.name for test in modeled.tests if not test.passed}
        if not (overrated or _passes_only_by_more(analysis, chosen, given, search)):
            return search
    elif given.verdict != "recommended" or modeled.verdict == "recommended" or study.margin:
        return search
    return replace(search, proof=Proof(), some_feasible=None, contradicted=True, doubt=_disagreement(given, modeled))


def is_own_wall(study: Study, heights: Heights) -> bool:
    """Whether these heights are those of the study's own wall."""
    other = study.with_heights(heights)
    return _nowhere_taller(study, other) and _nowhere_taller(other, study)


def _nowhere_taller(one: Study, other: Study) -> bool:
    return not any(
        exceeds(height, others)
        for name, heights in one.built.items()
        for height, others in zip(heights, other.built.get(name, [0.0] * len(heights)), strict=True)
    )


def _passes_only_by_more(analysis: Analysis, chosen: Result, given: Result, search: Search) -> bool:
    """Whether a wall within the study's own fails once no receptor gets more from it than from that one."""
    if not _nowhere_taller(chosen.study, given.study):
        return False
    capped = tuple(
        ours
        if ours.reduction is None or theirs.reduction is None or ours.reduction <= theirs.reduction
        else reduced_by(bare, theirs.reduction, chosen.study.policy)
        for bare, ours, theirs in zip(analysis.impacts, chosen.receptors, given.receptors, strict=True)
    )
    return analysis.judged(chosen.study, capped, search).verdict != "recommended"


def _disagreement(given: Result, modeled: Result) -> str:
    """A clause to follow "because", with the receptor at which the two differ most."""
    pairs = zip(counted(given.receptors), counted(modeled.receptors), strict=True)
    known = [(its.id, its.reduction, our.reduction) for its, our in pairs if None not in (its.reduction, our.reduction)]
    verdict = given.verdict.replace("_", " ")
    clause = f"the model disagrees with the levels given for the file's own wall, which is {verdict} by them"
    if not known:
        return clause
    name, its, our = max(known, key=lambda each: abs((each[1] or 0.0) - (each[2] or 0.0)))
    return f"{clause} (at {name} they give a reduction of {its:.1f} dB, and the model {our:.1f})"
