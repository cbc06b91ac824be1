/* The closing summary of a run. */
#include "cli.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CAUSES = 5, CHUNK = 1024, OF_EACH_WELL = 3 };

typedef struct {
    char column[160];
    char label[160];
    double scale;
    double offset;
} headline;

static const headline HEADLINES[] = {
    {"head_mass_rate_kg_s", "Mass rate, kg/s", 1, 0},
    {"head_pressure_Pa", "Wellhead pressure, bar", 1e-5, 0},
    {"head_temperature_K", "Wellhead temperature, degC", 1, -273.15},
    {"head_enthalpy_J_kg", "Wellhead enthalpy, kJ/kg", 1e-3, 0},
    {"gas_volume_m3", "Gas in the well, m3", 1, 0},
    {"flash_depth_m", "Flash depth, m", 1, 0},
    {"peak_head_pressure_Pa", "Peak wellhead pressure, bar", 1e-5, 0},
    {"flow_start_time_s", "Flow starts at, s", 1, 0},
    {"log_pressure_rms_Pa", "Pressure off the log, rms, bar", 1e-5, 0},
    {"log_temperature_rms_K", "Temperature off the log, rms, K", 1, 0},
    {"log_mass_rate_rms_kg_s", "Rate off the log, rms, kg/s", 1, 0},
    {"max_discharge_pressure_Pa", "Max. discharge pressure, bar", 1e-5, 0},
    {"max_mass_rate_kg_s", "Rate wide open, kg/s", 1, 0},
    {"pump_rate_kg_s", "Pumped rate, kg/s", 1, 0},
    {"delivered_temperature_K", "Its temperature, degC", 1, -273.15},
    {"pump_head_m", "Pump's head, m", 1, 0},
    {"pump_power_W", "Pump's power, MW", 1e-6, 0},
    {"pump_submergence_m", "Liquid above the pump, m", 1, 0},
    {"pump_bubble_margin_Pa", "Margin to the bubble point, bar", 1e-5, 0},
    {"separator_steam_rate_kg_s", "Steam at the separator, kg/s", 1, 0},
    {"separator_brine_rate_kg_s", "Brine at the separator, kg/s", 1, 0},
    {"silica_saturation", "Silica saturation", 1, 0},
    {"outlet_silica_saturation", "The same at the plant's outlet", 1, 0},
    {"gross_power_W", "Gross power, MW", 1e-6, 0},
    {"net_power_W", "Net power, MW", 1e-6, 0},
    {"max_net_power_W", "Most net power, MW", 1e-6, 0},
    {"max_power_pressure_Pa", "At a wellhead pressure of, bar", 1e-5, 0},
    {"production_rate_kg_s", "Production, kg/s", 1, 0},
    {"injection_rate_kg_s", "Injection, kg/s", 1, 0},
    {"reservoir_mean_pressure_Pa", "Mean reservoir pressure, bar", 1e-5, 0},
    {"reservoir_gas_volume_m3", "Gas in the reservoir, m3", 1, 0},
};

/* Line k of the summary: those of each of several wells, then the rest. False after the last. */
static bool find_headline(const dw_result *result, uint64_t k, headline *out) {
    const dw_table *wells = dw_result_table(result, "wells");
    const uint64_t count =
        wells && dw_table_rows(wells) > 1 ? OF_EACH_WELL * dw_table_rows(wells) : 0;
    char name[80] = "";
    if (k >= count + COUNT(HEADLINES)) return false;
    *out = HEADLINES[k < count ? k % OF_EACH_WELL : k - count];
    if (k >= count) return true;
    const headline *plain = &HEADLINES[k % OF_EACH_WELL];
    dw_table_text(wells, 0, k / OF_EACH_WELL, name, sizeof name, NULL);
    snprintf(out->column, sizeof out->column, "well_%s_%.60s", name, plain->column);
    snprintf(out->label, sizeof out->label, "%s: %.60s", name, plain->label);
    return true;
}

/* Puts the label before each line that is not marked as a warning. */
static void print_lines(FILE *to, const char *label, const char *lines) {
    while (lines && *lines != '\0') {
        const int length = (int)strcspn(lines, "\n");
        const bool marked = strncmp(lines, "warning: ", strlen("warning: ")) == 0;
        fprintf(to, "%s%.*s\n", marked ? "" : label, length, lines);
        lines += length + (lines[length] == '\n');
    }
}

void print_notes(const char *notes) { print_lines(stderr, "note: ", notes); }

