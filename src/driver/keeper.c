#include "driver/keeper.h"

#include "io/csv.h"

#include <stdlib.h>

static dw_status format_member(void *context, member_output *output, dw_error *error) {
    const keeper *k = context;
    const char *cause = buffer_text(&output->cause);
    byte_stream record = {.memory = &output->parts[JOURNAL_PART]};
    csv_row(&k->result->members, output->row, cause, &output->parts[CSV_PART]);
    const bool formatted = journal_put(&record, k->journal_start, output->row, cause,
                                       output->trace ? output->trace->values : NULL);
    free(output->trace);
    output->trace = NULL;
    return formatted && !output->parts[CSV_PART].failed ? DW_OK : OUT_OF_MEMORY(error);
}

static dw_status place_member(void *context, member_output *output, dw_error *error) {
    keeper *k = context;
    for (int part = 0; part < PARTS; part++) {
        output->places[part] = k->sizes[part];
        k->sizes[part] += output->parts[part].size;
    }
    return result_add_member(k->result, output->row, &output->cause, error);
}

static dw_status write_part(const output_file *file, const member_output *first, int part,
                            dw_error *error) {
    enum { MOST_PIECES = 256 };
    struct iovec pieces[MOST_PIECES];
    while (first) {
        const uint64_t place = first->places[part];
        int count = 0;
        for (; first && count < MOST_PIECES; first = first->next)
            pieces[count++] = (struct iovec){first->parts[part].data, first->parts[part].size};
        TRY(file_write_at(file, place, pieces, count, error));
    }
    return DW_OK;
}

static dw_status write_members(void *context, member_output *first, dw_error *error) {
    const keeper *k = context;
    for (int part = 0; part < PARTS; part++) TRY(write_part(&k->files[part], first, part, error));
    return DW_OK;
}

void keeper_attach(keeper *k, member_queue *queue) {
    k->result = queue->result;
    queue->sink = place_member;
    queue->context = k;
}

dw_status keeper_add_files(keeper *k, member_queue *queue, const journal *j, const output_file *csv,
                           dw_error *error) {
    k->journal_start = j->start;
    k->files[JOURNAL_PART] = (output_file){j->stream.file, j->path};
    k->files[CSV_PART] = *csv;
    for (int part = 0; part < PARTS; part++) {
        FILE *stream = k->files[part].stream;
        const off_t size = fflush(stream) == 0 ? ftello(stream) : -1;
        if (size < 0) return IO_FAILURE(error, "write", k->files[part].path.text);
        k->sizes[part] = (uint64_t)size;
    }
    queue->format = format_member;
    queue->write = write_members;
    return DW_OK;
}
