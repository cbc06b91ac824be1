/* Runs random wells, and checks each member's result as well as its status.
 *
 * Usage: campaign KIND FIRST COUNT [SEED [closures|brine]]   runs COUNT cases from FIRST
 *        campaign KIND NUMBER [0 SEED [closures|brine]]      prints that case
 *        campaign file PATH                                  runs a case that was printed
 *
 * With `closures`, the wells take the other laws of slip and friction in turn. With `brine`,
 * they hold that fluid.
 *
 * KIND is wells, steady or closed, with 16 members in a case, or reservoirs, with 2. The second has
 * the same wells as the first, all run to their steady states, and the third shuts them too. The
 * answers of steady producers are also checked by further runs. KIND may also be pumped, superhot
 * or operations, with 4 members in a case, or convergence, which runs each of the last again more
 * finely. */
#include "answers.h"
#include "driver/case.h"
#include "member/fluid_host.h"
#include "member/schedule.h"
#include "results/result.h"
#include "wells.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    const char *kind;
    case_writer *write;
    uint64_t seed;
    int members;
    bool refines;
    bool closures;
    bool brine;
} campaign;

static const campaign KINDS[] = {{"wells", write_random_well, 1, 16, false, false, false},
                                 {"steady", write_steady_well, 1, 16, false, false, false},
                                 {"closed", write_closed_well, 1, 16, false, false, false},
                                 {"operations", write_operation, 1, 4, false, false, false},
                                 {"convergence", write_operation, 1, 4, true, false, false},
                                 {"pumped", write_pumped_well, 1, 4, false, false, false},
                                 {"superhot", write_superhot_well, 1, 4, false, false, false},
                                 {"reservoirs", write_random_reservoir, 1, 2, false, false, false}};

/* The share of members whose status a finer run may change. */
#define MOST_CHANGED 0.01

typedef struct {
    double count[DW_MEMBER_FAILED + 1];
    double wrong;
    double held_back;
    double surging;
    double iterations;
    double checks; /* the runs that checked steady answers, and those of them that failed */
    double failed_checks;
    double ripples;
    double bends;
    double starts;
    bool refines;
    double changed;
    double moved;
} tally;

static bool obeys(const head_inputs *limits, double pressure, double rate) {
    const bool injects = limits->state == HEAD_INJECTING;
    const double set = injects ? limits->max_pressure : limits->min_pressure;
    const double low = injects ? -limits->injection_rate : 0;
    const double high = limits->state == HEAD_OPEN ? limits->max_rate : 0;
    const bool draws_air =
        limits->state == HEAD_OPEN && rate < 0 && fabs(pressure - ATMOSPHERE) < 1e-3;
    if (fabs(pressure / set - 1) < 1e-9 && rate >= low && rate <= high) return true;
    return draws_air || rate == (pressure > set ? high : low);
}

static double well_cell(const spec *well, const dw_table *t, const char *column, uint64_t row) {
    char name[128];
    snprintf(name, sizeof name, "well_%s_%s", well->name ? well->name : "", column);
    return table_cell(t, dw_table_find(t, name) >= 0 ? name : column, row);
}

/* Whether a steady member was throttled, as it dies at its own limits. */
static bool is_held_back(const dw_table *t, uint64_t row) {
    return table_cell(t, "drowning_rate_kg_s", row) == table_cell(t, "head_mass_rate_kg_s", row);
}

static bool was_surging(const spec *well, const dw_table *t, uint64_t row) {
    return given(well_cell(well, t, "surges_throttled_from_s", row));
}

