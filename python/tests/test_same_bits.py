"""NumPy arrays and keywords give the bits that the command line gives for the reference cases."""

import json
import re
import subprocess
import sys
from collections import defaultdict

import numpy as np
import pytest
from conftest import ROOT

import hushlink

FILES = ["beams", "beyond", "exact", "global", "hard", "nine", "scaled", "wider"]


def in_python(value, key=""):
    """Rewrites a network file's content as a Python user would give it."""
    if isinstance(value, dict):
        if "real" in value:
            return np.array(value["real"]) + 1j * np.array(value["imag"])
        return {re.sub("(?=[A-Z])", "_", k).lower(): in_python(v, k) for k, v in value.items()}
    if key == "eavesdroppers":
        return [hushlink.Eavesdropper(**in_python(one)) for one in value]
    if key == "budgets":
        return [in_python(one) for one in value]
    if key in ("servedBy", "links"):
        return np.array(value) - 1
    return np.array(value) if isinstance(value, list) else value


def cases_by_objective():
    networks = defaultdict(list)
    for name in FILES:
        for line in (ROOT / f"core/src/test/resources/reference/{name}.jsonl").open():
            case = json.loads(line)
            networks[case["objective"]].append(case["network"])
    return networks.items()


@pytest.mark.filterwarnings("ignore::hushlink.HushlinkWarning")
@pytest.mark.parametrize("objective, networks", cases_by_objective(), ids=lambda v: str(v)[:20])
def test_same_bits(objective, networks):
    lines = subprocess.check_output(
        [sys.executable, "-m", "hushlink", "solve", "-", "--json", "--objective", objective],
        input="\n".join(map(json.dumps, networks)),
        text=True,
    ).splitlines()
    for network, line in zip(networks, lines, strict=True):
        expected = json.loads(line)
        best = hushlink.solve(objective=objective, **in_python(network))
        assert best.status == expected["status"]
        np.testing.assert_equal(best.value, expected.get("value", np.nan))
        np.testing.assert_equal(best.bound, expected.get("bound", np.nan))
        assert [link + 1 for link in best.limiting_links] == expected.get("limitingLinks", [])
        if "value" in expected:
            assert best.powers.tolist() == expected["powers"]
            assert best.secrecy_rates.tolist() == [one["secrecyRate"] for one in expected["links"]]
        if "beams" in expected:
            np.testing.assert_array_equal(best.beams, in_python(expected["beams"]))
