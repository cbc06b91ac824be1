/* A well at its end: its profile, and its balances. */
#include "member/fluid/parts.h"
#include "round/conclude.h"
#include "start/audit.h"

/* The flow through the edge above a node. The wellhead is its own parent. */
static void describe_flow(const segment *pipe, edge_ends ends, profile_point *point) {
    double carried[PHASES];
    edge_fluxes sum;
    for (int phase = 0; phase < PHASES; phase++) {
        const phase_velocity v = {point->velocity[phase], {.v = point->velocity[phase]}};
        carried[phase] = carry(ends, phase, &v, phase == 0, &sum);
    }
    const double mass_flux = carried[LIQUID] + carried[GAS];
    point->mass_rate = mass_flux * pipe->area;
    const bool together = point->velocity[GAS] * point->velocity[LIQUID] >= 0;
    const bool flows = together && fabs(point->mass_rate) > 1e-6;
    const node_state *own = ends.child;
    point->enthalpy = flows ? sum.flux[ENERGY].v / mass_flux : held_content(own, ENERGY);
    point->steam_fraction = flows ? fabs(carried[GAS] / mass_flux)
                                  : own->saturation.v * own->phase[GAS].density.v / own->density.v;
}

static void describe_phases(const problem *pb, const fluid_state *s, profile_point *point) {
    const node_state *node = &s->node;
    point->ncg_fraction = held_solute(node, 1);
    point->salt_fraction = held_solute(node, SALT);
    point->liquid_salt_fraction = has_liquid(&s->x) ? phase_content(s, LIQUID, SALT) : NAN;
    point->halite_saturation = has_liquid(&s->x) ? halite_saturation(&s->x) : NAN;
    for (int phase = 0; phase < PHASES; phase++)
        point->density[phase] =
            node->phase[phase].present != 0 ? node->phase[phase].density.v : NAN;
    point->boiling_temperature = NAN;
#if SOLVENT_BOILS
    const double boiling =
        boiling_point_with(pb, point->pressure, has_liquid(&s->x) ? salt_of(&s->x) : 0);
    if (boiling > COLDEST && boiling < HOTTEST_LIQUID) point->boiling_temperature = boiling;
#else
    (void)pb;
#endif
}

static void describe_node(const segment *pipe, const problem *pb, const batch *b, int i,
                          const fluid_state *here, const fluid_state *above, profile_point *point) {
    const edge_ends ends = {&here->node, &above->node};
    double u = here->x.value[VELOCITY];
    double gas = edge_holds(ends, GAS) ? u : 0;
    if (holds_both(ends)) gas = slip_of(pb, pipe, ends, u).flux.value;
    if (i == 0) {
        const double mass_flux = b->course->past_head.rate / pipe->area;
        const outlet_split split = split_outflow(pb, pipe, &here->node, fmax(mass_flux, 0), u);
        u = mass_flux < 0 ? mass_flux / here->node.density.v : split.mixture;
        gas = mass_flux < 0 ? u * here->x.value[SATURATION] : split.gas.v;
    }
    const double pool = pool_pressure(pipe->weight, &here->node, above->x.value[SATURATION]).v;
    point->pressure = here->x.value[PRESSURE] + pool;
    point->temperature = here->x.value[TEMPERATURE];
    point->saturation = here->x.value[SATURATION];
    point->velocity[LIQUID] = u - gas;
    point->velocity[GAS] = gas;
    point->diameter = pipe->diameter;
    describe_flow(pipe, ends, point);
}

static void name_odd_node(const batch *b, int i, member_summary *summary) {
    summary->odd_node = i;
    if (i < 0) return;
    summary->odd_pressure = b->now[i].value[PRESSURE];
    summary->odd_temperature = b->now[i].value[TEMPERATURE];
}

static const char *find_dry_pump(const member_builder *builder, const batch *b) {
    for (int f = 0; f < b->model->feeds; f++)
        if (feed_at(&builder->values, f, b->course->clock.time).rate < 0 &&
            b->now[b->model->feed_node[f]].value[SATURATION] > 0.5)
            return builder->spec->items[FEEDS][f].name;
    return NULL;
}

