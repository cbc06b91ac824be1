/* The main job at its full size. */
#include "support/runs.h"

TEST(ten_thousand_chairs_start_up) {
    const dw_result *r = run_case("chair-ensemble", NULL);
    const series member = column_of(r, "members", "member");
    const series saturation = column_of(r, "members", "head_gas_saturation");
    REQUIRE(member.count == 10000, "%d members", member.count);
    check_sound_or_dead(r);
    for (int k = 0; k < member.count; k++)
        CHECK(member.at[k] == k && saturation.at[k] >= 0 && saturation.at[k] <= 1);
}

TEST(at_most_one_chair_in_a_thousand_fails_to_shut_in) {
    const dw_result *r = run_case(
        "chair-ensemble", WORDS("ensemble.members=2000", "time.end=6000 s", "--outputs=members",
                                "well.head.schedule=[{time: 2000 s, state: shut}]"));
    CHECK_AT_MOST(dw_result_count(r, DW_MEMBER_FAILED), 2);
}
