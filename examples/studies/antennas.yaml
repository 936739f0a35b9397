# What do more antennas buy against two eavesdroppers, for each way to aim them?
formatVersion: 1
title: Secrecy against the number of antennas
seed: 1
trials: 100
channels:
  model: geometric
  transmitterPositions: [[0 m, 0 m], [60 m, 0 m]] # each array lies along x
  userPositions: [[-30 m, 50 m], [50 m, 55 m]]
  eavesdroppers:
    - {position: [0 m, 60 m], antennas: 2} # its channels are known, so beams can avoid it
    - {position: [30 m, -70 m], leakProbability: 0.1} # only its mean gain is known
  pathLossExponent: 3
  fading: rician
  ricianFactor: 3 dB
network: {noise: -90 dBm, maxPower: 15 dBm}
objective: sum-secrecy
cases:
  Maximum ratio (mrt): {beamforming: mrt}
  Zero forcing (zf): {beamforming: zf}
  Best beams: {beamforming: best}
  Best, artificial noise: {beamforming: best, artificialNoise: true}
sweep:
  antennas: [2, 3, 4, 6, 8, 12]
figures:
  - {kind: sweep, y: value}
  - {kind: beam-pattern, trial: 1, link: 1, at: {antennas: 8}, cases: [Maximum ratio (mrt), Best beams]}
