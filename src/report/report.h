/* report.html: one offline page, with no scripts, made from a result alone. */
#ifndef DW_REPORT_REPORT_H
#define DW_REPORT_REPORT_H

#include "report/chart.h"
#include "results/result.h"

dw_status report_write(const dw_result *r, const char *folder, dw_error *error);

enum { MOST_HEADLINES = 24, MOST_WELLS_SHOWN = 8, MOST_POINTS = 2000 /* of a line */ };

typedef struct {
    const dw_result *r;
    buffer *out;
    int count;
    const char *headlines[MOST_HEADLINES]; /* the main outputs that this result has */
    double *values;                        /* [members], each for any use */
    double *others;
} page;

/* The sections. Each adds nothing if the result has nothing for it. */
void add_curve(const page *p);
void add_history(const page *p);
void add_profiles(const page *p);
dw_status add_sections(const page *p, dw_error *error);
void add_shape(const page *p);
dw_status add_maps(const page *p, dw_error *error);
dw_status add_histograms(const page *p, dw_error *error);
dw_status add_sensitivity(const page *p, dw_error *error);
void add_outcomes(const page *p);
void add_inflows(const page *p);
void add_casing(const page *p);

/* All that a fit's page has below its cards, and the parts of that. */
dw_status add_fit(const page *p, dw_error *error);
dw_status add_marginals(const page *p, dw_error *error);
void add_matches(const page *p);
void add_pairs(const page *p);

/* Adds an item of a list for each two inputs that make up for each other, and gives their count. */
int list_trade_offs(const page *p);

typedef struct {
    char text[LONGEST_TEXT];
} words;

/* Empty if there is no such cell. */
words cell_words(const dw_table *t, const char *column, uint64_t row);

typedef struct {
    char text[160];
} column_name;

/* The name of a well's column: as given for a lone well, and else after well_NAME_. */
column_name well_column(const dw_result *r, uint64_t well, const char *name);

/* The row after the last of a branch, in a table of nodes. */
uint64_t end_of_branch(const dw_table *t, uint64_t first);

/* Whether a row's word in a column is the given one. */
bool row_has(const dw_table *t, uint64_t row, const char *column, const char *word);

#endif
