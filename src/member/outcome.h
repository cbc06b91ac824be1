/* A finished member's status, and its cause in words. */
#ifndef DW_MEMBER_OUTCOME_H
#define DW_MEMBER_OUTCOME_H

#include "member/builder.h"

/* The cause is empty for a member that is ok. */
dw_outcome judge_member(const member_builder *b, const double *result,
                        const member_summary *summary, dw_error *cause);

/* The same for one point of a steady run. */
dw_outcome judge_answer(const spec *s, const steady_answer *answer, const steady_peak *peak,
                        dw_error *cause);

/* From a well's own record; zero if it has no pump. */
double pumped_rate(const spec *well, const double *record);

/* A steady member's peak, which its answers follow. */
const steady_peak *steady_part(const spec *s, const double *result);

#endif
