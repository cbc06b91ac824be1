#include "driver/precision.h"

#include "driver/trial.h"

/* A member that is run again has no vector to itself, and costs what three or four others do. So
 * nothing is gained if more than one in eight is. */
enum { TRIED_MEMBERS = 32, MEMBERS_PER_RERUN = 8 };

static const char *find_obstacle(const spec *s, const dw_options *options) {
    if (s->reservoir) return "with a reservoir";
    if (s->model.stepping == STEPS_TO_STEADY) return "for steady states";
    if (options->has_member || !s->members.is_ensemble) return "for a single well";
    if (options->cusolver) return "with cusolver";
    if (options->kernels == KERNELS_BY_NODE) return "with kernels by node";
    return strcmp(options->backend, "scalar") == 0 ? "on the scalar back end" : NULL;
}

/* Every shard and every resumed run tries the same members, and so makes the same choice. */
dw_status choose_precision(const spec *s, const dw_options *options, buffer *notes,
                           precision_plan *chosen, dw_error *error) {
    *chosen = options->precision;
    if (*chosen == PRECISION_DOUBLE || options->is_trial) return DW_OK;
    *chosen = PRECISION_DOUBLE;
    const char *obstacle = find_obstacle(s, options);
    if (obstacle) {
        buffer_printf(notes, "the run is in double precision: there is no other %s\n", obstacle);
        return DW_OK;
    }
    dw_options single = options_default();
    single.backend = "cpu";
    single.threads = options->threads;
    single.precision = PRECISION_SINGLE;
    const int count = s->members.size < TRIED_MEMBERS ? (int)s->members.size : TRIED_MEMBERS;
    dw_result *result = NULL;
    TRY(trial_run(s, &single, (uint64_t)count, &result, error));
    const int failed = (int)dw_result_count(result, DW_MEMBER_FAILED);
    dw_result_free(result);
    if (failed <= TRIED_MEMBERS / MEMBERS_PER_RERUN) *chosen = PRECISION_MIXED;
    else
        buffer_printf(notes,
                      "the run is in double precision: %d of its first %d members fail in single\n",
                      failed, count);
    return DW_OK;
}
