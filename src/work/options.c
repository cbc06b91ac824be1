#include "work/options.h"

#include "base/text.h"
#include "model/spec.h"

#include <omp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_THREADS = 1024, MOST_BATCH = 1 << 20, MOST_SHARDS = 1000000 };

dw_options options_default(void) {
    return (dw_options){.backend = "auto", .outputs = OUTPUT_ALL, .points = 20};
}

int options_threads(const dw_options *options) {
    return options->threads > 0 ? options->threads : omp_get_max_threads();
}

dw_options *dw_options_create(void) {
    dw_options *options = malloc(sizeof *options);
    if (options) *options = options_default();
    return options;
}

void dw_options_free(dw_options *options) {
    if (options) arena_free(&options->memory);
    free(options);
}

void dw_options_on_progress(dw_options *options, dw_progress_callback callback, void *user) {
    options->progress = callback;
    options->user = user;
}

dw_status dw_options_set_team(dw_options *options, int rank, int size, int local_rank,
                              dw_agree_callback agree, void *user, dw_error *error) {
    if (local_rank < 0 || local_rank > rank || rank >= size || !agree)
        return BAD_INPUT(error, "a team needs 0 <= local rank <= rank < size, and a way to agree");
    options->team = (team){rank, size, local_rank, agree, user};
    return DW_OK;
}

static dw_status set_backend(dw_options *o, const char *value, dw_error *error) {
    static const char *const NAMES[] = {"auto", "all",      "cpu",  "scalar",
                                        "cuda", "portable", "avx2", "avx512"};
    for (int k = 0; k < COUNT(NAMES); k++) {
        if (strcmp(value, NAMES[k]) != 0) continue;
        o->backend = NAMES[k];
        return DW_OK;
    }
    return BAD_INPUT(
        error, "must be auto, cpu, scalar, cuda or all, or a width: portable, avx2 or avx512");
}

static dw_status set_output(dw_options *o, const char *value, dw_error *error) {
    o->output = arena_format(&o->memory, "%s", value);
    return o->output ? DW_OK : OUT_OF_MEMORY(error);
}

static dw_status set_outputs(dw_options *o, const char *value, dw_error *error) {
    static const struct {
        const char *name;
        int files;
    } KINDS[] = {{"members", OUTPUT_MEMBERS}, {"history", OUTPUT_HISTORY},
                 {"profile", OUTPUT_PROFILE}, {"statistics", OUTPUT_STATISTICS},
                 {"netcdf", OUTPUT_NETCDF},   {"vtk", OUTPUT_VTK},
                 {"report", OUTPUT_REPORT},   {"all", OUTPUT_ALL}};
    int outputs = OUTPUT_MEMBERS;
    do {
        value += strspn(value, ", ");
        const size_t length = strcspn(value, ", ");
        int k = 0;
        while (k < COUNT(KINDS) &&
               (strlen(KINDS[k].name) != length || strncmp(KINDS[k].name, value, length) != 0))
            k++;
        if (k == COUNT(KINDS))
            return BAD_INPUT(error, "must be a list of members, history, profile, statistics, "
                                    "netcdf, vtk and report, or all");
        outputs |= KINDS[k].files;
        value += length;
    } while (*value != '\0');
    o->outputs = outputs;
    return DW_OK;
}

static dw_status read_count(const char *value, int most, int *count, dw_error *error) {
    uint64_t number = 0;
    if (!count_read(value, &number) || number < 1 || number > (uint64_t)most)
        return BAD_INPUT(error, "must be a whole number from 1 to %d", most);
    *count = (int)number;
    return DW_OK;
}

static dw_status set_threads(dw_options *o, const char *value, dw_error *error) {
    return read_count(value, MOST_THREADS, &o->threads, error);
}

static dw_status set_batch(dw_options *o, const char *value, dw_error *error) {
    return read_count(value, MOST_BATCH, &o->batch, error);
}

