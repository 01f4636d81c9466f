"""Tagging: turns a line into tokens with concepts (names, spelling, phrases, numbers, references, then roles).

A role is what a word does by its place: opening a question or an order, putting a slip right, or taking back.
"""

from __future__ import annotations

from collections.abc import Container, Sequence
from dataclasses import replace
from functools import partial

from china2.dialogue.language.lexicon import Lexicon
from china2.dialogue.language.meaning import Context
from china2.dialogue.language.mentions import mentions_of, tag_mentions
from china2.dialogue.language.names import file_token, names_of, scan_with_files, tag_names, tag_strange_ids
from china2.dialogue.language.quantities import tag_quantities
from china2.dialogue.language.references import bare_panels_at, numbered_names_at, panels_at, receptor_range_at
from china2.dialogue.language.spelling import Corrections, is_english, mend
from china2.dialogue.language.tokens import Found, Token, any_has, at, joined, printable, rewrite, scan

_QUOTES = ('""', "''", "“”", "‘’")
_PARSED = ("$panels", "$receptors", "$policy", "$file", "$quantity")
_LONGEST_SOURCE = 5
_MARKS = ("comma", "stop", "dash", "colon")
_FAMILIES = ("kind:berm", "material", "$policy", "ground", "pavement")


def words_of(line: str, context: Context, lexicon: Lexicon) -> tuple[list[Token], Corrections]:
    """The line's words with file names and ids set apart, and typos corrected."""
    line = printable(line).strip()
    if line[:1] + line[-1:] in _QUOTES and line[0] not in line[1:-1] and "." not in line[-6:-2]:
        line = line[1:-1]
    ids = {
        "$receptors": names_of(context.receptors),
        "$barrier": names_of(tuple(context.barriers)),
        "$roadway": names_of(context.roadways),
    }
    titles = {"$policy": names_of(context.policies), "$example": names_of(context.examples)}
    tokens = scan_with_files(line, lexicon)
    if context.directory:
        at_hand = {"receptor": context.receptors, "barrier": context.barriers, "roadway": context.roadways}
        tokens = tag_mentions(mentions_of(tuple(tokens), context.directory, context.home), at_hand)
    tokens = _without_own_name(tag_names(tokens, {**ids, **titles}, lexicon), context, lexicon)
    tokens = _bare_file(tag_strange_ids(tokens, lexicon), line, context, lexicon)
    known = titles["$policy"].words | titles["$example"].words | names_of(tuple(context.terms)).words
    tokens, corrections = mend(tokens, lexicon, known)
    return tag_names(tokens, titles, lexicon) if corrections else tokens, corrections


def _without_own_name(tokens: list[Token], context: Context, lexicon: Lexicon) -> list[Token]:
    """In "is the Maple Street wall a go", the name of the study that is open asks for no example."""
    if context.directory is None or not any_has(tokens, "$example"):
        return tokens
    name = context.directory.whole.name.casefold()
    others = [each for each in tokens if not (each.has("$example") and name.startswith(each.text))]
    concepts = [lexicon.concepts_of(each.text) for each in others]
    return tokens if len(others) < 3 or any(each & {"open", "example", "start"} for each in concepts) else others


def _bare_file(tokens: list[Token], line: str, context: Context, lexicon: Lexicon) -> list[Token]:
    """A file name without an extension: the last word of "save as Option2", or the answer to "Which file?"."""
    *before, name = line.rstrip(".!").split() or [""]
    if context.pending and context.pending.missing[:1] == ("file",) and not before and name:
        return tokens if lexicon.knows(name.lower()) or tokens[0].has("$file") else [file_token(name)]
    lead = before[-1].lower() if before else ""
    filing = any(lexicon.concepts_of(word.lower()) & {"saving", "open"} for word in before)
    if not filing or lead not in lexicon.listed("before_bare_file_names") or (lead != "as" and _is_word(name, lexicon)):
        return tokens
    last = max((index for index, token in enumerate(tokens) if token.text == lead), default=None)
    named = any_has(tokens, "$file", "$example", "$policy")
    if last is None or named or lexicon.concepts_of(name.lower()) & {"format", "be"}:
        return tokens
    return [*tokens[: last + 1], file_token(name)]


def _is_word(name: str, lexicon: Lexicon) -> bool:
    word = name.lower().strip("?,")
    return lexicon.knows(word) or is_english(word)


def tag(words: Sequence[Token], context: Context, lexicon: Lexicon, apart: Container[str] = ()) -> list[Token]:
    """The words joined into phrases, quantities and references, without what the line itself withdraws."""
    tokens = tag_quantities(_with_pairs_parted(lexicon.tag(words, apart), lexicon), lexicon, context.units)
    tokens = [_report_file(_policy(token, context), lexicon) for token in tokens]
    receptors = names_of(context.receptors)
    for read in (
        partial(numbered_names_at, receptors, "receptor", "$receptors"),
        partial(receptor_range_at, receptors),
        partial(numbered_names_at, names_of(tuple(context.barriers)), "wall", "$barrier"),
        panels_at,
        _list_at,
        bare_panels_at,
        _count_at,
    ):
        tokens = rewrite(tokens, read)
    tokens = [_with_role(tokens, index) for index in range(len(tokens))]
    kept = _with_retractions(_without_replaced(_without_opening_no(_without_slips(_without_source(tokens)))))
    return _with_orders(mark_openings([_with_speaker(token, lexicon) for token in kept]), lexicon.listed("orders"))


