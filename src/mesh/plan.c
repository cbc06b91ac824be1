#include "mesh/plan.h"

#include "base/text.h"
#include "model/spec.h"

#include <stdlib.h>

/* The graded mesh's segments grow by this share of the depth. */
#define GRADING 0.08

/* Appends a branch and, depth first, all below it. Gives the new count. */
static int visit(const case_values *v, int branch, int *order, int count) {
    order[count++] = branch;
    for (int k = 0; k < v->spec->count[BRANCHES]; k++)
        if (branch_of(v, k)->parent == branch) count = visit(v, k, order, count);
    return count;
}

static bool is_listed(const int *list, int count, int wanted) {
    for (int k = 0; k < count; k++)
        if (list[k] == wanted) return true;
    return false;
}

dw_status mesh_order_branches(spec *s, dw_error *error) {
    const case_values v = values_of(s);
    int *order = s->mesh.order = ARENA_NEW(&s->memory, int, s->count[BRANCHES]);
    int reached = 0;
    if (!order) return OUT_OF_MEMORY(error);
    for (int k = 0; k < s->count[BRANCHES]; k++) {
        const double *parent = &branch_of(&v, k)->parent;
        if (!given(*parent) && reached > 0)
            return REFUSE_INPUT(&v, parent, error,
                                "is missing; only one branch starts at the wellhead, and '%s' does",
                                s->items[BRANCHES][order[0]].name);
        if (!given(*parent)) reached = visit(&v, k, order, 0);
    }
    for (int k = 0; k < s->count[BRANCHES] && reached < s->count[BRANCHES]; k++)
        if (!is_listed(order, reached, k))
            return REFUSE_INPUT(&v, &branch_of(&v, k)->parent, error,
                                "leads round in a loop, and never to the wellhead");
    return DW_OK;
}

/* Segments of length first + GRADING * depth, up to longest. */
typedef struct {
    double first;
    double longest;
    double knee; /* the depth at which they stop growing */
} spacing;

static spacing spacing_of(const case_values *v, const branch_inputs *b) {
    const double even = given(b->segments) ? b->length / b->segments : b->max_segment_length;
    if (given(even)) return (spacing){even, even, 0};
    const double longest = top_of(v)->mesh.max_segment_length;
    const double first = fmin(top_of(v)->mesh.head_segment_length, longest);
    return (spacing){first, longest, (longest - first) / GRADING};
}

/* How many segments lie above a depth, and the inverse. */
static double segments_above(const spacing *h, double depth) {
    return log1p(GRADING * fmin(depth, h->knee) / h->first) / GRADING +
           fmax(depth - h->knee, 0) / h->longest;
}

static double depth_below(const spacing *h, double segments) {
    const double graded = segments_above(h, h->knee);
    return h->first * expm1(GRADING * fmin(segments, graded)) / GRADING +
           fmax(segments - graded, 0) * h->longest;
}

typedef struct {
    double depth;
    int slot;
    int *node; /* to receive its node, or NULL */
} pin_request;

static int by_depth(const void *a, const void *b) {
    const pin_request *p = a;
    const pin_request *q = b;
    return p->depth != q->depth ? (p->depth > q->depth) - (p->depth < q->depth) : p->slot - q->slot;
}

typedef struct {
    spec *s;
    const case_values *v;
    pin_request *requests; /* [feeds + gauges + branches + connections] */
    int *junction;         /* [branches] */
    int *feed_node;
    int *gauge_node;
    int *parent;
    int nodes;
} planner;

