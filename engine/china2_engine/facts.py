"""Facts: the immutable records that rules match and conclude."""

from collections.abc import Mapping
from functools import partial
from types import MappingProxyType
from typing import Any, TypeAlias

Value: TypeAlias = "str | bool | int | float | tuple[Value, ...] | None"

MAX_LIST_DEPTH = 6
_PLAIN = frozenset({str, bool, int, type(None)})


def plain_value(value: Any, depth: int = 0) -> Value:
    """The built-in, hashable form of a value, so that equal values always match.

    Array scalars and arrays are recognized by their `tolist` method, which spares importing their library.
    """
    if type(value) in _PLAIN:
        return value  # type: ignore[no-any-return]
    if isinstance(value, float):
        if value != value:
            raise ValueError("NaN (not a number) cannot be matched; use null for an unknown value")
        return float(value)
    if isinstance(value, tuple | list):
        if depth >= MAX_LIST_DEPTH:
            raise ValueError(f"lists may be nested only {MAX_LIST_DEPTH} deep")
        return tuple([plain_value(item, depth + 1) for item in value])
    if isinstance(value, str):
        return str.__str__(value)
    if isinstance(value, int):
        return int(value)
    if hasattr(value, "tolist") and type(converted := value.tolist()) is not type(value):
        return plain_value(converted, depth)
    raise TypeError(f"a {type(value).__name__} is not a text, a number, true, false, null or a list of those")


class Fact:
    """One thing that is known: a kind and its named values. Facts with the same kind and values are equal."""

    __slots__ = ("_fields", "_hash", "_kind")
    __iter__ = None  # Without this, Python would try to iterate by asking for the fields 0, 1, 2...

    def __init__(self, kind: str, /, **fields: object) -> None:
        for name, value in fields.items():
            if type(value) in _PLAIN or (type(value) is float and value == value):
                continue
            try:
                fields[name] = plain_value(value)
            except (TypeError, ValueError) as error:
                raise type(error)(f'Field "{name}" of fact "{kind}": {error}.') from None
        self._kind = kind
        self._fields: dict[str, Any] = fields
        self._hash = hash((kind, frozenset(fields.items())))

    @property
    def kind(self) -> str:
        return self._kind

    @property
    def fields(self) -> Mapping[str, Any]:
        return MappingProxyType(self._fields)

    def __getitem__(self, name: str) -> Any:
        return self._fields[name]

    def __contains__(self, name: str) -> bool:
        return name in self._fields

    def get(self, name: str, default: Any = None) -> Any:
        """The field's value, or `default` if the fact has no such field."""
        return self._fields.get(name, default)

    def has(self, where: Mapping[str, object]) -> bool:
        """Whether the fact has all these values. A missing field counts as null."""
        fields = self._fields
        for name, value in where.items():  # noqa: SIM110 - a generator here slows every run
            if fields.get(name) != value:
                return False
        return True

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Fact) and self._kind == other._kind and self._fields == other._fields

    def __reduce__(self) -> tuple[Any, ...]:
        # The cached hash is only good in the process that made it.
        return partial(type(self), self._kind, **self._fields), ()

    def __repr__(self) -> str:
        return f"Fact({', '.join([repr(self._kind), *(f'{name}={value!r}' for name, value in self._fields.items())])})"


class Answer(Fact):
    """A fact that the user gave in reply to a question. It equals the plain fact; only proofs tell them apart."""

    __slots__ = ()
