"""Answers that are an option of a choice, or some names of a list, and finding which of them a line gives."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from china2.core.numerals import DECIMAL_COMMA
from china2.core.phrases import listed
from china2.dialogue.language.answers import known_word, read_ids, read_panels, read_yes_no
from china2.dialogue.language.names import names_of
from china2.dialogue.language.tokens import Token, any_has, at, joined
from china2.tutor.marking import answers
from china2.tutor.marking.answers import Answer, Sense, Unclear, any_of, cues, plain, scanned, settled, without
from china2.tutor.task import Setting

_ONLY_NAMES = re.compile(r"(?i)(?:panels?|rows?|runs?|and|[a-z]?-?\d[\d.]*+\b|[\s,])++")
_NAME = r"%\d+"
_NAMES = ("$id", "$number")
_OTHERS, _NONE = "@9999", "@9998"
"""The mentions for "all" or "the rest", and for "none"."""


@dataclass(frozen=True)
class Choice(Answer):
    """One of a few options. Each has words: the first are shown, and all are understood."""

    options: Mapping[Any, tuple[str, ...]]
    sense: Sense = field(default_factory=Sense)

    def read(self, line: str) -> Any:
        knowledge = self.setting.knowledge
        if set(self.options) == {True, False} and (agreed := read_yes_no(line, knowledge=knowledge)) is not None:
            return agreed
        return _read_option(line, self.options, self.sense, self.setting)

    def typed(self, value: Any) -> str:
        return self.options[value][0]

    def form(self) -> str:
        names = [f'"{names[0]}"' for names in self.options.values()]
        return self.setting.words("form.choice", first=", ".join(names[:-1]), last=names[-1])


@dataclass(frozen=True)
class Members(Answer):
    """Some of a list of names, such as receptors, or of numbers, such as panels."""

    among: tuple[Any, ...]
    single: bool = False
    sense: Sense = field(default_factory=Sense)

    def read(self, line: str) -> tuple[Any, ...] | Unclear | None:
        """A bare name or number that is not in the list is an answer too: a wrong one."""
        if re.search(r"(?i)\d[a-z]+\d", line):
            return None
        found = _read_members(line, self)
        if (not isinstance(found, tuple) or re.match(r"\s*-\d", line)) and _ONLY_NAMES.fullmatch(line):
            return tuple(re.findall(r"(?i)\b[a-z]\d[\d.]*|-?\d[\d.]*", line)) or None
        return found

    def same(self, given: tuple[Any, ...], wanted: Any) -> bool:
        return _as_set(given) == _as_set(wanted)

    def typed(self, value: Any) -> str:
        members = value if isinstance(value, tuple) else (value,)
        return listed(members, most=None) or self.setting.words("form.none")

    def form(self) -> str:
        return self.setting.words("form.one" if self.single else "form.some", first=self.among[0], last=self.among[-1])

    def miss(self, given: tuple[Any, ...]) -> str:
        words = self.setting.words
        if not set(given) <= set(self.among):
            return words("miss.outside", first=self.among[0], last=self.among[-1])
        if self.single:
            return super().miss(given) if len(given) == 1 else words("miss.just_one")
        right = tuple(each for each in given if each in self.value)
        extra = tuple(each for each in given if each not in self.value)
        left = len(self.value) - len(right)
        said = (("miss.found", right), ("miss.extra", extra), ("miss.left", left))
        return " ".join(words(key, these=these) for key, these in said if these)


def _as_set(members: Any) -> set[Any]:
    return set(members) if isinstance(members, tuple) else {members}


def _read_option(line: str, options: Mapping[Any, Sequence[str]], sense: Sense, setting: Setting) -> Any:
    """The option that the line settles on; `Unclear` if it names some and settles on none; or None."""
    cue = cues(setting.knowledge)
    meaning = {plain(phrase): option for option, phrases in options.items() for phrase in phrases}
    vocabulary = frozenset(word for phrase in meaning for word in phrase.split())
    own = {word for phrase in (*sense.it_is, *sense.others_are, *sense.ignore) for word in plain(phrase).split()}
    typed = (each.text for each in scanned(line))
    words = " ".join(word if word in own else known_word(word, vocabulary, setting.knowledge) for word in typed)
    article = rf"(?<!\S)a(?= (?!{cue['verb']}|{cue['reason']}|or )[a-z])"
    words = without(rf"^no ,(?= \w)|{article}", settled(without(any_of(sense.ignore), words), cue))
    words = re.sub(cue["isnt"], "not", words)
    verdicts = {re.sub(cue["isnt"], "not", phrase): option for phrase, option in meaning.items()}
    mentions: dict[str, list[Any]] = {}
    weak = set[str]()

    def mention(found: re.Match[str]) -> str:
        mentions[name := f"@{len(mentions)}"] = [verdicts[found[0]]]
        weak.update([name] if re.fullmatch(cue["everyday"], found[0]) else [])
        return name

    # In "the cost is fine", "fine" is said of the cost, though alone it may be an option.
    said_of = {plain(phrase) for phrase in sense.others_are}
    words = re.sub(any_of(verdicts.keys() - said_of), mention, words.replace("@", "at"))
    words = words if mentions else re.sub(any_of(verdicts), mention, words)
    offered = answers.put_forward(words, mentions, sense, cue, weak)
    if not isinstance(offered, list):
        return offered
    chosen = frozenset().union(*offered)
    return next(iter(chosen)) if len(chosen) == 1 else Unclear("several")


def _read_members(line: str, key: Members) -> tuple[Any, ...] | Unclear | None:
    """Those of the list that the line gives as the answer: () for "none"."""
    cue, among = cues(key.setting.knowledge), key.among
    words, mentions, weak = _with_lists(line, key)
    if None in mentions.values():
        return Unclear("outside")
    lists = {name: members or () for name, members in mentions.items()}
    left = tuple(each for each in among if not any(each in members for members in lists.values()))
    words = re.sub(rf"({cue['all']}(?: {cue['filler']})*) but(?= (?:\S+ )?@)", r"\1 , not", words)
    words = re.sub(rf"({cue['none']}(?: \S+)*?) (?:but|{cue['except']})(?= (?:\S+ )?@)", "", words)
    words = re.sub(cue["except"], ", not", words)
    groups = f"{cue['rest']}|{cue['all']}" if lists else cue["all"]
    if lists:
        words = re.sub(rf"{cue['all']}(?=(?: (?!,|not )\S+){{0,3}} @)|(?<=\d )all(?!\S)|(?<=are )all(?!\S)", "", words)
    else:
        words = re.sub(rf"^(?:no|nope)(?: [.!])?$|{cue['none']}", _NONE, words)
    words, lists[_OTHERS], lists[_NONE] = re.sub(groups, _OTHERS, words), left, ()
    offered = answers.put_forward(words, lists, key.sense, cue, {*weak, _OTHERS, _NONE})
    if offered == Unclear("denied") and re.findall(r"@\d+", words) == [_OTHERS] and not re.search(cue["not"], words):
        return ()  # "They are all fine."
    if not isinstance(offered, list):
        return offered
    chosen = frozenset().union(*offered)
    doubtful = key.single and len(set(offered)) > 1
    return Unclear("several") if doubtful else tuple(each for each in among if each in chosen)


def _with_lists(line: str, key: Members) -> tuple[str, dict[str, tuple[Any, ...] | None], set[str]]:
    """The words with `@0` for each run of names; each run's members, None if one is strange; and the weak runs."""
    line = re.sub(DECIMAL_COMMA, lambda pair: pair[0].replace(",", ", "), line)  # here 1,4 is two rows
    cue, tokens = cues(key.setting.knowledge), _with_names(line, key.among, key.setting)
    words = " ".join(
        f"%{place}" if _may_name(tokens, place, cue) else each.text.strip("%@") for place, each in enumerate(tokens)
    )
    words = settled(without(any_of(key.sense.ignore), words), cue)
    mentions: dict[str, tuple[Any, ...] | None] = {}
    pieces, weak, end = [], set[str](), 0
    one = rf"(?:{cue['label']} )?{_NAME}"
    for run in re.finditer(rf"{one}(?: (?:(?:,|and|nor|or|&|\+|/|-|to|through|\.\.|the) )*{one})*", words):
        before, named = words[end : run.start()], [tokens[int(name[1:])] for name in re.findall(_NAME, run[0])]
        labeled = re.match(cue["label"], run[0]) or any_has(named, "$id")
        said = re.sub(_NAME, lambda name: tokens[int(name[0][1:])].typed, without(cue["label"], run[0]))
        members = _members(said, key.among, key.setting)
        if labeled or not (mentions and (members is None or any_has(tokens, "$id"))):
            mentions[name := f"@{len(mentions)}"] = members
            weak.update([] if labeled or len(named) > 1 or named[0].typed.isdigit() else [name])
            said = f"{name} or {name}" if " or " in run[0] else name
        pieces += [before, said]
        end = run.end()
    return " ".join("".join([*pieces, words[end:]]).split()), mentions, weak


