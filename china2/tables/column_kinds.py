"""A kind of table: its keys, their types and the headers that mean them, from knowledge/language/columns."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import Any

from china2.core.errors import InputError
from china2.core.knowledge import Knowledge

FOLDER = "language/columns"
ANY_NUMBER = "{n}"
_TYPES = {"number", "level", "text", "id", "yes/no", "raw"}
_LONGEST_HEADER = 300
_REMEMBERED = 4096

Words = tuple[str, ...]


class Key:
    """One thing that a table may have a column for. docs/tables.md explains each setting."""

    def __init__(self, name: str, settings: Mapping[str, Any], kind: TableKind) -> None:
        self.name = name
        self.shown = name.replace(ANY_NUMBER, "N")
        self.type: str = settings["type"]
        if self.type not in _TYPES:
            raise ValueError(f"{name} has the unknown type {self.type}")
        self.numeric, level = self.type in ("number", "level"), self.type == "level"
        self.headers = tuple(dict.fromkeys(kind.words(str(text)) for text in (*settings.get("headers", ()), name)))
        self.otherwise = tuple(kind.words(str(text)) for text in settings.get("otherwise", ()))
        self.qualified = frozenset(kind.words(str(text)) for text in settings.get("qualified", ()))
        self.instead: tuple[str, ...] = tuple(settings.get("instead", ()))
        self.looks_like: str = settings.get("looks_like", "")
        self.unheaded = bool(settings.get("unheaded"))
        self.broadband = bool(settings.get("broadband"))
        self.hints = kind.word_set(settings.get("hints", ()))
        self.never = kind.word_set(settings.get("never", ()))
        self.not_under = kind.word_set(settings.get("not_under", ()))
        self.filler = kind.filler | kind.word_set(settings.get("filler", ()))
        self.nouns = _plain_set(settings.get("nouns", ()))
        self.counts_under = _plain_set(settings.get("counts_under", ()))
        self.no_counts_under = _plain_set(settings.get("no_counts_under", ()))
        self.meanings: Mapping[str, Any] = {
            " ".join(plain_words(str(word))) or str(word): meaning
            for meaning, words in settings.get("meanings", {}).items()
            for word in (meaning, *words)
        }
        self.no_value = frozenset(str(text).lower() for text in settings.get("no_value", ()))
        self.units: tuple[str, ...] = tuple(settings.get("units", ("dB",) if level else ()))
        self.strict_units = kind.strict_units and self.numeric
        self.converts = {str(unit): float(factor) for unit, factor in settings.get("converts", {}).items()}
        self.unconverted_under = _plain_set(settings.get("unconverted_under", ()))
        self.as_stated = bool(settings.get("as_stated"))
        self.thousands = bool(settings.get("thousands"))
        self.hours = tuple((int(start), int(end)) for start, end in settings.get("hours", ()))
        self.at_feet = tuple(map(float, settings["at_feet"])) if "at_feet" in settings else None
        low, high = settings.get("range", (0, 160) if level else (-1e12, 1e12))
        self.range = float(low), float(high)
        self.usual = (float(usual[0]), float(usual[1])) if (usual := settings.get("usual")) else None
        self.required = bool(settings.get("required"))
        self.blank = bool(settings.get("blank"))
        self.open = bool(settings.get("open"))
        self.numbered = bool(settings.get("numbered"))
        self.shared = bool(settings.get("shared"))
        self.ranked = bool(settings.get("ranked"))
        self.lenient = bool(settings.get("lenient"))
        self.sought = bool(settings.get("sought"))
        self.telling = bool(settings.get("telling"))
        self.counted = bool(settings.get("counted"))


class TableKind:
    """The keys of one kind of table, and the words of its headers. `common` holds the words that all kinds share."""

    def __init__(self, name: str, own: Mapping[str, Any], common: Mapping[str, Any]) -> None:
        self.title: str = own.get("title", f"{name} table")
        self.strict_columns = bool(own.get("strict_columns"))
        self.strict_units = bool(own.get("strict_units"))
        shared = (pair for pair in common["same"].items() if pair[0] not in own.get("apart", ()))
        same = [*shared, *own.get("same", {}).items()]
        self._rewrites = [(_any_of(spellings), word) for word, spellings in same]
        self.words = lru_cache(maxsize=_REMEMBERED)(self._words)
        self.filler: frozenset[str] = self.word_set([*common["filler"], *own.get("filler", ())])
        self.keys = tuple(Key(key, settings, self) for key, settings in own["columns"].items())
        phrases = [word for key in self.keys for phrase in (*key.headers, *key.otherwise) for word in phrase]
        self.vocabulary = self.filler.union(phrases, *(key.never | key.filler for key in self.keys))
        totals, tallies = (common[part] if own.get("has_totals", True) else () for part in ("totals", "tallies"))
        self.totals, self.tallies = self.word_set(totals), self.word_set(tallies)
        self.summaries = self.word_set(own.get("summaries", ()))
        self.particulars = self.word_set(own.get("particulars", ()))
        self.closers = self.word_set(own.get("closers", ()))
        self.remarks = self.word_set(common["remarks"])
        self.labels = self.word_set([*common["labels"], *own.get("labels", ())])
        self.sums, self.other_figures = self.word_set(common["sums"]), self.word_set(common["other_figures"])
        self._total_marks = tuple(text.lower() for text in (*totals, *own.get("summaries", ())))

    def _words(self, text: str) -> Words:
        """The words of a header, with its many wordings brought to one."""
        phrase = " ".join(plain_words(text))
        for pattern, word in self._rewrites:
            phrase = pattern.sub(word, phrase)
        return tuple(phrase.split())

    def word_set(self, texts: Iterable[Any]) -> frozenset[str]:
        """The words of a list, in which a YAML alias may have put another list."""
        flat = (text for item in texts for text in (item if isinstance(item, list) else [item]))
        return frozenset(word for text in flat for word in self.words(str(text)))

    def may_label_a_total(self, text: str) -> bool:
        """A quick first look, which can take a whole column of labels at once."""
        lower = text.lower()
        return any(mark[0] in lower and mark in lower for mark in self._total_marks)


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
        shared = (knowledge.data(f"{FOLDER}/{other}.yaml")["columns"] for other in own.get("also", ()))
        columns = own["columns"] | {key: settings for some in shared for key, settings in some.items()}
        return TableKind(name, {**own, "columns": columns}, common)
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        cause = f"this does not describe a kind of table ({error})"
        raise InputError(cause, file=knowledge.path(f"{FOLDER}/{name}.yaml"), remedy="See docs/tables.md.") from None


def known_keys(knowledge: Knowledge) -> set[str]:
    """The keys of every kind of table."""
    kinds = (knowledge.data(f"{FOLDER}/{name}.yaml") for name in knowledge.files(FOLDER))
    return {key for kind in kinds if isinstance(kind, Mapping) for key in kind.get("columns", ())}


def _plain_set(texts: Iterable[str]) -> frozenset[str]:
    return frozenset(word for text in texts for word in plain_words(text))


def _any_of(spellings: Iterable[Any]) -> re.Pattern[str]:
    phrases = sorted((" ".join(plain_words(str(spelling))) for spelling in spellings), key=len, reverse=True)
    return re.compile(rf"\b(?:{'|'.join(map(re.escape, phrases))})\b")
