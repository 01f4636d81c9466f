"""Texts with {name:format} slots, and the English form of a value."""

import re
from collections.abc import Mapping, Sequence
from string import Formatter
from typing import Any

from china2_engine.errors import LanguageError

MAX_LENGTH = 100_000
NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")
_FORMAT = re.compile(r"(.?[<>=^])?[-+ ]?z?#?0?\d{0,2}[,_]?(\.\d{1,2})?[deEfFgGs%]?")
_SLOT_REMEDY = "Write a slot as {name}, {name:.1f} or {name:singular|plural}, and a brace itself as {{ or }}."


class Placeholder(str):
    """Words that stand in for a value when a rule is printed; a slot shows them whatever its format."""

    __slots__ = ()


class Template:
    """A text whose slots are filled from named values."""

    def __init__(self, text: str) -> None:
        self.text = text
        try:
            pieces = list(Formatter().parse(text))
        except ValueError:
            raise LanguageError(f'The braces in "{text}" do not pair up.', _SLOT_REMEDY) from None
        for _, name, form, conversion in pieces:
            if name is not None and (conversion or not NAME.fullmatch(name) or not _is_format(form or "")):
                slot = name + (f"!{conversion}" if conversion else "") + (f":{form}" if form else "")
                raise LanguageError(f'"{{{slot}}}" is not a slot.', _SLOT_REMEDY)
        self._pieces = [(words, name, form or "") for words, name, form, _ in pieces]
        self.variables = tuple(dict.fromkeys(name for _, name, _ in self._pieces if name))

    def value(self, bindings: Mapping[str, Any]) -> str:
        """The text with its slots filled."""
        text = "".join(
            [words + spoken(bindings.get(name), form) if name else words for words, name, form in self._pieces]
        )
        if len(text) > MAX_LENGTH:
            raise LanguageError(f"A text has grown past {MAX_LENGTH:,} characters.", "Do not build a text from itself.")
        return text

    def __repr__(self) -> str:
        return f"Template({self.text!r})"


def _is_format(form: str) -> bool:
    return (form.count("|") == 1 and "{" not in form) or _FORMAT.fullmatch(form) is not None


def spoken(value: Any, form: str = "") -> str:
    """A value as it reads in a sentence. A format that does not suit the value is passed over."""
    if "|" in form:
        singular, plural = form.split("|")
        return singular if (len(value) if isinstance(value, tuple) else value) == 1 else plural
    if isinstance(value, tuple):
        return listed([spoken(item, form) for item in value]) or "none"
    if value is None:
        return "unknown"
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, Placeholder):
        return str(value)
    if form:
        try:
            return _without_negative_zero(format(value, form), value, form)
        except (ValueError, OverflowError):
            pass
    return format(value + 0.0, ".10g") if isinstance(value, float) else str(value)


def _without_negative_zero(text: str, value: Any, form: str) -> str:
    rounds_to_zero = isinstance(value, float) and "-0" in text and not text.strip(" -0.%")
    return format(0.0, form) if rounds_to_zero else text


def listed(items: Sequence[str]) -> str:
    """Items joined as in "a, b and c"."""
    return f"{', '.join(items[:-1])} and {items[-1]}" if len(items) > 1 else "".join(items)
