"""Clauses of a line: the questions in it, less its remarks and purposes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from china2.dialogue.questions.catalog import Term
from china2.dialogue.questions.query import NAMES

_FIGURES = ("number", "station", "policy", *NAMES)
_TELLING = ("field", "is", "compare", "when", "operation", "degree", *_FIGURES)
_SUBJECTS = ("pronoun", "those", "mine", "any", "all", *NAMES)


def questions(terms: Sequence[Term], words: Mapping[str, Any], harmless: Mapping[str, Any]) -> list[list[Term]]:
    """One list of terms for each question. None if the line only tells something, or supposes it."""
    plain = _without_papers([_harmless(each, harmless) for each in terms], harmless)
    kept = [it for clause in _clauses(plain) for it in _asking(_without_purpose(clause, harmless), words, harmless)]
    while kept and kept[0].kind in ("stop", "and"):
        kept.pop(0)
    if not kept or _is_statement(kept) or any(each.kind == "if" for each in kept):
        return []
    return list(_split(kept))


def _harmless(term: Term, harmless: Mapping[str, Any]) -> Term:
    """An adverb changes no figure, unless it is one of those that do."""
    word = term.typed.lower()
    adverb = (
        term.kind == "unknown" and word.endswith("ly") and word.isalpha() and len(word) > 5 and term.typed.islower()
    )
    return term._replace(kind="filler") if adverb and not _matters(term, harmless) else term


def _matters(term: Term, harmless: Mapping[str, Any]) -> bool:
    return term.kind in ("unknown", "unit") and term.typed.lower().startswith(tuple(harmless["matter"].split()))


def _without_papers(terms: list[Term], harmless: Mapping[str, Any]) -> list[Term]:
    """The terms less what the answer is wanted for: "for the cost estimate", "in Thursday's board meeting"."""
    for index, term in enumerate(terms):
        if term.typed.lower() not in harmless["papers"].split():
            continue
        leads = (
            at
            for at in range(index - 1, max(index - 5, -1), -1)
            if terms[at].typed.lower().split()[:1] in (["for"], ["in"])
        )
        start = next(leads, index if term.kind == "unknown" else index + 1)
        if not any(each.kind in (*_FIGURES, "stop", "and", "when") for each in terms[start:index]):
            terms[start : index + 1] = [each._replace(kind="filler") for each in terms[start : index + 1]]
    return terms


def _clauses(terms: Sequence[Term]) -> Iterator[list[Term]]:
    clause: list[Term] = []
    for term in terms:
        clause.append(term)
        if term.kind == "stop" or term.typed == ",":
            yield clause
            clause = []
    yield from [clause] * bool(clause)


def _without_purpose(clause: list[Term], harmless: Mapping[str, Any]) -> list[Term]:
    """The clause up to "because" or "so I can", if no name, figure or condition follows."""
    for index, term in enumerate(clause):
        rest = clause[index + 1 :]
        if term.kind == "purpose" and not any(
            each.kind in (*NAMES, "if", "ask") or _matters(each, harmless) for each in rest
        ):
            return [*clause[:index], *(each for each in clause[-1:] if each.kind in ("stop", "and"))]
    return [each for each in clause if each.kind != "purpose"]


def _asking(clause: list[Term], words: Mapping[str, Any], harmless: Mapping[str, Any]) -> list[Term]:
    """The clause, marked if it wants yes or no. Of a remark, such as "my boss needs this", only the names stay."""
    content = [each for each in clause if each.kind not in ("stop", "and")]
    if not content:
        return clause
    opener = content[0].typed.lower().replace("'", "").replace("’", "").partition(" ")[0]
    asks = any(each.kind in ("ask", "whether") or each[:2] == ("operation", "count") for each in clause)
    kinds = {each.kind for each in clause}
    unread = "unknown" in kinds and not any(_matters(each, harmless) for each in clause)
    about_people = opener in words["opens_a_remark"] and not asks and clause[-1].typed != "?"
    if about_people and unread and not kinds & {"number", "station", "compare", "operation", "if", "field", "is"}:
        return [each for each in clause if each.kind in (*NAMES, "stop")]
    if (
        unread
        and not asks
        and content[0].kind == "unknown"
        and len(content) > 3
        and not kinds & {*_TELLING, "thing", "if"}
    ):
        return [each for each in clause[-1:] if each.kind == "stop"]
    if (
        not kinds
        & {*_TELLING, "unknown", "thing", "whether", "ask", "aspect", "if", "everywhere", "unit", "mine", "those", "by"}
        and "verb" in kinds
    ):
        return [each for each in clause if each.kind == "stop"]
    marked: list[Term] = []
    leads = True
    for index, term in enumerate(clause):
        inverted = term[:2] == ("verb", "aux") and leads
        joined = index and clause[index - 1].kind == "and" and term[:2] == ("verb", "aux")
        joined = joined and any(each.kind in _SUBJECTS or each.typed == "the" for each in clause[index + 1 : index + 2])
        marked += [Term("whether", None, term.typed)] * bool(inverted or joined or (leads and term.kind == "any")) + [
            term
        ]
        leads = (
            leads
            and term.kind in ("filler", "and")
            and term.typed.lower() not in ("the", "a", "this", "that", "my", "our")
        )
    return marked


def _is_statement(terms: Sequence[Term]) -> bool:
    """ "R3 is first row" tells and does not ask."""
    kinds = [each.kind for each in terms if each.kind not in ("filler", "pronoun")]
    asked = {"operation", "ask", "whether"} & set(kinds) or any(
        each.typed.lower().startswith(("how ", "which ", "where ", "?")) for each in terms
    )
    return not kinds or (not asked and "verb" in kinds[1:] and kinds[0] != "verb")


def _split(terms: Sequence[Term]) -> Iterator[list[Term]]:
    """ "How many are impacted, and how many benefited" is two. The later keeps the names of the earlier."""
    own: list[Term] = []
    names: list[Term] = []
    before = Term("")
    for index, term in enumerate(terms):
        asks = term.kind in ("ask", "whether") or term[:2] in (("operation", "count"), ("operation", "share"))
        worded = term.typed.lower().startswith(("how ", "where ")) and term.typed != before.typed
        asks = asks or (worded and any(each.kind == "verb" for each in terms[index:]))
        asked = any(each.kind in ("is", "field", "number", "aspect") or each.value == "count" for each in own)
        if asks and before.kind in ("and", "stop") and asked:
            yield _named(own, names)
            names, own = [each for each in _named(own, names) if each.kind in (*NAMES, "policy")], []
        own.append(term)
        before = before if term.kind == "filler" else term
    yield _named(own, names)


def _named(terms: list[Term], names: Sequence[Term]) -> list[Term]:
    kinds = {each.kind for each in terms}
    placed = kinds & {"receptor", "barrier", "area", "everywhere"}
    return [
        *terms,
        *(it for it in names if it.kind not in kinds and not (placed and it.kind not in ("scenario", "policy"))),
    ]
