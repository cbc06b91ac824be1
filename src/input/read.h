/* From a document to the values of a case, and back to text. */
#ifndef DW_INPUT_READ_H
#define DW_INPUT_READ_H

#include "model/spec.h"

/* Reads and checks all that needs no mesh. `samples` may be NULL. Call spec_free whether or not
 * this succeeds. */
dw_status spec_read(spec *s, const entry *document, const sample_set *samples, dw_error *error);

bool input_applies(const case_values *v, const input *in);

/* Fills the items and the values that the document gives. */
dw_status spec_collect(spec *s, const entry *document, dw_error *error);

dw_status spec_collect_wells(spec *s, dw_error *error);
dw_status spec_collect_well(spec *well, const entry *e, dw_error *error);

/* Refuses a key that cannot be the name of an item. */
dw_status check_name(const entry *e, const char *path, dw_error *error);

/* The path of the file that an input names, or NULL if memory is short. */
const char *spec_file_path(spec *s, const char *name);

/* Reads the branches' surveys, and notes how each was understood. */
dw_status spec_read_surveys(spec *s, dw_error *error);

/* Writes text as a YAML scalar. */
void yaml_write_text(const char *text, buffer *out);

void spec_describe(const spec *s, buffer *out);

#endif
