"""Terms: a line as the phrases, names and numbers of one table. A word that is none of them stays, as unknown."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from china2.core.knowledge import Knowledge
from china2.core.units import Units
from china2.dialogue.language.lexicon import Lexicon, Phrase, load_lexicon
from china2.dialogue.language.names import names_of, scan_with_files
from china2.dialogue.language.spelling import reading_of
from china2.dialogue.language.tokens import Token, at, joined, printable
from china2.dialogue.questions.catalog import WORDS, Table, Term, load_tables
from china2.dialogue.session.turn import Turn

CONVERTED = ("length", "area", "speed")
_SHORTEST_MENDED = 5
"""A shorter word that is not English is more likely the trade's, as GIS is, than a slip."""


class Number(NamedTuple):
    """A figure in the study's units. `measure` is empty if it had no unit."""

    amount: float
    measure: str = ""


@dataclass(frozen=True)
class Line:
    """A line's tokens, and the names that it may use: by kind, each spelling with the ids that it stands for."""

    tokens: Sequence[Token]
    names: Mapping[str, Mapping[str, tuple[str, ...]]]
    units: Units
    knowledge: Knowledge

    @classmethod
    def of(cls, turn: Turn, line: str) -> Line:
        lexicon, names = load_lexicon(turn.knowledge), _names(turn)
        own = frozenset().union(*(names_of(tuple(each)).words for each in names.values()))
        tables = load_tables(turn.knowledge).values()

        def mended(token: Token) -> Token:
            word = token.text
            if (
                not word.isalpha()
                or len(word) < _SHORTEST_MENDED
                or word in own
                or any((word,) in each.openings for each in tables)
            ):
                return token
            return replace(token, text=reading_of(word, lexicon) or word)

        return cls(
            [mended(each) for each in scan_with_files(printable(line), lexicon)], names, turn.units, turn.knowledge
        )

    def terms(self, table: Table) -> list[Term]:
        """The longest phrases and names, from the left."""
        lexicon, terms, index = load_lexicon(self.knowledge), list[Term](), 0
        while index < len(self.tokens):
            token = self.tokens[index]
            length, found = _phrase(self.tokens, index, table, lexicon)
            span, name = self.name_at(index, terms[-1] if terms else Term(""), plain=bool(length))
            if name and span >= length:
                length, found = span, (name,)
            elif token.has("digits"):
                length, found = max((length, found), (1, (Term("cardinal", token.value),)), key=lambda it: it[0])
            elif token.has("$file") or not length:
                length, found = 1, (Term("file", token.value) if token.has("$file") else Term("unknown"),)
            typed = joined(self.tokens[index : index + length], ()).typed
            terms += [each._replace(typed=typed) for each in found]
            index += length
        return _with_numbers(self._with_runs(terms), self.units, lexicon)

    def _with_runs(self, terms: Sequence[Term]) -> list[Term]:
        """The terms with "R1 to R4" as one, in the study's order."""
        order, done = list(self.names["receptor"]), list[Term]()
        for term in terms:
            if term.kind == "receptor" and [each.kind for each in done[-2:]] == ["receptor", "to"]:
                first, last = sorted(order.index(each.value[0]) for each in (done[-2], term))
                done[-2:] = [term._replace(value=tuple(order[first : last + 1]))]
            else:
                done.append(term)
        return done

    def name_at(self, index: int, before: Term, *, plain: bool) -> tuple[int, Term | None]:
        """The longest name here. One that is also a `plain` word, a letter or a number needs some sign of being one."""
        nouns, best = self.knowledge.data(WORDS)["before_a_name"], (0, None)
        found: tuple[int, Term | None] = best
        for kind, spellings in self.names.items():
            known, led = names_of(tuple(spellings)), self.tokens[index].text.removesuffix("s") in nouns.get(kind, ())
            start = index + (led and (2 if at(self.tokens, index + 1).text == "#" else 1))
            length, spelled = known.find(self.tokens, start)
            if led and not length and at(self.tokens, start).has("digits") and not self._measured(start):
                length, spelled = 1, list(filter(None, [known.numbered(self.tokens[start].value)]))
            if led and spelled and spelled[0].isalpha() and self.tokens[start].typed == "a":
                spelled = spelled * (kind == "area")
            if not (led and spelled):
                start, (length, spelled) = index, known.find(self.tokens, index)
                if length == 1 and not self._stands_alone(index, spelled, kind, before, plain):
                    continue
            if spelled and start + length - index > found[0]:
                ids = tuple(name for each in spelled for name in spellings[each])
                found = (start + length - index, Term(kind, ids))
        return found

    def _stands_alone(self, index: int, spelled: Sequence[str], kind: str, before: Term, plain: bool) -> bool:
        token, nouns = self.tokens[index], self.knowledge.data(WORDS)["before_a_name"]
        if token.has("digits"):
            led = at(self.tokens, index - 1).text in self.knowledge.data(WORDS)["before_a_numbered_name"]
            listed = at(self.tokens, index - 1).text in (",", "and") and before.kind != "cardinal"
            return kind == "receptor" and (led or listed or index == 0) and not self._measured(index)
        if len(token.text) == 1:
            return token.typed in spelled and token.typed.isupper() and token.typed != "I" and index > 0
        definite = kind == "receptor" and at(self.tokens, index - 1).text == "the"
        return not plain or definite or token.typed in spelled or at(self.tokens, index + 1).text in nouns.get(kind, ())

    def _measured(self, index: int) -> bool:
        """Whether the number there is a figure: "66 dBA", or "66 or above"."""
        if at(self.tokens, index + 1).text == "or" and at(self.tokens, index + 2).text.isalpha():
            return True
        return "unit" in load_lexicon(self.knowledge).concepts_of(at(self.tokens, index + 1).text)


