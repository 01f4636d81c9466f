"""Which panels, receptors and barrier a line speaks of: lists, ranges, ordinals and "the last two"."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise, takewhile

from china2.core import limits
from china2.dialogue.language.meaning import ALL_PANELS
from china2.dialogue.language.names import Names
from china2.dialogue.language.tokens import Found, Token, any_has, at, indexes_of, joined, rewrite

Run = tuple[tuple[int, ...], int]
"""Some places, and the index after their last token."""
_COMMA_LIST = re.compile(r"[1-9][0-9]*(?:,[1-9][0-9]*)+")
_LOOK_BACK = 3
_LINKS = ("comma", "and", "to", "through", "dash", "slash", "up_to")


def panels_at(tokens: Sequence[Token], start: int) -> Found:
    """A reference to panels. Its value is "all" or their numbers, where -1 is the last."""
    if tokens[start].has("all") and (end := _noun_after(tokens, start + 1)) and not _numbered_after(tokens, end):
        return joined(tokens[start:end], ["$panels", "all_panels"], ALL_PANELS), end
    found = _numbered(tokens, start) or _first_or_last(tokens, start) or _ordinals(tokens, start)
    concepts = ["$panels", *["$from_end"] * tokens[start].has("$first", "from_last")]
    return found and (joined(tokens[start : found[1]], concepts, found[0]), found[1])


def bare_panels_at(tokens: Sequence[Token], start: int) -> Found:
    """Panels without the word, as in "raise 4 by 2 ft" and "#4"."""
    before = at(tokens, start - 1)
    of_height = before.has("of", "at") and at(tokens, start - 2).has("height")
    if not (before.has("raise", "lower", "set", "number_sign") or of_height) and start > 0:
        return None
    found = number_run(tokens, start, plural=False)
    if found is None:
        return None
    rest = tokens[found[1] :]
    if of_height and at(rest, 0).has("to", "dash", "or") and len(found[0]) == 1:
        return None  # "a height of 12 to 14 ft"
    amount = any_has(rest, "$length") or (
        not of_height and len(rest) > 1 and rest[0].has("by", "to", "comparative", "lower")
    )
    if not (before.has("number_sign") or amount) or at(rest, 0).has("panel", "material", "comma", "$number"):
        return None
    if any_has(tokens, "$panels", "panel", "vehicle", "traffic", "speed", "level", "criterion"):
        return None
    return joined(tokens[start : found[1]], ["$panels"], found[0]), found[1]


def answered_panels(tokens: Sequence[Token]) -> list[Token]:
    """The tokens of an answer to "Which panel?", with its opening figures as panels: "4", "the first two and 5"."""
    figures = indexes_of(tokens, "$number", "$ordinal", "$list")
    first = next((index for index in figures if not _is_pronoun(tokens, index)), None)

    def read(tokens: Sequence[Token], start: int) -> Found:
        run: Run | None = None
        if start == first and tokens[start].has("$list"):
            run = tuple(int(member.value) for member in tokens[start].value), start + 1
        elif start == first or _from_an_end(tokens, start):
            run = number_run(tokens, start, plural=True)
        return run and (joined(tokens[start : run[1]], ["$panels"], run[0]), run[1])

    return list(tokens) if any_has(tokens, "$panels") else rewrite(tokens, read)


def _is_pronoun(tokens: Sequence[Token], index: int) -> bool:
    return tokens[index].has("$one") and index > 0 and not tokens[index - 1].has("number_sign", "filler")


def _noun_after(tokens: Sequence[Token], index: int) -> int | None:
    while at(tokens, index).has("the", "of", "wall") or at(tokens, index).text == "single":
        index += 1
    return index + 1 if at(tokens, index).has("panel") else None


def _numbered_after(tokens: Sequence[Token], index: int) -> bool:
    """ "All panels from 3 to 6" are not all the panels."""
    index += at(tokens, index).has("from", "between")
    index += at(tokens, index).has("the")
    return bool(whole_numbers(at(tokens, index))) and any_has(tokens[index + 2 :], "$quantity")


def whole_numbers(token: Token) -> tuple[int, ...]:
    """The token as the numbers of panels or receptors, where 4,5 is two of them and no decimal; or none."""
    if token.has("$number") and _COMMA_LIST.fullmatch(token.typed):
        return tuple(map(int, token.typed.split(",")))
    return (int(token.value),) if token.has("$number", "$ordinal") and token.value == int(token.value) else ()


def _item_at(tokens: Sequence[Token], start: int) -> Run | None:
    """One item of a list of places: "4", "4,5", "fourth" or "last two"."""
    if places := _from_an_end(tokens, start):
        return places, start + 2
    return (places, start + 1) if (places := whole_numbers(at(tokens, start))) else None


def _numbered(tokens: Sequence[Token], start: int) -> Run | None:
    """ "Panel 4", "panels from 3 to 6", "panel 3 through panel 6"."""
    if not tokens[start].has("panel") or at(tokens, start - 1).has("$ordinal"):
        return None
    index = start + 1
    while at(tokens, index).has("number_sign", "dash", "colon") or at(tokens, index).text in ("no", ".", "numbered"):
        index += 1
    if _are_heights(tokens, index):
        return None
    index += at(tokens, index).has("height") and at(tokens, index + 2).has("dash", "through")
    between = at(tokens, index).has("between") or at(tokens, start - 1).has("between")
    index += at(tokens, index).has("between", "from")
    index += at(tokens, index).has("the") and at(tokens, index + 1).has("$ordinal")
    return number_run(tokens, index, plural=any_has(tokens[start:index], "panels", "several"), between=between)


def _are_heights(tokens: Sequence[Token], start: int) -> bool:
    """In "panels 10 10 12 10" nothing parts the numbers from an amount, so they are the heights."""
    rest = [token for token in tokens[start:] if not token.has("comma")]
    run = list(takewhile(lambda token: token.has("$number", "$length"), rest))
    if len(run) < 3 or any(token.has("$quantity") for token in (*tokens[:start], *rest[len(run) :])):
        return False
    rising = all(low.value < high.value for low, high in pairwise(run[:-1]))
    return not rising or not (run[-1].has("$length") or any_has(tokens, "remove", "why", "show"))


def number_run(
    tokens: Sequence[Token], start: int, *, plural: bool, between: bool = False, noun: str = "panel"
) -> Run | None:
    """Whole numbers in a list or a range. In "panel 4 to 14" the 14 is a height, since no other follows."""
    if (item := _item_at(tokens, start)) is None:
        return None
    numbers, end = [*item[0]], item[1]
    while True:
        following = end
        while following < end + 4 and at(tokens, following).has(*_LINKS):
            following += 1
        links = tokens[end:following]
        if links and links[-1].has("up_to"):
            break
        repeated = bool(links) and at(tokens, following).has(noun, "number_sign", "the")
        following += repeated
        if (item := _item_at(tokens, following)) is None or len(numbers) > limits.PANELS:
            break
        sure = repeated or not tokens[following].has("$number") or any_has(tokens[item[1] :], "$quantity")
        link = _link(links, sure, plural, first=len(numbers) == 1, between=between)
        if link is None or (link == "range" and min(numbers[-1], *item[0]) < 0):
            break
        places, end = item
        numbers += [*_span(numbers[-1], places[0]), *places[1:]] if link == "range" else places
    return tuple(numbers), end


def _link(links: Sequence[Token], sure: bool, plural: bool, *, first: bool, between: bool) -> str | None:
    if any(link.has("to") and not link.has("through") for link in links):
        return "range" if (sure or (plural and first and not links[0].has("up_to"))) and links[0].text != "=" else None
    if any_has(links, "through", "dash") or (between and first and links):
        return "range"
    return "list" if sure or any_has(links, "and") or (plural and (links or first)) else None


def _span(first: int, last: int) -> range:
    """The numbers after `first`, up or down to `last`. An absurd range is cut to a length that is still refused."""
    step = 1 if last >= first else -1
    return range(first + step, last + step, step)[: limits.PANELS + 1]


def _from_an_end(tokens: Sequence[Token], start: int) -> tuple[int, ...]:
    """The places that "first three" or "last 2" stands for, negative from the far end; or none."""
    head, count = at(tokens, start), at(tokens, start + 1)
    if not (head.has("$first", "from_last:1") and count.has("$number")):
        return ()
    sign = 1 if head.has("$first") else -1
    return tuple(sign * number for number in _span(0, int(count.value)))


def _first_or_last(tokens: Sequence[Token], start: int) -> Run | None:
    """ "First three panels", "last panel", "first and last panels"."""
    head, count = tokens[start], at(tokens, start + 1)
    if head.has("$first") and count.has("and"):
        last = start + 2 + at(tokens, start + 2).has("the")
        return (
            ((1, -1), last + 2) if at(tokens, last).has("from_last:1") and at(tokens, last + 1).has("panel") else None
        )
    if at(tokens, start + 2).has("panel") and (run := _from_an_end(tokens, start)):
        return run, start + 3
    if head.has("from_last") and (count.has("panel") or (count.has("$one") and _changes_height(tokens))):
        return (-int(head.named("from_last") or 1),), start + 2
    return None


def _changes_height(tokens: Sequence[Token]) -> bool:
    """Whether the line changes a height; if not, "the last one" more likely means the last design."""
    return any_has(tokens, "$length", "raise", "lower")


def _ordinals(tokens: Sequence[Token], start: int) -> Run | None:
    """ "Third to sixth sections", "the fourth one", "from the third panel to the sixth"."""
    if not tokens[start].has("$ordinal"):
        return None
    near = [(index, token) for index, token in enumerate(tokens[start : start + 40], start)]
    worded = [(index, token) for index, token in near if not token.has("panel", "wall", "$one", "ones")]
    run = [token if token.has("$ordinal") or not token.has("$number") else token.only() for _, token in worded]
    found = number_run(run, 0, plural=True, between=at(tokens, start - 2).has("between"))
    if found is None:
        return None
    end = worded[found[1]][0] if found[1] < len(worded) else near[-1][0] + 1
    return (found[0], end) if any_has(tokens[start:end], "panel", "$one", "ones") else None


def numbered_names_at(names: Names, noun: str, concept: str, tokens: Sequence[Token], start: int) -> Found:
    """ "receiver 5", "receptors 3 and 4" and "the third receptor", by the numbers in their ids."""
    head = tokens[start]
    if head.has("$ordinal") and at(tokens, start + 1).has(noun) and noun == "receptor":
        found: Run | None = ((head.value,), start + 2)
    elif head.has(noun) and not head.has(concept):
        index = start + 1
        index += at(tokens, index).has("number_sign") or at(tokens, index).text == "no"
        index += at(tokens, index).text == "."
        found = number_run(tokens, index, plural=head.text.endswith("s"), noun=noun)
    else:
        return None
    if found is None:
        return None
    ids = tuple(names.numbered(number) for number in found[0])
    if noun != "receptor" and (len(ids) > 1 or None in ids or len(names.order) < 2):
        return None  # in "make the wall 14" it is a height
    span = tokens[start : found[1]]
    return joined(span, ["$unknown"]) if None in ids else joined(span, [concept], ids), found[1]


def receptor_range_at(names: Names, tokens: Sequence[Token], start: int) -> Found:
    """ "R3 to R6", in the study's order."""
    first, link, last = tokens[start], at(tokens, start + 1), at(tokens, start + 2)
    if not (first.has("$receptors") and link.has("to", "through", "dash") and last.has("$receptors")):
        return None
    low, high = sorted((names.order[first.value[-1]], names.order[last.value[0]]))
    ids = (*first.value, *list(names.order)[low : high + 1], *last.value)
    return joined(tokens[start : start + 3], ["$receptors"], ids), start + 3


def panels_meant(tokens: Sequence[Token]) -> list[int]:
    """The indexes of the references that the change applies to: not "like panel 5", nor "the one after panel 4"."""
    places = indexes_of(tokens, "$panels")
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
    for place in indexes_of(tokens, "panel"):
        before = at(tokens, place - 1)
        adjective = before.has("tall", "comparative", "beside") or before.text == "new"
        described = adjective and at(tokens, place - 2).has("the")
        if described or before.has("$count") or any_has(tokens[max(place - _LOOK_BACK, 0) : place], "some"):
            return True
    return False
