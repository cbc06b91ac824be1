#include "driver/calibration.h"

#include "base/text.h"
#include "driver/setting.h"
#include "sampling/normal.h"
#include "sampling/random.h"

#include <stdlib.h>

enum { MOST_DRAWS = 100000, MOST_CHOICES = 48 };

/* A cloud has half as many points as there are draws, within these bounds. */
enum { LEAST_CLOUD = 300, CLOUD_PER_DIMENSION = 50, MOST_CLOUD = 4000 };

/* How many batches a cloud usually takes. */
enum { USUAL_BATCHES = 60 };

enum { MIXING_STREAM = 3, FIRST_CLOUD_STREAM };

static const design *design_of(const calibration *c) { return &c->original->resolved.members; }

/* How many values a factor has if it is a closure, and else 0. */
static int closure_values(const calibration *c, int number) {
    const varied_input *leader = &design_of(c)->inputs[design_of(c)->factors[number].leader];
    return is_closure(&c->original->resolved, leader) ? leader->follows.count : 0;
}

static void find_shares(const calibration *c, int choice, const double *scores, double *shares) {
    for (int k = 0; k < design_of(c)->factor_count; k++) {
        const int values = closure_values(c, k);
        if (values == 0) shares[k] = fmin(fmax(normal_share(*scores++), 0x1p-53), 1 - 0x1p-53);
        else shares[k] = (choice % values + 0.5) / values;
        choice /= values > 0 ? values : 1;
    }
}

static dw_status name_choices(calibration *c, dw_error *error) {
    const spec *s = &c->original->resolved;
    for (int choice = 0; choice < c->found.choice_count; choice++) {
        double shares[MOST_VARIED];
        double values[MOST_VARIED];
        buffer name = {0};
        find_shares(c, choice, (const double[MOST_DIMENSIONS]){0}, shares);
        design_values(&s->members, shares, values);
        for (int k = 0; k < s->members.count; k++) {
            const varied_input *in = &s->members.inputs[k];
            if (!is_closure(s, in)) continue;
            buffer_printf(&name, "%s%s=", name.size > 0 ? " " : "", in->path);
            input_write(s->slots[in->slot].in, values[k], &name);
        }
        c->found.choices[choice].name = arena_format(&c->memory, "%s", buffer_text(&name));
        buffer_free(&name);
        if (!c->found.choices[choice].name) return OUT_OF_MEMORY(error);
    }
    return DW_OK;
}

static likelihood judge;

static dw_status plan_clouds(calibration *c, dw_error *error) {
    const design *d = design_of(c);
    const entry *document = c->original->document;
    double choices = 1;
    int dimensions = 0;
    for (int k = 0; k < d->factor_count; k++) {
        dimensions += closure_values(c, k) == 0;
        choices *= fmax(closure_values(c, k), 1);
        if (closure_values(c, k) > 0 && d->factors[k].correlated)
            return REFUSE_ENTRY(document, "ensemble.correlations", error,
                                "cannot take a closure in a fit");
    }
    if (dimensions > MOST_DIMENSIONS || choices > MOST_CHOICES)
        return REFUSE_ENTRY(document, "ensemble.vary", error,
                            "a fit takes at most %d inputs, and %d choices of closures",
                            MOST_DIMENSIONS, MOST_CHOICES);
    c->found.choice_count = (int)choices;
    c->found.choices = ARENA_NEW(&c->memory, closure_choice, choices);
    c->clouds = ARENA_NEW(&c->memory, particles, choices);
    if (!c->found.choices || !c->clouds) return OUT_OF_MEMORY(error);
    for (int k = 0; k < c->found.choice_count; k++)
        c->clouds[k] = (particles){.judge = judge,
                                   .context = c,
                                   .dimensions = dimensions,
                                   .seed = d->seed,
                                   .stream = FIRST_CLOUD_STREAM + (uint64_t)k};
    c->cloud_size = (int)fmin(
        fmax(0.5 * c->found.draws / choices, fmax(LEAST_CLOUD, CLOUD_PER_DIMENSION * dimensions)),
        MOST_CLOUD);
    c->expected =
        (uint64_t)(USUAL_BATCHES * choices * c->cloud_size + 0.2 * USUAL_BATCHES * c->found.draws);
    return name_choices(c, error);
}

static dw_status make_tests(calibration *c, dw_error *error) {
    const int count = c->original->resolved.count[OBSERVATIONS];
    series *all = ARENA_NEW(&c->memory, series, count * (LOG_COLUMNS - 1));
    c->tests = ARENA_NEW(&c->memory, predictor, count);
    if (!all || !c->tests) return OUT_OF_MEMORY(error);
    c->found.series = all;
    for (int k = 0; k < count; k++) {
        predictor *p = &c->tests[c->test_count++];
        TRY(predictor_make(p, c->original, k, all + c->found.series_count, error));
        c->found.series_count += p->series_count;
    }
    for (series *s = all; s < all + c->found.series_count; c->found.groups += s++->count)
        s->first = c->found.groups;
    return DW_OK;
}

