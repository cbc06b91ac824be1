/* A fit from start to end: its folder, its draws, its forecast and its files. */
#include "base/text.h"
#include "driver/calibration.h"
#include "driver/finish.h"
#include "driver/setting.h"
#include "driver/sweep.h"
#include "fit/posterior_nc.h"
#include "io/archive.h"
#include "io/csv.h"
#include "io/netcdf.h"
#include "report/report.h"

#include <stdlib.h>
#include <unistd.h>

/* The forecast is from the first draws. */
enum { MOST_FORECASTS = 1000 };

/* Failures are worth a warning from this share of the runs. */
#define MANY_FAILURES 0.01

#define LEAST_FRESHNESS 0.3

typedef struct {
    dw_case *original;
    const dw_options *options;
    calibration sampler;
    uint64_t fingerprint;
    file_plan plan;
    int lock;         /* on the folder, or -1 */
    bool is_finished; /* already, and so only opened */
    dw_case *forecast_case;
    dw_result *forecast;
    dw_result *result;
} fit;

static dw_status refuse_other(const char *folder, dw_error *error) {
    return BAD_INPUT(error,
                     "cannot resume: %s is not of a fit with this case, these readings and this "
                     "seed. Use --force to start again",
                     folder);
}

static dw_status reopen(fit *f, dw_error *error) {
    dw_result_free(f->result);
    TRY(dw_result_open(f->options->output, &f->result, error));
    if (result_number(f->result, "fit_fingerprint") != f->fingerprint)
        return refuse_other(f->options->output, error);
    buffer_add(&f->result->notes, "the fit was complete already\n");
    buffer_label_lines(&f->result->notes, "warning", result_text(f->result, "warnings"));
    f->is_finished = true;
    return DW_OK;
}

/* Earlier results stay until the fit is sure to have its own. */
static dw_status begin_journal(void *context, dw_error *error) {
    fit *f = context;
    TRY(folder_prepare(f->options->output, f->options->force, &f->plan, error));
    return fit_journal_create(&f->sampler.journal, f->options->output, f->fingerprint, error);
}

static dw_status open_folder(fit *f, dw_error *error) {
    const dw_options *o = f->options;
    uint64_t earlier = 0;
    if (o->resume && (o->force || !o->output))
        return BAD_INPUT(error, "--resume needs the fit's folder, and does not go with --force");
    if (!o->output) return DW_OK;
    if (o->outputs & OUTPUT_NETCDF) TRY(netcdf_check(error));
    const bool resumes = o->resume && folder_has(o->output, FIT_JOURNAL_FILE);
    if (o->resume && !resumes && folder_has(o->output, RESULT_FILE)) return reopen(f, error);
    TRY(folder_lock(o->output, &f->lock, error));
    if (!resumes) {
        f->sampler.begin = begin_journal;
        f->sampler.context = f;
        return folder_check(o->output, o->force, &f->plan, error);
    }
    TRY(fit_journal_open(&f->sampler.journal, o->output, &earlier, error));
    if (earlier != f->fingerprint) return refuse_other(o->output, error);
    TRY(folder_check(o->output, true, &f->plan, error));
    return folder_clear(o->output, FIT_JOURNAL_FILE, &f->plan, error);
}

static void take_table(dw_table *to, dw_table *from) {
    *to = *from;
    *from = (dw_table){0};
}

/* A well that has no output curve has no forecast. */
static dw_status add_forecast(fit *f, dw_error *error) {
    const posterior *p = &f->sampler.found;
    const design *d = &p->spec->members;
    const char *names[MOST_VARIED];
    dw_options options = calibration_options(&f->sampler);
    options.outputs = OUTPUT_MEMBERS | OUTPUT_STATISTICS;
    if (curve_check(f->original, NULL) != DW_OK) return DW_OK;
    for (int k = 0; k < d->count; k++) names[k] = d->inputs[k].path;
    TRY(plain_case(f->original, &f->forecast_case, error));
    TRY(dw_case_use_samples(f->forecast_case, names, (size_t)d->count, p->values,
                            (size_t)fmin(p->draws, MOST_FORECASTS), error));
    TRY(dw_output_curve(f->forecast_case, &options, &f->forecast, error));
    take_table(&f->result->bands, &f->forecast->bands);
    take_table(&f->result->statistics, &f->forecast->statistics);
    result_tell_count(f->result, "forecasts", f->forecast->members.rows);
    result_tell_count(f->result, "forecasts_failed", f->forecast->count[DW_MEMBER_FAILED]);
    return DW_OK;
}

