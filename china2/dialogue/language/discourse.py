"""What a word does by its place in the line: opening a question or an order, putting a slip right, taking back."""

from __future__ import annotations

from collections.abc import Sequence

from china2.dialogue.language.grammar import Grammar
from china2.dialogue.language.lexicon import Lexicon
from china2.dialogue.language.meaning import Refusal, Request
from china2.dialogue.language.tokens import Token, any_has, at

_PARSED = ("$panels", "$receptors", "$policy", "$file", "$quantity")
_LONGEST_SOURCE = 5
_MARKS = ("comma", "stop", "dash", "colon")
_FAMILIES = ("kind:berm", "material", "$policy", "ground", "pavement")


def marked(tokens: Sequence[Token], lexicon: Lexicon) -> list[Token]:
    """The tokens without what the line itself withdraws, and with its openings, orders and second thoughts marked."""
    kept = _without_opening_no(_without_slips(_without_source(list(tokens))))
    kept = _with_retractions(_without_replaced(kept))
    return _with_orders(mark_openings([_with_speaker(token, lexicon) for token in kept]), lexicon.listed("orders"))


def _with_speaker(token: Token, lexicon: Lexicon) -> Token:
    """A phrase such as "I'm heading out" holds its own subject."""
    word, space, _ = token.text.partition(" ")
    return token.also("speaker") if space and "speaker" in lexicon.concepts_of(word) else token


def _without_source(tokens: list[Token]) -> list[Token]:
    """Drop an opening "the brief says to" or "Dana asked me to", whoever it names."""
    for index, token in enumerate(tokens[:_LONGEST_SOURCE]):
        if token.has("relays") and index:
            return tokens[index + 1 :] or tokens
        if token.text in ("wants", "would like") and any_has(tokens[:index], "person"):
            return tokens[index:]
        if token.concepts and not token.has("the", "stakeholder", "person", "study", "policy", "filler"):
            break
    return tokens


def _without_slips(tokens: list[Token]) -> list[Token]:
    """In "panel 4, sorry, panel 5" the second stands for the first. Things of two kinds leave it in doubt."""
    for start, first in enumerate(tokens):
        end = start + 1
        while at(tokens, end).has("correction", "pause", *_MARKS):
            end += 1
        between, second = tokens[start + 1 : end], at(tokens, end)
        doubled = first.has("$number") and first.text.isalpha() and second.value == first.value  # "two (2) feet"
        corrected = doubled or not all(token.has(*_MARKS) for token in between)
        if not (corrected and first.has(*_PARSED) and second.has(*_PARSED)):
            continue
        if all(first.has(kind) == second.has(kind) for kind in _PARSED):
            role = first.concepts & {"$by", "$to"}
            return _without_slips([*tokens[:start], second.only(*second.concepts - {"$to"}, *role), *tokens[end + 1 :]])
        return [*tokens[: start + 1], *(t if t.has(*_MARKS) else t.only("unsure") for t in between), *tokens[end:]]
    return tokens


def _without_opening_no(tokens: list[Token]) -> list[Token]:
    """In "no, make it a berm" the "no" answers what went before."""
    if at(tokens, 0).text in ("no", "nope", "nah") and at(tokens, 1).has("comma", "stop", "dash") and len(tokens) > 2:
        tokens = tokens if _is_courtesy(tokens[2:]) else tokens[2:]
    elif at(tokens, 0).text in ("nope", "nah") and not _is_courtesy(tokens[1:]):
        tokens = tokens[1:]
    return tokens


def _is_courtesy(tokens: Sequence[Token]) -> bool:
    return all(token.has("filler", "thanks", "decline", "not", "it", *_MARKS) for token in tokens)


def _with_retractions(tokens: Sequence[Token]) -> list[Token]:
    """ "Wait" before a request is padding. After one, it takes it back."""
    idle = ("filler", "agree", "decline", "hello", "it", "is", "pause", "correction", *_MARKS)
    start = next((index for index, token in enumerate(tokens) if not token.has(*idle)), len(tokens))
    return [token.only("not") if index > start and token.has("pause") else token for index, token in enumerate(tokens)]


