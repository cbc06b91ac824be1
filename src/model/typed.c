#include "model/typed.h"

#include "base/text.h"

#include <math.h>
#include <string.h>

#define DIGITS "0123456789"

/* On what follows a number. */
static const char *advice_on_rest(const char *rest) {
    static const char *const BLANKS[] = {"\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x89"};
    rest += strspn(rest, " \t");
    for (int k = 0; k < COUNT(BLANKS); k++)
        if (strncmp(rest, BLANKS[k], strlen(BLANKS[k])) == 0) rest += strlen(BLANKS[k]);
    const bool feet = *rest == '\'' && strspn(rest + 1, DIGITS) == 0;
    const bool grouped =
        *rest != '\0' && !feet && strchr(",.'_" DIGITS, *rest) && strncmp(rest, "1/", 2) != 0;
    return grouped ? "; write it with a decimal point and no thousands separators" : "";
}

const char *number_advice(const char *text) {
    const char *rest = number_read(text, &(double){0});
    return rest ? advice_on_rest(rest) : "";
}

/* A fraction as pipes are sized: of halves, quarters and so on. Gives what follows it, or NULL. */
static const char *read_fraction(const char *text, double *value) {
    static const char *const EIGHTHS[] = {"⅛", "¼", "⅜", "½", "⅝", "¾", "⅞"};
    for (int k = 0; k < COUNT(EIGHTHS); k++) {
        *value = (k + 1) / 8.0;
        if (strncmp(text, EIGHTHS[k], strlen(EIGHTHS[k])) == 0) return text + strlen(EIGHTHS[k]);
    }
    double parts = 0;
    const char *slash = text + strspn(text, DIGITS);
    if (*slash != '/' || number_read(text, value) != slash) return NULL;
    const char *end = slash + 1 + strspn(slash + 1, DIGITS);
    if (number_read(slash + 1, &parts) != end || *value >= parts || fmod(64, parts) != 0)
        return NULL;
    *value /= parts;
    return end;
}

/* Reads 9 5/8, 9-5/8, 9⅝ or 5/8, if a unit follows. */
static const char *read_mixed_number(const char *text, double *value) {
    double whole = 0;
    const char *rest = read_fraction(text, value);
    if (!rest && number_read(text, &whole) == text + strspn(text, DIGITS)) {
        rest = text + strspn(text, DIGITS);
        rest = read_fraction(rest + strspn(rest, " -"), value);
    }
    *value += whole;
    return rest && *rest != '\0' ? rest : NULL;
}

dw_status quantity_split(const char *text, dimension measures, typed_quantity *out,
                         dw_error *error) {
    const char *rest = measures == LENGTH ? read_mixed_number(text, &out->number) : NULL;
    if (!rest) rest = number_read(text, &out->number);
    if (!rest) return BAD_INPUT(error, "'%.60s' is not a finite number", text);
    const char *advice = advice_on_rest(rest);
    if (*advice != '\0') return BAD_INPUT(error, "'%.60s' is not a number%s", text, advice);
    rest += strspn(rest, " \t");
    out->bare = *rest == '\0';
    return unit_find(rest, measures, &out->in, error);
}

dw_status quantity_read(const char *text, dimension measures, double *value, dw_error *error) {
    typed_quantity typed;
    TRY(quantity_split(text, measures, &typed, error));
    *value = unit_convert(&typed.in, typed.number);
    return isfinite(*value) ? DW_OK : BAD_INPUT(error, "'%.60s' is too large", text);
}
