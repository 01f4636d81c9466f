"""Rule expressions: parsed by `ast`, checked against a short list of forms, and built into closures. No `eval`.

The operators and functions are bounded, so that no rule can exhaust time or memory.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from decimal import ROUND_HALF_UP, Decimal
from typing import Any, TypeAlias

from china2_engine.errors import LanguageError, suggestion
from china2_engine.facts import plain_value
from china2_engine.templates import MAX_LENGTH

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
    """Round half away from zero, using the decimal value as written (2.675), not its binary approximation."""
    scaled = abs(value) * math.pow(10, digits)
    if scaled < 1e12 and abs(scaled % 1 - 0.5) > 1e-3:  # Clear of a half, every way of rounding agrees.
        return round(value, digits) + 0.0 if digits > 0 else int(round(value, digits))
    if scaled >= 1e17:  # There are no digits that fine.
        return value
    rounded = Decimal(repr(value + 0)).quantize(Decimal(1).scaleb(-digits), ROUND_HALF_UP)
    return float(rounded) if digits > 0 else int(rounded)


_ARITHMETIC: dict[type[ast.operator], Callable[[Any, Any], Any]] = {
    ast.Add: _add,
    ast.Sub: operator.sub,
    ast.Mult: _numeric(operator.mul),
    ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: _numeric(operator.mod),
    ast.Pow: math.pow,
}
_UNARY: dict[type[ast.unaryop], Callable[[Any], Any]] = {
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Not: operator.not_,
}
_COMPARISONS: dict[type[ast.cmpop], Callable[[Any, Any], Any]] = {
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
_FUNCTIONS: dict[str, tuple[Callable[..., Any], float]] = {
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


Bindings: TypeAlias = Mapping[str, Any]
_Compute: TypeAlias = Callable[[Bindings], Any]

MAX_CHARACTERS = 2000
MAX_DEPTH = 60
QUOTED = r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*\""""
_QUOTED_OR_VARIABLE = re.compile(rf"{QUOTED}|\$([A-Za-z_][A-Za-z0-9_]*)|(#)")
_PREFIX = "_variable_"
_CONSTANTS = {"true": True, "false": False, "null": None}
_FORMS = f"Use arithmetic, comparisons, and, or, not, in, if-else, lists and the functions {', '.join(_FUNCTIONS)}."


class Expression:
    """A compiled expression over $variables."""

    def __init__(self, text: str) -> None:
        self.text = " ".join(line.strip() for line in text.strip().splitlines())
        names = (match[1] for match in _QUOTED_OR_VARIABLE.finditer(self.text) if match[1])
        self.variables = tuple(dict.fromkeys(names))
        self._compute = _build(_parse(self.text), 0)

    def value(self, bindings: Bindings) -> Any:
        """The expression's value; a LanguageError that quotes the values at fault if it has none."""
        try:
            result = self._compute(bindings)
            if type(result) is bool or (type(result) is float and result == result):
                return result
            return plain_value(result)
        except (ArithmeticError, KeyError, TypeError, ValueError) as error:
            values = ", ".join(f"${name} = {bindings.get(name)!r:.60}" for name in self.variables)
            raise LanguageError(
                f'"{self.text}" cannot be evaluated{" with " + values if values else ""}: {_reason(error)}.',
                "Correct the expression, or put a test before it that rules these values out.",
            ) from None

    def __reduce__(self) -> tuple[Any, ...]:
        return Expression, (self.text,)

    def __repr__(self) -> str:
        return f"Expression({self.text!r})"


def _reason(error: Exception) -> str:
    if isinstance(error, ZeroDivisionError):
        return "it divides by zero"
    if isinstance(error, ArithmeticError):
        return "a number is too large"
    if isinstance(error, TypeError):
        return f"a value is of the wrong type ({error})"
    return str(error).replace("math domain error", "a number is outside the function's range")


def _as_python(match: re.Match[str]) -> str:
    if match[2]:
        raise SyntaxError("# has no meaning here")
    return _PREFIX + match[1] if match[1] else match[0]


