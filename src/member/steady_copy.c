#include "member/steady_copy.h"

#include "member/outcome.h"
#include "model/rules.h"

/* Of a search that only explains a member. */
#define MOST_EXPLAINING_ITERATIONS 3000.0

static dw_status create(steady_copy *c, const spec *s, dw_error *error) {
    c->spec = *s;
    c->spec.count[CHANGES] = c->spec.count[FEED_CHANGES] = 0;
    well_model *m = &c->spec.model;
    m->stepping = STEPS_TO_STEADY;
    m->points = m->events = 1;
    m->feed_changes = m->has_rings = 0;
    TRY(builder_create(&c->builder, &c->spec, error));
    c->memory = ARENA_NEW(&c->builder.memory, double, member_sizes_of(&c->spec).all);
    return c->memory ? DW_OK : OUT_OF_MEMORY(error);
}

/* A well that is yet to start has all the time that it needs to warm its rock. */
static void take_values(const case_values *v, const case_values *from, double time) {
    root_inputs *top = top_of(v);
    memcpy(v->values, from->values, (size_t)v->spec->slot_count * sizeof(double));
    top->head = *head_at(from, time);
    for (int f = 0; f < v->spec->count[FEEDS]; f++) *feed_of(v, f) = feed_at(from, f, time);
    top->time.end = INFINITY;
    top->solver.max_iterations = time > 0 ? MOST_EXPLAINING_ITERATIONS : MOST_STEADY_ITERATIONS;
    if (time > 0) top->rock.elapsed = fmax(top->rock.elapsed + time, STEADY_ELAPSED);
}

dw_status steady_copy_solve(steady_copy *c, const member_builder *of, double time,
                            round_function *round, dw_error *error) {
    member_builder *b = &c->builder;
    if (!c->memory) TRY(create(c, of->spec, error));
    b->values.drawn = of->values.drawn;
    take_values(&b->values, &of->values, time);
    builder_take_shape(b, &of->shape);
    TRY(builder_prepare(b, error));
    builder_start_memory(b, c->memory);
    while (((const member_status *)c->memory)->state == MEMBER_RUNNING)
        round(&c->spec.model, c->memory);
    return DW_OK;
}

const steady_answer *steady_copy_answer(const steady_copy *c) {
    return (const steady_answer *)(steady_part(&c->spec, c->memory) + 1);
}

void steady_copy_free(steady_copy *c) { builder_free(&c->builder); }
