"""From a reading to an understanding: defaults, the barrier, panels that exist, and the question to ask."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from china2.core import limits
from china2.dialogue.language.grammar import Grammar
from china2.dialogue.language.meaning import ALL_PANELS, SUPPOSE, Context, Understanding
from china2.dialogue.language.pattern_matching import Reading
from china2.dialogue.language.qualifiers import quoted

_MOST_CHOICES = 12


def settle(reading: Reading, context: Context, grammar: Grammar) -> Understanding:
    """The request with canonical slots, or with what must be asked before it can be acted on."""
    request, unheeded = reading.request, dict(reading.unheeded)
    caveats = tuple(dict.fromkeys(unheeded.values()))
    if caveats and request.acts:
        return Understanding(refusal="narrowed", message=grammar.messages["narrowed"].format(reason=" ".join(caveats)))
    left = (token for token in reading.unexplained if token not in unheeded)
    if strays := [token for token in left if token.concepts.isdisjoint(grammar.sets["idle"])]:
        caveats += (grammar.messages["passed_over"].format(words=quoted(strays)),)
    slots = {**request.defaults, **reading.slots}
    unknown = dict(reading.unknown)
    ambiguous = _settle_barrier(slots, context)
    count = context.barriers.get(slots.get("barrier") or next(iter(context.barriers), ""))
    if not ambiguous and (strange := _settle_panels(slots, count)) is not None:
        unknown["panels"] = strange
    for slot in unknown:
        slots.pop(slot, None)
    missing = tuple(dict.fromkeys([*unknown, *ambiguous, *(slot for slot in request.needs if slot not in slots)]))
    slots = {slot: slots[slot] for slot in request.slots if slot in slots}
    return Understanding(
        SUPPOSE if reading.supposed else request.intent,
        {"request": request.intent, **slots} if reading.supposed else slots,
        missing,
        tuple(unknown.values()),
        message=_question(missing[0], unknown, count, context, grammar) if missing else "",
        caveats=caveats,
        cues=reading.cues,
    )


def _settle_barrier(slots: dict[str, Any], context: Context) -> list[str]:
    """Panel numbers mean nothing among several barriers until one is named."""
    numbered = "heights" in slots or slots.get("panels", ALL_PANELS) != ALL_PANELS
    if len(context.barriers) < 2 or "barrier" in slots or not numbered:
        return []
    if context.last_barrier in context.barriers:
        slots["barrier"] = context.last_barrier
        return []
    return ["barrier"]


def _settle_panels(slots: dict[str, Any], count: int | None) -> str | None:
    """Count "the last" from the end and sort the panels. Gives the first that does not exist."""
    panels = slots.get("panels", ALL_PANELS)
    if panels == ALL_PANELS:
        return None
    numbers = sorted({number + count + 1 if number < 0 and count else number for number in panels})
    slots["panels"] = numbers
    return next((f"panel {number}" for number in numbers if not 1 <= number <= (count or limits.PANELS)), None)


def _question(slot: str, unknown: Mapping[str, str], count: int | None, context: Context, grammar: Grammar) -> str:
    choices: Mapping[str, Sequence[str]] = {
        "receptors": context.receptors if slot in unknown else (),
        "barrier": tuple(context.barriers),
        "roadway": context.roadways,
        "policy": context.policies,
        "policies": context.policies,
        "example": context.examples,
    }
    sentences = [grammar.messages["unknown"].format(name=unknown[slot])] if slot in unknown else []
    if slot == "panels" and slot in unknown and count:
        sentences.append(grammar.messages["panel_range"].format(count=count))
    sentences.append(grammar.slots[slot]["ask"].format(length=context.units.length, area=context.units.area))
    if names := choices.get(slot):
        listed = ", ".join([*names[:_MOST_CHOICES], *["…"] * (len(names) > _MOST_CHOICES)])
        sentences.append(grammar.messages["choices"].format(choices=listed))
    return " ".join(sentences)
