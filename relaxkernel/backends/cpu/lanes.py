"""Many cells at a time: a value whose arithmetic writes LLVM vector instructions.

The hot kernels are ordinary Python functions of ``Lanes``. They run once, while Numba compiles,
and leave straight-line vector code behind. LLVM maps it to whatever the processor has.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from llvmlite import ir
from numba.core import cgutils

ROW = 8  # float32 values in a row of the table that is loaded as one vector
WIDTH = 16  # cells; several registers' worth, whose chains of arithmetic can overlap
F32, F64, I8, I32, I64 = (ir.FloatType(), ir.DoubleType(), *map(ir.IntType, (8, 32, 64)))
REAL = {4: F32, 8: F64}
_BYTES = {"float": 4, "i32": 4, "double": 8, "i64": 8}
_FUSE = ("contract",)  # allows a * b + c in one rounding, and nothing else


class Lanes:
    def __init__(self, builder: ir.IRBuilder, value: Any) -> None:
        self.builder, self.value = builder, value
        self.kind, self.count = value.type.element, value.type.count
        self.is_real = self.kind in (F32, F64)

    def new(self, value: Any) -> Lanes:
        return Lanes(self.builder, value)

    def like(self, other: Lanes | float) -> Lanes:
        """``other`` as lanes of this type."""
        if isinstance(other, Lanes):
            return other
        number = float(other) if self.is_real else other
        return self.new(ir.Constant(self.value.type, [number] * self.count))

    def _binary(self, name: str, other: Lanes | float) -> Lanes:
        operands = self.value, self.like(other).value
        if self.is_real:
            return self.new(getattr(self.builder, "f" + name)(*operands, flags=_FUSE))
        return self.new(getattr(self.builder, name)(*operands))

    def _compare(self, symbol: str, other: Lanes | float) -> Lanes:
        compare = self.builder.fcmp_ordered if self.is_real else self.builder.icmp_signed
        return self.new(compare(symbol, self.value, self.like(other).value))

    def __add__(self, other: Lanes | float) -> Lanes:
        return self._binary("add", other)

    def __sub__(self, other: Lanes | float) -> Lanes:
        return self._binary("sub", other)

    def __mul__(self, other: Lanes | float) -> Lanes:
        return self._binary("mul", other)

    def __truediv__(self, other: Lanes | float) -> Lanes:
        return self._binary("div", other)

    __radd__, __rmul__ = __add__, __mul__

    def __rsub__(self, other: float) -> Lanes:
        return self.like(other) - self

    def __rtruediv__(self, other: float) -> Lanes:
        return self.like(other) / self

    def __neg__(self) -> Lanes:
        return self.new(self.builder.fneg(self.value))

    def __abs__(self) -> Lanes:
        return self.new(self.call("fabs"))

    def __lt__(self, other: Lanes | float) -> Lanes:
        return self._compare("<", other)

    def __gt__(self, other: Lanes | float) -> Lanes:
        return self._compare(">", other)

    def __and__(self, other: Lanes | int) -> Lanes:
        return self._binary("and_", other)

    def __or__(self, other: Lanes | int) -> Lanes:
        return self._binary("or_", other)

    def __invert__(self) -> Lanes:
        return self._binary("xor", 1)

    def __lshift__(self, bits: int) -> Lanes:
        return self._binary("shl", bits)

    def __rshift__(self, bits: int) -> Lanes:
        return self._binary("ashr", bits)

    def to(self, kind: Any) -> Lanes:
        """Convert each lane. A real becomes an integer by truncation, and true becomes -1."""
        if kind == self.kind:
            return self
        if kind in (F32, F64):
            name = "sitofp" if not self.is_real else "fpext" if kind == F64 else "fptrunc"
        else:
            name = "fptosi" if self.is_real else "sext"
        return self.new(getattr(self.builder, name)(self.value, ir.VectorType(kind, self.count)))

    def bits(self, kind: Any) -> Lanes:
        count = self.count * _BYTES[str(self.kind)] // _BYTES[str(kind)]
        return self.new(self.builder.bitcast(self.value, ir.VectorType(kind, count)))

    def sqrt(self) -> Lanes:
        return self.new(self.call("sqrt"))

    def any(self) -> Any:
        return self.call("vector.reduce.or", returns=self.kind)

    def shuffle(self, other: Lanes, order: Sequence[int]) -> Lanes:
        mask = ir.Constant(ir.VectorType(I32, len(order)), list(order))
        return self.new(self.builder.shuffle_vector(self.value, other.value, mask))

    def call(self, intrinsic: str, *others: Lanes, returns: Any = None) -> Any:
        suffix = f"v{self.count}{self.kind.intrinsic_name}"
        arguments = [self.value, *(other.value for other in others)]
        return call(
            self.builder, f"llvm.{intrinsic}.{suffix}", returns or self.value.type, arguments
        )

    def store(self, address: Any) -> None:
        self.builder.store(self.value, pointer(self.builder, address, self.value.type), align=1)


def call(builder: ir.IRBuilder, name: str, returns: Any, arguments: Sequence[Any]) -> Any:
    signature = ir.FunctionType(returns, [argument.type for argument in arguments])
    return builder.call(cgutils.get_or_insert_function(builder.module, signature, name), arguments)


def pointer(builder: ir.IRBuilder, address: Any, kind: Any) -> Any:
    convert = builder.inttoptr if address.type == I64 else builder.bitcast
    return convert(address, kind.as_pointer())


def advance(builder: ir.IRBuilder, address: Any, index: Any, size: int = 1) -> Any:
    """``address + index * size`` in bytes, as a pointer."""
    offset = I64(index * size) if isinstance(index, int) else builder.mul(index, I64(size))
    return builder.gep(pointer(builder, address, I8), [offset])


def load_scalar(builder: ir.IRBuilder, address: Any, kind: Any) -> Any:
    return builder.load(pointer(builder, address, kind), align=1)


def load(builder: ir.IRBuilder, address: Any, kind: Any, count: int = WIDTH) -> Lanes:
    return Lanes(builder, load_scalar(builder, address, ir.VectorType(kind, count)))


def spread(builder: ir.IRBuilder, scalar: Any, count: int = WIDTH) -> Lanes:
    """One value in every lane."""
    blank = ir.Constant(ir.VectorType(scalar.type, count), ir.Undefined)
    first = Lanes(builder, builder.insert_element(blank, scalar, I32(0)))
    return first.shuffle(first, [0] * count)


def prefetch(builder: ir.IRBuilder, address: Any) -> None:
    call(builder, "llvm.prefetch.p0", ir.VoidType(), [address, I32(0), I32(3), I32(1)])


def where(condition: Lanes, yes: Lanes, no: Lanes | float) -> Lanes:
    return yes.new(yes.builder.select(condition.value, yes.value, yes.like(no).value))


def maximum(a: Lanes, b: Lanes | float) -> Lanes:
    """``b`` where either is NaN, like the processor's own instruction."""
    return where(a > b, a, b)


def minimum(a: Lanes, b: Lanes | float) -> Lanes:
    """``b`` where either is NaN."""
    return where(a < b, a, b)


def halves(rows: Sequence[Lanes], half: int) -> list[Lanes]:
    """The first or second four values of eight rows, with rows i and i + 4 sharing a vector."""
    order = [4 * half + k + offset for offset in (0, ROW) for k in range(4)]
    return [rows[i].shuffle(rows[i + 4], order) for i in range(4)]


def columns(quads: Sequence[Lanes]) -> list[Lanes]:
    """Transposes each half of four vectors of eight, or two of four: cheap shuffles on AVX."""
    if len(quads) == 2:
        return [quads[0].shuffle(quads[1], order) for order in ((0, 4, 2, 6), (1, 5, 3, 7))]
    a, b, c, d = quads
    singles = [(0, 8, 1, 9, 4, 12, 5, 13), (2, 10, 3, 11, 6, 14, 7, 15)]
    doubles = [(0, 1, 8, 9, 4, 5, 12, 13), (2, 3, 10, 11, 6, 7, 14, 15)]
    return [a.shuffle(b, s).shuffle(c.shuffle(d, s), o) for s in singles for o in doubles]