static int gather_pins(planner *p, int branch) {
    const case_values *v = p->v;
    const branch_inputs *b = branch_of(v, branch);
    int count = 0;
    p->requests[count++] = (pin_request){branch_end(b), PIN_AT_END, NULL};
    for (int k = 0; k < p->s->count[FEEDS]; k++) {
        const feed_inputs *f = feed_of(v, k);
        if (f->branch == branch)
            p->requests[count++] = (pin_request){f->depth, slot_of(v, &f->depth), &p->feed_node[k]};
    }
    for (int k = 0; k < p->s->count[GAUGES]; k++) {
        const gauge_inputs *g = gauge_of(v, k);
        if (g->branch == branch)
            p->requests[count++] =
                (pin_request){g->depth, slot_of(v, &g->depth), &p->gauge_node[k]};
    }
    for (int k = 0; k < p->s->count[BRANCHES]; k++) {
        const branch_inputs *side = branch_of(v, k);
        if (side->parent == branch)
            p->requests[count++] =
                (pin_request){side->start, slot_of(v, &side->start), &p->junction[k]};
    }
    for (int k = p->s->link.first_connection; k < p->s->link.end_connection; k++) {
        completion *hole = &p->s->host->reservoir->completions[k];
        if (hole->branch == branch)
            p->requests[count++] = (pin_request){hole->measured, PIN_AT_ROCK, &hole->well_node};
    }
    qsort(p->requests, (size_t)count, sizeof(pin_request), by_depth);
    return count;
}

static dw_status add_node(planner *p, int branch, int parent, double share, dw_error *error) {
    mesh_plan *mesh = &p->s->mesh;
    arena *memory = &p->s->memory;
    const size_t n = (size_t)p->nodes;
    if (p->nodes == MOST_NODES + 1)
        return REFUSE_INPUT(p->v, &branch_of(p->v, branch)->segments, error,
                            "takes the well past its limit of %d segments; use longer ones",
                            MOST_NODES);
    p->parent = arena_grow(memory, p->parent, n, n + 1, sizeof(int));
    mesh->branch_of = arena_grow(memory, mesh->branch_of, n, n + 1, sizeof(int));
    mesh->share = arena_grow(memory, mesh->share, n, n + 1, sizeof(double));
    if (!p->parent || !mesh->branch_of || !mesh->share) return OUT_OF_MEMORY(error);
    p->parent[n] = parent;
    mesh->branch_of[n] = branch;
    mesh->share[p->nodes++] = share;
    return DW_OK;
}

/* Adds the nodes below `node` down to the next pin, and moves `node` there. */
static dw_status add_stretch(planner *p, int branch, double top, double bottom, double segments,
                             int *node, dw_error *error) {
    const spacing h = spacing_of(p->v, branch_of(p->v, branch));
    const double from = segments_above(&h, top);
    const double span = segments_above(&h, bottom) - from;
    const int count = (int)fmin(segments * top_of(p->v)->mesh.refine, 2 * MOST_NODES);
    for (int k = 1; k <= count; k++) {
        const double even = (double)k / count;
        const double graded = (depth_below(&h, from + span * even) - top) / (bottom - top);
        TRY(add_node(p, branch, *node, top >= h.knee || k == count ? even : graded, error));
        *node = p->nodes - 1;
    }
    return DW_OK;
}

static int count_stretches(const pin_request *requests, int count, double top) {
    int stretches = 0;
    for (int k = 0; k < count; k++) {
        if (requests[k].depth <= top + SAME_DEPTH) continue;
        top = requests[k].depth;
        stretches++;
    }
    return stretches;
}

/* Segments for the stretch from top to bottom. A set number is shared out by length, leaving at
 * least one for each stretch still to come. */
static double count_segments(const planner *p, const branch_inputs *b, double top, double bottom,
                             double used, int stretches_left) {
    const spacing h = spacing_of(p->v, b);
    if (!given(b->segments))
        return fmax(ceil(segments_above(&h, bottom) - segments_above(&h, top) - 1e-9), 1);
    const double due = round((bottom - b->start) / h.longest) - used;
    return fmin(fmax(due, 1), b->segments - used - stretches_left);
}

