"""The tests run on the installed package. HUSHLINK_ROOT names the checkout, for its cases."""

import os
import subprocess
import sys
import textwrap
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(os.environ.get("HUSHLINK_ROOT", Path(__file__).resolve().parents[2]))
GAINS = np.array([[4.0e-9, 6.0e-11], [1.5e-10, 2.5e-9]])
OVERHEARD = np.array([3.0e-10, 8.0e-11])
LIMITS = {"noise": "-94 dBm", "max_power": 0.02}
UNIT_LIMITS = {"noise": 1e-3, "max_power": 0.02}

PRELUDE = """
import numpy as np, hushlink
def value():
    return round(hushlink.solve([[3.0]], [1.0], noise=1, max_power=1).value, 4)
"""


def draws(count, links, seed=1):
    random = np.random.default_rng(seed)
    means = np.where(np.eye(links), 1, 0.01)
    return random.exponential(means, (count, links, links)), random.exponential(0.1, (count, links))


def rates(gains, overheard, powers, noise):
    """The users' and the eavesdropper's rates, straight from their definition."""
    heard = gains * powers[..., None, :]
    signal = np.einsum("...ii->...i", heard)
    leaked = overheard * powers
    return (
        np.log2(1 + signal / (heard.sum(-1) - signal + noise)),
        np.log2(1 + leaked / (leaked.sum(-1, keepdims=True) - leaked + noise)),
    )


@pytest.fixture
def script(tmp_path):
    """Runs a script in a new interpreter, which must end well and in silence; gives its output."""

    def run(text, **environment):
        file = tmp_path / "script.py"
        file.write_text(PRELUDE + textwrap.dedent(text))
        done = subprocess.run(
            [sys.executable, file],
            cwd=tmp_path,
            env={**os.environ, **environment},
            capture_output=True,
            text=True,
            timeout=300,
        )
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout.strip()

    return run
