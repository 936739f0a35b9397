formatVersion: 1
seed: -5
trials: 4
feasibleTrials: 4
channels:
  model: geometric
  links: 2
  area: 0.3 km
  linkDistance: [5 m, 20 m]
  pathLossExponent: 3.2
  referenceLoss: 38 dB
  shadowing: 4 dB
  fading: rayleigh
  eavesdroppers:
    - {position: [-50 m, 100 m]}
    - {distance: 400 m, noise: -100 dBm, leakProbability: 0.1}
    - {}
network:
  {noise: -90 dBm, maxPower: 100 mW, minPower: 1 uW, totalPower: 0.15, minSecrecyRate: [0.5, 0]}
objective: min-power
