/* The words of headings and titles. */
#ifndef DW_SHEETS_WORDS_H
#define DW_SHEETS_WORDS_H

#include "base/text.h"
#include "model/units.h"

/* Whether the text has a listed word, be it part of one such as MeasuredDepth. */
bool has_word(const char *text, const char *list);

/* Whether the text is a unit of something that a table may hold. */
bool is_unit(const char *text);

/* Metres or feet, as a heading names them; the factor is 0 for neither, and NaN for both. */
unit depth_unit_in(const char *heading);

/* The same for the lines above a table, where M may as well be part of a well's name. */
unit depth_unit_in_titles(const char *lines);

/* Cuts a unit in brackets from the end of a name, and gives it, or "". */
char *cut_unit(char *name);

#endif
