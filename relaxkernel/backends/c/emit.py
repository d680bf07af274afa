"""Turns a program into C. The same text serves one cell, a GPU thread, and vectors of cells.

A formula becomes a function of numbers. A stage becomes a function with one loop over cells and no
branch, which the compiler vectorises. A kernel calls its stages. The macros and helpers that
they use are in include/relaxkernel/numbers.h and lanes.h.
"""

import inspect
import itertools
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from relaxkernel.backends import trace
from relaxkernel.backends.c.naming import Function, NamedTrace
from relaxkernel.backends.c.text import (
    ATOM,
    OPERATORS,
    RESERVED,
    UNARY,
    literal,
    suffix,
    type_of,
    wrapped,
)
from relaxkernel.backends.trace import Node, Store, Variant
from relaxkernel.schemes.cell import Count

_LONGEST = 72  # characters of an expression that is written where it is used
_FEW_ROWS = 4  # a stage takes up to this many rows of a store one by one, and so may serve others


class Functions:
    """The text of the functions that kernels call. Those that differ only in names stand once."""

    def __init__(self) -> None:
        self._names: dict[str, str] = {}
        self._twins: Counter[str] = Counter()
        self.text = {"formulas": "", "stages": ""}

    def forget_stages(self) -> None:
        self._names = {shape: name for shape, name in self._names.items() if "STAGE" not in shape}

    def define(self, part: str, stem: str, lines: Sequence[str], local: Iterable[str]) -> str:
        """``lines`` have @ in place of the name, which is returned."""
        places, defined_here = defaultdict[str, int](itertools.count().__next__), set(local)
        shape = re.sub(
            r"\w+", lambda m: f"${places[m[0]]}" if m[0] in defined_here else m[0], repr(lines)
        )
        if shape not in self._names:
            self._twins[stem] += 1
            self._names[shape] = stem + f"_{self._twins[stem]}" * (self._twins[stem] > 1)
            self.text[part] += (
                wrapped([line.replace("@", self._names[shape]) for line in lines]) + "\n"
            )
        return self._names[shape]


class _Scope:
    """The names and statements of one C function."""

    def __init__(self, functions: Functions, wanted: dict[Node, str], uses: Iterable[Node]) -> None:
        self.functions, self.wanted, self._uses = functions, wanted, Counter(uses)
        self.names: dict[Any, str] = {}
        self._taken = {"i", "cells", "job", *RESERVED}
        self._waiting: dict[Node, tuple[str, int]] = {}  # used once, and so written there

    def name(self, thing: Any, otherwise: str = "t", insist: bool = False) -> str:
        if thing not in self.names:
            wanted = otherwise if insist else self.wanted.get(thing, otherwise)
            names = (f"{wanted}_{count}" if count > 1 else wanted for count in itertools.count(1))
            self.names[thing] = next(name for name in names if name not in self._taken)
            self._taken.add(self.names[thing])
        return self.names[thing]

    def text(self, node: Node, binding: int = -1) -> str:
        if node.op == "constant":
            return f"({literal(node)})" if binding >= UNARY and node.detail < 0 else literal(node)
        if node not in self._waiting:
            return self.name(node)
        text, precedence = self._waiting.pop(node)
        return text if precedence >= binding else f"({text})"

    def expression(self, node: Node) -> tuple[str, int]:
        op, args = node.op, node.args
        if op in OPERATORS:
            symbol, precedence = OPERATORS[op]
            left, right = (
                (precedence, precedence + 1) if precedence > 1 else (2 if precedence else 3,) * 2
            )
            return f"{self.text(args[0], left)} {symbol} {self.text(args[1], right)}", precedence
        if op == "positive":  # C may round as it likes
            return self.text(args[0], 3), 3
        if op in ("negative", "invert", "astype"):
            prefix = {"negative": "-", "invert": "!"}.get(op) or f"({type_of(node.dtype)})"
            binding = 1 if op == "invert" else UNARY  # compilers warn of !a & b
            return prefix + self.text(args[0], ATOM if op == "negative" else UNARY), binding
        name = self._formula(node.detail) if op == "call" else f"rki_{op}_{suffix(args[-1].dtype)}"
        return f"{name}({', '.join(map(self.text, args))})", ATOM

    def define(self, node: Node, text: str) -> str:
        return f"const {type_of(node.dtype)} {self.name(node)} = {text};"

    def flush(self, store: str) -> Iterator[str]:
        """Name the waiting expressions that read this store, before it changes."""
        for node in [node for node, (text, _) in self._waiting.items() if f"{store}[" in text]:
            yield self.define(node, self._waiting.pop(node)[0])

    def statement(self, node: Node, run: Sequence[Node]) -> Iterator[str]:
        if node.op == "call" and len(node.detail.results) > 1:
            taken = {
                output.detail: output
                for output in run
                if output.op == "result" and output.args[0] is node
            }
            new = defaultdict[str, list[str]](list)
            names = [
                self.name(taken.get(k, (node, k)), "t" if k in taken else "unused")
                for k in node.detail.results
            ]
            for name, result in zip(names, node.detail.results.values(), strict=True):
                new[type_of(result.dtype)].append(name)
            yield from (f"{kind} {', '.join(declared)};" for kind, declared in new.items())
            arguments = [*map(self.text, node.args), *(f"&{name}" for name in names)]
            yield f"{self._formula(node.detail)}({', '.join(arguments)});"
        elif node.op != "result":
            text, binding = self.expression(node)
            is_nameless = node not in self.wanted or node.op == "load"
            if is_nameless and self._uses[node] == 1 and len(text) < _LONGEST:
                self._waiting[node] = text, binding
            else:
                yield self.define(node, text)

    def _formula(self, function: Function) -> str:
        source, parameters, body, results = function
        uses = [*results.values(), *(arg for node in body for arg in node.args)]
        scope, first = _Scope(self.functions, self.wanted, uses), next(iter(results.values()))
        head = [f"{type_of(node.dtype)} {scope.name(node)}" for node in parameters]
        lines = [line for node in body for line in scope.statement(node, body)]
        for label, node in results.items() if len(results) > 1 else ():
            head.append(f"{type_of(node.dtype)} *{scope.name(label, label)}")
            lines.append(f"*{scope.name(label)} = {scope.text(node)};")
        returns = type_of(first.dtype) if len(results) == 1 else "void"
        lines += [f"return {scope.text(first)};"] if len(results) == 1 else []
        place = f"{source.__module__.removeprefix('relaxkernel.')}.{source.__name__}"
        summary = (inspect.getdoc(source) or "").partition("\n")[0].replace("`", "")
        lines = [
            f"/* {place}{': ' * bool(summary)}{summary} */",
            f"RKI_FORMULA {returns} @({', '.join(head)}) {{",
            *lines,
            "}",
        ]
        real = trace.widest(node.dtype for node in (first, *parameters))
        stem = f"rki_{source.__name__}_{suffix(real)}"
        return self.functions.define("formulas", stem, lines, scope.names.values())


