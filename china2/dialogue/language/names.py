"""Names in a line: files, ids, policies and examples. They are found first, so that none is corrected into another."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, lru_cache

from china2.dialogue.language.lexicon import Lexicon, Phrase
from china2.dialogue.language.spelling import reading_of
from china2.dialogue.language.tokens import Found, Token, at, joined, rewrite, scan

JOINERS = ("-", ".", "/", "−")
_NUMBERED = re.compile(r"[^\W\d]*[ _-]?0*([0-9]+)")
_QUOTED = re.compile(r"""(?<![\w'"])(?:"([^"]+)"|“([^”]+)”|'([^']+)'|‘([^’]+)’|`([^`]+)`)(?!\w)""")
_CHUNK = re.compile(r"\S+")
_PATH = re.compile(r"(?:~|\.{1,2})?/[^\W\d]|(?:[A-Za-z]:|~|\.{1,2})\\|[A-Za-z]:/|(?:\\\\|//)[\w?.]")
_PATH_WORDS = 40
_NAMED = ("$file", "$receptors", "$barrier", "$roadway", "$unknown")
_TRAILING = ".,;:!?)"


class Names:
    """Some names of one kind, found whatever their case, spacing and hyphens."""

    def __init__(self, names: Iterable[str]) -> None:
        self.order = {name: place for place, name in enumerate(names)}
        self._by_key: dict[Phrase, list[str]] = defaultdict(list)
        self._by_number: dict[int, list[str]] = defaultdict(list)
        for name in self.order:
            self._by_key[key_of(scan(name))].append(name)
            if numbered := _NUMBERED.fullmatch(name[:40]):
                self._by_number[int(numbered[1])].append(name)
        for key, spelled in list(self._by_key.items()):  # R7 for R-07, unless there is an R7
            self._by_key.setdefault(tuple(word.lstrip("0") or "0" if word.isdigit() else word for word in key), spelled)
        self._openings = {key[:length] for key in self._by_key for length in range(1, len(key) + 1)}
        self.words = frozenset(word for key in self._by_key for word in key if word.isalpha())

    def numbered(self, number: float) -> str | None:
        """The name that a bare number stands for: "5" itself, or else the only one like "R5"."""
        names = self._by_number.get(int(number), []) if number == int(number) else []
        return next((name for name in names if name.isdigit()), names[0] if len(names) == 1 else None)

    def find(self, tokens: Sequence[Token], start: int) -> tuple[int, list[str]]:
        """How many tokens the longest name at `start` takes, and the names that they could be."""
        key: Phrase = ()
        found: tuple[int, list[str]] = (0, [])
        if _is_article(tokens, start):
            return found
        for index in range(start, len(tokens)):
            if tokens[index].text in JOINERS and key:
                continue
            key = (*key, tokens[index].text)
            if key not in self._openings and tokens[index].typed.lower().endswith("'s"):
                key = (*key[:-1], key[-1][:-1])
            if key not in self._openings or tokens[index].has(*_NAMED):
                break
            if key in self._by_key and not runs_on(tokens, index):
                found = (index + 1 - start, self._by_key[key])
        typed = joined(tokens[start : start + found[0]], ()).typed if found[0] else ""
        return (found[0], [typed]) if typed in found[1] else found


@lru_cache(maxsize=16)
def names_of(names: tuple[str, ...]) -> Names:
    return Names(names)


def _is_article(tokens: Sequence[Token], start: int) -> bool:
    """Whether this is the "a" of "a 4 ft berm", which does not name the receptor A4."""
    figure, after = at(tokens, start + 1), at(tokens, start + 2)
    counts = figure.has("digits") and not figure.glued and (after.text.isalpha() or after.text in ("-", "%"))
    return at(tokens, start).typed == "a" and counts


def key_of(tokens: Sequence[Token]) -> Phrase:
    return tuple(token.text for token in tokens if token.text not in JOINERS)


def runs_on(tokens: Sequence[Token], index: int) -> int:
    """How many more tokens belong to the id: R5 is not the start of R5b or R5-F, though it is of R5-R9."""
    following, suffix, beyond = (at(tokens, index + step) for step in (1, 2, 3))
    if following.glued and following.text == "-" and suffix.glued and suffix.text.isalpha() and len(suffix.text) < 4:
        return 0 if beyond.glued and beyond.has("digits") else 2
    return int(following.glued and following.text.isalnum())


def tag_names(tokens: Sequence[Token], kinds: Mapping[str, Names], lexicon: Lexicon) -> list[Token]:
    """Join each name into a token with the concept of its kind, whose value is the names that it could be."""

    def name_at(tokens: Sequence[Token], start: int) -> Found:
        found = [(*names.find(tokens, start), kind) for kind, names in kinds.items()]
        for length, names, kind in sorted(found, key=lambda entry: -entry[0]):
            span = tokens[start : start + length]
            if length and _stands_as_name(span, at(tokens, start - 1), names, kind, lexicon):
                token = joined(span, [kind], tuple(names)) if len(names) == 1 else joined(span, ["$unknown"])
                return token, start + length
        return None

    return rewrite(tokens, name_at)


def _stands_as_name(span: Sequence[Token], before: Token, names: list[str], kind: str, lexicon: Lexicon) -> bool:
    """A name that is also a number or an everyday word needs some sign that it is meant as a name."""
    if before.glued and before.text.isalnum() and span[0].glued:
        return False
    introduced = bool(lexicon.concepts_of(before.text) & lexicon.listed(f"before_{kind[1:]}"))
    if not any(token.text.isalpha() for token in span):
        padded = span[-1].typed.startswith("0") and joined(span, ()).typed in names  # "1-04" is no range
        return len(span) > 1 and (introduced or padded)  # single numbers are settled later, by their place
    if len(span) > 1 or kind in ("$policy", "$example") or not lexicon.concepts_of(span[0].text):
        return True
    place = "land_use" in lexicon.concepts_of(span[0].text) and before.text not in ("a", "an", "to", "as")
    definite = kind == "$receptors" and (place or before.text == "the")
    return introduced or definite or (span[0].typed in names and before.text != "")


def tag_strange_ids(tokens: Sequence[Token], lexicon: Lexicon) -> list[Token]:
    """Mark what looks like an id and is none, such as R99, so that its digits are not taken for a number."""

    def strange_at(tokens: Sequence[Token], start: int) -> Found:
        if tokens[start].text in lexicon.listed("panel_prefixes") and at(tokens, start + 1).has("digits"):
            return tokens[start].only("panel"), start + 1
        end = start + _strange_length(tokens, start, lexicon)
        return (joined(tokens[start:end], ["$unknown"]), end) if end > start else None

    return rewrite(tokens, strange_at)


def _strange_length(tokens: Sequence[Token], start: int, lexicon: Lexicon) -> int:
    head = tokens[start]
    digits = start + (2 if at(tokens, start + 1).text == "-" and tokens[start + 1].glued else 1)
    if head.concepts or not head.text.isalpha() or (head.glued and at(tokens, start - 1).has("digits")):
        return 0
    if not at(tokens, digits).has("digits") or not (tokens[digits].glued or head.text == "r"):
        return 0
    if len(head.text) > 3 or head.text in lexicon.listed("panel_prefixes") | lexicon.listed("not_id_prefixes"):
        return 0
    if len(head.text) > 1 and lexicon.knows(head.text):
        return 0
    return digits - start + 1 + runs_on(tokens, digits)


def scan_with_files(line: str, lexicon: Lexicon) -> list[Token]:
    """The line's tokens, with each file name as one."""
    tokens: list[Token] = []
    done = 0
    for start, end, name in sorted([*_quoted(line, lexicon)] or _unquoted(line, lexicon)):
        tokens += [*scan(line[done:start]), file_token(name)]
        done = end
    return [*tokens, *scan(line[done:])]


def file_token(name: str) -> Token:
    return Token(name, name, frozenset({"$file"}), name)


@cache
def _ending(lexicon: Lexicon) -> re.Pattern[str]:
    return re.compile(rf"[^\s.]\.(?:{'|'.join(sorted(lexicon.listed('file_endings')))})$", re.IGNORECASE)


def _quoted(line: str, lexicon: Lexicon) -> Iterator[tuple[int, int, str]]:
    for found in _QUOTED.finditer(line):
        name = found.group(found.lastindex or 0)
        before = line[: found.start()].lower().split()[-1:]
        if _ending(lexicon).search(name) or lexicon.listed("before_bare_file_names").intersection(before):
            yield found.start(), found.end(), name


def _unquoted(line: str, lexicon: Lexicon) -> Iterator[tuple[int, int, str]]:
    """A name ends at its extension, and starts after the last word that belongs to the request."""
    chunks = list(_CHUNK.finditer(line))
    floor = 0
    for index, chunk in enumerate(chunks):
        text = chunk.group().rstrip(_TRAILING)
        in_path = "\\" in text and any(_PATH.match(each.group()) for each in chunks[floor:index][-_PATH_WORDS:])
        if not (_ending(lexicon).search(text) or _PATH.match(text) or in_path) or _continued(chunks, index, lexicon):
            continue
        first = _first_chunk([chunk.group() for chunk in chunks[floor : index + 1]], lexicon, floor == 0) + floor
        start, end = chunks[first].start(), chunk.start() + len(text)
        floor = index + 1
        name = line[start:end]
        yield start, end, name if ")" in name else name.removeprefix("(")


def _continued(chunks: list[re.Match[str]], index: int, lexicon: Lexicon) -> bool:
    """Whether this is only the start of a path with spaces in it."""
    first, *later = (chunk.group().rstrip(_TRAILING) for chunk in chunks[index : index + _PATH_WORDS])
    ends = _ending(lexicon).search
    return not ends(first) and any(ends(word) or ("\\" in word and not _PATH.match(word)) for word in later)


def _first_chunk(words: list[str], lexicon: Lexicon, opens_line: bool) -> int:
    rooted = [index for index, word in enumerate(words) if _PATH.match(word)]
    if rooted:
        return rooted[-1]
    first = len(words) - 1
    while first > 0 and _is_part_of_name(words[first - 1], lexicon, opens_line and first == 1):
        first -= 1
    while words[first] in ("-", "&"):
        first += 1
    if first == 0 and len(words) > 1 and not lexicon.knows(words[0].lower()):
        return 1  # a misspelled verb
    return first


def _is_part_of_name(word: str, lexicon: Lexicon, opens_line: bool) -> bool:
    plain = word.lower().replace("'", "")
    if word[-1] in ",:;?=>" or plain in lexicon.listed("before_file_names"):
        return False
    if {plain, word} & lexicon.listed("in_file_names") or (word.istitle() and not opens_line):
        return True
    if plain.isalpha() and word.islower() and not lexicon.knows(plain) and reading_of(plain, lexicon):
        return False
    return not all(lexicon.knows(part) for part in plain.split("-"))
