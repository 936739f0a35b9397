# How does knowledge of the channels change the secrecy of the worst link?
formatVersion: 1
title: What channel knowledge is worth
seed: 1
trials: 200
channels: {model: rayleigh, links: 10, crossGain: -20 dB, eavesdropperGain: -10 dB}
network: {noise: 1 mW, amplifierEfficiency: 0.4, circuitPower: 5 mW}
objective: max-min-secrecy
sweep:
  maxPower: [10 mW, 20 mW, 30 mW, 40 mW, 50 mW]
cases:
  All gains known: {}
  Eavesdropper's mean gains only: {leakProbability: 0.2}
  And 10% error in users' gains:
    leakProbability: 0.2
    gainError: {delta: 0.1, outageProbability: 0.1}
