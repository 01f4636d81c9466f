"""Stratification: which rules a `not` must wait for, so that it sees the finished state of what it negates."""

from collections.abc import Sequence

from china2_engine.rules import Pattern, Rule

_ASKS_FOR_IT = -1


def waits(rules: Sequence[Rule]) -> list[list[int]]:
    """For each rule, and each premise position up to its end, the rules that the `not`s before it wait for.

    `rules` are in firing order, and a set of them is a bit mask. A `not` waits for every rule that could lead to the
    fact it negates. Where two rules would wait for each other, one is let go first: see `_goes_first`.
    """
    makers = {pattern: _makers(pattern, rules) for rule in rules for pattern in rule.patterns}
    feeders = [{maker for pattern in rule.patterns for maker in makers[pattern]} for rule in rules]
    upstream = {pattern: _distances(found, feeders) for pattern, found in makers.items() if pattern.mode == "not"}
    nearest: list[dict[int, int]] = [{} for _ in rules]
    for number, rule in enumerate(rules):
        for pattern in rule.patterns:
            for other, distance in upstream.get(pattern, {}).items():
                nearest[number][other] = min(distance, nearest[number].get(other, distance))
    table = []
    for number, rule in enumerate(rules):
        masks = [0]
        for premise in rule.premises:
            others = upstream.get(premise, {}) if isinstance(premise, Pattern) else {}
            masks.append(masks[-1] | sum(1 << other for other in others if _goes_first(other, number, rules, nearest)))
        table.append(masks)
    return table


def _makers(pattern: Pattern, rules: Sequence[Rule]) -> dict[int, int]:
    """The rules that could directly supply a fact for the pattern, by asking for it or by concluding it."""
    found = {}
    for number, rule in enumerate(rules):
        for conclusion in rule.conclusions:
            if conclusion.kind == pattern.kind and conclusion.could_have(pattern.literals):
                found[number] = 0
        for premise in rule.premises:
            if isinstance(premise, Pattern) and premise.mode == "ask" and premise.kind == pattern.kind:
                found[number] = _ASKS_FOR_IT
    return found


def _distances(makers: dict[int, int], feeders: list[set[int]]) -> dict[int, int]:
    """Every rule that leads to one of `makers`, with the number of rules between."""
    distances, frontier, steps = dict(makers), set(makers), 0
    while frontier:
        steps += 1
        frontier = {feeder for number in frontier for feeder in feeders[number]} - distances.keys()
        distances.update(dict.fromkeys(frontier, steps))
    return distances


def _goes_first(other: int, number: int, rules: Sequence[Rule], nearest: list[dict[int, int]]) -> bool:
    """Whether rule `other`, which could lead to what rule `number` negates, goes before it.

    It does, unless the reverse holds too. Then the first is the one that asks for the fact the other negates, or else
    has the higher priority, or else leads to that fact more directly, or else comes earlier.
    """
    if other not in nearest[number] or number not in nearest[other]:
        return True

    def rank(first: int, second: int) -> tuple[bool, float, int, int]:
        distance = nearest[second][first]
        return distance != _ASKS_FOR_IT, -rules[first].priority, distance, first

    return rank(other, number) < rank(number, other)
