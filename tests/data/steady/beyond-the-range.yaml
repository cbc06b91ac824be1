# So much steam passes its liner only above 165 bar, where this fluid has no boiling water.
fluid: {model: water-co2}
well:
  branches: {main: {length: 1718 m, casing: [{to: 554 m, diameter: 8.835 in}, {diameter: 6.276 in, roughness: 0.3 mm}]}}
  feeds: {f1: {rate: 80 kg/s, enthalpy: 2200 kJ/kg, ncg_fraction: 0.73 wt%}}
  head: {min_pressure: 8 bar}
time: {end: steady}
