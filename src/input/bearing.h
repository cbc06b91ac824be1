/* Directions as older surveys give them. */
#ifndef DW_INPUT_BEARING_H
#define DW_INPUT_BEARING_H

/* The azimuth, in degrees, of a quadrant bearing such as S 20°30' W or a point of the compass such
 * as NNE; or NaN. */
double bearing_read(const char *text);

#endif
