/* Numbers and words as text, whatever the process's locale. */
#ifndef DW_BASE_TEXT_H
#define DW_BASE_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Stands between texts that are kept as one. */
#define TEXT_BREAK '\x1f'

typedef struct {
    char text[32];
} number_text;

/* With enough digits to read back the same double. */
number_text number_exact(double value);

number_text number_rounded(double value, int digits);

/* For messages. */
#define SHOWN(value) (number_rounded(value, 6).text)

/* Reads a finite decimal number at the start of text. Gives what follows it, or NULL. */
const char *number_read(const char *text, double *value);

/* Reads text that is nothing but decimal digits. */
bool count_read(const char *text, uint64_t *value);

/* Cuts white space, no-break spaces included, from both ends, in place. */
char *trim(char *text);

/* Gives the length of the first of some texts, and moves on to the next. */
size_t next_text(const char **texts);

bool starts_with(const char *text, const char *start);
bool ends_with(const char *text, const char *ending);

/* A list's words are split by spaces, and match in any letter case. */
bool is_listed_word(const char *word, size_t length, const char *list);

/* Finds the known word nearest to a mistyped one. */
typedef struct {
    const char *typed;
    char best[256];
    size_t distance;
} suggestion;

suggestion suggestion_for(const char *typed);
void suggestion_offer(suggestion *s, const char *known, size_t length);

/* Whether the best word is near enough to be what was meant. */
bool suggestion_is_close(const suggestion *s);

uint64_t hash_bytes(uint64_t hash, const void *bytes, size_t size);
#define HASH_START 0xcbf29ce484222325ULL

#endif
