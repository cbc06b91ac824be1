#include "model/fluid.h"

#define FLUID(id, name) extern const fluid_traits traits_##id;
#include "fluids/list.h"
#undef FLUID

const fluid_traits *fluid_at(int index) {
#define FLUID(id, name) &traits_##id,
    static const fluid_traits *const TRAITS[] = {
#include "fluids/list.h"
    };
    return TRAITS[index];
}
