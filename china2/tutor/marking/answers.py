"""Answer grading: the base class, and parsing of what a line asserts and what it rules out.

"R1 and R4, not R2" comes as a row of words in which `@0`, `@1` and so on stand for the names or options mentioned.
"""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from china2.core.knowledge import Knowledge
from china2.dialogue.language.lexicon import load_lexicon
from china2.dialogue.language.quantities import tag_quantities
from china2.dialogue.language.tokens import Token, scan
from china2.tutor.task import WORDS, Setting

OPEN, CLOSE = "⟦", "⟧"
"""Brackets that survive scanning."""
_SIGNS = str.maketrans({"(": OPEN, "[": OPEN, ")": CLOSE, "]": CLOSE, "#": " "})
_WEIGHTED = re.compile(r"(?i)\bdb ?\(a\)|(?<=\d)db ?\(a\)")
_DASH = re.compile(r"(?<=[^\W\d]) [-–] |—|(?<=\d) [-–] (?=[^\W\d]{2})")


@dataclass(frozen=True)
class Unclear:
    """A line that is about the answer but cannot be marked. `why` is a key of `unclear` in the tutor's words."""

    why: str
    literal: float | None = None
    """Its literal value, which may be a known mistake."""


@dataclass(frozen=True)
class Answer(ABC):
    """A correct answer, and how typed answers are compared with it."""

    setting: Setting
    value: Any

    @abstractmethod
    def read(self, line: str) -> Any:
        """The value that the line gives, `Unclear` if its meaning is in doubt, or None if it gives none."""

    @abstractmethod
    def typed(self, value: Any) -> str:
        """The value as one line."""

    @abstractmethod
    def form(self) -> str:
        """What the learner is told to type."""

    def same(self, given: Any, wanted: Any) -> bool:
        """Whether a learner who gave one is taken to mean the other."""
        return bool(given == wanted)

    def apart(self, one: Any, other: Any) -> bool:
        """Whether no answer could be taken for both."""
        return not self.same(one, other)

    def miss(self, given: Any) -> str:
        """What can be said of a wrong answer that no rule recognizes."""
        return self.setting.words("miss.choice", given=self.typed(given))


def plain(phrase: str) -> str:
    """A phrase as its scanned words, separated by single spaces."""
    return " ".join(token.text for token in scan(phrase.translate(_SIGNS)))


def any_of(phrases: Iterable[str]) -> str:
    """A pattern for any of these, the longest first, in a line of words separated by single spaces."""
    ways = sorted(filter(None, map(plain, phrases)), key=lambda phrase: (-len(phrase), phrase))
    return rf"(?<!\S)(?:{'|'.join(map(re.escape, ways)) or '(?!)'})(?!\S)"


@cache
def cues(knowledge: Knowledge) -> dict[str, str]:
    """A pattern for each list of `cues` in the tutor's words."""
    lists = knowledge.data(WORDS)["cues"]
    return {name: any_of(str(phrases).split(",")) for name, phrases in lists.items()}


def scanned(line: str) -> list[Token]:
    """The line's words, with its brackets kept and a comma for a dash between clauses."""
    return scan(_DASH.sub(" , ", _WEIGHTED.sub(" dBA", line)).translate(_SIGNS))


def with_quantities(tokens: list[Token], setting: Setting) -> list[Token]:
    lexicon = load_lexicon(setting.knowledge)
    return tag_quantities(lexicon.tag(tokens), lexicon, setting.units)


def settled(words: str, cue: Mapping[str, str]) -> str:
    """The words without their hedges, and with one word for each phrase that `pause` or a denial would break up."""
    words = re.sub(cue["denies_at_most"], "at most", re.sub(cue["denies_at_least"], "at least", words))
    words = re.sub(rf"({cue['correction']}) [,:]", r"\1", re.sub(cue["rules_out"], "not", words))
    return without(cue["hedge"], words)


def clauses(words: str, cue: Mapping[str, str]) -> Iterator[tuple[str, str, bool]]:
    """Each clause, after the joint that opens it, and whether it is an aside: a reason, or in brackets."""
    pieces = re.split(rf"({cue['reason']}|{cue['result']}|{cue['pause']}|(?<!\S)[,{OPEN}{CLOSE}](?!\S))", words)
    depth = 0
    for joint, clause in zip(["", *pieces[1::2]], pieces[::2], strict=True):
        depth += (joint == OPEN) - (joint == CLOSE)
        yield joint, clause.strip(), depth > 0 or bool(re.fullmatch(cue["reason"], joint))


def without(pattern: str, words: str) -> str:
    return " ".join(re.sub(pattern, " ", words).split())


_MENTION = r"@\d+"


@dataclass(frozen=True)
class Sense:
    """An exercise's words for what is true of the answer and of the others, and its phrases that say neither."""

    it_is: tuple[str, ...] = ()
    others_are: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()


