"""Telling the old value from the new, where a line names both or only the old."""

from __future__ import annotations

from collections.abc import Sequence

from china2.dialogue.language.tokens import Token, at

_FAMILIES = ("kind:berm", "material", "$policy", "ground", "pavement")


def without_replaced(tokens: Sequence[Token]) -> list[Token]:
    """The tokens without what is being replaced: "instead of a wall", ", not 12 ft", "from concrete to wood"."""
    for index, token in enumerate(tokens):
        value = index + 1 + at(tokens, index + 1).has("a", "the")
        if _contrasts(tokens, index) and at(tokens, value).has("wall", "kind", "$quantity", *_FAMILIES):
            return [*tokens[:index], *tokens[value + 1 :]]
        if token.has(*_FAMILIES) and _is_given_up(tokens, index):
            return _without_old(tokens, index)
    return list(tokens)


def _contrasts(tokens: Sequence[Token], index: int) -> bool:
    token, before = tokens[index], at(tokens, index - 1)
    if token.text == "not":
        return before.has("comma", "$quantity", "kind", "material")
    preferred = before.has("kind", "material") and any(earlier.has("prefer") for earlier in tokens[:index])
    return token.has("replacing") or (preferred and token.has("than", "to", "over"))


def _is_given_up(tokens: Sequence[Token], index: int) -> bool:
    """It follows "switch from", "replace" or "change the"."""
    definite = at(tokens, index - 1).has("the")
    back = index - 1 - (definite or at(tokens, index - 1).has("a"))
    before = at(tokens, back)
    if before.has("from"):
        return any(token.has("alter") for token in tokens[:back]) or at(tokens, index + 1).has("to")
    return before.has("replace") or (before.has("alter") and definite and not before.text.endswith("to"))


def _without_old(tokens: Sequence[Token], index: int) -> list[Token]:
    """With no new value after it, the old one is left with no meaning, so that nothing is set to it."""
    families = [family for family in _FAMILIES if tokens[index].has(family)]
    wanted = ["kind" if family == "kind:berm" else family for family in families]
    if any(token.has(*wanted) for token in tokens[index + 1 :]):
        return [*tokens[:index], *tokens[index + 1 :]]
    if any(token.has("$quantity") for token in tokens[index + 1 :]):
        return list(tokens)
    return [*tokens[:index], tokens[index].only(), *tokens[index + 1 :]]
