formatVersion: 1
channels:
  gains: {file: recorded.npz, variable: gains}
  eavesdroppers:
    - gains: {file: recorded.npz, variable: eavesdropper}
network: {noise: 1 mW, maxPower: 20 mW, eavesdropperNoise: 2 mW}
objective: sum-secrecy
sweep: {minSecrecyRate: [0, 0.5]}
