#include "model/survey.h"

#include "layout/well.h"

position position_add(position a, double factor, position b) {
    return (position){a.vertical + factor * b.vertical, a.east + factor * b.east,
                      a.north + factor * b.north};
}

/* Exactly zero at a right angle. */
static double cos_degrees(double angle) {
    return fabs(fmod(angle, 180)) == 90 ? 0 : cos(angle * (PI / 180));
}

position direction_of(double inclination, double azimuth) {
    const double across = cos_degrees(inclination - 90);
    return (position){cos_degrees(inclination), across * cos_degrees(azimuth - 90),
                      across * cos_degrees(azimuth)};
}

double dogleg(position a, position b) {
    const position chord = position_add(a, -1, b);
    return 2 * asin(fmin(0.5 * hypot(chord.vertical, hypot(chord.east, chord.north)), 1));
}

position arc_position(const survey_station *from, const survey_station *to, double measured) {
    const double along = measured - from->measured;
    const double angle = dogleg(from->direction, to->direction);
    if (angle < 1e-9) return position_add(from->at, along, from->direction);
    const double turned = angle * along / (to->measured - from->measured);
    const double scale =
        2 * (to->measured - from->measured) * sin(0.5 * turned) / (angle * sin(angle));
    return position_add(position_add(from->at, scale * sin(angle - 0.5 * turned), from->direction),
                        scale * sin(0.5 * turned), to->direction);
}

position survey_position(const survey *s, double measured) {
    const survey_station *from = s->stations;
    for (int count = s->count; count > 1; count -= count / 2)
        if (from[count / 2].measured <= measured) from += count / 2;
    if (measured < from->measured || from == s->stations + s->count - 1)
        return arc_position(from, from, measured);
    const survey_station *to = from + 1;
    const position gap = position_add(to->at, -1, arc_position(from, to, to->measured));
    return position_add(arc_position(from, to, measured),
                        (measured - from->measured) / (to->measured - from->measured), gap);
}
