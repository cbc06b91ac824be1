/* A condensing steam turbine. */
#ifndef DW_MEMBER_TURBINE_H
#define DW_MEMBER_TURBINE_H

/* J/kg of steam that enters dry at a pressure and a temperature. `condenser` is a temperature. The
 * efficiency falls by 1% for each 1% of mean moisture, by Baumann's rule. */
double turbine_work(double pressure, double T, double condenser, double dry_efficiency);

#endif
