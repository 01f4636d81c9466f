"""The state of a consultation at a glance: its greeting and its status bar. Neither calculates anything.

The first prompt waits for this module, so results and their screens are imported where they are used.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from rich.console import RenderableType

from china2.core.knowledge import DEFAULT_POLICY
from china2.core.phrases import dollars
from china2.dialogue.session.turn import Turn
from china2.report.text.blocks import bullets, text

if TYPE_CHECKING:
    from china2.judging.results import Result


def greeting(turn: Turn) -> list[RenderableType]:
    title = turn.line("greeting.title", "bold")
    if turn.work.study is None:
        return [title, turn.line("greeting.no_study")]
    return [title, turn.line("greeting.study", study=study_in_words(turn))]


def study_name(turn: Turn) -> str:
    study = turn.study
    return study.name or (study.file.name if study.file else turn.words("status.unnamed"))


def study_in_words(turn: Turn) -> str:
    """A phrase such as "Maple Street: 14 receptors and 16 panels, under the typical policy"."""
    study = turn.study
    panels = sum(barrier.panel_count for barrier in study.proposed)
    return turn.words(
        "greeting.contents",
        name=study_name(turn),
        receptors=len(study.receptors),
        panels=panels,
        policy=study.policy.name,
    )


def status(turn: Turn) -> str:
    work = turn.work
    if work.study is None:
        return " | ".join((turn.words("status.no_study"), work.policy.name if work.policy else DEFAULT_POLICY))

    from china2.judging.wall_cost import measure, outlay_of

    result = turn.workspace.at_hand(work)
    parts = (
        study_name(turn),
        work.study.policy.name,
        dollars(outlay_of(measure(work.study)).cost) if turn.has_wall else turn.words("status.no_wall"),
        turn.words(f"verdicts.{result.verdict}") if result else turn.words("status.not_judged"),
        turn.words("status.supposing") if turn.state.supposed else "",
        turn.words("status.unsaved") if turn.state.unsaved else "",
    )
    return " | ".join(filter(None, parts))


def design_parts(result: Result, *, again: bool) -> Iterator[RenderableType]:
    """The verdict, the wall, the tests and whatever is proven. Designed `again`, it shows only the tests that fail."""
    from china2.judging.design_results import Design
    from china2.report.text.design import proof_lines
    from china2.report.text.result import tests_table, verdict_line, walls

    yield verdict_line(result)
    yield from walls(result)
    if tests := [test for test in result.tests if not (again and test.passed)]:
        yield from (text(""), tests_table(tests))
    if isinstance(result, Design) and (proven := proof_lines(result)):
        yield from (text(""), bullets(proven))
    yield text("")
