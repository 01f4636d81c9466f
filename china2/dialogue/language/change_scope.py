"""Which of a line's panels a change is meant for. One that is only a landmark or a model is left unaccounted for."""

from __future__ import annotations

from collections.abc import Sequence

from china2.dialogue.language.tokens import Token, at

_LOOK_BACK = 3


def panels_meant(tokens: Sequence[Token]) -> list[int]:
    """The indexes of the references that the change applies to: not "like panel 5", nor "the one after panel 4"."""
    places = [index for index, token in enumerate(tokens) if token.has("$panels")]
    if not places or _is_landmark(tokens, places[0]):
        return []
    numbered = [index for index in places if not tokens[index].has("all_panels")]
    return [index for index in places if index not in numbered[1:] or _is_listed(tokens, index)]


def _is_landmark(tokens: Sequence[Token], place: int) -> bool:
    before, after = at(tokens, place - 1), at(tokens, place + 1)
    onward = before.has("from") and after.text == "on" and not at(tokens, place + 2).has("the", "$barrier", "wall")
    as_far_as = before.has("to") and at(tokens, place - 2).has("up_to")
    return onward or as_far_as or (before.has("beside") and not tokens[place].has("all_panels"))


def _is_listed(tokens: Sequence[Token], place: int) -> bool:
    back = place - 1
    while at(tokens, back).has("the", "onto", "at", "to", "raise", "lower", "set", "from"):
        back -= 1
    return at(tokens, back).has("and", "comma", "slash", "$panels")


def means_only_some(tokens: Sequence[Token]) -> bool:
    """ "Some of the panels" and "the tall panels" are not the whole wall."""
    for place in (index for index, token in enumerate(tokens) if token.has("panel")):
        before = at(tokens, place - 1)
        described = (before.has("tall", "comparative", "beside") or before.text == "new") and at(tokens, place - 2).has(
            "the"
        )
        if described or before.has("$count") or any(t.has("some") for t in tokens[max(place - _LOOK_BACK, 0) : place]):
            return True
    return False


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
