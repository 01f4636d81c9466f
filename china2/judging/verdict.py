"""The verdict: runs the verdict rules on a wall's figures."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Literal

from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import dollars, listed, some_names
from china2.judging.dwelling_counts import MONEY_DIGITS, tallies, uncounted
from china2.judging.findings import conclusion, reached
from china2.judging.impact import policy_fact, reduced_by
from china2.judging.results import PolicyTest, Proof, ReceptorResult, count, counted, dwellings
from china2.judging.wall_cost import WallCost
from china2.site.sight_lines import lines_to_break
from china2.study.model import Study, Verdict
from china2.study.policy import NOISE_DIGITS, Policy
from china2.study.wall_limits import Wishes
from china2_engine import Fact, Trace

Source = Literal["the study", "the goals", "the rules", "the optimiser"]
JUDGING_TOPICS = ("category", "impact", "benefit", "verdict")
"""The topics whose built-in rules the optimizer repeats as arithmetic."""


@dataclass(frozen=True)
class Search:
    """Where a wall came from, and so what may be said of the walls that were not chosen."""

    source: Source = "the study"
    proof: Proof = field(default_factory=Proof)
    some_feasible: bool | None = None
    """Whether any allowed wall is feasible, where that is known."""
    doubt: str = "the search was not exhaustive"
    """Why there is no proof, as a clause that can follow "because"."""
    within: str = ""
    """What the search was confined to, as words that can follow "no wall", such as " on these lines"."""
    wishes: Wishes | None = None
    tried: bool = True
    """False when the study gives nothing to search with; `doubt` then says what it lacks."""
    contradicted: bool = False
    """Whether the study's own with-barrier levels belie the model that was searched; `doubt` then says how."""
    margin: float = 0.0
    """The decibels that a wall was to have to spare on each reduction."""


@dataclass(frozen=True)
class Judgment:
    """The verdict, its sentence, the tests behind it and the reasoning."""

    verdict: Verdict
    summary: str
    tests: tuple[PolicyTest, ...]
    trace: Trace


def judge(
    study: Study,
    receptors: Sequence[ReceptorResult],
    wall: tuple[str, WallCost] | None,
    search: Search,
    knowledge: Knowledge,
    plan_flaws: Sequence[Fact] = (),
    *,
    worded: bool = True,
) -> Judgment:
    """Judge a wall, given in words and by its outlay, or the site with none.

    A trial whose summary nobody reads need not be `worded`, which spares a second run when several tests fail.
    """
    counts = count(receptors)
    homes = counted(receptors)
    facts = [
        policy_fact(study.policy),
        _test_order(knowledge),
        *plan_flaws,
        Fact(
            "situation",
            impacted=counts.impacted,
            untold=dwellings(home for home in homes if home.impacted is None),
            increase_untested=dwellings(home for home in homes if home.existing is None),
            dwellings=dwellings(homes),
            uncounted=len(uncounted(study, receptors)),
        ),
        Fact(
            "search",
            source=search.source,
            impossible=search.proof.status == "impossible",
            some_feasible=search.some_feasible,
            doubt=search.doubt,
            within=search.within,
            tried=search.tried,
            margin=search.margin,
            contradicted=search.contradicted,
        ),
    ]
    if wall is not None:
        words, outlay = wall
        facts.append(
            Fact("wall", words=words, benefited=counts.benefited, impacted_benefited=counts.impacted_benefited)
        )
        facts += [*tallies(study, receptors, outlay), *_requests(receptors, outlay, search)]
        facts += _sight_request(study, receptors, knowledge)
    if wall is not None and search.margin:
        facts.append(_margin_tally(study, receptors, wall, search, knowledge))
    reasoner = knowledge.reasoner("verdict")
    trace = reasoner.run([*facts, Fact("failed_tests", several=())], ask_user=False)
    tests = _tests(trace)
    failed = tuple(dict.fromkeys(test.name.replace("_", " ") for test in tests if test.passed is False))
    if worded and len(failed) > 1:  # Rules cannot gather a list, and the verdict's sentence names every failure.
        trace = reasoner.run([*facts, Fact("failed_tests", several=failed)], ask_user=False)
        tests = _tests(trace)
    verdict, firing = reached(trace, "verdict", "verdict", "verdict")
    return Judgment(verdict["verdict"], firing.because, tests, trace)


def lessened(receptors: Sequence[ReceptorResult], by: float, policy: Policy) -> list[ReceptorResult]:
    """The receptors with every known reduction smaller by some decibels. None gains a benefit."""
    smaller = [each if each.reduction is None else reduced_by(each, each.reduction - by, policy) for each in receptors]
    return [
        replace(new, benefited=old.benefited and new.benefited) for old, new in zip(receptors, smaller, strict=True)
    ]


def _margin_tally(
    study: Study, receptors: Sequence[ReceptorResult], wall: tuple[str, WallCost], search: Search, knowledge: Knowledge
) -> Fact:
    """The request for a margin: the wall is judged again with every reduction that much smaller."""
    order = _test_order(knowledge)
    smaller = lessened(receptors, search.margin, study.policy)
    again = judge(study, smaller, wall, replace(search, margin=0.0), knowledge, worded=False)
    binding = order["binding_under_goals"] if search.source == "the goals" else {*order["names"]} - {"vote"}
    tests = [test for test in again.tests if test.name in binding]
    failed = [test.name.replace("_", " ") for test in tests if test.passed is False]
    return Fact(
        "request_tally",
        name="margin",
        asks=f"the tests to hold with every reduction {search.margin:g} dB smaller",
        value=len(tests) - len(failed),
        limit=len(tests),
        unit="tests",
        margin=-len(failed),
        miss=f"the wall then fails on {listed(dict.fromkeys(failed))}",
    )