double cell(const dw_table *t, const char *column, uint64_t row) {
    double value = NAN;
    dw_table_read(t, dw_table_find(t, column), row, 1, &value, NULL);
    return value;
}

static void print_single(const dw_result *result, const dw_table *members) {
    if (!isnan(cell(members, "steps", 0)))
        printf("%.0f steps, %.0f failed, %.0f Newton iterations\n", cell(members, "steps", 0),
               cell(members, "failed_steps", 0), cell(members, "newton_iterations", 0));
    printf("\n");
    headline line;
    for (uint64_t k = 0; find_headline(result, k, &line); k++) {
        const double value = cell(members, line.column, 0);
        if (!isnan(value)) printf("%-34s%10.5g\n", line.label, value * line.scale + line.offset);
    }
}

/* An output's last row in the statistics is over the most members, as in the report. */
static void look_up(const dw_table *statistics, const char *output, double values[3]) {
    values[0] = values[1] = values[2] = NAN;
    for (uint64_t row = 0; row < dw_table_rows(statistics); row++) {
        char name[160] = "";
        dw_table_text(statistics, dw_table_find(statistics, "output"), row, name, sizeof name,
                      NULL);
        if (strcmp(name, output) != 0) continue;
        values[0] = cell(statistics, "p10", row);
        values[1] = cell(statistics, "p50", row);
        values[2] = cell(statistics, "p90", row);
    }
}

dw_status print_percentiles(const dw_result *result, dw_error *error) {
    const dw_table *statistics = dw_result_table(result, "statistics");
    const double percents[] = {10, 50, 90};
    printf("\n%-34s%10s%10s%10s\n", statistics ? "" : "Over the ok members", "P10", "P50", "P90");
    headline line;
    for (uint64_t k = 0; find_headline(result, k, &line); k++) {
        double values[COUNT(percents)];
        dw_status status = DW_OK;
        if (!statistics && dw_table_find(dw_result_table(result, "members"), line.column) < 0)
            continue;
        if (statistics) look_up(statistics, line.column, values);
        else
            status = dw_result_percentiles(result, line.column, percents, COUNT(percents), values,
                                           error);
        if (status != DW_OK) return status;
        if (isnan(values[0])) continue;
        printf("%-34s", line.label);
        for (int p = 0; p < COUNT(percents); p++)
            printf("%10.5g", values[p] * line.scale + line.offset);
        printf("\n");
    }
    printf("P10 is the low value: 10%% of the members lie below it.\n");
    if (statistics && dw_result_count(result, DW_MEMBER_DEAD) > 0)
        printf("A dead member counts with a rate of zero, and has no other output.\n");
    return DW_OK;
}

static void print_causes(const dw_table *members, dw_outcome outcome, uint64_t count) {
    uint64_t shown = 0;
    for (uint64_t row = 0; shown < count && shown < MOST_CAUSES; row++) {
        char cause[1024] = "";
        if (cell(members, "status", row) != outcome) continue;
        dw_table_text(members, dw_table_find(members, "cause"), row, cause, sizeof cause, NULL);
        printf("%sMember %.0f %s: %s\n", shown++ ? "" : "\n", cell(members, "member", row),
               outcome == DW_MEMBER_DEAD ? "is dead" : "failed", cause);
    }
    if (count > shown) printf("%.0f more are in members.csv.\n", (double)(count - shown));
}

static void print_choking(const dw_table *members, int column) {
    double choked = 0;
    const uint64_t rows = dw_table_rows(members);
    for (uint64_t first = 0; first < rows; first += CHUNK) {
        double flags[CHUNK] = {0};
        dw_table_read(members, column, first, rows - first < CHUNK ? rows - first : CHUNK, flags,
                      NULL);
        for (int k = 0; k < CHUNK; k++) choked += flags[k] == 1;
    }
    const char *name = dw_table_name(members, column);
    if (choked > 0 && strncmp(name, "well_", 5) == 0)
        printf("%.*s: ", (int)(strlen(name) - strlen("well__head_choked")), name + 5);
    if (choked > 0 && rows == 1)
        printf("The flow is choked: it leaves the wellhead at or above its speed of sound.\n");
    if (choked > 0 && rows > 1)
        printf("The flow ends choked at the wellhead in %.0f members.\n", choked);
}

