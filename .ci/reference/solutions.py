"""Solves reference cases with ./hushlink, and checks every result with the model in rates.py."""

import argparse
import json
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from rates import (
    Json,
    Reals,
    Streams,
    each,
    objective_value,
    secrecy_rates,
    transmitter_of_each_link,
    user_rates,
)

ROOT = Path(__file__).resolve().parents[2]
CASES = ROOT / "core/src/test/resources/reference"

SUM_ROUNDING = 1 + 1e-12
RATE_ROUNDING = 1e-7


def broken_limits(network: Json, watts: Reals) -> Iterator[str]:
    source = transmitter_of_each_link(network)
    sent = np.bincount(source, watts, minlength=np.size(network["maxPower"]))
    allowance = SUM_ROUNDING if "servedBy" in network else 1
    if not (sent <= allowance * np.asarray(network["maxPower"])).all():
        yield "breaks maxPower"
    if not (watts >= each(network, "minPower")).all():
        yield "breaks minPower"
    if watts.sum() > SUM_ROUNDING * network.get("totalPower", np.inf):
        yield "breaks totalPower"
    for budget in network.get("budgets", []):
        if watts @ budget["coefficients"] > SUM_ROUNDING * budget["limit"]:
            yield "breaks a budget"


def false_statements(case: Json, result: Json) -> Iterator[str]:
    """Yields what is untrue or forbidden in an allocation, whatever the reference reaches."""
    network, watts = case["network"], np.array(result["powers"], float)
    yield from broken_limits(network, watts)
    streams = Streams(network, result)
    secrecy = secrecy_rates(network, streams)
    if not np.allclose(streams.link_watts, watts, rtol=1e-9, atol=0):
        yield "has powers that are not its beams'"
    for key, rates in ("minSecrecyRate", secrecy), ("minRate", user_rates(network, streams)):
        if not (rates >= (1 - RATE_ROUNDING) * each(network, key)).all():
            yield f"misses {key}"
    stated = [link["secrecyRate"] for link in result["links"]]
    if not np.allclose(stated, secrecy, rtol=1e-6, atol=1e-8):
        yield f"states the secrecy rates {stated}, not {secrecy}"
    value = objective_value(case["objective"], network, watts, secrecy)
    if not abs(result["value"] - value) <= 1e-6 * value:
        yield f"states the value {result['value']}, not {value}"


def faults(case: Json, result: Json, method: str, slack: float) -> Iterator[str]:
    expected, status = case["expected"], result["status"]
    owes_proof = expected["provable"] and method != "path-following"
    if "status" in expected:
        unproved = ("infeasible", "no-secrecy", "not-found")
        if status not in ((expected["status"],) if owes_proof else unproved):
            yield f"is {status}, not {expected['status']}"
        return
    if status != "optimal" and (status != "locally-optimal" or owes_proof or method == "global"):
        yield f"is {status}"
        return
    yield from false_statements(case, result)

    def lead(number: float) -> float:
        """Returns the share by which a number is better than the reference."""
        return (number / expected["value"] - 1) * (-1 if case["objective"] == "min-power" else 1)

    if lead(result["value"]) < -slack:
        yield f"reaches {result['value']}, short of {expected['value']}"
    if "bound" in result and lead(result["bound"]) < -RATE_ROUNDING:
        yield f"has the bound {result['bound']}, which {expected['value']} beats"
    gap = abs(result.get("bound", np.inf) - result["value"])
    if status == "optimal" and gap > 1.05 * max(slack, 1e-5) * result["value"]:
        yield f"is optimal with a gap of {gap}"


def read_cases(name: str) -> list[Json]:
    file = Path(name) if name.endswith(".jsonl") else CASES / f"{name}.jsonl"
    return [json.loads(line) for line in file.read_text().splitlines()]


def solve(cases: list[Json], objective: str, method: str) -> list[Json]:
    command = [ROOT / "hushlink", "solve", "-", "--json", "--objective", objective]
    batch = "".join(json.dumps(case["network"]) + "\n" for case in cases)
    done = subprocess.run(
        [*command, "--method", method], input=batch, capture_output=True, text=True
    )
    results = [json.loads(line) for line in done.stdout.splitlines()]
    if len(results) != len(cases):
        sys.exit(f"{len(results)} results for {len(cases)} networks:\n{done.stderr}")
    return results


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", nargs="+", help=f"names in {CASES}, or .jsonl files")
    parser.add_argument("--method", default="newton")
    parser.add_argument("--slack", type=float, default=1e-5, help="the share a value may be short")
    parser.add_argument("--mean", type=float, help="the least mean of value over reference")
    options = parser.parse_args()
    cases = [case for name in options.sets for case in read_cases(name)]
    failures = []
    for objective in sorted({case["objective"] for case in cases}):
        group = [case for case in cases if case["objective"] == objective]
        solved = list(zip(group, solve(group, objective, options.method), strict=True))
        for case, result in solved:
            if found := list(faults(case, result, options.method, options.slack)):
                failures.append(f"{case['name']} {'; '.join(found)}")
        if options.mean:
            mean = np.mean([r.get("value", 0) / c["expected"]["value"] for c, r in solved])
            print(f"{objective} averages {mean:.2%} of the references")
            if mean < options.mean:
                failures.append(f"{objective} averages under {options.mean:.2%}")
    names = " ".join(Path(name).stem for name in options.sets)
    verdict = f"{len(cases) - len(failures)} passed, {len(failures)} failed"
    print(*failures, f"{names} by {options.method}: {verdict}", sep="\n")
    sys.exit(1 if failures or not cases else 0)


if __name__ == "__main__":
    main()