def own_rules_doubt(knowledge: Knowledge) -> str | None:
    """Why the optimizer's arithmetic proves nothing under this knowledge, if so, as a clause to follow "because"."""
    if not (ids := own_wall_rules(knowledge)):
        return None
    return (
        f"your own rules ({', '.join(some_names(ids))}) help to judge a wall, and a proof covers only the built-in"
        " ones; to keep the proof, change such tests in the policy file"
    )


@cache
def own_wall_rules(knowledge: Knowledge) -> tuple[str, ...]:
    """The ids of the user's rules that have a part in judging a wall.

    Such a rule replaces a built-in one on these topics, or concludes a kind of fact that those read or conclude.
    A `finding` only comments.
    """
    if not knowledge.folders:
        return ()
    built_in = BUILT_IN.rules(*JUDGING_TOPICS)
    kinds = {pattern.kind for rule in built_in.rules for pattern in rule.patterns}
    kinds |= {each.kind for rule in built_in.rules for each in rule.conclusions} - {"finding"}
    return tuple(
        rule.id
        for rule in knowledge.rules(*JUDGING_TOPICS).rules
        if (
            rule.file != built_in[rule.id].file
            if rule.id in built_in
            else any(each.kind in kinds for each in rule.conclusions)
        )
    )


@cache
def _test_order(knowledge: Knowledge) -> Fact:
    """Concluded once and then given, so that it is no step in the reasoning about a wall."""
    return conclusion(knowledge, "verdict", "test_order", Fact("tests_to_order"))


def _tests(trace: Trace) -> tuple[PolicyTest, ...]:
    names = trace.all("test_order")[0]["names"]

    def order(outcome: Fact) -> tuple[int, int]:
        name = outcome["name"]
        return names.index(name) if name in names else len(names), outcome.get("number") or 0

    return tuple(
        PolicyTest(
            name=outcome["name"],
            passed=outcome.get("passed"),
            value=outcome.get("value"),
            limit=outcome.get("limit"),
            source=firing.rule.source,
            unit=outcome.get("unit") or "",
            margin=outcome.get("margin"),
            message=firing.because,
            rule=firing.rule.id,
            unconfirmed=bool(outcome.get("unconfirmed")),
        )
        for outcome in sorted(trace.all("outcome"), key=order)
        if (firing := trace.firing_of(outcome)) is not None
    )


def _requests(receptors: Sequence[ReceptorResult], outlay: WallCost, search: Search) -> Iterator[Fact]:
    """The figures for what the analyst asked beyond the policy."""
    if search.source == "the goals":
        short = {each.id: each.goal - (each.reduction or 0) for each in receptors if each.goal is not None}
        misses = [f"{name} is {gap:.2f} dB short" for name, gap in short.items() if round(gap, NOISE_DIGITS) > 0]
        yield _receptor_request("goals", "each receptor's goal", len(short), misses)
    wishes = search.wishes
    if wishes is not None and wishes.must_benefit:
        wanted = [each for each in receptors if each.id in wishes.must_benefit]
        misses = [f"{each.id} is not benefited" for each in wanted if not each.benefited]
        yield _receptor_request("must_benefit", f"a benefit at {', '.join(wishes.must_benefit)}", len(wanted), misses)
    if wishes is not None and wishes.max_cost is not None and outlay.cost is not None:
        margin = round(wishes.max_cost - outlay.cost, MONEY_DIGITS)
        yield Fact(
            "request_tally",
            name="budget",
            asks=f"a cost of {dollars(wishes.max_cost)} at most",
            value=outlay.cost,
            limit=wishes.max_cost,
            unit="$",
            margin=margin,
            miss=f"it is {dollars(-margin)} over",
        )


def _sight_request(study: Study, receptors: Sequence[ReceptorResult], knowledge: Knowledge) -> Iterator[Fact]:
    """The figures for `line_of_sight`, where a barrier asks for it and the wall's heights are known."""
    if not (any(barrier.line_of_sight for barrier in study.proposed) and study.built):
        return
    homes = {home.id for home in counted(receptors) if home.benefited and home.first_row and home.dwellings}
    lines = lines_to_break(study, [at for at, each in enumerate(receptors) if each.id in homes], knowledge)
    misses = [
        f"{line.receptor} sees one over panel {line.screens[0].panel} of {line.screens[0].barrier}"
        for line in lines
        if not line.broken_by(study.heights)
    ]
    asks = "truck stacks to be hidden from the benefited first row"
    yield _receptor_request("line_of_sight", asks, len(lines), misses)


def _receptor_request(name: str, asks: str, wanted: int, misses: list[str]) -> Fact:
    met = wanted - len(misses)
    miss = some_names(misses)
    return Fact(
        "request_tally", name=name, asks=asks, value=met, limit=wanted, unit="receptors", margin=met - wanted, miss=miss
    )