dw_status calibration_prepare(calibration *c, dw_error *error) {
    const spec *s = &c->original->resolved;
    const entry *document = c->original->document;
    const case_values v = values_of(s);
    if (s->count[OBSERVATIONS] == 0)
        return REFUSE_ENTRY(document, "observations", error,
                            "is missing; a fit needs a test, such as 'pts: {log: pts.las, "
                            "pressure_error: 0.5 bar}'");
    if (s->members.samples || s->members.count == 0)
        return REFUSE_ENTRY(
            document, "ensemble.vary", error,
            "must give the prior of at least one input that is not set. Samples will not do");
    if (s->members.size > MOST_DRAWS)
        return REFUSE_INPUT(&v, &top_of(&v)->ensemble.members, error,
                            "a fit gives at most %d draws", MOST_DRAWS);
    c->found = (posterior){.spec = s, .draws = (int)s->members.size};
    TRY(plan_clouds(c, error));
    return make_tests(c, error);
}

dw_status calibration_fingerprint(const calibration *c, uint64_t *hash, dw_error *error) {
    TRY(case_fingerprint(&c->original->resolved, hash, error));
    for (const predictor *p = c->tests; p < c->tests + c->test_count; p++) {
        uint64_t own = 0;
        TRY(case_fingerprint(&p->own.c->resolved, &own, error));
        *hash = hash_bytes(*hash, (const uint64_t[]){own, (uint64_t)p->own.branch}, 2 * sizeof own);
        for (const series *s = p->series; s < p->series + p->series_count; s++) {
            const result_name name = observed_name(s->test, s->column);
            *hash = hash_bytes(*hash, name.text, strlen(name.text));
            for (const reading_group *g = s->groups; g < s->groups + s->count; g++)
                *hash = hash_bytes(*hash, (const double[]){g->place, g->value, g->error},
                                   3 * sizeof(double));
        }
    }
    return DW_OK;
}

/* The total is a guess, which grows if the fit outlasts it. */
static int tell_progress(void *context, uint64_t done, uint64_t total) {
    calibration *c = context;
    const uint64_t least = c->done + c->done / 10 + total;
    (void)done;
    if (c->expected < least) c->expected = least;
    return c->options->progress(c->options->user, c->done, c->expected);
}

dw_options calibration_options(calibration *c) {
    dw_options options = *c->options;
    options.output = NULL;
    options.progress = c->options->progress ? tell_progress : NULL;
    options.user = c;
    return options;
}

static double likelihood_of(const posterior *p, const double *model, dw_outcome outcome) {
    double sum = 0;
    if (outcome != DW_MEMBER_OK) return outcome == DW_MEMBER_DEAD ? -INFINITY : NAN;
    for (const series *s = p->series; s < p->series + p->series_count; s++)
        sum += series_likelihood(s, model + s->first);
    return sum;
}

/* Curves come last, as they cost most, and a member that has died need not run them. */
static dw_status predict(calibration *c, const double *values, double *model, fit_batch *batch,
                         dw_error *error) {
    const dw_options options = calibration_options(c);
    prediction p = {batch->count,    design_of(c)->count,
                    c->found.groups, values,
                    model,           calloc((size_t)batch->count, sizeof(dw_outcome)),
                    &batch->failure, &batch->death};
    dw_status status = p.outcomes ? DW_OK : OUT_OF_MEMORY(error);
    for (int curves = 0; curves < 2; curves++)
        for (predictor *t = c->tests; t < c->tests + c->test_count && status == DW_OK; t++)
            if ((t->own.test->kind == CURVE_TEST) == curves)
                status = predictor_run(t, &p, &options, error);
    for (size_t k = 0; k < (size_t)batch->count && status == DW_OK; k++)
        batch->logs[k] = likelihood_of(&c->found, model + k * (size_t)p.groups, p.outcomes[k]);
    free(p.outcomes);
    return status;
}

static dw_status find_batch(calibration *c, arena *scratch, const double *points, fit_batch *batch,
                            dw_error *error) {
    const design *d = design_of(c);
    const size_t count = (size_t)batch->count;
    double *values = ARENA_NEW(scratch, double, count *(size_t)d->count);
    double *model = ARENA_NEW(scratch, double, count *(size_t)c->found.groups);
    if (!values || !model) return OUT_OF_MEMORY(error);
    for (size_t k = 0; k < count; k++) {
        double shares[MOST_VARIED];
        find_shares(c, c->choice, points + k * (size_t)c->clouds->dimensions, shares);
        design_values(d, shares, values + k * (size_t)d->count);
    }
    batch->hash = hash_bytes(HASH_START, values, count * (size_t)d->count * sizeof(double));
    if (fit_journal_recall(&c->journal, batch)) {
        c->recalled += count;
        return DW_OK;
    }
    buffer_clear(&batch->failure);
    buffer_clear(&batch->death);
    TRY(predict(c, values, model, batch, error));
    for (size_t k = 0; k < count && c->begin; k++) {
        if (!isfinite(batch->logs[k])) continue;
        TRY(c->begin(c->context, error));
        c->begin = NULL;
    }
    return fit_journal_add(&c->journal, batch, error);
}

