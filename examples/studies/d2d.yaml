# How does a method of your own compare with the known ones on device-to-device links?
# d2d-powers.npy holds its powers, trials x links. d2d_powers.py shows how to make such a file.
formatVersion: 1
title: Secrecy of device-to-device links
seed: 1
trials: 200
channels:
  model: geometric
  links: 6
  area: 200 m
  linkDistance: [2 m, 65 m]
  pathLoss: itu-1411
  frequency: 2.4 GHz
  antennaHeight: 1.5 m
  fading: rician
  ricianFactor: 6 dB
network: {bandwidth: 5 MHz, noise: -169 dBm/Hz, maxPower: 20 dBm}
objective: sum-secrecy
methods:
  - newton
  - {method: global, tolerance: 0.01}
  - wmmse # the sum rate, blind to the eavesdropper
  - random-power
  - {name: Fractional power control, powers: {file: d2d-powers.npy}}
figures: # `hushlink plot out/d2d --figures d2d.yaml` draws any change without solving again
  - {kind: cdf, xUnit: Mbit/s, formats: [png, pdf, svg, tex]}
  - {kind: sweep, y: value, yUnit: Mbit/s}
  - {kind: convergence, trial: 1, yUnit: Mbit/s}
  - {kind: layout, trial: 1}
