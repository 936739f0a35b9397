# How far are the fast methods from the proved global optimum?
formatVersion: 1
title: Distance from the global optimum
seed: 1
trials: 50
channels: {model: rayleigh, links: 4, eavesdropperGain: -10 dB}
network:
  {noise: 1 mW, maxPower: 20 mW, amplifierEfficiency: 0.4, circuitPower: 5 mW, minSecrecyRate: 0.1}
objective: sum-efficiency
methods:
  - {method: global, tolerance: 0.001}
  - newton
  - path-following
  - full-power
sweep:
  crossGain: [-25 dB, -20 dB, -15 dB, -10 dB]
