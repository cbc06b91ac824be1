/* The fluids: the header that defines each, and its name in a case. CMake reads this too. */
FLUID(water_if97, "water-if97")
FLUID(water_co2, "water-co2")
FLUID(water_air, "water-air")
FLUID(water_analytic, "water-analytic")
FLUID(immiscible, "immiscible")
FLUID(brine, "brine")
