"""Pattern matching: every pattern that fits is tried, and the one that leaves the fewest tokens unexplained wins."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from china2.dialogue.language.grammar import Concepts, Grammar, concepts_in
from china2.dialogue.language.meaning import Context, Refusal, Request, Understanding
from china2.dialogue.language.references import answered_panels
from china2.dialogue.language.slot_filling import SlotFiller
from china2.dialogue.language.tokens import Token, any_has, at, printable

_STAND_INS = {"$unknown": "$receptors", "$strange_policy": "$policy"}
_WORDS_NAMED = 4
_LONGEST_NAMED = 40
Unheeded = tuple[tuple[Token, str], ...]
"""Each such word, with the sentence that says why it cannot be honored."""
_MOST_UNEXPLAINED = 3
_MOST_STRAY = 2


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
    bindings: dict[str, SlotFiller] = {}
    for pattern in grammar.patterns:
        if not pattern.fits(tokens, present):
            continue
        request = grammar.requests[pattern.intent]
        if request.intent not in bindings:
            bindings[request.intent] = SlotFiller(request, tokens, context, grammar)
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
        spare, cues = _unheeded(binding, pattern.accounts_for), present & grammar.sets["cues"]
        yield Reading(request, binding.slots, binding.unknown, left, supposed, evidence, against, spare, cues)


def _unexplained(binding: SlotFiller, accounted: Concepts) -> tuple[Token, ...]:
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
    binding = SlotFiller(request, _as_answer(tokens, earlier, change), context, grammar)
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
        unheeded=_unheeded(binding, ()),
        cues=(binding.present & grammar.sets["cues"]) | (earlier.cues if earlier.missing else frozenset()),
    )


def _as_answer(tokens: Sequence[Token], earlier: Understanding, change: Understanding) -> list[Token]:
    """The tokens as an answer: "4" to "Which panel?" is a panel, and "30%" goes the way that the last change went."""
    answer = answered_panels(tokens) if earlier.missing[:1] == ("panels",) else list(tokens)
    present = concepts_in(tokens)
    factor = change.slots.get("change", {}).get("factor", 1)
    if "$percent" in present and factor != 1 and not present & {"raise", "more", "lower", "less"}:
        answer.append(Token("", concepts=frozenset({"filler", "raise" if factor > 1 else "lower"})))
    return answer


def _unheeded(binding: SlotFiller, named: Container[str]) -> Unheeded:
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


def near_enough(reading: Reading, tokens: Sequence[Token], grammar: Grammar) -> bool:
    """Whether to answer a question though a few of its words have no place in it."""
    left = reading.unexplained
    acts = reading.request.acts and not reading.request.only_supposed
    if acts or reading.lacks or reading.request.kind == "courtesy" or concepts_in(left) & grammar.sets["weighty"]:
        return False
    if reading.request.acts and _narrows(left, tokens, grammar):
        return False
    beside = (at(tokens, index + side) for index, token in enumerate(tokens) if token in left for side in (-1, 1))
    if any_has(beside, "$quantity"):
        return False  # it may be the number's unit
    return _names_nothing_else(reading, tokens, grammar) or _is_about_the_study(left, tokens, grammar)


def _narrows(left: Sequence[Token], tokens: Sequence[Token], grammar: Grammar) -> bool:
    """Whether the words pick out a part of the traffic or the site: "school traffic", "in each direction"."""
    following = (at(tokens, index + 1) for index, token in enumerate(tokens) if token in left and not token.concepts)
    return bool(concepts_in(left) & grammar.sets["parts"]) or any_has(following, "vehicle")


def _names_nothing_else(reading: Reading, tokens: Sequence[Token], grammar: Grammar) -> bool:
    """A plain keyword, beside our own words and adverbs: "a short summary". Other subjects bring their own nouns."""
    left = reading.unexplained
    placed = concepts_in([token for token in tokens if token not in left])
    ours = all(token.concepts or token.text.endswith("ly") for token in left)
    telling = concepts_in(left) & (grammar.sets["keywords"] | grammar.sets["narrowing"] | grammar.sets["never_stray"])
    return ours and len(left) <= _MOST_STRAY and bool(placed & grammar.sets["keywords"]) and not telling


def _is_about_the_study(left: Sequence[Token], tokens: Sequence[Token], grammar: Grammar) -> bool:
    placed = [token for token in tokens if token not in left]
    if concepts_in(placed).isdisjoint(grammar.sets["subjects"]):
        return False
    anchors = sum(bool(token.concepts & grammar.sets["anchors"]) for token in placed)
    telling = sum(token.concepts.isdisjoint(grammar.sets["free"]) for token in placed)
    # In "the cost of a boat" and "feasible to swim", the strange word is what the question is about.
    leads = [token for token in tokens if not token.has("a", "the")]
    if anchors < 2 and any(token in left and at(leads, index - 1).has("of", "to") for index, token in enumerate(leads)):
        return False
    return anchors > 0 and len(left) <= min(_MOST_UNEXPLAINED, anchors + telling - 1)


def objection(request: Request, tokens: Sequence[Token], grammar: Grammar) -> Refusal | None:
    """The reason that the tokens are not a command for this change: "the wall was extended", "I might extend it"."""
    if not request.acts or request.kind == "courtesy":
        return None
    if request.intent not in grammar.may_be_asked and grammar.frame("wondering", tokens):
        return "question"
    if grammar.frame("doubting", tokens) or (request.intent != "bye" and grammar.frame("reporting", tokens)):
        return "statement"
    if request.intent not in grammar.may_be_stated and grammar.frame("describing", tokens):
        return "statement"
    return None
