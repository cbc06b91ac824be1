#include "model/schema.h"

#include "math/real.h"
#include "model/design.h"

#include <stddef.h>

#define FIELD(type, field) ((int)(offsetof(type, field) / sizeof(double)))
#define TOP(field, path) ROOT, FIELD(root_inputs, field), path
#define BRANCH(field) BRANCHES, FIELD(branch_inputs, field), "well.branches.*." #field
#define BRANCH_COLUMN(field)                                                                       \
    BRANCHES, FIELD(branch_inputs, survey_columns.field), "well.branches.*.survey_columns." #field
#define LOG_COLUMN(field) TOP(log_columns.field, "well.log_columns." #field)
#define CASING(field) CASINGS, FIELD(casing_inputs, field), "well.branches.*.casing.*." #field
#define FEED(field) FEEDS, FIELD(feed_inputs, field), "well.feeds.*." #field
#define FEED_CHANGE(field, key)                                                                    \
    FEED_CHANGES, FIELD(feed_change_inputs, field), "well.feeds.*.schedule.*." key
#define FEED_TO(field) FEED_CHANGE(to.field, #field)
#define GAUGE(field) GAUGES, FIELD(gauge_inputs, field), "well.gauges.*." #field
#define HEAD(field) TOP(head.field, "well.head." #field)
#define CHANGE(field) CHANGES, FIELD(head_inputs, field), "well.head.schedule.*." #field
#define FLOWING(field) TOP(flowing.field, "well.head.flowing." #field)
#define SURFACE(field) TOP(surface.field, "surface." #field)
#define OBSERVED(field, key) OBSERVATIONS, FIELD(observation_inputs, field), "observations.*." key
#define RESERVOIR(field, path) TOP(reservoir.field, "reservoir." path)
#define BASE_ROCK(field, key) RESERVOIR(rock.field, "rock." key)
#define ZONE(field, key) ZONES, FIELD(zone_inputs, field), "reservoir.zones.*." key
#define ZONE_ROCK(field, key) ZONE(rock.field, key)
#define BASE_CURVE(field, key) RESERVOIR(curves.field, "relative_permeability." key)
#define ZONE_CURVE(field, key) ZONE(curves.field, "relative_permeability." key)
#define ZONE_STATE(field, key) ZONE(initial.field, "initial." key)
#define BOUNDARY(field, key) BOUNDARIES, FIELD(state_inputs, field), "reservoir.boundaries.*." key
#define SOURCE(field, key) SOURCES, FIELD(source_inputs, field), "reservoir.sources.*." key
#define SOURCE_FIRST(field) SOURCE(first.field, #field)
#define SOURCE_CHANGE(field)                                                                       \
    SOURCE_CHANGES, FIELD(source_setting, field), "reservoir.sources.*.schedule.*." #field
#define SOURCE_PLACE(axis, key) SOURCE(place.of[axis], key)
#define GAUGE_PLACE(axis, key) ROCK_GAUGES, axis, "reservoir.gauges.*." key
#define POINT(owner, path, field) owner, FIELD(point_inputs, field), path ".*." #field

#define RANGE(measures, low, high) NUMBER, measures, low, high, NULL
#define RANGE_OR(measures, low, high, word) NUMBER, measures, low, high, word
#define COUNTING(low, high) WHOLE, PLAIN, low, high, NULL
#define ONE_OF(words) CHOICE, PLAIN, 0, 0, words
#define ON_OR_OFF SWITCH, PLAIN, 0, 0, "false|true"
#define WORDS(kind) kind, PLAIN, 0, 0, NULL

#define A_PRESSURE RANGE(PRESSURE_LEVEL, 1e3, 1e8)
#define A_TEMPERATURE RANGE(TEMPERATURE_LEVEL, 273.15, 1073.15)
#define A_GRADIENT RANGE(TEMPERATURE_GRADIENT, -1, 1)
#define AN_ENTHALPY RANGE(SPECIFIC_ENERGY, 1e4, 4.2e6)
#define A_SHARE RANGE(FRACTION_OF_MASS, 0, 1)
#define A_SALINITY RANGE(FRACTION_OF_MASS, 0, 0.42)
#define AN_EFFICIENCY RANGE(PROPORTION, 0.01, 1)
#define A_DEPTH RANGE(LENGTH, 0, 5e4)
#define A_DIAMETER RANGE(LENGTH, 1e-3, 5)
#define A_ROUGHNESS RANGE(LENGTH, 0, 0.05)
#define A_TIME RANGE(DURATION, 0, 1e11)
#define A_STEP RANGE(DURATION, 1e-6, 1e11)
#define A_RATE RANGE(MASS_RATE, -1e4, 1e4)

#define A_PUMP_FLOW RANGE(VOLUME_RATE, 1e-5, 2)
#define A_PUMP_HEAD RANGE(LENGTH, 1, 1e4)
#define A_PUMP_SPEED RANGE(PROPORTION, 0, 2)

#define A_PLACE RANGE(LENGTH, -1e7, 1e7)
#define A_CELL_SIZE RANGE(LENGTH, SHORTEST_CELL, 1e6)
#define A_PERMEABILITY RANGE(PERMEABILITY, 1e-24, 1e-7)
#define A_COUPLING RANGE(PERMEABILITY, -1e-7, 1e-7)
#define A_LEVEL RANGE(TRUE_DEPTH, -5e4, 5e4)
#define SLIP_WORD(NAME, name, word) "|" word
#define A_SIDE ONE_OF("closed|fixed")

#define FLUID(id, name) "|" name
static const char FLUID_NAMES[] =
#include "fluids/list.h"
    ;

/* clang-format off */
#define HEAD_INPUTS(AT, least_pressure, most_rate, most_pressure, no_solute, wide_open) \
    {AT(state), ONE_OF("open|shut|injecting"), .help = "What the wellhead does. By default, `injecting` with an injection rate and `open` with a producer's limit. With neither it is open, but shut in a well with a pump."}, \
    {AT(min_pressure), A_PRESSURE, "An open wellhead holds at least this pressure.", .fallback = (least_pressure)}, \
    {AT(max_rate), RANGE_OR(MASS_RATE, 0, 1e4, "unlimited"), "An open wellhead passes at most this rate. Zero shuts it.", .fallback = (most_rate)}, \
    {AT(opening), RANGE(PROPORTION, 0, 1), "The share of the bore that an open wellhead's valve leaves free. `min_pressure` is that behind it.", wide_open, ABOVE_LOW, IF_TRANSIENT}, \
    {AT(over), A_TIME, "How long it takes to get there, at an even pace. By default no time.", NULL, 0, IF_TRANSIENT}, \
    {AT(injection_rate), RANGE_OR(MASS_RATE, 0, 1e4, "unlimited"), .help = "An injecting wellhead passes at most this rate."}, \
    {AT(max_pressure), RANGE_OR(PRESSURE_LEVEL, 1e3, 1e8, "unlimited"), "An injecting wellhead holds at most this pressure.", .fallback = (most_pressure)}, \
    {AT(injection_temperature), A_TEMPERATURE, .help = "Temperature of the injected liquid; or of gas alone, at 1 atm."}, \
    {AT(injection_enthalpy), AN_ENTHALPY, .help = "Enthalpy of the injected fluid, in place of its temperature."}, \
    {AT(injection_ncg_fraction), A_SHARE, "Mass fraction of non-condensable gas in it.", no_solute, .applies = IF_MIXTURE}, \
    {AT(injection_salt_fraction), A_SALINITY, "Mass fraction of NaCl in it.", no_solute, .applies = IF_BRINE}

