/* relaxkernel for C, C++ and CUDA hosts. Header only; link with the maths library.
 *
 * The interface is the types in relaxkernel/table.h and the functions listed here. Names that
 * start with rki_ or RKI_ are internal. Units are K, Pa and s. Each _f64 function has a _f32 twin.
 *
 * On the host:
 *   rk_load, rk_free, rk_message, rk_species_name       relaxkernel/load.h
 *   rk_contiguous, rk_step_f64, rk_tendencies_f64,
 *   rk_equilibrium_f64, rk_timescales_f64               relaxkernel/arrays.h
 * On the host and the device:
 *   rk_step_cell_f64, rk_tendencies_cell_f64,
 *   rk_equilibrium_cell_f64, rk_timescales_cell_f64     relaxkernel/cell.h
 */
#ifndef RELAXKERNEL_H
#define RELAXKERNEL_H

#ifdef __NVCC__
#pragma nv_diagnostic push
#pragma nv_diag_suppress 177 /* no host uses every function */
#endif

#include "relaxkernel/table.h"
#include "relaxkernel/reactions.h"
#include "relaxkernel/lookup.h"
#include "relaxkernel/direct.h"
#ifndef __CUDACC_RTC__
#include "relaxkernel/load.h"
#include "relaxkernel/grid.h"
#endif

#define RKI_BITS 32
#include "relaxkernel/precision.h"
#undef RKI_BITS
#define RKI_BITS 64
#include "relaxkernel/precision.h"
#undef RKI_BITS

#ifdef __NVCC__
#pragma nv_diagnostic pop
#endif
#endif