static const char *find_well_fault(const spec *well, const dw_table *t, uint64_t row) {
    const case_values v = {well, well->completed, false};
    const head_inputs *limits = head_at(&v, table_cell(t, "time_s", row));
    const double saturation = well_cell(well, t, "head_gas_saturation", row);
    const double rate = well_cell(well, t, "head_mass_rate_kg_s", row);
    if (!(saturation >= 0 && saturation <= 1)) return "the saturation is out of range";
    head_inputs held = *limits;
    if (is_held_back(t, row) || was_surging(well, t, row))
        held.max_rate = fmin(rate, limits->max_rate);
    if (!obeys(&held, well_cell(well, t, "head_pressure_Pa", row), rate))
        return "the wellhead is off its limits";
    /* A level that rises slowly into the top cell drives out a little gas first. */
    const bool passes_water = saturation < 0.9 && rate > (saturation > 0 ? 0.01 : 1e-4);
    const bool may_die = limits->state == HEAD_OPEN ||
                         (limits->state == HEAD_INJECTING && is_steady_run(&v) && rate == 0);
    if (table_cell(t, "status", row) == DW_MEMBER_DEAD &&
        (passes_water || (!may_die && !well->host && well->model.pumps == 0)))
        return "it is called dead, but is not an open well with no flow";
    return NULL;
}

/* NULL if the row is as it should be. */
static const char *find_fault(const spec *s, const dw_table *t, uint64_t row) {
    const char *fault = NULL;
    const double balance = s->reservoir ? 1e-8 : 1e-6;
    if (!(table_cell(t, "mass_balance_error", row) <= balance)) return "mass does not balance";
    if (!(table_cell(t, "energy_balance_error", row) <= balance)) return "energy does not balance";
    for (int k = 0; k < wells_in(s) && !fault; k++) fault = find_well_fault(well_at(s, k), t, row);
    return fault;
}

static void judge(const spec *s, const dw_table *t, uint64_t well, tally *sum) {
    for (uint64_t row = 0; row < t->rows; row++) {
        char cause[LONGEST_TEXT];
        const int outcome = (int)table_cell(t, "status", row);
        dw_table_text(t, dw_table_find(t, "cause"), row, cause, sizeof cause, NULL);
        const char *fault = outcome == DW_MEMBER_FAILED ? cause : find_fault(s, t, row);
        sum->count[outcome]++;
        sum->wrong += fault && outcome != DW_MEMBER_FAILED;
        sum->held_back += is_held_back(t, row);
        for (int k = 0; k < wells_in(s); k++) sum->surging += was_surging(well_at(s, k), t, row);
        sum->iterations += given_or(table_cell(t, "newton_iterations", row), 0);
        if (fault)
            printf("case %d member %d, %s: %.200s\n", (int)well, (int)row, s->fluid->name, fault);
    }
}

static void add_findings(findings *found, uint64_t well, tally *sum) {
    sum->wrong += found->wrong;
    sum->ripples += found->ripples;
    sum->bends += found->bends;
    sum->starts += found->starts;
    sum->changed += found->changed;
    sum->moved += found->moved;
    sum->checks += found->runs;
    sum->failed_checks += found->failed;
    for (const char *line = buffer_text(&found->lines); *line; line = strchr(line, '\n') + 1)
        printf("case %d: %.*s\n", (int)well, (int)strcspn(line, "\n"), line);
    buffer_free(&found->lines);
}

/* A case that cannot be run counts as one failure. */
static void run_case(const char *yaml, uint64_t well, tally *sum) {
    dw_case *c = NULL;
    dw_result *result = NULL;
    dw_options *options = dw_options_create();
    dw_error error;
    dw_options_set(options, "threads", "1", NULL);
    dw_status status = dw_case_parse(yaml, "random", &c, &error);
    if (status == DW_OK) status = dw_run(c, options, &result, &error);
    findings found = {0};
    if (status == DW_OK && c->resolved.model.points > 0 && c->resolved.model.pumps == 0)
        check_answers(yaml, &result->members, c->resolved.members.seed, &found);
    if (status == DW_OK && sum->refines) check_convergence(yaml, &result->members, &found);
#pragma omp critical
    {
        add_findings(&found, well, sum);
        if (status == DW_OK) judge(&c->resolved, &result->members, well, sum);
        else printf("case %d: %s\n", (int)well, error.message);
        sum->count[DW_MEMBER_FAILED] += status != DW_OK;
    }
    dw_result_free(result);
    dw_options_free(options);
    dw_case_free(c);
}

