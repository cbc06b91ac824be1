#include "io/replacing.h"

#include "io/journal.h"

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Releases keep no list of their files, so each is known by how it starts. */
typedef struct {
    const char *name;
    const char *start;
    const char *within; /* its first bytes */
    int traits;         /* of the studies that write it */
    int outputs;
} result_file;

#define ONE (IS_RUN | IS_SINGLE)
#define MANY (IS_ARCHIVED | IS_ENSEMBLE)
#define OF_RUNS (~(IS_CURVE | IS_FIT | HAS_CURVES))
#define OF_FITS (IS_FIT | HAS_CURVES | MANY)

/* In the order of removal: the last shows that the others are a run's. */
static const result_file FILES[] = {
    {JOURNAL_FILE, "\x09", "driftwell", IS_RUN, OUTPUT_ALL},
    {FIT_JOURNAL_FILE, "\x0d", "driftwell fit", IS_FIT, OUTPUT_ALL},
    {RESULT_FILE, "\x09", "driftwell", IS_ARCHIVED, OUTPUT_ALL},
    {"history.csv", "time_s,", ",newton_iterations", ONE, OUTPUT_HISTORY},
    {"profile.csv", "", "branch,measured_depth_m,vertical_depth_m,pressure_Pa,temperature_K,gas_",
     ONE, OUTPUT_PROFILE},
    {"profiles.csv", "time_s,branch,measured_depth_m,", "", ONE | HAS_PROFILES, OUTPUT_PROFILE},
    {"reservoir.csv", "x_m,y_m,depth_m,pressure_Pa,", ",initial_pressure_Pa,", ONE | HAS_ROCK,
     OUTPUT_PROFILE},
    {"inflows.csv", "feed,measured_depth_m,mass_rate_kg_s,", ",drawdown_Pa", ONE | HAS_FEEDS,
     OUTPUT_PROFILE},
    {"well.vtu", "<?xml", "Name=\"position\" format=\"ascii\" NumberOfComponents=\"3\">", ONE,
     OUTPUT_VTK},
    {"reservoir.vtk", "# vtk", "from driftwell", ONE | HAS_ROCK, OUTPUT_VTK},
    {"reservoir.vtu", "<?xml", "from driftwell", ONE | HAS_CELLS, OUTPUT_VTK},
    {SERIES_FILE, "<?xml", "from driftwell", ONE | HAS_SERIES, OUTPUT_VTK},
    {"history-bands.csv", "time_s,members,", "_p10,", IS_RUN | MANY, OUTPUT_HISTORY},
    {"profile-bands.csv", "", ",members,pressure_Pa_p10,", IS_RUN | MANY, OUTPUT_PROFILE},
    {"ensemble.nc", "CDF", "letter", IS_RUN, OUTPUT_NETCDF},
    {"curve.csv", "member,status,head_pressure_Pa,", "", IS_CURVE, OUTPUT_ALL},
    {"bands.csv", "head_pressure_Pa,members_ok,", "", HAS_CURVES | MANY, OUTPUT_ALL},
    {"posterior.csv", "", ".", IS_FIT, OUTPUT_ALL},
    {"posterior.nc", "\x89HDF", "driftwell", IS_FIT, OUTPUT_NETCDF},
    {"estimates.csv", "input,prior_p10,", "", IS_FIT, OUTPUT_STATISTICS},
    {"matches.csv", "test,quantity,along,place,", "", IS_FIT, OUTPUT_STATISTICS},
    {"misfits.csv", "test,quantity,along,readings,", "", IS_FIT, OUTPUT_STATISTICS},
    {"evidence.csv", "closure,log_evidence,", "", IS_FIT, OUTPUT_STATISTICS},
    {"wellbore-table.txt", "driftwell: feed ", "", IS_TABLE, OUTPUT_ALL},
    {"statistics.csv", "output,over,members,mean,", "", MANY, OUTPUT_STATISTICS},
    {"sensitivity.csv", "output,input,members,rank_correlation,", "", MANY, OUTPUT_STATISTICS},
    {"outcomes.csv", "input,from,to,members_ok,", "", MANY, OUTPUT_STATISTICS},
    {"report.html", "<!DOCTYPE html>", "Simulated by driftwell", IS_ARCHIVED, OUTPUT_REPORT},
    {"members.csv", "member,status,", ",cause", 0, OUTPUT_ALL}};

enum {
    FILE_COUNT = COUNT(FILES),
    JOURNAL = 0,
    FIT_JOURNAL,
    RESULT,
    MEMBERS = FILE_COUNT - 1,
    HEAD_SIZE = 1 << 16,
    MOST_IN_SERIES = 3002 /* the regular report times, those listed, and the end */
};

