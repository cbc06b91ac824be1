#include "run/outcome.h"

#include "base/text.h"

/* A member whose mass or energy is out by more than this share has a wrong answer. */
#define WORST_BALANCE 1e-5

static void explain_death(const member_builder *b, const step_record *last, dw_error *cause) {
    if (wells_in(b->spec) > 1)
        error_set(cause, "no well can flow: at %s s every open producer has stopped",
                  SHOWN(last->time));
    else if (is_steady_run(&b->values))
        error_set(cause, "no steady flow exists: the well cannot hold its minimum head pressure");
    else
        error_set(cause, "the well cannot flow: at %s s its head is at %s bar and passes no water",
                  SHOWN(last->time), number_rounded(1e-5 * last->pressure, 4).text);
}

static void explain_range(const member_builder *b, const member_summary *summaries,
                          dw_error *cause) {
    const spec *s = b->spec;
    const int rock = summaries->odd_rock;
    const member_summary *odd = summaries;
    while (rock < 0 && odd < summaries + wells_in(s) - 1 && odd->odd_node < 0) odd++;
    const member_builder *well = builder_well(b, (int)(odd - summaries));
    error_set(cause, "the state is outside the range of %s (%s)", s->fluid->name, s->fluid->range);
    if (rock >= 0)
        error_prefix(cause, "in the rock at x = %s, y = %s, depth = %s m, ",
                     SHOWN(grid_place(s->reservoir, rock, EAST)),
                     SHOWN(grid_place(s->reservoir, rock, NORTH)),
                     SHOWN(grid_place(s->reservoir, rock, DOWN)));
    else if (odd->odd_node >= 0)
        error_prefix(cause, "at %s m on branch %s%s%s, ",
                     SHOWN(well->shape.stations[odd->odd_node].measured),
                     well->spec->items[BRANCHES][well->spec->mesh.branch_of[odd->odd_node]].name,
                     wells_in(s) > 1 ? " of well " : "", wells_in(s) > 1 ? well->spec->name : "");
    else return;
    error_prefix(cause, "with %s bar and %s K ", SHOWN(1e-5 * odd->odd_pressure),
                 SHOWN(odd->odd_temperature));
}

static void explain_failure(const member_builder *b, int state, const member_summary *summary,
                            dw_error *cause) {
    const bool steady = is_steady_run(&b->values);
    if (state == MEMBER_OUT_OF_RANGE) explain_range(b, summary, cause);
    else if (state == MEMBER_DIVERGED)
        error_set(cause, "Newton's method does not converge, however short the step");
    else if (state == MEMBER_EXHAUSTED && steady)
        error_set(cause,
                  "no steady state was found in %.0f iterations; the flow may cycle, which a "
                  "transient run would show",
                  summary->iterations);
    else if (state == MEMBER_EXHAUSTED)
        error_set(cause, "solver.max_iterations, %.0f, is used up", summary->iterations);
    else
        error_set(cause, "mass and energy balance only to %s and %s", SHOWN(summary->mass_error),
                  SHOWN(summary->energy_error));
    if (!steady) error_prefix(cause, "at %s s, ", SHOWN(summary->time));
}

dw_outcome judge_member(const member_builder *b, const double *result,
                        const member_summary *summary, dw_error *cause) {
    const int state = (int)((const member_status *)result)->state;
    const bool balanced =
        summary->mass_error <= WORST_BALANCE && summary->energy_error <= WORST_BALANCE;
    cause->message[0] = '\0';
    if (state == MEMBER_FINISHED && balanced) return DW_MEMBER_OK;
    if (state == MEMBER_DEAD && balanced) {
        explain_death(b, (const step_record *)(result + REALS(member_status)), cause);
        return DW_MEMBER_DEAD;
    }
    explain_failure(b, state, summary, cause);
    return DW_MEMBER_FAILED;
}
