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
