/* Mesh files for tests. */
#ifndef DW_TESTS_MESHES_H
#define DW_TESTS_MESHES_H

#include "lattice.h"
#include "runs.h"

static const int CELL_KINDS[] = {4, 5, 6, 8};

/* Gives the file's path. */
static inline const char *lattice_file(const lattice *l) {
    buffer text = {0};
    lattice_write(l, &text);
    const char *path = write_file(scratch_folder(), "lattice.msh", buffer_text(&text));
    buffer_free(&text);
    return path;
}

static inline const char *mesh_word(const lattice *l) {
    return text_of("reservoir.mesh=%s", lattice_file(l));
}

#endif
