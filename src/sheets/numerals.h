/* Numbers as tables hold them: with either decimal mark, grouped digits, or a sign of no value. */
#ifndef DW_SHEETS_NUMERALS_H
#define DW_SHEETS_NUMERALS_H

#include "base/buffer.h"

enum { POINT, COMMA, MARKS };

typedef struct {
    const char *rest; /* what follows it, or NULL if the text starts with no number */
    int mark;         /* the decimal mark that it implies, or MARKS */
    bool doubtful;    /* as 1,500 is: its mark may as well stand between thousands */
} numeral;

numeral numeral_in(const char *text);

/* Whether the text is a number, with at most a degree sign after it. */
bool is_numeral(const char *text);

/* Writes the text with the number at its start in plain form, given the table's decimal mark. */
void numeral_write(const char *text, int mark, buffer *out);

/* Whether a cell is empty or stands for no reading, as NaN and -9999 do. */
bool is_null(const char *text);

#endif
