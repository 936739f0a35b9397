gains: {file: arrays/survey.csv, scale: dbm, surveyPower: 10 dBm, rows: transmitters, missing: zero}
links: [[a, b], {transmitter: c, receiver: d}]
noise: -90 dBm
maxPower: 10 dBm
eavesdroppers:
  - node: e
