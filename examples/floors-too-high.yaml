# A request that cannot be met. Hushlink proves it, names the links at fault, gives the highest
# floor that would work, and exits with code 3.
formatVersion: 1
gains:
  - [3.2e-9, 9.0e-11, 2.0e-11]
  - [1.1e-10, 1.4e-9, 7.0e-11]
  - [1.0e-11, 5.0e-11, 5.6e-9]
noise: -94 dBm
maxPower: 13 dBm
minSecrecyRate: 5
eavesdroppers:
  - gains: [1.0e-10, 4.0e-10, 6.0e-11]
