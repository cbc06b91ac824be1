#include "base/text.h"

#include "base/digits.h"

#include <ctype.h>
#include <errno.h>
#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define DIGITS "0123456789"

static locale_t enter_c_locale(void) { return uselocale(newlocale(LC_ALL_MASK, "C", (locale_t)0)); }

static void leave_c_locale(locale_t previous) {
    locale_t ours = uselocale(previous);
    if (ours != previous) freelocale(ours);
}

number_text number_rounded(double value, int digits) {
    number_text n = {"-"};
    decimal d;
    if (value == 0) return (number_text){"0"};
    if (digits >= 1 && digits <= 17 && decimal_round(fabs(value), digits, &d)) {
        decimal_write(d, digits, n.text + (value < 0));
        return n;
    }
    locale_t previous = enter_c_locale();
    snprintf(n.text, sizeof n.text, "%.*g", digits, value);
    leave_c_locale(previous);
    return n;
}

number_text number_exact(double value) {
    const number_text full = number_rounded(value, 17);
    if (!strstr(full.text, "0000") && !strstr(full.text, "9999")) return full;
    const number_text brief = number_rounded(value, 15);
    decimal d;
    double back = 0;
    const bool is_read = (decimal_round(fabs(value), 15, &d) && decimal_value(d, &back)) ||
                         number_read(brief.text, &back);
    return is_read && fabs(back) == fabs(value) ? brief : full;
}

const char *number_read(const char *text, double *value) {
    const char *digits = text + (*text == '+' || *text == '-');
    if (!isdigit((unsigned char)digits[*digits == '.'])) return NULL;
    if (digits[0] == '0' && tolower((unsigned char)digits[1]) == 'x') return NULL;
    char *end = NULL;
    locale_t previous = enter_c_locale();
    *value = strtod(text, &end);
    leave_c_locale(previous);
    return isfinite(*value) ? end : NULL;
}

bool count_read(const char *text, uint64_t *value) {
    if (*text == '\0' || text[strspn(text, DIGITS)] != '\0') return false;
    errno = 0;
    *value = strtoull(text, NULL, 10);
    return errno == 0;
}

static size_t space_at(const char *text) {
    if (strncmp(text, "\xc2\xa0", 2) == 0) return 2;
    if (strncmp(text, "\xe2\x80\xaf", 3) == 0) return 3;
    return *text != '\0' && strchr(" \t\r\n", *text) ? 1 : 0;
}

char *trim(char *text) {
    while (space_at(text)) text += space_at(text);
    char *end = text;
    for (char *at = text; *at != '\0';) {
        const size_t space = space_at(at);
        at += space ? space : 1;
        if (!space) end = at;
    }
    *end = '\0';
    return text;
}

size_t next_text(const char **texts) {
    const size_t length = (size_t)(strchrnul(*texts, TEXT_BREAK) - *texts);
    *texts += length + ((*texts)[length] != '\0');
    return length;
}

bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

bool ends_with(const char *text, const char *ending) {
    const size_t length = strlen(text);
    return length >= strlen(ending) && strcmp(text + length - strlen(ending), ending) == 0;
}

bool is_listed_word(const char *word, size_t length, const char *list) {
    while (*list != '\0') {
        size_t known = 0;
        while (list[known] != ' ' && list[known] != '\0') known++;
        if (known == length && (*word | 0x20) == (*list | 0x20) &&
            strncasecmp(word, list, length) == 0)
            return true;
        list += known + (list[known] == ' ');
    }
    return false;
}

static size_t least(size_t a, size_t b) { return a < b ? a : b; }

/* Levenshtein's distance, ignoring letter case. */
static size_t edit_distance(const char *typed, const char *known, size_t length) {
    size_t row[sizeof((suggestion *)NULL)->best];
    for (size_t j = 0; j <= length; j++) row[j] = j;
    for (size_t i = 0; typed[i] != '\0' && i < sizeof row; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            const bool same =
                tolower((unsigned char)typed[i]) == tolower((unsigned char)known[j - 1]);
            const size_t cost = least(least(row[j], row[j - 1]) + 1, diagonal + !same);
            diagonal = row[j];
            row[j] = cost;
        }
    }
    return row[length];
}

suggestion suggestion_for(const char *typed) {
    return (suggestion){.typed = typed, .distance = SIZE_MAX};
}

void suggestion_offer(suggestion *s, const char *known, size_t length) {
    length = least(length, sizeof s->best - 1);
    const size_t distance = edit_distance(s->typed, known, length);
    if (distance >= s->distance) return;
    s->distance = distance;
    memcpy(s->best, known, length);
    s->best[length] = '\0';
}

/* A slip or two, or the start of a word. What two paths have in common at the front is no sign. */
bool suggestion_is_close(const suggestion *s) {
    size_t same = 0;
    size_t start = 0;
    for (; s->typed[same] != '\0' &&
           tolower((unsigned char)s->typed[same]) == tolower((unsigned char)s->best[same]);
         same++)
        if (s->typed[same] == '.') start = same + 1;
    const size_t length = strlen(s->typed) - start;
    const bool begins = same - start >= 4 && (s->typed[same] == '\0' || s->best[same] == '\0');
    return s->distance <= least((length + 2) / 3, 4) +
                              (length == 3 && strlen(s->best) == start + 3) - (length < 3) ||
           begins;
}

/* FNV-1a */
uint64_t hash_bytes(uint64_t hash, const void *bytes, size_t size) {
    for (size_t k = 0; k < size; k++)
        hash = (hash ^ ((const unsigned char *)bytes)[k]) * 0x100000001b3ULL;
    return hash;
}