static void warn_of_sampling(const calibration *c, buffer *out) {
    const design *d = &c->found.spec->members;
    if ((double)c->runs[DW_MEMBER_FAILED] > MANY_FAILURES * (double)c->done)
        buffer_printf(
            out,
            "%.0f of %.0f runs failed, and the fit keeps away from their inputs. For one, %s\n",
            (double)c->runs[DW_MEMBER_FAILED], (double)c->done, buffer_text(&c->failure));
    if (c->freshness < LEAST_FRESHNESS)
        buffer_add(out, "the draws have not mixed well, as when the data allow separate answers. "
                        "Fit again with another --seed, and compare\n");
    for (const predictor *p = c->tests; p < c->tests + c->test_count; p++)
        if (p->own.above > 0)
            buffer_printf(out, "%d readings of test %s lie above the wellhead, and are left out\n",
                          p->own.above, p->own.test->name);
    for (int k = 0; k < d->count; k++) {
        bool is_used = false;
        for (int j = 0; j < d->count * c->test_count; j++)
            is_used |= c->tests[j / d->count].own.uses[j % d->count] &&
                       d->inputs[j % d->count].factor == d->inputs[k].factor;
        if (!is_used) buffer_printf(out, "%s has no effect on any test\n", d->inputs[k].path);
    }
}

static dw_status tell_facts(fit *f, double seconds, dw_error *error) {
    const calibration *c = &f->sampler;
    dw_result *r = f->result;
    buffer warnings = {0};
    posterior_warn(&c->found, r, &warnings);
    warn_of_sampling(c, &warnings);
    result_tell(r, "warnings", buffer_text(&warnings));
    result_tell_count(r, "fit_fingerprint", f->fingerprint);
    result_tell(r, "log_evidence", number_exact(c->log_evidence).text);
    result_tell_count(r, "runs", c->done);
    result_tell_count(r, "runs_dead", c->runs[DW_MEMBER_DEAD]);
    result_tell_count(r, "runs_failed", c->runs[DW_MEMBER_FAILED]);
    result_tell(r, "first_failure", buffer_text(&c->failure));
    result_tell_count(r, "members_run", c->done - c->recalled);
    result_tell(r, "backend", result_text(c->tests->run, "backend"));
    result_tell(r, "threads", result_text(c->tests->run, "threads"));
    result_tell(r, "seconds", SHOWN(seconds));
    result_tell_count(r, "outputs", (uint64_t)f->options->outputs);
    if (c->recalled > 0)
        buffer_printf(&r->notes, "%.0f runs were done already\n", (double)c->recalled);
    buffer_label_lines(&r->notes, "warning", buffer_text(&warnings));
    const bool failed = warnings.failed;
    buffer_free(&warnings);
    return failed ? OUT_OF_MEMORY(error) : DW_OK;
}

static dw_status write_files(fit *f, dw_error *error) {
    const char *folder = f->options->output;
    const int outputs = f->options->outputs;
    TRY(csv_write(&f->result->members, folder, "members.csv", error));
    TRY(write_tables(f->result, outputs, folder, error));
    if (outputs & OUTPUT_NETCDF)
        TRY(posterior_nc_write(&f->sampler.found, f->result, folder, error));
    if (outputs & OUTPUT_REPORT) TRY(report_write(f->result, folder, error));
    TRY(archive_save(f->result, folder, RESULT_FILE, error));
    return folder_drop_journal(folder, error);
}

static dw_status sample(fit *f, dw_error *error) {
    const double start = seconds_now();
    TRY(calibration_run(&f->sampler, error));
    TRY(setting_record(f->original, f->result, error));
    TRY(posterior_tabulate(&f->sampler.found, f->result, error));
    TRY(add_forecast(f, error));
    TRY(tell_facts(f, seconds_now() - start, error));
    return f->options->output ? write_files(f, error) : DW_OK;
}

static dw_status execute(fit *f, dw_error *error) {
    TRY(calibration_prepare(&f->sampler, error));
    TRY(calibration_fingerprint(&f->sampler, &f->fingerprint, error));
    TRY(open_folder(f, error));
    if (f->is_finished) return DW_OK;
    const dw_status status = sample(f, error);
    if (status == DW_ERROR_INTERRUPTED)
        error_set(error, "interrupted after %.0f runs", (double)f->sampler.done);
    if (status != DW_OK && f->sampler.journal.stream.file)
        error_append(error, ". The runs so far are kept; --resume goes on from them");
    return status;
}

dw_status dw_fit(dw_case *c, const dw_options *options, dw_result **out, dw_error *error) {
    dw_options own = options ? *options : options_default();
    own.precision = PRECISION_DOUBLE;
    *out = NULL;
    TRY(dw_case_check(c, error));
    fit f = {.original = c,
             .options = &own,
             .sampler = {.original = c, .options = &own},
             .plan = {IS_FIT | IS_ARCHIVED | IS_ENSEMBLE | HAS_CURVES, own.outputs | OUTPUT_MEMBERS,
                      &c->resolved.files},
             .lock = -1,
             .result = calloc(1, sizeof(dw_result))};
    const dw_status status = f.result ? execute(&f, error) : OUT_OF_MEMORY(error);
    dw_result_free(f.forecast);
    dw_case_free(f.forecast_case);
    calibration_free(&f.sampler);
    if (f.lock >= 0) close(f.lock);
    return result_hand_over(f.result, status, out);
}
