# Its side branch takes water and leaves the gas, so that it holds a tenth more than a march.
fluid: {model: immiscible}
well:
  branches:
    top: {length: 2567.1, inclination: 0.0, diameter: 0.181}
    side: {length: 863.1, inclination: 62.0, parent: top, start: 1468.5, diameter: 0.174}
  feeds:
    f0: {branch: top, temperature: 560.692, gas_saturation: 0.53, pressure: 27723966, darcy_index: 2.795e-13}
    f1: {branch: top, depth: 2249.2, temperature: 573.833, gas_saturation: 0.03, pressure: 24508132, darcy_index: 3.2877e-12}
    f2: {branch: side, temperature: 556.707, gas_saturation: 0.20, pressure: 21707493, darcy_index: 1.6634e-12}
  head: {min_pressure: 12933580}
  rock: {temperature: 290, gradient: 0.11191}
  slip: {flooding_multiplier: 0}
  mesh: {head_segment_length: 3.0, max_segment_length: 45}
time: {end: steady}
