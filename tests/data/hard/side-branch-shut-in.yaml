# A branched well that is shut in.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 1861.2, inclination: 0.0, diameter: 0.145}
    down: {length: 636.4, inclination: 83.4, parent: top, diameter: 0.123}
    up: {length: 636.4, inclination: 90.3, parent: down, diameter: 0.117}
    toe: {length: 636.4, inclination: 99.4, parent: up, diameter: 0.126}
    side: {length: 726.0, inclination: 53.2, parent: top, start: 996.8, diameter: 0.126}
  feeds:
    f0: {branch: toe, temperature: 508.6, pressure: 15386608, darcy_index: 8.7e-12}
    f1: {branch: side, temperature: 513.6, pressure: 12154695, darcy_index: 2.2e-13}
  head: {min_pressure: 681804, schedule: [{time: 713, state: shut}]}
  initial: {head_pressure: 681804, temperature: 301, gradient: 0.06076}
  friction: {factor: 0.0028}
  slip: {flooding_multiplier: 0}
time: {end: 2025}
ensemble:
  members: 16
  seed: 375
  vary:
    well.feeds.f0.temperature: {uniform: [498.6, 511.6]}
    well.feeds.f0.pressure: {uniform: [14617278, 16155938]}
    well.feeds.f0.darcy_index: {loguniform: [4.4e-12, 1.7e-11]}
    well.feeds.f1.temperature: {uniform: [503.6, 516.6]}
    well.feeds.f1.pressure: {uniform: [11546960, 12762429]}
    well.feeds.f1.darcy_index: {loguniform: [1.1e-13, 4.5e-13]}
