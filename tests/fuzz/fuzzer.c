/* libFuzzer's entry. FUZZ_KIND names the reader, and the working folder takes the scratch files. */
#include "readers.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* A file is either read, or refused as bad input with a message. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    const char *kind = getenv("FUZZ_KIND");
    dw_error error = {""};
    /* A case may name other files, and a device would never end. */
    if (memmem(bytes, size, "/dev", 4) || memmem(bytes, size, "/proc", 5)) return 0;
    const dw_status status = read_bytes_as(kind ? kind : "case", bytes, size, ".", &error);
    if (status == DW_OK || (status == DW_ERROR_INPUT && error.message[0] != '\0')) return 0;
    fprintf(stderr, "status %d: %s\n", (int)status, error.message);
    abort();
}