typedef enum { ABSENT, FOREIGN, READ_NOW, EARLIER_RESULT } standing;

typedef struct {
    size_t size;
    char bytes[HEAD_SIZE + 1];
} file_head;

/* A link is the user's, wherever it leads. */
static bool read_head(const char *folder, const char *name, file_head *head) {
    struct stat about;
    const file_path path = path_in(folder, name);
    if (lstat(path.text, &about) != 0 || !S_ISREG(about.st_mode)) return false;
    FILE *file = fopen(path.text, "rbe");
    if (!file) return false;
    head->size = fread(head->bytes, 1, HEAD_SIZE, file);
    head->bytes[head->size] = '\0';
    fclose(file);
    return true;
}

static bool has_bytes(const file_head *head, const char *text) {
    return memmem(head->bytes, head->size, text, strlen(text)) != NULL;
}

/* A run that was killed may have left a file empty, or cut short within its first line.
 * NetCDF-C writes its first bytes last. */
static bool looks_own(const char *folder, const result_file *f, bool may_be_cut) {
    file_head head;
    if (!read_head(folder, f->name, &head)) return false;
    const bool starts = strncmp(head.bytes, f->start, strlen(f->start)) == 0;
    const bool in_first_line = !has_bytes(&head, "\n");
    if (starts &&
        (has_bytes(&head, f->within) || (*f->start && head.size == HEAD_SIZE && in_first_line)))
        return true;
    if (may_be_cut && head.size >= 32 && memcmp(head.bytes + 4, (const char[28]){0}, 28) == 0)
        return true;
    return may_be_cut && in_first_line &&
           (head.size == 0 || (*f->start && starts) ||
            strncmp(head.bytes, f->start, head.size) == 0);
}

bool folder_has_own(const char *folder, const char *name) {
    for (const result_file *f = FILES; f < FILES + FILE_COUNT; f++)
        if (strcmp(f->name, name) == 0) return looks_own(folder, f, false);
    return false;
}

static int unfinished_traits(const char *folder) {
    journal j;
    int traits = OF_RUNS & ~IS_TABLE;
    if (journal_open(&j, folder, false, NULL) == DW_OK)
        traits &= ~(j.start->history.count > 0 ? IS_ENSEMBLE : IS_SINGLE);
    journal_close(&j);
    return traits;
}

/* All that the folder's last study may have been; 0 if it has had none. */
static int earlier_traits(const char *folder) {
    const bool archived = looks_own(folder, &FILES[RESULT], false);
    file_head members;
    if (looks_own(folder, &FILES[JOURNAL], false)) return unfinished_traits(folder);
    if (looks_own(folder, &FILES[FIT_JOURNAL], false)) return OF_FITS;
    if (!looks_own(folder, &FILES[MEMBERS], false) ||
        !read_head(folder, FILES[MEMBERS].name, &members))
        return archived
                   ? ~(IS_TABLE | (archive_number(folder, RESULT_FILE, "runs") > 0 ? 0 : IS_FIT))
                   : 0;
    const char *row = strchr(members.bytes, '\n');
    const char *second = row ? strchr(row + 1, '\n') : NULL;
    const int traits = ~(archived ? IS_TABLE : 0) & ~(second && second[1] != '\0' ? IS_SINGLE : 0);
    if (!row) return traits;
    if (has_bytes(&members, ",log_likelihood,cause\n")) return OF_FITS;
    return traits &
           (has_bytes(&members, ",max_discharge_rate_kg_s,") ? ~(IS_RUN | IS_TABLE | IS_FIT)
                                                             : OF_RUNS);
}

static bool is_input(const char *path, const file_plan *plan) {
    const buffer *inputs = plan ? plan->inputs : NULL;
    for (size_t at = 0; inputs && at < inputs->size; at += strlen(inputs->data + at) + 1)
        if (same_file(path, inputs->data + at)) return true;
    return false;
}

static void find_standings(const char *folder, const file_plan *plan, standing found[FILE_COUNT]) {
    const int traits = earlier_traits(folder);
    const bool unfinished =
        looks_own(folder, &FILES[JOURNAL], false) || looks_own(folder, &FILES[FIT_JOURNAL], false);
    const bool noted = !unfinished && looks_own(folder, &FILES[RESULT], false);
    const uint64_t outputs = noted ? archive_number(folder, RESULT_FILE, "outputs") : 0;
    for (int k = 0; k < FILE_COUNT; k++) {
        const result_file *f = &FILES[k];
        /* A report may be made later. */
        const bool was_output = outputs == 0 || ((outputs | OUTPUT_REPORT) & (uint64_t)f->outputs);
        const bool fits = traits != 0 && (f->traits & ~traits) == 0 && was_output;
        found[k] = !folder_has(folder, f->name)                    ? ABSENT
                   : is_input(path_in(folder, f->name).text, plan) ? READ_NOW
                   : fits && looks_own(folder, f, unfinished)      ? EARLIER_RESULT
                                                                   : FOREIGN;
    }
}

