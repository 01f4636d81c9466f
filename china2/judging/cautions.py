"""Gathering what the caution rules need: where a result stands on less than it should."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import some_names
from china2.formats.native.policy_file import FEDERAL_FILE, preset_names
from china2.judging.dwelling_counts import uncounted
from china2.judging.findings import findings_of
from china2.judging.impact import policy_fact
from china2.judging.results import Finding, PolicyTest, ReceptorResult, counted, is_exempt
from china2.site.land_use import only_an_address, plainly_a_use
from china2.study.model import Study
from china2.study.policy import Policy
from china2.study.policy_terms import describe_terms
from china2_engine import Fact


def cautions(
    study: Study,
    receptors: Sequence[ReceptorResult],
    tests: Sequence[PolicyTest],
    screening: bool,
    knowledge: Knowledge,
) -> tuple[Finding, ...]:
    """The findings that qualify a result."""
    facts = [
        policy_fact(study.policy),
        Fact("levels", screening=screening),
        *_receptor_groups(study, receptors, bool(tests), knowledge),
        *_ballots_cast(study, receptors),
        *_unconfirmed(receptors, tests),
        *(Fact("file_note", text=note) for note in (*study.notes, *study.reading_notes)),
    ]
    if study.policy.file is None and study.policy.name in preset_names(knowledge):
        facts.append(Fact("preset", name=study.policy.name, date=study.policy.date))
    return findings_of(knowledge.reasoner("caution").run(facts, ask_user=False))


def _receptor_groups(
    study: Study, receptors: Sequence[ReceptorResult], judged: bool, knowledge: Knowledge
) -> Iterator[Fact]:
    homes = counted(receptors)
    given = {receptor.id: receptor for receptor in study.receptors}
    counts_rows = judged and study.policy.counts_first_row
    groups = {
        "no_build_level": [home for home in homes if home.build is None],
        "no_dwellings": [each for each in uncounted(study, receptors) if each.impacted],
        "no_reduction": [home for home in homes if home.build is not None and home.benefited is None],
        "mixed_models": [
            home
            for home in homes
            if home.build is not None and given[home.id].build is None and given[home.id].with_barrier is not None
        ],
        "no_existing_level": [home for home in homes if home.traces[0].first("increase_not_tested") is not None],
        "first_row_inferred": [
            home for home in homes if counts_rows and home.first_row and given[home.id].first_row is None
        ],
    }
    ids = {key: [home.id for home in members] for key, members in groups.items() if members}
    for key, names in (ids | _described_groups(study, receptors, knowledge)).items():
        yield Fact("receptor_group", key=key, names=some_names(names), count=len(names), all=len(names) == len(homes))


def _described_groups(study: Study, receptors: Sequence[ReceptorResult], knowledge: Knowledge) -> dict[str, list[str]]:
    """The receptors whose category hangs on a doubtful reading of their description."""
    judged, groups = {each.id: each for each in receptors}, defaultdict(list)
    for given in study.receptors:
        if given.category or not given.land_use or given.measurement_site or given.id not in judged:
            continue
        if only_an_address(given.land_use, knowledge):
            groups["address_for_use"].append(given.id)
        elif is_exempt(judged[given.id]) and len(given.land_use) > 1 and not plainly_a_use(given.land_use, knowledge):
            groups["exempt_by_word"].append(given.id)
    return groups


def _ballots_cast(study: Study, receptors: Sequence[ReceptorResult]) -> Iterator[Fact]:
    """For each role, the benefited receptor whose ballots most outnumber its dwellings."""
    voters = {home.id: home.dwellings for home in counted(receptors) if home.benefited}
    cast: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for ballot in study.ballots if study.policy.vote else ():
        if ballot.receptor in voters:
            cast[ballot.role][ballot.receptor] += ballot.count
    for role, counts in cast.items():
        _, name = max((count - voters[name], name) for name, count in counts.items())
        yield Fact("ballots_cast", receptor=name, role=role, count=round(counts[name], 6), dwellings=voters[name])


def _unconfirmed(receptors: Sequence[ReceptorResult], tests: Sequence[PolicyTest]) -> Iterator[Fact]:
    resting: dict[str, list[str]] = {}
    for receptor in receptors:
        for fact in receptor.traces[0].all("rests_on"):
            resting.setdefault(fact["what"], []).append(receptor.id)
    for what, names in resting.items():
        yield Fact("unconfirmed_value", what=what, names=some_names(names))
    if doubtful := tuple(dict.fromkeys(test.name.replace("_", " ") for test in tests if test.unconfirmed)):
        yield Fact("unconfirmed_tests", names=doubtful)


def policy_findings(policy: Policy, knowledge: Knowledge = BUILT_IN) -> tuple[Finding, ...]:
    """Where a policy leaves the federal ranges, and what was assumed to complete it."""
    facts = [_terms(policy), *_tests(policy), *_criteria(policy, knowledge), *_assumed(policy)]
    return findings_of(knowledge.reasoner("policy").run(facts))


def _terms(policy: Policy) -> Fact:
    cost = policy.cost
    limits = (cost.max_area_per_benefited, cost.max_cost_per_benefited, cost.max_cost_per_db_per_benefited)
    return Fact(
        "policy_terms",
        name=policy.name,
        approach=policy.approach,
        substantial_increase=policy.substantial_increase,
        benefit=policy.benefit,
        cost_limits=sum(limit is not None for limit in limits),
    )


def _tests(policy: Policy) -> Iterator[Fact]:
    for key, tests in (("feasibility", policy.feasibility), ("design_goal", policy.design_goal)):
        yield Fact("policy_tests", key=key, number=len(tests), highest=max((t.reduction for t in tests), default=0))
        for test in tests:
            if test.share is not None:
                yield Fact("policy_share", key=key, share=test.share, more_than=test.more_than)
    if policy.vote is not None:
        yield Fact("policy_share", key="vote", share=policy.vote.in_favour, more_than=policy.vote.more_than)


def _criteria(policy: Policy, knowledge: Knowledge) -> Iterator[Fact]:
    federal = knowledge.data(FEDERAL_FILE)["criteria"]
    for category, level in policy.criteria.items():
        if category in federal:
            yield Fact("policy_category", category=category, level=level, federal=federal[category])


def _assumed(policy: Policy) -> Iterator[Fact]:
    if policy.assumed:
        terms = (f"{term.label}: {term.words}." for term in describe_terms(policy) if term.is_in(policy.assumed))
        yield Fact("policy_assumed", keys=policy.assumed, terms=" ".join(terms))
