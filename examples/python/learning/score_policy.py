"""Labels a data set with optima, fits a simple policy, and scores it against them and WMMSE.

It needs the installed package and Matplotlib, and writes to out/policy.
"""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from numpy.typing import NDArray

import hushlink

OUT = Path("out/policy")
STUDY = {
    "channels": {"model": "rayleigh", "links": 4, "crossGain": "-8 dB", "eavesdropperGain": 0.5},
    "network": {"noise": "1 mW", "maxPower": "50 mW"},
    "objective": "sum-secrecy",
}


def features(network: hushlink.Network) -> NDArray[np.float64]:
    """For each link: a constant, and the logarithms of its signal, leak and two couplings."""
    direct = np.einsum("...ii->...i", network.gains)
    caused = network.gains.sum(axis=-2) - direct
    suffered = network.gains.sum(axis=-1) - direct
    leak = np.asarray(network.eavesdroppers[0].gains)
    return np.stack([np.ones_like(direct), *np.log([direct, leak, caused, suffered])], axis=-1)


# 1. Label a data set. `global` proves each label to be within 1% of the optimum.
training = hushlink.generate({**STUDY, "seed": 1}, trials=500)
labels = hushlink.solve(training, objective="sum-secrecy", method="global")
print(labels)
OUT.mkdir(parents=True, exist_ok=True)
np.savez(OUT / "labelled.npz", gains=training.gains, powers=labels.powers, value=labels.value)

# 2. Fit each link's share of its power limit by least squares. A neural network would go here.
inputs = features(training).reshape(labels.powers.size, -1)
coefficients = np.linalg.lstsq(inputs, (labels.powers / training.max_power).ravel(), rcond=None)[0]


def policy(network: hushlink.Network) -> NDArray[np.float64]:
    shares: NDArray[np.float64] = np.clip(features(network) @ coefficients, 0, 1)
    return shares * network.max_power


fitted = hushlink.evaluate(training, powers=policy(training)).values["sum-secrecy"]
print(f"On its training set the policy reaches {fitted.mean() / labels.value.mean():.1%}.\n")

# 3. Score it on other draws, beside the optimum and WMMSE.
test = {**STUDY, "seed": 2, "trials": 300, "methods": ["global", "wmmse"]}
done = hushlink.study(test, OUT / "study", methods={"Fitted policy": policy})
print(done)

# 4. Plot how the sum is distributed.
figure, axes = plt.subplots(figsize=(5, 3.4), layout="constrained")
lines = {
    "global": ("Optimum", "-"),
    "Fitted policy": ("Fitted policy", "--"),
    "wmmse": ("WMMSE", ":"),
}
for method, (label, style) in lines.items():
    values = done.trials[done.trials["method"] == method]["value"]
    axes.ecdf(values, linestyle=style, label=f"{label} (mean {values.mean():.2f})")
axes.set(xlabel="Sum of the secrecy rates (bit/s/Hz)", ylabel="Share of draws at or below")
axes.grid(alpha=0.3)
axes.legend(loc="lower right", fontsize="small")
figure.savefig(OUT / "scores.png", dpi=150)
print(f"Figure: {OUT / 'scores.png'}")