def _with_names(line: str, among: tuple[Any, ...], setting: Setting) -> list[Token]:
    """The line's tokens, with one for each id, whether or not it is in the list, and one for each number."""
    names, typed = names_of(tuple(each for each in among if isinstance(each, str))), scanned(line)
    tokens: list[Token] = []
    plain_words: list[Token] = []
    while typed:
        strange = len(typed) > 1 and len(typed[0].text) == 1 and typed[0].text.isalpha() and typed[1].has("digits")
        length = names.find(typed, 0)[0] or 2 * (strange and typed[1].glued)
        if length:
            tokens += [*answers.with_quantities(plain_words, setting), joined(typed[:length], ["$id"])]
        plain_words, typed = [] if length else [*plain_words, typed[0]], typed[length or 1 :]
    return [*tokens, *answers.with_quantities(plain_words, setting)]


def _may_name(tokens: Sequence[Token], index: int, cue: Mapping[str, str]) -> bool:
    """Not the figure in "R3 should be 7", nor the "first" of "raise panel 3 first"."""
    token, before = tokens[index], at(tokens, index - 1)
    named = any_has(tokens[:index], *_NAMES)
    if token.has("$ordinal", "from_last:1", "from_last:2"):
        adverb = at(tokens, index + 1).has("panel", "receptor") and at(tokens, index + 2).has("$number")
        return not (adverb or before.has("a")) and (not named or before.has("the", "and", "comma", "$ordinal"))
    if token.text == "one" and before.text and not re.search(f"(?:{cue['label']}|{cue['before_one']})$", before.text):
        return False
    if token.has("$number") and token.value == int(token.value):
        if _is_count(tokens, index, cue):
            return False
        opens = any(each.has("comma", "stop") or each.text == "but" for each in tokens[:index])
        return not (
            named and re.search(f"{cue['figure_after']}$", before.text) and (any_has(tokens, "$id") or not opens)
        )
    return token.has("$id")