#define AXIS_INPUTS(number, name, list) \
    {RESERVOIR(axis[number].from, "grid." name ".from"), A_PLACE, "Where the axis starts. By default at its first line.", NULL, SHARED, IF_RESERVOIR}, \
    {RESERVOIR(axis[number].to, "grid." name ".to"), A_PLACE, "Where it ends. By default at its last line.", NULL, SHARED, IF_RESERVOIR}, \
    {RESERVOIR(axis[number].cells, "grid." name ".cells"), COUNTING(1, 1e9), "Number of equal cells.", NULL, 0, IF_RESERVOIR}, \
    {RESERVOIR(axis[number].smallest, "grid." name ".smallest"), A_CELL_SIZE, "Cells grow from at most this size on either side of each line.", NULL, SHARED, IF_RESERVOIR}, \
    {RESERVOIR(axis[number].growth, "grid." name ".growth"), RANGE(PLAIN, 1, 4), "By this factor, or else 1.4.", NULL, SHARED, IF_RESERVOIR}, \
    {RESERVOIR(axis[number].largest, "grid." name ".largest"), A_CELL_SIZE, "No cell is larger.", NULL, SHARED, IF_RESERVOIR}, \
    {list, 0, "reservoir.grid." name ".lines.*", A_PLACE, "Grid lines to keep, in increasing order.", NULL, REQUIRED | SHARED, IF_RESERVOIR}

#define ROCK_INPUTS(AT, needed, no_compressibility, usual_conductivity, usual_capacity) \
    {AT(permeability, "permeability"), A_PERMEABILITY, "In each direction that has none of its own.", NULL, 0, IF_RESERVOIR}, \
    {AT(along[EAST], "permeability_x"), A_PERMEABILITY, "East to west.", NULL, 0, IF_RESERVOIR}, \
    {AT(along[NORTH], "permeability_y"), A_PERMEABILITY, "North to south.", NULL, 0, IF_RESERVOIR}, \
    {AT(along[DOWN], "permeability_z"), A_PERMEABILITY, "Vertical.", NULL, 0, IF_RESERVOIR}, \
    {AT(across[DOWN], "permeability_xy"), A_COUPLING, "With VAG, the tensor's other entries, with z down. By default 0.", NULL, 0, IF_RESERVOIR}, \
    {AT(across[NORTH], "permeability_xz"), A_COUPLING, "The same.", NULL, 0, IF_RESERVOIR}, \
    {AT(across[EAST], "permeability_yz"), A_COUPLING, "The same.", NULL, 0, IF_RESERVOIR}, \
    {AT(dip, "dip"), RANGE(ANGLE, -90, 90), "With VAG, tilts that tensor, as the rock's bedding is tilted.", NULL, 0, IF_RESERVOIR}, \
    {AT(dip_direction, "dip_direction"), RANGE(ANGLE, 0, 360), "Toward which it dips, clockwise from north. By default east.", NULL, 0, IF_RESERVOIR}, \
    {AT(porosity, "porosity"), RANGE(PROPORTION, 1e-4, 1), "At the initial pressure.", NULL, needed, IF_RESERVOIR}, \
    {AT(compressibility, "compressibility"), RANGE(COMPRESSIBILITY, 0, 1e-7), "Of the pore volume.", no_compressibility, 0, IF_RESERVOIR}, \
    {AT(conductivity, "conductivity"), RANGE(CONDUCTIVITY, 0, 100), "Thermal, of the rock with its fluid.", usual_conductivity, 0, IF_RESERVOIR}, \
    {AT(heat_capacity, "heat_capacity"), RANGE(VOLUMETRIC_HEAT, 0, 1e8), "Per unit volume of the grains.", usual_capacity, 0, IF_RESERVOIR}

#define CURVE_INPUTS(AT, usual_model, usual_exponent, no_residual) \
    {AT(model, "model"), ONE_OF("power|corey|linear"), "The shape of the [curves](reservoirs.md#the-rock).", usual_model, 0, IF_RESERVOIR}, \
    {AT(exponent[LIQUID], "liquid_exponent"), RANGE(PLAIN, 1, 10), "Of `power` curves.", usual_exponent, 0, IF_RESERVOIR}, \
    {AT(exponent[GAS], "gas_exponent"), RANGE(PLAIN, 1, 10), "The same for the gas.", usual_exponent, 0, IF_RESERVOIR}, \
    {AT(residual[LIQUID], "liquid_residual"), RANGE(PROPORTION, 0, 0.95), "Saturation below which the liquid cannot move.", no_residual, 0, IF_RESERVOIR}, \
    {AT(residual[GAS], "gas_residual"), RANGE(PROPORTION, 0, 0.95), "The same for the gas.", no_residual, 0, IF_RESERVOIR}, \
    {AT(full[LIQUID], "liquid_full"), RANGE(PROPORTION, 0.05, 1), "Saturation at which the liquid's curve reaches 1. By default, where the gas stops.", NULL, 0, IF_RESERVOIR}, \
    {AT(full[GAS], "gas_full"), RANGE(PROPORTION, 0.05, 1), "The same for the gas.", NULL, 0, IF_RESERVOIR}

#define STATE_INPUTS(AT, help) \
    {AT(pressure, "pressure"), A_PRESSURE, help, NULL, 0, IF_RESERVOIR}, \
    {AT(depth, "depth"), A_LEVEL, "Of its datum. By default that of its highest node.", NULL, 0, IF_RESERVOIR}, \
    {AT(profile.temperature, "temperature"), A_TEMPERATURE, "At the datum.", NULL, 0, IF_RESERVOIR}, \
    {AT(profile.gradient, "gradient"), A_GRADIENT, "Rise of that temperature with depth. By default 0.", NULL, 0, IF_RESERVOIR}, \
    {AT(gas_saturation, "gas_saturation"), RANGE(PROPORTION, 0, 1), "Gives two phases.", NULL, 0, IF_RESERVOIR}, \
    {AT(ncg_fraction, "ncg_fraction"), A_SHARE, "Mass fraction of non-condensable gas.", NULL, 0, IF_RESERVOIR_MIXTURE}, \
    {AT(salt_fraction, "salt_fraction"), A_SALINITY, "Mass fraction of NaCl.", NULL, 0, IF_RESERVOIR_BRINE}

