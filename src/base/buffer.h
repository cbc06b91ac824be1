/* Growing text or bytes. A zeroed buffer is empty. */
#ifndef DW_BASE_BUFFER_H
#define DW_BASE_BUFFER_H

#include "base/error.h"

typedef struct {
    char *data; /* NULL, or followed by a terminator */
    size_t size;
    size_t capacity;
    bool failed; /* memory ran short, and something was lost */
} buffer;

void buffer_append(buffer *b, const void *bytes, size_t size);
void buffer_add(buffer *b, const char *text);
PRINTF_LIKE(2) void buffer_printf(buffer *b, const char *format, ...);

/* Adds each of some lines after a label and a colon. */
void buffer_label_lines(buffer *b, const char *label, const char *lines);

/* Never NULL. */
const char *buffer_text(const buffer *b);

/* Hands the text to the caller, or frees it if some was lost. */
dw_status buffer_release(buffer *b, char **text, dw_error *error);

void buffer_clear(buffer *b);
void buffer_free(buffer *b);

#endif
