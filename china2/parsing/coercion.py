"""From hand-typed data to a model: forgive what is plain, and say where and why anything else is wrong.

`forgive` follows the model's annotations to give each value its type. `validated` then applies the model's own
constraints. Defaults that depend on other values are filled in between the two.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from enum import Enum
from pathlib import Path
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel, ValidationError

from china2.core.errors import suggest
from china2.core.phrases import quoted
from china2.core.units import Units
from china2.parsing.document import Document, KeyPath, plain_key
from china2.parsing.scalars import BadValue, described, measure_of, to_flag, to_number, to_text, to_word
from china2.tables.cells import means_no_value

Model = TypeVar("Model", bound=BaseModel)
Reader = Callable[[Any], Any]
ExtraKeys = Mapping[type[BaseModel], Mapping[str, Any]]
"""For some models, keys that a file may hold besides the fields, or holds in another type, with their annotations."""

_BOUNDS = {"ge": "at least", "gt": "more than", "le": "at most", "lt": "less than"}


def read_model(model: type[Model], document: Document, units: Units = Units.US) -> Model:
    """The model that a document describes."""
    return validated(model, forgive(model, document, units), document)


def forgive(
    model: type[BaseModel], document: Document, units: Units = Units.US, *, extra: ExtraKeys | None = None
) -> dict[str, Any]:
    """A document's data with the model's keys and types, in `units`. Keys that are missing or blank are left out."""
    if document.data is None:
        raise document.error((), "the file is empty", "Write its keys and values, one to a line, as key: value.")
    try:
        data: dict[str, Any] = _Readers(units, extra or {}).of(model, "")(document.data)
    except BadValue as misfit:
        cause = misfit.cause
        if misfit.twin is not None:
            lines = [document.line((*misfit.path[:-1], key)) for key in (misfit.twin, misfit.path[-1])]
            cause += f", on line {lines[0]} and on line {lines[1]}" if all(lines) else ""
        raise document.error(misfit.path, cause, misfit.remedy) from None
    return data


def validated(model: type[Model], data: Mapping[str, Any], document: Document) -> Model:
    """The model made from `data`. What it rejects is reported at its place in `document`."""
    try:
        return model.model_validate(data)
    except ValidationError as error:
        first = error.errors(include_url=False)[0]
        path: KeyPath = tuple(step for step in first["loc"] if step != "[key]")
        raise document.error(path, *_explained(first, path)) from None


def _explained(error: Mapping[str, Any], path: KeyPath) -> tuple[str, str]:
    """The cause and the remedy of one of pydantic's errors."""
    key = next((step for step in reversed(path) if isinstance(step, str)), "the value")
    value, context = error["input"], error.get("ctx", {})
    if error["type"] == "missing":
        return f'"{key}" is missing', "Add it, with its value."
    for bound, words in _BOUNDS.items():
        if bound in context:
            cause = "is negative" if value < 0 <= context[bound] else "is out of range"
            percent = measure_of(key) == "share" and 1 < value <= 100
            remedy = (
                f"Write {value:g}% or {value / 100:g}." if percent else f"It must be {words} {context[bound]:,.10g}."
            )
            return f"{key} {value:,.10g} {cause}", remedy
    if "expected" in context:
        return f"{described(value)} is not a known {key}", f"Use one of: {context['expected'].replace(chr(39), '')}."
    if "error" in context:
        cause, _, remedy = str(context["error"]).partition(". ")
        return cause, remedy
    return f"{described(value)} cannot be used here", f"{error['msg']}."


