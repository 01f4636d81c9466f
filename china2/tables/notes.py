"""What the reader says of a table: which column it took for what, and what it left out or doubts."""

from __future__ import annotations

from collections.abc import Iterator

from china2.core.phrases import listed, quoted
from china2.tables.body import Body
from china2.tables.column_matching import could_hold


def column_notes(body: Body) -> Iterator[str]:
    """The columns that were taken and those that were not."""
    taken = body.taken
    renamed = [f"{quoted(match.heading.text)} as {name}" for name, match in taken.items() if match.heading.text != name]
    if renamed:
        yield f"read {listed(renamed, None)}."
    used = {match.heading.index for match in taken.values()}
    unused = [heading for heading in body.header.headings if heading.index not in used]
    if unused:
        yield f"columns not used: {listed([quoted(heading.text) for heading in unused], 30)}."
    wanting = [key for key in body.kind.keys if key.sought and key.name not in taken]
    for heading in unused:
        if names := [key.name for key in wanting if could_hold(heading, key, body.kind)]:
            remedy = f"If it is {' or '.join(names)}, say so, as in --column {names[0]}={heading.choice}."
            yield f"{quoted(heading.text)} looks like levels, and was not read. {remedy}"
    if hidden := [
        quoted(each.heading.text) for each in taken.values() if each.heading.index in body.sheet.looks.hidden_columns
    ]:
        yield f"columns that are hidden in the workbook were read all the same: {listed(hidden)}."


def row_notes(body: Body) -> Iterator[str]:
    """The rows that were left out, and those that someone may have meant to be."""
    looks = body.sheet.looks
    rows = {
        "left out as totals": [total.number for total in body.totals],
        "left out as headings or remarks": body.remarks,
        "left out as another table": body.foreign,
        **{f"{name} could not be read, and is blank": numbers for name, numbers in body.unread.items()},
        **{
            f"{look} in the workbook, but read all the same": sorted(numbers.intersection(body.numbers))
            for look, numbers in (("hidden", looks.hidden_rows), ("struck through", looks.struck_rows))
            if numbers
        },
    }
    for what, numbers in rows.items():
        if numbers:
            yield f"{what}: row{'s' * (len(numbers) > 1)} {listed(numbers)}."
