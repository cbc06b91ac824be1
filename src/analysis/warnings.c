#include "analysis/warnings.h"

#include "base/text.h"
#include "layout/well.h"
#include "results/columns.h"

#include <float.h>
#include <math.h>
#include <stdio.h>

/* Enthalpies, J/kg: of water at 95 degC, and of water with a few tenths of steam. */
#define HOT_WATER 4e5
#define MOSTLY_WATER 1.5e6

/* The rows of a column whose magnitude reaches a limit. */
typedef struct {
    double count;
    double largest;
    double member; /* that has it */
} finding;

typedef enum { ALL_ROWS, DEAD_ROWS, OTHER_ROWS } row_kind;

static finding find_among(const dw_table *t, row_kind kind, const char *name, double limit) {
    enum { CHUNK = 1024 };
    const int column = dw_table_find(t, name);
    const int status = dw_table_find(t, "status");
    finding found = {0};
    uint64_t at = 0;
    for (uint64_t first = 0; column >= 0 && first < t->rows; first += CHUNK) {
        double values[CHUNK];
        double statuses[CHUNK];
        const size_t count = t->rows - first < CHUNK ? t->rows - first : CHUNK;
        if (dw_table_read(t, column, first, count, values, NULL) != DW_OK) break;
        if (kind != ALL_ROWS && dw_table_read(t, status, first, count, statuses, NULL) != DW_OK)
            break;
        for (size_t k = 0; k < count; k++) {
            if (kind != ALL_ROWS && (statuses[k] == DW_MEMBER_DEAD) != (kind == DEAD_ROWS))
                continue;
            found.count += fabs(values[k]) >= limit;
            if (!(fabs(values[k]) > fabs(found.largest))) continue;
            found.largest = values[k];
            at = first + k;
        }
    }
    found.member = found.count > 0 ? table_cell(t, "member", at) : NAN;
    return found;
}

static finding find_rows(const dw_table *t, const char *name, double limit) {
    return find_among(t, ALL_ROWS, name, limit);
}

static void say_how_many(double count, const dw_table *t, const char *rows, buffer *out) {
    if (t->rows > 1) buffer_printf(out, "in %.0f of %.0f %s, ", count, (double)t->rows, rows);
}

/* A dead well's mesh_error is a flag, and no estimate. */
static void warn_of_doubtful_deaths(const dw_table *members, buffer *out) {
    const finding doubtful = find_among(members, DEAD_ROWS, "mesh_error", LARGE_MESH_ERROR);
    if (doubtful.count == 0) return;
    say_how_many(doubtful.count, members, "members", out);
    buffer_add(out,
               "the mesh is too coarse to be sure that the well is dead: it falls short of its "
               "limit by less than the mesh's error. Try --refine 4\n");
}

static void warn_of_mesh(const dw_table *members, buffer *out) {
    const finding coarse = find_among(members, OTHER_ROWS, "mesh_error", LARGE_MESH_ERROR);
    if (coarse.count == 0) return;
    if (members->rows == 1)
        buffer_printf(out, "the mesh is too coarse: a rate or pressure may be off by about %.0f%%",
                      100 * coarse.largest);
    else
        buffer_printf(out,
                      "the mesh is too coarse for %.0f of %.0f members: a rate or pressure may be "
                      "off by %.0f%% or more, and by about %.0f%% in member %.0f",
                      coarse.count, (double)members->rows, 100 * LARGE_MESH_ERROR,
                      100 * coarse.largest, coarse.member);
    buffer_add(out, ". --refine N divides that by about N\n");
}

static void warn_of_second_states(const dw_result *r, buffer *out) {
    const dw_table *t = r->curve.rows > 0 ? &r->curve : &r->members;
    const finding second = find_rows(t, "second_state_rate_kg_s", 0);
    if (second.count == 0) return;
    if (t->rows == 1)
        buffer_printf(out, "the well has a second stable state, at about %s kg/s",
                      number_rounded(second.largest, 3).text);
    else
        buffer_printf(out, "%.0f of %.0f %s a second stable state; see second_state_rate_kg_s",
                      second.count, (double)t->rows,
                      t == &r->curve ? "points have" : "members have");
    buffer_add(out, ". The results are for the state with the highest rate\n");
}

