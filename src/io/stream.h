/* Binary files with a running checksum. A failure sticks, so callers look once, at the end. */
#ifndef DW_IO_STREAM_H
#define DW_IO_STREAM_H

#include "base/buffer.h"

#include <stdio.h>

typedef struct {
    FILE *file;
    buffer *memory; /* to write to, in place of a file */
    uint64_t sum;
    bool failed;
} byte_stream;

void stream_put(byte_stream *s, const void *bytes, size_t size);
void stream_put_count(byte_stream *s, uint64_t count);
void stream_put_text(byte_stream *s, const char *text);

/* After a failure these give zeros, or no text. */
void stream_get(byte_stream *s, void *bytes, size_t size);
uint64_t stream_get_count(byte_stream *s, uint64_t most);
const char *stream_get_text(byte_stream *s, buffer *text);

/* Write, or compare, the checksum of all since the last one. They give whether all is well. */
bool stream_seal(byte_stream *s);
bool stream_is_sealed(byte_stream *s);

#endif
