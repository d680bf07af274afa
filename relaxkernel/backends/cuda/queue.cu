// The kernels with a workspace, as a CUDA host has them too.

#include "prelude.cuh"

#define RKI_GLOBAL extern "C" __global__
#include "relaxkernel/device.h"
