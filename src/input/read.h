/* From a document to the values of a case, and back to text. */
#ifndef DW_INPUT_READ_H
#define DW_INPUT_READ_H

#include "model/spec.h"

/* Reads and checks all that needs no mesh. `samples` may be NULL. Call spec_free whether or not
 * this succeeds. */
dw_status spec_read(spec *s, const entry *document, const sample_set *samples, dw_error *error);

bool input_applies(const case_values *v, const input *in);

/* For one that does not: completes "has an effect only". */
const char *when_it_applies(const case_values *v, const input *in);

/* Says what the input takes. */
dw_status refuse_missing(const case_values *v, const double *field, dw_error *error);

/* Finds the feed that supplies a well with readings at its wellhead. */
dw_status spec_settle_readings(spec *s, dw_error *error);

/* Fills the items and the values that the document gives. */
dw_status spec_collect(spec *s, const entry *document, dw_error *error);

dw_status spec_collect_wells(spec *s, dw_error *error);
dw_status spec_collect_well(spec *well, const entry *e, dw_error *error);

/* Refuses a key that cannot be the name of an item. */
dw_status check_name(const entry *e, const char *path, dw_error *error);

/* An input's text as it was given, or NULL. */
const char *spec_text(const spec *s, const double *field);

/* The path of the file that an input names, or NULL if memory is short. It is listed as read. */
const char *spec_file_path(spec *s, const double *field);

/* Adds the file in a name such as book.xlsx#2 to a list like a spec's. */
void list_file(buffer *files, const char *name);

/* Reads a well's surveys and its log, and notes how each was understood. */
dw_status spec_read_files(spec *s, dw_error *error);
dw_status spec_read_survey(spec *s, int branch, dw_error *error);
dw_status spec_read_paths(spec *well, dw_error *error);

/* A reservoir's mesh and its initial state. */
dw_status spec_read_rock_files(spec *s, dw_error *error);
dw_status spec_read_state(spec *s, const double *field, dw_error *error);

dw_status spec_read_observations(spec *s, dw_error *error);

/* A file of readings, and how the case chooses its columns. */
typedef struct {
    int kind;            /* LOG_TEST, CURVE_TEST or HISTORY_TEST */
    bool at_gauge;       /* of a history, which is else the wellhead's */
    const double *field; /* that names the file */
    const char *keys;    /* the path under which the columns are chosen */
    const char *asked[LOG_COLUMNS];
} log_request;

dw_status spec_read_log(spec *s, const log_request *request, measured_log *out, dw_error *error);

/* Adds to the refusal of a file that cannot be read. Gives the status. */
dw_status advise_on_path(const char *name, dw_status status, dw_error *error);

/* Writes text as a YAML scalar. */
void yaml_write_text(const char *text, buffer *out);

void spec_describe(const spec *s, buffer *out);

#endif
