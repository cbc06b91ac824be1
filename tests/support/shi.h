/* The slip laws copied plainly from their sources, apart from the kernels, to test them by. Shi's
 * is that of the paper's appendix I. */
#ifndef DW_TESTS_SHI_H
#define DW_TESTS_SHI_H

typedef enum { SHARE_OF_SHI, SHARE_OF_DIX, SHARE_OF_ROUHANI } share_law;

typedef struct {
    double liquid_density;
    double gas_density;
    double surface_tension;
    double velocity;
    double orientation;
    double flooding_multiplier;
    share_law share;
    double diameter; /* that gives Ku, or 0 for the paper's 1.5 */
} shi_conditions;

double shi_kutateladze(const shi_conditions *c);
double shi_continuous(const shi_conditions *c, double s);
double shi_two_point(const shi_conditions *c, double child, double parent);

#endif
