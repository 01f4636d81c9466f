"""The values of a lesson file: plain values, `$names`, `= expressions`, texts with slots and calls of functions."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, get_args, get_origin, get_type_hints

from china2.core.errors import InputError
from china2.tutor.lessons import list_functions as lists
from china2.tutor.lessons import sound_functions as sound
from china2.tutor.lessons import study_functions as study
from china2.tutor.task import Scene
from china2_engine.errors import LanguageError, RuleError, suggestion
from china2_engine.expressions import Expression
from china2_engine.templates import NAME, Template
from china2_engine.yaml_file import Entries

FUNCTIONS: dict[str, Callable[..., Any]] = {
    function.__name__: function
    for function in (
        *(lists.between, lists.several, lists.one_of, lists.shuffled, lists.by_units, lists.item, lists.plus),
        *(lists.numbered, lists.total, lists.ranked, lists.those),
        *(sound.add, sound.average, sound.distance_drop, sound.traffic_level, sound.over_wall, sound.wall_loss),
        *(sound.take_away, sound.road_alone, sound.measured_loss, sound.at_pitch),
        *(study.street, study.listen, study.octaves, study.best_wall),
        *(study.classify, study.judge, study.policy_terms, study.review),
    )
}
"""Every function that a lesson file may call. docs/tutor.md describes them."""
_MISUSE = (ArithmeticError, AttributeError, LookupError, TypeError, ValueError)


@dataclass(frozen=True)
class Term:
    """An expression evaluated from named values, with its file and line."""

    file: Path
    line: int
    names: frozenset[str]
    work: Callable[[Scene], Any]

    def value(self, scene: Scene) -> Any:
        for name in sorted(self.names - scene.values.keys()):
            remedy = suggestion(name, scene.values, "Give it earlier, under given.")
            raise self.error(f'"{name}" has no value here.', remedy)
        try:
            return self.work(scene)
        except LanguageError as error:
            raise self.error(error.cause, error.remedy) from None

    def error(self, cause: str, remedy: str) -> RuleError:
        return RuleError(self.file, self.line, cause, remedy)


def term(written: Any, file: Path, line: int) -> Term:
    """The term that a piece of YAML stands for."""
    if isinstance(written, Entries):
        return _call(written, file)
    if isinstance(written, list):
        items = [term(item, file, at) for item, at in zip(written, getattr(written, "lines", ()), strict=True)]
        return Term(file, line, _names(items), lambda scene: tuple(item.value(scene) for item in items))
    if not isinstance(written, str):
        return Term(file, line, frozenset(), lambda _: written)
    if written.startswith("$") and NAME.fullmatch(name := written[1:]):
        return Term(file, line, frozenset([name]), lambda scene: scene.values[name])
    if written.startswith("="):
        return expression(written[1:], file, line)
    if written.startswith("$") and NAME.match(written[1:]):
        raise RuleError(file, line, f'"{written}" is more than a name.', "Start an expression with =.")
    return sentence(written, file, line)


def expression(written: Any, file: Path, line: int) -> Term:
    """An expression of the rule language."""
    words = str(written).lower() if isinstance(written, bool) else str(written).removeprefix("=")
    return _compiled(Expression, words, file, line)


def sentence(written: str, file: Path, line: int) -> Term:
    """A text with slots."""
    return _compiled(Template, written, file, line)


def _compiled(build: Callable[[str], Expression | Template], written: str, file: Path, line: int) -> Term:
    try:
        built = build(written)
    except LanguageError as error:
        raise RuleError(file, line, error.cause, error.remedy) from None
    return Term(file, line, frozenset(built.variables), lambda scene: built.value(scene.values))


def _call(written: Entries, file: Path) -> Term:
    """`{function: [first, second]}`, `{function: only}` or `{function: {name: value}}`."""
    line = written.line
    if len(written) != 1:
        raise RuleError(file, line, "A mapping here must call one function.", "Write it as {between: [1, 5]}.")
    ((name, given),) = written.items()
    if name not in FUNCTIONS:
        remedy = "Put quotes around text that starts with {." if written.bare else suggestion(name, FUNCTIONS)
        raise RuleError(file, line, f'There is no function "{name}".', remedy)
    function = FUNCTIONS[name]
    named = (
        {key: term(each, file, given.lines[key]) for key, each in given.items()} if isinstance(given, Entries) else {}
    )
    listed = [] if named or not (given or given == 0) else given if isinstance(given, list) else [given]
    in_order = [term(each, file, line) for each in listed]
    signature = inspect.signature(function)
    choices = {key: get_args(hint) for key, hint in get_type_hints(function).items() if get_origin(hint) is Literal}
    takes = f"It takes: {', '.join(list(signature.parameters)[1:]) or 'nothing'}."
    try:
        signature.bind(None, *in_order, **named)
    except TypeError as error:
        raise RuleError(file, line, f"{name} is called incorrectly: {error}.", takes) from None

    def work(scene: Scene) -> Any:
        first = [each.value(scene) for each in in_order]
        rest = {key: each.value(scene) for key, each in named.items()}
        for key, value in signature.bind(scene, *first, **rest).arguments.items():
            if key in choices and value not in choices[key]:
                raise LanguageError(
                    f'"{value}" is not valid for {key} in {name}.', f"Use one of: {', '.join(choices[key])}."
                )
        try:
            return function(scene, *first, **rest)
        except InputError as error:
            raise LanguageError(f"In {name}, {error.cause.rstrip('.')}.", error.remedy or takes) from None
        except _MISUSE as error:
            # Only a plain ValueError is worded for people. The others are in Python's terms.
            given = ", ".join(map(_in_brief, (*first, *rest.values())))
            cause = str(error).rstrip(".") if type(error) is ValueError else f"one of {given} is the wrong kind or size"
            raise LanguageError(f"{name} cannot work with these values: {cause}.", takes) from None

    return Term(file, line, _names([*in_order, *named.values()]), work)


def _in_brief(value: Any) -> str:
    if isinstance(value, tuple):
        return f"a list of {len(value)}"
    return f'"{value}"' if isinstance(value, str) else f"{value:g}" if isinstance(value, int | float) else "a result"


def _names(terms: list[Term]) -> frozenset[str]:
    return frozenset(name for each in terms for name in each.names)
