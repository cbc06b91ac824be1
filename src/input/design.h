/* Reads which inputs vary and by what laws, and writes that back. */
#ifndef DW_INPUT_DESIGN_H
#define DW_INPUT_DESIGN_H

#include "model/spec.h"

/* Fills the case's design. A varied input that the case gives no value takes a typical one. */
dw_status design_resolve(spec *s, const sample_set *samples, dw_error *error);

/* The position among the varied inputs of the one that an entry names. */
dw_status design_find(const spec *s, const entry *name, int *index, dw_error *error);

dw_status design_read_correlations(spec *s, const entry *list, dw_error *error);

/* Sets the number of members, which some designs decide. */
dw_status design_count_members(spec *s, dw_error *error);

void design_describe(const spec *s, buffer *out);

/* Reads an entry such as {normal: [2 bar, 0.1 bar], min: 1.8 bar}. */
dw_status law_read(arena *memory, const entry *e, const input *in, law *out, dw_error *error);

/* Writes the entry's keys, but for same_as, without its braces. */
void law_write(const law *l, const input *in, buffer *out);

#endif
