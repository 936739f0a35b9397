"""Solves one network, and then 1,000 fading draws of it in one call."""

import numpy as np

import hushlink

gains = np.array([[4.0e-9, 6.0e-11], [1.5e-10, 2.5e-9]])  # a row for each user
overheard = np.array([3.0e-10, 8.0e-11])

best = hushlink.solve(gains, overheard, noise="-94dBm", max_power="20mW")
print(f"{best['status']}: {best['value']:.4f} bit/s/Hz with {np.round(1e3 * best['powers'], 1)} mW")

random = np.random.default_rng(1)
draws = hushlink.solve(
    random.exponential(gains, (1000, 2, 2)),
    random.exponential(overheard, (1000, 2)),
    noise="-94dBm",
    max_power="20mW",
)
secret = draws["status"] == "optimal"
mean = draws["value"][secret].mean()
print(f"{secret.sum()} of {secret.size} draws have secrecy, {mean:.2f} on average")
