"""Words that change what is asked and that a reading has no use for. None of them is passed over in silence."""

from __future__ import annotations

from collections.abc import Container, Sequence

from china2.dialogue.language.slot_filling import Binding
from china2.dialogue.language.tokens import Token, printable

_WORDS_NAMED = 4
_LONGEST_NAMED = 40

Unheeded = tuple[tuple[Token, str], ...]
"""Each such word, with the sentence that says why it cannot be honoured."""


def unheeded(binding: Binding, named: Container[str]) -> Unheeded:
    """The qualifiers that no slot took and that the pattern has not `named`."""
    spare = [token for index, token in enumerate(binding.tokens) if index not in binding.used]
    found: dict[Token, str] = {}
    for each in binding.grammar.qualifiers:
        matters = binding.request.intent in each.of if each.of else each.concept not in named
        if (
            matters
            and each.concept in binding.present
            and not (each.concept == "$barrier" and binding.names_every_barrier)
        ):
            words = [token for token in spare if token.has(each.concept) and token not in found]
            found.update(dict.fromkeys(words, each.says.format(words=quoted(words))))
    return tuple(found.items())


def quoted(tokens: Sequence[Token]) -> str:
    return ", ".join(f'"{printable(token.typed)[:_LONGEST_NAMED]}"' for token in tokens[:_WORDS_NAMED])
