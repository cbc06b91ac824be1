# Brine is injected into steam that a shut-in has heated past 350 degC.
fluid: {model: brine}
well:
  branches:
    top: {length: 2564.5, inclination: 0.0, diameter: 0.336}
    lower: {length: 1167.5, inclination: 67.9, parent: top, diameter: 0.302}
  feeds:
    f0: {branch: lower, enthalpy: 2902194, ncg_fraction: 0.00067, pressure: 2811871, darcy_index: 4.7e-13}
  head: {min_pressure: 140455, schedule: [{time: 6777, state: shut}, {time: 10787, injection_rate: 78.7, injection_salt_fraction: 0.0512, injection_temperature: 388, max_pressure: 5493489}]}
  initial: {head_pressure: 2511441, temperature: 540, gradient: 0.00000}
time: {end: 17975}
ensemble:
  members: 1
  seed: 14506
  vary:
    well.feeds.f0.pressure: {uniform: [2671278, 2952465]}
    well.feeds.f0.darcy_index: {loguniform: [2.3e-13, 9.3e-13]}
