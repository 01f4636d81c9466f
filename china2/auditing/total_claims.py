"""What the audit rules are told of the whole design: its tests, and the totals and verdict that its file claims."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from china2.auditing.receptor_claims import level_basis, reduction_basis
from china2.auditing.results import Claim
from china2.judging.analysis import Analysis
from china2.judging.dwelling_counts import counted, dwellings
from china2.judging.results import Result
from china2.study.model import Receptor, Verdict
from china2_engine import Fact, Trace

_GROUPS = {"impacted": ("impacted",), "benefited": ("benefited",), "impacted_benefited": ("impacted", "benefited")}


def test_facts(result: Result) -> Iterator[Fact]:
    """The tests that fail or stay open. Where nobody is impacted, the policy sets none."""
    for test in result.tests if result.verdict != "no_impact" else ():
        if not test.passed:
            yield Fact("open_test" if test.passed is None else "failed_test", name=test.name, message=test.message)


def dollar_facts(result: Result) -> Iterator[Fact]:
    """The limit in dollars that a passing wall comes nearest to."""
    tests = [test for test in result.tests if test.name == "cost" and test.unit.startswith("$")]
    shares = [test.value / test.limit for test in tests if test.value and test.limit]
    if shares and result.verdict == "recommended":
        yield Fact("dollar_limit", share=max(shares))


def count_facts(analysis: Analysis, result: Result, by_rounding: Collection[tuple[str, str]]) -> Iterator[Fact]:
    """Each count of dwellings that the file states, or that its flags add up to.

    `by_rounding` holds each receptor and group, such as ("R1", "impacted"), that rounding decides.
    """
    study, homes = analysis.study, counted(result.receptors)
    rows = [each for each in study.receptors if not each.measurement_site]
    for name, groups in _GROUPS.items():
        stated = getattr(study.claims, name, None)
        flagged = _flagged(rows, groups)
        if (stated is None and flagged is None) or ("benefited" in groups and not result.tests):
            continue
        answers = [(home, [getattr(home, group) for group in groups]) for home in homes]
        found = [home for home, answer in answers if all(answer)]
        bases = {(level_basis if name == "impacted" else reduction_basis)(analysis, each) for each in rows}
        yield Fact(
            "claimed_count",
            name=name,
            words=" and ".join(groups),
            basis="screening" if "screening" in bases and result.screening else "given",
            claimed=round(sum(_marked(each, name) for each in flagged or ()), 6) if stated is None else stated,
            of_dwellings=not (study.claims and study.claims.counting == "unstated"),
            stated=stated is not None,
            found=dwellings(found),
            most=dwellings(home for home, answer in answers if False not in answer),
            by_rounding=dwellings(home for home in homes if any((home.id, group) in by_rounding for group in groups)),
            points=len(found),
            flagged_points=-1 if flagged is None else len(flagged),
        )


def _marked(row: Receptor, name: str) -> float:
    """The dwellings that a flag stands for: the row's, unless the file counts others."""
    return getattr(row.claims, f"{name}_dwellings", None) or row.dwellings


def _flagged(rows: list[Receptor], groups: tuple[str, ...]) -> list[Receptor] | None:
    """The rows that the file puts in all these groups; None unless it has a flag for most of them."""
    flags = [[getattr(each.claims, group, None) for group in groups] for each in rows]
    if 2 * sum(None not in row for row in flags) <= len(rows):
        return None
    return [each for each, row in zip(rows, flags, strict=True) if all(row)]


def verdict_facts(claimed: Verdict | None, result: Result, searched: Result | None) -> Iterator[Fact]:
    """A verdict against a wall is a claim about every wall, so it is set against the search where there was one."""
    if claimed is None:
        return
    about_all = claimed in ("not_feasible", "not_reasonable") and searched is not None
    found = searched.verdict if about_all and searched is not None else result.verdict
    words = {"claimed_words": claimed.replace("_", " "), "found_words": found.replace("_", " ")}
    yield Fact("claimed_verdict", claimed=claimed, found=found, searched=about_all, **words)


def claims_of(trace: Trace) -> tuple[Claim, ...]:
    """Each claim, with what the rules made of it."""
    claims = []
    for fact in (*trace.all("claimed_count"), *trace.all("claimed_outlay"), *trace.all("claimed_verdict")):
        name = fact.get("name", "verdict")
        judged = trace.first("claim_is", name=name)
        agrees = None if judged is None else judged.get("agrees")
        claims.append(Claim(name, fact["claimed"], fact["found"], agrees, fact.get("stated", True)))
    return tuple(claims)
