# Newton's method cycles on a kink of the slip law, just beside the state.
well:
  branches:
    main: {length: 330 m, diameter: 0.22 m}
  feeds:
    deep: {pressure: 17.5 bar, enthalpy: 1006 kJ/kg, productivity_index: 1.2 t/h/bar}
  head: {min_pressure: 589406}
time: {end: steady}
