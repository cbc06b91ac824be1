/* The folder of results, and files in it whose every write is checked. */
#ifndef DW_IO_FOLDER_H
#define DW_IO_FOLDER_H

#include "base/buffer.h"

#include <limits.h>
#include <stdio.h>
#include <sys/uio.h>

#define JOURNAL_FILE "journal.dw"
#define FIT_JOURNAL_FILE "fit.dw"
#define RESULT_FILE "result.dw"
#define SERIES_FILE "reservoir.pvd"
#define DRAFT_FILE ".driftwell-draft"

typedef struct {
    char text[PATH_MAX];
} file_path;

file_path path_in(const char *folder, const char *name);

bool folder_has(const char *folder, const char *name);

bool same_file(const char *a, const char *b);

/* Creates it if need be, and makes sure that it can be written to. */
dw_status folder_create(const char *folder, dw_error *error);

/* Keeps other runs out of the folder until `lock` is closed. */
dw_status folder_lock(const char *folder, int *lock, dw_error *error);

/* Neither minds if there is no such file. The second waits until it is on the disk. */
dw_status file_remove(const char *folder, const char *name, dw_error *error);
dw_status file_sync(const char *folder, const char *name, dw_error *error);

typedef struct {
    FILE *stream; /* NULL if closed */
    file_path path;
} output_file;

/* Fails if the file exists, so that two runs cannot share it. */
dw_status file_create(output_file *file, const char *folder, const char *name, dw_error *error);

dw_status file_write(output_file *file, const buffer *bytes, dw_error *error);

/* Past the stream's own buffer, so that several threads may. Changes the pieces. */
dw_status file_write_at(const output_file *file, uint64_t place, struct iovec *pieces, int count,
                        dw_error *error);

/* Closes the file if it is open. Gives `status`, unless that is DW_OK and closing fails. */
dw_status file_close(output_file *file, dw_status status, dw_error *error);

/* A file that is written under a passing name, and then takes the place of `name` in one step if
 * `status` is DW_OK. */
dw_status file_draft(output_file *file, const char *folder, dw_error *error);
dw_status file_publish(output_file *file, dw_status status, const char *folder, const char *name,
                       dw_error *error);

/* Creates or replaces a file with the given contents. */
dw_status file_save(const char *folder, const char *name, const buffer *bytes, dw_error *error);

#endif
