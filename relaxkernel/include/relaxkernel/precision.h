/* Instantiates the physics for RKI_BITS = 32 or 64: for one cell and, where the compiler has
 * vector types, for several at a time.
 *
 * The physics is written once, on RKI_NUMBER. RKI_F names a function for the precision, and RKI_N
 * for the kind of number.
 */

#if RKI_BITS == 32
#define RKI_REAL float
#define RKI_WHOLE int
#define RKI_F(name) name##_f32
#define RKI_LIBM(name) name##f
#else
#define RKI_REAL double
#define RKI_WHOLE long long
#define RKI_F(name) name##_f64
#define RKI_LIBM(name) name
#endif
#define RKI_LITERAL(value) ((RKI_REAL)(value))

#define RKI_NUMBER RKI_REAL
#define RKI_FLAG int
#define RKI_N(name) RKI_F(name##_one)
#include "one.h"
#include "schemes.h"
#undef RKI_NUMBER
#undef RKI_FLAG
#undef RKI_N

#include "cell.h"

#ifdef RKI_VECTOR_BYTES
#define RKI_NUMBER RKI_F(rki_lanes)
#define RKI_FLAG RKI_F(rki_flags)
#define RKI_N(name) RKI_F(name##_lanes)
#include "lanes.h"
#include "schemes.h"
#include "block.h"
#undef RKI_NUMBER
#undef RKI_FLAG
#undef RKI_N
#endif

#ifndef __CUDACC_RTC__
#include "arrays.h"
#endif

#undef RKI_REAL
#undef RKI_WHOLE
#undef RKI_F
#undef RKI_LIBM
#undef RKI_LITERAL
