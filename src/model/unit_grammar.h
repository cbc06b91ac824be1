/* Units that are put together from parts, such as t/(h bar) or °C/100m. */
#ifndef DW_MODEL_UNIT_GRAMMAR_H
#define DW_MODEL_UNIT_GRAMMAR_H

#define PSI 6894.757293168361
#define KILOGRAM_PER_SQUARE_CENTIMETRE 98066.5
#define DARCY 9.869233e-13
#define POUND 0.45359237
#define FOOT 0.3048
#define INCH 0.0254
#define YEAR (365.25 * 86400)

/* Of the kilogram, the metre, the second and the kelvin. */
typedef struct {
    int of[4];
} powers;

/* The size in SI of a unit in lower case, or NaN unless just one reading has these powers.
 * Parts stand side by side or are joined by a blank, a point or a dash, and each may have a prefix
 * and a power. All that follows a slash divides. */
double unit_factor(const char *text, powers wanted);

#endif
