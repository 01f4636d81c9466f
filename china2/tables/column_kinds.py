"""A kind of table: its keys, their types and the headers that mean them, from knowledge/language/columns."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from china2.core.errors import InputError
from china2.core.knowledge import Knowledge

FOLDER = "language/columns"
ANY_NUMBER = "{n}"
_TYPES = {"number", "level", "text", "id", "yes/no", "raw"}
_FLAGS = ("required", "blank", "open", "ranked", "lenient", "sought", "telling", "counted")
_LONGEST_HEADER = 300
_REMEMBERED = 4096

Words = tuple[str, ...]


@dataclass(frozen=True)
class Key:
    """One thing that a table may have a column for. docs/tables.md explains each setting."""

    name: str
    type: str
    headers: tuple[Words, ...]
    otherwise: tuple[Words, ...]
    never: frozenset[str]
    not_under: frozenset[str]
    nouns: frozenset[str]
    counts_under: frozenset[str]
    no_counts_under: frozenset[str]
    filler: frozenset[str]
    meanings: Mapping[str, Any]
    no_value: frozenset[str]
    units: tuple[str, ...]
    range: tuple[float, float]
    usual: tuple[float, float] | None
    required: bool
    blank: bool
    open: bool
    ranked: bool
    lenient: bool
    sought: bool
    telling: bool
    counted: bool

    @property
    def shown(self) -> str:
        """The name as a message gives it, with N for the number in a pattern."""
        return self.name.replace(ANY_NUMBER, "N")

    @property
    def numeric(self) -> bool:
        return self.type in ("number", "level")


class HeaderWording:
    """Brings the many wordings of a header to one. `words(text)` remembers its answers."""

    def __init__(self, same: Iterable[tuple[str, Iterable[Any]]]) -> None:
        self._rewrites = [(_any_of(spellings), word) for word, spellings in same]
        self.words = lru_cache(maxsize=_REMEMBERED)(self._words)

    def _words(self, text: str) -> Words:
        phrase = " ".join(plain_words(text))
        for pattern, word in self._rewrites:
            phrase = pattern.sub(word, phrase)
        return tuple(phrase.split())


@dataclass(frozen=True)
class TableKind:
    """The keys of one kind of table, and the words of its headers."""

    title: str
    keys: tuple[Key, ...]
    wording: HeaderWording
    filler: frozenset[str]
    vocabulary: frozenset[str]
    totals: frozenset[str]
    tallies: frozenset[str]
    summaries: frozenset[str]
    particulars: frozenset[str]
    remarks: frozenset[str]
    total_marks: tuple[str, ...]

    def may_label_a_total(self, text: str) -> bool:
        """A quick first look, which can take a whole column of labels at once."""
        lower = text.lower()
        return any(mark[0] in lower and mark in lower for mark in self.total_marks)


def plain_words(text: str) -> list[str]:
    """The words and numbers of a text, in the singular and in lower case, without accents or footnote marks."""
    text = re.sub(r"[¹²³⁰-⁹ᵃ-ᵪᶜ]|_x000[aAdD]_", " ", text[:_LONGEST_HEADER])
    text = "".join(mark for mark in unicodedata.normalize("NFKD", text) if not unicodedata.combining(mark))
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text).lower()
    for sign, word in (("#", "number"), ("δ", "change"), ("σ", "sum"), ("∑", "sum"), ("%", "percent"), ("$", "dollar")):
        text = text.replace(sign, f" {word} ")
    text = re.sub(r"[<>≥≤]", " compared ", text)
    words = re.findall(r"\{n\}|[^\W\d_]+|[0-9]+", text)
    return [word[:-1] if len(word) > 2 and word.endswith("s") and word[-2] != "s" else word for word in words]


@cache
def load_kind(name: str, knowledge: Knowledge) -> TableKind:
    """The kind of table that knowledge/language/columns/NAME.yaml describes."""
    common, own = knowledge.data(f"{FOLDER}/words.yaml"), knowledge.data(f"{FOLDER}/{name}.yaml")
    try:
        same = [*common["same"].items(), *own.get("same", {}).items()]
        wording = HeaderWording(same)
        filler = _word_set(wording, [*common["filler"], *own.get("filler", ())])
        keys = tuple(_key(key, settings, wording, filler) for key, settings in own["columns"].items())
        phrases = [word for key in keys for phrase in (*key.headers, *key.otherwise) for word in phrase]
        vocabulary = filler.union(phrases, *(key.never | key.filler for key in keys))
        labels = [common[part] if own.get("has_totals", True) else () for part in ("totals", "tallies")]
        labels.append(own.get("summaries", ()))
        totals, tallies, summaries = (_word_set(wording, texts) for texts in labels)
        marks = tuple(text.lower() for text in (*labels[0], *labels[2]))
        title, remarks = own.get("title", f"{name} table"), _word_set(wording, common["remarks"])
        particulars = _word_set(wording, own.get("particulars", ()))
        return TableKind(
            title, keys, wording, filler, vocabulary, totals, tallies, summaries, particulars, remarks, marks
        )
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        cause = f"this does not describe a kind of table ({error})"
        raise InputError(cause, file=knowledge.path(f"{FOLDER}/{name}.yaml"), remedy="See docs/tables.md.") from None


def known_keys(knowledge: Knowledge) -> set[str]:
    """The keys of every kind of table."""
    kinds = (knowledge.data(f"{FOLDER}/{name}.yaml") for name in knowledge.files(FOLDER))
    return {key for kind in kinds if isinstance(kind, Mapping) for key in kind.get("columns", ())}


def _key(name: str, settings: Mapping[str, Any], wording: HeaderWording, filler: frozenset[str]) -> Key:
    cell_type = settings["type"]
    if cell_type not in _TYPES:
        raise ValueError(f"{name} has the unknown type {cell_type}")
    level = cell_type == "level"
    low, high = settings.get("range", (0, 160) if level else (-1e12, 1e12))
    usual = settings.get("usual")
    return Key(
        name=name,
        type=cell_type,
        headers=tuple(dict.fromkeys(wording.words(str(header)) for header in (*settings.get("headers", ()), name))),
        otherwise=tuple(wording.words(str(header)) for header in settings.get("otherwise", ())),
        never=_word_set(wording, settings.get("never", ())),
        not_under=_word_set(wording, settings.get("not_under", ())),
        nouns=_plain_set(settings.get("nouns", ())),
        counts_under=_plain_set(settings.get("counts_under", ())),
        no_counts_under=_plain_set(settings.get("no_counts_under", ())),
        filler=filler | _word_set(wording, settings.get("filler", ())),
        meanings={
            " ".join(plain_words(str(word))) or str(word): meaning
            for meaning, words in settings.get("meanings", {}).items()
            for word in (meaning, *words)
        },
        no_value=frozenset(str(text).lower() for text in settings.get("no_value", ())),
        units=tuple(settings.get("units", ("dB",) if level else ())),
        range=(float(low), float(high)),
        usual=(float(usual[0]), float(usual[1])) if usual else None,
        **{flag: bool(settings.get(flag)) for flag in _FLAGS},
    )


def _plain_set(texts: Iterable[str]) -> frozenset[str]:
    return frozenset(word for text in texts for word in plain_words(text))


def _any_of(spellings: Iterable[Any]) -> re.Pattern[str]:
    phrases = sorted((" ".join(plain_words(str(spelling))) for spelling in spellings), key=len, reverse=True)
    return re.compile(rf"\b(?:{'|'.join(map(re.escape, phrases))})\b")


def _word_set(wording: HeaderWording, texts: Iterable[Any]) -> frozenset[str]:
    """The words of a list, in which a YAML alias may have put another list."""
    flat = (text for item in texts for text in (item if isinstance(item, list) else [item]))
    return frozenset(word for text in flat for word in wording.words(str(text)))
