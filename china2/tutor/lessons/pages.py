"""Page blocks for explanations and questions: paragraphs, drawings, tables and lists."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rich.console import RenderableType
from rich.padding import Padding
from rich.text import Text

from china2.core.phrases import yes_no
from china2.report.text.blocks import bullets, table, text
from china2.tutor.lessons.expressions import Term, expression, sentence, term
from china2.tutor.lessons.list_functions import rows
from china2.tutor.lessons.section import section
from china2.tutor.task import Parts, Scene
from china2_engine.errors import RuleError, suggestion
from china2_engine.templates import spoken
from china2_engine.yaml_file import Entries

INDENT = 2
KINDS = ("text", "drawing", "section", "table", "list")
_Render = Callable[[Scene], RenderableType]


@dataclass(frozen=True)
class Block:
    """One piece of a page. `terms` are the words that it introduces: those written between asterisks."""

    render: _Render
    condition: Term | None = None
    terms: tuple[str, ...] = ()


Page = tuple[Block, ...]


def page(written: Any, file: Path, line: int) -> Page:
    """A single block, or a list of them."""
    if isinstance(written, list):
        return tuple(_block(each, file, at) for each, at in zip(written, getattr(written, "lines", ()), strict=True))
    return () if written is None else (_block(written, file, line),)


def rendered(blocks: Sequence[Block], scene: Scene) -> Parts:
    """The blocks whose conditions hold, filled in."""
    return [each.render(scene) for each in blocks if each.condition is None or each.condition.value(scene)]


def _block(written: Any, file: Path, line: int) -> Block:
    if not isinstance(written, Entries):
        return _paragraph(written, file, line, None)
    kinds = [key for key in written if key != "if"]
    if len(kinds) != 1 or kinds[0] not in KINDS:
        remedy = suggestion(kinds[0] if kinds else "", KINDS, "Put quotes around text that holds a colon.")
        raise RuleError(file, line, f"A block is a text, or has one of the keys {', '.join(KINDS)}.", remedy)
    kind, content = kinds[0], written[kinds[0]]
    condition = expression(written["if"], file, written.lines["if"]) if "if" in written else None
    if kind == "text":
        return _paragraph(content, file, line, condition)
    build = {"drawing": _drawing, "section": _section, "table": _table, "list": _list}[kind]
    inner = build(content, file, line)
    return Block(lambda scene: Padding(inner(scene), (0, 0, 0, INDENT), expand=False), condition)


def _paragraph(written: Any, file: Path, line: int, condition: Term | None) -> Block:
    pieces = _words(written, file, line).strip().split("*")
    pieces = pieces if len(pieces) % 2 else ["*".join(pieces)]
    parts = [sentence(piece, file, line) for piece in pieces]

    def render(scene: Scene) -> Text:
        return Text().join(text(part.value(scene), "bold" * (place % 2)) for place, part in enumerate(parts))

    return Block(render, condition, tuple(pieces[1::2]))


def _drawing(written: Any, file: Path, line: int) -> _Render:
    picture = sentence(_words(written, file, line).rstrip(), file, line)

    return lambda scene: _unwrapped(picture.value(scene))


def _section(written: Any, file: Path, line: int) -> _Render:
    figures = term(written, file, line)

    def render(scene: Scene) -> Text:
        try:
            return _unwrapped(section(*figures.value(scene)))
        except (TypeError, ValueError):
            remedy = "Give [source, top, ear, before, after]: three heights, and two distances above 0."
            raise RuleError(file, line, "This section cannot be drawn.", remedy) from None

    return render


def _unwrapped(picture: str) -> Text:
    drawn = text(picture, "cyan")
    drawn.no_wrap = True
    return drawn


def _list(written: Any, file: Path, line: int) -> _Render:
    items = term(written, file, line)
    return lambda scene: bullets(_cell(item) for (item,) in rows(items.value(scene)))


def _table(written: Any, file: Path, line: int) -> _Render:
    if not isinstance(written, Entries) or not written:
        remedy = "Give each header its list of cells, as in Level: $levels."
        raise RuleError(file, line, "A table is a mapping.", remedy)
    headers = [sentence(header, file, written.lines[header]) for header in written]
    columns = [term(cells, file, written.lines[header]) for header, cells in written.items()]

    def render(scene: Scene) -> RenderableType:
        try:
            body = rows(*(_column(column.value(scene)) for column in columns))
        except ValueError as error:
            raise RuleError(file, line, f"In this table, {error}.", "Make the columns equal in length.") from None
        return table([header.value(scene) for header in headers], body)

    return render


def _column(cells: Any) -> Any:
    """Numbers in one column all get a decimal place if any needs one."""
    if not isinstance(cells, tuple):
        return _cell(cells)
    if all(type(cell) in (int, float) for cell in cells):
        places = max((_places(cell) for cell in cells), default=0)
        return tuple(spoken(float(cell), f",.{places}f") for cell in cells)
    return tuple(map(_cell, cells))


def _places(number: float) -> int:
    """The decimals of a number that was written or drawn; one for a number that was calculated."""
    return next((places for places in (0, 1, 2) if round(number, places) == round(number, 6)), 1)


def _cell(value: Any) -> str:
    return yes_no(value) if value is None or isinstance(value, bool) else spoken(value)


def _words(written: Any, file: Path, line: int) -> str:
    if written is None or isinstance(written, list | dict | bool):
        raise RuleError(file, line, "A text is needed here.", "Write some words, in quotes.")
    return str(written)
