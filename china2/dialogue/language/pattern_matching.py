"""Reading tokens as a request: every pattern that fits is tried, and the one that leaves least unexplained wins."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from china2.dialogue.language.catalog import Request
from china2.dialogue.language.discourse import objection
from china2.dialogue.language.grammar import Concepts, Grammar, concepts_in
from china2.dialogue.language.meaning import Context, Refusal, Understanding
from china2.dialogue.language.qualifiers import Unheeded, unheeded
from china2.dialogue.language.references import from_an_end, number_run
from china2.dialogue.language.slot_filling import Binding
from china2.dialogue.language.tokens import Token, joined

_STAND_INS = {"$unknown": "$receptors", "$strange_policy": "$policy"}


@dataclass(frozen=True)
class Reading:
    """The tokens taken as one request."""

    request: Request
    slots: Mapping[str, Any]
    unknown: Mapping[str, str] = field(default_factory=dict)
    unexplained: tuple[Token, ...] = ()
    supposed: bool = False
    evidence: int = 0
    """How much of the line the pattern asked for."""
    objection: Refusal | None = None
    """Why the tokens are no order, though they hold the words of one."""
    unheeded: Unheeded = ()
    """Words that change what is asked, for which the request has no slot."""
    cues: Concepts = frozenset()

    @property
    def whole(self) -> bool:
        return not self.unexplained and self.objection is None

    @property
    def lacks(self) -> tuple[str, ...]:
        return tuple(slot for slot in self.request.needs if slot not in self.slots)

    @property
    def rank(self) -> tuple[int, ...]:
        return len(self.unexplained), bool(self.objection), bool(self.lacks and not self.unknown), -self.evidence


def readings(tokens: Sequence[Token], context: Context, grammar: Grammar) -> list[Reading]:
    """Every reading of the tokens, the best first."""
    return sorted(_readings(tokens, context, grammar), key=lambda reading: reading.rank)


def _readings(tokens: Sequence[Token], context: Context, grammar: Grammar) -> Iterator[Reading]:
    present = concepts_in(tokens)
    present |= {stands_for for unknown, stands_for in _STAND_INS.items() if unknown in present}
    supposing = grammar.frame("supposing", tokens)
    bindings: dict[str, Binding] = {}
    for pattern in grammar.patterns:
        if not pattern.fits(tokens, present):
            continue
        request = grammar.requests[pattern.intent]
        if request.intent not in bindings:
            bindings[request.intent] = Binding(request, tokens, context, grammar)
        binding = bindings[request.intent]
        accounted = pattern.accounts_for | grammar.sets["free"]
        supposed = request.only_supposed or (request.supposable and supposing is not None)
        if supposed and supposing:
            accounted |= supposing.accounts_for
        if request.acts and binding.used:
            accounted |= grammar.sets["free_when_changing"]
        if not request.acts or request.only_supposed:
            accounted |= grammar.sets["free_when_asking"]
        left = _unexplained(binding, accounted)
        if not request.acts:  # "design a low-cost wall" is no question about cost
            commands = (token for token in tokens if token.has("$command") and token not in left)
            left += tuple(token for token in commands if token.concepts.isdisjoint(pattern.accounts_for))
        against = None if supposed or left else objection(request, tokens, grammar)
        evidence = pattern.size + len(binding.used)
        spare, cues = unheeded(binding, pattern.accounts_for), present & grammar.sets["cues"]
        yield Reading(request, binding.slots, binding.unknown, left, supposed, evidence, against, spare, cues)


def _unexplained(binding: Binding, accounted: Concepts) -> tuple[Token, ...]:
    left = (token for index, token in enumerate(binding.tokens) if index not in binding.used)
    denials = [token for token in binding.tokens if token.has("not")] if binding.request.acts else []
    return (*(token for token in left if token.concepts.isdisjoint(accounted)), *denials[1:])


def continued(earlier: Understanding, tokens: Sequence[Token], context: Context, grammar: Grammar) -> Reading | None:
    """An earlier request with the pieces that this line gives, if the line holds nothing else."""
    supposed = earlier.supposed
    change = supposed or earlier
    request = grammar.requests.get(change.intent or "")
    if request is None or request.kind == "courtesy":
        return None
    binding = Binding(request, as_answer(tokens, earlier, change), context, grammar)
    accounted = grammar.sets["free"] | grammar.sets["free_when_continuing"]
    if earlier.missing:
        accounted = accounted.union(*(p.accounts_for for p in grammar.patterns if p.intent == request.intent)) - {"not"}
    if _unexplained(binding, accounted) or not (binding.slots or binding.unknown or "again" in binding.present):
        return None
    if not (binding.used or earlier.missing or "again" in binding.present):
        return None
    if "panels" in change.slots and "$panels" not in binding.present:
        if not earlier.missing and "$number" in binding.present and not binding.present & {"$by", "$to", "more"}:
            return None  # "and 5" may be a panel or an amount
        binding.slots.pop("panels", None)  # naming the barrier does not mean all of it
    tentative = request.supposable and "suppose" in binding.present
    return Reading(
        request,
        {**change.slots, **binding.slots},
        binding.unknown,
        supposed=bool(supposed) or tentative,
        unheeded=unheeded(binding, ()),
        cues=(binding.present & grammar.sets["cues"]) | (earlier.cues if earlier.missing else frozenset()),
    )


def as_answer(tokens: Sequence[Token], earlier: Understanding, change: Understanding) -> list[Token]:
    """The tokens as an answer: "4" to "Which panel?" is a panel, and "30%" goes the way that the last change went."""
    answer = list(tokens)
    if earlier.missing[:1] == ("panels",) and "$panels" not in concepts_in(tokens):
        start = next((index for index, token in enumerate(tokens) if _is_figure(tokens, index)), None)
        if any(from_an_end(tokens, index) for index in range(len(tokens))):
            answer = list(_with_ends(tokens))
        elif start is not None and tokens[start].has("$list"):
            answer[start] = joined([tokens[start]], ["$panels"], tuple(int(n.value) for n in tokens[start].value))
        elif start is not None and (run := number_run(tokens, start, plural=True)):
            answer[start : run[1]] = [joined(tokens[start : run[1]], ["$panels"], run[0])]
    present = concepts_in(tokens)
    factor = change.slots.get("change", {}).get("factor", 1)
    if "$percent" in present and factor != 1 and not present & {"raise", "more", "lower", "less"}:
        answer.append(Token("", concepts=frozenset({"filler", "raise" if factor > 1 else "lower"})))
    return answer


def _with_ends(tokens: Sequence[Token]) -> Iterator[Token]:
    """The tokens of "the first two and 5", with its runs and its bare figures as panels."""
    index = 0
    while index < len(tokens):
        places, end = from_an_end(tokens, index), index + 2
        in_list = index == 0 or tokens[index - 1].has("and", "comma", "the")
        if not places and in_list and tokens[index].has("$number", "$ordinal"):
            places, end = number_run(tokens, index, plural=True) or ((), end)
        yield joined(tokens[index:end], ["$panels"], places) if places else tokens[index]
        index = end if places else index + 1


def _is_figure(tokens: Sequence[Token], index: int) -> bool:
    pronoun = tokens[index].has("$one") and index > 0 and not tokens[index - 1].has("number_sign", "filler")
    return tokens[index].has("$number", "$ordinal", "$list") and not pronoun