static dw_status refuse_in_the_way(const char *folder, const char *name, standing s,
                                   dw_error *error) {
    return BAD_INPUT(error,
                     "this run would write %s, but %s. Not even --force replaces it; move it, or "
                     "choose another folder",
                     path_in(folder, name).text,
                     s == READ_NOW ? "also reads that file"
                                   : "the file there is not from an earlier run in that folder");
}

file_path series_file(int k) {
    file_path name;
    snprintf(name.text, sizeof name.text, "reservoir-%04d.vtu", k);
    return name;
}

/* Whether it is one of the series that the folder's list has been written for. */
static bool is_of_series(const char *folder, const char *name) {
    return folder_has_own(folder, SERIES_FILE) &&
           looks_own(folder, &(result_file){.name = name, "<?xml", "from driftwell"}, false);
}

static dw_status check_series(const char *folder, dw_error *error) {
    for (int k = 0; k < MOST_IN_SERIES; k++)
        if (folder_has(folder, series_file(k).text) && !is_of_series(folder, series_file(k).text))
            return refuse_in_the_way(folder, series_file(k).text, FOREIGN, error);
    return DW_OK;
}

static dw_status clear_series(const char *folder, dw_error *error) {
    for (int k = 0; is_of_series(folder, series_file(k).text); k++)
        TRY(file_remove(folder, series_file(k).text, error));
    return DW_OK;
}

dw_status folder_check(const char *folder, bool force, const file_plan *plan, dw_error *error) {
    standing found[FILE_COUNT];
    TRY(folder_create(folder, error));
    find_standings(folder, plan, found);
    for (int k = 0; k < FILE_COUNT; k++) {
        const bool writes =
            (FILES[k].traits & ~plan->traits) == 0 && (FILES[k].outputs & plan->outputs);
        if (writes && (found[k] == FOREIGN || found[k] == READ_NOW))
            return refuse_in_the_way(folder, FILES[k].name, found[k], error);
    }
    if ((plan->traits & HAS_SERIES) && (plan->outputs & OUTPUT_VTK))
        TRY(check_series(folder, error));
    for (int k = 0; k < FILE_COUNT && !force; k++)
        if (found[k] == EARLIER_RESULT)
            return BAD_INPUT(error,
                             "%s already holds results (%s); use %s--force to replace them, or "
                             "choose another folder",
                             folder, FILES[k].name,
                             k <= FIT_JOURNAL ? "--resume to go on with them, or " : "");
    return DW_OK;
}

dw_status folder_clear(const char *folder, const char *kept, const file_plan *plan,
                       dw_error *error) {
    standing found[FILE_COUNT];
    find_standings(folder, plan, found);
    for (int k = 0; k < FILE_COUNT; k++) {
        if (found[k] != EARLIER_RESULT || (kept && strcmp(kept, FILES[k].name) == 0)) continue;
        if (strcmp(FILES[k].name, SERIES_FILE) == 0) TRY(clear_series(folder, error));
        TRY(file_remove(folder, FILES[k].name, error));
    }
    return file_remove(folder, DRAFT_FILE, error);
}

dw_status folder_prepare(const char *folder, bool force, const file_plan *plan, dw_error *error) {
    TRY(folder_check(folder, force, plan, error));
    return folder_clear(folder, NULL, plan, error);
}

dw_status folder_check_report(const char *folder, dw_error *error) {
    TRY(folder_create(folder, error));
    if (!folder_has(folder, "report.html") || folder_has_own(folder, "report.html")) return DW_OK;
    return BAD_INPUT(error, "%s is not a report of driftwell's; move it first",
                     path_in(folder, "report.html").text);
}

dw_status folder_drop_journal(const char *folder, dw_error *error) {
    for (int k = RESULT; k < FILE_COUNT; k++)
        if (looks_own(folder, &FILES[k], false)) TRY(file_sync(folder, FILES[k].name, error));
    return file_remove(
        folder, FILES[looks_own(folder, &FILES[FIT_JOURNAL], false) ? FIT_JOURNAL : JOURNAL].name,
        error);
}
