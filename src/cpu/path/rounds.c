/* Every fluid's rounds at one width. Compiled once for each, with DW_PATH and DW_PATH_LANES. */
#include "cpu/paths.h"

#include "math/tokens.h"

#define ROUND(id) JOIN(round_##id, DW_PATH)
#define SINGLE_ROUND(id) JOIN(ROUND(id), single)

#define FLUID(id, name) round_function ROUND(id), SINGLE_ROUND(id);
#include "fluids/list.h"
#undef FLUID

#if DW_PATH_LANES > 1
#define FLUID(id, name) {ROUND(id), SINGLE_ROUND(id)},
#else
#define FLUID(id, name) {ROUND(id), NULL},
#endif
static const fluid_rounds ROUNDS[] = {
#include "fluids/list.h"
};

const cpu_path JOIN(path, DW_PATH) = {QUOTE(DW_PATH), DW_PATH_LANES, ROUNDS};
