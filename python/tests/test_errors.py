import numpy as np
import pytest
from conftest import GAINS, LIMITS, OVERHEARD, UNIT_LIMITS, draws

import hushlink


@pytest.mark.parametrize(
    "arguments, keywords, words",
    [
        ([GAINS], {"noise": -94}, "noise is -94: a bare number is watts"),
        ([GAINS], {"max_power": None}, "max_power is missing"),
        ([GAINS], {"max_power": [1, -2]}, "item 1 of max_power is -2"),
        ([GAINS], {"max_power": "maxPower link 1"}, 'max_power is "maxPower link 1"'),
        ([GAINS], {"min_power": [0, 1]}, "min_power of link 1 "),
        ([GAINS], {"max_powr": 1}, 'unknown argument "max_powr"; did you mean max_power?'),
        ([GAINS], {"objective": "sum-secrecyy"}, "did you mean sum-secrecy?"),
        ([GAINS], {"objective": "min-power"}, "min_secrecy_rate"),
        ([np.stack([GAINS] * 300)], {"objective": "sum-efficiency"}, "circuit_power of link 0 "),
        ([GAINS], {"leak_probability": 0.1}, "leak_probability: there is no eavesdropper"),
        ([GAINS], {"served_by": [0, -1]}, "item 1 of served_by is -1"),
        ([GAINS], {"budgets": [{"links": [0, 2], "limit": 1}]}, "budget 0 names link 2"),
        ([GAINS * [[1, 1], [-1, 1]]], {}, "gains row 1, column 0 is -1.5e-10"),
        ([-GAINS], {}, 'say scale="db"'),
        ([GAINS, [1, 2, 3]], {}, "gains of eavesdropper 0 is a list of 3"),
        ([np.ma.masked_less(GAINS, 1e-10)], {}, "gains row 0, column 1 is empty or NaN"),
        ([np.ones((2, 2, 5))], {}, 'say batch_axis="last"'),
        ([np.ones((0, 2, 2))], {}, "it is empty"),
        ([[[1, 2], [3]]], {}, "row 1 of the gains has 1 value"),
        ([object()], {}, "gains is of the type object"),
        (["/no/such/myGains row 1.npy"], {}, "myGains row 1.npy: there is no such file"),
        ([{"gains": -GAINS}], {}, "row 1, column 1 is -4e-9"),
        ([{"gains": -GAINS}], {}, "say scale: db, or"),
        ([], {}, "there is no network"),
    ],
)
def test_bad_input_is_told_in_pythons_terms(arguments, keywords, words):
    with pytest.raises(ValueError) as raised:
        hushlink.solve(*arguments, **LIMITS | keywords)
    assert raised.type is hushlink.InvalidInputError
    assert words in str(raised.value)
    assert not any(trace in str(raised.value) for trace in ("--", "java", "the call"))
    assert hushlink.solve(GAINS, OVERHEARD, **LIMITS).status == "optimal"


@pytest.mark.parametrize(
    "powers, words",
    [
        (None, "give either powers or"),
        ([1, 2, 3], "powers is a list of 3"),
        (np.ones((5, 2)), "powers is 5 x 2"),
        ([0.01, -1], "the power of link 1 is -1"),
        ([np.nan, np.nan], "nothing to evaluate"),
        ([1j, 1], "powers is complex"),
    ],
)
def test_bad_powers(powers, words):
    with pytest.raises(hushlink.InvalidInputError, match=words):
        hushlink.evaluate(GAINS, OVERHEARD, powers=powers, **LIMITS)


def test_bad_networks_do_not_lose_a_batch():
    gains, overheard = draws(400, 3)
    expected = hushlink.solve(gains, overheard, **UNIT_LIMITS).value
    gains[7, 2, 1] = np.nan
    overheard[399, 0] = -1
    with pytest.warns(hushlink.HushlinkWarning, match="2 of 400 networks.*network 7: ") as caught:
        batch = hushlink.solve(gains, overheard, **UNIT_LIMITS)
    assert [warning.filename for warning in caught] == [__file__]
    assert np.flatnonzero(batch.status == "invalid").tolist() == [7, 399]
    assert np.flatnonzero(batch.message != "").tolist() == [7, 399]
    assert "gains entry (7, 2, 1)" in batch.message[7]
    expected[[7, 399]] = np.nan
    np.testing.assert_array_equal(batch.value, expected)