static dw_status plan_branch(planner *p, int branch, dw_error *error) {
    const branch_inputs *b = branch_of(p->v, branch);
    branch_plan *plan = &p->s->mesh.branches[branch];
    const int count = gather_pins(p, branch);
    int stretches = count_stretches(p->requests, count, b->start);
    if (b->segments < stretches)
        return REFUSE_INPUT(
            p->v, &b->segments, error,
            "must be at least %d, for a node at each feed, gauge, junction and node of the grid",
            stretches);
    *plan = (branch_plan){p->nodes, 0, count, ARENA_NEW(&p->s->memory, pin, count)};
    if (!plan->pins) return OUT_OF_MEMORY(error);
    int node = p->junction[branch];
    double top = b->start;
    double used = 0;
    for (int k = 0; k < count; k++) {
        const pin_request *r = &p->requests[k];
        if (r->depth > top + SAME_DEPTH) {
            const double segments = count_segments(p, b, top, r->depth, used, --stretches);
            TRY(add_stretch(p, branch, top, r->depth, segments, &node, error));
            used += segments;
            top = r->depth;
        }
        plan->pins[k] = (pin){r->slot, node, r->depth};
        if (r->node) *r->node = node;
    }
    plan->last_node = node;
    return DW_OK;
}

static dw_status link_gauges(planner *p, dw_error *error) {
    const case_values host = host_values(p->v);
    const bool reports =
        host.spec->count[REPORT_TIMES] > 0 || given(top_of(&host)->time.report_every);
    const bool profiled = reports && !is_steady_run(&host) && !host.spec->members.is_ensemble;
    const int own = p->s->count[GAUGES];
    well_model *m = &p->s->model;
    m->gauges = own + (profiled ? p->nodes : 0);
    int *nodes = ARENA_NEW(&p->s->memory, int, m->gauges);
    if (!nodes) return OUT_OF_MEMORY(error);
    for (int k = 0; k < m->gauges; k++) nodes[k] = k < own ? p->gauge_node[k] : k - own;
    m->gauge_node = nodes;
    return DW_OK;
}

static void link_pump(const case_values *v, well_model *m) {
    for (int f = 0; f < m->feeds; f++) {
        if (!given(feed_of(v, f)->pump.delivery_pressure)) continue;
        m->pumps = 1;
        m->pump_feed = f;
        m->pump_curve = !given(feed_of(v, f)->pump.rate);
    }
}

static dw_status link_model(planner *p, dw_error *error) {
    well_model *m = &p->s->model;
    int *last_child = ARENA_NEW(&p->s->memory, int, p->nodes);
    int *first_feed = ARENA_NEW(&p->s->memory, int, p->nodes);
    int *next_feed = ARENA_NEW(&p->s->memory, int, m->feeds);
    if (!last_child || !first_feed || !next_feed) return OUT_OF_MEMORY(error);
    for (int i = 0; i < p->nodes; i++) last_child[i] = first_feed[i] = -1;
    for (int i = 1; i < p->nodes; i++) last_child[p->parent[i]] = i;
    for (int f = m->feeds - 1; f >= 0; f--) {
        next_feed[f] = first_feed[p->feed_node[f]];
        first_feed[p->feed_node[f]] = f;
    }
    m->nodes = p->nodes;
    m->parent = p->parent;
    m->last_child = last_child;
    m->first_feed = first_feed;
    m->next_feed = next_feed;
    m->feed_node = p->feed_node;
    m->is_completed = p->s->link.end_connection > p->s->link.first_connection;
    link_pump(p->v, m);
    return link_gauges(p, error);
}

dw_status mesh_plan_nodes(spec *s, const case_values *completed, dw_error *error) {
    const int branches = s->count[BRANCHES];
    planner p = {.s = s,
                 .v = completed,
                 .requests = ARENA_NEW(&s->memory, pin_request,
                                       s->count[FEEDS] + s->count[GAUGES] + branches +
                                           s->link.end_connection - s->link.first_connection),
                 .junction = ARENA_NEW(&s->memory, int, branches),
                 .feed_node = ARENA_NEW(&s->memory, int, s->count[FEEDS]),
                 .gauge_node = ARENA_NEW(&s->memory, int, s->count[GAUGES])};
    s->mesh.branches = ARENA_NEW(&s->memory, branch_plan, branches);
    if (!p.requests || !p.junction || !p.feed_node || !p.gauge_node || !s->mesh.branches)
        return OUT_OF_MEMORY(error);
    TRY(add_node(&p, s->mesh.order[0], -1, 0, error));
    for (int k = 0; k < branches; k++) TRY(plan_branch(&p, s->mesh.order[k], error));
    return link_model(&p, error);
}
