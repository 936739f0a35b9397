"""Runs the reference checker with a matrix exponential that is safe for 2 x 2 matrices.

Debian 12's SciPy 1.10 uses a closed form for that size, which overflows when the two rates are far
apart; the checker then gets the exact outage of 3-link networks wrong. Padding to 3 x 3 avoids it.
"""
import runpy
import sys
from pathlib import Path

import numpy as np
import scipy.linalg

general = scipy.linalg.expm
scipy.linalg.expm = lambda a: general(np.pad(a, (0, 1)))[:2, :2] if len(a) == 2 else general(a)

sys.argv.pop(0)
sys.path.insert(0, str(Path(sys.argv[0]).parent))
runpy.run_path(sys.argv[0], run_name="__main__")
