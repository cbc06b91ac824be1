#include "io/ensemble_nc.h"

#include "io/archive.h"
#include "io/folder.h"
#include "io/netcdf.h"
#include "results/columns.h"

#include <endian.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MEMBER, TIME, NODE, LETTER, DIMENSION_COUNT };
enum { BLOCK_VALUES = 1 << 20, FLUSHED_VALUES = 1 << 21 };
enum { CHUNK = 4096, NAME_SIZE = 64, IO_SIZE = 1 << 17 };

struct ensemble_nc {
    netcdf_file file;
    const dw_result *result;
    trace_layout layout;
    bool is_open;
    bool is_made;
    int axis[DIMENSION_COUNT];
    int first_trace; /* its variable; the others follow */
    output_file raw; /* through which the traces are written */
    uint64_t traces; /* the place of the first */
    size_t read;     /* members */
    size_t room;
    float block[]; /* of those that are read: for each traced column, [room][its times or nodes] */
};

static void define_header(ensemble_nc *f) {
    static const char *const FACTS[] = {"title", "case", "seed", "design"};
    const int format = STORED_FORMAT;
    int old_mode = 0;
    NETCDF(&f->file, nc_set_fill, NC_NOFILL, &old_mode);
    NETCDF(&f->file, nc_def_dim, "member", f->result->members.rows, &f->axis[MEMBER]);
    if (f->layout.times > 0) NETCDF(&f->file, nc_def_dim, "time", f->layout.times, &f->axis[TIME]);
    if (f->layout.nodes > 0) NETCDF(&f->file, nc_def_dim, "node", f->layout.nodes, &f->axis[NODE]);
    NETCDF(&f->file, nc_def_dim, "letter", NAME_SIZE, &f->axis[LETTER]);
    for (int k = 0; k < COUNT(FACTS); k++)
        netcdf_put_text(&f->file, NC_GLOBAL, FACTS[k], result_text(f->result, FACTS[k]));
    netcdf_put_text(&f->file, NC_GLOBAL, "driftwell_version", result_text(f->result, "version"));
    NETCDF(&f->file, nc_put_att, NC_GLOBAL, "format", NC_INT, 1, &format);
}

/* Variables are numbered from 0, in the order in which they are defined. */
static void define_members(ensemble_nc *f) {
    const dw_table *t = &f->result->members;
    for (int c = 0; c < t->count; c++) {
        const table_column *column = &t->columns[c];
        if (c == MEMBER_COLUMN)
            netcdf_define(&f->file, "", column->name, NC_INT, 1, &f->axis[MEMBER]);
        else if (!column->free_text) netcdf_define_column(&f->file, column, 1, &f->axis[MEMBER]);
    }
}

static void define_nodes(ensemble_nc *f) {
    const dw_table *t = &f->result->shape;
    for (int c = 1; c < t->count; c++) {
        const nc_type type = strcmp(t->columns[c].name, "parent") == 0 ? NC_INT : NC_DOUBLE;
        netcdf_define(&f->file, "", t->columns[c].name, type, 1, &f->axis[NODE]);
    }
    netcdf_put_text(&f->file, netcdf_define(&f->file, "", "branch", NC_CHAR, 2, &f->axis[NODE]),
                    "_Encoding", "utf-8");
}

static void define_coordinates(ensemble_nc *f) {
    if (f->layout.nodes > 0) define_nodes(f);
    if (f->layout.times == 0) return;
    netcdf_put_text(&f->file, netcdf_define(&f->file, "", "time", NC_DOUBLE, 1, &f->axis[TIME]),
                    "units", "s");
}

static void define_traces(ensemble_nc *f) {
    const dw_result *r = f->result;
    int last = 0;
    for (int c = 0; c < r->traced_history.count; c++)
        last = netcdf_define(&f->file, "history_", r->traced_history.columns[c].name, NC_FLOAT, 2,
                             (int[]){f->axis[MEMBER], f->axis[TIME]});
    for (int c = 0; c < r->traced_profile.count; c++) {
        last = netcdf_define(&f->file, "profile_", r->traced_profile.columns[c].name, NC_FLOAT, 2,
                             (int[]){f->axis[MEMBER], f->axis[NODE]});
        netcdf_put_text(&f->file, last, "coordinates", "branch measured_depth_m vertical_depth_m");
    }
    f->first_trace = last + 1 - r->traced_history.count - r->traced_profile.count;
}

static dw_status put_columns(ensemble_nc *f, const dw_table *t, int from, int *variable,
                             dw_error *error) {
    double values[CHUNK];
    for (int c = from; c < t->count; c++) {
        if (t->columns[c].free_text) continue;
        for (size_t first = 0; first < t->rows; first += CHUNK) {
            const size_t count = t->rows - first < CHUNK ? t->rows - first : CHUNK;
            TRY(dw_table_read(t, c, first, count, values, error));
            NETCDF(&f->file, nc_put_vara_double, *variable, &first, &count, values);
        }
        ++*variable;
    }
    return netcdf_status(&f->file, error);
}

