"""The wider networks' keys, sensitivities and beams, against their definitions."""

import re

import numpy as np
import pytest
from conftest import ROOT, UNIT_LIMITS, draws

import hushlink
from hushlink import Eavesdropper


def normal(seed, *shape):
    random = np.random.default_rng(seed)
    return (random.normal(size=shape) + 1j * random.normal(size=shape)) / np.sqrt(2)


def test_indices_start_at_zero():
    gains = [[1.0, 0.01], [0.4, 0.02], [0.02, 0.8]]
    budgets = [{"coefficients": [1, 1, 1], "limit": 9}, {"links": [2], "limit": "0.1 mW"}]
    best = hushlink.solve(gains, served_by=[0, 0, 1], budgets=budgets, **UNIT_LIMITS)
    assert best.powers[2] == pytest.approx(1e-4, rel=1e-3)
    assert best.limiting_budgets == [1]
    blamed = hushlink.solve(np.eye(3), min_sinr=["0 dB", "40 dB", "0 dB"], **UNIT_LIMITS)
    assert (blamed.status, blamed.limiting_rate_floors) == ("infeasible", [1])


def test_a_bandwidth_adds_bits_per_second():
    best = hushlink.solve([[3.0]], noise="1e-6 W/Hz", bandwidth="1 MHz", max_power=1)
    assert best.value_bits_per_second == pytest.approx(2e6, rel=1e-5)
    assert best.secrecy_rates_bits_per_second == pytest.approx([2e6], rel=1e-5)
    assert best.value_bits_per_joule is None and best.bandwidth == 1e6


def test_float32_powers_at_the_limit_are_feasible():
    powers = np.full(2, 0.1, np.float32)
    assert float(powers[0]) > 0.1
    assert hushlink.evaluate(np.eye(2), powers=powers, noise=1, max_power=0.1).feasible
    assert not hushlink.evaluate(np.eye(2), powers=powers * 1.001, noise=1, max_power=0.1).feasible


def test_sensitivities_agree_with_finite_differences():
    (gains,), (overheard,) = draws(1, 4, seed=3)
    keywords = {"noise": 1e-3, "tolerance": 1e-9}
    best = hushlink.solve(gains, overheard, max_power=0.02, **keywords)
    limit, transmitter, gain = best.sensitivities[0]
    raised = np.full(4, 0.02)
    raised[transmitter] *= 10**0.001
    later = hushlink.solve(gains, overheard, max_power=raised, **keywords)
    assert limit == "max_power"
    assert gain == pytest.approx((later.value - best.value) / 0.01, rel=0.02)


def test_one_beam_reaches_the_generalised_eigenvalue():
    user, overheard = normal(1, 1, 1, 4), normal(2, 2, 1, 4)
    best = hushlink.solve(channels=user, eavesdroppers=[overheard], noise=1, max_power=10)
    h, g = user[:, 0], overheard[:, 0]
    ratio = np.linalg.solve(np.eye(4) + 10 * g.conj().T @ g, np.eye(4) + 10 * h.conj().T @ h)
    assert best.value == pytest.approx(np.log2(np.linalg.eigvals(ratio).real.max()), rel=1e-5)
    assert best.rates[0] == pytest.approx(np.log2(1 + abs(h[0] @ best.beams[0]) ** 2))


def test_a_batch_of_beams_and_noise_evaluates_to_its_own_values():
    users = normal(3, 5, 1, 1, 4)
    network = {
        "channels": users,
        "eavesdroppers": [Eavesdropper([1.0], leak_probability=0.1)],
        "artificial_noise": True,
        "noise": 1,
        "max_power": 100,
    }
    best = hushlink.solve(**network)
    assert best.beams.shape == (5, 1, 4) and best.noise_beams.shape[::3] == (5, 4)
    sent = (abs(best.beams) ** 2).sum(axis=2) + (abs(best.noise_beams) ** 2).sum(axis=(2, 3))
    np.testing.assert_allclose(sent, best.powers)
    mine = hushlink.evaluate(beams=best.beams, noise_beams=best.noise_beams, **network)
    np.testing.assert_allclose(mine.values["max-min-secrecy"], best.value)
    np.testing.assert_allclose(mine.powers, best.powers)
    one = hushlink.solve(**network | {"channels": users[3]})
    np.testing.assert_array_equal(one.beams, best.beams[3])
    with pytest.raises(hushlink.InvalidInputError, match="beams is 2 x 4: give links x antennas"):
        hushlink.evaluate(beams=np.ones((2, 4)), **network)


def test_the_manuals_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    blocks = re.findall(
        r"^```python\n(.*?)^```", (ROOT / "docs/python.md").read_text(), re.M | re.S
    )
    names = {}
    exec("\n".join(blocks), names)
    assert names["downlink"].beams.shape == (2, 8) and names["cells"].value > 0
    assert "Half power" in set(names["done"].summary["method"])
