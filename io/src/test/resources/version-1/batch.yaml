gains: {file: arrays/batch.npz, variable: H, batchAxis: last}
noise: 1 pW
maxPower: 20 mW
eavesdroppers:
  - gains: {file: arrays/batch.npz, variable: he}
gainError: {delta: 0.1, outageProbability: 0.1}
