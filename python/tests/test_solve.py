import doctest
import math
import pickle
import shutil
import subprocess
import sys

import numpy as np
import pandas
import pytest
from conftest import GAINS, LIMITS, OVERHEARD, ROOT, UNIT_LIMITS, draws, rates

import hushlink
from hushlink import Eavesdropper


def test_one_link_has_its_closed_form_and_plain_types():
    best = hushlink.solve([[3]], [1], noise=1, max_power="30 dBm")
    assert (type(best.status), type(best.value), type(best.iterations)) == (str, float, int)
    assert best.status == "optimal"
    assert best.value == pytest.approx(math.log2(4 / 2), rel=1e-5)
    assert best.value <= best.bound
    assert best.powers == pytest.approx([1], rel=1e-4)
    assert (best.limiting_links, best.roles.tolist(), best.beams) == ([0], ["served"], None)


def test_no_allocation_gives_nan_and_the_reason():
    best = hushlink.solve(GAINS, OVERHEARD, min_secrecy_rate=5, **LIMITS)
    assert best.status == "infeasible"
    assert math.isnan(best.value) and np.isnan(best.powers).tolist() == [True, True]
    assert best.highest_common_floor == pytest.approx(3.667, abs=0.01)
    assert "Highest common floor" in repr(best)


@pytest.mark.parametrize("count", [1, 7, 10, 2000])
def test_a_batch_equals_a_loop_and_the_definition(count):
    gains, overheard = draws(count, 10)
    batch = hushlink.solve(gains, overheard, details=True, **UNIT_LIMITS)
    assert batch.value.shape == (count,) and batch.powers.shape == (count, 10)
    for n in {0, count // 2, count - 1}:
        one = hushlink.solve(gains[n], overheard[n], **UNIT_LIMITS)
        assert (one.status, one.limiting_links) == (batch.status[n], batch.limiting_links[n])
        np.testing.assert_array_equal(one.powers, batch.powers[n])
    rate, leak = rates(gains, overheard, batch.powers, 1e-3)
    np.testing.assert_allclose(batch.rates, rate, rtol=1e-9)
    np.testing.assert_allclose(batch.value, (rate - leak).min(axis=1), rtol=1e-7, atol=1e-12)
    alone = hushlink.solve(gains, overheard, threads=1, **UNIT_LIMITS)
    np.testing.assert_array_equal(alone.powers, batch.powers)
    np.testing.assert_array_equal(alone.rates, batch.rates)
    assert alone.limiting_links == batch.limiting_links


def test_details_are_never_those_of_arrays_that_have_changed():
    gains, overheard = draws(2000, 10)
    small = hushlink.solve(gains[:5], overheard[:5], **UNIT_LIMITS)
    large = hushlink.solve(gains, overheard, **UNIT_LIMITS)
    whole = hushlink.solve(gains, overheard, details=True, **UNIT_LIMITS)
    gains *= 2
    np.testing.assert_array_equal(small.rates, whole.rates[:5])
    with pytest.raises(hushlink.HushlinkError, match="details=True"):
        _ = large.rates


def test_results_keep_their_numbers_when_later_calls_differ():
    gains = GAINS.copy()
    first = hushlink.solve(gains, OVERHEARD, **LIMITS)
    powers = first.powers.copy()
    gains[0, 0] *= 2
    assert hushlink.solve(gains, OVERHEARD, **LIMITS).value > first.value
    limits = np.array([0.01, 0.01])
    for step in range(100):
        limits[:] = 0.001 + 1e-4 * step
        best = hushlink.solve(gains, OVERHEARD, noise=1e-12, max_power=limits)
        assert best.powers.max() == pytest.approx(limits[0], rel=1e-3)
    np.testing.assert_array_equal(first.powers, powers)


class Tensor:
    """Behaves as a PyTorch tensor with a gradient does."""

    def __array__(self, *arguments, **keywords):
        raise RuntimeError("Can't call numpy() on Tensor that requires grad")

    def detach(self):
        return self

    def cpu(self):
        return GAINS


@pytest.mark.parametrize(
    "gains, keywords",
    [
        (GAINS.tolist(), {}),
        (np.asfortranarray(GAINS), {}),
        (GAINS.astype(">f8"), {}),
        (GAINS.astype(np.float32), {}),
        (np.broadcast_to(GAINS, (20000, 2, 2))[0], {}),
        (pandas.DataFrame(GAINS), {}),
        (Tensor(), {}),
        (np.sqrt(GAINS) * np.exp(0.7j), {}),
        ([[f"{10 * math.log10(gain)} dB" for gain in row] for row in GAINS], {}),
        (GAINS.T, {"rows": "transmitters"}),
        (GAINS, {"max_power": ["20 mW", 0.02]}),
        (GAINS, {"max_power": "20mW,20mW"}),
        (GAINS, {"max_power": np.float32([0.02, 0.02]), "threads": np.int64(1)}),
        (GAINS, {"noise": "-164 dBm/Hz", "bandwidth": "10 MHz"}),
    ],
)
def test_any_form_of_the_same_network(gains, keywords):
    best = hushlink.solve(gains, OVERHEARD, **LIMITS | keywords)
    assert best.value == pytest.approx(3.66745, abs=1e-4)


def test_a_large_batch_may_be_read_only_strided_or_last():
    gains, overheard = draws(500, 10)
    expected = hushlink.solve(gains, overheard, **UNIT_LIMITS).value
    gains.flags.writeable = False
    np.testing.assert_array_equal(hushlink.solve(gains, overheard, **UNIT_LIMITS).value, expected)
    last = hushlink.solve(np.moveaxis(gains, 0, -1), overheard.T, batch_axis="last", **UNIT_LIMITS)
    np.testing.assert_array_equal(last.value, expected)


def test_an_eavesdroppers_own_settings_win():
    deaf = Eavesdropper(OVERHEARD, noise=1.0)
    common = {"eavesdropper_noise": "-94 dBm", **LIMITS}
    assert hushlink.solve(GAINS, deaf, **common).value == pytest.approx(
        hushlink.solve(GAINS, **LIMITS).value, rel=1e-5
    )
    both = hushlink.solve(GAINS, eavesdroppers=[deaf, OVERHEARD], **common)
    assert both.value == pytest.approx(3.66745, abs=1e-4)


def test_files_are_read_anew_and_from_the_working_folder(tmp_path, monkeypatch):
    values = []
    for name, noise in (("a", 1.0), ("a", 3.0), ("b", 1.0)):
        (tmp_path / name).mkdir(exist_ok=True)
        monkeypatch.chdir(tmp_path / name)
        np.save("noise.npy", [noise])
        values.append(hushlink.solve([[3.0]], noise="noise.npy", max_power=1).value)
    assert values == pytest.approx([2, 1, 2], rel=1e-5)
    file = ROOT / "examples/two-links.yaml"
    assert hushlink.solve(file).value == pytest.approx(3.66745, abs=1e-4)
    assert hushlink.solve(str(file), max_power="1 mW").powers.max() == pytest.approx(1e-3, rel=1e-3)


def test_evaluate_agrees_with_the_definition():
    gains, overheard = draws(6, 4)
    powers = np.random.default_rng(2).uniform(0, 0.02, (6, 4))
    powers[1, 2] = 0.03
    powers[4] = np.nan
    mine = hushlink.evaluate(gains, overheard, powers=powers, **UNIT_LIMITS)
    rate, leak = rates(gains, overheard, powers, 1e-3)
    np.testing.assert_allclose(mine.values["sum-secrecy"], np.maximum(rate - leak, 0).sum(axis=1))
    np.testing.assert_allclose(mine.leak_rates, leak)
    assert mine.feasible.tolist() == [True, False, True, True, False, True]
    assert mine.status[4] == "no-powers"
    assert len(mine.warnings) == 1 and mine.warnings[0].startswith("network 1: Link 2 ")
    assert "sum-efficiency" not in mine.values
    one = hushlink.evaluate(gains[0], overheard[0], powers="10 mW", circuit_power=1, **UNIT_LIMITS)
    assert one.feasible is True and one.powers.tolist() == [0.01] * 4
    assert one.values["sum-efficiency"] == pytest.approx(one.secrecy_rates.sum() / 4.04)


def test_a_simulation_meets_the_leak_probability():
    fading = Eavesdropper(OVERHEARD, leak_probability="10%")
    mine = hushlink.evaluate(GAINS, fading, powers=[0.02, 0.01], simulate=100_000, **LIMITS)
    estimate, low, high = mine.simulated_leaks
    assert estimate == pytest.approx([0.1, 0.1], abs=0.005)
    assert (low < estimate).all() and (estimate < high).all()


def test_results_print_escape_and_pickle(tmp_path):
    (tmp_path / "H.csv").write_text(",<b>x,y\n<b>x,4,0.1\ny,0.2,3\n")
    best = hushlink.solve(tmp_path / "H.csv", noise=1, max_power=1)
    assert best.link_names == ["<b>x", "y"]
    assert repr(best).startswith("max-min-secrecy: optimal, ")
    assert "<td>&lt;b&gt;x</td>" in best._repr_html_()
    batch = hushlink.solve(*draws(30, 3), **UNIT_LIMITS)
    assert "a batch of 30" in repr(batch) and "<table>" in batch._repr_html_()
    assert repr(pickle.loads(pickle.dumps(best))) == repr(best)


def test_scripts_for_the_helper_file_run_unchanged(tmp_path):
    shutil.copy(ROOT / "examples/python/demo.py", tmp_path)
    printed = subprocess.check_output([sys.executable, "demo.py"], cwd=tmp_path, text=True)
    assert printed.startswith("optimal: 3.667")
    flags = {"gain_error": 0.1, "outage_probability": "10%", "outage_formula": "exact"}
    best = hushlink.solve(GAINS, OVERHEARD, leak_probability=0.2, time_limit=60, **flags, **LIMITS)
    assert set(dict(best)) == {"status", "value", "bound", "powers", "secrecyRates"}
    assert 0 < best["value"].item() == best["secrecyRates"].min() < 3.6


def test_the_docstrings_examples():
    assert doctest.testmod(sys.modules[hushlink.solve.__module__]) == (0, 4)
