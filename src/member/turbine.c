#include "member/turbine.h"

#define COMPONENTS 1
#include "fluids/if97.h"

enum { SUPERHEAT_STEPS = 6 };

/* Of steam that still has superheat at the exhaust, from its dew point up. */
static double dry_enthalpy(double pressure, double T, double entropy) {
    for (int k = 0; k < SUPERHEAT_STEPS; k++)
        T *= exp((entropy - steam_entropy(pressure, T)) /
                 if97_steam(pressure, T).enthalpy.by_temperature);
    return if97_steam(pressure, T).enthalpy.value;
}

double turbine_work(double pressure, double T, double condenser, double dry_efficiency) {
    const double exhaust = fluid_saturation_pressure(NULL, condenser).value;
    if (!(pressure > exhaust)) return 0;
    const double inlet = if97_steam(pressure, T).enthalpy.value;
    const double entropy = steam_entropy(pressure, T);
    const double dew = if97_steam(exhaust, condenser).enthalpy.value;
    const double latent = dew - if97_liquid(exhaust, condenser).enthalpy.value;
    const double excess = entropy - steam_entropy(exhaust, condenser);
    const double ideal =
        excess > 0 ? dry_enthalpy(exhaust, condenser, entropy) : dew + condenser * excess;
    const double dry = dry_efficiency * (inlet - ideal);
    /* work = dry (1 - moisture / 2), where moisture = (dew - inlet + work) / latent. */
    return fmin(dry, dry * (2 * latent + inlet - dew) / (2 * latent + dry));
}
