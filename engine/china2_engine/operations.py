"""The operators and functions of rule expressions, bounded so that no rule can exhaust time or memory."""

import ast
import math
import operator
from collections.abc import Callable
from typing import Any

MAX_LENGTH = 100_000
_MAX_EXACT_INTEGER = 2**63


def _numeric(apply: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    """Keep an operator to numbers: Python would also repeat and format texts with * and %."""

    def checked(left: Any, right: Any) -> Any:
        if isinstance(left, str | tuple) or isinstance(right, str | tuple):
            raise TypeError("arithmetic needs numbers")
        result = apply(left, right)
        return float(result) if type(result) is int and abs(result) > _MAX_EXACT_INTEGER else result

    return checked


def _add(left: Any, right: Any) -> Any:
    result = left + right
    if isinstance(result, str | tuple) and len(result) > MAX_LENGTH:
        raise ValueError(f"the result is longer than {MAX_LENGTH:,}")
    return result


def _round(value: float, digits: int = 0) -> float:
    """Round as people do: halves go away from zero, and 2.675 is taken as written, not as its binary neighbour."""
    scaled = abs(value) * math.pow(10, digits)
    if scaled < 1e12 and abs(scaled % 1 - 0.5) > 1e-3:  # Clear of a half, every way of rounding agrees.
        return round(value, digits) + 0.0 if digits > 0 else int(round(value, digits))
    from decimal import ROUND_HALF_UP, Decimal

    if scaled >= 1e17:  # There are no digits that fine.
        return value
    rounded = Decimal(repr(value + 0)).quantize(Decimal(1).scaleb(-digits), ROUND_HALF_UP)
    return float(rounded) if digits > 0 else int(rounded)


ARITHMETIC: dict[type[ast.operator], Callable[[Any, Any], Any]] = {
    ast.Add: _add,
    ast.Sub: operator.sub,
    ast.Mult: _numeric(operator.mul),
    ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: _numeric(operator.mod),
    ast.Pow: math.pow,
}
UNARY: dict[type[ast.unaryop], Callable[[Any], Any]] = {
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Not: operator.not_,
}
COMPARISONS: dict[type[ast.cmpop], Callable[[Any, Any], Any]] = {
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.In: lambda item, items: item in items,
    ast.NotIn: lambda item, items: item not in items,
}
# Each function, with the most arguments it takes.
FUNCTIONS: dict[str, tuple[Callable[..., Any], float]] = {
    "abs": (abs, 1),
    "ceil": (math.ceil, 1),
    "floor": (math.floor, 1),
    "len": (len, 1),
    "log10": (math.log10, 1),
    "max": (max, math.inf),
    "min": (min, math.inf),
    "round": (_round, 2),
    "sqrt": (math.sqrt, 1),
}
