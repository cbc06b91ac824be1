/* Compares CO2 and water with what laboratories have measured. Per fluid. */
#ifndef DW_TESTS_SOLUBILITY_H
#define DW_TESTS_SOLUBILITY_H

#include "support/runs.h"
#include "thermo/closure.h"

/* Above this the laboratories differ twofold, K. */
#define HOTTEST_COMPARED 600.0

/* Relative, over the rows whose lines end in `source`, or all for "". */
static double misfit_of(const char *text, const char *column, series found, const char *source) {
    const series measured = csv_column(text, column);
    const series T = csv_column(text, "T_K");
    const char *line = strchr(text, '\n') + 1;
    double squares = 0;
    int count = 0;
    for (int k = 0; k < measured.count; k++, line = strchr(line, '\n') + 1) {
        const char *end = strchr(line, '\n') - strlen(source);
        if (T.at[k] > HOTTEST_COMPARED || isnan(measured.at[k]) ||
            strncmp(end, source, strlen(source)) != 0)
            continue;
        squares += pow(found.at[k] / measured.at[k] - 1, 2);
        count++;
    }
    if (count > 0)
        printf("%s %.1f%% in %d; ", *source ? source : "all", 100 * sqrt(squares / count), count);
    return sqrt(squares / count);
}

/* Prints each one's rms, and gives that of all. */
static double misfit_by_laboratory(const char *text, const char *column, series found) {
    const char *const SOURCES[] = {"Hou 2013",        "Nighswander 1989", "Muller 1988",
                                   "Takenouchi 1964", "Guo 2014",         "Todheide 1963",
                                   "Messabeb 2016",   "Guo 2015",         "Takenouchi 1965"};
    for (int k = 0; k < COUNT(SOURCES); k++) misfit_of(text, column, found, SOURCES[k]);
    return misfit_of(text, column, found, "");
}

#endif
