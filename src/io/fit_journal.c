#include "io/fit_journal.h"

#include "io/archive.h"

#define MAGIC "driftwell fit"

static dw_status seal(fit_journal *j, dw_error *error) {
    const bool written = stream_seal(&j->stream) && fflush(j->stream.file) == 0;
    return written ? DW_OK : IO_FAILURE(error, "write", j->path.text);
}

dw_status fit_journal_create(fit_journal *j, const char *folder, uint64_t fingerprint,
                             dw_error *error) {
    output_file file;
    TRY(file_create(&file, folder, FIT_JOURNAL_FILE, error));
    *j = (fit_journal){{.file = file.stream}, file.path, false};
    stream_put_text(&j->stream, MAGIC);
    stream_put_count(&j->stream, STORED_FORMAT);
    stream_put_count(&j->stream, fingerprint);
    return seal(j, error);
}

dw_status fit_journal_open(fit_journal *j, const char *folder, uint64_t *fingerprint,
                           dw_error *error) {
    buffer text = {0};
    *j = (fit_journal){.path = path_in(folder, FIT_JOURNAL_FILE), .replays = true};
    j->stream.file = fopen(j->path.text, "r+be");
    if (!j->stream.file) return IO_FAILURE(error, "open", j->path.text);
    const bool is_own = strcmp(stream_get_text(&j->stream, &text), MAGIC) == 0;
    buffer_free(&text);
    stream_get_count(&j->stream, STORED_FORMAT);
    *fingerprint = stream_get_count(&j->stream, UINT64_MAX);
    if (is_own && stream_is_sealed(&j->stream)) return DW_OK;
    return BAD_INPUT(error, "%s is damaged, or from a later release. Use --force to start again",
                     j->path.text);
}

/* What is left of the file from an earlier attempt is written over, and fails its checksum. */
bool fit_journal_recall(fit_journal *j, fit_batch *batch) {
    byte_stream *s = &j->stream;
    if (!j->replays) return false;
    const off_t start = ftello(s->file);
    const uint64_t hash = stream_get_count(s, UINT64_MAX);
    s->failed |= stream_get_count(s, UINT64_MAX) != (uint64_t)batch->count || hash != batch->hash;
    stream_get(s, batch->logs, (size_t)batch->count * sizeof(double));
    stream_get_text(s, &batch->failure);
    stream_get_text(s, &batch->death);
    j->replays = stream_is_sealed(s);
    if (!j->replays) s->failed = fseeko(s->file, start, SEEK_SET) != 0;
    return j->replays;
}

dw_status fit_journal_add(fit_journal *j, const fit_batch *batch, dw_error *error) {
    if (!j->stream.file) return DW_OK;
    stream_put_count(&j->stream, batch->hash);
    stream_put_count(&j->stream, (uint64_t)batch->count);
    stream_put(&j->stream, batch->logs, (size_t)batch->count * sizeof(double));
    stream_put_text(&j->stream, buffer_text(&batch->failure));
    stream_put_text(&j->stream, buffer_text(&batch->death));
    return seal(j, error);
}

void fit_journal_close(fit_journal *j) {
    if (j->stream.file) fclose(j->stream.file);
    j->stream.file = NULL;
}
