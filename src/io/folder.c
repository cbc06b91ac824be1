#include "io/folder.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

file_path path_in(const char *folder, const char *name) {
    file_path path;
    snprintf(path.text, sizeof path.text, "%s/%s", folder, name);
    return path;
}

dw_status folder_create(const char *folder, dw_error *error) {
    if (*folder == '\0' || strlen(folder) > PATH_MAX - 64)
        return BAD_INPUT(error, "the output folder's name is empty or too long");
    file_path path = path_in(folder, "");
    for (char *slash = strchr(path.text + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        const bool made = mkdir(path.text, 0777) == 0 || errno == EEXIST;
        *slash = '/';
        if (made) continue;
        error_set_system(error, "create the output folder", folder);
        return DW_ERROR_INPUT;
    }
    if (access(path.text, W_OK | X_OK) == 0) return DW_OK;
    error_set_system(error, "write to the output folder", folder);
    return DW_ERROR_INPUT;
}

bool folder_has(const char *folder, const char *name) {
    struct stat found;
    return lstat(path_in(folder, name).text, &found) == 0;
}

bool same_file(const char *a, const char *b) {
    struct stat x;
    struct stat y;
    return stat(a, &x) == 0 && stat(b, &y) == 0 && x.st_dev == y.st_dev && x.st_ino == y.st_ino;
}

dw_status file_remove(const char *folder, const char *name, dw_error *error) {
    const file_path path = path_in(folder, name);
    return unlink(path.text) == 0 || errno == ENOENT ? DW_OK
                                                     : IO_FAILURE(error, "remove", path.text);
}

/* A file system that has no locks goes without. */
dw_status folder_lock(const char *folder, int *lock, dw_error *error) {
    TRY(folder_create(folder, error));
    *lock = open(folder, O_RDONLY | O_CLOEXEC);
    if (*lock < 0 || flock(*lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) return DW_OK;
    return BAD_INPUT(
        error, "another run is writing to %s. Tasks share a run only under MPI, or by --shard",
        folder);
}

dw_status file_sync(const char *folder, const char *name, dw_error *error) {
    const file_path path = path_in(folder, name);
    const int file = open(path.text, O_RDONLY | O_CLOEXEC);
    if (file < 0) return DW_OK;
    const dw_status status =
        fdatasync(file) == 0 || errno == EINVAL ? DW_OK : IO_FAILURE(error, "write", path.text);
    close(file);
    return status;
}

dw_status file_create(output_file *file, const char *folder, const char *name, dw_error *error) {
    file->path = path_in(folder, name);
    file->stream = fopen(file->path.text, "wbxe");
    return file->stream ? DW_OK : IO_FAILURE(error, "create", file->path.text);
}

dw_status file_write(output_file *file, const buffer *bytes, dw_error *error) {
    if (bytes->failed) return OUT_OF_MEMORY(error);
    if (fwrite(buffer_text(bytes), 1, bytes->size, file->stream) == bytes->size) return DW_OK;
    return IO_FAILURE(error, "write", file->path.text);
}

dw_status file_write_at(const output_file *file, uint64_t place, struct iovec *pieces, int count,
                        dw_error *error) {
    while (count > 0) {
        const ssize_t written = pwritev(fileno(file->stream), pieces, count, (off_t)place);
        if (written < 0 && errno == EINTR) continue;
        if (written <= 0) return IO_FAILURE(error, "write", file->path.text);
        size_t left = (size_t)written;
        place += left;
        for (; count > 0 && left >= pieces->iov_len; count--) left -= pieces++->iov_len;
        if (count > 0)
            *pieces = (struct iovec){(char *)pieces->iov_base + left, pieces->iov_len - left};
    }
    return DW_OK;
}

dw_status file_close(output_file *file, dw_status status, dw_error *error) {
    const bool closed = !file->stream || fclose(file->stream) == 0;
    file->stream = NULL;
    return status != DW_OK || closed ? status : IO_FAILURE(error, "write", file->path.text);
}

dw_status file_draft(output_file *file, const char *folder, dw_error *error) {
    TRY(file_remove(folder, DRAFT_FILE, error));
    return file_create(file, folder, DRAFT_FILE, error);
}

dw_status file_publish(output_file *file, dw_status status, const char *folder, const char *name,
                       dw_error *error) {
    const file_path path = path_in(folder, name);
    status = file_close(file, status, error);
    if (status == DW_OK && rename(file->path.text, path.text) != 0)
        status = IO_FAILURE(error, "replace", path.text);
    if (status != DW_OK) unlink(file->path.text);
    return status;
}

dw_status file_save(const char *folder, const char *name, const buffer *bytes, dw_error *error) {
    output_file file;
    TRY(file_draft(&file, folder, error));
    return file_publish(&file, file_write(&file, bytes, error), folder, name, error);
}
