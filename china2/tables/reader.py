"""Table reader: finds the header, reports which column it used for each key, and converts the cells."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from china2.core.errors import InputError, suggest
from china2.core.gc_pause import collector_paused
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import listed, plural, quoted
from china2.tables.body import Body
from china2.tables.cells import as_text, column_letter
from china2.tables.column_kinds import TableKind, known_keys, load_kind
from china2.tables.column_matching import NO_COLUMN, Match, key_named
from china2.tables.files import read_sheets
from china2.tables.header import Header, find_header
from china2.tables.stated_units import read_header
from china2.tables.table import Column, Sheet, Table, row_notes, sheets_named
from china2.tables.unread_columns import refuse_misheaded, unread_warnings

Source = Path | Sheet | Sequence[Sheet]


def read_table(
    source: Source,
    kind: str,
    *,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
    most_rows: int | None = None,
) -> Table:
    """The table of this kind in a file or in some sheets.

    `columns` gives, by key, the header or the letter of a column, or "none". Its key `sheet` picks a sheet,
    and `unused` lists the headers of columns that have no bearing on a method's answer.
    """
    wanted = load_kind(kind, knowledge)
    chosen = _own_choices(columns or {}, wanted, knowledge)
    sheets = read_sheets(source) if isinstance(source, Path) else (source,) if isinstance(source, Sheet) else source
    sheet, header, notes = _best_sheet(sheets, wanted, chosen, (columns or {}).get("sheet"))
    taken = _settled(sheet, header, wanted, chosen, notes)
    _check_units(sheet, header, taken)
    body = Body(sheet, wanted, header, taken)
    with collector_paused():
        body.read(most_rows)
    if not body.numbers:
        raise sheet.error(header.bottom + 1, "there are no rows under this header", "Fill the table in.")
    for name in (name for name, reader in body.readers.items() if reader.is_mixed):
        cause = f"some cells are in {body.readers[name].stated}, and others state no unit"
        raise sheet.error(None, cause, "State it in every cell, or in the header.", taken[name].heading.text)
    typed = {
        name: Column(match.heading.index, match.heading.text, body.readers[name].unit, body.values[name])
        for name, match in taken.items()
    }
    where = f'{sheet.file.name}, sheet "{sheet.name}"' if sheet.name else sheet.file.name
    notes = [f"{where}: {note}" for note in (*_column_notes(body), *notes, *_row_notes(body))]
    unread = unread_warnings(body, chosen, (columns or {}).get("unused", ""))
    warnings = tuple(f"{where}: {warning}" for warning in unread)
    skipped = sorted((*(total.number for total in body.totals), *body.remarks, *body.foreign))
    rows = listed([f"row {number} ({quoted(body.first_cells[number])})" for number in skipped]) if skipped else ""
    left_out = rows and f"{where}: left out as a total, a heading or a remark: {rows}."
    headers = tuple(heading.text for heading in header.headings)
    return Table(sheet, typed, body.numbers, headers, tuple(body.totals), (*notes, *warnings), warnings, left_out)


def keys_found(
    sheet: Sheet, kind: str, *, columns: Mapping[str, str] | None = None, knowledge: Knowledge = BUILT_IN
) -> frozenset[str]:
    """The keys of this kind that a sheet has some column for: a quick way to tell what a sheet is."""
    header = find_header(sheet, load_kind(kind, knowledge), columns or {})
    return frozenset(header.matches if header else ())


def _own_choices(columns: Mapping[str, str], kind: TableKind, knowledge: Knowledge) -> dict[str, str]:
    """The choices that are for this kind of table. One command may read several kinds."""
    for name in columns:
        if name not in ("sheet", "unused") and not key_named(name, kind) and name not in known_keys(knowledge):
            remedy = suggest(name, (key.name for key in kind.keys))
            raise InputError(f"a {kind.title} has no key {quoted(name)}", place="--column", remedy=remedy)
    return {name: header for name, header in columns.items() if key_named(name, kind)}


def _best_sheet(
    sheets: Sequence[Sheet], kind: TableKind, chosen: Mapping[str, str], name: str | None
) -> tuple[Sheet, Header, list[str]]:
    file = sheets[0].file
    if name is not None and sheets[0].name:
        sheets = sheets_named(sheets, name)
    found = [(sheet, header) for sheet in sheets if (header := find_header(sheet, kind, chosen))]
    if not found:
        if not any(any(sheet.head) for sheet in sheets):
            raise InputError("the file is empty", file=file, remedy=f"Give a {kind.title} with a header and rows.")
        keys = [key for key in kind.keys if key.required or key.sought] or kind.keys
        names = f"name its columns ({listed([key.shown for key in keys])}) in a row above them"
        remedy = f'If it is one, {names}, or choose them with --column KEY="HEADER".'
        raise InputError(f"no header of a {kind.title} was found", file=file, remedy=remedy)
    found.sort(key=lambda pair: (pair[1].score()[0], not pair[0].hidden, pair[1].score()[1]), reverse=True)
    sheet, header = found[0]
    rivals = [other for other, its in found if _as_good(its, header) and other.hidden == sheet.hidden]
    if len(rivals) > 1:
        cause = f"the sheets {listed([quoted(other.name) for other in rivals])} could each be the {kind.title}"
        raise InputError(cause, file=file, remedy=f'Choose one, as in --column sheet="{sheet.name}".')
    others = [quoted(other.name) for other in sheets if other is not sheet and any(other.head)]
    return sheet, header, [f"other sheets were not read: {listed(others)}."] if others else []


def _as_good(other: Header, best: Header) -> bool:
    """Whether a header has what the best one has, or at least what it needs and the same levels or a telling key."""
    levels = [
        {name for name, found in header.matches.items() if found[0].key.type == "level"} for header in (other, best)
    ]
    return other.score() == best.score() or (
        other.score()[0] == best.score()[0] and bool(other.telling or (levels[1] and levels[0] >= levels[1]))
    )


def _settled(
    sheet: Sheet, header: Header, kind: TableKind, chosen: Mapping[str, str], notes: list[str]
) -> dict[str, Match]:
    """One column for each key that has any, or an error that says how to settle it."""
    row = header.top + 1
    texts = [heading.text for heading in header.headings]
    for name, text in chosen.items():
        if name not in header.matches and text.lower() not in NO_COLUMN:
            raise sheet.error(row, f"no column is headed {quoted(text)}", suggest(text, texts))
    taken = {}
    for name, matches in header.matches.items():
        if len(matches) == 1:
            taken[name] = matches[0]
            if name not in chosen:
                _check_titles(sheet, header, kind, matches[0])
            continue
        cause = f"{listed([match.heading.shown for match in matches])} could each be {name}"
        last = matches[-1].heading
        choice = last.choice if texts.count(last.text) == 1 else column_letter(last.index)
        remedy = f"Choose one by its header or its letter, as in --column {name}={choice}."
        if matches[0].key.type == "id":
            remedy += " If two tables stand side by side, put one under the other."
        elif kind.strict_columns and matches[0].key.type == "number":
            remedy += " If each is a part of the figure, add them into one column instead."
        if not matches[0].key.lenient or name in chosen:
            raise sheet.error(row, cause, remedy)
        notes.append(f"{cause}, so none was read. {remedy}")
    for key in kind.keys:
        if key.required and not any(match.key is key for match in taken.values()):
            if key.broadband and any(heading.band for heading in header.headings):
                others = listed([quoted(heading.text) for heading in header.headings if not heading.band], 30)
                cause = f"there are frequency bands, but no A-weighted total was found for {key.shown} among {others}"
                remedy = f'Export the overall level too, or choose its column with --column {key.shown}="HEADER".'
                raise sheet.error(row, cause, remedy)
            refuse_misheaded(sheet, header, kind, key, taken)
            cause = f"no column was found for {key.shown} among {listed(list(map(quoted, texts)), 30)}"
            raise sheet.error(row, cause, f'Add one, or choose one with --column {key.shown}="HEADER".')
    return dict(sorted(taken.items(), key=lambda item: item[1].heading.index))


def _check_units(sheet: Sheet, header: Header, taken: Mapping[str, Match]) -> None:
    """Refuse a column whose header states a unit, hours or a distance that its key cannot take."""
    for _, key, heading, *_ in taken.values():
        if key.strict_units and (fault := read_header(heading.text, key).fault):
            raise sheet.error(header.top + 1, f"this {fault}", "Convert it, and correct the header.", heading.text)


def _check_titles(sheet: Sheet, header: Header, kind: TableKind, match: Match) -> None:
    """A column headed only "Predicted" is no build level in a table that is titled "No Build"."""
    titles = [sheet.name, *(as_text(cell) for row in sheet.head[: header.top] for cell in row)]
    if match.key.not_under and not any(match.name in kind.words(text) for text in (match.heading.text, *titles)):
        for title in titles:
            if not match.key.not_under.isdisjoint(kind.words(title)):
                cause = f"{match.heading.shown} may not be {match.name}, since the table is titled {quoted(title)}"
                remedy = f"If it is, add --column {match.name}={match.heading.choice}. If not, give the table that is."
                raise sheet.error(header.top + 1, cause, remedy)


def _column_notes(body: Body) -> Iterator[str]:
    """The columns that were taken and those that were not."""
    taken = body.taken
    renamed = [f"{quoted(match.heading.text)} as {name}" for name, match in taken.items() if match.heading.text != name]
    if renamed:
        yield f"read {listed(renamed, None)}."
    for name, reader in body.readers.items():
        if reader.stated != reader.unit:
            yield f"{name} was converted from {reader.stated} to {reader.unit}."
    used = {match.heading.index for match in taken.values()}
    unused = [heading for heading in body.header.headings if heading.index not in used]
    if others := [quoted(heading.text) for heading in unused if not heading.band]:
        yield f"columns not used: {listed(others, 30)}."
    if bands := len(unused) - len(others):
        yield f"frequency bands were not used: {bands:,} {plural(bands, 'column')}."
    if hidden := [quoted(it.heading.text) for it in taken.values() if it.heading.index in body.sheet.hidden_columns]:
        yield f"columns that are hidden in the workbook were read anyway: {listed(hidden)}."


def _row_notes(body: Body) -> list[str]:
    """The rows that were left out, and those that someone may have meant to be."""
    rows = {
        "left out as totals": [total.number for total in body.totals],
        "left out as headings or remarks": body.remarks,
        "left out as another table": body.foreign,
        **{f"{name} could not be read, and is blank": numbers for name, numbers in body.unread.items()},
        **{
            f"{look} in the workbook, but read anyway": [number for number in body.numbers if number in numbers]
            for look, numbers in body.sheet.marked_rows.items()
            if numbers
        },
    }
    return row_notes(rows)
