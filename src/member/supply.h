/* The search for what one feed must supply for a wellhead's readings. Each trial is a steady run.
 */
#ifndef DW_MEMBER_SUPPLY_H
#define DW_MEMBER_SUPPLY_H

#include "member/builder.h"

enum { SUPPLY_MASS, SUPPLY_ENERGY, SUPPLY_PARTS };

/* Flows are shares of the readings'. A zeroed search has not begun. */
typedef struct {
    int trials;
    double next[SUPPLY_PARTS];
    double last[SUPPLY_PARTS]; /* that was solved */
    double last_miss[SUPPLY_PARTS];
    double inverse[SUPPLY_PARTS][SUPPLY_PARTS]; /* of the Jacobian, by Broyden's method */
} supply_search;

/* Gives the feed of a member that has been built the rate and enthalpy of the search's next trial.
 */
void supply_set(const supply_search *s, member_builder *b);

/* Takes a trial's outcome, and its record if that is ok. True if another trial is due. Otherwise
 * the outcome and its cause are the member's. */
bool supply_goes_on(supply_search *s, const member_builder *b, const step_record *head,
                    dw_outcome *outcome, dw_error *cause);

#endif
