#include "input/design.h"

#include "base/text.h"
#include "input/doubts.h"
#include "input/read.h"

static uint64_t stream_of(const char *path) {
    uint64_t hash = HASH_START;
    for (; *path != '\0'; path++) {
        const char letter = (char)(*path >= 'A' && *path <= 'Z' ? *path - 'A' + 'a' : *path);
        hash = hash_bytes(hash, &letter, 1);
    }
    return hash;
}

static dw_status add_input(spec *s, const char *path, dw_error *error) {
    varied_input *varied = &s->members.inputs[s->members.count];
    TRY(slot_find(s, path, &varied->slot, error));
    const input *in = s->slots[varied->slot].in;
    if ((in->kind != NUMBER && !(in->flags & CLOSURE)) || (in->flags & SHARED))
        return BAD_INPUT(error, "cannot vary: all members share the tree, its segments and the "
                                "choice of models, but for slip and two-phase friction");
    if (s->reservoir && (in->flags & PLACES))
        return BAD_INPUT(error, "cannot vary: all members share the wells' places in the grid");
    if (s->values[varied->slot] == INFINITY && strcmp(in->words, "steady") == 0)
        return BAD_INPUT(error, "cannot vary in a steady run");
    if (design_varies(&s->members, varied->slot)) return BAD_INPUT(error, "is varied twice");
    varied->path = arena_format(&s->memory, "%s", slot_path(s, varied->slot).text);
    if (!varied->path) return OUT_OF_MEMORY(error);
    s->members.count++;
    return DW_OK;
}

static dw_status stand_in(spec *s, int slot, double typical, dw_error *error) {
    if (given(s->values[slot])) return DW_OK;
    s->values[slot] = typical;
    if (input_check_limits(s->slots[slot].in, typical, error) == DW_OK) return DW_OK;
    advise_on_unit(s->slots[slot].in, SHOWN(typical), error);
    return DW_ERROR_INPUT;
}

dw_status design_find(const spec *s, const entry *name, int *index, dw_error *error) {
    int slot = 0;
    if (name->kind != ENTRY_TEXT) return BAD_INPUT(error, "needs the path of an input");
    TRY(slot_find(s, name->text, &slot, error));
    for (*index = 0; *index < s->members.count; ++*index)
        if (s->members.inputs[*index].slot == slot) return DW_OK;
    return BAD_INPUT(error, "%.200s does not vary", name->text);
}

static void add_factor(design *d, int leader) {
    d->inputs[leader].factor = d->factor_count;
    d->factors[d->factor_count++] =
        (factor){.leader = leader, .stream = stream_of(d->inputs[leader].path)};
}

static dw_status add_law(spec *s, const entry *e, dw_error *error) {
    varied_input *varied = &s->members.inputs[s->members.count];
    TRY(add_input(s, e->key, error));
    varied->origin = e;
    TRY(law_read(&s->memory, e, s->slots[varied->slot].in, &varied->follows, error));
    if (!varied->follows.same_as) add_factor(&s->members, s->members.count - 1);
    return DW_OK;
}

/* With no law of its own, a tied input takes the other's value. */
static dw_status tie(spec *s, varied_input *varied, dw_error *error) {
    const entry *name = varied->follows.same_as;
    int index = 0;
    TRY(design_find(s, name, &index, error));
    const varied_input *leader = &s->members.inputs[index];
    if (leader->follows.same_as)
        return BAD_INPUT(error, "same_as must name an input with a draw of its own");
    varied->factor = leader->factor;
    if (varied->follows.kind < LAWS) return DW_OK;
    const input *own = s->slots[varied->slot].in;
    const input *other = s->slots[leader->slot].in;
    if (unit_base(own->measures) != unit_base(other->measures) ||
        (own != other && ((own->flags | other->flags) & CLOSURE)))
        return BAD_INPUT(error, "is another kind of quantity than %s, so it needs a law as well",
                         leader->path);
    varied->follows = leader->follows;
    varied->follows.same_as = name;
    varied->follows.points = 0;
    return DW_OK;
}

static dw_status settle_law(spec *s, varied_input *varied, dw_error *error) {
    if (varied->follows.same_as) TRY(tie(s, varied, error));
    const double median = law_quantile(&varied->follows, 0.5);
    if (input_check_limits(s->slots[varied->slot].in, median, error) == DW_OK)
        return stand_in(s, varied->slot, median, error);
    error_prefix(error, "the law's median ");
    advise_on_unit(s->slots[varied->slot].in, SHOWN(median), error);
    return DW_ERROR_INPUT;
}

