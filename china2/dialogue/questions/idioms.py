"""Idioms: runs of terms that stand for other terms. knowledge/language/questions.yaml lists them."""

from __future__ import annotations

import re
from collections.abc import Sequence

from china2.dialogue.questions.catalog import Table, Term, term_of
from china2.dialogue.questions.filters import LOUDEST_CHANGE


def plainly(terms: Sequence[Term], table: Table) -> list[Term]:
    """The terms with each of the table's idioms spelled out, in the order in which they are listed."""
    done = list(terms)
    for idiom in table.idioms:
        run, spelled = idiom["run"], [_spelled(each) for each in done]
        at = next((at for at in range(len(done) - len(run) + 1) if all(map(re.match, run, spelled[at:]))), None)
        found = {key: any(re.match(idiom[key], it) for it in spelled) for key in ("with", "without") if key in idiom}
        if at is not None and found.get("with", True) and not found.get("without"):
            own = done[at : at + len(run)]
            done[at : at + len(run)] = [
                own[int(it) - 1] if it.isdigit() else term_of(it)._replace(typed=own[-1].typed)
                for it in idiom["means"].split()
            ]
    return done


def _spelled(term: Term) -> str:
    value = term.value[0] if term.kind == "is" else term.value
    if term.kind == "number":
        loud = "loud" if value.amount > LOUDEST_CHANGE else ""
        value = (loud or value.measure) if value.measure in ("", "level") else value.measure
    return f"{term.kind}:{value or ''}={term.typed.lower()}"
