/* From a survey's rows to its stations in space. */
#include "base/given.h"
#include "base/text.h"
#include "input/survey_file.h"
#include "layout/well.h"

/* Above this depth, no real well strays enough for its first vertical depth to be a tie-in. */
#define SHALLOWEST_TIE_IN 200.0

static double rounding_at(double vertical) { return 0.1 + 2e-4 * vertical; }

static void add_station(survey *out, double measured, position direction) {
    survey_station *s = &out->stations[out->count++];
    *s = (survey_station){measured, {0, 0, 0}, direction};
    if (out->count > 1) s->at = arc_position(s - 1, s, measured);
}

/* Reaches a first station at its own vertical depth by the simplest path: straight down and then
 * a build, or a build and then a hold. Failing both, the path closes the gap evenly. */
static void tie_in(survey_rows *from, survey *out) {
    const survey_row *first = from->rows;
    const double depth = first->measured;
    const double angle = first->inclination * (PI / 180);
    const double arc = angle > 0 ? sin(angle) / angle : 1; /* vertical depth per length */
    const double excess = first->vertical - depth * arc;
    const double slack = rounding_at(depth);
    add_station(out, 0, direction_of(0, 0));
    if (!(fabs(excess) > slack) || first->vertical > depth + slack) return;
    const bool builds = first->vertical >= depth * cos(angle) - slack;
    if (!builds && (depth < SHALLOWEST_TIE_IN || first->vertical < 0.5 * depth * cos(angle)))
        return;
    from->level = 0;
    from->tied_in = true;
    from->doubtful_tie = !builds;
    if (!builds || depth <= 2) return;
    const double turn = excess > 0 ? excess / (1 - arc) : depth + excess / (arc - cos(angle));
    add_station(out, fmin(fmax(turn, 1), depth - 1),
                direction_of(excess > 0 ? 0 : first->inclination, first->azimuth));
}

/* Where the arcs stray from the file's own vertical depths, as across a long gap, those know
 * better. They may count from another level. */
static dw_status follow_column(survey_rows *from, const survey_row *row, survey_station *s,
                               dw_error *error) {
    from->level = given_or(from->level, row->vertical - s->at.vertical);
    const double stray = row->vertical - from->level - s->at.vertical;
    if (!(fabs(stray) > rounding_at(fabs(s->at.vertical)))) return DW_OK;
    if (row > from->rows &&
        fabs(stray) > 1 + 1e-3 * s->measured + 0.1 * (s->measured - s[-1].measured))
        return BAD_INPUT(error,
                         "at %s m along the hole its vertical depth is %s m, but its angles give "
                         "%s m; correct one, or remove that column",
                         SHOWN(s->measured), SHOWN(row->vertical - from->level),
                         SHOWN(s->at.vertical));
    s->at.vertical += stray;
    from->follows_column |= row > from->rows;
    return DW_OK;
}

static dw_status lay_arc(survey_rows *from, const survey_row *row, survey *out, dw_error *error) {
    const position direction = direction_of(row->inclination, row->azimuth);
    const survey_station *above = out->count > 0 ? &out->stations[out->count - 1] : NULL;
    if (above && row->measured == above->measured)
        return dogleg(direction, above->direction) < 1e-6
                   ? DW_OK
                   : BAD_INPUT(error, "repeats the last depth with other angles; depths must "
                                      "increase down the file");
    if (above && dogleg(direction, above->direction) > 3.1)
        return BAD_INPUT(error, "the well turns right round since the last station");
    add_station(out, row->measured, direction);
    return follow_column(from, row, &out->stations[out->count - 1], error);
}

/* With no angles, each station lies on a straight line from the last, in one plane. */
static dw_status lay_line(survey_rows *from, const survey_row *row, survey *out, dw_error *error) {
    const survey_station *above = &out->stations[out->count - 1];
    const double along = row->measured - above->measured;
    const double down = row->vertical - from->level - above->at.vertical;
    if (fabs(down) > along + 1 + rounding_at(row->measured))
        return BAD_INPUT(
            error, "the vertical depth changes by %s m in %s m of hole; check the units of both",
            SHOWN(down), SHOWN(along));
    if (out->count == 1 && from->from_wellhead && down < 0)
        return BAD_INPUT(error,
                         "the vertical depths rise above the wellhead; they must count downward");
    if (along == 0) return DW_OK;
    const position step = {fmax(fmin(down, along), -along), 0,
                           sqrt(fmax(along * along - down * down, 0))};
    out->stations[out->count++] =
        (survey_station){row->measured, position_add(above->at, 1, step), above->direction};
    return DW_OK;
}

static void start_lines(survey_rows *from, survey *out) {
    const survey_row *first = from->rows;
    const bool below_wellhead = from->from_wellhead && first->measured > 0;
    add_station(out, below_wellhead ? 0 : first->measured, direction_of(0, 0));
    from->level = below_wellhead ? fmax(first->vertical - first->measured, 0) : first->vertical;
}

dw_status survey_lay(arena *memory, survey_rows *from, survey *out, dw_error *error) {
    *out = (survey){.count = 0, .stations = ARENA_NEW(memory, survey_station, from->count + 2)};
    if (!out->stations) return OUT_OF_MEMORY(error);
    from->level = NAN;
    if (!from->has_angles) start_lines(from, out);
    else if (from->from_wellhead && from->rows[0].measured > 0) tie_in(from, out);
    for (const survey_row *row = from->rows; row < from->rows + from->count; row++) {
        from->bad_line = row->line;
        if (row->measured > 5e4) return BAD_INPUT(error, "runs deeper than the limit of 50 km");
        TRY(from->has_angles ? lay_arc(from, row, out, error) : lay_line(from, row, out, error));
    }
    return out->count < 2 ? BAD_INPUT(error, "has fewer than two stations") : DW_OK;
}