static dw_status put_tables(ensemble_nc *f, dw_error *error) {
    const dw_table *shape = &f->result->shape;
    int variable = 0;
    TRY(put_columns(f, &f->result->members, 0, &variable, error));
    if (shape->rows == 0) return put_columns(f, &f->result->times, 0, &variable, error);
    TRY(put_columns(f, shape, 1, &variable, error));
    char *names = calloc(shape->rows * NAME_SIZE + 1, 1);
    if (!names) return OUT_OF_MEMORY(error);
    for (uint64_t i = 0; i < shape->rows; i++)
        dw_table_text(shape, 0, i, names + i * NAME_SIZE, NAME_SIZE + 1, NULL);
    NETCDF(&f->file, nc_put_var_text, variable, names);
    free(names);
    variable++;
    return put_columns(f, &f->result->times, 0, &variable, error);
}

/* The 64-bit offset format opens everywhere, but holds at most 4 GiB in a variable. */
static int format_for(const dw_result *r, const trace_layout *l) {
    const double longest = fmax(2, (double)(l->nodes > l->times ? l->nodes : l->times));
    return (double)r->members.rows * longest * sizeof(float) < 4e9 ? NC_64BIT_OFFSET
                                                                   : NC_64BIT_DATA;
}

static dw_status begin(const dw_result *r, const char *folder, bool reads, ensemble_nc **out,
                       dw_error *error) {
    const trace_layout layout = trace_layout_of(r);
    const size_t room = reads ? BLOCK_VALUES / layout.size + 1 : 0;
    netcdf_file file;
    TRY(netcdf_begin(&file, folder, "ensemble.nc", error));
    file.reads = reads;
    ensemble_nc *f = *out = malloc(sizeof *f + room * layout.size * sizeof(float));
    if (!f) {
        netcdf_release(&file.call);
        return OUT_OF_MEMORY(error);
    }
    *f = (ensemble_nc){.file = file, .result = r, .layout = layout, .room = room};
    return DW_OK;
}

static uint32_t stored_float(float value) {
    uint32_t word = 0;
    memcpy(&word, &value, sizeof word);
    return htobe32(word);
}

/* NetCDF-C takes one thread at a time. But in the classic formats the last variables lie end to end
 * at the end of the file, so the traces need no library. A mark that it writes shows where. */
static dw_status leave_library(ensemble_nc *f, dw_error *error) {
    const float mark = 1234.5678F;
    uint32_t found = 0;
    NETCDF(&f->file, nc_put_vara_float, f->first_trace, (size_t[]){0, 0}, (size_t[]){1, 1}, &mark);
    TRY(netcdf_status(&f->file, error));
    f->is_open = false;
    f->file.failure = f->file.call.nc_close(f->file.id);
    TRY(netcdf_status(&f->file, error));
    f->raw = (output_file){fopen(f->file.path.text, "r+be"), f->file.path};
    const off_t end = f->raw.stream ? lseek(fileno(f->raw.stream), 0, SEEK_END) : -1;
    if (end < 0) return IO_FAILURE(error, "write", f->file.path.text);
    f->traces = (uint64_t)end - f->result->members.rows * f->layout.size * sizeof(float);
    if (pread(fileno(f->raw.stream), &found, sizeof found, (off_t)f->traces) == sizeof found &&
        found == stored_float(mark))
        return DW_OK;
    return FAIL(error, DW_ERROR_IO,
                "cannot write %s: NetCDF-C has not laid it out as its format says",
                f->file.path.text);
}

dw_status ensemble_nc_create(const dw_result *r, const char *folder, ensemble_nc **out,
                             dw_error *error) {
    size_t io_size = IO_SIZE;
    TRY(begin(r, folder, false, out, error));
    ensemble_nc *f = *out;
    f->file.failure = f->file.call.nc__create(f->file.path.text, format_for(r, &f->layout), 0,
                                              &io_size, &f->file.id);
    f->is_made = f->is_open = f->file.failure == NC_NOERR;
    define_header(f);
    define_members(f);
    define_coordinates(f);
    define_traces(f);
    if (f->file.failure == NC_NOERR) f->file.failure = f->file.call.nc_enddef(f->file.id);
    TRY(put_tables(f, error));
    return leave_library(f, error);
}

static size_t length_of(const trace_layout *l, size_t column) {
    return column < l->histories ? l->times : l->nodes;
}

void ensemble_nc_stage(const ensemble_nc *f, const float *trace, size_t place, size_t count,
                       void *block) {
    uint32_t *to = block;
    for (size_t c = 0; c < f->layout.histories + f->layout.profiles; c++) {
        const size_t length = length_of(&f->layout, c);
        for (size_t k = 0; k < length; k++) to[place * length + k] = stored_float(trace[k]);
        trace += length;
        to += count * length;
    }
}