static dw_status add_laws(spec *s, const entry *vary, dw_error *error) {
    if (vary->kind != ENTRY_MAP || vary->count > MOST_VARIED)
        return REFUSE_ENTRY(vary, "ensemble.vary", error,
                            "must be a map from at most %d inputs' paths to laws", MOST_VARIED);
    for (int pass = 0; pass < 2; pass++) {
        varied_input *next = s->members.inputs;
        FOR_EACH_CHILD(e, vary) {
            if (e->kind == ENTRY_NULL) continue;
            const dw_status status =
                pass == 0 ? add_law(s, e, error) : settle_law(s, next++, error);
            if (status != DW_OK) entry_locate(e, e->key, error);
            TRY(status);
        }
    }
    return DW_OK;
}

static dw_status lay_axes(spec *s, dw_error *error) {
    const case_values v = values_of(s);
    design *d = &s->members;
    const int matrices = d->kind == SALTELLI ? 2 : d->kind == SOBOL;
    if (matrices * d->factor_count > SOBOL_DIMENSIONS)
        return REFUSE_INPUT(&v, &top_of(&v)->ensemble.design, error,
                            "takes at most %d draws a member", SOBOL_DIMENSIONS / matrices);
    for (int m = 0; m < matrices; m++)
        for (int k = 0; k < d->factor_count; k++)
            d->factors[k].axes[m] = sobol_axis_of(m * d->factor_count + k);
    return DW_OK;
}

static dw_status add_samples(spec *s, const sample_set *samples, dw_error *error) {
    double *first = ARENA_NEW(&s->memory, double, samples->count);
    if (!first) return OUT_OF_MEMORY(error);
    TRY(samples_row(samples, 0, first, error));
    for (int k = 0; k < samples->count; k++) {
        const char *path = samples->columns[k].path;
        dw_status status = add_input(s, path, error);
        if (status == DW_OK) status = stand_in(s, s->members.inputs[k].slot, first[k], error);
        if (status != DW_OK) entry_locate(&samples->header, path, error);
        TRY(status);
        add_factor(&s->members, k);
        const entry *origin = s->slots[s->members.inputs[k].slot].origin;
        if (origin && origin->line == 0)
            buffer_printf(&s->notes, "%s is set, but the samples' column takes its place\n", path);
    }
    return DW_OK;
}

dw_status design_resolve(spec *s, const sample_set *samples, dw_error *error) {
    const case_values v = values_of(s);
    const entry *vary = entry_at(s->items[ROOT][0].at, "ensemble.vary");
    const entry *correlations = entry_at(s->items[ROOT][0].at, "ensemble.correlations");
    const int most = samples ? samples->count : vary ? vary->count : 0;
    s->members = (design){.kind = samples ? RANDOM : (design_kind)top_of(&v)->ensemble.design,
                          .seed = (uint64_t)top_of(&v)->ensemble.seed,
                          .inputs = ARENA_NEW(&s->memory, varied_input, most),
                          .factors = ARENA_NEW(&s->memory, factor, most),
                          .samples = samples};
    if (!s->members.inputs || !s->members.factors) return OUT_OF_MEMORY(error);
    if (samples) TRY(add_samples(s, samples, error));
    else if (vary) TRY(add_laws(s, vary, error));
    TRY(lay_axes(s, error));
    if (correlations && !samples) TRY(design_read_correlations(s, correlations, error));
    return design_count_members(s, error);
}

static void describe_law(const spec *s, const varied_input *varied, buffer *out) {
    const design *d = &s->members;
    buffer_add(out, "  ");
    yaml_write_text(varied->path, out);
    buffer_add(out, ": {");
    law_write(&varied->follows, s->slots[varied->slot].in, out);
    if (varied->follows.same_as) {
        buffer_add(out, ", same_as: ");
        yaml_write_text(d->inputs[d->factors[varied->factor].leader].path, out);
    }
    buffer_add(out, "}\n");
}

static void describe_correlations(const design *d, buffer *out) {
    const char *heading = "ensemble.correlations:\n";
    for (int k = 0; k < d->factor_count * d->factor_count; k++) {
        if (d->ranks[k] == 0) continue;
        buffer_printf(out, "%s  - {between: [", heading);
        yaml_write_text(d->inputs[d->factors[k % d->factor_count].leader].path, out);
        buffer_add(out, ", ");
        yaml_write_text(d->inputs[d->factors[k / d->factor_count].leader].path, out);
        buffer_printf(out, "], rank: %s}\n", number_exact(d->ranks[k]).text);
        heading = "";
    }
}

void design_describe(const spec *s, buffer *out) {
    const design *d = &s->members;
    if (d->samples) buffer_add(out, "# The varied inputs come from samples.\n");
    if (d->samples || d->count == 0) return;
    buffer_add(out, "ensemble.vary:\n");
    for (int k = 0; k < d->count; k++) describe_law(s, &d->inputs[k], out);
    if (d->ranks) describe_correlations(d, out);
}
