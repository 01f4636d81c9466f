"""A result on the screen: the verdict, the wall, the policy's tests and the receptors that matter."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from rich.console import Group, RenderableType
from rich.text import Text

from china2.core.phrases import UNKNOWN, dollars, figure, plural
from china2.judging.dwelling_counts import counted
from china2.judging.findings import by_gravity, some_names
from china2.judging.results import Finding, PolicyTest, Reason, Result
from china2.report.text.blocks import bullets, heading, table, text
from china2.report.text.profile import Profile, heights_in_words
from china2.report.text.receptors import reasons_list, receptor_table, that_matter

STYLES = {"error": "bold red", "warning": "yellow", "note": "dim"}


def findings_list(findings: Iterable[Finding], most_alike: int = 8) -> RenderableType:
    """The gravest first. Past `most_alike` subjects of one rule, the rest are named in a single line."""
    by_rule: dict[tuple[str, str], list[Finding]] = {}
    for finding in by_gravity(findings):
        alone = "" if finding.subject else finding.message
        by_rule.setdefault((finding.level, finding.rule + alone), []).append(finding)
    items = []
    for (level, _), alike in by_rule.items():
        shown = alike if len(alike) <= most_alike + 1 else alike[:most_alike]
        lines = [finding.message for finding in shown]
        if rest := alike[len(shown) :]:
            subjects = some_names([finding.subject for finding in rest if finding.subject], most=20)
            lines.append(f"And {len(rest):,} more like these{': ' if subjects else ''}{', '.join(subjects)}.")
        remedies = dict.fromkeys(finding.remedy for finding in shown if finding.remedy)
        items.append((text(level, STYLES[level]), " ".join(("\n".join(lines), *remedies))))
    return bullets(items)


VERDICT_STYLES = {"recommended": "bold green", "no_impact": "bold green", "undecided": "bold yellow"}
_MARKS = {True: ("pass", "green"), False: ("FAIL", "bold red"), None: ("open", "yellow")}


def result_screen(
    result: Result, *, extra: Sequence[RenderableType] = (), every_receptor: bool = False, explain: bool = False
) -> RenderableType:
    """The whole result. `extra` goes after the tests; `explain` adds the rules' reasons."""
    parts = [verdict_line(result), context_line(result), *walls(result)]
    if result.tests:
        parts += [heading("Policy tests"), tests_table(result.tests)]
    parts += [*extra, *_receptors(result, every_receptor)]
    if explain:
        parts += explanation(result, every_receptor)
    if result.findings:
        parts += [heading("Findings"), findings_list(result.findings)]
    return Group(*parts)


def verdict_line(result: Result) -> Text:
    """The verdict in a sentence."""
    return text(result.summary, VERDICT_STYLES.get(result.verdict, "bold red"))


def context_line(result: Result) -> Text:
    """The study and the policy that the verdict is about."""
    under = f"the {result.policy} policy"
    return text(f"{result.name}, under {under}." if result.name else f"Under {under}.", "dim")


def walls(result: Result) -> Iterator[RenderableType]:
    """Each barrier that is built: its size and cost, its profile and its heights."""
    units = result.study.units
    for barrier, measured in zip(result.study.proposed, result.barriers, strict=True):
        if measured.area:
            size = f"{figure(measured.length)} {units.length} long, {figure(measured.area)} {units.area}"
            cost = "" if measured.cost is None else f", {dollars(measured.cost)}"
            yield heading(f"{barrier.kind.capitalize()} {barrier.id}: {size}{cost}")
            yield Profile(barrier, units)
            yield text(f"Heights, {heights_in_words(measured.heights, units)}.")


def tests_table(tests: Sequence[PolicyTest]) -> RenderableType:
    """Each test with its outcome, its margin and the rule's own sentence."""
    rows = (
        (
            test_name(test),
            text(*_MARKS[test.passed]),
            margin_in_words(test),
            test.message + (" (Unconfirmed value.)" if test.unconfirmed else ""),
        )
        for test in tests
    )
    return table(("Test", "Result", "Margin", "Why"), rows)


def test_name(test: PolicyTest) -> str:
    return test.name.replace("_", " ").capitalize()


def margin_in_words(test: PolicyTest) -> str:
    """How far a test is from flipping, such as "+2 dwellings" or "-$1,200"."""
    if test.margin is None:
        return UNKNOWN
    sign, size = "-" if test.margin < 0 else "+", abs(test.margin)
    if test.unit.startswith("$"):
        return f"{sign}{dollars(size)}{test.unit[1:]}"
    unit = test.unit.removesuffix("s") if size == 1 else test.unit
    return f"{sign}{figure(size)}{'' if unit == '%' else ' '}{unit}"


def counts_in_words(result: Result) -> str:
    """A phrase such as "12 dwellings impacted, 15 benefited, 11 both"."""
    counts, homes = result.counts, counted(result.receptors)
    if homes and all(home.impacted is None for home in homes):
        return "no impact can be told"
    impacted = f"{figure(counts.impacted)} {plural(counts.impacted, 'dwelling')} impacted"
    if not result.tests:
        return impacted
    return f"{impacted}, {figure(counts.benefited)} benefited, {figure(counts.impacted_benefited)} both"


def explanation(result: Result, every_receptor: bool = False) -> Iterator[RenderableType]:
    """The story of the design, the way to the verdict, and the reasons at the receptors on show."""
    if result.story:
        yield heading("How the design came about")
        yield bullets((f"{number}.", f"{step.text} [{step.rule}]") for number, step in enumerate(result.story, 1))
    yield heading("How the verdict follows")
    yield reasons_list(map(Reason.of, result.trace.firings))
    yield heading("Why each receptor is classed as it is")
    receptors = result.receptors if every_receptor else that_matter(result.receptors, most=4)
    yield bullets((each.id, " ".join(dict.fromkeys(reason.text for reason in each.reasons))) for each in receptors)


def _receptors(result: Result, every_receptor: bool) -> Iterator[RenderableType]:
    shown = result.receptors if every_receptor else that_matter(result.receptors)
    yield heading(f"Receptors (dBA): {counts_in_words(result)}")
    yield receptor_table(shown)
    if len(shown) < len(result.receptors):
        yield text(f"These are {len(shown)} of {len(result.receptors):,} receptors; --all lists every one.", "dim")
