"""The reasons behind answers, drawn from the rules that fired."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from rich.console import RenderableType
from rich.padding import Padding

from china2 import api
from china2.dialogue.session.turn import Reasons, Turn
from china2.judging.results import Finding, Reason, ReceptorResult, Result
from china2.report.text.blocks import bullets, text
from china2.report.text.result import impact_in_words, reasons_list, that_matter
from china2_engine import Trace


def for_verdict(turn: Turn, result: Result) -> Reasons:
    """How the design came about and how the verdict follows; then the proof of the verdict."""

    def steps() -> Iterator[RenderableType]:
        if result.story:
            yield turn.line("why.story", "bold")
            yield bullets((f"{number}.", step.text) for number, step in enumerate(result.story, 1))
        yield turn.line("why.verdict", "bold")
        yield reasons_list(map(Reason.of, result.trace.firings))

    return steps, lambda: proof(turn, result.trace, "verdict")


def for_receptors(turn: Turn, receptors: Sequence[ReceptorResult]) -> Reasons:
    """What the rules said of a few of these receptors; then the proof of the first one's class."""
    shown = that_matter(receptors, most=int(turn.setting("receptors_explained")))

    def steps() -> Iterator[RenderableType]:
        for each in shown:
            yield text(impact_in_words(each), "bold")
            yield reasons_list(each.reasons)
        if len(shown) < len(receptors):
            yield turn.line("why.others", "dim", count=len(receptors) - len(shown))

    return (steps, lambda: proof(turn, shown[0].traces[0], "classification")) if shown else ()


def for_panels(turn: Turn, barrier: str, numbers: Sequence[int]) -> Reasons:
    """Why each of a few panels has its height."""
    shown = numbers[: int(turn.setting("panels_explained"))]

    def steps() -> Iterator[RenderableType]:
        for number in shown:
            yield reasons_list(api.why(turn.result, (barrier, number), prepared=turn.prepared), sources=False)
        if len(shown) < len(numbers):
            yield turn.line("why.other_panels", "dim", count=len(numbers) - len(shown))

    return (steps,)


def for_findings(findings: Iterable[Finding]) -> Reasons:
    """What led to each finding, and its source."""
    lines = [line for each in findings for line in (*each.why, f"{each.message} [{each.source or each.rule}]")]
    return (lambda: [bullets(dict.fromkeys(lines))],) if lines else ()


def in_words(turn: Turn, key: str, /, **values: object) -> Reasons:
    """For an answer that is arithmetic and no rule's: how it was worked out."""
    return (lambda: [turn.line(f"why.{key}", **values)],)


def proof(turn: Turn, trace: Trace, kind: str) -> list[RenderableType]:
    """The proof of the first fact of a kind, or why there is no such fact."""
    fact = trace.first(kind)
    lines = trace.how(fact).lines() if fact else [line for failure in trace.why_not(kind) for line in failure.lines()]
    return [turn.line("why.proof", "bold"), *map(indented, lines)]


def indented(line: str) -> RenderableType:
    """A line that keeps its indent when it wraps."""
    return Padding(text(line.lstrip()), (0, 0, 0, len(line) - len(line.lstrip())), expand=False)