dw_status ensemble_nc_write(const ensemble_nc *f, uint64_t first, size_t count, const void *block,
                            dw_error *error) {
    uint64_t variable = f->traces;
    char *from = (char *)block;
    for (size_t c = 0; c < f->layout.histories + f->layout.profiles; c++) {
        const size_t bytes = length_of(&f->layout, c) * sizeof(float);
        const uint64_t place = variable + first * bytes;
        TRY(file_write_at(&f->raw, place, &(struct iovec){from, count * bytes}, 1, error));
        variable += f->result->members.rows * bytes;
        from += count * bytes;
    }
    /* The disk works meanwhile, so that the final sync has little to wait for. */
    const uint64_t members_per_flush = FLUSHED_VALUES / f->layout.size + 1;
    if (first / members_per_flush != (first + count) / members_per_flush)
        sync_file_range(fileno(f->raw.stream), 0, 0, SYNC_FILE_RANGE_WRITE);
    return DW_OK;
}

static bool has_fact(ensemble_nc *f, const char *name) {
    const char *wanted = result_text(f->result, name);
    size_t length = 0;
    NETCDF(&f->file, nc_inq_attlen, NC_GLOBAL, name, &length);
    char *text = length == strlen(wanted) ? calloc(length + 1, 1) : NULL;
    if (text) NETCDF(&f->file, nc_get_att_text, NC_GLOBAL, name, text);
    const bool same = text && strcmp(text, wanted) == 0;
    free(text);
    return same;
}

/* NetCDF-C reads zeros from beyond the end of a file. Not every release noted its size. */
static bool is_long_enough(const ensemble_nc *f) {
    struct stat about;
    const dw_table *members = &f->result->members;
    double row = (double)(f->layout.size * sizeof(float) + sizeof(int) + 1);
    for (int c = FIRST_INPUT_COLUMN; c < members->count; c++)
        row += dw_table_is_text(members, c) ? 0 : sizeof(double);
    const double rest =
        (double)(strlen(result_text(f->result, "case")) + NAME_SIZE * f->layout.nodes);
    const double least =
        fmax(rest + row * (double)members->rows, (double)result_number(f->result, "netcdf_bytes"));
    return stat(f->file.path.text, &about) == 0 && (double)about.st_size >= least;
}

dw_status ensemble_nc_open(const dw_result *r, const char *folder, ensemble_nc **out,
                           dw_error *error) {
    size_t members = 0;
    int variables = 0;
    TRY(begin(r, folder, true, out, error));
    ensemble_nc *f = *out;
    f->file.failure = f->file.call.nc_open(f->file.path.text, NC_NOWRITE, &f->file.id);
    f->is_open = f->file.failure == NC_NOERR;
    NETCDF(&f->file, nc_inq_dimlen, MEMBER, &members);
    NETCDF(&f->file, nc_inq_nvars, &variables);
    f->first_trace = variables - (int)(f->layout.histories + f->layout.profiles);
    if (members == r->members.rows && has_fact(f, "case") && is_long_enough(f))
        return netcdf_status(&f->file, error);
    return BAD_INPUT(error,
                     "%s is damaged, or of another run than the results beside it; without it, "
                     "--outputs members,statistics can go on",
                     f->file.path.text);
}

dw_status ensemble_nc_next(ensemble_nc *f, float *trace, dw_error *error) {
    const size_t place = f->read % f->room;
    const size_t left = f->result->members.rows - f->read;
    float *from = f->block;
    for (size_t c = 0; c < f->layout.histories + f->layout.profiles; c++) {
        const size_t start[] = {f->read, 0};
        const size_t count[] = {left < f->room ? left : f->room, length_of(&f->layout, c)};
        if (place == 0)
            NETCDF(&f->file, nc_get_vara_float, f->first_trace + (int)c, start, count, from);
        memcpy(trace, from + place * count[1], count[1] * sizeof(float));
        trace += count[1];
        from += f->room * count[1];
    }
    f->read++;
    return netcdf_status(&f->file, error);
}

dw_status ensemble_nc_close(ensemble_nc *f, dw_status status, dw_error *error) {
    if (!f) return status;
    if (f->raw.stream && fclose(f->raw.stream) != 0 && status == DW_OK)
        status = IO_FAILURE(error, "write", f->file.path.text);
    const int closed = f->is_open ? f->file.call.nc_close(f->file.id) : NC_NOERR;
    if (f->file.failure == NC_NOERR) f->file.failure = closed;
    if (status == DW_OK) status = netcdf_status(&f->file, error);
    if (status != DW_OK && f->is_made) unlink(f->file.path.text);
    netcdf_release(&f->file.call);
    free(f);
    return status;
}
