#include "io/journal.h"

#include "results/columns.h"

#include <math.h>
#include <stdlib.h>
#include <unistd.h>

enum { BUFFER_SIZE = 1 << 16 };

dw_status journal_open(journal *j, const char *folder, bool to_write, dw_error *error) {
    *j = (journal){.path = path_in(folder, JOURNAL_FILE), .start = calloc(1, sizeof(dw_result))};
    if (!j->start) return OUT_OF_MEMORY(error);
    j->stream.file = fopen(j->path.text, to_write ? "r+be" : "rbe");
    if (!j->stream.file) return IO_FAILURE(error, "open", j->path.text);
    char *space = ARENA_NEW(&j->start->memory, char, BUFFER_SIZE);
    if (space) setvbuf(j->stream.file, space, _IOFBF, BUFFER_SIZE);
    TRY(archive_read(&j->stream, j->path.text, j->start, error));
    j->beginning = j->intact = ftello(j->stream.file);
    j->next = result_number(j->start, "first");
    j->end = result_number(j->start, "end");
    j->trace_size = trace_layout_of(j->start).size;
    j->row = ARENA_NEW(&j->start->memory, double, j->start->members.count);
    j->trace = ARENA_NEW(&j->start->memory, float, j->trace_size + 1);
    return j->row && j->trace ? DW_OK : OUT_OF_MEMORY(error);
}

dw_status journal_seek(journal *j, journal_place place, dw_error *error) {
    j->stream = (byte_stream){.file = j->stream.file};
    j->next = place.member;
    j->intact = place.offset;
    return fseeko(j->stream.file, place.offset, SEEK_SET) == 0
               ? DW_OK
               : IO_FAILURE(error, "read", j->path.text);
}

dw_status journal_rewind(journal *j, dw_error *error) {
    return journal_seek(j, (journal_place){result_number(j->start, "first"), j->beginning}, error);
}

bool journal_skip(journal *j, bool may_have_text) {
    uint64_t text = 0;
    const off_t length_at = j->intact + j->start->members.count * (off_t)sizeof(double);
    if (may_have_text &&
        (pread(fileno(j->stream.file), &text, sizeof text, length_at) != sizeof text ||
         text > UINT32_MAX))
        return false;
    j->intact = length_at +
                (off_t)(sizeof text + text + j->trace_size * sizeof(float) + sizeof j->stream.sum);
    j->next++;
    return true;
}

bool journal_next(journal *j) {
    if (j->next >= j->end) return false;
    archive_get_row(&j->stream, &j->start->members, j->row, &j->cause);
    stream_get(&j->stream, j->trace, j->trace_size * sizeof(float));
    if (!stream_is_sealed(&j->stream) || j->row[MEMBER_COLUMN] != (double)j->next) return false;
    j->intact = ftello(j->stream.file);
    j->next++;
    return true;
}

dw_status journal_replay(journal *j, dw_result *r, dw_error *error) {
    double *row = ARENA_NEW(&j->start->memory, double, r->members.count);
    if (!row) return OUT_OF_MEMORY(error);
    while (journal_next(j)) {
        for (int k = 0; k < r->members.count; k++)
            row[k] = k < j->start->members.count ? j->row[k] : NAN;
        TRY(result_add_member(r, row, &j->cause, error));
    }
    return ferror(j->stream.file) ? IO_FAILURE(error, "read", j->path.text) : DW_OK;
}

dw_status journal_cut(journal *j, dw_error *error) {
    j->stream = (byte_stream){.file = j->stream.file};
    if (fseeko(j->stream.file, j->intact, SEEK_SET) != 0 ||
        ftruncate(fileno(j->stream.file), j->intact) != 0)
        return IO_FAILURE(error, "write", j->path.text);
    return DW_OK;
}

bool journal_put(byte_stream *s, const dw_result *start, const double *row, const char *cause,
                 const float *trace) {
    archive_put_row(s, &start->members, row, cause);
    stream_put(s, trace, trace_layout_of(start).size * sizeof(float));
    return stream_seal(s);
}

void journal_close(journal *j) {
    if (j->stream.file) fclose(j->stream.file);
    dw_result_free(j->start);
    buffer_free(&j->cause);
    *j = (journal){0};
}