def _with_pairs_parted(tokens: list[Token], lexicon: Lexicon) -> list[Token]:
    parted: list[Token] = []
    for index, token in enumerate(tokens):
        parted += lexicon.tag(scan(token.typed.replace(",", ", "))) if _is_pair(tokens, index) else [token]
    return parted


def _is_pair(tokens: Sequence[Token], index: int) -> bool:
    """The comma is no decimal mark in "heights 8,8", "set panel 4,12 ft" or "classify 58,66"; it is in "to 12,25"."""
    left, _, right = tokens[index].typed.partition(",")
    if not (0 < len(right) < 3 and tokens[index].has("digits")):
        return False
    verb, before, after = at(tokens, index - 2), at(tokens, index - 1), at(tokens, index + 1)
    if after.has("unit"):
        return before.has("panel") and not before.has("panels") and (index == 1 or verb.has("set", "raise", "lower"))
    alike = len(left) == len(right) == 2 and not before.has("to", "by", "at", "be", "unit")
    return (alike or before.text.endswith("heights")) and not after.has("digits")


def _policy(token: Token, context: Context) -> Token:
    name = token.named("policy_name")
    if name is None:
        return token
    return replace(token.only("$policy"), value=(name,)) if name in context.policies else token.only("$strange_policy")


def _report_file(token: Token, lexicon: Lexicon) -> Token:
    ending = token.text.rpartition(".")[2].lower()
    return token.also("$report_file") if token.has("$file") and ending in lexicon.listed("report_endings") else token


def _list_at(tokens: Sequence[Token], start: int) -> Found:
    """A height for each panel: "10 10 12 10", "10, 12 and 14 ft"."""
    members, index, end = [], start, start
    while at(tokens, index).has("$number", "$length") and not tokens[index].has("$one"):
        members.append(tokens[index])
        end = index = index + 1
        while at(tokens, index).has("comma", "and", "slash", "dash"):
            index += 1
    levels = any_has(tokens, "classify", "impact", "benefit", "level")
    dashes = sum(token.has("dash") for token in tokens[start:end])
    if levels or 0 < dashes < len(members) - 1 or len(members) < (2 if at(tokens, start - 1).has("height") else 3):
        return None
    return joined(tokens[start:end], ["$list"], tuple(members)), end


def _count_at(tokens: Sequence[Token], start: int) -> Found:
    """A number of panels: "two more panels", "four concrete panels", "another panel"."""
    head, end = tokens[start], start + 1
    single = head.has("a") or head.text == "another"
    if not (single or (head.has("$number") and head.value == int(head.value))):
        return None
    while end < start + 4 and at(tokens, end).has("more", "material", "wall", "$length"):
        end += 1
    if not at(tokens, end).has("panel"):
        return None
    added = head.concepts & {"more", "a"}
    return joined([head], ["$count", *added], 1 if single else int(head.value)), start + 1


def _with_role(tokens: Sequence[Token], index: int) -> Token:
    """Mark a quantity as an amount of change (`$by`), a new value (`$to`) or an old one (`$from`)."""
    token = tokens[index]
    if not token.has("$quantity"):
        return token
    back = index - 1
    while at(tokens, back).has("filler", "a", "more") and not tokens[back].has("to", "be"):
        back -= 1
    before, after = at(tokens, back), at(tokens, index + 1)
    if before.has("minus") and at(tokens, back - 1).has("by") and not any(map(_moves, tokens[:back])):
        return token.also("$by")  # "change it by -2 ft"
    if before.has("minus") and at(tokens, back - 1).has("to", "by", "be", "max"):
        return token.only("$quantity")  # a negative amount fits no slot
    if any(word in ("another", "more", "extra", "additional", "further", "added") for word in token.text.split()):
        token = token.also("more")
    if any(word in ("fewer", "less") for word in token.text.split()):
        return token.also("less", "$by")
    if (
        before.has("by")
        or after.has("comparative")
        or (before.has("of") and at(tokens, back - 1).has("raise", "lower"))
    ):
        return token.also("$by")
    if before.has("from") and at(tokens, index + 1 + after.has("raise", "lower")).has("to"):
        return token.only("$from", "$quantity", *token.concepts & {"$level", "$number"})
    if token.has("more") or any_has(tokens[back + 1 : index], "more"):
        return token.also("$by")
    if before.has("at", "of") and token.has("$length") and _moves_without_goal(tokens[:back]):
        return token.only("$quantity")  # "lower panel 6 of 2 ft" may be by it or to it
    return token.also("$to") if before.has("to", "at", "be", "of") or after.has("tall") else token


def _moves_without_goal(tokens: Sequence[Token]) -> bool:
    verb = next(
        (index for index, token in enumerate(tokens) if token.text in ("raise", "lower") or _moves(token)), None
    )
    return verb is not None and not any_has(tokens[verb:], "to", "therefore", "max", "than")


def _moves(token: Token) -> bool:
    return token.has("raise", "lower") and not token.has("comparative", "add", "up_to", "take_off", "remove")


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
