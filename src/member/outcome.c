#include "member/outcome.h"

#include "base/text.h"
#include "member/schedule.h"

/* A member whose mass or energy is out by more than this share has a wrong answer. */
#define WORST_BALANCE 1e-5

double pumped_rate(const spec *well, const double *record) {
    const feed_record *feeds = (const feed_record *)(record + REALS(step_record));
    return well->model.pumps > 0 ? fmax(-feeds[well->model.pump_feed].rate, 0) : 0;
}

static void explain_idle_pump(dw_error *cause) {
    error_set(cause, "no water leaves the well: its pump is stopped, stands in gas, or has too "
                     "little head to lift it");
}

static void explain_death(const member_builder *b, const step_record *last, double steady_rate,
                          dw_error *cause) {
    if (wells_in(b->spec) > 1) {
        error_set(cause, "no well flows at the end: at %s s every open producer has stopped",
                  SHOWN(last->time));
        return;
    }
    if (well_at(b->spec, 0)->model.pumps > 0) {
        explain_idle_pump(cause);
        return;
    }
    const number_text bar = number_rounded(1e-5 * last->pressure, 4);
    if (steady_rate == 0) {
        error_set(
            cause,
            "the well cannot flow: at %s s its wellhead is at %s bar and passes no water, and "
            "it has no steady flow at its limits",
            SHOWN(last->time), bar.text);
        return;
    }
    const bool could = steady_rate > 0;
    error_set(cause, "the well %s %s s: its wellhead is at %s bar and passes no water%s%s%s",
              starts_steady(&b->values) ? "is not flowing at" : "has not started by",
              SHOWN(last->time), bar.text, could ? ". Once started it would give " : "",
              could ? number_rounded(steady_rate, 3).text : "", could ? " kg/s" : "");
}

static void explain_balance(double mass_error, double energy_error, dw_error *cause) {
    error_set(cause, "mass and energy balance only to %s and %s", SHOWN(mass_error),
              SHOWN(energy_error));
}

static void name_range(const spec *s, dw_error *cause) {
    error_set(cause, "the state is outside the range of %s (%s)", s->fluid->name, s->fluid->range);
}

static void explain_range(const member_builder *b, const member_summary *summaries,
                          dw_error *cause) {
    const spec *s = b->spec;
    const int rock = summaries->odd_rock;
    const member_summary *odd = summaries;
    while (rock < 0 && odd - summaries < wells_in(s) - 1 && odd->odd_node < 0) odd++;
    const member_builder *well = builder_well(b, (int)(odd - summaries));
    name_range(s, cause);
    if (rock >= 0)
        error_prefix(cause, "in the rock at %s, ", point_words(s->reservoir->places[rock]).text);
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
    if (state == MEMBER_OUT_OF_RANGE) explain_range(b, summary, cause);
    else if (state == MEMBER_DIVERGED)
        error_set(cause, "Newton's method does not converge, however short the step");
    else if (state == MEMBER_EXHAUSTED)
        error_set(cause, "solver.max_iterations, %.0f, is used up", summary->iterations);
    else explain_balance(summary->mass_error, summary->energy_error, cause);
    if (summary->dry_pump)
        error_prefix(cause,
                     "the level has fallen to feed %s, whose rate then draws gas; give it a "
                     "liquid_rate, which runs dry. So ",
                     summary->dry_pump);
    error_prefix(cause, "at %s s, ", SHOWN(summary->time));
}

/* To two digits, or as many as it takes to need no exponent. */
static number_text roughly(double value) {
    return number_rounded(value, value >= 99.5 ? 1 + (int)log10(value + 0.5) : 2);
}

static void explain_no_flow(const steady_peak *peak, dw_error *cause) {
    const double bar = 1e-5 * peak->pressure;
    const number_text held = peak->solved == 1 ? number_rounded(bar, 5) : roughly(bar);
    if (peak->state == MEMBER_UNSTABLE)
        error_set(cause, "no stable flow exists: the well drifts from each state that might hold "
                         "this pressure, and dies");
    else if (peak->pressure > 0)
        error_set(cause,
                  "no steady flow exists: the most that the wellhead holds is about %s bar, at %s "
                  "kg/s",
                  held.text, roughly(peak->rate).text);
    else
        error_set(cause, "no steady flow exists: no more than gas or a trickle of water reaches "
                         "the wellhead");
}

