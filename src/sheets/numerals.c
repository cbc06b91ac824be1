#include "sheets/numerals.h"

#include "sheets/words.h"

#include <string.h>

#define TYPESET_MINUS "\xe2\x88\x92"

static size_t count_digits(const char *text) {
    size_t count = 0;
    while (text[count] >= '0' && text[count] <= '9') count++;
    return count;
}

static const char *after_sign(const char *text) {
    if (strncmp(text, TYPESET_MINUS, 3) == 0) return text + 3;
    return text + (*text == '-' || *text == '+');
}

/* The length of what may stand between thousands, if three digits follow it; or 0. */
static size_t group_mark_at(const char *text) {
    static const char *const SEPARATORS[] = {
        ",", ".", " ", "'", "’", "\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x89"};
    for (int k = 0; *text != '\0' && k < COUNT(SEPARATORS); k++) {
        const size_t length = strlen(SEPARATORS[k]);
        if (strncmp(text, SEPARATORS[k], length) == 0)
            return count_digits(text + length) == 3 ? length : 0;
    }
    return 0;
}

static int mark_of(char c) { return c == '.' ? POINT : c == ',' ? COMMA : MARKS; }

static const char *after_exponent(const char *text) {
    if (*text != 'e' && *text != 'E') return text;
    const char *digits = text + 1 + (text[1] == '-' || text[1] == '+');
    return count_digits(digits) > 0 ? digits + count_digits(digits) : text;
}

/* Digits in groups of three, and any decimals after them. */
static numeral read_groups(const char *first_mark) {
    const size_t length = group_mark_at(first_mark);
    const int between = mark_of(*first_mark);
    const char *end = first_mark;
    int groups = 0;
    for (; group_mark_at(end) == length && strncmp(end, first_mark, length) == 0; groups++)
        end += length + 3;
    const int decimal = mark_of(*end);
    if (decimal != MARKS && decimal != between)
        return (numeral){end + 1 + count_digits(end + 1), decimal, false};
    if (between == MARKS) return (numeral){end, MARKS, false};
    if (groups > 1) return (numeral){end, between == POINT ? COMMA : POINT, false};
    return (numeral){after_exponent(end), between, after_exponent(end) == end};
}

numeral numeral_in(const char *text) {
    const char *digits = after_sign(text);
    const size_t whole = count_digits(digits);
    const char *end = digits + whole;
    const int mark = mark_of(*end);
    const size_t decimals = mark == MARKS ? 0 : count_digits(end + 1);
    numeral found = {after_exponent(end), MARKS, false};
    if (whole >= 1 && whole <= 3 && *digits != '0' && group_mark_at(end) > 0)
        found = read_groups(end);
    else if (decimals > 0 || mark == POINT)
        found = (numeral){after_exponent(end + 1 + decimals), mark, false};
    const bool runs_on = mark_of(*found.rest) != MARKS && count_digits(found.rest + 1) > 0;
    return whole + decimals == 0 || runs_on ? (numeral){NULL, MARKS, false} : found;
}

bool is_numeral(const char *text) {
    const char *rest = numeral_in(text).rest;
    return rest && (*rest == '\0' || strcmp(rest + strspn(rest, " "), "°") == 0);
}

void numeral_write(const char *text, int mark, buffer *out) {
    const numeral found = numeral_in(text);
    const int decimal = found.doubtful ? mark : found.mark;
    if (found.rest && strncmp(text, TYPESET_MINUS, 3) == 0) buffer_add(out, "-");
    for (; found.rest && text < found.rest; text++) {
        if (decimal != MARKS && mark_of(*text) == decimal) buffer_add(out, ".");
        else if (strchr("0123456789eE+-", *text)) buffer_append(out, text, 1);
    }
    buffer_add(out, text);
}

bool is_null(const char *text) {
    const char *digits = after_sign(text);
    const size_t nines = strspn(digits, "9");
    if (digits != text && *text != '+' && nines >= 3) {
        const char *rest = digits + nines;
        if (mark_of(*rest) != MARKS)
            rest += strncmp(rest + 1, "25", 2) == 0 ? 3 : 1 + strspn(rest + 1, "9");
        return rest[rest > digits + nines ? strspn(rest, "0") : 0] == '\0';
    }
    return count_digits(digits) == 0 &&
           (text[strspn(text, "-*?.")] == '\0' ||
            is_listed_word(text, strlen(text), "nan -nan null na n/a #n/a none nil n.a. nd – —"));
}