static void warn_of_drowning(const dw_result *r, buffer *out) {
    const dw_table *t = r->curve.rows > 0 ? &r->curve : &r->members;
    const finding drowning = find_rows(t, "drowning_rate_kg_s", 0);
    if (drowning.count == 0) return;
    if (t->rows > 1) {
        say_how_many(drowning.count, t, t == &r->curve ? "points" : "members", out);
        buffer_add(
            out,
            "the well loses flow as it is opened past drowning_rate_kg_s. A row with that "
            "very rate is for a throttled wellhead, as an open one may die, surge or give less\n");
    } else if (drowning.largest == table_cell(t, "head_mass_rate_kg_s", 0)) {
        buffer_printf(out,
                      "no steady flow was found with the well open to its limits, where it may "
                      "surge or die. The results are for a wellhead that is throttled to "
                      "%s kg/s\n",
                      number_rounded(drowning.largest, 3).text);
    } else {
        buffer_printf(out,
                      "a throttled wellhead gives up to %s kg/s, but the well loses flow as it is "
                      "opened further. The results are for one that is open to its limits\n",
                      number_rounded(drowning.largest, 3).text);
    }
}

static void warn_of_surges(const dw_table *members, buffer *out) {
    for (int k = 0; k < members->count; k++) {
        const char *name = members->columns[k].name;
        if (!ends_with(name, SURGE_COLUMN)) continue;
        const double count = find_rows(members, name, 0).count;
        if (count == 0) continue;
        say_how_many(count, members, "members", out);
        buffer_printf(out,
                      "a producer surges too often for the run to follow, and was throttled to its "
                      "mean rate; see %s. Its rate is then good to about 10%%. Lower its max_rate, "
                      "or raise solver.max_iterations to see the surges\n",
                      name);
    }
}

/* Water that is hot enough to boil at the wellhead, and falls to a level. */
static void warn_of_hot_fall(const dw_table *members, buffer *out) {
    const finding moved = find_rows(members, "head_mass_rate_kg_s", 0);
    double count = 0;
    for (uint64_t row = 0; moved.largest < 0 && row < members->rows; row++) {
        const double enthalpy = table_cell(members, "head_enthalpy_J_kg", row);
        count += enthalpy > HOT_WATER && enthalpy < MOSTLY_WATER &&
                 table_cell(members, "head_mass_rate_kg_s", row) < 0 &&
                 table_cell(members, "head_gas_saturation", row) > 0.5;
    }
    if (count == 0) return;
    say_how_many(count, members, "members", out);
    buffer_add(out, "hot water falls to a level, and the slip law drags its steam down. The "
                    "wellhead's pressure is then too low: a real one is near the water's vapour "
                    "pressure\n");
}

static void warn_of_choked_readings(const dw_result *r, buffer *out) {
    if (!dw_result_info(r, "has_readings") || find_rows(&r->members, "head_choked", 1).count == 0)
        return;
    buffer_add(out, "the wellhead's readings call for a flow faster than sound, which no gauge on "
                    "the pipe can see. Check them, and the diameter\n");
}

static void warn_of_halite(const dw_result *r, buffer *out) {
    const dw_table *t = r->curve.rows > 0 ? &r->curve : &r->members;
    for (int k = 0; k < t->count; k++) {
        const char *name = t->columns[k].name;
        const bool is_depth = ends_with(name, "halite_depth_m");
        if (!is_depth && !ends_with(name, "surface_halite_saturation")) continue;
        const finding salt = find_rows(t, name, is_depth ? 0 : 1);
        if (salt.count == 0) continue;
        say_how_many(salt.count, t, t == &r->curve ? "points" : "members", out);
        buffer_add(out, "the brine passes halite saturation ");
        if (is_depth) buffer_printf(out, "as deep as %.0f m", salt.largest);
        else buffer_add(out, "at the surface");
        buffer_printf(out,
                      "; see %s. Salt would settle there, but the model keeps it dissolved, beyond "
                      "the range of its laws\n",
                      name);
    }
}

