// What every kernel needs of the C header.
#include "relaxkernel/generated/layout.h"
#include "relaxkernel/numbers.h"

struct rk_table { // as much of it as a kernel reads
    const unsigned char *image;
    rki_section rki_sections[RKI_MAX_SECTIONS];
};

#include "relaxkernel/generated/formulas.h"
#include "relaxkernel/report.h"
