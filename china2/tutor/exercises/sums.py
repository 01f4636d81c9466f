"""The arithmetic in an answer: its signs however they are typed, its brackets, and what it comes to."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping

from china2.tutor.exercises.cues import CLOSE, OPEN
from china2_engine.errors import LanguageError
from china2_engine.expressions import Expression

NUMBER = r"#\d+"
_RESPELT: tuple[tuple[str, str | Callable[[re.Match[str]], str]], ...] = (
    (r"(?<![\d,.])(\d+),(\d{1,2})(?![\d,.]*\d)", r"\1.\2"),
    (r"\b\d+(?:\.\d+)?e[-+]?\d\b", lambda found: f"{float(found[0]):f}"),
    (r"(?<=\d)ish\b", ""),
    (r"\b(?!(?:ft|m)2\b|x\d)[a-z]+\d\w*|\d+[a-df-wyz]+\d\w*[a-z]\w*", "something"),
    (r"\*\*(?=\d+(?:\.\d+)?[a-z ]*\*\*)", ""),
    (r"\b(?:the|this|that|which|no|each|an? \w+|the \w+) one\b", "something"),
    (r"(?:\+/?-|±|\bplus or minus|\bgive or take) ?[\d.]+", ""),
    (r"(?:\*|×|(?<![a-z])x|\btimes|\bmultiplied by)(?= ?[\d($])", " ∗ "),
    (r"(?<!\d [1-3])/(?= ?[\d($])|\bdivided by\b", " ÷ "),
    (r"=>|-+>|≈", " = "),
)
_SIGNS = {"plus": "+", "minus": "-", "−": "-", "∗": "*", "÷": "/"}
OPERATOR = r"(?:[-+−∗÷]|plus|minus)"
_TERM = rf"(?:{OPEN} )*{NUMBER}(?: {CLOSE})*"
_SUM = rf"{_TERM}(?: {OPERATOR} {_TERM})+"


def respelt(line: str) -> str:
    """The line with one spelling for each sign, and without what only looks like a number: "L10", "a hard one"."""
    for pattern, spelling in _RESPELT:
        line = re.sub(pattern, spelling, line.lower())
    return line


def grouped(words: str) -> str:
    """Within a sum, brackets group its terms and do not open an aside. Those round the whole of it still do."""

    def group(found: re.Match[str]) -> str:
        whole = re.fullmatch(rf"{OPEN} ([^{OPEN}{CLOSE}]*) {CLOSE}", terms := found[0])
        if whole or terms.count(OPEN) != terms.count(CLOSE):
            return terms
        return terms.replace(OPEN, "(").replace(CLOSE, ")")

    return re.sub(_SUM, group, words)


def signs_of(figure: str) -> list[str]:
    """The operators of a sum, as `+`, `-`, `*` and `/`."""
    return [_SIGNS.get(sign, sign) for sign in re.findall(OPERATOR, figure)]


def worked_out(figure: str, values: Mapping[str, float]) -> float | None:
    """None for a sum that cannot be done."""
    words = (repr(values[word]) if word in values else _SIGNS.get(word, word) for word in figure.split())
    try:
        return float(Expression(" ".join(words)).value({}))
    except LanguageError:
        return None
