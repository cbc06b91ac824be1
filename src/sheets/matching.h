/* How well a heading matches what a reader is looking for, by its words and its unit. */
#ifndef DW_SHEETS_MATCHING_H
#define DW_SHEETS_MATCHING_H

#include "sheets/header.h"

enum {
    KNOWN_BY_UNIT = 1, /* its unit alone may show which column it is */
    NEEDS_UNIT = 2,
    IS_OPTIONAL = 4,   /* a column with its name but no fit unit is left out, and not refused */
    MAY_BE_OFFSET = 8, /* columns that differ by a constant do equally well */
    WORD_GRADES = 3
};

typedef struct {
    const char *name;
    const char *key; /* in the case, to choose its column */
    dimension measures;
    int flags;
    const char *words[WORD_GRADES]; /* the surest first */
    const char *vetoes;
    const char *example;
    const char *doubts; /* words that make a column the last choice; or NULL */
} role;

#define MEASURED_WORDS                                                                             \
    "md tmd mmd ftmd mdrf mdrt mdkb mdrkb mmdrf mdepth measureddepth measured ahd mah"
#define DEPTH_WORDS "depth dept depths dep dpth"

extern const role MEASURED_DEPTH_ROLE;

/* Words give WORD_GRADES more grades above BY_UNIT. */
enum { NO_MATCH, WRONG_UNIT, DOUBTFUL, BY_UNIT };

int match_grade(const heading *h, const role *r);

/* Whether it has the role's name and unit, but also a word that rules it out. */
bool is_vetoed(const heading *h, const role *r);

/* The factor is 0 if the heading gives no unit, and NaN if it gives two. */
unit unit_of(const heading *h, const role *r);

/* What the heading gives as its unit, if that is one of something else; or NULL. */
const char *foreign_unit(const heading *h, const role *r);

bool is_length(const role *r);

#endif