#define PLACE_INPUTS(AT, help) \
    {AT(EAST, "x"), A_PLACE, help, NULL, SHARED, IF_RESERVOIR}, \
    {AT(NORTH, "y"), A_PLACE, "An axis with one node needs no coordinate.", NULL, SHARED, IF_RESERVOIR}, \
    {AT(DOWN, "depth"), A_PLACE, "Below the zero of the grid or the mesh.", NULL, SHARED, IF_RESERVOIR}

#define SETTING_INPUTS(AT, nothing, no_heat) \
    {AT(rate), RANGE(MASS_RATE, -1e5, 1e5), "Into the rock. A negative one draws each phase by its mobility.", nothing, 0, IF_RESERVOIR}, \
    {AT(heat), RANGE(POWER, -1e12, 1e12), "Into the rock, besides what the fluid brings.", no_heat, 0, IF_RESERVOIR}, \
    {AT(temperature), A_TEMPERATURE, "Of the fluid that it brings, at the rock's initial pressure.", NULL, 0, IF_RESERVOIR}, \
    {AT(enthalpy), AN_ENTHALPY, "In place of that.", NULL, 0, IF_RESERVOIR}, \
    {AT(ncg_fraction), A_SHARE, "Mass fraction of non-condensable gas in it. By default none.", NULL, 0, IF_RESERVOIR_MIXTURE}, \
    {AT(salt_fraction), A_SALINITY, "The same for NaCl.", NULL, 0, IF_RESERVOIR_BRINE}

#define STATE_COLUMN(column, key, help) {RESERVOIR(start.columns[column], "initial.columns." key), WORDS(TEXT), help, NULL, 0, IF_RESERVOIR}
#define BOUND(axis, side, key, help) {ZONE(bounds[axis][side], key), A_PLACE, help, NULL, 0, IF_RESERVOIR}
#define SIDE(axis, side, key, help) {RESERVOIR(sides[axis][side], "sides." key), A_SIDE, help, NULL, 0, IF_RESERVOIR}