/* Adds the nodes to an audit too, unless that is NULL. */
static void describe_nodes(const member_builder *builder, const batch *b, profile_point *profile,
                           final_audit *audit) {
    const problem pb = {b->model, &builder->settings};
    fluid_state states[2];
    for (int i = 0; i < b->model->nodes; i++) {
        /* The flow of a single-unknown well is that of each node on its own. */
        const int parent = i > 0 && !builder->spec->link.single_unknown ? b->model->parent[i] : i;
        fluid_state *here = &states[i % 2];
        fluid_state *above = &states[1 - i % 2];
        *here = state_of(&pb, &b->now[i]);
        if (parent != i - 1) *above = state_of(&pb, &b->now[parent]);
        describe_node(&builder->shape.segments[i], &pb, b, i, here, above, &profile[i]);
        if (!builder->traces_only) describe_phases(&pb, here, &profile[i]);
        if (audit) audit_node(&b->cells[i], here, audit);
    }
}

/* A GPU has made the audit already. Otherwise it shares the profile's pass over the nodes. */
static final_audit audit_well(const member_builder *builder, const batch *b,
                              profile_point *profile) {
    const bool is_done = is_set(b->audit->is_done);
    if (!profile) return is_done ? *b->audit : stage_audit(b);
    final_audit audit = is_done ? *b->audit : begin_audit(b);
    describe_nodes(builder, b, profile, is_done ? NULL : &audit);
    return audit;
}

member_summary summary_of_progress(const progress *p) {
    member_summary summary = {.steps = p->steps,
                              .failed_steps = p->failed_steps,
                              .iterations = p->iterations,
                              .peak_pressure = p->steps > 0 ? p->peak_pressure : NAN,
                              .first_gas_time = p->first_gas_time < 0 ? NAN : p->first_gas_time,
                              .flow_start_time = p->flow_start_time < 0 ? NAN : p->flow_start_time,
                              .steady_rate = NAN,
                              .produced_mass = p->total.produced[ALL_MASS],
                              .produced_energy = p->total.produced[ALL_ENERGY],
                              .time = p->clock.time,
                              .odd_node = -1,
                              .odd_rock = -1,
                              .misfit = {NAN, NAN, NAN, NAN}};
    memcpy(summary.regularised, p->regularised, sizeof p->regularised);
    return summary;
}

void finish_well(const member_builder *builder, const batch *b, accounts *a,
                 member_summary *summary, profile_point *profile) {
    const progress *p = b->course;
    const double stores = !builder->spec->link.single_unknown;
    const final_audit audit = audit_well(builder, b, profile);
    *summary = summary_of_progress(p);
    summary->flash_depth = audit.flash_depth;
    summary->dry_pump = find_dry_pump(builder, b);
    name_odd_node(b, (int)audit.odd_node, summary);
    for (int k = 0; k < UNKNOWNS; k++) {
        a->unexplained[k] += stores * (audit.held[k] - p->initial[k]) - p->total.net[k];
        a->scale[total_of(k)] += fabs(p->initial[k]);
    }
    for (int k = ALL_MASS; k <= ALL_ENERGY; k++) a->scale[k] += p->total.turnover[k];
}

void finish_steady(const member_builder *builder, const batch *b, member_summary *summary,
                   profile_point *profile) {
    *summary = summary_of_answer(b->answers);
    if (b->answers->state > MEMBER_DEAD) name_odd_node(b, first_odd_node(b), summary);
    if (profile) describe_nodes(builder, b, profile, NULL);
}

void close_accounts(const accounts *a, member_summary *summary) {
    double lost[2] = {0};
    for (int k = 0; k < UNKNOWNS; k++) lost[total_of(k)] += fabs(a->unexplained[k]);
    summary->mass_error = lost[ALL_MASS] / a->scale[ALL_MASS];
    summary->energy_error = lost[ALL_ENERGY] / a->scale[ALL_ENERGY];
}