static dw_status set_device(dw_options *o, const char *value, dw_error *error) {
    uint64_t devices = 0;
    for (const char *at = value; strcmp(value, "all") != 0; at++) {
        char *end = NULL;
        const unsigned long device = strtoul(at, &end, 10);
        if (*at < '0' || *at > '9' || device >= MOST_DEVICES || (*end != ',' && *end != '\0'))
            return BAD_INPUT(error, "must be all, or GPUs' numbers from 0 such as 0,2");
        devices |= 1ULL << device;
        at = end;
        if (*at == '\0') break;
    }
    o->devices = devices;
    return DW_OK;
}

static dw_status set_linear_solver(dw_options *o, const char *value, dw_error *error) {
    if (strcmp(value, "tree") != 0 && strcmp(value, "cusolver") != 0)
        return BAD_INPUT(error, "must be tree or cusolver");
    o->cusolver = *value == 'c';
    return DW_OK;
}

static dw_status set_precision(dw_options *o, const char *value, dw_error *error) {
    if (strcmp(value, "double") != 0 && strcmp(value, "mixed") != 0)
        return BAD_INPUT(error, "must be double or mixed");
    o->precision = *value == 'm' ? PRECISION_MIXED : PRECISION_DOUBLE;
    return DW_OK;
}

static dw_status set_kernels(dw_options *o, const char *value, dw_error *error) {
    if (strcmp(value, "auto") == 0) o->kernels = KERNELS_AUTO;
    else if (strcmp(value, "by-node") == 0) o->kernels = KERNELS_BY_NODE;
    else if (strcmp(value, "by-member") == 0) o->kernels = KERNELS_BY_MEMBER;
    else return BAD_INPUT(error, "must be auto, by-node or by-member");
    return DW_OK;
}

static dw_status set_member(dw_options *o, const char *value, dw_error *error) {
    if (!count_read(value, &o->member)) return BAD_INPUT(error, "must be a whole number from 0");
    o->has_member = true;
    return DW_OK;
}

static dw_status set_points(dw_options *o, const char *value, dw_error *error) {
    return read_count(value, MOST_LISTED, &o->points, error);
}

static dw_status set_feed(dw_options *o, const char *value, dw_error *error) {
    o->feed = arena_format(&o->memory, "%s", value);
    return o->feed ? DW_OK : OUT_OF_MEMORY(error);
}

/* Reads values of an input, such as "5, 10, 20 bar". A bare number has the unit of the next. */
static dw_status read_list(dw_options *o, const char *value, const char *path, value_list *list,
                           dw_error *error) {
    const input *in = input_at(path, NULL);
    unit shared = *unit_base(in->measures);
    char *text = arena_format(&o->memory, "%s", value);
    const char *doubt = NULL;
    const char *ends_bare = NULL;
    int count = 1;
    for (const char *c = value; *c != '\0'; c++) count += *c == ',';
    double *values = ARENA_NEW(&o->memory, double, count);
    if (!text || !values) return OUT_OF_MEMORY(error);
    if (count > MOST_LISTED) return BAD_INPUT(error, "may list at most %d values", MOST_LISTED);
    for (int k = count - 1; k >= 0; k--) {
        char *comma = strrchr(text, ',');
        const char *item = trim(comma ? comma + 1 : text);
        typed_quantity typed;
        TRY(quantity_split(item, in->measures, &typed, error));
        if (!typed.bare) shared = typed.in;
        values[k] = unit_convert(&shared, typed.number);
        if (typed.bare && !doubt && values[k] != typed.number &&
            input_check_limits(in, typed.number, NULL) == DW_OK)
            doubt = arena_format(
                &o->memory,
                "in \"%.200s\", %s takes the next unit: it is %s %s, not %s %s as in a case\n",
                value, item, item, shared.name, item, unit_base(in->measures)->name);
        if (!typed.bare && ends_bare && !doubt && values[k] != typed.number)
            doubt = arena_format(
                &o->memory, "in \"%.200s\", %s has no unit after it: it is %s %s, not %s %s\n",
                value, ends_bare, ends_bare, unit_base(in->measures)->name, ends_bare, shared.name);
        if (typed.bare && k + 1 == count) ends_bare = item;
        TRY(input_check_limits(in, values[k], error));
        if (k + 1 < count && values[k] >= values[k + 1])
            return BAD_INPUT(error, "the values must increase");
        if (comma) *comma = '\0';
    }
    *list = (value_list){count, values, doubt};
    return DW_OK;
}

