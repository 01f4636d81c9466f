"""From a typed line to tokens that carry concepts: names, spelling, phrases, numbers, references, then roles."""

from __future__ import annotations

from collections.abc import Container, Sequence
from dataclasses import replace

from china2.dialogue.language.discourse import marked
from china2.dialogue.language.lexicon import Lexicon
from china2.dialogue.language.meaning import Context
from china2.dialogue.language.names import file_token, names_of, scan_with_files, tag_names, tag_strange_ids
from china2.dialogue.language.quantities import tag_quantities
from china2.dialogue.language.references import (
    bare_panels_at,
    numbered_names,
    panels_at,
    receptor_ranges,
)
from china2.dialogue.language.spelling import Corrections, is_english, mend
from china2.dialogue.language.tokens import Found, Token, any_has, at, joined, printable, rewrite, scan

_QUOTES = ('""', "''", "“”", "‘’")


def words_of(line: str, context: Context, lexicon: Lexicon) -> tuple[list[Token], Corrections]:
    """The line's words with file names and ids set apart, and its slips mended."""
    line = printable(line).strip()
    if line[:1] + line[-1:] in _QUOTES and line[0] not in line[1:-1] and "." not in line[-6:-2]:
        line = line[1:-1]
    ids = {
        "$receptors": names_of(context.receptors),
        "$barrier": names_of(tuple(context.barriers)),
        "$roadway": names_of(context.roadways),
    }
    titles = {"$policy": names_of(context.policies), "$example": names_of(context.examples)}
    tokens = tag_names(scan_with_files(line, lexicon), {**ids, **titles}, lexicon)
    tokens = _bare_file(tag_strange_ids(tokens, lexicon), line, context, lexicon)
    known = titles["$policy"].words | titles["$example"].words | names_of(tuple(context.terms)).words
    tokens, corrections = mend(tokens, lexicon, known)
    return tag_names(tokens, titles, lexicon) if corrections else tokens, corrections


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
    return (
        tokens
        if last is None or named or lexicon.concepts_of(name.lower()) & {"format", "be"}
        else [
            *tokens[: last + 1],
            file_token(name),
        ]
    )


def _is_word(name: str, lexicon: Lexicon) -> bool:
    word = name.lower().strip("?,")
    return lexicon.knows(word) or is_english(word)


def tag(words: Sequence[Token], context: Context, lexicon: Lexicon, apart: Container[str] = ()) -> list[Token]:
    """The words joined into phrases, quantities and references."""
    tokens = tag_quantities(_with_pairs_parted(lexicon.tag(words, apart), lexicon), lexicon, context.units)
    tokens = [_report_file(_policy(token, context), lexicon) for token in tokens]
    receptors = names_of(context.receptors)
    for read in (
        numbered_names(receptors, "receptor", "$receptors"),
        receptor_ranges(receptors),
        numbered_names(names_of(tuple(context.barriers)), "wall", "$barrier"),
        panels_at,
        _list_at,
        bare_panels_at,
        _count_at,
    ):
        tokens = rewrite(tokens, read)
    return marked([_with_role(tokens, index) for index in range(len(tokens))], lexicon)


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
