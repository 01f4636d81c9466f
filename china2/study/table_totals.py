"""What a receptor table's rows of totals claim, where their meaning is plain."""

from __future__ import annotations

from china2.knowledge import Knowledge
from china2.tables.cells import Cell, as_text
from china2.tables.kinds import load_kind
from china2.tables.numbers import read_quantity
from china2.tables.table import Table, Total


def claims_in_totals(table: Table, knowledge: Knowledge) -> dict[str, float]:
    """The study's claims. A count is taken only where it must be one of dwellings, and a claim only if made once."""
    wording = load_kind("receptors", knowledge).wording
    labels = knowledge.data("language/columns/receptors.yaml").get("totals", {})
    meanings = {frozenset(wording.words(label)): claim for claim, texts in labels.items() for label in texts}
    one_each = all(dwellings in (None, 1) for dwellings in table.column("dwellings"))
    found: dict[str, list[float]] = {}
    for total in table.totals:
        words = set(wording.words(total.label)) - {"count"}
        if one_each:
            words = {"dwelling" if word == "receptor" else word for word in words}
        figures = [figure for figure in map(_figure, total.cells) if figure is not None]
        claim = meanings.get(frozenset(words))
        if claim in ("impacted", "benefited", "impacted_benefited", "cost") and len(figures) == 1:
            found.setdefault(claim, []).extend(figures)
        elif claim == "columns":
            for key in ("impacted", "benefited"):
                if (figure := _under(total, table, key)) is not None and one_each:
                    found.setdefault(key, []).append(figure)
    return {claim: figures[0] for claim, figures in found.items() if len(figures) == 1}


def _under(total: Total, table: Table, key: str) -> float | None:
    column = table.columns.get(key)
    return _figure(total.cells[column.position]) if column and column.position < len(total.cells) else None


def _figure(cell: Cell) -> float | None:
    quantity = read_quantity(as_text(cell))
    return quantity.value if quantity and quantity.unit in ("", "$") and 0 <= quantity.value < 1e12 else None
