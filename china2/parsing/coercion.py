"""Type coercion of hand-typed data: accepts unambiguous values, and reports where and why others fail.

`forgive` gives each value its type, with a lenient pydantic schema made from the model's annotations. `validated`
then applies the model's own constraints. Defaults that depend on other values are filled in between the two.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from enum import Enum
from functools import partial
from numbers import Real
from pathlib import Path, PurePath
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, cast, get_args, get_origin

from pydantic import BaseModel, ValidationError
from pydantic_core import CoreSchema, SchemaValidator
from pydantic_core import core_schema as schemas

from china2.core.errors import InputError, suggest
from china2.core.numerals import convert, read_quantity
from china2.core.phrases import quoted
from china2.core.units import Units
from china2.parsing.document import Document, KeyPath, plain_key
from china2.study.frozen import Measure
from china2.study.model import NO_ELEVATION, Point
from china2.tables.cells import means_no_value, yes_or_no

LARGEST = 1e15
"""No figure in any file comes near this, and sums and squares of smaller ones cannot overflow."""

_STATION = re.compile(r"(?:sta\w*\.? *)?(-?\d{1,9}) *\+ *(\d{2,3}(?:\.\d*)?)", re.ASCII | re.IGNORECASE)
"""A station as plans write it, 124+50 or 3+795.2: the figure with a plus sign among its digits."""


class BadValue(ValueError):
    """A value that does not fit its place. In a mapping, `keys` holds the key at fault, after any that it repeats."""

    def __init__(self, cause: str, remedy: str, *keys: str) -> None:
        self.cause = cause
        self.remedy = remedy
        self.keys = keys


def described(value: Any) -> str:
    """A value as an error names it."""
    if isinstance(value, Mapping):
        return "a mapping"
    if isinstance(value, list | tuple):
        return "a list"
    return "a blank" if value is None else quoted(value)


def to_number(value: Any, measure: Measure, units: Units, whole: bool = False) -> float:
    """A finite number in `units`."""
    if value is NO_ELEVATION:
        return cast(float, value)
    if isinstance(value, str):
        try:
            number = float(value)
        except ValueError:
            number = _with_unit(value, measure, units)
    elif isinstance(value, Real | Decimal) and not isinstance(value, bool):
        number = float(min(value, LARGEST)) if isinstance(value, int) and value > 0 else float(value)
    else:
        raise _not_a_number(value)
    if not -LARGEST < number < LARGEST:
        raise _not_a_number(value) if number != number else BadValue(f"{quoted(value)} is far too large", "Correct it.")
    if whole and not number.is_integer():
        raise BadValue(f"{quoted(value)} is not a whole number", "Write one with no decimals.")
    return int(number) if whole else number + 0.0


def _with_unit(text: str, measure: Measure, units: Units) -> float:
    if measure is Measure.STATION and (station := _STATION.fullmatch(text.strip())):
        return float("".join(station.groups()))
    quantity = read_quantity(text)
    if quantity is None:
        raise _not_a_number(text)
    for name in measure.units:
        if (number := convert(quantity, name, units)) is not None:
            return round(number / 100, 12) if quantity.unit == "%" else number
    if quantity.unit:
        raise BadValue(f"the unit of {quoted(text)} is not one of {measure.noun}", "Correct it or remove it.")
    return quantity.value


def _not_a_number(value: Any) -> BadValue:
    return BadValue(f"{described(value)} is not a number", "Write it as a number, such as 12 or 61.5.")


def to_flag(value: Any) -> bool:
    """True or false, from any usual way to say so."""
    flag = None if isinstance(value, Mapping | list | tuple) else yes_or_no(str(value))
    if flag is None:
        raise BadValue(f"{described(value)} is neither true nor false", "Write true or false.")
    return flag


def to_text(value: Any) -> str:
    """A text, as typed but for the spaces around it."""
    if not isinstance(value, str | Real | date | PurePath):
        raise BadValue(f"{described(value)} was found where text is expected", "Put the text in quotes.")
    return str(value).strip()


def to_word(value: Any, words: Sequence[Any]) -> Any:
    """The one of `words` that was meant."""
    if isinstance(value, str) and value in words:
        return words[words.index(value)]
    typed = plain_key(to_text(value))
    for word in words:
        if plain_key(word) == typed:
            return word
    names = list(map(str, words))
    may_be_opposite = any(name.startswith("not_") for name in names)
    remedy = f"Use one of: {', '.join(names)}." if may_be_opposite else suggest(typed[:60], names)
    raise BadValue(f"{quoted(value)} is not known here", remedy)


FORMAT = 1


def check_format(document: Document) -> None:
    """Refuse a format that this release does not know. That comes first, since its keys may be unknown too."""
    if (written := document.get("format")) is None:
        return
    remedy = f"Write format: {FORMAT}."
    try:
        number = to_number(written, Measure.COUNT, Units.US)
    except BadValue as bad:
        raise document.error(("format",), bad.cause, remedy) from None
    if number > FORMAT:
        cause = f"format {number:g} is later than format {FORMAT}, which this version reads"
        raise document.error(("format",), cause, "Install a newer china2.")
    if number != FORMAT:
        raise document.error(("format",), f"there is no format {number:g}", remedy)


Model = TypeVar("Model", bound=BaseModel)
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
    reader = SchemaValidator(_LenientSchemas(units, extra or {}).of(model, Measure.UNSTATED))
    try:
        data: dict[str, Any] = reader.validate_python(document.data)
    except ValidationError as error:
        raise _located(error, document) from None
    return data


def validated(model: type[Model], data: Mapping[str, Any], document: Document) -> Model:
    """The model made from `data`. What it rejects is reported at its place in `document`."""
    try:
        return model.model_validate(data)
    except ValidationError as error:
        raise _located(error, document) from None


def _located(error: ValidationError, document: Document) -> InputError:
    """The first of pydantic's errors, at its place in the document."""
    first = error.errors(include_url=False)[0]
    path: KeyPath = tuple(step for step in first["loc"] if step != "[key]")
    bad = first.get("ctx", {}).get("error")
    if not isinstance(bad, BadValue):
        return document.error(path, *_explained(first, path))
    lines = [document.line((*path, key)) for key in bad.keys]
    where = f", on line {lines[0]} and on line {lines[1]}" if len(lines) == 2 and all(lines) else ""
    return document.error((*path, *bad.keys[-1:]), bad.cause + where, bad.remedy)


