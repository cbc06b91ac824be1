/* Every fluid's round at one width. Compiled once for each, with DW_PATH and DW_PATH_LANES. */
#include "cpu/paths.h"

#include "math/tokens.h"

#define FLUID(id, name) round_function JOIN(round_##id, DW_PATH);
#include "fluids/list.h"
#undef FLUID

#define FLUID(id, name) JOIN(round_##id, DW_PATH),
static round_function *const ROUNDS[] = {
#include "fluids/list.h"
};

const cpu_path JOIN(path, DW_PATH) = {QUOTE(DW_PATH), DW_PATH_LANES, ROUNDS};
