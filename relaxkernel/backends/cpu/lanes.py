"""LLVM instructions for a program's arithmetic, on vectors of any length."""

import itertools
from collections.abc import Sequence
from typing import Any

import numpy as np
from llvmlite import ir
from numba.core import cgutils

from relaxkernel.backends.trace import COMPARISONS, Node

I8, I32, I64 = map(ir.IntType, (8, 32, 64))
FUSE = ("contract",)  # allows a * b + c in one rounding, and nothing else
_INSTRUCTIONS = {
    "add": "add",
    "subtract": "sub",
    "multiply": "mul",
    "divide": "div",
    "floor_divide": "udiv",
    "bitwise_and": "and_",
    "bitwise_or": "or_",
    "left_shift": "shl",
    "right_shift": "lshr",
}
_INTRINSICS = {"absolute": "fabs", "sqrt": "sqrt", "rint": "rint", "trunc": "trunc"}
_INTRINSICS["positive"] = "arithmetic.fence"  # see numbers.rounded


def kind_of(dtype: np.dtype, in_memory: bool = False) -> ir.Type:
    if dtype.kind == "f":
        return ir.FloatType() if dtype.itemsize == 4 else ir.DoubleType()
    return ir.IntType((32 if in_memory else 1) if dtype.kind == "b" else 8 * dtype.itemsize)


class Lanes(ir.IRBuilder):
    def intrinsic(self, name: str, returns: Any, *arguments: Any) -> Any:
        signature = ir.FunctionType(returns, [argument.type for argument in arguments])
        function = cgutils.get_or_insert_function(self.module, signature, f"llvm.{name}")
        return self.call(function, arguments)

    def on_vector(self, name: str, value: Any, returns: Any = None) -> Any:
        suffix = f"v{value.type.count}{value.type.element.intrinsic_name}"
        return self.intrinsic(f"{name}.{suffix}", returns or value.type, value)

    def shuffle(self, a: Any, b: Any, order: Sequence[int]) -> Any:
        return self.shuffle_vector(a, b, ir.Constant(ir.VectorType(I32, len(order)), list(order)))

    def spread(self, value: Any, count: int) -> Any:
        """A number, or a vector of one, in every lane."""
        if not isinstance(value.type, ir.VectorType):
            blank = ir.Constant(ir.VectorType(value.type, 1), ir.Undefined)
            value = self.insert_element(blank, value, I32(0))
        return value if value.type.count == count else self.shuffle(value, value, [0] * count)

    def joined(self, vectors: Sequence[Any]) -> Any:
        while len(vectors) > 1:
            pairs = zip(vectors[::2], vectors[1::2], strict=True)
            vectors = [self.shuffle(a, b, range(2 * a.type.count)) for a, b in pairs]
        return vectors[0]

    def at(self, start: Any, index: Any, kind: ir.Type = I8) -> Any:
        """The address of item ``index``, as a pointer."""
        start = (self.inttoptr if start.type == I64 else self.bitcast)(start, kind.as_pointer())
        return self.gep(start, [I64(index) if isinstance(index, int) else index], inbounds=True)

    def fetch(self, start: Any, index: Any, kind: ir.Type, count: int = 0) -> Any:
        """An item, or a vector of them."""
        wanted = ir.VectorType(kind, count) if count else kind
        return self.load(self.bitcast(self.at(start, index, kind), wanted.as_pointer()), align=1)

    def constant(self, start: Any, index: Any, kind: ir.Type) -> Any:
        """An item that no store of the kernel changes."""
        value = self.fetch(start, index, kind)
        value.set_metadata("invariant.load", self.module.add_metadata([]))
        return value

    def put(self, value: Any, start: Any, index: Any) -> None:
        address = self.at(start, index, getattr(value.type, "element", value.type))
        self.store(value, self.bitcast(address, value.type.as_pointer()), align=1)

    def prefetch(self, address: Any) -> None:
        self.intrinsic("prefetch.p0", ir.VoidType(), address, I32(0), I32(3), I32(1))

    def arithmetic(self, node: Node, args: Sequence[Any]) -> Any:
        op, given = node.op, node.args[-1].dtype
        is_real, wanted = given.kind == "f", ir.VectorType(kind_of(node.dtype), args[0].type.count)
        if op in _INSTRUCTIONS:
            if is_real:
                return getattr(self, "f" + _INSTRUCTIONS[op])(*args, flags=FUSE)
            return getattr(self, _INSTRUCTIONS[op])(*args)
        if op in COMPARISONS:
            compare = {"f": self.fcmp_ordered, "i": self.icmp_signed, "u": self.icmp_unsigned}
            return compare[given.kind](COMPARISONS[op], *args)
        if op in ("min", "max"):
            compare = self.fcmp_ordered if is_real else self.icmp_signed
            return self.select(compare("<" if op == "min" else ">", *args), *args)
        if op in _INTRINSICS:
            return self.on_vector(_INTRINSICS[op], *args)
        if op == "astype":
            grows = node.dtype.itemsize > given.itemsize
            name = {
                (True, True): "fpext" if grows else "fptrunc",
                (True, False): "fptosi",
                (False, True): "sitofp",
                (False, False): "sext" if grows else "trunc",
            }[is_real, node.dtype.kind == "f"]
            return getattr(self, name)(*args, wanted)
        if op == "view":
            return self.bitcast(*args, wanted)
        return {"where": self.select, "negative": self.fneg, "invert": self.not_}[op](*args)

    def columns(self, rows: Sequence[Any]) -> list[Any]:
        """Transposes each half of four vectors of eight, or two of four: cheap shuffles on AVX."""
        if len(rows) == 2:
            return [self.shuffle(rows[0], rows[1], order) for order in ((0, 4, 2, 6), (1, 5, 3, 7))]
        singles = [(0, 8, 1, 9, 4, 12, 5, 13), (2, 10, 3, 11, 6, 14, 7, 15)]
        doubles = [(0, 1, 8, 9, 4, 5, 12, 13), (2, 3, 10, 11, 6, 7, 14, 15)]
        pairs = [[self.shuffle(rows[i], rows[i + 1], s) for i in (0, 2)] for s in singles]
        return [self.shuffle(a, b, order) for a, b in pairs for order in doubles]

    def transposed(self, rows: Sequence[Any]) -> list[Any]:
        """Of a square. With 16 lanes any shuffle is cheap, and four riffles do it."""
        half = len(rows) // 2
        if half < 8:
            orders = (
                [k + i + 2 * half * j for j in (0, 1) for i in range(half)] for k in (0, half)
            )
            parts = (
                [self.shuffle(rows[i], rows[i + half], o) for i in range(half)] for o in orders
            )
            return [column for part in parts for column in self.columns(part)]
        orders = ([k + i + 16 * j for i in range(8) for j in (0, 1)] for k in (0, 8))
        riffles = list(itertools.product(range(8), orders))
        for _ in range(4):
            rows = [self.shuffle(rows[i], rows[i + 8], order) for i, order in riffles]
        return list(rows)