const input INPUTS[] = {
    {TOP(format, "format"), COUNTING(1, 1), "Version of the case format.", .fallback = "1"},
    {TOP(title, "title"), WORDS(TEXT), .help = "Shown with the results."},

    {TOP(fluid.model, "fluid.model"), ONE_OF(FLUID_NAMES + 1), "The fluid.", .fallback = "water-if97"},
    {TOP(fluid.saturation_law, "fluid.saturation_law"), ONE_OF("quartic|clausius-clapeyron"), "Which of the paper's boiling curves.", "quartic", .applies = IF_ANALYTIC},
    {TOP(fluid.density[0], "fluid.liquid_density"), RANGE(DENSITY, 1, 2e4), "Constant.", "1000 kg/m3", SHAPES, IF_IMMISCIBLE},
    {TOP(fluid.density[1], "fluid.gas_density"), RANGE(DENSITY, 1e-3, 2e4), "Constant, and less than the liquid's.", "4 kg/m3", SHAPES, IF_IMMISCIBLE},
    {TOP(fluid.viscosity[0], "fluid.liquid_viscosity"), RANGE(VISCOSITY, 1e-7, 1e3), "Constant.", "1e-3 Pa.s", 0, IF_IMMISCIBLE},
    {TOP(fluid.viscosity[1], "fluid.gas_viscosity"), RANGE(VISCOSITY, 1e-7, 1e3), "Constant.", "2e-5 Pa.s", 0, IF_IMMISCIBLE},
    {TOP(fluid.heat_capacity[0], "fluid.liquid_heat_capacity"), RANGE(SPECIFIC_HEAT, 10, 1e5), "Constant.", "4200 J/kg/K", SHAPES, IF_IMMISCIBLE},
    {TOP(fluid.heat_capacity[1], "fluid.gas_heat_capacity"), RANGE(SPECIFIC_HEAT, 10, 1e5), "Constant.", "1000 J/kg/K", SHAPES, IF_IMMISCIBLE},
    {TOP(fluid.surface_tension, "fluid.surface_tension"), RANGE(SURFACE_TENSION, 1e-5, 1), "Constant.", "0.07197 N/m", 0, IF_IMMISCIBLE},
    {TOP(fluid.conductivity[0], "fluid.liquid_conductivity"), RANGE(CONDUCTIVITY, 0, 1e3), "For conduction along the well.", .fallback = "2 W/m/K"},
    {TOP(fluid.conductivity[1], "fluid.gas_conductivity"), RANGE(CONDUCTIVITY, 0, 1e3), "For conduction along the well.", .fallback = "2 W/m/K"},

    {TOP(model, "well.model"), ONE_OF("multi-segment|single-unknown"), "See [Reservoirs](reservoirs.md#the-single-unknown-well).", "multi-segment", 0, IF_RESERVOIR},
    {TOP(location[EAST], "well.location.x"), A_PLACE, "Of the wellhead, eastward in the grid.", "0 m", SHARED, IF_RESERVOIR},
    {TOP(location[NORTH], "well.location.y"), A_PLACE, "Northward.", "0 m", SHARED, IF_RESERVOIR},
    {TOP(location[DOWN], "well.location.depth"), A_PLACE, "Downward.", "0 m", SHARED, IF_RESERVOIR},
    {TOP(snap_to_grid, "well.snap_to_grid"), ON_OR_OFF, "Lets open hole pass between the grid's nodes, and joins it to the nearest.", "false", 0, IF_RESERVOIR},

    {BRANCH(parent), WORDS(BRANCH_NAME), .help = "The branch that this one leaves. The branch with none starts at the wellhead."},
    {BRANCH(start), A_DEPTH, "Measured depth at which it leaves its parent. By default the parent's end.", .flags = SHAPES | PLACES},
    {BRANCH(length), RANGE(LENGTH, 1e-2, 5e4), "Length along the hole.", .flags = SHAPES | PLACES},
    {BRANCH(inclination), RANGE(ANGLE, 0, 180), "From the downward vertical: 90 is horizontal, and more is uphill. By default 0.", .flags = SHAPES | PLACES},
    {BRANCH(azimuth), RANGE(ANGLE, -360, 720), "Clockwise from north; matters only in a reservoir. By default 90.", .flags = SHAPES | PLACES},
    {BRANCH(survey), WORDS(TEXT), .help = "A deviation survey's file, relative to the case's, in place of the three above."},
    {BRANCH(path), WORDS(TEXT), "A physical curve of the reservoir's mesh that the branch follows, in place of a length or a survey.", NULL, 0, IF_RESERVOIR},
    {BRANCH(survey_unit), ONE_OF("m|ft"), .help = "Unit of the survey's depths, if the file does not say."},
    {BRANCH_COLUMN(depth), WORDS(TEXT), .help = "Heading, or number from 1, of the survey's measured depths. Needed only if two columns could be meant."},
    {BRANCH_COLUMN(inclination), WORDS(TEXT), .help = "The same for its inclinations. `none` leaves them out."},
    {BRANCH_COLUMN(azimuth), WORDS(TEXT), .help = "The same for its azimuths."},
    {BRANCH_COLUMN(vertical_depth), WORDS(TEXT), .help = "The same for its vertical depths."},
    {BRANCH(diameter), A_DIAMETER, "Inner diameter, below any casing.", .flags = SHAPES},
    {BRANCH(roughness), A_ROUGHNESS, "By default `well.friction.roughness`.", NULL, SHAPES | SEGMENTS, IF_COLEBROOK},
    {BRANCH(segments), COUNTING(1, 1e5), .help = "Number of equal segments. Without this or a maximum length, the branch has the graded mesh of `well.mesh`."},
    {BRANCH(max_segment_length), RANGE(LENGTH, 1e-3, 5e4), "Gives equal segments no longer than this.", .flags = SHARED},
    {BRANCH(open), ON_OR_OFF, "Whether any of it is open to the reservoir.", "true", 0, IF_RESERVOIR},
    {BRANCH(open_from), A_DEPTH, "Measured depth from which it is open. By default its start.", NULL, SHARED, IF_RESERVOIR},
    {BRANCH(open_to), A_DEPTH, "And to which. By default its end.", NULL, SHARED, IF_RESERVOIR},
    {BRANCH(skin), RANGE(PLAIN, -10, 1e4), "Skin factor of the open hole.", "0", 0, IF_RESERVOIR},
    {CASING(to), A_DEPTH, "Measured depth at which this section ends. The last may leave it out, and runs to the branch's end.", .flags = SHAPES},
    {CASING(diameter), A_DIAMETER, "Inner diameter.", .flags = SHAPES},
    {CASING(od), A_DIAMETER, "Outer diameter. With the weight, it takes the place of the inner.", .flags = SHAPES},
    {CASING(weight), RANGE(LINEAR_MASS, 0.1, 5e3), "Nominal weight of the steel pipe.", .flags = SHAPES},
    {CASING(wall), RANGE(LENGTH, 0, 0.5), "Thickness of the steel. By default from `od`, or else 4% of the bore.", NULL, SHAPES | SEGMENTS, IF_RADIAL},
    {CASING(cement), RANGE(LENGTH, 0, 2), "Thickness of the cement around it.", "4 cm", SHAPES | SEGMENTS, IF_RADIAL},
    {CASING(roughness), A_ROUGHNESS, "By default the branch's.", NULL, SHAPES | SEGMENTS, IF_COLEBROOK},

    {FEED(branch), WORDS(BRANCH_NAME), .help = "The branch that it is on. May be left out if there is only one."},
    {FEED(depth), A_DEPTH, "Measured depth. By default the branch's end, but a pump needs one.", .flags = SHAPES},
    {FEED(pressure), A_PRESSURE, .help = "Reservoir pressure."},
    {FEED(temperature), A_TEMPERATURE, .help = "Temperature of the reservoir, or of the liquid that a set rate brings."},
    {FEED(enthalpy), AN_ENTHALPY, .help = "Flowing enthalpy, in place of the temperature."},
    {FEED(gas_saturation), RANGE(PROPORTION, 0, 1), .help = "Of a boiling reservoir, in place of the temperature; for `immiscible`, with it."},
    {FEED(ncg_fraction), A_SHARE, "Mass fraction of non-condensable gas in the inflow.", "0", 0, IF_MIXTURE},
    {FEED(salt_fraction), A_SALINITY, "Mass fraction of NaCl in the inflow.", "0", 0, IF_BRINE},
    {FEED(darcy_index), RANGE(DARCY_INDEX, 0, 1e-6), .help = "Each phase flows at this times its mobility times the drawdown."},
    {FEED(productivity_index), RANGE(PRODUCTIVITY_INDEX, 0, 1), .help = "Mass rate per drawdown, in place of the Darcy index."},
    {FEED(fourier_index), RANGE(CONDUCTANCE, 0, 1e9), "Heat conducted from the reservoir per kelvin.", .fallback = "0 W/K"},
    {FEED(rate), A_RATE, .help = "A set rate into the well, in place of a reservoir. Negative takes the well's fluid out."},
    {FEED(liquid_rate), A_RATE, .help = "A set rate of liquid, in place of `rate`."},
    {FEED(gas_rate), A_RATE, .help = "A set rate of gas, in place of `rate`: saturated steam for pure water, else the non-condensable gas."},
    {FEED(pump.delivery_pressure), A_PRESSURE, .help = "Makes the feed the intake of a [pump](pumps.md), which delivers at this pressure at the top of its tubing."},
    {FEED(pump.tubing_diameter), A_DIAMETER, .help = "Inner."},
    {FEED(pump.rate), RANGE(MASS_RATE, 0, 1e4), .help = "A set rate, in place of a head curve."},
    {FEED(pump.design_flow), A_PUMP_FLOW, .help = "A point of its head curve at rated speed."},
    {FEED(pump.design_head), A_PUMP_HEAD, .help = "The head there, of all stages."},
    {FEED(pump.shutoff_head), A_PUMP_HEAD, .help = "The head at no flow. By default a third more."},
    {FEED(pump.max_flow), A_PUMP_FLOW, .help = "The flow at no head. By default that of a parabola through the other two points."},
    {FEED(pump.speed), A_PUMP_SPEED, .help = "As a share of the rated speed. By default 1."},
    {FEED(pump.efficiency), AN_EFFICIENCY, .help = "Of the pump, whose losses warm the flow. By default 0.75."},
    {FEED(pump.motor_efficiency), AN_EFFICIENCY, .help = "From the grid to its shaft. By default 0.9."},
    {FEED_CHANGE(time, "time"), A_TIME, "When the feed changes. A change takes keys that its feed has, and what it leaves out stays as it was.", .flags = REQUIRED},
    {FEED_CHANGE(over, "over"), A_TIME, .help = "How long it takes, at an even pace. By default no time."},
    {FEED_TO(pressure), A_PRESSURE, .help = "From then on."},
    {FEED_TO(temperature), A_TEMPERATURE, .help = "From then on."},
    {FEED_TO(enthalpy), AN_ENTHALPY, .help = "From then on."},
    {FEED_TO(gas_saturation), RANGE(PROPORTION, 0, 1), .help = "From then on."},
    {FEED_TO(ncg_fraction), A_SHARE, "From then on.", NULL, 0, IF_MIXTURE},
    {FEED_TO(salt_fraction), A_SALINITY, "From then on.", NULL, 0, IF_BRINE},
    {FEED_TO(darcy_index), RANGE(DARCY_INDEX, 0, 1e-6), .help = "From then on."},
    {FEED_TO(productivity_index), RANGE(PRODUCTIVITY_INDEX, 0, 1), .help = "From then on."},
    {FEED_TO(rate), A_RATE, .help = "From then on."},
    {FEED_TO(liquid_rate), A_RATE, .help = "From then on."},
    {FEED_TO(gas_rate), A_RATE, .help = "From then on."},
    {FEED_TO(pump.delivery_pressure), A_PRESSURE, .help = "From then on."},
    {FEED_TO(pump.rate), RANGE(MASS_RATE, 0, 1e4), .help = "From then on."},
    {FEED_TO(pump.speed), A_PUMP_SPEED, .help = "From then on."},

    {GAUGE(branch), WORDS(BRANCH_NAME), .help = "The branch in which a gauge hangs. May be left out if there is only one."},
    {GAUGE(depth), A_DEPTH, "Measured depth at which it records pressure and temperature.", .flags = REQUIRED | SHAPES},

    HEAD_INPUTS(HEAD, "1 atm", "unlimited", "unlimited", "0", "1"),
    {FLOWING(pressure), A_PRESSURE, .help = "Readings at the wellhead, in place of its limits, for [a steady run from there down](fitting.md#from-the-wellhead-down)."},
    {FLOWING(rate), RANGE(MASS_RATE, 0, 1e4), "Of both phases.", .flags = ABOVE_LOW},
    {FLOWING(enthalpy), AN_ENTHALPY, .help = "Of the flow, without its kinetic energy."},
    {CHANGE(time), A_TIME, "When the change is made. What it leaves out stays as it was.", .flags = REQUIRED | ABOVE_LOW},
    HEAD_INPUTS(CHANGE, NULL, NULL, NULL, NULL, NULL),

    {TOP(initial.state, "well.initial.state"), ONE_OF("column|static|steady"), "A column at rest under `head_pressure`; the one that the feeds hold up; or the steady flow. A well in a reservoir takes the first. See [Operations](operations.md#the-start).", "column", 0, IF_TRANSIENT},
    {TOP(initial.head_pressure, "well.initial.head_pressure"), A_PRESSURE, "The well starts at rest below this pressure. By default `well.head.min_pressure`; in a reservoir, what balances that; over a static level, 1 atm of gas or the vapour's.", NULL, SHAPES, IF_TRANSIENT},
    {TOP(initial.profile.temperature, "well.initial.temperature"), A_TEMPERATURE, "At the wellhead; or a list of points. By default the rock's, or else the reservoir's.", NULL, SHAPES, IF_TRANSIENT},
    {TOP(initial.profile.gradient, "well.initial.gradient"), A_GRADIENT, "Rise of that temperature with vertical depth. By default 0.", NULL, SHAPES, IF_TRANSIENT},
    {POINT(INITIAL_POINTS, "well.initial.temperature", vertical_depth), RANGE(TRUE_DEPTH, -5e4, 5e4), "Of a point. The points must span the well.", NULL, REQUIRED | SHAPES, IF_TRANSIENT},
    {POINT(INITIAL_POINTS, "well.initial.temperature", temperature), A_TEMPERATURE, "At that depth.", NULL, REQUIRED | SHAPES, IF_TRANSIENT},
    {TOP(initial.ncg_fraction, "well.initial.ncg_fraction"), A_SHARE, "Mass fraction of non-condensable gas.", "0", SHAPES, IF_TRANSIENT_MIXTURE},
    {TOP(initial.salt_fraction, "well.initial.salt_fraction"), A_SALINITY, "Mass fraction of NaCl. By default the reservoir's, or that of the first feed that has any.", NULL, SHAPES, IF_TRANSIENT_BRINE},
    {TOP(initial.water_level, "well.initial.water_level"), RANGE(TRUE_DEPTH, 0, 5e4), "Vertical depth above which the well holds gas.", NULL, SHAPES, IF_TRANSIENT_MIXTURE},

    {TOP(friction.model, "well.friction.model"), ONE_OF("colebrook|constant"), .help = "By default `constant` if a factor is given, else `colebrook`.", .flags = SEGMENTS},
    {TOP(friction.factor, "well.friction.factor"), RANGE(PLAIN, 0, 10), "Darcy friction factor, the paper's f_q. Laminar friction is added.", NULL, REQUIRED | SEGMENTS, IF_CONSTANT_FRICTION},
    {TOP(friction.roughness, "well.friction.roughness"), A_ROUGHNESS, "Of the wall. The default is that of commercial steel.", "0.046 mm", SHAPES | SEGMENTS, IF_COLEBROOK},
    {TOP(friction.two_phase, "well.friction.two_phase"), ONE_OF("mixture|mass-flux"), "Whether two phases rub with their mixture's velocity or with their mass flux, which laws with much slip need.", "mixture", .flags = SEGMENTS | CLOSURE},

    {TOP(slip.model, "well.slip.model"), ONE_OF(&SLIP_LAWS(SLIP_WORD)[1]), "How gas slips past liquid; see [the closures](model.md#closures).", "shi", .flags = CLOSURE},
    {TOP(slip.flooding_multiplier, "well.slip.flooding_multiplier"), RANGE(PLAIN, 0, 10), "F_ν. The paper's results use 0.", "1", 0, IF_SLIP},
    {TOP(slip.profile, "well.slip.profile_parameter"), RANGE(PLAIN, 1, 1.5), "A, the profile parameter in bubbly flow.", "1.2", 0, IF_SLIP},
    {TOP(slip.profile_onset, "well.slip.profile_onset"), RANGE(PLAIN, 0, 1), "B, where it starts to fall; less than (2 - A) / A.", "0.3", BELOW_HIGH, IF_SLIP},
    {TOP(slip.bubble_limit, "well.slip.bubble_limit"), RANGE(PLAIN, 0, 1), "a1, the saturation at which bubbly flow ends.", "0.2", ABOVE_LOW | BELOW_HIGH, IF_SLIP},
    {TOP(slip.flooding_onset, "well.slip.flooding_onset"), RANGE(PLAIN, 0, 1), "a2, the saturation from which the flooding curve holds.", "0.4", ABOVE_LOW | BELOW_HIGH, IF_SLIP},
    {TOP(slip.kutateladze, "well.slip.kutateladze"), RANGE_OR(PLAIN, 0, 3.5, "by-diameter"), "K_u, the critical Kutateladze number.", "1.5", ABOVE_LOW | CLOSURE, IF_SLIP},

    {TOP(physics.potential_energy, "well.physics.potential_energy"), ON_OR_OFF, "Lifting the fluid takes energy.", .fallback = "true"},
    {TOP(physics.kinetic_energy, "well.physics.kinetic_energy"), ON_OR_OFF, "Speeding it up takes energy.", "true", .flags = SEGMENTS},
    {TOP(physics.acceleration, "well.physics.acceleration"), ON_OR_OFF, "Speeding it up takes pressure, and the flow can choke.", "true", .flags = SEGMENTS},
    {TOP(physics.heat_loss, "well.physics.heat_loss"), ON_OR_OFF, .help = "Heat passes to and from the rock. By default on, if the rock has a temperature.", .flags = SEGMENTS},
    {TOP(physics.conduction, "well.physics.conduction"), ON_OR_OFF, "Open hole conducts heat to and from the reservoir's nodes.", "true", SEGMENTS, IF_RESERVOIR},

    {TOP(rock.profile.temperature, "well.rock.temperature"), A_TEMPERATURE, "Undisturbed, at the wellhead's level; or a list of points.", .flags = SHAPES},
    {TOP(rock.profile.gradient, "well.rock.gradient"), A_GRADIENT, "Rise of that temperature with vertical depth. By default 0.", .flags = SHAPES},
    {POINT(ROCK_POINTS, "well.rock.temperature", vertical_depth), RANGE(TRUE_DEPTH, -5e4, 5e4), "Of a point. The points must span the well.", .flags = REQUIRED | SHAPES},
    {POINT(ROCK_POINTS, "well.rock.temperature", temperature), A_TEMPERATURE, "At that depth.", .flags = REQUIRED | SHAPES},
    {TOP(rock.conductivity, "well.rock.conductivity"), RANGE(CONDUCTIVITY, 1e-2, 100), "Thermal conductivity.", "2.5 W/m/K", SEGMENTS, IF_ROCK},
    {TOP(rock.heat_capacity, "well.rock.heat_capacity"), RANGE(VOLUMETRIC_HEAT, 1e4, 1e8), "Per unit volume.", "2.5 MJ/m3/K", SEGMENTS, IF_ROCK},
    {TOP(rock.elapsed, "well.rock.elapsed"), A_TIME, "How long the well has flowed before time zero. By default 0, or 30 d for a steady run, a steady start or a static well full of steam.", NULL, SEGMENTS, IF_ROCK},
    {TOP(rock.model, "well.rock.model"), ONE_OF("ramey|radial"), "Ramey's law, or radial conduction through casing, cement and rock, which remembers every change.", "ramey", SEGMENTS, IF_ROCK},
    {TOP(rock.cement_conductivity, "well.rock.cement_conductivity"), RANGE(CONDUCTIVITY, 1e-3, 100), "Of the cement around the casing.", "1 W/m/K", SHAPES | SEGMENTS, IF_RADIAL},
    {TOP(rock.cement_heat_capacity, "well.rock.cement_heat_capacity"), RANGE(VOLUMETRIC_HEAT, 1e3, 1e8), "Per unit volume.", "2 MJ/m3/K", SEGMENTS, IF_RADIAL},
    {TOP(rock.film, "well.rock.film"), RANGE(FILM_COEFFICIENT, 1e-2, 1e9), "From the fluid to the wall. By default it follows from the flow.", NULL, SHAPES | SEGMENTS, IF_RADIAL},

    {TOP(mesh.head_segment_length, "well.mesh.head_segment_length"), RANGE(LENGTH, 1e-3, 5e4), "The graded mesh starts with this length, and grows by 8% a segment.", "0.25 m", .flags = SHARED},
    {TOP(mesh.max_segment_length, "well.mesh.max_segment_length"), RANGE(LENGTH, 1e-3, 5e4), "It grows up to this length.", "15 m", .flags = SHARED},
    {TOP(mesh.refine, "well.mesh.refine"), COUNTING(1, 1000), "Splits every segment of every branch into this many.", .fallback = "1"},

    AXIS_INPUTS(EAST, "x", X_LINES),
    AXIS_INPUTS(NORTH, "y", Y_LINES),
    AXIS_INPUTS(DOWN, "depth", DEPTH_LINES),
    {RESERVOIR(refine, "grid.refine"), COUNTING(1, 100), "Splits every cell into this many along each axis.", "1", 0, IF_RESERVOIR},
    {RESERVOIR(layout, "grid.layout"), ONE_OF("corners|centres|rings"), "Whether the nodes are at the cells' corners, or at their centres; or at the centres of rings, with x as the radius.", "corners", 0, IF_RESERVOIR},
    {RESERVOIR(mesh, "mesh"), WORDS(TEXT), "A [Gmsh file](meshes.md), relative to the case's, in place of a grid.", NULL, 0, IF_RESERVOIR},
    {RESERVOIR(scheme, "scheme"), ONE_OF("two-point|vag"), "By default `two-point` on a grid, and `vag` on a mesh.", NULL, 0, IF_RESERVOIR},
    {RESERVOIR(node_share, "node_share"), RANGE(PROPORTION, 0.001, 0.12), "With VAG, the share of a cell's volume that each of its corners takes. By default 0.075.", NULL, 0, IF_RESERVOIR},
    {RESERVOIR(series, "series"), ON_OR_OFF, "A single run keeps the rock's state at each report time, for ParaView.", "false", 0, IF_RESERVOIR},
    ROCK_INPUTS(BASE_ROCK, REQUIRED, "0 1/Pa", "2.5 W/m/K", "2.5 MJ/m3/K"),
    BOUND(EAST, BEFORE, "west", "A zone is the mesh's physical volume of its name, or a box. By default a box has no bounds."),
    BOUND(EAST, AFTER, "east", "Its largest x."),
    BOUND(NORTH, BEFORE, "south", "Its smallest y."),
    BOUND(NORTH, AFTER, "north", "Its largest y."),
    BOUND(DOWN, BEFORE, "top", "Its smallest depth."),
    BOUND(DOWN, AFTER, "bottom", "Its largest depth."),
    ROCK_INPUTS(ZONE_ROCK, 0, NULL, NULL, NULL),
    CURVE_INPUTS(ZONE_CURVE, NULL, NULL, NULL),
    STATE_INPUTS(ZONE_STATE, "The zone's initial state is the reservoir's, but for what is given here."),
    CURVE_INPUTS(BASE_CURVE, "power", "2", "0"),
    {RESERVOIR(lateral, "sides.lateral"), A_SIDE, "The four upright sides. The nodes of a fixed side keep their initial state.", "closed", 0, IF_RESERVOIR},
    SIDE(EAST, BEFORE, "west", "By default as `lateral`."),
    SIDE(EAST, AFTER, "east", "By default as `lateral`."),
    SIDE(NORTH, BEFORE, "south", "By default as `lateral`."),
    SIDE(NORTH, AFTER, "north", "By default as `lateral`."),
    SIDE(DOWN, BEFORE, "top", "By default closed."),
    SIDE(DOWN, AFTER, "bottom", "By default closed."),
    STATE_INPUTS(BOUNDARY, "A boundary is the side, or the mesh's physical group, of its name. It keeps its initial state, but for what is given here."),
    {RESERVOIR(start.state, "initial.state"), ONE_OF("given|natural"), "With `natural`, each member first runs without its wells to its steady state.", "given", 0, IF_RESERVOIR},
    {RESERVOIR(start.file, "initial.file"), WORDS(TEXT), "A table of points and their states, such as a run's `reservoir.csv`. Each node takes the nearest.", NULL, 0, IF_RESERVOIR},
    STATE_COLUMN(EAST, "x", "Heading, or number from 1, of a column of that file. `none` leaves it out."),
    STATE_COLUMN(NORTH, "y", "The same."),
    STATE_COLUMN(DOWN, "depth", "The same."),
    STATE_COLUMN(STATE_PRESSURE, "pressure", "The same."),
    STATE_COLUMN(STATE_TEMPERATURE, "temperature", "The same."),
    STATE_COLUMN(STATE_SATURATION, "gas_saturation", "The same."),
    STATE_COLUMN(STATE_NCG, "ncg_fraction", "The same."),
    STATE_COLUMN(STATE_SALT, "salt_fraction", "The same."),
    {RESERVOIR(initial.pressure, "initial.pressure"), A_PRESSURE, "At the datum. Elsewhere it is hydrostatic. Needed unless a file has the whole state.", NULL, 0, IF_RESERVOIR},
    {RESERVOIR(initial.depth, "initial.depth"), A_LEVEL, "Of the datum. By default the reservoir's top.", NULL, 0, IF_RESERVOIR},
    {RESERVOIR(initial.profile.temperature, "initial.temperature"), A_TEMPERATURE, "At the datum; or a list of points by depth.", NULL, 0, IF_RESERVOIR},
    {RESERVOIR(initial.profile.gradient, "initial.gradient"), A_GRADIENT, "Rise of that temperature with depth. By default 0.", NULL, 0, IF_RESERVOIR},
    {RESERVOIR(initial.gas_saturation, "initial.gas_saturation"), RANGE(PROPORTION, 0, 1), "Gives two phases: of pure water in place of the temperature, and of a mixture in place of its gas fraction.", NULL, 0, IF_RESERVOIR},
    {RESERVOIR(initial.ncg_fraction, "initial.ncg_fraction"), A_SHARE, "Mass fraction of non-condensable gas.", "0", 0, IF_RESERVOIR_MIXTURE},
    {RESERVOIR(initial.salt_fraction, "initial.salt_fraction"), A_SALINITY, "Mass fraction of NaCl.", "0", 0, IF_RESERVOIR_BRINE},
    {POINT(RESERVOIR_POINTS, "reservoir.initial.temperature", vertical_depth), A_LEVEL, "The points must span the reservoir.", NULL, REQUIRED, IF_RESERVOIR},
    {POINT(RESERVOIR_POINTS, "reservoir.initial.temperature", temperature), A_TEMPERATURE, "It is linear between them.", NULL, REQUIRED, IF_RESERVOIR},
    PLACE_INPUTS(SOURCE_PLACE, "A source at a point feeds the control volume there."),
    {SOURCE(region, "in"), WORDS(TEXT), "Or it is spread evenly over this zone, side or physical group.", NULL, 0, IF_RESERVOIR},
    SETTING_INPUTS(SOURCE_FIRST, "0 kg/s", "0 W"),
    {SOURCE_CHANGE(time), A_TIME, "When the source changes. What a change leaves out stays as it was.", NULL, REQUIRED, IF_RESERVOIR},
    SETTING_INPUTS(SOURCE_CHANGE, NULL, NULL),
    PLACE_INPUTS(GAUGE_PLACE, "The history has the state of the control volume at this point."),
    {RESERVOIR(potential_energy, "physics.potential_energy"), ON_OR_OFF, "Lifting the fluid in the rock takes energy.", "true", 0, IF_RESERVOIR},

    {SURFACE(separator_pressure), RANGE_OR(PRESSURE_LEVEL, 1e4, HIGHEST_SEPARATOR, "wellhead"), .help = "At which each well's steam and brine are [separated](surface.md). By default the wellhead's."},
    {SURFACE(silica), RANGE(FRACTION_OF_MASS, 0, 5e-3), .help = "SiO2 in the whole discharge. By default what quartz would give a liquid of its enthalpy."},
    {SURFACE(plant), ONE_OF("single-flash|binary"), .help = "The power plant, if there is one."},
    {SURFACE(condenser_temperature), RANGE(TEMPERATURE_LEVEL, 274, 423.15), "By default 50 degC, or 30 degC in a binary plant.", NULL, 0, IF_PLANT},
    {SURFACE(turbine_efficiency), AN_EFFICIENCY, "Isentropic, with dry steam.", "0.85", 0, IF_FLASH_PLANT},
    {SURFACE(outlet_temperature), RANGE(TEMPERATURE_LEVEL, 274, 523.15), "To which the plant cools the flow.", "70 degC", 0, IF_BINARY_PLANT},
    {SURFACE(cycle_efficiency), AN_EFFICIENCY, "The share that it makes of Carnot's work.", "0.6", 0, IF_BINARY_PLANT},
    {SURFACE(generator_efficiency), AN_EFFICIENCY, "From the shaft to gross power.", "0.98", 0, IF_PLANT},
    {SURFACE(own_use), RANGE(PROPORTION, 0, 1), "The share of gross power that the plant draws. By default 5%, or 15% in a binary plant.", NULL, 0, IF_PLANT},

    {TOP(time.end, "time.end"), RANGE_OR(DURATION, 1e-6, 1e11, "steady"), "When the run ends. With `well.head.flowing` it may be left out.", .flags = REQUIRED},
    {TOP(time.first_step, "time.first_step"), A_STEP, "At the start, and after each change of the wellhead or a feed.", "0.1 s", 0, IF_TRANSIENT},
    {TOP(time.max_step, "time.max_step"), A_STEP, "By default a twentieth of the run.", NULL, 0, IF_TRANSIENT},
    {TOP(time.growth, "time.growth"), RANGE(PLAIN, 1, 10), "Selects the paper's rule: implicit Euler, with each step this much longer than the last.", NULL, 0, IF_TRANSIENT},
    {TOP(time.tolerance, "time.tolerance"), RANGE(PLAIN, 1e-9, 0.1), "One step's relative error in heat. Mass and pressure may have ten times as much.", "3e-5", 0, IF_ACCURATE_STEPS},
    {TOP(time.report_every, "time.report_every"), A_STEP, "Steps end on each multiple of this, and a single run keeps a profile there.", NULL, 0, IF_TRANSIENT},
    {REPORT_TIMES, 0, "time.report_at.*", A_TIME, "The same at each of these times.", NULL, REQUIRED | ABOVE_LOW, IF_TRANSIENT},

    {TOP(solver.tolerance, "solver.tolerance"), RANGE(PLAIN, 1e-12, 1e-2), "Newton's method stops after a relative update this small.", .fallback = "1e-3"},
    {TOP(solver.step_iterations, "solver.step_iterations"), COUNTING(2, 1000), "After this many iterations a step is halved.", .fallback = "15"},
    {TOP(solver.max_iterations, "solver.max_iterations"), COUNTING(1, 1e12), .help = "After this many in all, a member fails. By default 20 for each step that the case calls for, and 500,000 more; 20,000 more in a steady run or with a reservoir."},

    {TOP(log, "well.log"), WORDS(TEXT), .help = "A file of measured pressures, temperatures or mass rates by depth, relative to the case's, to compare the results with."},
    {TOP(log_branch, "well.log_branch"), WORDS(BRANCH_NAME), .help = "The branch down which it was run. By default the one that reaches furthest."},
    {LOG_COLUMN(depth), WORDS(TEXT), .help = "Heading, or number from 1, of the log's measured depths. Needed only if two columns could be meant."},
    {LOG_COLUMN(pressure), WORDS(TEXT), .help = "The same for its pressures. `none` leaves them out."},
    {LOG_COLUMN(temperature), WORDS(TEXT), .help = "The same for its temperatures."},
    {LOG_COLUMN(rate), WORDS(TEXT), .help = "The same for its mass rates."},

    {OBSERVED(file[LOG_TEST], "log"), WORDS(TEXT), .help = "A test for [a fit](fitting.md): a file of pressures, temperatures or mass rates by depth. Beside it, `set` gives the test's conditions, as a map from inputs' paths to values."},
    {OBSERVED(file[CURVE_TEST], "curve"), WORDS(TEXT), .help = "Or a file of rates or enthalpies by wellhead pressure."},
    {OBSERVED(file[HISTORY_TEST], "history"), WORDS(TEXT), .help = "Or a file of any of these four by time."},
    {OBSERVED(well, "well"), WORDS(TEXT), .help = "The well that was tested, if a reservoir has several."},
    {OBSERVED(branch, "branch"), WORDS(TEXT), .help = "The branch down which a log was run. By default the one that reaches furthest."},
    {OBSERVED(gauge, "gauge"), WORDS(TEXT), .help = "The gauge that recorded a history. By default it is the wellhead's."},
    {OBSERVED(error[LOG_PRESSURE], "pressure_error"), WORDS(TEXT), .help = "The standard deviation of a reading, such as `0.5 bar`, or `2%` of it. A quantity with no error is not fitted."},
    {OBSERVED(error[LOG_TEMPERATURE], "temperature_error"), WORDS(TEXT), .help = "The same, but not in per cent."},
    {OBSERVED(error[LOG_RATE], "rate_error"), WORDS(TEXT), .help = "The same."},
    {OBSERVED(error[LOG_ENTHALPY], "enthalpy_error"), WORDS(TEXT), .help = "The same."},
    {OBSERVED(model_error, "model_error"), ONE_OF("inferred|none"), "Whether the model may be off by more than those errors.", .fallback = "inferred"},
    {OBSERVED(columns[LOG_PLACE], "columns.depth"), WORDS(TEXT), .help = "Heading, or number from 1, of a column. Needed only if two could be meant."},
    {OBSERVED(time_column, "columns.time"), WORDS(TEXT), .help = "The same."},
    {OBSERVED(columns[LOG_PRESSURE], "columns.pressure"), WORDS(TEXT), .help = "The same. `none` leaves a column out."},
    {OBSERVED(columns[LOG_TEMPERATURE], "columns.temperature"), WORDS(TEXT), .help = "The same."},
    {OBSERVED(columns[LOG_RATE], "columns.rate"), WORDS(TEXT), .help = "The same."},
    {OBSERVED(columns[LOG_ENTHALPY], "columns.enthalpy"), WORDS(TEXT), .help = "The same."},

    {TOP(ensemble.members, "ensemble.members"), COUNTING(1, 1e9), .help = "How many members to draw; in a fit, from the posterior."},
    {TOP(ensemble.seed, "ensemble.seed"), COUNTING(0, 9007199254740991.0), "Selects the draws.", .fallback = "0"},
    {TOP(ensemble.design, "ensemble.design"), ONE_OF(DESIGN_NAMES), "How the draws fill the space of inputs; see [Ensembles](ensembles.md).", .fallback = "random"},
};
/* clang-format on */

