#include "fit/posterior_nc.h"

#include "io/archive.h"
#include "io/netcdf.h"

#include <stdlib.h>

typedef struct {
    netcdf_file file;
    int root;
    int axes[3]; /* of the group: chain, draw, and a series' own */
    const posterior *p;
    double *values; /* [draws][MOST_GROUPS] */
} writer;

typedef struct {
    char text[320];
} variable_name;

static variable_name name_in_test(const series *s, const char *name, const char *ending) {
    variable_name joined;
    snprintf(joined.text, sizeof joined.text, "%s.%s%s", s->test->name, name, ending);
    return joined;
}

static void put_all(writer *w, int variable) {
    NETCDF(&w->file, nc_put_var_double, variable, w->values);
}

static void add_counter(writer *w, const char *name, int length, int *axis) {
    int variable = 0;
    NETCDF(&w->file, nc_def_dim, name, (size_t)length, axis);
    NETCDF(&w->file, nc_def_var, name, NC_INT, 1, axis, &variable);
    for (int k = 0; k < length; k++) w->values[k] = k;
    put_all(w, variable);
}

static void open_group(writer *w, const char *name, bool has_draws) {
    w->file.id = w->root;
    NETCDF(&w->file, nc_def_grp, name, &w->file.id);
    netcdf_put_text(&w->file, NC_GLOBAL, "inference_library", "driftwell");
    if (!has_draws) return;
    add_counter(w, "chain", 1, &w->axes[0]);
    add_counter(w, "draw", w->p->draws, &w->axes[1]);
}

static dw_status add_table(writer *w, const dw_table *t, dw_error *error) {
    for (int c = 0; c < t->count; c++) {
        TRY(dw_table_read(t, c, 0, t->rows, w->values, error));
        put_all(w, netcdf_define_column(&w->file, &t->columns[c], 2, w->axes));
    }
    return DW_OK;
}

static void add_model_errors(writer *w, const dw_result *r) {
    const posterior *p = w->p;
    for (int j = 0; j < p->series_count; j++) {
        const series *s = &p->series[j];
        const result_name name = observed_name(s->test, s->column);
        if (s->test->trusts_model) continue;
        for (int k = 0; k < p->draws; k++)
            w->values[k] = p->model_errors[k * p->series_count + j] *
                           table_cell(&r->misfits, "error", (uint64_t)j);
        put_all(w, netcdf_define(&w->file, name_in_test(s, "model_error.", "").text, name.text,
                                 NC_DOUBLE, 2, w->axes));
    }
}

/* With `rows`, a value for each draw and group; else the readings. */
static void add_series(writer *w, const series *s, const double *rows) {
    const result_name name = observed_name(s->test, s->column);
    const variable_name prefix = name_in_test(s, "", "");
    const size_t count = (size_t)s->count;
    const netcdf_name axis = netcdf_name_of(name_in_test(s, name.text, ".").text,
                                            observed_name(s->test, LOG_PLACE).text);
    int places = 0;
    NETCDF(&w->file, nc_def_dim, axis.text, count, &w->axes[2]);
    NETCDF(&w->file, nc_def_var, axis.text, NC_DOUBLE, 1, &w->axes[2], &places);
    for (size_t g = 0; g < count; g++) w->values[g] = s->groups[g].place;
    put_all(w, places);
    for (size_t k = 0; k < (rows ? (size_t)w->p->draws : 1); k++)
        for (size_t g = 0; g < count; g++)
            w->values[k * count + g] =
                rows ? rows[k * (size_t)w->p->groups + (size_t)s->first + g] : s->groups[g].value;
    put_all(w, netcdf_define(&w->file, prefix.text, name.text, NC_DOUBLE, rows ? 3 : 1,
                             rows ? w->axes : &w->axes[2]));
}

static dw_status add_groups(writer *w, const dw_result *r, dw_error *error) {
    const posterior *p = w->p;
    open_group(w, "posterior", true);
    TRY(add_table(w, &r->posterior, error));
    open_group(w, "prior", true);
    TRY(add_table(w, &r->prior, error));
    open_group(w, "sample_stats", true);
    memcpy(w->values, p->logs, (size_t)p->draws * sizeof(double));
    put_all(w, netcdf_define(&w->file, "", "loglik", NC_DOUBLE, 2, w->axes));
    add_model_errors(w, r);
    open_group(w, "observed_data", false);
    for (int k = 0; k < p->series_count; k++) add_series(w, &p->series[k], NULL);
    open_group(w, "posterior_predictive", true);
    for (int k = 0; k < p->series_count; k++) add_series(w, &p->series[k], p->replicas);
    return DW_OK;
}

static dw_status write_file(writer *w, const dw_result *r, dw_error *error) {
    static const char *const FACTS[] = {"title", "seed", "log_evidence", "case"};
    const int format = STORED_FORMAT;
    netcdf_file *f = &w->file;
    f->failure = f->call.nc_create(f->path.text, NC_NETCDF4 | NC_NOCLOBBER, &f->id);
    TRY(netcdf_status(f, error));
    w->root = f->id;
    netcdf_put_text(f, NC_GLOBAL, "driftwell_version", DW_VERSION);
    NETCDF(f, nc_put_att, NC_GLOBAL, "format", NC_INT, 1, &format);
    for (int k = 0; k < COUNT(FACTS); k++)
        netcdf_put_text(f, NC_GLOBAL, FACTS[k], result_text(r, FACTS[k]));
    const dw_status status = add_groups(w, r, error);
    const int closed = f->call.nc_close(w->root);
    if (f->failure == NC_NOERR) f->failure = closed;
    return status == DW_OK ? netcdf_status(f, error) : status;
}

dw_status posterior_nc_write(const posterior *p, const dw_result *r, const char *folder,
                             dw_error *error) {
    writer w = {.p = p};
    TRY(netcdf_begin(&w.file, folder, "posterior.nc", error));
    w.values = malloc((size_t)p->draws * MOST_GROUPS * sizeof(double));
    const dw_status status = w.values ? write_file(&w, r, error) : OUT_OF_MEMORY(error);
    netcdf_release(&w.file.call);
    free(w.values);
    return status;
}
