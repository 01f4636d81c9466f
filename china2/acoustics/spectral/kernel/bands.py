"""A SIMD vector of one float32 for each band, as a numba type with + - * / and a few functions.

Loops over the bands would leave it to LLVM whether they are vectorized, and take several times as long to compile.
"""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import extending, types

COUNT = 24
Bands = Any
"""The vector, in annotations. It exists only in compiled code, as do the functions here."""

_LANES = ir.VectorType(ir.FloatType(), COUNT)
_numba: Any = extending


class _BandsType(types.Type):  # type: ignore[misc,unused-ignore]
    pass


_BANDS = _BandsType("Bands")  # type: ignore[no-untyped-call,unused-ignore]
_numba.register_model(_BandsType)(lambda manager, kind: _numba.models.PrimitiveModel(manager, kind, _LANES))


def _shuffle(builder: Any, vector: Any, lanes: list[int]) -> Any:
    return builder.shuffle_vector(vector, vector, ir.Constant(ir.VectorType(ir.IntType(32), len(lanes)), lanes))


def _vector(context: Any, builder: Any, kind: Any, value: Any) -> Any:
    """A vector as it is, or a number in every lane."""
    if kind == _BANDS:
        return value
    number = context.cast(builder, value, kind, types.float32)
    return _shuffle(builder, builder.insert_element(ir.Constant(_LANES, None), number, ir.IntType(32)(0)), [0] * COUNT)


def _define(function: Any, operation: Callable[..., Any]) -> None:
    """Give a function of two values its meaning where either is a vector."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return operation(
            builder, *(_vector(context, builder, *each) for each in zip(signature.args, values, strict=True))
        )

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


def _row(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    table = context.make_array(signature.args[0])(context, builder, values[0])
    row = context.cast(builder, values[1], signature.args[1], types.intp)
    return builder.bitcast(builder.gep(table.data, [builder.mul(row, row.type(COUNT))]), _LANES.as_pointer())


def _load(_: Any, table: Any, row: Any) -> Any:
    return _BANDS(table, row), lambda context, builder, *rest: builder.load(_row(context, builder, *rest), align=4)


def _store(_: Any, table: Any, row: Any, bands: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> None:
        builder.store(values[2], _row(context, builder, signature, values), align=4)

    return types.void(table, row, bands), generate


def _filled(_: Any, number: Any) -> Any:
    return _BANDS(number), lambda context, builder, signature, values: _vector(context, builder, number, values[0])


def _total(_: Any, bands: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        thirds = [_shuffle(builder, values[0], list(range(first, first + 8))) for first in (0, 8, 16)]
        sums = builder.fadd(builder.fadd(thirds[0], thirds[1]), thirds[2])
        for half in (4, 2, 1):
            sums = builder.fadd(sums, _shuffle(builder, sums, [lane ^ half for lane in range(8)]))
        return builder.fpext(builder.extract_element(sums, ir.IntType(32)(0)), ir.DoubleType())

    return types.float64(bands), generate


load: Callable[[Any, int], Bands] = _numba.intrinsic(_load)
"""One row of a contiguous float32 array whose last axis is the bands, counting rows through all its other axes."""
store: Callable[[Any, int, Bands], None] = _numba.intrinsic(_store)
filled: Callable[[float], Bands] = _numba.intrinsic(_filled)
"""A number in every band."""
total: Callable[[Bands], float] = _numba.intrinsic(_total)
"""The sum over the bands."""
