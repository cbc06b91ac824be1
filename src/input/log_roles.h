/* The columns that each kind of measured table may have. */
#ifndef DW_INPUT_LOG_ROLES_H
#define DW_INPUT_LOG_ROLES_H

#include "input/read.h"
#include "sheets/matching.h"

/* Of a column that has the flow of both phases. */
#define TOTAL_WORDS "total tmf qt wt"

/* Of a reading at the wellhead, and of one that may come from a tool down the hole. */
#define WELLHEAD_WORDS "whp pwh fwhp thp fthp wht twh tht wellhead head wh surface"
#define TOOL_WORDS                                                                                 \
    "gauge gage pdg dhg dh sensor transducer tool probe capillary chamber intake depth md tvd m "  \
    "ft"

typedef struct {
    const role *roles[LOG_COLUMNS]; /* NULL for one that it cannot have */
    const char *noun;               /* of the table, and of its rows */
    const char *rows;
    const char *expected;
    const char *clues;
    double places[2]; /* the least and the most */
    const char *place_rule;
} log_form;

const log_form *log_form_of(const log_request *request);

#endif
