/* What the user is told of a survey. */
#include "input/survey_file.h"
#include "model/unit_grammar.h"
#include "sheets/words.h"

static void note_datum(const survey_reader *r, buffer *notes) {
    buffer_add(notes, "  its datum, depth 0, is taken as the wellhead");
    for (const char *line = buffer_text(&r->file->titles); *line != '\0';
         line += strcspn(line, "\n") + 1) {
        char text[100];
        snprintf(text, sizeof text, "%.*s", (int)strcspn(line, "\n"), line);
        if (!has_word(text, "datum kb rkb rf rt")) continue;
        for (size_t end = strlen(text); end > 0 && strchr(",; \t", text[end - 1]); end--)
            text[end - 1] = '\0';
        buffer_printf(notes, "; the file says '%s'", text + strspn(text, "# "));
        break;
    }
    buffer_add(notes, "\n");
}

static void note_path(const survey_reader *r, buffer *notes) {
    const survey_rows *found = &r->found;
    if (r->is_dip) buffer_add(notes, "  its angles are dips, from the horizontal\n");
    if (r->markers > 0)
        buffer_printf(notes, "  leaves out %ld row%s with a depth alone\n", r->markers,
                      r->markers == 1 ? "" : "s");
    if (!found->has_angles)
        buffer_add(
            notes,
            "  it has no angles, so the well runs straight between stations, in one plane\n");
    else if (r->columns[AZIMUTH].column < 0)
        buffer_add(notes, "  it has no azimuths, so the well lies in one plane\n");
    else if (r->no_azimuths > 0)
        buffer_printf(notes, "  %ld of its stations have no azimuth, and take a neighbour's\n",
                      r->no_azimuths);
    if (found->tied_in)
        buffer_printf(
            notes,
            "  its first station is a tie-in, at %s m vertical; the path above it is assumed\n",
            SHOWN(found->rows[0].vertical));
    if (found->from_wellhead && fabs(found->level) > 0.5)
        buffer_printf(notes, "  its vertical depths are taken to be %s m at the wellhead\n",
                      SHOWN(found->level));
    if (found->follows_column)
        buffer_add(notes, "  its stations are too far apart for minimum curvature alone, so the "
                          "path follows its own vertical depths\n");
}

static void note_survey(const survey_reader *r, const survey *path) {
    buffer *notes = &r->s->notes;
    const unit *in = &r->columns[MEASURED].in;
    const survey_station *last = &path->stations[path->count - 1];
    buffer_printf(notes, "%s: %d stations, with depths in %s under '%s', to %s m along the hole",
                  r->name, path->count,
                  in->factor == FOOT ? "feet (ft)"
                  : in->factor == 1  ? "metres (m)"
                                     : in->name,
                  r->file->head.at[r->columns[MEASURED].column].text, SHOWN(last->measured));
    if (path->stations[0].measured == 0)
        buffer_printf(notes, " and %s m vertical", SHOWN(last->at.vertical));
    buffer_add(notes, "\n");
    sheet_describe(r->file, notes, &r->s->warnings);
    note_datum(r, notes);
    note_path(r, notes);
}

static void warn_of_survey(const survey_reader *r, buffer *out) {
    const survey_row *first = r->found.rows;
    if (r->first_unheaded)
        buffer_printf(out,
                      "%s:%ld has more numbers than headings. They are read from the left; if the "
                      "first only counts the rows, give it a heading\n",
                      r->name, r->first_unheaded);
    if (r->last_marker > r->last_depth)
        buffer_printf(out,
                      "%s: the well ends at its last station, %s, though a row with no angles goes "
                      "on to %s\n",
                      r->name, SHOWN(r->last_depth), SHOWN(r->last_marker));
    if (r->found.doubtful_tie)
        buffer_printf(out,
                      "%s: its first station, %s m along the hole, is taken to be %s m below the "
                      "wellhead, as the file says. If its vertical depths count from another "
                      "level, add a row for the wellhead\n",
                      r->name, SHOWN(first->measured), SHOWN(first->vertical));
    if (r->found.from_wellhead && first->measured < 100 && first->inclination > 60)
        buffer_printf(out,
                      "%s: the well starts at %s degrees from the vertical. If the angles count "
                      "from the horizontal, it starts at %s; then head them 'dip'\n",
                      r->name, SHOWN(first->inclination), SHOWN(fabs(90 - first->inclination)));
}

void survey_describe(const survey_reader *r, const survey *path) {
    note_survey(r, path);
    warn_of_survey(r, &r->s->warnings);
}