def _parse(text: str) -> ast.expr:
    if len(text) > MAX_CHARACTERS:
        raise LanguageError(f"An expression is longer than {MAX_CHARACTERS:,} characters.", "Split it up with let.")
    try:
        return ast.parse(_QUOTED_OR_VARIABLE.sub(_as_python, text), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        if text.count("(") > text.count(")"):
            remedy = "Close the bracket. Inside { }, an expression that holds a comma must be in quotes."
        elif re.search(r"(?<![<>=!])=(?!=)", text):
            remedy = "Compare with ==, <= or >=, not with a single =."
        else:
            remedy = _FORMS
        raise LanguageError(f'"{text}" is not an expression.', remedy) from None


def _build(node: ast.expr, depth: int) -> _Compute:
    if depth > MAX_DEPTH:
        raise LanguageError(f"An expression is nested more than {MAX_DEPTH} deep.", "Split it up with let.")

    def part(child: ast.expr) -> _Compute:
        return _build(child, depth + 1)

    match node:
        case ast.Constant(value=str() | int() | float() | None as constant):
            return lambda _: constant
        case ast.Name(id=name):
            return _name(name)
        case ast.List(elts=items) | ast.Tuple(elts=items):
            return _call(lambda *values: values, [part(item) for item in items])
        case ast.UnaryOp(op=sign, operand=operand) if type(sign) in _UNARY:
            return _call(_UNARY[type(sign)], [part(operand)])
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _ARITHMETIC:
            return _call(_ARITHMETIC[type(op)], [part(left), part(right)])
        case ast.BoolOp(op=logic, values=values):
            return _logic(isinstance(logic, ast.Or), [part(value) for value in values])
        case ast.Compare(left=left, ops=ops, comparators=rest) if all(type(op) in _COMPARISONS for op in ops):
            return _chain([_COMPARISONS[type(op)] for op in ops], [part(item) for item in (left, *rest)])
        case ast.IfExp(test=test, body=body, orelse=orelse):
            condition, chosen, other = part(test), part(body), part(orelse)
            return lambda bindings: chosen(bindings) if condition(bindings) else other(bindings)
        case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
            return _call(_function(name, len(arguments)), [part(argument) for argument in arguments])
    raise LanguageError(f'"{ast.unparse(node).replace(_PREFIX, "$")}" is not allowed in an expression.', _FORMS)


def _name(name: str) -> _Compute:
    if name.startswith(_PREFIX):
        return operator.itemgetter(name.removeprefix(_PREFIX))
    if name not in _CONSTANTS:
        remedy = f"Write ${name} for a variable, or '{name}' for a text, with the whole expression in double quotes."
        raise LanguageError(f'"{name}" means nothing in an expression.', remedy)
    constant = _CONSTANTS[name]
    return lambda _: constant


def _function(name: str, count: int) -> Callable[..., Any]:
    if name not in _FUNCTIONS:
        raise LanguageError(f'There is no function "{name.replace(_PREFIX, "$")}".', suggestion(name, _FUNCTIONS))
    function, most = _FUNCTIONS[name]
    if not 1 <= count <= most:
        raise LanguageError(f"{name} cannot take {count} values.", "Check its brackets and commas.")
    return function


def _call(function: Callable[..., Any], parts: list[_Compute]) -> _Compute:
    if len(parts) == 1:
        (only,) = parts
        return lambda bindings: function(only(bindings))
    if len(parts) == 2:
        left, right = parts
        return lambda bindings: function(left(bindings), right(bindings))
    return lambda bindings: function(*[part(bindings) for part in parts])


def _logic(stop_on: bool, parts: list[_Compute]) -> _Compute:
    def compute(bindings: Bindings) -> Any:
        for part in parts:
            if bool(value := part(bindings)) is stop_on:
                break
        return value

    return compute


def _chain(comparisons: list[Callable[[Any, Any], Any]], parts: list[_Compute]) -> _Compute:
    if len(comparisons) == 1:
        return _call(comparisons[0], parts)

    def compute(bindings: Bindings) -> bool:
        left = parts[0](bindings)
        for compare, part in zip(comparisons, parts[1:], strict=True):
            if not compare(left, right := part(bindings)):
                return False
            left = right
        return True

    return compute
