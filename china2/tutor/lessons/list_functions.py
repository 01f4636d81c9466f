"""Lesson functions for random values and lists."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import fsum
from typing import Any

from china2.core.units import Units
from china2.tutor.task import Scene

DIGITS = 9
LONGEST = 200


def between(scene: Scene, low: float, high: float, step: float = 1) -> float:
    """A number drawn from `low`, `low + step` and so on, up to `high`."""
    if not (step > 0 and high >= low):
        raise ValueError("it needs a low end, a high end and a step above 0")
    return round(low + step * scene.chance.randint(0, int(round((high - low) / step, DIGITS))), DIGITS)


def several(scene: Scene, count: int, low: float, high: float, step: float = 1) -> tuple[float, ...]:
    """A list of such numbers."""
    return tuple(between(scene, low, high, step) for _ in _places(count))


def one_of(scene: Scene, *items: Any) -> Any:
    return scene.chance.choice(items)


def shuffled(scene: Scene, *items: Any) -> tuple[Any, ...]:
    return tuple(scene.chance.sample(items, len(items)))


def by_units(scene: Scene, us: Any, metric: Any) -> Any:
    return us if scene.setting.units is Units.US else metric


def item(scene: Scene, items: Sequence[Any], number: int) -> Any:
    """The item at a place, counted from 1."""
    if not 1 <= number <= len(items):
        raise ValueError(f"a list of {len(items)} has no item {number}")
    return items[int(number) - 1]


def plus(scene: Scene, first: Any, second: Any, times: float = 1) -> Any:
    """`first + times * second`, item by item."""
    return each(lambda one, other: round(one + times * other, DIGITS), first, second)


def numbered(scene: Scene, count: int, prefix: str = "") -> tuple[Any, ...]:
    """1, 2, 3; or with a prefix R1, R2, R3."""
    return tuple(f"{prefix}{place + 1}" if prefix else place + 1 for place in _places(count))


def total(scene: Scene, items: Sequence[float]) -> float:
    """The plain sum."""
    return round(fsum(items), DIGITS)


def ranked(scene: Scene, items: Sequence[float]) -> dict[str, Any]:
    """The places, from 1, of the greatest and the least, and the greatest's lead over the next."""
    order = sorted(range(len(items)), key=lambda place: -items[place])
    return {"top": order[0] + 1, "bottom": order[-1] + 1, "lead": round(items[order[0]] - items[order[1]], DIGITS)}


def those(scene: Scene, names: Sequence[Any], values: Sequence[float], at_most: float) -> tuple[Any, ...]:
    """The names whose values are no more than a limit."""
    return tuple(name for name, value in zip(names, values, strict=True) if round(value - at_most, DIGITS) <= 0)


def each(function: Callable[..., Any], *arguments: Any) -> Any:
    """The function of these arguments; or, where some are lists, the list of its values for their items."""
    if not any(isinstance(argument, tuple) for argument in arguments):
        return function(*arguments)
    return tuple(function(*row) for row in rows(*arguments))


def rows(*columns: Any) -> list[tuple[Any, ...]]:
    """Lists side by side. A single value is repeated down its column."""
    lengths = {len(column) for column in columns if isinstance(column, tuple)} or {1}
    if len(lengths) > 1:
        raise ValueError(f"the lists differ in length ({', '.join(map(str, sorted(lengths)))})")
    count = lengths.pop()
    return list(zip(*(column if isinstance(column, tuple) else (column,) * count for column in columns), strict=True))


def _places(count: int) -> range:
    if not 1 <= count <= LONGEST:
        raise ValueError(f"a list holds from 1 to {LONGEST} items")
    return range(int(count))
