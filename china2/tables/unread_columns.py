"""Unread columns: those that were not taken, and that draw a warning or stop the job because they may matter."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from china2.core.errors import InputError
from china2.core.phrases import listed, quoted
from china2.tables.body import Body
from china2.tables.cells import as_text, means_no_value, yes_or_no
from china2.tables.column_kinds import ANY_NUMBER, Key, TableKind, plain_words
from china2.tables.column_matching import Heading, Match, could_hold, hints_at
from china2.tables.header import Header
from china2.tables.stated_units import read_header
from china2.tables.table import Sheet


def unread_warnings(body: Body, chosen: Mapping[str, str], unused: str = "") -> Iterator[str]:
    """A warning for each column that looks like something that the table otherwise lacks.

    In a kind with `strict_columns`, figures under a header that names such a key are an error, and one more warning
    lists every other column that is more than a label. `unused` holds the headers, with commas between, to pass over.
    """
    kind, used = body.kind, {match.heading.index for match in body.taken.values()}
    lacking = [key for key in kind.keys if key.name not in body.taken and key.name not in chosen]
    dismissed = [key for key in kind.keys if key.name in chosen]
    others, passed = [], [plain_words(text) for text in (unused, *unused.split(",")) if text]
    for heading in body.header.headings:
        if heading.index in used or heading.band or plain_words(heading.text) in passed:
            continue
        filled = kind.strict_units and _is_filled(heading, body)
        named = sorted(
            (key for key in lacking if filled and _names(heading, key, kind)),
            key=lambda key: -_names(heading, key, kind),
        )
        figures = [key for key in named if _holds_figures(heading, key) and not _is_ruled_out(heading, key, kind)]
        if kind.strict_columns and figures and ANY_NUMBER not in figures[0].name:
            raise _refusal(body.sheet, body.header, heading, figures[0])
        levels = [key.name for key in lacking if key.sought and could_hold(heading, key, kind)]
        hinted = [key.name for key in lacking if hints_at(heading, key, kind)]
        if (
            names := levels
            or hinted
            or [key.shown for key in figures if key.never.isdisjoint(kind.words(heading.text))]
        ):
            remedy = f"If it is {' or '.join(names)}, say so, as in --column {names[0]}={heading.choice}."
            look = "like levels" if levels else "as if it matters"
            yield f"{quoted(heading.text)} looks {look}, and was not read. {remedy}"
        elif kind.strict_columns and filled and not any(_names(heading, key, kind) for key in dismissed):
            words = [word for word in kind.words(heading.text) if word not in kind.filler]
            if not words or words[-1] not in kind.labels:
                others.append(quoted(heading.text))
    if kind.strict_columns:  # An unheaded first column only numbers the rows.
        others += [each.text for each in body.header.unheaded if each.index and each.index not in used]
    if others:
        remedy = (
            'If a column holds exactly what one of the keys in --help means, choose it with --column KEY="HEADER". '
            'If it has no bearing, add --column unused="HEADER,HEADER".'
        )
        yield f"the answer takes no account of {listed(others, 30)}. {remedy}"


def refuse_misheaded(sheet: Sheet, header: Header, kind: TableKind, key: Key, taken: Mapping[str, Match]) -> None:
    """Say so if a required key has no column only because of the unit that its header states."""
    used = {match.heading.index for match in taken.values()}
    for heading in header.headings if key.strict_units and kind.strict_columns else ():
        if heading.index not in used and _names(heading, key, kind) and read_header(heading.text, key).fault:
            raise _refusal(sheet, header, heading, key)


def _refusal(sheet: Sheet, header: Header, heading: Heading, key: Key) -> InputError:
    """Figures in the wrong unit are still the key's, so leaving them out is not offered."""
    if key.numeric and (fault := read_header(heading.text, key).fault):
        return sheet.error(header.top + 1, f"this {fault}", "Convert it, and correct the header.", heading.text)
    cause = f"this looks like {key.name}, but its header was not understood"
    unit = f" in {key.units[0]}" if key.units and key.units[0][0] != "/" and "ft" not in key.units else ""
    remedy = f"If its figures are {key.name}{unit} just as they stand, add --column {key.name}={heading.choice}."
    remedy += " If they are scaled, or only a part, correct them first."
    dismissal = "" if key.required else f" If they have no bearing on the answer, add --column {key.name}=none."
    return sheet.error(header.top + 1, cause, remedy + dismissal, heading.text)


def _is_ruled_out(heading: Heading, key: Key, kind: TableKind) -> bool:
    """Whether a header names another metric than a level's, so that choosing it would give a wrong answer."""
    return kind.strict_columns and key.type == "level" and not key.never.isdisjoint(kind.words(heading.text))


def _is_filled(heading: Heading, body: Body) -> bool:
    """Whether a column holds anything. If the sample is not the whole table, it may."""
    return len(body.numbers) > len(heading.sample) or not all(means_no_value(as_text(it)) for it in heading.sample)


def _names(heading: Heading, key: Key, kind: TableKind) -> int:
    """How many words the longest of a key's phrases has, among those that a header holds. 0 if it holds none."""
    words = {ANY_NUMBER, *kind.words(heading.text)}
    if words & (kind.labels | kind.other_figures) - {word for phrase in key.headers for word in phrase}:
        return 0
    whole = (phrase for phrase in key.headers if words.issuperset(phrase) and len("".join(phrase)) > 1)
    return max(map(len, whole), default=0)


def _holds_figures(heading: Heading, key: Key) -> bool:
    """Whether most cells are of a numeric or yes/no key's type, in whatever unit."""
    texts = [text for text in map(as_text, heading.sample) if not means_no_value(text)]
    if key.numeric or (key.numbered and key.type == "text"):
        return 2 * sum(text.lstrip("-+$.")[:1].isdigit() for text in texts) >= len(texts)
    return key.type == "yes/no" and 2 * sum(yes_or_no(text) is not None for text in texts) >= len(texts)