static void warn_of_pumps(const dw_table *members, buffer *out) {
    for (int k = 0; k < members->count; k++) {
        const char *name = members->columns[k].name;
        const bool is_margin = ends_with(name, "pump_bubble_margin_Pa");
        if (!is_margin && !ends_with(name, "delivered_steam_fraction")) continue;
        const double some = find_rows(members, name, DBL_MIN).count;
        const double count = is_margin ? find_rows(members, name, 0).count - some : some;
        if (count == 0) continue;
        say_how_many(count, members, "members", out);
        buffer_printf(out,
                      is_margin ? "there is gas at the pump's intake; see %s. The model lets it "
                                  "pass by, where a real pump would cavitate. Set the pump deeper, "
                                  "or slow it\n"
                                : "gas comes out in the pump's tubing; see %s. The model weighs "
                                  "that as liquid, so the pump's head and power are too high. "
                                  "Raise the delivery_pressure\n",
                      name);
    }
}

static void warn_of_flowing_annulus(const dw_table *members, buffer *out) {
    double count = 0;
    const bool is_pumped = dw_table_find(members, "pump_rate_kg_s") >= 0;
    for (uint64_t row = 0; is_pumped && row < members->rows; row++)
        count += table_cell(members, "head_mass_rate_kg_s", row) >
                 0.01 * table_cell(members, "pump_rate_kg_s", row) + LEAST_HEAD_RATE;
    if (count == 0) return;
    say_how_many(count, members, "members", out);
    buffer_add(out,
               "the well also flows through its open annulus, and a plant takes that flow too. "
               "Shut well.head if only the pump is to deliver\n");
}

/* A curve shows such points by itself. */
static void warn_of_no_delivery(const dw_table *members, buffer *out) {
    double count = 0;
    const bool separates = dw_table_find(members, "separator_steam_rate_kg_s") >= 0;
    for (uint64_t row = 0; separates && row < members->rows; row++)
        count += table_cell(members, "separator_steam_rate_kg_s", row) == 0 &&
                 table_cell(members, "separator_brine_rate_kg_s", row) == 0 &&
                 (table_cell(members, "head_mass_rate_kg_s", row) > LEAST_HEAD_RATE ||
                  table_cell(members, "pump_rate_kg_s", row) > LEAST_HEAD_RATE);
    if (count == 0) return;
    say_how_many(count, members, "members", out);
    buffer_add(out, "the wellhead is below the separator's pressure, and delivers nothing to it. "
                    "Raise well.head.min_pressure, or a pump's delivery_pressure\n");
}

static void tell_of_reruns(const dw_table *members, buffer *out) {
    const double all = find_rows(members, "precision_bits", 32).count;
    const double wide = find_rows(members, "precision_bits", 64).count;
    if (wide > 0 && wide < all)
        buffer_printf(out,
                      "%.0f of %.0f members were run in double precision; see precision_bits\n",
                      wide, all);
}

void tell_of_deaths(dw_result *r) {
    const double dead = (double)r->count[DW_MEMBER_DEAD];
    if (dead == 0 || r->members.rows < 2 || dw_table_find(&r->members, "steady_rate_kg_s") < 0)
        return;
    const double known = find_rows(&r->members, "steady_rate_kg_s", 0).count;
    const double able = find_rows(&r->members, "steady_rate_kg_s", DBL_MIN).count;
    char text[240];
    snprintf(text, sizeof text,
             "Of the dead, %.0f cannot flow, and %.0f %s not started by the end%s", known - able,
             dead - known + able, dead - known + able == 1 ? "has" : "have",
             able > 0 ? "; steady_rate_kg_s is what they would give once started." : ".");
    result_tell(r, "deaths", text);
}

void add_warnings(const dw_result *r, buffer *out) {
    buffer_add(out, result_text(r, "warnings"));
    buffer_add(out, result_text(r, "provenance"));
    warn_of_mesh(&r->members, out);
    warn_of_doubtful_deaths(&r->members, out);
    warn_of_second_states(r, out);
    warn_of_drowning(r, out);
    warn_of_surges(&r->members, out);
    warn_of_hot_fall(&r->members, out);
    warn_of_choked_readings(r, out);
    warn_of_halite(r, out);
    warn_of_pumps(&r->members, out);
    warn_of_flowing_annulus(&r->members, out);
    warn_of_no_delivery(&r->members, out);
    tell_of_reruns(&r->members, out);
}
