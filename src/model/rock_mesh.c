#include "model/rock_mesh.h"

#include "base/buffer.h"
#include "base/text.h"

#include <stdio.h>
#include <strings.h>

static bool is_among(const mesh_group *g, int least, int most) {
    return g->count > 0 && g->dimension >= least && g->dimension <= most;
}

const mesh_group *mesh_group_named(const rock_mesh *m, const char *name, int least, int most) {
    for (int k = 0; k < m->group_count; k++)
        if (is_among(&m->groups[k], least, most) && strcasecmp(m->groups[k].name, name) == 0)
            return &m->groups[k];
    return NULL;
}

dw_status refuse_group(const rock_mesh *m, const char *name, int least, int most, dw_error *error) {
    static const char *const KINDS[] = {"point", "curve", "surface", "volume"};
    buffer names = {0};
    for (int k = 0; k < m->group_count; k++)
        if (is_among(&m->groups[k], least, most))
            buffer_printf(&names, "%s%s", names.size ? ", " : "", m->groups[k].name);
    error_set(error, "%s has no physical %s named '%.64s'; it has %.400s", m->file,
              least == most ? KINDS[least] : "group", name,
              names.size ? buffer_text(&names) : "none");
    buffer_free(&names);
    return DW_ERROR_INPUT;
}

/* To the centimetre. */
static number_text rounded(double x) { return number_rounded(round(100 * x) / 100 + 0.0, 10); }

place_text point_words(point at) {
    place_text words;
    snprintf(words.text, sizeof words.text, "x = %s, y = %s, depth = %s m",
             rounded(at.of[EAST]).text, rounded(at.of[NORTH]).text, rounded(at.of[DOWN]).text);
    return words;
}
