"""Helpers whose loops over categories are written out when they are compiled.

A loop of four or five turns spends more on counting and on memory than on arithmetic, and LLVM
does not unroll nests of them. So an ``unrolled`` helper is *run* at compile time, on stand-ins
that emit an instruction for each operation. A loop with known bounds then simply runs, a
``workspace`` is a dictionary of registers, and only loops with unknown bounds remain as loops.
That is twice as fast, and compiles sooner.

Such a helper takes first a tuple whose length, the number of cut points, is thus known. It
returns nothing, branches only on known values, and carries no variable from turn to turn of a
remaining loop. With many categories it is compiled as ordinary code instead.
"""

import operator
from collections.abc import Callable, Iterator
from functools import wraps
from types import FunctionType
from typing import Any

from numba import typeof, types
from numba.core import cgutils
from numba.extending import lower_builtin, type_callable

from estimators.kernels import lanes

# The code, and the time to compile it, grow with the cube of this.
_MOST_CUTS = 5
_UNROLLED: set[Callable[..., None]] = set()


def unrolled(function: Callable[..., None]) -> Any:
    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        cuts = signature.args[0]
        if len(cuts) > _MOST_CUTS:
            return context.compile_internal(builder, function, signature, values)
        emitter = _Emitter(context, builder)
        arguments = map(emitter.stand_in, values[1:], signature.args[1:])
        emitter.rebound(function)(range(len(cuts)), *arguments)
        return context.get_dummy_value()

    _UNROLLED.add(function)
    type_callable(function)(lambda _: wraps(function)(lambda *arguments: types.none))
    lower_builtin(function, types.VarArg(types.Any))(lower)
    return function


def _are_known(items: tuple[Any, ...]) -> bool:
    return not any(isinstance(item, _Value) for item in items)


class _Emitter:
    def __init__(self, context: Any, builder: Any) -> None:
        self.context, self.builder = context, builder

    def rebound(self, function: Any) -> Callable[..., None]:
        """``function``, with emitting versions of what it calls."""
        names = dict(function.__globals__, range=self.range, workspace=_Registers)
        for name in "splat", "choose", "load", "store", "root", "log", "nearest", "power_of_two":
            names[name] = self.emitting(getattr(lanes, name))
        names.update(max=self.builtin(max), min=self.builtin(min), abs=self.builtin(abs))
        for name in function.__code__.co_names:
            if isinstance(names.get(name), FunctionType) and names[name] in _UNROLLED:
                names[name] = self.rebound(names[name])
        return FunctionType(function.__code__, names)

    def stand_in(self, value: Any, kind: Any) -> Any:
        if isinstance(kind, types.BaseTuple):
            parts: Any = kind
            return tuple(map(self.stand_in, cgutils.unpack_tuple(self.builder, value), parts))
        return (_Memory if isinstance(kind, types.Array) else _Value)(self, value, kind)

    def value_of(self, item: Any) -> "_Value":
        if isinstance(item, _Value):
            return item
        if isinstance(item, tuple):
            parts = list(map(self.value_of, item))
            kind = types.Tuple([part.kind for part in parts])
            values = [part.value for part in parts]
            return _Value(self, self.context.make_tuple(self.builder, kind, values), kind)
        return _Value(self, self.context.get_constant(typeof(item), item), typeof(item))

    def emitting(self, function: Any) -> Callable[..., "_Value"]:
        def emit(*arguments: Any) -> _Value:
            context, operands = self.context, list(map(self.value_of, arguments))
            typing = context.typing_context
            kind = typing.resolve_value_type(function)
            signature = kind.get_call_type(typing, tuple(each.kind for each in operands), {})
            if len(signature.args) < len(operands):  # It is declared with *arguments.
                operands = [self.value_of(arguments)]
            values = [
                context.cast(self.builder, each.value, each.kind, wanted)
                for each, wanted in zip(operands, signature.args, strict=True)
            ]
            result = context.get_function(kind, signature)(self.builder, values)
            return _Value(self, result, signature.return_type)

        return emit

    def builtin(self, function: Any) -> Callable[..., Any]:
        emit = self.emitting(function)
        return lambda *items: function(*items) if _are_known(items) else emit(*items)

    def range(self, *bounds: Any) -> Iterator[Any]:
        if _are_known(bounds):
            yield from range(*bounds)
            return
        start, stop = (self.value_of(bound).value for bound in (0, *bounds)[-2:])
        with cgutils.for_range_slice(self.builder, start, stop, start.type(1)) as (index, _):
            yield _Value(self, index, types.intp)


class _Value:
    """A number, or a block of ``Lanes``, that is known only when the kernel runs."""

    def __init__(self, emitter: _Emitter, value: Any, kind: Any) -> None:
        self.emitter, self.value, self.kind = emitter, value, kind

    def __bool__(self) -> bool:
        raise TypeError("An unrolled helper cannot branch on a value that is not yet known.")

    def __neg__(self) -> "_Value":
        return self.emitter.emitting(operator.neg)(self)


def _define_operator(name: str) -> None:
    function = getattr(operator, name)
    setattr(_Value, f"__{name}__", lambda a, b: a.emitter.emitting(function)(a, b))
    setattr(_Value, f"__r{name}__", lambda a, b: a.emitter.emitting(function)(b, a))


for _name in "add", "sub", "mul", "truediv", "floordiv":
    _define_operator(_name)


class _Memory(_Value):
    """An array that the kernel passed in."""

    def __init__(self, emitter: _Emitter, value: Any, kind: Any) -> None:
        super().__init__(emitter, value, kind)
        self._array = emitter.context.make_array(kind)(emitter.context, emitter.builder, value)
        extents = cgutils.unpack_tuple(emitter.builder, self._array.shape)
        self.shape = [_Value(emitter, extent, types.intp) for extent in extents]

    def _address(self, index: Any) -> Any:
        emitter, index = self.emitter, index if isinstance(index, tuple) else (index,)
        at = [emitter.value_of(each).value for each in index]
        return cgutils.get_item_pointer(
            emitter.context, emitter.builder, self.kind, self._array, at
        )

    def __getitem__(self, index: Any) -> _Value:
        return _Value(
            self.emitter, self.emitter.builder.load(self._address(index)), self.kind.dtype
        )

    def __setitem__(self, index: Any, item: _Value) -> None:
        self.emitter.builder.store(item.value, self._address(index))


class _Registers(dict[Any, _Value]):
    """A workspace of the helper's own."""

    def __init__(self, shape: tuple[int, ...]) -> None:
        self.shape = shape
