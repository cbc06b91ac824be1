#include "base/buffer.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool reserve(buffer *b, size_t more) {
    if (b->size + more < b->capacity) return true;
    const size_t capacity = 2 * (b->size + more) + 64;
    char *data = realloc(b->data, capacity);
    if (!data) {
        b->failed = true;
        return false;
    }
    b->data = data;
    b->capacity = capacity;
    return true;
}

void buffer_append(buffer *b, const void *bytes, size_t size) {
    if (!reserve(b, size)) return;
    memcpy(b->data + b->size, bytes, size);
    b->size += size;
    b->data[b->size] = '\0';
}

void buffer_add(buffer *b, const char *text) { buffer_append(b, text, strlen(text)); }

void buffer_printf(buffer *b, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (!reserve(b, size)) return;
    va_start(arguments, format);
    vsnprintf(b->data + b->size, size + 1, format, arguments);
    va_end(arguments);
    b->size += size;
}

void buffer_label_lines(buffer *b, const char *label, const char *lines) {
    while (*lines != '\0') {
        const int length = (int)strcspn(lines, "\n");
        buffer_printf(b, "%s: %.*s\n", label, length, lines);
        lines += length + (lines[length] == '\n');
    }
}

const char *buffer_text(const buffer *b) { return b->data ? b->data : ""; }

dw_status buffer_release(buffer *b, char **text, dw_error *error) {
    buffer_add(b, "");
    if (b->failed) {
        buffer_free(b);
        return OUT_OF_MEMORY(error);
    }
    *text = b->data;
    *b = (buffer){0};
    return DW_OK;
}

void buffer_clear(buffer *b) {
    b->size = 0;
    if (b->data) b->data[0] = '\0';
}

void buffer_free(buffer *b) {
    free(b->data);
    *b = (buffer){0};
}

void dw_text_free(char *text) { free(text); }
