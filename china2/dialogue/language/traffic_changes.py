"""How a volume or a speed is to change: by a factor, by an amount, to a value or to a share of all the traffic."""

from __future__ import annotations

from collections.abc import Sequence

from china2.dialogue.language.grammar import concepts_in
from china2.dialogue.language.quantities import tidy
from china2.dialogue.language.tokens import Token, at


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
    old = [place for place, token in enumerate(tokens) if token.has("$from")]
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
