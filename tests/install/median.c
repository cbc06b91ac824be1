/* Prints the median rate of 64 members of a case. */
#include <driftwell/driftwell.h>

#include <stdio.h>

int main(int argc, char **argv) {
    dw_case *c = NULL;
    dw_result *result = NULL;
    dw_error error = {"name a case"};
    double median = 0;
    const int failed = argc < 2 || dw_case_read(argv[1], &c, &error) != DW_OK ||
                       dw_case_set(c, "ensemble.members", "64", &error) != DW_OK ||
                       dw_run(c, NULL, &result, &error) != DW_OK ||
                       dw_result_percentiles(result, "head_mass_rate_kg_s", (double[]){50}, 1,
                                             &median, &error) != DW_OK;
    if (failed) fprintf(stderr, "%s\n", error.message);
    else printf("%.17g\n", median);
    dw_result_free(result);
    dw_case_free(c);
    return failed;
}
