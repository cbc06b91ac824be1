#include "sampling/law.h"

#include "base/given.h"
#include "math/elementary.h"
#include "sampling/normal.h"

/* A cut-off law, from the side on which its tail keeps its digits. */
static double cut_normal(double low, double high, double share) {
    if (low > 0) return -cut_normal(-high, -low, 1 - share);
    const double below = normal_share(low);
    return normal_quantile(fmin(below + share * (normal_share(high) - below), 1 - 0x1p-53));
}

static double normal_value(const law *l, double share) {
    const bool logs = l->kind == LAW_LOGNORMAL;
    const double centre = logs ? log(l->parameter[0]) : l->parameter[0];
    const double spread = l->parameter[1];
    const double low = given_or(logs ? log(l->least) : l->least, -INFINITY);
    const double high = given_or(logs ? log(l->most) : l->most, INFINITY);
    const double x =
        centre + spread * cut_normal((low - centre) / spread, (high - centre) / spread, share);
    return fmin(fmax(logs ? exp(x) : x, l->least), l->most);
}

static double triangular_value(const double p[3], double share) {
    const double width = p[2] - p[0];
    if (share * width <= p[1] - p[0]) return p[0] + sqrt(share * width * (p[1] - p[0]));
    return p[2] - sqrt((1 - share) * width * (p[2] - p[1]));
}

double law_quantile(const law *l, double share) {
    const double *p = l->parameter;
    if (l->kind == LAW_VALUES) return p[(int)fmin(share * l->count, l->count - 1)];
    if (l->kind == LAW_NORMAL || l->kind == LAW_LOGNORMAL) return normal_value(l, share);
    if (l->kind == LAW_TRIANGULAR) return triangular_value(p, share);
    if (share == 1) return p[1];
    return fmin(l->kind == LAW_UNIFORM ? p[0] + share * (p[1] - p[0])
                                       : p[0] * exponential(share * logarithm(p[1] / p[0])),
                p[1]);
}

double law_grid_share(const law *l, int k) {
    const bool has_ends = l->kind == LAW_UNIFORM || l->kind == LAW_LOGUNIFORM;
    return has_ends && l->points > 1 ? (double)k / (l->points - 1) : (k + 0.5) / l->points;
}