static void explain_steady_failure(const spec *s, const steady_answer *a, dw_error *cause) {
    if (a->state == MEMBER_FINISHED) explain_balance(a->mass_error, a->energy_error, cause);
    else if (a->state == MEMBER_OUT_OF_RANGE) name_range(s, cause);
    else if (a->state == MEMBER_UNBALANCED)
        error_set(cause, "there is no steady state: at no pressure in the fluid's range do the "
                         "wellhead and the reservoirs take up the set rates");
    else if (a->state == MEMBER_UNSTABLE)
        error_set(cause, "the well holds this pressure when it is throttled, but no stable state "
                         "was found at it; a transient run would show whether it cycles or dies");
    else if (a->state == MEMBER_UNDECIDED)
        error_set(cause, "no steady state was found, but the search could not rule one out; a "
                         "transient run would show what the well does");
    else
        error_set(cause,
                  "no steady state was found in %.0f iterations; the flow may cycle, which a "
                  "transient run would show",
                  a->iterations);
}

dw_outcome judge_answer(const spec *s, const steady_answer *answer, const steady_peak *peak,
                        dw_error *cause) {
    const bool balanced =
        !(answer->mass_error > WORST_BALANCE || answer->energy_error > WORST_BALANCE);
    cause->message[0] = '\0';
    if (answer->state == MEMBER_FINISHED && balanced) return DW_MEMBER_OK;
    if (answer->state == MEMBER_DEAD) explain_no_flow(peak, cause);
    else explain_steady_failure(s, answer, cause);
    return answer->state == MEMBER_DEAD ? DW_MEMBER_DEAD : DW_MEMBER_FAILED;
}

const steady_peak *steady_part(const spec *s, const double *result) {
    return (const steady_peak *)(result + REALS(member_status) + record_size(s));
}

/* With no slip, what the rock condenses in a closed well hangs there as a fog, which only rarely
 * has a state at rest. */
static bool fills_with_fog(const member_builder *b) {
    const root_inputs *top = top_of(&b->values);
    return b->spec->fluid->boils && b->spec->model.heat_loss && top->head.state == HEAD_SHUT &&
           top->slip.model == SLIP_NONE;
}

/* A solver that cannot bring a state into the fluid's range gives up there. */
static dw_outcome judge_steady(const member_builder *b, const double *result,
                               const member_summary *summary, dw_error *cause) {
    const steady_peak *peak = steady_part(b->spec, result);
    const steady_answer *answer = (const steady_answer *)(peak + 1);
    const dw_outcome outcome = judge_answer(b->spec, answer, peak, cause);
    if (outcome == DW_MEMBER_DEAD && top_of(&b->values)->head.state == HEAD_INJECTING)
        error_set(cause, "the well takes nothing at well.head.max_pressure. Its state with no flow "
                         "lies outside the fluid's range, so the results are for standing water");
    if (answer->state == MEMBER_EXHAUSTED && fills_with_fog(b)) {
        error_set(cause, "no steady state was found: with no slip, the steam that the rock "
                         "condenses cannot drain. Choose another well.slip.model");
        return outcome;
    }
    if (outcome != DW_MEMBER_FAILED || summary->odd_node < 0) return outcome;
    explain_range(b, summary, cause);
    if (answer->state != MEMBER_OUT_OF_RANGE)
        error_prefix(cause, "no steady state was found; where the search gave up, ");
    return outcome;
}

static dw_outcome judge_transient(const member_builder *b, const double *result,
                                  const member_summary *summary, dw_error *cause) {
    const int state = (int)((const member_status *)result)->state;
    const bool balanced =
        summary->mass_error <= WORST_BALANCE && summary->energy_error <= WORST_BALANCE;
    cause->message[0] = '\0';
    if (state == MEMBER_FINISHED && balanced) return DW_MEMBER_OK;
    if (state == MEMBER_DEAD && balanced) {
        explain_death(b, (const step_record *)(result + REALS(member_status)), summary->steady_rate,
                      cause);
        return DW_MEMBER_DEAD;
    }
    explain_failure(b, state, summary, cause);
    return DW_MEMBER_FAILED;
}

/* Whether a lone well's pump is on, and yet nothing passes it or the wellhead. */
static bool pumps_in_vain(const member_builder *b, const double *record) {
    const step_record *head = (const step_record *)record;
    if (b->spec->model.pumps == 0) return false;
    const pump_inputs in = feed_at(&b->values, b->spec->model.pump_feed, head->time).pump;
    const bool is_asked =
        in.speed > 0 || in.rate > 0 || head_at(&b->values, head->time)->state == HEAD_OPEN;
    return is_asked && fabs(head->rate) + pumped_rate(b->spec, record) <= LEAST_HEAD_RATE;
}

dw_outcome judge_member(const member_builder *b, const double *result,
                        const member_summary *summary, dw_error *cause) {
    const dw_outcome outcome =
        (is_steady_run(&b->values) ? judge_steady : judge_transient)(b, result, summary, cause);
    if (outcome != DW_MEMBER_OK || !pumps_in_vain(b, result + REALS(member_status))) return outcome;
    explain_idle_pump(cause);
    return DW_MEMBER_DEAD;
}