static dw_status judge(void *context, const double *points, int count, double *logs,
                       dw_error *error) {
    calibration *c = context;
    arena scratch = {0};
    fit_batch batch = {.count = count, .logs = logs};
    const dw_status status = find_batch(c, &scratch, points, &batch, error);
    for (int k = 0; k < count && status == DW_OK; k++) {
        c->runs[isnan(logs[k])   ? DW_MEMBER_FAILED
                : isinf(logs[k]) ? DW_MEMBER_DEAD
                                 : DW_MEMBER_OK]++;
        logs[k] = given_or(logs[k], -INFINITY);
        c->done++;
    }
    if (c->failure.size == 0) buffer_add(&c->failure, buffer_text(&batch.failure));
    if (c->death.size == 0) buffer_add(&c->death, buffer_text(&batch.death));
    buffer_free(&batch.failure);
    buffer_free(&batch.death);
    arena_free(&scratch);
    return status;
}

static dw_status weigh_choices(calibration *c, dw_error *error) {
    closure_choice *choices = c->found.choices;
    const int count = c->found.choice_count;
    double best = -INFINITY;
    double sum = 0;
    for (int k = 0; k < count; k++)
        best = fmax(best, choices[k].log_evidence = c->clouds[k].log_evidence);
    if (!isfinite(best))
        return BAD_INPUT(
            error,
            "the data contradict the priors: of %.0f draws, %.0f are dead where flow "
            "was seen, and %.0f fail. For one, %.700s",
            (double)c->done, (double)c->runs[DW_MEMBER_DEAD], (double)c->runs[DW_MEMBER_FAILED],
            buffer_text(c->runs[DW_MEMBER_DEAD] > c->runs[DW_MEMBER_FAILED] ? &c->death
                                                                            : &c->failure));
    for (int k = 0; k < count; k++) sum += exp(choices[k].log_evidence - best);
    for (int k = 0; k < count; k++) choices[k].share = exp(choices[k].log_evidence - best) / sum;
    c->log_evidence = best + log(sum / count);
    return DW_OK;
}

/* The choices take their places among the draws at random, so that any first rows are a sample. */
static dw_status gather_draws(calibration *c, dw_error *error) {
    const design *d = design_of(c);
    posterior *p = &c->found;
    double reached = 0;
    c->freshness = 1;
    for (int first = c->choice = 0; c->choice < p->choice_count; c->choice++) {
        particles *cloud = &c->clouds[c->choice];
        reached += p->choices[c->choice].share;
        const int end = (int)fmin(round(reached * p->draws), p->draws);
        if (end > first) TRY(particles_draw(cloud, end - first, error));
        if (4 * (end - first) > p->draws) c->freshness = fmin(c->freshness, cloud->freshness);
        for (int k = 0; first < end; k++, first++) {
            const size_t row =
                shuffled_place(d->seed, MIXING_STREAM, (uint64_t)first, (uint64_t)p->draws);
            double *shares = p->shares + row * (size_t)d->factor_count;
            find_shares(c, c->choice, point_at(cloud, cloud->points, k), shares);
            design_values(d, shares, p->values + row * (size_t)d->count);
        }
    }
    return DW_OK;
}

static dw_status make_room(calibration *c, dw_error *error) {
    posterior *p = &c->found;
    const size_t draws = (size_t)p->draws;
    p->shares = ARENA_NEW(&c->memory, double, draws *(size_t)design_of(c)->factor_count);
    p->values = ARENA_NEW(&c->memory, double, draws *(size_t)design_of(c)->count);
    p->logs = ARENA_NEW(&c->memory, double, draws);
    p->model = ARENA_NEW(&c->memory, double, draws *(size_t)p->groups);
    p->replicas = ARENA_NEW(&c->memory, double, draws *(size_t)p->groups);
    p->model_errors = ARENA_NEW(&c->memory, double, draws *(size_t)p->series_count);
    const bool made =
        p->shares && p->values && p->logs && p->model && p->replicas && p->model_errors;
    return made ? DW_OK : OUT_OF_MEMORY(error);
}

dw_status calibration_run(calibration *c, dw_error *error) {
    TRY(make_room(c, error));
    for (c->choice = 0; c->choice < c->found.choice_count; c->choice++)
        TRY(particles_temper(&c->clouds[c->choice], c->cloud_size, error));
    TRY(weigh_choices(c, error));
    TRY(gather_draws(c, error));
    fit_batch last = {.count = c->found.draws, .logs = c->found.logs};
    const dw_status status = predict(c, c->found.values, c->found.model, &last, error);
    buffer_free(&last.failure);
    buffer_free(&last.death);
    return status;
}

void calibration_free(calibration *c) {
    for (int k = 0; k < c->test_count; k++) predictor_free(&c->tests[k]);
    for (int k = 0; c->clouds && k < c->found.choice_count; k++) arena_free(&c->clouds[k].memory);
    fit_journal_close(&c->journal);
    buffer_free(&c->failure);
    buffer_free(&c->death);
    arena_free(&c->memory);
}
