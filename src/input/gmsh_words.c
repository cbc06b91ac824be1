#include "input/gmsh_words.h"

#include "base/text.h"

#include <math.h>
#include <string.h>

enum { MOST_BYTES = 1000000000 };

static bool is_blank(int c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; }

static int next_byte(gmsh_words *w) {
    return ++w->bytes > MOST_BYTES ? EOF : getc_unlocked(w->file);
}

/* A word that is too long is cut short, as it may lie in a section that is passed over. */
dw_status words_next(gmsh_words *w, dw_error *error) {
    size_t length = 0;
    int c = next_byte(w);
    for (w->line += w->ends_line; is_blank(c); c = next_byte(w)) w->line += c == '\n';
    const bool quoted = c == '"';
    if (quoted) c = next_byte(w);
    for (; c != EOF && c != '\n' && c != '\0' && (quoted ? c != '"' : !is_blank(c));
         c = next_byte(w))
        if (length < LONGEST_WORD) w->word[length++] = (char)c;
    if (quoted && length == 0) w->word[length++] = ' ';
    w->word[length] = '\0';
    w->ends_line = c == '\n';
    if (c == '\0') return REFUSE_WORD(w, error, "this is not text; save the mesh as ASCII");
    if (w->bytes > MOST_BYTES) return BAD_INPUT(error, "%s is past the limit of 1 GB", w->path);
    if (!ferror(w->file)) return DW_OK;
    error_set_system(error, "read", w->path);
    return DW_ERROR_INPUT;
}

static dw_status refuse_other(const gmsh_words *w, const char *wanted, dw_error *error) {
    if (*w->word == '\0') return REFUSE_WORD(w, error, "the file is cut short");
    return REFUSE_WORD(w, error, "expected %s, but found '%.40s'", wanted, w->word);
}

dw_status words_number(gmsh_words *w, double *value, dw_error *error) {
    TRY(words_next(w, error));
    const char *rest = number_read(w->word, value);
    return rest && *rest == '\0' ? DW_OK : refuse_other(w, "a number", error);
}

dw_status words_skip(gmsh_words *w, int numbers, dw_error *error) {
    for (int k = 0; k < numbers; k++) TRY(words_number(w, &(double){0}, error));
    return DW_OK;
}

dw_status words_expect(gmsh_words *w, const char *word, dw_error *error) {
    TRY(words_next(w, error));
    return strcmp(w->word, word) == 0 ? DW_OK : refuse_other(w, word, error);
}

dw_status words_count(gmsh_words *w, int most, const char *things, int *count, dw_error *error) {
    double value = 0;
    TRY(words_number(w, &value, error));
    if (value < 0 || value != floor(value)) return refuse_other(w, "a whole number", error);
    if (value > most)
        return REFUSE_WORD(w, error, "the mesh is past the limit of %d %s", most, things);
    *count = (int)value;
    return DW_OK;
}
