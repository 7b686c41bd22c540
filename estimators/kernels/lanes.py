"""A Numba number type that holds one value for each of WIDTH subjects.

Kernels are written as if for one subject, and every operation on a ``Lanes`` value is a SIMD
instruction over a block of them. Sums then stay in registers, which Numba's own loop
vectoriser does not achieve for matrices this small. LLVM splits the vectors to suit any CPU.

The functions below exist only inside kernels:

- ``+ - * /``, ``abs``, ``min``, ``max``, ``root`` and ``log`` work lane by lane, and take scalars.
- ``nearest(x)`` rounds to a whole number k, and ``power_of_two(k)`` is 2^k, for |k| < 1023.
- ``splat(x)`` copies a scalar to every lane; ``choose(c, a, b)`` is a where c > 0, else b.
- ``total(v)`` and ``largest(v)`` reduce the lanes to a scalar.
- ``load(array, (i, j, n))`` reads subjects n, n + 1, ... from the last axis, and
  ``store(array, (i, j, n), v)`` writes them. That axis must be a multiple of WIDTH long.
- ``workspace(shape)`` is an array of ``Lanes``, all zero.
"""

import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable
from numba.np.arrayobj import populate_array

WIDTH = 8
_VECTOR = ir.VectorType(ir.DoubleType(), WIDTH)
_BYTES = 8 * WIDTH
_INDEX = ir.IntType(32)


class Lanes(types.Type):
    """Numba's type for WIDTH doubles."""

    def __init__(self) -> None:
        super().__init__(name="Lanes")


LANES = Lanes()


@register_model(Lanes)
class _LanesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, numba_type: Any) -> None:
        super().__init__(manager, numba_type, _VECTOR)


def _as_vector(context: Any, builder: Any, value: Any, numba_type: Any) -> Any:
    # Loops over lanes have a handful of turns; unrolling them slows compiling and running.
    builder.function.attributes.add("optsize")
    # Otherwise the vectors that do not fit in registers straddle cache lines.
    builder.function.attributes.alignstack = _BYTES
    if numba_type == LANES:
        return value
    scalar = context.cast(builder, value, numba_type, types.float64)
    first = builder.insert_element(_VECTOR(ir.Undefined), scalar, _INDEX(0))
    return builder.shuffle_vector(first, first, ir.VectorType(_INDEX, WIDTH)(None))


def _lanewise(emit: Callable[..., Any]) -> Callable[..., Any]:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        pairs = zip(values, signature.args, strict=True)
        return emit(builder, *(_as_vector(context, builder, *pair) for pair in pairs))

    return generate


def _larger(builder: Any, a: Any, b: Any) -> Any:
    return builder.select(builder.fcmp_ordered(">", b, a), b, a)


def _smaller(builder: Any, a: Any, b: Any) -> Any:
    return builder.select(builder.fcmp_ordered("<", b, a), b, a)


def _llvm(name: str) -> Callable[..., Any]:
    def emit(builder: Any, value: Any) -> Any:
        function_type = ir.FunctionType(_VECTOR, [_VECTOR])
        full_name = f"llvm.{name}.v{WIDTH}f64"
        return builder.call(
            cgutils.get_or_insert_function(builder.module, function_type, full_name), [value]
        )

    return emit


def _arithmetic(name: str) -> Callable[..., Any]:
    return lambda builder, a, b: getattr(builder, name)(a, b, flags=("contract",))


def _define_binary(function: Any, emit: Callable[..., Any]) -> None:
    type_callable(function)(lambda _: lambda a, b: LANES if LANES in (a, b) else None)
    for operands in (Lanes, Lanes), (Lanes, types.Number), (types.Number, Lanes):
        lower_builtin(function, *operands)(_lanewise(emit))


def _define_unary(function: Any, emit: Callable[..., Any]) -> None:
    type_callable(function)(lambda _: lambda a: LANES if a == LANES else None)
    lower_builtin(function, Lanes)(_lanewise(emit))


for _name, _instruction in {"add": "fadd", "sub": "fsub", "mul": "fmul", "truediv": "fdiv"}.items():
    _define_binary(getattr(operator, _name), _arithmetic(_instruction))
    _define_binary(getattr(operator, f"i{_name}"), _arithmetic(_instruction))
_define_binary(max, _larger)
_define_binary(min, _smaller)
_define_unary(abs, _llvm("fabs"))
_define_unary(operator.neg, lambda builder, a: builder.fneg(a))


