# Links 2 and 3 can have no secrecy, so the default objective proves that there is no allocation.
# With --objective sum-secrecy, link 2 jams the eavesdropper beside it and link 3 stays silent.
formatVersion: 1
gains:
  - [4.0e-9, 1.0e-12, 5.0e-10]
  - [9.0e-10, 1.0e-12, 4.0e-11]
  - [6.0e-10, 8.0e-10, 1.0e-12]
noise: -94 dBm
maxPower: 20 mW
eavesdroppers:
  - gains: [5.0e-10, 2.0e-9, 1.0e-11]