def mark_openings(tokens: Sequence[Token]) -> list[Token]:
    """Mark a verb that opens a question, as in "is it a berm"; and take the meaning out of a leading "right, now"."""
    result, opening = [], True
    for index, token in enumerate(tokens):
        following = at(tokens, index + 1)
        preamble = token.has("preamble") or (token.has("agree", "praise", "hello") and following.has("comma", "stop"))
        if token.text == "y" and following.text and not following.has(*_MARKS, "slash", "filler", "thanks"):
            result.append(token.only("why"))
        elif token.text == "were" and token.typed.lower() != "were":
            result.append(token.only("filler", "speaker", "be"))  # "we're"
        elif token.text == "there" and (following.has("be") or at(tokens, index - 1).has("opener", "hello")):
            result.append(token.only("filler", "supported"))  # "is there a" points at no receptor
        elif opening and token.has("opener") and "'" not in token.typed and not _lacks_subject(token, following):
            result.append(token.only("ask", *token.concepts & {"should"}))
        elif opening and preamble and _goes_on(tokens[index + 1 :]):
            result.append(token.only("filler", *token.concepts & {"what_about", "therefore", "then", "and", "urge"}))
        else:
            result.append(token)
        opening = token.has("stop", "comma") or (opening and preamble)
    return result


def _lacks_subject(verb: Token, following: Token) -> bool:
    """ "Criterion is wrong, should be 64" asks nothing."""
    return verb.has("should") and following.text == "be"


def _goes_on(rest: Sequence[Token]) -> bool:
    return any(not token.has("filler", "comma", "stop", "thanks", "agree", "praise", "hello", "it") for token in rest)


def _with_orders(tokens: Sequence[Token], verbs: frozenset[str]) -> list[Token]:
    """Mark a plain verb that opens its clause (`$order`), and one in the past tense (`$done`)."""
    result, opening = [], True
    for index, token in enumerate(tokens):
        following, word = at(tokens, index + 1), token.text.partition(" ")[0]
        if token.concepts.isdisjoint(verbs):
            result.append(token)
        elif word.endswith("ed") or token.has("done"):
            result.append(token.also("$done"))
        elif opening and not word.endswith("ing") and (following.has("it") or not following.has("is", "was", "is_not")):
            has_object = token.has("design", "keep", "leave") and following.has("a", "the", "it", "$panels")
            result.append(token.also("$order", *["$command"] * has_object))
        else:
            result.append(token)
        idle = token.has("filler", "want", "to", "now", "agree") and not token.has("a", "the", "it", "was")
        opening = token.has("and", "then", "therefore", *_MARKS) or (opening and idle)
    return result


def objection(request: Request, tokens: Sequence[Token], grammar: Grammar) -> Refusal | None:
    """Why the tokens are no order to make this change: "the wall was extended", "I might extend it"."""
    if not request.acts or request.kind == "courtesy":
        return None
    if request.intent not in grammar.may_be_asked and grammar.frame("wondering", tokens):
        return "question"
    if grammar.frame("doubting", tokens) or (request.intent != "bye" and grammar.frame("reporting", tokens)):
        return "statement"
    if request.intent not in grammar.may_be_stated and grammar.frame("describing", tokens):
        return "statement"
    return None


def _without_replaced(tokens: Sequence[Token]) -> list[Token]:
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
    preferred = before.has("kind", "material") and any_has(tokens[:index], "prefer")
    return token.has("replacing") or (preferred and token.has("than", "to", "over"))


def _is_given_up(tokens: Sequence[Token], index: int) -> bool:
    """It follows "switch from", "replace" or "change the"."""
    definite = at(tokens, index - 1).has("the")
    back = index - 1 - (definite or at(tokens, index - 1).has("a"))
    before = at(tokens, back)
    if before.has("from"):
        return any_has(tokens[:back], "alter") or at(tokens, index + 1).has("to")
    return before.has("replace") or (before.has("alter") and definite and not before.text.endswith("to"))


def _without_old(tokens: Sequence[Token], index: int) -> list[Token]:
    """With no new value after it, the old one is left with no meaning, so that nothing is set to it."""
    families = [family for family in _FAMILIES if tokens[index].has(family)]
    wanted = ["kind" if family == "kind:berm" else family for family in families]
    if any_has(tokens[index + 1 :], *wanted):
        return [*tokens[:index], *tokens[index + 1 :]]
    if any_has(tokens[index + 1 :], "$quantity"):
        return list(tokens)
    return [*tokens[:index], tokens[index].only(), *tokens[index + 1 :]]