def _explained(error: Mapping[str, Any], path: KeyPath) -> tuple[str, str]:
    """The cause and the remedy of one of pydantic's errors."""
    key = next((step for step in reversed(path) if isinstance(step, str)), "the value")
    value, context = error["input"], error.get("ctx", {})
    if error["type"] == "missing":
        return f'"{key}" is missing', "Add it, with its value."
    for bound, words in _BOUNDS.items():
        if bound in context:
            cause = "is negative" if value < 0 <= context[bound] else "is out of range"
            percent = context.get("le") == 1 and 1 < value <= 100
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


class _LenientSchemas:
    """Makes, for an annotation, the schema that reads it as people type it. A model is read as a partial dict."""

    def __init__(self, units: Units, extra: ExtraKeys) -> None:
        self.units = units
        self.extra = extra

    def of(self, annotation: Any, measure: Measure) -> CoreSchema:
        origin, arguments = get_origin(annotation), get_args(annotation)
        if origin is Annotated:
            return self.of(arguments[0], [measure, *(each for each in arguments if isinstance(each, Measure))][-1])
        if origin in (Union, UnionType) and arguments[1:] == (NoneType,):
            return schemas.no_info_wrap_validator_function(_or_none, self.of(arguments[0], measure))
        if origin in (dict, Mapping):
            values = schemas.dict_schema(values_schema=self.of(arguments[1], measure))
            return _keyed(values, self.scalar(arguments[0], measure))
        if origin in (tuple, list, Sequence):
            kinds = arguments if origin is tuple else (arguments[0], ...)
            items = [self.of(kind, measure) for kind in kinds if kind is not ...]
            size = None if kinds[-1] is ... else len(kinds)
            listed = _point if annotation == Point else partial(_items, size=size, split=kinds[0] is not str)
            schema = schemas.tuple_schema(items, variadic_item_index=None if size else 0, fail_fast=True)
            return schemas.no_info_before_validator_function(listed, schema)
        if isinstance(annotation, type) and issubclass(annotation, BaseModel):
            return self.model(annotation)
        return schemas.no_info_plain_validator_function(self.scalar(annotation, measure))

    def scalar(self, annotation: Any, measure: Measure) -> Callable[[Any], Any]:
        if get_origin(annotation) is Literal:
            return partial(to_word, words=get_args(annotation))
        if isinstance(annotation, type) and issubclass(annotation, Enum):
            return lambda value: annotation(to_word(value, [member.value for member in annotation]))
        if annotation in (float, int):
            units, whole = self.units, annotation is int
            return lambda value: to_number(value, measure, units, whole)
        readers: dict[Any, Callable[[Any], Any]] = {bool: to_flag, str: to_text, Path: to_text}
        return readers.get(annotation, lambda value: value)

    def model(self, model: type[BaseModel]) -> CoreSchema:
        stated = {field.alias or name: field for name, field in model.model_fields.items() if not field.exclude}
        kinds = {name: field.rebuild_annotation() for name, field in stated.items()} | {**self.extra.get(model, {})}
        fields = {name: schemas.typed_dict_field(self.of(kind, Measure.UNSTATED)) for name, kind in kinds.items()}
        names = {plain_key(name): name for name in fields}

        def name_of(key: Any) -> str:
            if (name := key if key in fields else names.get(plain_key(key))) is None:
                remedy = "Put a space after the colon." if ":" in str(key) else suggest(str(key)[:60], fields)
                raise BadValue(f"{quoted(key)} is not a known key", remedy)
            return name

        return _keyed(schemas.typed_dict_schema(fields, total=False), name_of)


