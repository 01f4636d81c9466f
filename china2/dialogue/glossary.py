"""The field's terms in plain English, with the open study's own figures where it has them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any

from china2.errors import InputError
from china2.knowledge import BUILT_IN, Knowledge
from china2_engine.errors import LanguageError
from china2_engine.templates import Template

if TYPE_CHECKING:
    from china2.expert.result import Result

FILE = "language/glossary.yaml"


@dataclass(frozen=True)
class Definition:
    """What a term means. `here` applies it to a study, and is empty where there is nothing to apply it to."""

    term: str
    meaning: str
    here: str = ""
    also: tuple[str, ...] = ()
    source: str = ""

    def __str__(self) -> str:
        return f"{self.meaning} {self.here}".strip()


def define(term: str, result: Result | None = None, *, knowledge: Knowledge = BUILT_IN) -> Definition | None:
    """The entry for a term or any of its other names, in any case, singular or plural; None if there is none."""
    known, key = _by_key(knowledge), _key(term)
    name = known.get(key) or known.get(key.removesuffix("s")) or known.get(f"{key}s")
    if name is None:
        return None
    entry = _entries(knowledge)[name]
    try:
        here = "" if result is None else _applied(entry.get("here") or [], result)
    except LanguageError as error:
        raise InputError(error.cause, file=knowledge.path(FILE), place=name, remedy=error.remedy) from None
    return Definition(name, entry["means"], here, tuple(map(str, entry.get("also", ()))), entry.get("source", ""))


@cache
def term_names(knowledge: Knowledge = BUILT_IN) -> Mapping[str, str]:
    """Each term and each of its other names, with the term that it stands for."""
    return {str(name): term for term, entry in _entries(knowledge).items() for name in (term, *entry.get("also", ()))}


def _applied(texts: str | list[str], result: Result) -> str:
    """The first of the texts for which the result has every figure."""
    from china2.dialogue.glossary_figures import figures_of

    figures = figures_of(result) if texts else {}
    templates = map(Template, [texts] if isinstance(texts, str) else texts)
    return next((each.value(figures) for each in templates if figures.keys() >= set(each.variables)), "")


@cache
def _entries(knowledge: Knowledge) -> dict[str, dict[str, Any]]:
    """The built-in entries, with a user's laid over them."""
    entries: dict[str, dict[str, Any]] = {}
    for each in (BUILT_IN, knowledge):
        data = each.data(FILE)
        terms = data.get("terms") if isinstance(data, dict) else None
        if not isinstance(terms, dict):
            raise InputError("the glossary has no terms", file=each.path(FILE), remedy="List them under terms.")
        for term, entry in terms.items():
            if not isinstance(entry, dict) or not isinstance(entry.get("means"), str):
                remedy = "Write its meaning after means."
                raise InputError("this term has no meaning", file=each.path(FILE), place=str(term), remedy=remedy)
            also = entry.get("also") or []
            entries[str(term)] = entry | {"also": also if isinstance(also, list) else [also]}
    return entries


@cache
def _by_key(knowledge: Knowledge) -> dict[str, str]:
    return {_key(name): term for name, term in term_names(knowledge).items()}


def _key(name: str) -> str:
    return re.sub(r"[\W_]+", "", name.casefold())
