/* The fit of a measured well, which takes 17,000 runs. */
#include "support/runs.h"

TEST(the_closure_that_matches_hgp_a_has_the_evidence) {
    const char *const *words = WORDS("ensemble.members=200", "well.mesh.head_segment_length=15 m");
    dw_result *r = NULL;
    dw_error error;
    REQUIRE(dw_fit(open_case("hgp-a", words), open_options(words), &r, &error) == DW_OK, "%s",
            error.message);
    const series shares = column_of(r, "evidence", "posterior_share");
    CHECK_EQUAL(shares.count, 6);
    CHECK(shares.at[4] > 0.9);
    CHECK(strcmp(member_text(r, "well.slip.model", 0), "dix") == 0 ||
          strcmp(member_text(r, "well.slip.model", 1), "dix") == 0);
    CHECK_AT_MOST(column_of(r, "misfits", "relative_rms").at[0], 0.03);
    dw_result_free(r);
}
