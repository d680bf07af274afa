/* relaxkernel for C, C++ and CUDA hosts. Link with the maths library.
 *
 * The interface is the types in relaxkernel/table.h and the functions listed here. Names that
 * start with rki_ or RKI_ are internal. Units are K, Pa and s. Each _f64 function has a _f32 twin.
 *
 * On the host:
 *   rk_load, rk_free, rk_message, rk_refusal              relaxkernel/load.h
 *   rk_species_name, rk_species_mass, rk_species_atoms,
 *   rk_is_long_lived, rk_is_reduced, rk_gas_name,
 *   rk_reaction_name                                      relaxkernel/species.h
 *   rk_contiguous, rk_step_f64, rk_tendencies_f64,
 *   rk_equilibrium_f64, rk_timescales_f64,
 *   rk_step_state_f64, rk_tendencies_state_f64,
 *   rk_equilibrium_state_f64, rk_composition_f64,
 *   rk_properties_f64, rk_repair_f64,
 *   rk_restore_elements_f64, rk_photolysis_f64,
 *   rk_photolysis_state_f64                               relaxkernel/arrays.h
 * On the host and the device:
 *   rk_step_cell_f64, rk_tendencies_cell_f64,
 *   rk_equilibrium_cell_f64, rk_timescales_cell_f64,
 *   rk_step_density_cell_f64, rk_composition_cell_f64,
 *   rk_properties_cell_f64, rk_repair_cell_f64,
 *   rk_restore_elements_cell_f64,
 *   rk_step_lit_cell_f64, rk_photolysis_column_f64        relaxkernel/cell.h
 *   rk_workspace                                          relaxkernel/queue.h
 */
#ifndef RELAXKERNEL_H
#define RELAXKERNEL_H

#ifndef __CUDACC_RTC__ /* NVRTC has no standard headers, and needs none */
#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#endif

#include "relaxkernel/compiler.h"
#include "relaxkernel/generated/layout.h"
#include "relaxkernel/numbers.h"
#include "relaxkernel/table.h"
#include "relaxkernel/host.h"
#include "relaxkernel/generated/formulas.h"

#define RKI_NAME(name) rki_##name##_cell
#define RKI_LANES 1
#define RKI_PITCH 1
#include "relaxkernel/lanes.h"

#ifndef __CUDACC_RTC__
#include "relaxkernel/load.h"
#include "relaxkernel/species.h"
#include "relaxkernel/grid.h"
#endif
#include "relaxkernel/queue.h"

#define RKI_REAL float
#define RKI_F(name) name##_f32
#define RKI_FOR(name, instance) rki_##name##_f32_##instance
#include "relaxkernel/cell.h"
#include "relaxkernel/sweep.h"
#include "relaxkernel/arrays.h"

#define RKI_REAL double
#define RKI_F(name) name##_f64
#define RKI_FOR(name, instance) rki_##name##_f64_##instance
#include "relaxkernel/cell.h"
#include "relaxkernel/sweep.h"
#include "relaxkernel/arrays.h"

RKI_HOST_OPTIONS
#endif
