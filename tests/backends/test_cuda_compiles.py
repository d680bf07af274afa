"""Every kernel compiles for real GPUs. Only those with the coupled scheme's rates spill."""

import itertools
import re

import pytest

from relaxkernel.backends.cuda.source import KERNEL_NAME, Nest, kernel_source
from relaxkernel.backends.trace import Variant
from relaxkernel.schemes.cell import WITH_SOURCE, Operation
from relaxkernel.schemes.kernels import KERNELS
from tests.cuda_compilers import ARCHITECTURES, nvcc_resources, nvrtc_ptx

pytestmark = pytest.mark.slow

SCHEME_KERNELS = ("tsai2018_table", "tsai2018_direct", "coupled_table")
WITH_RATES = (Operation.IMPLICIT, *WITH_SOURCE)
SIMPLEST, HARDEST = Nest(1, False, False), Nest(3, True, False)


def variant(kernel, operation, size, is_endless=False):
    return Variant(kernel, operation, tuple(range(KERNELS[kernel].rows)), (size,) * 3, is_endless)


CASES = [
    (variant(kernel, operation, size), HARDEST)
    for kernel, operation, size in itertools.product(SCHEME_KERNELS, Operation, (4, 8))
    if operation != Operation.EXPONENTIAL or kernel.startswith("tsai2018")
    if operation <= Operation.TIMESCALES or (size == 4 and kernel.endswith("table"))
]
CASES += [(variant("coupled_table", Operation.IMPLICIT, size, True), SIMPLEST) for size in (4, 8)]
CASES += [(variant("tsai2018_table", Operation.IMPLICIT, 4)._replace(density=4), HARDEST)]
CASES += [(variant("scan", Operation.IMPLICIT, size), SIMPLEST) for size in (4, 8)]


@pytest.mark.parametrize("index", range(len(CASES)))
def test_nvrtc(index):
    case, nest = CASES[index]
    ptx = nvrtc_ptx(kernel_source(case, nest), ARCHITECTURES[index // 2 % 4])
    # A host may call the functions for one cell from blocks of any shape, and in any branch.
    assert not re.search(r"\b(bar|barrier)\.|\.shared", ptx)
    if case.kernel.endswith("table") and case.operation <= Operation.TIMESCALES:
        assert (".f64" in ptx) == (case.sizes[2] == 8)
        assert re.search(r"ld\.global(\.nc)?\.v4", ptx)


@pytest.mark.parametrize("architecture", ARCHITECTURES)
def test_nvcc(architecture):
    # One file for all, since nvcc is slow to start. Each architecture takes every step.
    source, turn = "", ARCHITECTURES.index(architecture)
    cases = [
        (case, nest)
        for index, (case, nest) in enumerate(CASES)
        if case.kernel.endswith("table")
        and ((case.kernel, case.operation) == ("tsai2018_table", 0) or index % 4 == turn)
    ]
    for index, case in enumerate(cases):
        text = kernel_source(*case)
        source += f"namespace n{index} {{\n#define {KERNEL_NAME} k{index}\n{text}\n}}\n"
        names = [KERNEL_NAME, *re.findall(r"#define (\w+)", text)]
        source += "".join(f"#undef {name}\n" for name in names)
    resources = nvcc_resources(source, architecture)
    for index, (compiled, _) in enumerate(cases):
        # The LU factors of the coupled step, with its rates, are more than a thread's registers.
        is_large = (
            compiled.kernel == "coupled_table"
            and compiled.operation in WITH_RATES
            and not compiled.is_endless
        )
        assert resources[f"k{index}"][1] <= 6000 * is_large, compiled


@pytest.mark.parametrize(("kernel", "spills"), [("tsai2018_table", False), ("coupled_table", True)])
def test_the_figures_of_the_docs(kernel, spills):
    source = kernel_source(variant(kernel, Operation.IMPLICIT, 8), SIMPLEST)
    registers, memory = nvcc_resources(source, "sm_90")[KERNEL_NAME]
    print(f"{kernel}: {registers} registers, {memory} bytes of stack, spill stores and loads")
    assert (registers > 64) == (memory > 0) == spills
