#include "input/bearing.h"

#include "base/error.h"
#include "base/text.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

/* Degrees, and then any minutes and seconds. The text has no letters, which could be exponents. */
static double read_angle(const char *text) {
    double angle = NAN;
    for (int k = 0; k < 3; k++) {
        double part = 0;
        text += strspn(text, k == 0 ? " -" : " -:'\"°º′″");
        if (*text == '\0') break;
        text = number_read(text, &part);
        if (!text || (k > 0 && part >= 60)) return NAN;
        angle = k == 0 ? part : angle + part / pow(60, k);
    }
    return text[strspn(text, " \"″")] == '\0' && angle <= 90 ? angle : NAN;
}

double bearing_read(const char *text) {
    static const char *const POINTS[] = {"N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE",
                                         "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW"};
    for (int k = 0; k < COUNT(POINTS); k++)
        if (strcasecmp(text, POINTS[k]) == 0) return 22.5 * k;
    char middle[40];
    const size_t length = strlen(text);
    if (length < 3 || length > sizeof middle || !strchr("NSns", *text) ||
        !strchr("EWew", text[length - 1]))
        return NAN;
    snprintf(middle, sizeof middle, "%.*s", (int)length - 2, text + 1);
    if (strchr(middle, ',')) *strchr(middle, ',') = '.';
    const double angle = read_angle(middle);
    const double east = strchr("Ss", *text) ? 180 - angle : angle;
    return strchr("Ww", text[length - 1]) ? 360 - east : east;
}
