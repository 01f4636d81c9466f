"""Idioms: terms that their neighbors give another meaning, put as the plain terms that they stand for."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from china2.dialogue.questions.catalog import Table, Term
from china2.dialogue.questions.filters import LOUDEST_CHANGE, NONE


def plainly(terms: Sequence[Term], table: Table) -> list[Term]:
    """The terms of a question about receptors, with each idiom spelled out. Other tables have none."""
    if table.key != "receptor":
        return list(terms)
    if sum(each[:2] == ("aspect", "roadway") for each in terms) > 1:  # "is EB or WB louder at R3" asks for shares
        return [each for each in terms if each.kind not in ("degree", "than", "or", "whether")]
    terms = _with_the_wall_acting(_without_a_mark(list(terms)))
    beside = zip([NONE, *terms], terms, [*terms[1:], NONE], strict=False)
    return [each for before, term, after in beside for each in _spelled_out(before, term, after, terms)]


def _spelled_out(before: Term, term: Term, after: Term, terms: Sequence[Term]) -> list[Term]:
    kinds, typed = {each.kind for each in terms}, term.typed.lower()
    had = (before.kind == "verb" and before.value != "aux") or before.typed in ("have", "has")
    stated = before.kind in ("ask", "thing") and after[:2] == ("verb", "aux")
    if term[:2] == ("when", "before") and typed.startswith("no ") and (had or stated):  # "homes that get no wall"
        return [Term("not", None, typed), Term("is", ("gets_wall", True), typed)]
    if term.kind == "thing" and before.kind == "than" and typed.startswith("house"):  # "apartments vs houses"
        return [Term("is", ("house", True), typed)]
    gets = typed.startswith("get") and after.kind == "compare" and "than" in after.typed and "number" not in kinds
    if term.kind == "verb" and (gets or "gain" in typed) and kinds.isdisjoint(("field", "is", "number")):
        return [Term("field", "reduction", typed)]  # "who gains the least", "does R1 get more than R2"
    unbuilt = any(it[:2] == ("when", "no_build") for it in terms) and kinds.isdisjoint(("than", "from", "compare"))
    if term[:2] == ("field", "increase") and unbuilt and kinds.isdisjoint(("number", "and", "operation")):
        return [Term("field", "level", typed), Term("than"), Term("when", "existing")]  # "the rise with no project"
    return [term]


def _is_a_level(term: Term) -> bool:
    return term.kind == "number" and term.value.measure in ("", "level") and term.value.amount > LOUDEST_CHANGE


def _without_a_mark(terms: list[Term]) -> list[Term]:
    """ "How far over 66 is R3" asks for its level, and tests nothing."""
    for at, (asked, test, figure) in enumerate(zip(terms, terms[1:], terms[2:], strict=False)):
        amount = asked[:2] in (("field", "gap"), ("ask", "amount")) and asked.typed.lower().startswith(("how", "by"))
        if amount and test.kind == "compare" and _is_a_level(figure):
            return [*terms[:at], Term("ask"), Term("field", "level", asked.typed), *terms[at + 3 :]]
    return terms


def _with_the_wall_acting(terms: list[Term]) -> list[Term]:
    """ "Does the wall make it louder", or "take R3 below 66", asks of the time after it is built."""
    pairs = enumerate(pairwise(terms), 1)
    at = next((at for at, (verb, it) in pairs if verb[:2] == ("verb", "aux") and it[:2] == ("aspect", "wall")), None)
    rises = any(each[:2] in (("degree", ">"), ("field", "increase")) for each in terms)
    tested = any(_is_a_level(it) or (it.kind == "is" and it.value[0].endswith("_criterion")) for it in terms)
    asked = tested or (rises and terms[0].kind == "whether")
    if at is None or not asked or any(each.kind in ("than", "when") for each in terms):
        return terms
    verbs = {"change": Term("field", "reduction", "change"), "take": Term("verb", None, "take")}
    return [*terms[:at], Term("when", "after", terms[at].typed), *(verbs.get(it.typed, it) for it in terms[at + 1 :])]
