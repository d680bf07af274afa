"""Every kernel compiles for real GPUs, within its budget."""

import itertools
import re

import pytest

from relaxkernel.backends.cuda.source import SCAN, Variant, kernel_source
from relaxkernel.backends.layout import OPERATIONS
from relaxkernel.tables.model import SCHEME_SPECIES
from tests.cuda_compilers import ARCHITECTURES, nvcc_resources, nvrtc_ptx

SIMPLEST, HARDEST = (1, False, False), (3, True, False)
KINDS = [
    ("tsai2018", "table", SIMPLEST),
    ("tsai2018", "table", HARDEST),
    ("tsai2018", "direct", HARDEST),
    ("coupled", "table", SIMPLEST),
    ("coupled", "table", HARDEST),
]
VARIANTS = [
    Variant(
        operation, scheme, method, frozenset(range(len(SCHEME_SPECIES[scheme]))), (size,) * 3, *nest
    )
    for (scheme, method, nest), operation, size in itertools.product(
        KINDS, (*OPERATIONS, SCAN), (4, 8)
    )
    if (scheme, operation) != ("coupled", "exponential")
]
VARIANTS += [
    v._replace(is_endless=True)
    for v in VARIANTS
    if (v.scheme, v.operation) == ("coupled", "implicit")
]


@pytest.mark.parametrize("index", range(len(VARIANTS)))
def test_nvrtc(index):
    variant = VARIANTS[index]
    ptx = nvrtc_ptx(kernel_source(variant), ARCHITECTURES[index // 2 % 4])
    # A host may call the functions for one cell from blocks of any shape, and in any branch.
    assert not re.search(r"\b(bar|barrier)\.", ptx)
    if variant.method == "table":
        assert (".f64" in ptx) == (variant.itemsizes[2] == 8)


@pytest.mark.parametrize("architecture", ARCHITECTURES)
def test_nvcc(architecture, tmp_path):
    # One file for all, with the header once, since nvcc is slow to start.
    source = kernel_source(VARIANTS[0]).partition("#define OPERATION")[0]
    for index, variant in enumerate(VARIANTS):
        own = "".join(kernel_source(variant).partition("#define OPERATION")[1:])
        source += f"namespace n{index} {{\n#define relaxkernel k{index}\n{own}}}\n"
        source += "".join(
            f"#undef {n}\n" for n in ["relaxkernel", *re.findall(r"#define (\w+)", own)]
        )
    resources = nvcc_resources(source, architecture, tmp_path)
    over = {
        variant: resources[f"k{index}"]
        for index, variant in enumerate(VARIANTS)
        if variant.method == "table"
        and (resources[f"k{index}"][0] > 64 or resources[f"k{index}"][1])
    }
    assert len(resources) == len(VARIANTS) and not over
