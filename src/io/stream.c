#include "io/stream.h"

#include <string.h>

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "the files are little-endian");

static uint64_t mix(uint64_t sum, uint64_t word) {
    sum = (sum + word + 1) * 0x9e3779b97f4a7c15ULL;
    return sum ^ sum >> 29;
}

static void add_to_sum(byte_stream *s, const unsigned char *bytes, size_t size) {
    uint64_t sum = s->sum;
    for (uint64_t word = 0; size >= sizeof word; bytes += sizeof word, size -= sizeof word) {
        memcpy(&word, bytes, sizeof word);
        sum = mix(sum, word);
    }
    while (size-- > 0) sum = mix(sum, *bytes++);
    s->sum = sum;
}

void stream_put(byte_stream *s, const void *bytes, size_t size) {
    if (size == 0) return;
    if (s->memory) buffer_append(s->memory, bytes, size);
    s->failed =
        s->failed || (s->memory ? s->memory->failed : fwrite(bytes, 1, size, s->file) != size);
    add_to_sum(s, bytes, size);
}

void stream_put_count(byte_stream *s, uint64_t count) { stream_put(s, &count, sizeof count); }

void stream_put_text(byte_stream *s, const char *text) {
    stream_put_count(s, strlen(text));
    stream_put(s, text, strlen(text));
}

void stream_get(byte_stream *s, void *bytes, size_t size) {
    if (size == 0) return;
    s->failed = s->failed || fread(bytes, 1, size, s->file) != size;
    if (s->failed) memset(bytes, 0, size);
    add_to_sum(s, bytes, size);
}

uint64_t stream_get_count(byte_stream *s, uint64_t most) {
    uint64_t count = 0;
    stream_get(s, &count, sizeof count);
    s->failed |= count > most;
    return s->failed ? 0 : count;
}

const char *stream_get_text(byte_stream *s, buffer *text) {
    buffer_clear(text);
    for (uint64_t left = stream_get_count(s, UINT32_MAX); left > 0 && !s->failed;) {
        char part[4096];
        const size_t size = left < sizeof part ? left : sizeof part;
        stream_get(s, part, size);
        buffer_append(text, part, size);
        left -= size;
    }
    s->failed |= text->failed;
    return s->failed ? "" : buffer_text(text);
}

bool stream_seal(byte_stream *s) {
    stream_put_count(s, s->sum);
    s->sum = 0;
    return !s->failed;
}

bool stream_is_sealed(byte_stream *s) {
    const uint64_t sum = s->sum;
    s->failed |= stream_get_count(s, UINT64_MAX) != sum;
    s->sum = 0;
    return !s->failed;
}
