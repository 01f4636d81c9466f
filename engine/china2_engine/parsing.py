"""Turn the entries of a rule file into rules and declarations."""

import math
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any, Literal

from china2_engine.entries import QUOTE_COMMAS, EntryReader
from china2_engine.errors import RuleError, suggestion
from china2_engine.expressions import Expression
from china2_engine.facts import Fact
from china2_engine.rules import (
    Calculation,
    Case,
    Conclusion,
    Declaration,
    Items,
    Pattern,
    Premise,
    Rule,
    Term,
    Variable,
)
from china2_engine.templates import NAME, Template
from china2_engine.yaml_file import Entries, Sequence, parse_yaml, read_content

MAX_PREMISES = 64
_FILES_KEPT = 512
_FINDING_KEYS = ("level", "subject", "remedy")
_RULE_ID = re.compile(r"[\w-]+(\.[\w-]+)+")
_CONSTANT = re.compile(r"\$([A-Z][A-Z0-9_]*)\b")
_VARIABLE = re.compile(rf"\$({NAME.pattern})")


def parse_file(file: Path, constants: Mapping[str, float]) -> tuple[Rule | Declaration, ...]:
    """The file's rules and declarations, in order. It is parsed again only if it or the constants have changed."""
    return _parsed(file, read_content(file), **constants)


@lru_cache(maxsize=_FILES_KEPT, typed=True)
def _parsed(file: Path, content: bytes, /, **constants: float) -> tuple[Rule | Declaration, ...]:
    return tuple(_entries(file, parse_yaml(file, content), constants))


def _entries(file: Path, document: Any, constants: Mapping[str, float]) -> Iterator[Rule | Declaration]:
    if document is None:
        return
    if not isinstance(document, Sequence):
        raise RuleError(file, 1, "A rule file must be a list.", 'Start each rule with "- id:".')
    for entry, line in zip(document, document.lines, strict=True):
        if not isinstance(entry, Entries) or not ("id" in entry or "fact" in entry):
            remedy = 'Start a rule with "- id:" and a declaration with "- fact:".'
            raise RuleError(file, line, "This entry is neither a rule nor a fact declaration.", remedy)
        if "id" in entry:
            yield _RuleReader(file, entry, constants).rule()
        else:
            yield _declaration(EntryReader(file, entry, f"fact {entry['fact']}"))


def _declaration(reader: EntryReader) -> Declaration:
    entry = reader.entry
    reader.check_keys(entry, ["fact"], ["says", "fields", "key", "question", "service", "default", "expects"])
    reader.check_name(entry["fact"], entry.line)
    if "question" in entry and "service" in entry:
        raise reader.error(entry.line, "It has both a question and a service.", "Keep one of them.")
    key = tuple(name for name, _ in reader.items("key")) if "key" in entry else ()
    for name in key:
        reader.check_name(name, entry.lines["key"])
    fields = entry.get("fields")
    if fields is not None:
        reader.mapping(fields, entry.lines["fields"], '"fields"', "Write fields: {name: meaning}.")
    says = reader.template("says") if "says" in entry else None
    question = reader.template("question") if "question" in entry else None
    for name in question.variables if question else ():
        if name not in key:
            raise reader.error(entry.lines["question"], f"{{{name}}} is not in the key.", "Add it to the key.")
    for name in (*key, *(says.variables if says else ())):
        if fields is not None and name not in fields:
            line = entry.lines["key" if name in key else "says"]
            raise reader.error(line, f'"{name}" is not among its fields.', suggestion(name, fields))
    service = reader.text(entry, "service") if "service" in entry else None
    default, expects = _ordinary(entry.get("default")), _ordinary(entry.get("expects"))
    return Declaration(entry["fact"], says, fields, key, question, service, default, expects, reader.file, entry.line)


def _ordinary(value: Any) -> Any:
    """Free-form data as built-in lists and dictionaries."""
    if isinstance(value, dict):
        return {key: _ordinary(item) for key, item in value.items()}
    return [_ordinary(item) for item in value] if isinstance(value, list) else value


