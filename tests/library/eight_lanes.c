/* The eight-lane code, built without AVX-512 so that any processor can test it. */
#include "cpu/backend.h"
#include "driver/case.h"
#include "results/columns.h"
#include "support/runs.h"

round_function round_water_analytic_eight;

static dw_status compare(void *context, member_output *output, dw_error *error) {
    const dw_table *expected = context;
    for (int c = 0; c < expected->count; c++) {
        double value = 0;
        TRY(dw_table_read(expected, c, output->member, 1, &value, error));
        CHECK(expected->columns[c].free_text || value == output->row[c] ||
              (isnan(value) && isnan(output->row[c])));
    }
    return DW_OK;
}

TEST(eight_lanes_give_the_bits_of_one) {
    const fluid_rounds rounds[FLUIDS] = {[FLUID_water_analytic].in_double =
                                             round_water_analytic_eight};
    const cpu_path eight = {"eight", 8, rounds};
    dw_case *c = open_case("chair-ensemble", WORDS("ensemble.members=27"));
    dw_result *scalar = run_opened(c, WORDS("--backend=scalar"));
    member_queue queue = {.spec = &c->resolved,
                          .options = open_options(NULL),
                          .result = scalar,
                          .end = 27,
                          .sink = compare,
                          .context = &scalar->members};
    REQUIRE(queue_open(&queue, 8, NULL) == DW_OK, "no queue");
    cpu_run(&queue, &eight, 1, false);
    CHECK(queue_close(&queue, NULL) == DW_OK && queue.passed == 27);
}