class _Kernel(_Scope):
    def __init__(self, functions: Functions, program: NamedTrace) -> None:
        uses = (arg for node in trace.walk(program.body) for arg in node.args)
        super().__init__(functions, program.names, uses)
        self.program, self.kept = program, trace.crossing(program.body)
        self._taken |= {"table", "operation", "dt", *(store.name for store in program.given)}
        self.names |= {store: store.name for store in program.given}
        self._sections: dict[int, str] = {}

    def section(self, slot: int) -> str:
        section = self.program.sections[slot]
        self._sections[slot] = type_of(np.dtype(section.dtype))
        return self.name(slot, f"{section.name}_data")

    def expression(self, node: Node) -> tuple[str, int]:
        if node.op == "data":
            return f"{self.section(node.detail)}[{self.text(node.args[0])}]", ATOM
        if node.op == "pick":
            return f"x[{self.text(node.args[0])}]", ATOM
        if node.op == "length":
            return "table->rki_sections[{}].shape[{}]".format(*node.detail), ATOM
        if node.op == "carries":
            return f"table->rki_slot[{node.detail:d}] >= 0", 1
        return super().expression(node)

    def text(self, node: Node, binding: int = -1) -> str:
        if node.op == "argument":
            return node.detail
        return self.expression(node)[0] if _is_datum(node) else super().text(node, binding)

    def declarations(self) -> Iterator[str]:
        for slot, kind in sorted(self._sections.items()):
            yield f"const {kind} *const {self.names[slot]} = RKI_SECTION({kind}, {slot});"
        arrays = defaultdict[str, list[str]](list)
        for thing, name in self.names.items():
            if thing in self.kept or (isinstance(thing, Store) and thing not in self.program.given):
                rows = f"[{thing.size}]" if isinstance(thing, Store) else ""
                arrays[type_of(thing.dtype)].append(f"{name}{rows}[RKI_LANES]")
        yield from (f"RKI_ALIGNED {kind} {', '.join(names)};" for kind, names in arrays.items())

    def block(self, body: Sequence[Node]) -> Iterator[str]:
        for run, end in trace.stages(body):
            for node in itertools.filterfalse(trace.is_per_cell, run):
                if node.op != "argument" and not _is_datum(node):
                    yield from self.statement(node, run)
            if per_cell := list(filter(trace.is_per_cell, run)):
                yield from _Stage(self, per_cell).call()
            if end is not None and end.op != "pause":
                yield from self._control(end)

    def _control(self, node: Node) -> Iterator[str]:
        if node.op == "blend":
            slot, _, weights, fields = node.detail
            stores = ", ".join(self.name(store, store.name) for store in node.detail[1:])
            arguments = f"{self.section(slot)}, {weights.size}, {fields.size}, {stores}"
            arguments += f", {self.text(node.args[0])}, cells, job"
            yield f"RKI_NAME(blend_{suffix(fields.dtype)})({arguments});"
            return
        if node.op == "persist":
            yield from self._persist(node)
            return
        if node.op == "only_if":
            yield f"if ({self.text(node.args[0])}) {{"
        else:
            index = self.name(node, "turn")
            count = self.text(node.args[0]) if node.op == "each" else node.detail
            loop = f"RKI_ROLLED for (int {index} = 0; {index} < {count}; {index}++)"
            yield f"RKI_ACROSS({index}, {count}) {{" if node.detail == "across" else f"{loop} {{"
        yield from self.block(node.body)
        if node.op != "only_if" and node.args[-1].op == "any":
            yield f"if (!{self.text(node.args[-1])}) break;"
        yield "}"
        if node.detail == "across":
            yield "RKI_BARRIER;"

    def _persist(self, node: Node) -> Iterator[str]:
        index, order = self.name(node, "turn"), self.name((node, "order"), "order")
        yield f"RKI_ORDER({order}, cells);"
        yield f"RKI_ROLLED for (int {index} = 0; {index} < {node.detail.limit}; {index}++) {{"
        yield from self.block(node.body)
        swaps = [
            f"RKI_SWAP({order}, {self.name(shared)}[0], {shared.size});"
            if isinstance(shared, Store)
            else f"RKI_SWAP({order}, {self.name(shared)}, 1);"
            for shared in trace.brought(self.program, node)
        ]
        yield f"if (!RKI_REGROUP({order}, {self.name(node.detail.flags)}[0], cells)) break;"
        yield from (*swaps, "}", f"RKI_UNGROUP({order}, cells);", *swaps)


