"""A CUDA host that picks its scheme when it is compiled pays for no other."""

import pytest

import relaxkernel as rk
from tests.cuda_compilers import nvcc_resources

KERNEL = """
#define RK_SCHEME RK_TSAI2018
#include "%s/relaxkernel.h"
extern "C" __global__ void step(rk_table table, double *x, double *T, double *P, int *status) {
    const int k = threadIdx.x;
    status[k] = rk_step_cell_f64(&table, x + k, blockDim.x, T[k], P[k], 600, RK_IMPLICIT);
}
"""


@pytest.mark.slow
def test_a_block_of_1024_threads_fits():
    registers, stack = nvcc_resources(KERNEL % rk.get_include(), "sm_90")["step"]
    assert registers <= 65536 // 1024 and stack == 0