class _RuleReader(EntryReader):
    """Reads one rule, keeping track of the variables that its premises have bound so far."""

    def __init__(self, file: Path, entry: Entries, constants: Mapping[str, float]) -> None:
        super().__init__(file, entry, f"rule {entry['id']}")
        self._constants = constants
        self._bound: set[str] = set()

    def rule(self) -> Rule:
        entry = self.entry
        message = "about" in entry or "say" in entry
        if message:
            optional = ["when", "cases", "priority", *(["then"] if "then" in entry else _FINDING_KEYS)]
            self.check_keys(entry, ["id", "about", "say", "source"], optional)
        else:
            self.check_keys(entry, ["id", "when", "then", "because", "source"], ["cases", "priority"])
        if not isinstance(entry["id"], str) or not _RULE_ID.fullmatch(entry["id"]):
            raise self.error(entry.lines["id"], "The id is not of the form topic.name.", "Write it like local.my-rule.")
        priority = entry.get("priority", 0)
        if type(priority) not in (int, float) or math.isnan(priority):
            raise self.error(entry.lines["priority"], "The priority is not a number.", "Write one; higher goes first.")
        premises = self._message_premises() if message else self._when()
        if len(premises) > MAX_PREMISES:
            raise self.error(entry.lines["when"], f"It has more than {MAX_PREMISES} premises.", "Split the rule.")
        conclusions = self._then() if "then" in entry else (self._finding(),)
        if not conclusions:
            raise self.error(entry.lines["then"], "It concludes nothing.", 'Put a fact under "then".')
        because = self.template("say" if message else "because")
        self._require(because.variables, entry.lines["say" if message else "because"])
        cases = tuple(self._case(*item) for item in self.items("cases")) if entry.get("cases") is not None else ()
        source = self.text(entry, "source")
        return Rule(entry["id"], premises, conclusions, because, source, priority, cases, self.file, entry.line)

    def _when(self) -> tuple[Premise, ...]:
        return tuple(premise for item, line in self.items("when") for premise in self._premises(item, line))

    def _then(self) -> tuple[Conclusion, ...]:
        written = ((*self.single(item, line), line) for item, line in self.items("then"))
        return tuple(self._conclusion(kind, self.fields(kind, value, line), line) for kind, value, line in written)

    def _message_premises(self) -> tuple[Premise, ...]:
        """A message's `about` and `when`. A slot that neither binds takes the field of its name from the first."""
        line = self.entry.lines["about"]
        about = self._pattern("match", *self.single(self.entry["about"], line), line)
        further = self._when() if "when" in self.entry else ()
        slots = [name for name in self.template("say").variables if name not in self._bound.union(about.order)]
        self._bound.update(slots)
        variables = {**about.variables, **{name: name for name in slots}}
        return replace(about, variables=variables, order=(*about.order, *slots)), *further

    def _finding(self) -> Conclusion:
        """What a message concludes unless it has a `then`."""
        return self._conclusion("finding", self.entry, self.entry.line, _FINDING_KEYS)

    def _require(self, variables: Iterable[str], line: int) -> None:
        for name in variables:
            if name not in self._bound:
                remedy = suggestion(name, self._bound, "Bind it in an earlier pattern or let; a not binds nothing.")
                raise self.error(line, f"${name} is used before any premise gives it a value.", remedy)

    def _expression(self, value: Any, line: int) -> Expression:
        if isinstance(value, dict):
            raise self.error(line, "An expression was expected, not a mapping.", "Put the expression in quotes.")
        expression = self.compiled(Expression, _CONSTANT.sub(self._constant, _expression_text(value)), line)
        self._require(expression.variables, line)
        return expression

    def _constant(self, name: re.Match[str]) -> str:
        """A $NAME as its number, so that the rule prints with the figure in it."""
        figure = None if name[1] in self._bound else self._constants.get(name[1])
        return name[0] if figure is None else f"({figure})" if figure < 0 else str(figure)

    def _premises(self, item: Any, line: int) -> Iterator[Premise]:
        word, value = self.single(item, line)
        if word == "test":
            if value is None or isinstance(value, list):
                raise self.error(line, "A test must be one expression.", "Write it like test: $a > $b.")
            yield Calculation(None, self._expression(value, line), line)
        elif word == "let":
            yield from self._lets(value, line)
        elif word in ("not", "ask"):
            yield self._pattern("not" if word == "not" else "ask", *self.single(value, line), line)
        else:
            yield self._pattern("match", word, value, line)

    def _lets(self, value: Any, line: int) -> Iterator[Calculation]:
        if not isinstance(value, Entries):
            raise self.error(line, "A let must name the value it computes.", "Write let: {name: expression}.")
        for written, at in value.lines.items():
            name = written.removeprefix("$")
            if not NAME.fullmatch(name):
                raise self.error(at, f'"{written}" is not a name for a variable.', QUOTE_COMMAS)
            if name in self._bound:
                raise self.error(at, f"${name} already has a value.", "Choose another name, or compare with a test.")
            worked = value[written]
            source = self._look_up(worked) if isinstance(worked, Entries) and "look_up" in worked else worked
            yield Calculation(name, self._expression(source, at), at)
            self._bound.add(name)

    def _look_up(self, written: Entries) -> str:
        """A look-up table as the chain of if-else that it stands for."""
        self.check_keys(written, ["look_up", "in"], ["else"])
        if "else" not in written:
            raise self.error(written.line, '"else" is missing.', "Give the value for any other text; it may be null.")
        key, table = _expression_text(written["look_up"]), written["in"]
        if not isinstance(table, Entries) or table.bare:
            raise self.error(written.lines["in"], '"in" must give a value for each text.', QUOTE_COMMAS)
        key = key if _VARIABLE.fullmatch(key) else f"({key})"
        rows = [f"{self._cell(table[text], at)} if {key} == {text!r} else " for text, at in table.lines.items()]
        return "".join(rows) + self._cell(written["else"], written.lines["else"])

    def _cell(self, written: Any, line: int) -> str:
        """A look-up's value as an expression's source. It is written as in a conclusion."""
        term = self._term(written, line)
        if isinstance(term, Variable):
            return f"${term.name}"
        if isinstance(term, Expression):
            return f"({term.text})"
        if isinstance(term, Term | tuple):
            raise self.error(line, "A look-up cannot hold a list, or a text with slots.", 'Compute it after "= ".')
        return repr(term) if isinstance(term, str) else _expression_text(term)

    def _pattern(self, mode: Literal["match", "not", "ask"], kind: str, value: Any, line: int) -> Pattern:
        fields = self.fields(kind, value, line)
        literals, variables = {}, {}
        for name, written in fields.items():
            if isinstance(written, str) and (variable := _VARIABLE.fullmatch(written)):
                variables[name] = variable[1]
            elif _looks_computed(written):
                remedy = "Compute it in an earlier let, and match that variable."
                raise self.error(fields.lines[name], f'A pattern cannot compute "{written}".', remedy)
            else:
                literals[name] = self.literal(written, fields.lines[name])
        if mode != "not":
            self._bound.update(variables.values())
        return Pattern(mode, kind, literals, variables, tuple(fields), line)

    def _conclusion(self, kind: str, fields: Entries, line: int, only: Collection[str] = ()) -> Conclusion:
        values = {name: self._term(fields[name], at) for name, at in fields.lines.items() if name in (only or fields)}
        terms = {name: term for name, term in values.items() if isinstance(term, Term)}
        literals = {name: literal for name, literal in values.items() if name not in terms}
        return Conclusion(kind, literals, terms, tuple(values), line)

    def _term(self, written: Any, line: int) -> Any:
        """A conclusion's value: a Term if it depends on variables, or else the value itself."""
        if isinstance(written, list):
            items = tuple(self._term(item, line) for item in written)
            return Items(items) if any(isinstance(item, Term) for item in items) else self.literal(items, line)
        if not isinstance(written, str):
            return self.literal(written, line)
        if written.startswith("="):
            return self._expression(written, line)
        if variable := _VARIABLE.fullmatch(written):
            self._require([variable[1]], line)
            return Variable(variable[1])
        if stray := next((name for name in _VARIABLE.findall(written) if name in self._bound), None):
            remedy = f'Start an expression with "= ", or write {{{stray}}} in a text.'
            raise self.error(line, f'${stray} would be taken as plain text in "{written}".', remedy)
        template = self.compiled(Template, written, line)
        self._require(template.variables, line)
        return template if template.variables else template.value({})

    def _case(self, item: Any, line: int) -> Case:
        self.mapping(item, line, "A case", "Write {given: {kind: {field: value}}, fires: true}.")
        self.check_keys(item, ["given", "fires"], ["then", "says"])
        if not isinstance(item["fires"], bool):
            raise self.error(item.lines["fires"], '"fires" must be true or false.', "Write one of those.")
        if not item["fires"] and ("then" in item or "says" in item):
            raise self.error(line, "A case that does not fire concludes and says nothing.", "Remove then and says.")
        says = self.text(item, "says") if "says" in item else None
        given, then = (tuple(self._facts(item.get(key, {}), line)) for key in ("given", "then"))
        return Case(given, item["fires"], then, says, line)

    def _facts(self, written: Any, line: int) -> Iterator[Fact]:
        for group in written if isinstance(written, list) else [written]:
            if not isinstance(group, dict):
                raise self.error(line, "A case's facts must be a mapping.", "Write {kind: {field: value}}.")
            for kind, value in group.items():
                for one in value if isinstance(value, list) else [value]:
                    fields = self.fields(kind, one, line)
                    yield Fact(kind, **{name: self.literal(fields[name], at) for name, at in fields.lines.items()})


def _expression_text(value: Any) -> str:
    """An expression's source, where YAML may already have read it as a number or a list."""
    if isinstance(value, list):
        return f"[{', '.join(_expression_text(item) for item in value)}]"
    if value is None or isinstance(value, bool):
        return {None: "null", True: "true", False: "false"}[value]
    return str(value).removeprefix("=")


def _looks_computed(written: Any) -> bool:
    if isinstance(written, list):
        return any(_looks_computed(item) for item in written)
    return isinstance(written, str) and (written.startswith("= ") or _VARIABLE.search(written) is not None)
