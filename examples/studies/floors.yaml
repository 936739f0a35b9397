# What is the least power that gives three of four links a secrecy floor, against two eavesdroppers?
formatVersion: 1
title: The power that secrecy costs
seed: 1
feasibleTrials: 100 # draw until 100 draws are feasible in every case and at every sweep point
channels:
  model: rayleigh
  links: 4
  crossGain: -20 dB
  eavesdroppers:
    - {gain: -15 dB}
    - {gain: -20 dB, noise: 0.5 mW, leakProbability: 0.1}
network: {noise: 1 mW, maxPower: 100 mW, minPower: 0.1 mW, totalPower: 200 mW}
objective: min-power
sweep:
  directGain: [0 dB, 3 dB, 6 dB, 9 dB]
cases:
  Equal floors: {minSecrecyRate: [0.5, 0.5, 0.5, 0]}
  One demanding link: {minSecrecyRate: [1.5, 0.5, 0.5, 0]}