def _or_none(value: Any, read: Callable[[Any], Any]) -> Any:
    try:
        return read(value)
    except ValidationError:
        if value is None or (isinstance(value, str) and means_no_value(value)):
            return None
        raise


def _keyed(schema: CoreSchema, name_of: Callable[[Any], Any]) -> CoreSchema:
    """The schema of a mapping, with each key under its proper name, and without the keys that have no value."""

    def read_mapping(value: Any, read: Callable[[Any], Any]) -> dict[Any, Any]:
        if isinstance(value, BaseModel):
            value = {name: item for name, item in value if not type(value).model_fields[name].exclude}
        if not isinstance(value, Mapping):
            raise BadValue(
                f"{described(value)} was found where keys and values are expected", "Write each as key: value."
            )
        written_as: dict[Any, Any] = {}
        for key in value:
            try:
                name = name_of(key)
            except BadValue as bad:
                raise BadValue(bad.cause, bad.remedy, str(key)) from None
            if written_as.setdefault(name, key) is not key:
                raise BadValue(f"the key {quoted(name)} is given twice", "Keep one of them.", written_as[name], key)
        typed = read({name: value[key] for name, key in written_as.items() if value[key] is not None})
        return {name: item for name in written_as if (item := typed.get(name)) is not None}

    return schemas.no_info_wrap_validator_function(read_mapping, schema)


def _items(value: Any, size: int | None = None, split: bool = True) -> Sequence[Any]:
    """The items of a list. One value on its own is a list of one."""
    if split and isinstance(value, str):
        value = value.split(", ")  # a list without its brackets
    elif hasattr(value, "tolist"):
        value = value.tolist()
    if tight := getattr(value, "tight", ()):
        first, second = value[tight[0] - 1 : tight[0] + 1]
        raise BadValue(
            f'"{first},{second}" could be one number or two', f"Write {first}{second}, or {first}, {second}."
        )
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
    items = _items(value)
    if len(items) not in (2, 3):
        remedy = "Write it as [x, y, z], with no commas inside a number."
        raise BadValue(f"a point has two or three numbers, not {len(items)}", remedy)
    return items if len(items) == 3 else [*items, NO_ELEVATION]
