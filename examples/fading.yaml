# Four links under uncertainty: only the eavesdroppers' mean gains are known, and the users' gains
# are estimates. Try --objective sum-efficiency, then hushlink evaluate --simulate.
formatVersion: 1
gains:
  scale: loss-db
  values:
    - [81, 104, 109, 112]
    - [102, 84, 106, 108]
    - [111, 105, 79, 101]
    - [113, 110, 103, 86]
noise: -94 dBm
maxPower: 20 dBm
totalPower: 250 mW
minSecrecyRate: 0.5
amplifierEfficiency: 35%
circuitPower: 100 mW
eavesdroppers:
  - gains: [-98 dB, -101 dB, -96 dB, -103 dB]
    leakProbability: 0.1
  - gains: [-104 dB, -99 dB, -102 dB, -100 dB]
    noise: -97 dBm
    leakProbability: 0.1
gainError:
  delta: 0.1
  outageProbability: 0.05
