"""What the GPU's kinetics step would do, as counts. This needs nvcc, but no GPU."""

import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

import relaxkernel as rk
from bench.measure import Effort, Row
from relaxkernel.backends.cuda.source import queue_source
from relaxkernel.chemistry import scheme_of
from relaxkernel.schemes.kinetics import OPERANDS, Program
from relaxkernel.schemes.kinetics.banks import BANKS
from relaxkernel.schemes.kinetics.graph import Operator
from relaxkernel.schemes.kinetics.schedule import NAME_BITS, schedule_of
from relaxkernel.schemes.workspace import Phase

# A multiprocessor's kB of shared memory, and its most threads, from CUDA's programming guide.
ARCHITECTURES = {"sm_75": (64, 1024), "sm_80": (164, 2048), "sm_90": (228, 2048)}
_RESERVED_BYTES = 1024  # of shared memory, which CUDA may keep for each block
_READING_C = Operator.ADD, Operator.SUBTRACT, Operator.CHOOSE


class Counts(NamedTuple):
    threads: int
    steps: int
    share_at_work: float
    shared_bytes: int
    own_bytes: int  # a cell's own traffic in global memory, in a step of one try
    table_bytes: int  # what a try reads of the table, which is the same for every cell
    slow_bytes: int  # a try's traffic in its workspace, where each thread has a cell
    accesses: int  # to shared memory, by half a warp each, in a try
    turns: int  # that its banks take to serve them


def shared_accesses(slots: np.ndarray) -> tuple[int, int]:
    """The accesses of these slots to shared memory, and the turns that they take."""
    accesses = turns = 0
    for half in slots.reshape(-1, BANKS).astype(np.int64):
        operators = half >> 4 * NAME_BITS
        at_work = operators != Operator.IDLE
        for field, lanes in enumerate([at_work] * 3 + [np.isin(operators, _READING_C)]):
            rows = np.unique(half[lanes] >> field * NAME_BITS & (1 << NAME_BITS) - 1)
            accesses += bool(rows.size)
            turns += int(np.bincount(rows % BANKS).max(initial=0))
    return accesses, turns


def counts_of(chemistry: rk.Chemistry) -> Counts:
    sections = scheme_of(chemistry).sections
    schedule = schedule_of(sections, Program.STEP, {0.0: 0})
    if not schedule:
        raise ValueError("this network is too large for a team")
    slots, (species, reactions) = schedule.phases[Phase.TRY], sections["sizes"].tolist()
    constants = sum(
        (slots >> 4 * NAME_BITS == op).sum() for op in (Operator.SCALE, Operator.CONSTANT)
    )
    first, stop = sections["programs"][Program.STEP, Phase.TRY : Phase.TRY + 2]
    runs = sections["runs"][first:stop, :2].tolist()
    return Counts(
        schedule.threads,
        len(slots),
        schedule.share_at_work(Phase.TRY),
        8 * (schedule.rows + 1),
        8 * (2 + 2 * species + reactions),
        slots.nbytes + 8 * int(constants),
        8 * sum(count * OPERANDS[kind] for kind, count in runs),
        *shared_accesses(slots),
    )


def resources(source: str, architecture: str) -> dict[str, tuple[int, int]]:
    """For each kernel, its registers, and the bytes that it spills or keeps on the stack."""
    command = ["nvcc", "-cubin", "-std=c++17", "-ftz=true", f"-arch={architecture}", "-Xptxas=-v"]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "kernels.cu").write_text(source)
        done = subprocess.run([*command, "kernels.cu"], cwd=folder, text=True, capture_output=True)
    if done.returncode:
        raise RuntimeError(done.stderr[:3000])
    found = {}
    for part in done.stderr.split("Compiling entry function '")[1:]:
        memory = re.findall(r"(\d+) bytes stack frame, (\d+) bytes spill stores, (\d+)", part)[0]
        registers = re.findall(r"Used (\d+) registers", part)[0]
        found[part.split("'")[0]] = int(registers), sum(map(int, memory))
    return found


def run(effort: Effort) -> Iterator[Row]:
    chemistry = rk.Chemistry(scheme="kinetics", network=effort.network)
    counts, name = counts_of(chemistry), f"{len(chemistry.species)} species"
    yield Row(f"{name}: threads to a cell", counts.threads, "")
    yield Row(f"{name}: steps in a try", counts.steps, "")
    yield Row(f"{name}: lanes at work in a try", 100 * counts.share_at_work, "%", at_least=60)
    yield Row(f"{name}: shared memory", counts.shared_bytes / 1e3, "kB")
    yield Row(f"{name}: accesses to it in a try", counts.accesses, "")
    yield Row(f"{name}: turns that its banks take for them", counts.turns, "")
    yield Row(f"{name}: a cell's own global traffic, a step", counts.own_bytes / 1e3, "kB")
    yield Row(f"{name}: reads of the table, a try", counts.table_bytes / 1e3, "kB")
    yield Row(f"{name}: traffic of the slower route, a try", counts.slow_bytes / 1e3, "kB")
    for architecture, (kilobytes, most) in ARCHITECTURES.items():
        cells = (kilobytes << 10) // (counts.shared_bytes + _RESERVED_BYTES)
        yield Row(f"{name}, {architecture}: cells on a multiprocessor", cells, "")
        yield Row(f"{name}, {architecture}: occupancy", 100 * cells * counts.threads / most, "%")
        compiled = resources(queue_source(), architecture) if shutil.which("nvcc") else {}
        for kernel, (registers, stack) in compiled.items():
            yield Row(f"{kernel}, {architecture}: registers", registers, "")
            yield Row(f"{kernel}, {architecture}: stack and spills", stack, "bytes", at_most=0)