def _is_datum(node: Node) -> bool:
    return node.op == "data" and node.args[0].op == "constant"


class _Stage(_Scope):
    """What it needs of the kernel becomes a parameter."""

    def __init__(self, kernel: _Kernel, run: Sequence[Node]) -> None:
        kept = [node for node in run if node in kernel.kept] * 2
        super().__init__(
            kernel.functions, kernel.wanted, [*kept, *(a for n in run for a in n.args)]
        )
        self._kernel, self._run, self._members = kernel, run, set(run)
        self._parameters: dict[Any, tuple[str, str]] = {}  # a declaration, and what is passed
        self._rows = defaultdict[Store, dict[Any, None]](dict)
        for node in run:
            if node.op in ("load", "store"):
                self._rows[node.detail][_row_key(node.args[0])] = None

    def _parameter(self, key: Any, wanted: str, declaration: str, passed: Any) -> str:
        if key not in self._parameters:
            self._parameters[key] = declaration.format(self.name(key, wanted)), passed()
        return self.names[key]

    def _kept(self, node: Node) -> str:
        kernel, wanted = self._kernel, re.sub(r"_\d+", "", self.wanted.get(node, "t"))
        name = self._parameter(
            (node,),
            wanted + "_at" * (node in self._members),
            f"{type_of(node.dtype)} *{{}}",
            lambda: kernel.name(node),
        )
        return f"{name}[i]"

    def _memory(self) -> str:
        return self._parameter(self._kernel.program.x, "x", "double *{}", lambda: "x")

    def _section(self, node: Node) -> str:
        section, kind = self._kernel.section(node.detail), type_of(node.dtype)
        return self._parameter(node.detail, section, f"const {kind} *{{}}", lambda: section)

    def _place(self, store: Store, index: Node) -> str:
        kernel, kind, rows = self._kernel, type_of(store.dtype), list(self._rows[store])
        whole = kernel.name(store, store.name)
        if store in kernel.program.air:
            return self._parameter(store, whole, f"const {kind} *{{}}", lambda: whole) + "[i]"
        if isinstance(store, trace.Memory):
            return f"{self._memory()}[{self.text(index, 2)} + i]"
        if len(rows) <= _FEW_ROWS:
            wanted = store.name + f"_{'abcd'[rows.index(_row_key(index))]}" * (len(rows) > 1)
            key, passed = (store, _row_key(index)), lambda: f"{whole}[{kernel.text(index)}]"
            return self._parameter(key, wanted, f"{kind} *{{}}", passed) + "[i]"
        form = (
            f"RKI_ROWS({kind}, {{}})"
            if store in kernel.program.given
            else f"{kind} {{}}[][RKI_LANES]"
        )
        return f"{self._parameter(store, store.name, form, lambda: whole)}[{self.text(index)}][i]"

    def text(self, node: Node, binding: int = -1) -> str:
        kernel, kind = self._kernel, type_of(node.dtype)
        if node in self._members or node.op == "constant":
            return super().text(node, binding)
        if _is_datum(node):
            return f"{self._section(node)}[{literal(node.args[0])}]"
        if not node.is_uniform:
            return self._kept(node)
        wanted = node.detail if node.op == "argument" else "given"
        return self._parameter(node, wanted, f"{kind} {{}}", lambda: kernel.text(node))

    def expression(self, node: Node) -> tuple[str, int]:
        if node.op in ("data", "pick"):
            array = self._section(node) if node.op == "data" else self._memory()
            return f"{array}[{self.text(node.args[0])}]", ATOM
        if node.op == "load":
            return self._place(node.detail, node.args[0]), ATOM
        return ("i", ATOM) if node.op == "lane" else super().expression(node)

    def call(self) -> Iterator[str]:
        kernel, lines, sums = self._kernel, list[str](), dict[str, str]()
        for node in self._run:
            if node.op == "store":
                value, place = self.text(node.args[1]), self._place(node.detail, node.args[0])
                read = (self.names[k] for k in self._parameters if isinstance(k, Store | tuple))
                lines += [line for name in list(read) for line in self.flush(name)]
                lines.append(f"{place} = {value};")
            elif node.op == "any":
                flag = kernel.name(node, f"any_{self.wanted.get(node.args[0], 'found')}")
                yield f"int {flag};"
                target = self._parameter((node,), flag, "int *{}", lambda: f"&{flag}")  # noqa: B023
                sums[self.name(node, "found")] = f"*{target} ="
                lines.append(f"{self.name(node)} |= {self.text(node.args[0])};")
            elif node.op == "tally":
                total = self.name(node.detail.name, node.detail.name.lower())
                self._parameters["job"] = "rki_job *job", "job"
                count, value = f"job->counts[RKI_{node.detail.name}]", self.text(node.args[0])
                if node.detail == Count.DRIFT:
                    sums[total] = f"if ({total} > {count}) {count} ="
                    lines.append(f"{total} = rki_max_i32({total}, {value});")
                else:
                    sums[total] = f"{count} +="
                    lines.append(f"{total} += {value};")
            else:
                is_plain = node.op == "load" and not isinstance(node.detail, trace.Memory)
                if is_plain and len(self._rows[node.detail]) <= _FEW_ROWS:
                    self.name(node, f"old_{self._place(node.detail, node.args[0])[:-3]}", True)
                lines += self.statement(node, self._run)
            if node in kernel.kept:
                lines.append(f"{self._kept(node)} = {self.text(node)};")
        formal, actual = (", ".join(part) for part in zip(*self._parameters.values(), strict=True))
        lines = [
            f"RKI_STAGE void RKI_NAME(@)({formal}, int cells) {{",
            *(f"int {total} = 0;" for total in sums),
            *("RKI_EACH_CELL {", *lines, "}"),
            *(f"{target} {total};" for total, target in sums.items()),
            "}",
        ]
        stem = kernel.program.origin(self._run)
        name = self.functions.define("stages", f"{stem}_stage", lines, self.names.values())
        yield f"RKI_NAME({name})({actual}, cells);"


def _row_key(index: Node) -> Any:
    return int(index.detail) if index.op == "constant" else id(index)


def kernel_text(variant: Variant, name: str, functions: Functions) -> str:
    """The kernel as a function. What it calls is added to ``functions``."""
    program = NamedTrace(variant).record()
    scope, (T, P, real) = _Kernel(functions, program), (type_of(s.dtype) for s in program.given[:3])
    body = list(scope.block(program.body))
    density = "".join(f"const {type_of(store.dtype)} *density, " for store in program.air[2:])
    head = f"RKI_KERNEL void RKI_NAME({name})({density}RKI_PARAMETERS({real}, {T}, {P})) {{"
    if program.kernel.is_team:
        parameters = "const rk_table *table, int operation, double *x, rki_job *job"
        opening = (
            f"RKI_KERNEL void RKI_NAME({name})({parameters}) {{",
            "const int cells = RKI_LANES;",
        )
        return wrapped([*opening, *scope.declarations(), *body, "}"])
    return wrapped([head, *scope.declarations(), "RKI_ANY_UNUSED;", *body, "}"])