static dw_status set_pressures(dw_options *o, const char *value, dw_error *error) {
    return read_list(o, value, "well.head.min_pressure", &o->pressures, error);
}

static dw_status set_rates(dw_options *o, const char *value, dw_error *error) {
    return read_list(o, value, "well.head.max_rate", &o->rates, error);
}

static dw_status set_enthalpies(dw_options *o, const char *value, dw_error *error) {
    return read_list(o, value, "well.head.injection_enthalpy", &o->enthalpies, error);
}

static dw_status read_flag(const char *value, bool *flag, dw_error *error) {
    if (strcmp(value, "true") != 0 && strcmp(value, "false") != 0)
        return BAD_INPUT(error, "must be true or false");
    *flag = *value == 't';
    return DW_OK;
}

static dw_status set_force(dw_options *o, const char *value, dw_error *error) {
    return read_flag(value, &o->force, error);
}

static dw_status set_resume(dw_options *o, const char *value, dw_error *error) {
    return read_flag(value, &o->resume, error);
}

static dw_status set_retry(dw_options *o, const char *value, dw_error *error) {
    return read_flag(value, &o->retry, error);
}

static dw_status set_shard(dw_options *o, const char *value, dw_error *error) {
    char text[64];
    uint64_t shard = 0;
    uint64_t shards = 0;
    snprintf(text, sizeof text, "%s", value);
    char *slash = strchr(text, '/');
    if (slash) *slash = '\0';
    if (!slash || !count_read(text, &shard) || !count_read(slash + 1, &shards) || shard >= shards ||
        shards > MOST_SHARDS)
        return BAD_INPUT(error, "must be K/N, with K from 0 to N - 1 and N at most %d",
                         MOST_SHARDS);
    o->shard = shard;
    o->shards = shards;
    return DW_OK;
}

static const struct {
    const char *name;
    dw_status (*set)(dw_options *o, const char *value, dw_error *error);
} OPTIONS[] = {
    {"backend", set_backend}, {"output", set_output},         {"outputs", set_outputs},
    {"threads", set_threads}, {"member", set_member},         {"force", set_force},
    {"device", set_device},   {"batch", set_batch},           {"linear-solver", set_linear_solver},
    {"points", set_points},   {"pressures", set_pressures},   {"feed", set_feed},
    {"rates", set_rates},     {"enthalpies", set_enthalpies}, {"resume", set_resume},
    {"shard", set_shard},     {"retry", set_retry},           {"precision", set_precision},
    {"kernels", set_kernels}};

dw_status dw_options_set(dw_options *options, const char *name, const char *value,
                         dw_error *error) {
    suggestion nearest = suggestion_for(name);
    for (int k = 0; k < COUNT(OPTIONS); k++) {
        suggestion_offer(&nearest, OPTIONS[k].name, strlen(OPTIONS[k].name));
        if (strcmp(name, OPTIONS[k].name) != 0) continue;
        const dw_status status = OPTIONS[k].set(options, value, error);
        if (status == DW_ERROR_INPUT) error_prefix(error, "--%s %.60s: ", name, value);
        return status;
    }
    if (!suggestion_is_close(&nearest)) return BAD_INPUT(error, "unknown option '%.60s'", name);
    return BAD_INPUT(error, "unknown option '%.60s'; did you mean '%s'?", name, nearest.best);
}
