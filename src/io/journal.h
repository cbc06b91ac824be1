/* journal.dw: the members that a run has finished, from which it can go on or be merged.
 *
 * It starts with an archive of the result before any member, whose facts "first" and "end" bound
 * the members of this run. Each member then has its row, its cause, its trace and a checksum. */
#ifndef DW_IO_JOURNAL_H
#define DW_IO_JOURNAL_H

#include "io/archive.h"
#include "io/folder.h"
#include "results/trace.h"

/* A zeroed journal is closed. */
typedef struct {
    file_path path;
    byte_stream stream;
    dw_result *start;
    size_t trace_size;
    uint64_t next; /* member */
    uint64_t end;
    off_t beginning; /* of the first member */
    off_t intact;    /* the length up to the last whole member that was read */
    /* That member. */
    double *row;
    float *trace;
    buffer cause;
} journal;

/* Opens the folder's journal at its first member. Call journal_close even if this fails. */
dw_status journal_open(journal *j, const char *folder, bool to_write, dw_error *error);

/* Where a member starts. */
typedef struct {
    uint64_t member;
    off_t offset;
} journal_place;

static inline journal_place journal_tell(const journal *j) {
    return (journal_place){j->next, j->intact};
}

dw_status journal_seek(journal *j, journal_place place, dw_error *error);
dw_status journal_rewind(journal *j, dw_error *error);

/* Passes over a member, unchecked. One with no text is not read at all. Seek before reading any
 * more. */
bool journal_skip(journal *j, bool may_have_text);

/* False at the end, or where the rest is cut short or damaged. */
bool journal_next(journal *j);

/* Adds the remaining whole members to a result. They are blank in columns that were added after the
 * release that began the journal. */
dw_status journal_replay(journal *j, dw_result *r, dw_error *error);

/* Drops what follows the members that were read, so that more can be added. */
dw_status journal_cut(journal *j, dw_error *error);

/* Writes a member as a journal with this start has it. False if that fails. */
bool journal_put(byte_stream *s, const dw_result *start, const double *row, const char *cause,
                 const float *trace);

void journal_close(journal *j);

#endif
