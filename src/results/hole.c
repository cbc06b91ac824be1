#include "results/hole.h"

bool hole_create(hole *h, arena *memory, const spec *well, int branch) {
    const int end = well->mesh.branches[branch].last_node;
    *h = (hole){.count = 1};
    for (int i = end; i > 0; i = well->model.parent[i]) h->count++;
    h->nodes = ARENA_NEW(memory, int, h->count);
    h->depths = ARENA_NEW(memory, double, (LOG_RATE + 1) * h->count);
    if (!h->nodes || !h->depths) return false;
    for (int c = LOG_PRESSURE; c <= LOG_RATE; c++) h->values[c] = h->depths + c * h->count;
    for (int i = end, k = h->count - 1; i > 0; i = well->model.parent[i]) h->nodes[k--] = i;
    return true;
}

double hole_value(const hole *h, int column, double depth) {
    const double *values = h->values[column];
    int above = 0;
    int below = h->count - 1;
    while (below - above > 1) {
        const int middle = (above + below) / 2;
        *(h->depths[middle] < depth ? &above : &below) = middle;
    }
    if (column == LOG_RATE) return values[below];
    const double share = (depth - h->depths[above]) / (h->depths[below] - h->depths[above]);
    return values[above] + share * (values[below] - values[above]);
}

int logged_branch(const spec *well) {
    const case_values v = values_of(well);
    return (int)given_or(top_of(&v)->log_branch, furthest_branch(well));
}

static double rms_difference(const hole *h, const measured_log *log, int column) {
    const double end = h->depths[h->count - 1] * (1 + END_SLACK);
    double squares = 0;
    double count = 0;
    for (const log_point *p = log->points; p < log->points + log->count; p++) {
        const double depth = p->value[LOG_PLACE];
        if (!given(p->value[column]) || depth < 0 || depth > end) continue;
        const double difference = hole_value(h, column, depth) - p->value[column];
        squares += difference * difference;
        count++;
    }
    return count > 0 ? sqrt(squares / count) : NAN;
}

void measure_misfit(const hole *h, const member_builder *well, const profile_point *profile,
                    member_summary *summary) {
    for (int k = 0; k < h->count; k++) {
        const profile_point *point = &profile[h->nodes[k]];
        h->depths[k] = well->shape.stations[h->nodes[k]].measured;
        h->values[LOG_PRESSURE][k] = point->pressure;
        h->values[LOG_TEMPERATURE][k] = point->temperature;
        h->values[LOG_RATE][k] = point->mass_rate;
    }
    for (int c = LOG_PRESSURE; c <= LOG_RATE; c++)
        summary->misfit[c] = rms_difference(h, &well->spec->log, c);
}