class _Readers:
    """Makes, for an annotation, the function that reads a value of it. Each is made once and run for every item."""

    def __init__(self, units: Units, extra: ExtraKeys) -> None:
        self.units = units
        self.extra = extra

    def of(self, annotation: Any, key: str) -> Reader:
        origin, arguments = get_origin(annotation), get_args(annotation)
        if origin is Annotated:
            return self.of(arguments[0], key)
        if origin in (Union, UnionType):
            return self.either(arguments, key)
        if origin is Literal:
            return lambda value: to_word(value, arguments)
        if origin in (dict, Mapping):
            return self.mapping(arguments, key)
        if origin in (tuple, list, Sequence):
            return self.sequence(arguments if origin is tuple else (arguments[0], ...), key)
        if isinstance(annotation, type) and issubclass(annotation, BaseModel):
            return self.model(annotation)
        return self.scalar(annotation, key)

    def scalar(self, annotation: Any, key: str) -> Reader:
        if isinstance(annotation, type) and issubclass(annotation, Enum):
            words = tuple(member.value for member in annotation)
            return lambda value: annotation(to_word(value, words))
        if annotation in (float, int):
            measure, units, whole = measure_of(key), self.units, annotation is int
            return lambda value: to_number(value, measure, units, whole)
        readers: dict[Any, Reader] = {bool: to_flag, str: to_text, Path: to_text}
        return readers.get(annotation, lambda value: value)

    def either(self, annotations: tuple[Any, ...], key: str) -> Reader:
        readers = [self.of(annotation, key) for annotation in annotations if annotation is not NoneType]
        optional = NoneType in annotations

        def read(value: Any) -> Any:
            misfits = []
            for reader in readers:
                try:
                    return reader(value)
                except BadValue as misfit:
                    misfits.append(misfit)
            if optional and (value is None or (isinstance(value, str) and means_no_value(value))):
                return None
            raise max(misfits, key=lambda misfit: len(misfit.path))

        return read

    def model(self, model: type[BaseModel]) -> Reader:
        fields = {
            field.alias or name: field.annotation for name, field in model.model_fields.items() if not field.exclude
        }
        fields.update(self.extra.get(model, {}))
        readers = {name: self.of(annotation, name) for name, annotation in fields.items()}
        names = {plain_key(name): name for name in readers}

        def name_of(key: Any) -> str:
            if key in readers:
                return str(key)
            if plain_key(key) not in names:
                remedy = "Put a space after the colon." if ":" in str(key) else suggest(str(key)[:60], readers)
                raise BadValue(f"{quoted(key)} is not a known key", remedy)
            return names[plain_key(key)]

        return lambda value: _read_keys(value, name_of, readers.__getitem__)

    def mapping(self, arguments: tuple[Any, ...], key: str) -> Reader:
        name_of, reader = self.of(arguments[0], key), self.of(arguments[1], key)
        return lambda value: _read_keys(value, name_of, lambda _: reader)

    def sequence(self, arguments: tuple[Any, ...], key: str) -> Reader:
        size = None if arguments[-1] is ... else len(arguments)
        readers = [self.of(argument, key) for argument in arguments if argument is not ...]
        is_point = key == "points" and size == 3

        def read(value: Any) -> tuple[Any, ...]:
            if isinstance(value, str) and arguments[0] is not str:
                value = value.split(", ")  # a list without its brackets
            items = _point(value) if is_point else _items(value, size)
            typed = []
            try:
                for index, item in enumerate(items):
                    typed.append(readers[index if size else 0](item))
            except BadValue as misfit:
                raise misfit.within(len(typed)) from None
            return tuple(typed)

        return read


def _read_keys(value: Any, name_of: Reader, reader_of: Callable[[Any], Reader]) -> dict[Any, Any]:
    if isinstance(value, BaseModel):
        value = {name: item for name, item in value if not type(value).model_fields[name].exclude}
    if not isinstance(value, Mapping):
        raise BadValue(f"{described(value)} stands where keys and values should", "Write each as key: value.")
    typed: dict[Any, Any] = {}
    written_as: dict[Any, Any] = {}
    for key, item in value.items():
        try:
            name = name_of(key)
            if name in written_as:
                raise BadValue(f"the key {quoted(name)} is given twice", "Keep one of them.", twin=written_as[name])
            written_as[name] = key
            if item is not None and (read := reader_of(name)(item)) is not None:
                typed[name] = read
        except BadValue as misfit:
            raise misfit.within(str(key)) from None
    return typed


def _items(value: Any, size: int | None) -> Sequence[Any]:
    """The items of a list. One value on its own is a list of one."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if tight := getattr(value, "tight", ()):
        raise _doubtful_comma(value, tight[0])
    items = value if isinstance(value, list | tuple | range) else [value]
    if size is not None and len(items) != size:
        raise BadValue(f"{size} values are needed here, not {len(items)}", "Write them in square brackets.")
    return items


def _point(value: Any) -> Sequence[Any]:
    """The x, y and z of a point. Commas are taken for thousands only where nothing else makes a point."""
    if isinstance(value, Mapping):
        axes = {plain_key(axis): number for axis, number in value.items()}
        value = [axes[axis] for axis in "xyz" if axis in axes] if set(axes) - {"z"} == {"x", "y"} else value
    tight = getattr(value, "tight", ())
    if tight and len(value) > 3 and len(value) - len(tight) == 3:
        joined: list[str] = []
        for index, item in enumerate(value):
            joined.append(f"{joined.pop()},{item}" if index in tight else item)
        return joined
    items = _items(value, None)
    if len(items) not in (2, 3):
        remedy = "Write it as [x, y, z], with no commas inside a number."
        raise BadValue(f"a point has two or three numbers, not {len(items)}", remedy)
    return items if len(items) == 3 else [*items, 0.0]


def _doubtful_comma(items: Sequence[Any], index: int) -> BadValue:
    first, second = items[index - 1], items[index]
    return BadValue(f'"{first},{second}" could be one number or two', f"Write {first}{second}, or {first}, {second}.")
