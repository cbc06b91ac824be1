/* What a dw_case holds. */
#ifndef DW_DRIVER_CASE_H
#define DW_DRIVER_CASE_H

#include "model/samples.h"
#include "model/spec.h"

struct dw_case {
    arena memory;
    entry *document;
    sample_set samples;
    buffer notes;   /* from reading */
    buffer fixed;   /* notes on the laws that overrides have dropped */
    buffer files;   /* the case's own and the samples', listed as in a spec */
    buffer told;    /* the notes and the warnings, as dw_case_notes gives them */
    buffer command; /* the file and the overrides, as words for a shell */
    bool checked;   /* whether `resolved` is that of the document as it is now */
    spec resolved;
};

/* The same document without the samples. It must be freed before the original. */
dw_status case_copy(const dw_case *from, dw_case **out, dw_error *error);

/* As dw_case_set, with a value as a spec holds it. */
dw_status case_set_value(dw_case *c, const char *path, double value, dw_error *error);

/* Resolves a whole case. `samples` may be NULL. Call spec_free whether or not this succeeds. */
dw_status spec_resolve(spec *s, const entry *document, const sample_set *samples, dw_error *error);

#endif
