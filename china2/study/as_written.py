"""What the wording of a file shows and its values do not: how finely it prints, and what its verdict means."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from china2.knowledge import Knowledge
from china2.study.document import Document, RowEntry, plain_key
from china2.study.model import Receptor

_DECIMALS = re.compile(r"\d[.,]\d")
_FIGURES = ("build", "with_barrier", "reduction")


def with_plain_verdict(document: Document, knowledge: Knowledge) -> Document:
    """The document, with a claimed verdict such as "feasible and reasonable" under our own name for it."""
    claims = document.get("claims")
    for key, said in claims.items() if isinstance(claims, Mapping) else ():
        if plain_key(key) == "verdict" and isinstance(said, str):
            for verdict, wordings in knowledge.data("language/descriptions.yaml")["verdicts"].items():
                if plain_key(said.rstrip(".")) in map(plain_key, wordings):
                    return document.with_value("claims", {**claims, key: verdict})
    return document


def needless_tenths(receptors: tuple[Receptor, ...], document: Document) -> frozenset[str]:
    """The receptors whose levels and reduction are whole numbers, yet are printed with decimals."""
    written = document.get("receptors")
    return frozenset(
        receptor.id
        for receptor, entry in zip(receptors, written if isinstance(written, list | tuple) else (), strict=False)
        if _is_whole(receptor) and all(_has_decimals(entry, key) for key in _FIGURES)
    )


def _is_whole(receptor: Receptor) -> bool:
    figures = (receptor.claims and receptor.claims.reduction, receptor.build, receptor.with_barrier)
    return all(isinstance(figure, float) and figure.is_integer() for figure in figures)


def _has_decimals(entry: Any, key: str) -> bool:
    """Only a text can show it: a workbook's 70.0 is the number 70."""
    if isinstance(entry, RowEntry):
        table = entry.row.table
        cell = table.sheet.cell(entry.row.number - 1, table.columns[key].position) if key in table.columns else None
    else:
        holder = entry.get("claims") if key == "reduction" and isinstance(entry, Mapping) else entry
        cell = holder.get(key) if isinstance(holder, Mapping) else None
    return isinstance(cell, str) and bool(_DECIMALS.search(cell))