def _is_count(tokens: Sequence[Token], index: int, cue: Mapping[str, str]) -> bool:
    """A count, not a row: "2 homes", the end of "R4, 1 missed" or "1, 5 and 6, 3 panels"; not of "5 and 6 panels"."""
    earlier, before = tokens[:index], at(tokens, index - 1)
    after = " ".join(each.text for each in tokens[index + 1 :])
    linked = before.has("and", "to", "through") or before.text in ("or", "nor") or (before.has("dash") and before.glued)
    in_list = any_has(earlier[-3:-1] if before.has("and") else earlier[-2:-1], *_NAMES) and (
        linked or before.has("comma")
    )
    if before.has("$first", "from_last:1") or re.fullmatch(cue["label"], before.text) or (in_list and linked):
        return False
    counts = [cue["homes"], *[cue["tallied"]] * (any_has(earlier, *_NAMES) and not linked)]
    if not (in_list or before.has(*_NAMES)):
        counts += [cue["counted"], "of them|are|:"]
    elif any_has(earlier, "$id", "and"):
        counts.append(cue["counted"])
    return bool(re.match("|".join(counts), after))


def _members(said: str, among: tuple[Any, ...], setting: Setting) -> tuple[Any, ...] | None:
    """Ids, or else places in the list. Each item or range is read by itself."""
    found: list[Any] = []
    for item in filter(str.strip, re.split(r"\b(?:and|n?or)\b|[&+/,]", re.sub(r"(?<=\d) to (?=\d)", "-", said))):
        named = read_ids(item, among, knowledge=setting.knowledge) if isinstance(among[0], str) else None
        places = () if named else read_panels(item, len(among), knowledge=setting.knowledge)
        if not (named or places):
            return None
        found += named or [among[place - 1] for place in places or ()]
    return tuple(found)
