"""Finding file names in a line before anything else is done to it, so that they keep their case and spelling."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache

from china2.dialogue.language.lexicon import Lexicon
from china2.dialogue.language.spelling import reading_of
from china2.dialogue.language.tokens import Token, scan

_QUOTED = re.compile(r"""(?<![\w'"])(?:"([^"]+)"|“([^”]+)”|'([^']+)'|‘([^’]+)’|`([^`]+)`)(?!\w)""")
_CHUNK = re.compile(r"\S+")
_PATH = re.compile(r"(?:~|\.{1,2})?/[^\W\d]|[A-Za-z]:\\")
_TRAILING = ".,;:!?)"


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
        if not (_ending(lexicon).search(text) or _PATH.match(text)) or _continued(chunks, index, lexicon):
            continue
        first = _first_chunk([chunk.group() for chunk in chunks[floor : index + 1]], lexicon, floor == 0) + floor
        start, end = chunks[first].start(), chunk.start() + len(text)
        floor = index + 1
        name = line[start:end]
        yield start, end, name if ")" in name else name.removeprefix("(")


def _continued(chunks: list[re.Match[str]], index: int, lexicon: Lexicon) -> bool:
    """Whether this is only the start of a path with spaces in it."""
    ended = [bool(_ending(lexicon).search(chunk.group().rstrip(_TRAILING))) for chunk in chunks[index : index + 8]]
    return not ended[0] and any(ended)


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
        return 1  # a misspelt verb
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
