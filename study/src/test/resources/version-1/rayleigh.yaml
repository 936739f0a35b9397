formatVersion: 1
title: Rayleigh channels
seed: 11
trials: 4
channels: {model: rayleigh, links: 2, directGain: 3 dB, crossGain: -20 dB, eavesdropperGain: -10 dB}
network: {noise: 1 mW, maxPower: 20 mW, amplifierEfficiency: 0.4, circuitPower: 5 mW}
objective: max-min-secrecy
methods:
  - newton
  - {method: newton, name: cold, tolerance: 1e-5, timeLimit: 60 s, warmStart: false}
  - full-power
  - ignore-eavesdropper
sweep: {maxPower: [10 mW, 13 dBm]}
cases:
  Perfect CSI: {}
  Robust, ε = 0.1: {leakProbability: 0.9, gainError: {delta: 0.1, outageProbability: 0.1}}
