# Its steady flow surges and dies, and steam then seeps from the standing column.
well:
  branches:
    main:
      length: 2668 m
      casing:
        - {to: 709 m, diameter: 0.224 m}
        - {diameter: 0.2 m}
  feeds:
    deep: {branch: main, depth: 2668 m, pressure: 175.4 bar, temperature: 270 degC, productivity_index: 0.94 t/h/bar}
    cold0: {branch: main, depth: 2422 m, pressure: 149.4 bar, temperature: 161 degC, productivity_index: 3.02 t/h/bar}
  head: {min_pressure: 5.0 bar}
  initial: {state: steady}
time: {end: 4 h, max_step: 30 s}
