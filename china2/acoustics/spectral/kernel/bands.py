"""A SIMD vector of one float32 for each band, as a numba type with + - * / and a few functions.

Loops over the bands would leave it to LLVM whether they are vectorized, and are slower to compile. The vector is
held as three of eight lanes, since LLVM takes one of 24 apart at every branch.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable
from typing import Any

from llvmlite import ir
from numba import extending, types

Bands = Any
"""The vector, in annotations. It exists only in compiled code, as do the functions here."""

_PARTS, _LANES = 3, 8
_PART = ir.VectorType(ir.FloatType(), _LANES)
_WHOLE = ir.ArrayType(_PART, _PARTS)
_INDEX = ir.IntType(32)
_numba: Any = extending


class _BandsType(types.Type):  # type: ignore[misc,unused-ignore]
    pass


_BANDS = _BandsType("Bands")  # type: ignore[no-untyped-call,unused-ignore]
_numba.register_model(_BandsType)(lambda manager, kind: _numba.models.PrimitiveModel(manager, kind, _WHOLE))


def _shuffle(builder: Any, part: Any, lanes: list[int]) -> Any:
    return builder.shuffle_vector(part, part, ir.Constant(ir.VectorType(_INDEX, _LANES), lanes))


def _parts(context: Any, builder: Any, kind: Any, value: Any) -> list[Any]:
    """The parts of a vector, or of a number put in every lane."""
    if kind == _BANDS:
        return [builder.extract_value(value, index) for index in range(_PARTS)]
    number = context.cast(builder, value, kind, types.float32)
    return [_shuffle(builder, builder.insert_element(_PART(None), number, _INDEX(0)), [0] * _LANES)] * _PARTS


def _joined(builder: Any, parts: Iterable[Any]) -> Any:
    whole = _WHOLE(None)
    for index, part in enumerate(parts):
        whole = builder.insert_value(whole, part, index)
    return whole


def _define(function: Any, operation: Callable[..., Any]) -> None:
    """Give a function of two values its meaning where either is a vector."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        both = (_parts(context, builder, *each) for each in zip(signature.args, values, strict=True))
        return _joined(builder, [operation(builder, *pair) for pair in zip(*both, strict=True)])

    _numba.type_callable(function)(lambda _: lambda one, other: _BANDS if _BANDS in (one, other) else None)
    for kinds in ((_BandsType, _BandsType), (_BandsType, types.Number), (types.Number, _BandsType)):
        _numba.lower_builtin(function, *kinds)(generate)


def lesser(one: Bands, other: Bands) -> Bands:
    """The smaller in each band."""


def greater(one: Bands, other: Bands) -> Bands:
    """The larger in each band."""


_define(operator.add, lambda builder, one, other: builder.fadd(one, other, flags=["contract"]))
_define(operator.sub, lambda builder, one, other: builder.fsub(one, other, flags=["contract"]))
_define(operator.mul, lambda builder, one, other: builder.fmul(one, other, flags=["contract"]))
_define(operator.truediv, lambda builder, one, other: builder.fdiv(one, other))
_define(lesser, lambda builder, one, other: builder.select(builder.fcmp_ordered("<", one, other), one, other))
_define(greater, lambda builder, one, other: builder.select(builder.fcmp_ordered(">", one, other), one, other))


def _addresses(context: Any, builder: Any, signature: Any, values: Any) -> list[Any]:
    """Where each part of a table's row is."""
    data = builder.bitcast(context.make_array(signature.args[0])(context, builder, values[0]).data, _WHOLE.as_pointer())
    row = context.cast(builder, values[1], signature.args[1], types.intp)
    return [builder.gep(data, [row, _INDEX(index)]) for index in range(_PARTS)]


def _load(_: Any, table: Any, row: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return _joined(builder, [builder.load(at, align=4) for at in _addresses(context, builder, signature, values)])

    return _BANDS(table, row), generate


def _store(_: Any, table: Any, row: Any, bands: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> None:
        for index, address in enumerate(_addresses(context, builder, signature, values)):
            builder.store(builder.extract_value(values[2], index), address, align=4)

    return types.void(table, row, bands), generate


def _filled(_: Any, number: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return _joined(builder, _parts(context, builder, number, values[0]))

    return _BANDS(number), generate


def _total(_: Any, bands: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        first, second, third = _parts(context, builder, bands, values[0])
        sums = builder.fadd(builder.fadd(first, second), third)
        for half in (4, 2, 1):
            sums = builder.fadd(sums, _shuffle(builder, sums, [lane ^ half for lane in range(_LANES)]))
        return builder.fpext(builder.extract_element(sums, _INDEX(0)), ir.DoubleType())

    return types.float64(bands), generate


load: Callable[[Any, int], Bands] = _numba.intrinsic(_load)
"""One row of a contiguous float32 array whose last axis is the bands, counting rows through all its other axes."""
store: Callable[[Any, int, Bands], None] = _numba.intrinsic(_store)
filled: Callable[[float], Bands] = _numba.intrinsic(_filled)
"""A number in every band."""
total: Callable[[Bands], float] = _numba.intrinsic(_total)
"""The sum over the bands."""
