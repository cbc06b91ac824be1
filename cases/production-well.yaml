# A typical production well, to copy and edit: deviated, cased, with two feeds and some CO2.
#
#   driftwell check cases/production-well.yaml             how each input was understood
#   driftwell run   cases/production-well.yaml -o out      steady flow at the wellhead pressure below
#   driftwell curve cases/production-well.yaml -o curve    the whole output curve
#
# Depths are measured along the hole from the wellhead, unless a key says vertical.
title: Deviated production well with two feeds and CO2

fluid:
  model: water-co2                # leave out for pure water

well:
  branches:
    main:
      survey: production-well-survey.csv   # or a straight hole: length and inclination
      casing:                              # inner diameters, from the top down
        - {to: 950 m, diameter: 12.415 in}               # 13 3/8 in casing
        - {diameter: 8.835 in, roughness: 0.3 mm}        # 9 5/8 in slotted liner, to the end
  feeds:
    # A boiling zone: its enthalpy is above that of liquid at its pressure.
    upper: {depth: 1300 m, pressure: 68 bar, enthalpy: 1400 kJ/kg, productivity_index: 2.5 t/h/bar, ncg_fraction: 1.2 wt%}
    # A liquid zone.
    lower: {depth: 2100 m, pressure: 125 bar, temperature: 280 degC, productivity_index: 4 t/h/bar, ncg_fraction: 0.5 wt%}
  head:
    min_pressure: 12 barg         # the separator; add max_rate to throttle the well
  rock:                           # leave out for no heat loss
    temperature:
      - {vertical_depth: 0 m, temperature: 20 degC}
      - {vertical_depth: 900 m, temperature: 250 degC}
      - {vertical_depth: 2200 m, temperature: 285 degC}
    elapsed: 90 d                 # how long the well has flowed

time:
  end: steady
