#include "sheets/lines.h"

#include <iconv.h>
#include <string.h>

enum { LONGEST_LINE = 1 << 20 };

static bool has_mark(const line_reader *reader, const char *mark) {
    return reader->ahead_size >= (int)strlen(mark) &&
           memcmp(reader->ahead, mark, strlen(mark)) == 0;
}

/* By the byte-order mark or, without one, by the zero bytes of ASCII letters. */
static void detect_encoding(line_reader *reader) {
    const unsigned char *b = reader->ahead;
    const bool full = reader->ahead_size == 4;
    if (has_mark(reader, "\xef\xbb\xbf")) reader->ahead_used = 3;
    if (has_mark(reader, "\xff\xfe") || has_mark(reader, "\xfe\xff")) reader->ahead_used = 2;
    if (has_mark(reader, "\xff\xfe") || (full && b[0] && !b[1])) reader->wide = "UTF-16LE";
    if (has_mark(reader, "\xfe\xff") || (full && !b[0] && b[1])) reader->wide = "UTF-16BE";
}

dw_status lines_open(line_reader *reader, const char *path, dw_error *error) {
    *reader = (line_reader){.file = fopen(path, "rbe"), .path = path};
    if (reader->file) reader->ahead_size = (int)fread(reader->ahead, 1, 4, reader->file);
    if (!reader->file || ferror(reader->file)) {
        error_set_system(error, "read", path);
        return DW_ERROR_INPUT;
    }
    reader->is_zip = has_mark(reader, "PK\x03\x04");
    if (reader->is_zip || has_mark(reader, "\xd0\xcf\x11\xe0"))
        return BAD_INPUT(
            error, "%s is an archive, or a workbook that is old or locked; save it as CSV or xlsx",
            path);
    detect_encoding(reader);
    return DW_OK;
}

static int next_byte(line_reader *reader) {
    if (reader->ahead_used < reader->ahead_size) return reader->ahead[reader->ahead_used++];
    return getc_unlocked(reader->file);
}

/* The next code unit, and its bytes. */
static int next_unit(line_reader *reader, unsigned char bytes[2]) {
    const int first = next_byte(reader);
    bytes[0] = (unsigned char)first;
    if (!reader->wide || first == EOF) return first;
    const int second = next_byte(reader);
    bytes[1] = (unsigned char)second;
    if (second == EOF) return 0;
    return strcmp(reader->wide, "UTF-16LE") == 0 ? first | second << 8 : first << 8 | second;
}

static bool convert(const buffer *raw, const char *encoding, buffer *line) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) return false;
    char *from = raw->data;
    size_t left = raw->size;
    bool moving = true;
    buffer_clear(line);
    while (left > 0 && moving) {
        char chunk[512];
        char *to = chunk;
        size_t room = sizeof chunk;
        iconv(converter, &from, &left, &to, &room);
        buffer_append(line, chunk, (size_t)(to - chunk));
        moving = to != chunk;
    }
    iconv_close(converter);
    return left == 0;
}

static bool decode(line_reader *reader, bool ascii) {
    if (reader->wide) return convert(&reader->raw, reader->wide, &reader->line);
    if (ascii) {
        buffer_clear(&reader->line);
        buffer_append(&reader->line, buffer_text(&reader->raw), reader->raw.size);
        return true;
    }
    if (convert(&reader->raw, "UTF-8", &reader->line)) return true;
    reader->guessed = true;
    return convert(&reader->raw, "WINDOWS-1252", &reader->line);
}

/* Reads up to the end of a line. Gives the unit that stopped it, and the others' bits together. */
static int read_units(line_reader *reader, int *seen) {
    buffer_clear(&reader->raw);
    for (;;) {
        unsigned char bytes[2];
        const int unit = next_unit(reader, bytes);
        const bool second_half = reader->after_return && unit == '\n';
        reader->after_return = unit == '\r';
        if (second_half || unit == 0x1a) continue; /* 0x1a ends a DOS file */
        if (unit <= 0 || unit == '\n' || unit == '\r' || reader->raw.size > LONGEST_LINE)
            return unit;
        *seen |= unit;
        buffer_append(&reader->raw, bytes, reader->wide ? 2 : 1);
    }
}

dw_status lines_next(line_reader *reader, char **line, dw_error *error) {
    int seen = 0;
    const int last = read_units(reader, &seen);
    *line = NULL;
    if (ferror(reader->file)) return IO_FAILURE(error, "read", reader->path);
    if (last == EOF && reader->raw.size == 0) return DW_OK;
    reader->number++;
    if (reader->raw.size > LONGEST_LINE)
        return BAD_INPUT(error, "%s:%ld: a line may have at most 1 MiB", reader->path,
                         reader->number);
    if (last == 0 || !decode(reader, seen < 0x80))
        return BAD_INPUT(error, "%s:%ld: this is not text in a known encoding; save it as UTF-8",
                         reader->path, reader->number);
    buffer_add(&reader->line, "");
    if (reader->raw.failed || reader->line.failed) return OUT_OF_MEMORY(error);
    *line = reader->line.data;
    return DW_OK;
}

void lines_close(line_reader *reader) {
    if (reader->file) fclose(reader->file);
    buffer_free(&reader->raw);
    buffer_free(&reader->line);
}
