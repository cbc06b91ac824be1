# A producer and an injector on either side of a fault, in a sandstone that dips east. The mesh is
# made from faulted-doublet.geo, whose physical groups are the zones, the boundary and the wells.
title: A doublet across a fault, over 30 years

reservoir:
  mesh: faulted-doublet.msh
  rock: {permeability: 0.05 mD, porosity: 0.03}
  zones:
    sandstone: {permeability: 150 mD, permeability_z: 15 mD, dip: 10 deg, porosity: 0.15}
    fault: {permeability: 5 mD, porosity: 0.05}
  boundaries:
    ends: {}   # as at the start
  initial: {pressure: 135 bar, depth: 1400 m, temperature: 230 degC, gradient: 30 K/km}
  gauges:
    fault: {x: 400 m, y: 0 m, depth: 1600 m}
  series: true

wells:
  producer:
    branches:
      main: {path: producer, diameter: 0.22 m}
    head: {min_pressure: 8 bar, max_rate: 40 kg/s}
    rock: {temperature: 15 degC, gradient: 150 K/km}
    initial: {temperature: 180 degC, gradient: 35 K/km}   # warmed up, and ready to flow
  injector:
    model: single-unknown
    branches:
      main: {path: injector, diameter: 0.22 m}
    head: {injection_rate: 35 kg/s, injection_temperature: 150 degC, max_pressure: 60 bar}

time: {end: 30 yr, tolerance: 3e-4, report_every: 5 yr}