static void add_closures(uint64_t well, buffer *yaml) {
    static const char *const LAWS[] = {"dix", "rouhani-axelsson", "shi"};
    const uint64_t turn = well / 11;
    if (strstr(buffer_text(yaml), "slip:") || strstr(buffer_text(yaml), "wells:")) return;
    buffer_printf(yaml, "well.slip.model: %s\n", LAWS[turn % 3]);
    if (turn % 4 != 3) buffer_add(yaml, "well.friction.two_phase: mass-flux\n");
    if (turn % 5 < 2) buffer_add(yaml, "well.slip.kutateladze: by-diameter\n");
}

/* Without a tally, the case is only printed. */
static void run_drawn(const campaign *plan, uint64_t well, tally *sum) {
    buffer yaml = {0};
    const uint64_t number =
        plan->brine ? write_brine_case(plan->write, plan->seed, well, plan->members, &yaml) : well;
    if (!plan->brine) plan->write(plan->seed, well, plan->members, &yaml);
    if (plan->closures) add_closures(well, &yaml);
    if (sum) run_case(buffer_text(&yaml), well, sum);
    else fputs(buffer_text(&yaml), stdout);
    if (sum && plan->write == write_random_reservoir)
        remove(campaign_mesh(plan->seed, number).text);
    buffer_free(&yaml);
}

static void run_file(const char *path, tally *sum) {
    char yaml[1 << 14] = "";
    FILE *file = fopen(path, "r");
    if (file) {
        yaml[fread(yaml, 1, sizeof yaml - 1, file)] = '\0';
        fclose(file);
    }
    run_case(yaml, 0, sum);
}

/* Gives the program's exit status. */
static int print_tally(const tally *sum) {
    const double *count = sum->count;
    const double members = count[DW_MEMBER_OK] + count[DW_MEMBER_DEAD] + count[DW_MEMBER_FAILED];
    printf("%.0f members: %.0f ok, %.0f dead, %.0f failed, %.0f wrong; %.0f iterations each\n",
           members, count[DW_MEMBER_OK], count[DW_MEMBER_DEAD], count[DW_MEMBER_FAILED], sum->wrong,
           sum->iterations / members);
    if (sum->checks > 0)
        printf("%.0f runs checked their answers, of which %.0f failed; %.0f met ripples, and %.0f "
               "bends; %.0f start-ups settled; %.0f members flow only if throttled\n",
               sum->checks, sum->failed_checks, sum->ripples, sum->bends, sum->starts,
               sum->held_back);
    if (sum->surging > 0) printf("%.0f wells surged, and were throttled\n", sum->surging);
    if (sum->refines)
        printf(
            "finer runs change the status of %.0f, and the final rate or pressure of %.0f more\n",
            sum->changed, sum->moved);
    if (sum->changed > MOST_CHANGED * members) return EXIT_FAILURE;
    return count[DW_MEMBER_FAILED] + sum->wrong + sum->failed_checks > 0 ? EXIT_FAILURE
                                                                         : EXIT_SUCCESS;
}

int main(int argc, char **argv) {
    tally sum = {0};
    setvbuf(stdout, NULL, _IOLBF, 0);
    if (argc > 2 && strcmp(argv[1], "file") == 0) {
        run_file(argv[2], &sum);
        return print_tally(&sum);
    }
    campaign plan = KINDS[0];
    for (int k = 0; k < COUNT(KINDS); k++)
        if (argc > 1 && strcmp(argv[1], KINDS[k].kind) == 0) plan = KINDS[k];
    sum.refines = plan.refines;
    const uint64_t first = argc > 2 ? strtoull(argv[2], NULL, 10) : 0;
    const uint64_t count = argc > 3 ? strtoull(argv[3], NULL, 10) : 0;
    if (argc > 4) plan.seed = strtoull(argv[4], NULL, 10);
    plan.closures = argc > 5 && strcmp(argv[5], "closures") == 0;
    plan.brine = argc > 5 && strcmp(argv[5], "brine") == 0;
    if (count == 0) {
        run_drawn(&plan, first, NULL);
        return EXIT_SUCCESS;
    }
#pragma omp parallel for schedule(dynamic)
    for (uint64_t well = first; well < first + count; well++) run_drawn(&plan, well, &sum);
    return print_tally(&sum);
}
