"""Writes the powers that d2d.yaml reads. Put your own method in place of `allocate`.

hushlink generate d2d.yaml --out d2d-networks.npz
python d2d_powers.py d2d-networks.npz d2d-powers.npy
"""

import sys

import numpy as np
from numpy.typing import NDArray

MAX_POWER_WATTS = 0.1


def allocate(gains: NDArray[np.float64]) -> NDArray[np.float64]:
    """Fractional power control: powers go as 1 / sqrt(direct gain), the largest at the limit."""
    direct = np.diagonal(gains, axis1=1, axis2=2)
    share: NDArray[np.float64] = np.sqrt(direct.min(axis=1, keepdims=True) / direct)
    return MAX_POWER_WATTS * share


if __name__ == "__main__":
    np.save(sys.argv[2], allocate(np.load(sys.argv[1])["gains"]))