def _names(turn: Turn) -> dict[str, dict[str, tuple[str, ...]]]:
    studies = [each for each in (turn.work.study, turn.work.focus and turn.work.focus.project) if each]
    scenarios = [each for study in studies for each in study.scenarios]
    receptors = [each for study in studies for each in study.receptors]
    receptors += [each for it in scenarios for each in it.changes.get("receptors", ())]
    barriers = [each for study in studies for each in study.proposed]
    ids = {
        "receptor": [each.id for each in receptors],
        "barrier": [each.id for each in barriers],
        "area": [each.area for each in receptors if each.area],
        "scenario": [each.id for each in scenarios],
        "roadway": [each.id for study in studies for each in study.roadways],
        "policy": list(turn.knowledge.files("policies")),
    }
    names: dict[str, dict[str, tuple[str, ...]]] = {kind: {it: (it,) for it in each} for kind, each in ids.items()}
    for each in scenarios:
        for short, long in turn.knowledge.data(WORDS)["spelled_out"].items():
            first, _, rest = each.id.lower().partition(" ")
            if first in (short, long):
                names["scenario"] |= {f"{word} {rest}": (each.id,) for word in (short, long) if word != first}
    for home in receptors:
        if home.address and home.id not in (others := names["receptor"].get(home.address, ())):
            names["receptor"][home.address] = (*others, home.id)
    return names


def _phrase(tokens: Sequence[Token], start: int, table: Table, lexicon: Lexicon) -> tuple[int, tuple[Term, ...]]:
    found: tuple[int, tuple[Term, ...]] = (0, ())
    open_phrases: list[Phrase] = [()]
    for length, token in enumerate(tokens[start:], 1):
        longer = ((*each, stem) for each in open_phrases for stem in lexicon.stems(token.text))
        if not (open_phrases := [each for each in longer if each in table.openings]):
            break
        found = next(((length, table.phrases[each]) for each in open_phrases if each in table.phrases), found)
    return found


def _with_numbers(terms: Sequence[Term], units: Units, lexicon: Lexicon) -> list[Term]:
    """Each figure joined to its scale and unit, and a station such as 120+50 as one length."""
    done: list[Term] = []
    for term in terms:
        last = done[-1] if done else Term("")
        bare = last.kind == "number" and not last.value.measure
        if (
            term.kind == "cardinal"
            and term.typed[0].isdigit()
            and last.typed == "+"
            and len(done) > 1
            and done[-2].kind == "number"
        ):
            done[-2:] = [Term("station", float(f"{done[-2].value.amount:.0f}{term.typed}"), term.typed)]
        elif term.kind == "cardinal" and last[:2] == ("unit", "dollar"):
            done[-1] = Term("number", Number(term.value, "money"), f"${term.typed}")
        elif term.kind == "cardinal":
            done.append(Term("number", Number(term.value), term.typed))
        elif term.kind == "scale" and last.kind == "number":
            done[-1] = last._replace(value=last.value._replace(amount=last.value.amount * term.value))
        elif bare and (term.kind == "unit" or term.typed.lower() in ("%", "percent")):
            unit = lexicon.units[term.value if term.kind == "unit" else "percent"]
            scale = unit["size"] / units.size(unit["measure"]) if unit["measure"] in CONVERTED else 1
            number = Number(round(last.value.amount * scale, 9), unit["measure"])
            done[-1] = Term("number", number, f"{last.typed} {term.typed}")
        else:
            done.append(term)
    return done
