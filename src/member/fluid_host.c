#include "member/fluid_host.h"

#include "base/given.h"

#define FLUID(id, name) extern const fluid_host host_##id;
#include "fluids/list.h"
#undef FLUID

/* A steady run has no course in time to sum up. */
member_summary summary_of_answer(const steady_answer *answer) {
    return (member_summary){.steps = answer->steps,
                            .failed_steps = answer->failed_steps,
                            .iterations = answer->iterations,
                            .mass_error = answer->mass_error,
                            .energy_error = answer->energy_error,
                            .peak_pressure = NAN,
                            .first_gas_time = NAN,
                            .flow_start_time = NAN,
                            .steady_rate = NAN,
                            .flash_depth = answer->flash_depth,
                            .produced_mass = NAN,
                            .produced_energy = NAN,
                            .mesh_error = answer->mesh_error,
                            .second_rate = answer->second_rate,
                            .drowning_rate = answer->drowning_rate,
                            .odd_node = -1,
                            .odd_rock = -1,
                            .misfit = {NAN, NAN, NAN, NAN}};
}

const fluid_host *host_of(const fluid_traits *fluid) {
#define FLUID(id, name) &host_##id,
    static const fluid_host *const HOSTS[] = {
#include "fluids/list.h"
    };
    return HOSTS[fluid->index];
}