@dataclass(frozen=True)
class AnswerClaim:
    """What one clause says of the things that it names. `holds` is None when its words are not known to tell."""

    named: frozenset[Any]
    holds: bool | None
    aside: bool
    """Whether it was said as a reason, or in brackets."""


def put_forward(
    words: str, mentions: Mapping[str, Sequence[Any]], sense: Sense, cue: Mapping[str, str], weak: Container[str]
) -> list[frozenset[Any]] | Unclear | None:
    """What each clause offers as the answer; None if no mention was meant as one.

    `weak` mentions are everyday words, such as "all" or "second". They count only in a clause that is understood.
    """
    claims: list[AnswerClaim] = []
    for clause, aside in _naming_clauses(words, cue):
        holds, names = _holds(clause, sense, cue), re.findall(_MENTION, clause)
        if isinstance(holds, Unclear) and not aside:
            return holds
        if claims and claims[-1].holds is not None and _echoes(clause, cue):
            holds = claims[-1].holds != bool(re.search(cue["not"], clause))
        if holds is not None or not all(name in weak for name in names):
            named = frozenset(each for name in names for each in mentions[name])
            claims.append(AnswerClaim(named, None if isinstance(holds, Unclear) else holds, aside))
    main = [each for each in claims if not each.aside] or claims
    kept = [each for each in main if each.holds is not False]
    if not kept:
        return Unclear("denied") if main else None
    offered = [each.named for each in kept if each.holds] or [kept[0].named]
    chosen = frozenset().union(*offered)
    unsettled = any(not each.named <= chosen for each in kept)
    ruled_out = any(each.named & chosen for each in main if each.holds is False)
    return Unclear("several") if unsettled or ruled_out else offered


def _echoes(clause: str, cue: Mapping[str, str]) -> bool:
    """Whether the clause borrows the last one's verb: "R2 matters, the rest don't"."""
    bare = not without(f"{_MENTION}|{cue['likewise']}|{cue['filler']}", clause)
    return bare and bool(re.search(f"{cue['likewise']}$", clause))


def _naming_clauses(words: str, cue: Mapping[str, str]) -> list[tuple[str, bool]]:
    """Each clause that names something, and whether it is an aside. What is compared with is not named."""
    words = without(rf"{cue['compared']}(?: {cue['link']})* {_MENTION}", words)
    words = re.sub(rf"{cue['not']} \d\S*", "", words)  # "R3 is 7, not 10" denies nothing of R3.
    ruling_out = rf"(?={cue['not']}(?: {cue['link']})* {_MENTION})"
    words = re.sub(rf"({_MENTION}) nor ", r"\1 , not ", words)
    words = re.sub(rf"({_MENTION}) (?:and )?{ruling_out}", r"\1 , ", words)
    words = re.sub(rf"({_MENTION} (?:[^@ ]+ )+?)and (?=(?:[^@ ]+ )*@)", r"\1, ", words)
    found: list[tuple[str, bool]] = []
    for joint, clause, aside in clauses(words, cue):
        if "@" in clause:
            corrects = re.fullmatch(cue["correction"], joint)
            found = [*([] if corrects else found), (clause, aside)]
        elif found and not aside and (re.match(cue["verb"], clause) and joint in (CLOSE, "?", ",")):
            found[-1] = (f"{found[-1][0]} {clause}", found[-1][1])  # "R2 (65) is fine"
        elif found and not aside and re.fullmatch(cue["taken_back"], clause):
            found[-1] = (f"not {found[-1][0]}", found[-1][1])  # "R2? No."
    return found


def _holds(clause: str, sense: Sense, cue: Mapping[str, str]) -> bool | Unclear | None:
    """Whether the clause says that what it names is the answer. A negation reverses the result."""
    if re.search(rf"{_MENTION}.* or .*{_MENTION}", clause) and not re.search(cue["not"], clause):
        return Unclear("several")
    own, signs = any_of((*sense.it_is, *sense.others_are)), set[bool]()
    for pattern, it_is in ((own, any_of(sense.it_is)), (f"{cue['it_is']}|{cue['others_are']}", cue["it_is"])):
        said = {bool(re.fullmatch(it_is, each)) for each in re.findall(pattern, clause)}
        signs, clause = signs or said, without(pattern, clause)
    denials = len(re.findall(f"{cue['not']}|{cue['nothing']}", clause))
    rest = without(f"{_MENTION}|{cue['not']}|{cue['filler']}|{cue['choosing']}", clause)
    if len(signs) > 1 or denials > 1:
        return Unclear("several")
    if signs:
        return signs.pop() != bool(denials)
    if denials:
        return Unclear("denied") if rest else False
    return None if rest else True
