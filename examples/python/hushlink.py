"""Calls Hushlink from NumPy. Copy this file beside your script."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np

NO_ALLOCATION = 3


def solve(gains, *eavesdroppers, **flags):
    """Returns a dict with status, value, bound, powers (watts) and secrecyRates.

    gains is M x M, or N x M x M for a batch. Each eavesdropper is M gains, or N x M.
    The keywords are the flags of `hushlink solve`: max_power="20mW" is --max-power 20mW.
    """
    launcher = shutil.which(os.environ.get("HUSHLINK", "hushlink"))
    if launcher is None:
        raise FileNotFoundError("put hushlink on the PATH, or set HUSHLINK to its launcher")
    with tempfile.TemporaryDirectory() as folder:
        result = Path(folder, "result.npz")
        command = [launcher, "solve", "--out", result]
        for number, array in enumerate((gains, *eavesdroppers)):
            file = Path(folder, f"{number}.npy")
            np.save(file, array)
            command += ["--eavesdropper" if number else "--gains", file]
        for name, value in flags.items():
            command += ["--" + name.replace("_", "-"), ",".join(map(str, np.ravel(value)))]
        # Warnings and errors go to this process's standard error.
        done = subprocess.run(command, stdout=subprocess.DEVNULL)
        if done.returncode not in (0, NO_ALLOCATION):
            raise RuntimeError(f"hushlink ended with code {done.returncode}; its message is above")
        with np.load(result) as arrays:
            return dict(arrays)
