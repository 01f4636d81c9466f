"""The count of the ballots of benefited owners and tenants. The verdict rules decide whether the vote passes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import fsum
from typing import NamedTuple

from china2.judging.results import ReceptorResult, dwellings
from china2.study.model import Ballot, Study
from china2.study.policy import NOISE_DIGITS, Vote
from china2_engine import Fact

_UNWEIGHTED = Vote(in_favour=0)
"""Counts each ballot once, for a policy with no vote rule. The share that it needs is in the verdict rules."""


class _Weights(NamedTuple):
    """The weight of one receptor's ballots for and against the wall, and of its dwellings that did not answer."""

    yes: float
    no: float
    silent: float


def vote_tallies(study: Study, homes: Sequence[ReceptorResult]) -> Iterator[Fact]:
    """The count under the policy's vote rule; or, where it has none and there are ballots, a plain count."""
    stated = study.policy.vote
    if stated is None and not study.ballots:
        return
    vote, voters = stated or _UNWEIGHTED, [home for home in homes if home.benefited]
    ballots: dict[str, list[Ballot]] = defaultdict(list)
    for ballot in study.ballots:
        ballots[ballot.receptor].append(ballot)
    answered = [min(home.dwellings, fsum(ballot.count for ballot in ballots[home.id])) for home in voters]
    ways = [_weights(vote, home, ballots[home.id], count) for home, count in zip(voters, answered, strict=True)]

    def support(weights: _Weights) -> float:
        yes, of = _counted(vote, [weights])
        return yes - vote.in_favour * of

    worst, best = ([pick(each, key=support) for each in ways] for pick in (min, max))
    yes, no, silent = (fsum(each[side] for each in worst) for side in range(3))
    figures = {
        "cast": yes + no,
        "in_favour": _percent(*_counted(vote, worst)),
        "turnout": _percent(fsum(answered), dwellings(voters)),
    }
    if silent and yes + no:
        yield Fact(
            "silent_voters",
            turnout=figures["turnout"],
            if_agree=_percent(yes + silent, yes + no + silent),
            if_object=_percent(yes, yes + no + silent),
            strict=stated is None or vote.more_than,
        )
    if stated is None:
        yield Fact("majority_tally", **figures)
        return
    yield Fact(
        "vote_tally",
        **figures,
        at_best=_percent(*_counted(vote, best)),
        needed=round(100 * vote.in_favour, NOISE_DIGITS),
        strict=vote.more_than,
        quorum=round(100 * (vote.quorum or 0), NOISE_DIGITS),
        among="consent" if vote.silence_is_consent else vote.among or "unstated",
        weighted=bool(vote.weights),
        unconfirmed="vote" in study.policy.unconfirmed,
    )


def _weights(vote: Vote, home: ReceptorResult, ballots: Sequence[Ballot], answered: float) -> list[_Weights]:
    """A receptor's weights; both of those that it might have, if its row is not known."""
    weight = vote.weights.get
    yes, no = (
        fsum(ballot.count * weight(ballot.role, 1.0) for ballot in ballots if ballot.in_favour is side)
        for side in (True, False)
    )
    silent = (home.dwellings - answered) * weight("owner", 1.0)
    rows = (True, False) if home.first_row is None else (home.first_row,)
    factors = (vote.dwelling_weight(home.impacted, first) for first in rows)
    return [_Weights(yes * factor, no * factor, silent * factor) for factor in factors]


def _counted(vote: Vote, weights: Sequence[_Weights]) -> tuple[float, float]:
    """The weight that counts as in favor, and all the weight that counts."""
    return (
        fsum(each.yes + each.silent * vote.silence_is_consent for each in weights),
        fsum(each.yes + each.no + each.silent * vote.counts_silence for each in weights),
    )


def _percent(part: float, whole: float) -> float:
    return round(100 * part / whole, NOISE_DIGITS) if whole else 0.0
