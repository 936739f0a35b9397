"""The checker agrees with the references and with simulation, and notices each kind of fault."""

import unittest

import numpy as np
from rates import Streams, exceedance, objective_value, secrecy_rates
from solutions import faults, read_cases

# One link with an SNR of 3 p, overheard with an SNR of p: 1 bit/s/Hz at its limit of 1 W.
NETWORK = {"gains": [[3]], "noise": 1, "maxPower": 1, "eavesdroppers": [{"gains": [1], "noise": 1}]}
RIGHT = {"status": "optimal", "value": 1, "bound": 1, "powers": [1], "links": [{"secrecyRate": 1}]}


def found(network=None, result=None, expected=None):
    case = {
        "objective": "max-min-secrecy",
        "network": NETWORK | (network or {}),
        "expected": {"provable": True} | (expected or {"value": 1}),
    }
    return "; ".join(faults(case, RIGHT | (result or {}), "newton", 1e-5))


class CheckerTest(unittest.TestCase):
    def test_the_references_powers_give_their_values(self):
        for case in read_cases("nine") + read_cases("exact") + read_cases("beyond"):
            network, expected = case["network"], case["expected"]
            if "powers" in expected:
                streams = Streams(network, expected)
                secrecy = secrecy_rates(network, streams)
                value = objective_value(case["objective"], network, streams.watts, secrecy)
                self.assertAlmostEqual(value / expected["value"], 1, 6, case["name"])

    def test_exceedance_matches_simulation_even_for_equal_means(self):
        means = np.array([0.5, 0.5, 0, 2])
        draws = np.random.default_rng(1).exponential(size=(400_000, 5)) @ [*means, -1]
        for margin in -0.7, 1.5:
            self.assertAlmostEqual(exceedance(means, margin), np.mean(draws > margin), delta=0.003)

    def test_a_right_result_has_no_fault(self):
        self.assertEqual(found(), "")

    def test_broken_limits_are_found(self):
        for key, value in dict(
            maxPower=0.99, minPower=1.01, totalPower=0.99, minSecrecyRate=1.01, minRate=2.01
        ).items():
            self.assertIn(key, found(network={key: value}))
        self.assertIn("budget", found(network={"budgets": [{"coefficients": [2], "limit": 1}]}))

    def test_false_results_are_found(self):
        self.assertIn("states the value", found(result={"value": 1.001, "bound": 1.001}))
        self.assertIn("secrecy rates", found(result={"links": [{"secrecyRate": 1.001}]}))
        self.assertIn("beats", found(result={"bound": 0.999999}))
        self.assertIn("gap", found(result={"bound": 1.001}))
        self.assertIn("locally-optimal", found(result={"status": "locally-optimal"}))
        self.assertIn("short of", found(expected={"value": 1.001}))
        self.assertIn("not infeasible", found(expected={"status": "infeasible"}))


if __name__ == "__main__":
    unittest.main()