/* The first row of the statistics is the chance of flow. */
static void print_chance(const dw_table *statistics) {
    if (!statistics || isnan(cell(statistics, "mean", 0))) return;
    printf("Chance that the well flows: %.4g%% (95%% interval %.4g to %.4g%%)\n",
           100 * cell(statistics, "mean", 0), 100 * cell(statistics, "mean_low", 0),
           100 * cell(statistics, "mean_high", 0));
}

dw_status print_run(const dw_result *result, dw_error *error) {
    const dw_table *members = dw_result_table(result, "members");
    dw_status status = DW_OK;
    if (dw_table_rows(members) == 1) print_single(result, members);
    else if (dw_result_count(result, DW_MEMBER_OK) > 0) status = print_percentiles(result, error);
    if (!dw_result_info(result, "ends_closed")) print_chance(dw_result_table(result, "statistics"));
    print_lines(stdout, "", dw_result_info(result, "deaths"));
    for (int column = 0; column < dw_table_columns(members); column++)
        if (strstr(dw_table_name(members, column), "head_choked")) print_choking(members, column);
    return status;
}

static void print_point(const dw_table *curve, uint64_t row, bool has_power) {
    printf("%12.2f%18.1f", cell(curve, "head_mass_rate_kg_s", row),
           1e-3 * cell(curve, "head_enthalpy_J_kg", row));
    if (has_power) printf("%16.3f", 1e-6 * cell(curve, "net_power_W", row));
    const bool is_throttled =
        cell(curve, "drowning_rate_kg_s", row) == cell(curve, "head_mass_rate_kg_s", row);
    printf("%s\n", cell(curve, "head_choked", row) == 1 ? "  choked"
                   : is_throttled                       ? "  throttled"
                                                        : "");
}

dw_status print_curve(const dw_result *result, dw_error *error) {
    const dw_table *curve = dw_result_table(result, "curve");
    const dw_status status = print_run(result, error);
    if (dw_result_table(result, "bands") || dw_table_rows(curve) == 0) return status;
    const bool has_power = dw_table_find(curve, "net_power_W") >= 0;
    printf("\n%14s%12s%18s%s\n", "Pressure, bar", "Rate, kg/s", "Enthalpy, kJ/kg",
           has_power ? "   Net power, MW" : "");
    for (uint64_t row = 0; row < dw_table_rows(curve); row++) {
        printf("%14.2f", 1e-5 * cell(curve, "head_pressure_Pa", row));
        if (cell(curve, "status", row) != DW_MEMBER_OK)
            printf("%12s\n", cell(curve, "status", row) == DW_MEMBER_DEAD ? "no flow" : "failed");
        else print_point(curve, row, has_power);
    }
    return status;
}

static void print_speed(const dw_result *result, double rows) {
    const char *threads = dw_result_info(result, "threads");
    const char *run = dw_result_info(result, "members_run");
    if (!threads) return;
    const double seconds = strtod(dw_result_info(result, "seconds"), NULL);
    const double members = run ? strtod(run, NULL) : rows;
    if (members == 0) return;
    printf("%.3g s on %s with %s thread%s", seconds, dw_result_info(result, "backend"), threads,
           strcmp(threads, "1") == 0 ? "" : "s");
    printf(members > 1 ? ", %.0f %s/s\n" : "\n", members / seconds,
           dw_result_info(result, "runs") ? "runs" : "members");
}

dw_status print_summary(const dw_result *result, summary_printer *figures, const char *folder,
                        dw_error *error) {
    const dw_table *members = dw_result_table(result, "members");
    const double rows = (double)dw_table_rows(members);
    const char *title = dw_result_info(result, "title");
    print_notes(dw_result_info(result, "notes"));
    print_lines(stdout, "warning: ", dw_result_info(result, "input_warnings"));
    if (title && *title != '\0') printf("%s\n", title);
    if (dw_result_info(result, "runs")) print_fit_runs(result);
    else
        printf("%.0f member%s: %.0f ok, %.0f dead, %.0f failed\n", rows, rows == 1 ? "" : "s",
               (double)dw_result_count(result, DW_MEMBER_OK),
               (double)dw_result_count(result, DW_MEMBER_DEAD),
               (double)dw_result_count(result, DW_MEMBER_FAILED));
    print_speed(result, rows);
    const dw_status status = figures ? figures(result, error) : DW_OK;
    if (rows == 1) print_causes(members, DW_MEMBER_DEAD, dw_result_count(result, DW_MEMBER_DEAD));
    print_causes(members, DW_MEMBER_FAILED, dw_result_count(result, DW_MEMBER_FAILED));
    printf("\nResults are in %s\n", folder);
    return status;
}