def whole_blocks(count: int) -> int:
    """The least multiple of WIDTH that holds ``count`` values."""
    return -(-count // WIDTH) * WIDTH


_intrinsic: Callable[[Callable[..., Any]], Any] = intrinsic


@_intrinsic
def splat(_: Any, value: Any) -> Any:
    return LANES(value), _lanewise(lambda builder, vector: vector)


@_intrinsic
def root(_: Any, value: Any) -> Any:
    return LANES(value), _lanewise(_llvm("sqrt"))


@_intrinsic
def log(_: Any, value: Any) -> Any:
    return LANES(value), _lanewise(_llvm("log"))


@_intrinsic
def nearest(_: Any, value: Any) -> Any:
    return LANES(value), _lanewise(_llvm("rint"))


@_intrinsic
def power_of_two(_: Any, value: Any) -> Any:
    def emit(builder: Any, k: Any) -> Any:
        # Adding 2^52 leaves the biased exponent in the lowest bits.
        words = ir.VectorType(ir.IntType(64), WIDTH)
        bits = builder.bitcast(builder.fadd(k, _VECTOR([2.0**52 + 1023] * WIDTH)), words)
        return builder.bitcast(builder.shl(bits, words([52] * WIDTH)), _VECTOR)

    return LANES(value), _lanewise(emit)


@_intrinsic
def choose(_: Any, condition: Any, positive: Any, otherwise: Any) -> Any:
    def emit(builder: Any, c: Any, a: Any, b: Any) -> Any:
        return builder.select(builder.fcmp_ordered(">", c, _VECTOR(None)), a, b)

    return LANES(condition, positive, otherwise), _lanewise(emit)


def _reduction(combine: Callable[..., Any]) -> Callable[..., Any]:
    def emit(builder: Any, vector: Any) -> Any:
        values = [builder.extract_element(vector, _INDEX(lane)) for lane in range(WIDTH)]
        while len(values) > 1:
            halves = zip(values[::2], values[1::2], strict=True)
            values = [combine(builder, a, b) for a, b in halves]
        return values[0]

    return _lanewise(emit)


@_intrinsic
def total(_: Any, value: Any) -> Any:
    return types.float64(value), _reduction(_arithmetic("fadd"))


@_intrinsic
def largest(_: Any, value: Any) -> Any:
    return types.float64(value), _reduction(_larger)


def _integers(context: Any, builder: Any, value: Any, tuple_type: Any) -> list[Any]:
    items = zip(cgutils.unpack_tuple(builder, value), tuple_type, strict=True)
    return [context.cast(builder, item, kind, types.intp) for item, kind in items]


def _locate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """The address of a block of subjects."""
    array_type, index_type = signature.args[:2]
    array = context.make_array(array_type)(context, builder, values[0])
    index = _integers(context, builder, values[1], index_type)
    pointer = cgutils.get_item_pointer(context, builder, array_type, array, index)
    block = builder.bitcast(pointer, _VECTOR.as_pointer())
    # A kernel walks along a hundred rows at once, more than the CPU's own prefetcher follows.
    ahead = builder.bitcast(builder.gep(block, [_INDEX(2)]), cgutils.voidptr_t)
    kind = ir.FunctionType(ir.VoidType(), [ahead.type, _INDEX, _INDEX, _INDEX])
    prefetch = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch")
    builder.call(prefetch, [ahead, _INDEX(0), _INDEX(2), _INDEX(1)])  # Data, to read, into L2.
    return block


@_intrinsic
def load(_: Any, array: Any, index: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.load(_locate(context, builder, signature, values), align=8)

    return LANES(array, index), generate


@_intrinsic
def store(_: Any, array: Any, index: Any, value: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        builder.store(values[2], _locate(context, builder, signature, values), align=8)
        return context.get_dummy_value()

    return types.none(array, index, LANES), generate


@_intrinsic
def workspace(_: Any, shape: Any) -> Any:
    array_type = types.Array(LANES, len(shape), "C")

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        extents = _integers(context, builder, values[0], shape)
        item = context.get_constant(types.intp, _BYTES)
        strides = [reduce(builder.mul, extents[axis + 1 :], item) for axis in range(len(shape))]
        size = builder.mul(strides[0], extents[0])
        memory = context.nrt.meminfo_alloc_aligned(builder, size, _BYTES)
        array = context.make_array(array_type)(context, builder)
        data = builder.bitcast(context.nrt.meminfo_data(builder, memory), array.data.type)
        cgutils.memset(builder, data, size, 0)
        populate_array(array, data, extents, strides, item, memory)
        return array._getvalue()

    return array_type(shape), generate
