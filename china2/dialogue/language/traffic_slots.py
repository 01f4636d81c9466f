"""The slots of a supposition about traffic: which roadways, and how a volume or a speed is to change."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from china2.dialogue.language.grammar import concepts_in
from china2.dialogue.language.quantities import tidy
from china2.dialogue.language.tokens import Token, at, indexes_of

_PARTS = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+")


def roadways_going(direction: str, ids: Sequence[str]) -> list[str]:
    """For "east", those named like EB, I64_EB2, MainEB and "Route 9 eastbound". A line may be drawn either way."""
    names = {f"{direction}bound", *([] if direction in ("in", "out") else [f"{direction[0]}b"])}
    return [name for name in ids if names & _words(name)]


def _words(name: str) -> set[str]:
    """Each word of an id, and each run together with the next: "East Bound"."""
    parts = [part.lower() for part in _PARTS.findall(name)]
    return {*parts, *(first + second for first, second in pairwise(parts) if second == "bound")}


def change_in(tokens: Sequence[Token], *, speed: bool) -> tuple[dict[str, float] | None, list[int]]:
    """The change, or None where its size or direction is unclear; and the indexes of the tokens that gave it."""
    present = concepts_in(tokens)
    up = bool(present & {"raise", "more", "faster"}) or any(_above(tokens, index) for index in range(len(tokens)))
    down = bool(present & {"lower", "less", "slower", "reduction"})
    measures = ("$number", "$percent", "$factor", "factor", "$speed" if speed else "$hourly")
    amounts = [index for index, token in enumerate(tokens) if token.has(*measures) and not token.has("$from")]
    if not amounts:
        gone = not speed and present & {"ban", "not"}
        return {"factor": 0} if gone else None, []
    index = amounts[0]
    old = indexes_of(tokens, "$from")
    hourly = [place for place, token in enumerate(tokens) if token.has("unit:per_hour") and not speed]
    if not speed and _is_share(tokens, index, moves=up or down):
        return {"share": tidy(tokens[index].value / 100)}, [index, *old]
    change = _change(tokens[index], at(tokens, index - 1), up - down)
    if change is None or (up and down) or ("by" not in change and min(change.values()) < 0):
        return None, [index]
    return {name: tidy(value) for name, value in change.items()}, [index, *old, *hourly]


def _is_share(tokens: Sequence[Token], index: int, *, moves: bool) -> bool:
    """ "Trucks rise to 20%" and "trucks are 20% of the traffic"; but not "trucks fall to 50% of today's"."""
    amount, rest = tokens[index], concepts_in(tokens[index + 1 :])
    if not amount.has("$percent") or amount.has("$by") or amount.value > 100 or "vehicle" not in concepts_in(tokens):
        return False
    if at(tokens, index + 1).has("of"):
        return (
            "traffic" in rest and not rest & {"existing", "predicted", "previous"} and (amount.has("$to") or not moves)
        )
    return not amount.has("$fraction") and (at(tokens, index - 1).has("to") or (amount.has("$to") and not moves))


def _above(tokens: Sequence[Token], index: int) -> bool:
    """ "20% above the forecast"."""
    return tokens[index].has("over") and at(tokens, index - 1).has("$percent")


def _change(amount: Token, before: Token, direction: int) -> dict[str, float] | None:
    if amount.has("factor", "$factor"):
        factor = float(amount.named("factor") or amount.value)
        return {"factor": 1 / factor if direction < 0 and factor > 1 else factor}
    if amount.has("$percent"):
        share = amount.value / 100
        if (before.has("to") and not amount.has("$by")) or (not direction and amount.has("$fraction")):
            return {"factor": share} if direction * (share - 1) >= 0 else None
        return {"factor": 1 + direction * share} if direction else None
    if amount.has("$to") or not (direction or amount.has("$by")):
        return {"to": amount.value}
    return {"by": direction * amount.value} if direction else None