const int INPUT_COUNT = COUNT(INPUTS);

#define SECTION_PATH(name, type, path) path,
#define SECTION_SIZE(name, type, path) REALS(type),

const char *section_path(section s) {
    static const char *const PATHS[] = {SECTION_LIST(SECTION_PATH)};
    return PATHS[s];
}

int section_size(section s) {
    static const int SIZES[] = {SECTION_LIST(SECTION_SIZE)};
    return SIZES[s];
}

const char *condition_words(condition c) {
    static const char *const PHRASES[CONDITIONS] = {
        [ALWAYS] = "",
        [IF_ANALYTIC] = "for the water-analytic fluid",
        [IF_IMMISCIBLE] = "for the immiscible fluid",
        [IF_MIXTURE] = "for a fluid with a gas component",
        [IF_CONSTANT_FRICTION] = "with constant friction",
        [IF_COLEBROOK] = "with Colebrook friction",
        [IF_SLIP] = "with slip",
        [IF_ROCK] = "with heat loss to the rock",
        [IF_RADIAL] = "with well.rock.model: radial",
        [IF_TRANSIENT] = "in a transient run",
        [IF_TRANSIENT_MIXTURE] = "in a transient run of a fluid with a gas component",
        [IF_ACCURATE_STEPS] = "in a transient run without time.growth",
        [IF_RESERVOIR] = "with a reservoir",
        [IF_RESERVOIR_MIXTURE] = "with a reservoir, and a fluid with a gas component",
        [IF_BRINE] = "for brine",
        [IF_TRANSIENT_BRINE] = "in a transient run of brine",
        [IF_RESERVOIR_BRINE] = "with a reservoir of brine",
        [IF_PLANT] = "with a power plant",
        [IF_FLASH_PLANT] = "with a single-flash plant",
        [IF_BINARY_PLANT] = "with a binary plant",
    };
    return PHRASES[c];
}
