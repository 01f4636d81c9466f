"""A design as the consultation shows it: shorter than the command's screen, since the rest can be asked for."""

from __future__ import annotations

from collections.abc import Iterator

from rich.console import RenderableType

from china2.expert.design_result import Design
from china2.expert.result import Result
from china2.report.text.blocks import bullets, text
from china2.report.text.design import proof_lines
from china2.report.text.result import tests_table, verdict_line, walls


def design_parts(result: Result, *, again: bool) -> Iterator[RenderableType]:
    """The verdict, the wall, the tests and whatever is proven. Designed `again`, it shows only the tests that fail."""
    yield verdict_line(result)
    yield from walls(result)
    if tests := [test for test in result.tests if not (again and test.passed)]:
        yield from (text(""), tests_table(tests))
    if isinstance(result, Design) and (proven := proof_lines(result)):
        yield from (text(""), bullets(proven))
    yield text("")
