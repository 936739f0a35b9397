"""SciPy, NumPy, pandas and Octave must open each result file and find the values of --json."""

import json
import os
import tempfile
import zipfile
from pathlib import Path

import numpy as np
import pandas as pd
import scipy.io
from harness import ROOT, expect, finish, octave, results, run

NUMBERS = ("value", "bound", "powers", "secrecyRates")


def arrays(lines, links):
    """Lays results out as the array files do, with the batch first."""

    def padded(values):
        return values + [np.nan] * (links - len(values))

    return {
        "status": [line["status"] for line in lines],
        "value": [line.get("value", np.nan) for line in lines],
        "bound": [line.get("bound", np.nan) for line in lines],
        "powers": [padded(line.get("powers", [])) for line in lines],
        "secrecyRates": [
            padded([k["secrecyRate"] for k in line.get("links", [])]) for line in lines
        ],
    }


def same(found, wanted):
    return np.shape(found) == np.shape(wanted) and np.array_equal(found, wanted, equal_nan=True)


def check_numpy(name, wanted, batch):
    expect(zipfile.ZipFile("r.npz").testzip() is None, f"{name}: the checksums of r.npz")
    found = np.load("r.npz", allow_pickle=False)
    names = [*wanted, *([] if batch else ["limitingLinks", "maxPowerGainsPerDb"])]
    expect(sorted(found) == sorted(names), f"{name}: the names in r.npz")
    for key, values in wanted.items():
        value = values if batch else values[0]
        holds = found[key].tolist() == value if key == "status" else same(found[key], value)
        expect(holds, f"{name}: {key} in r.npz")


def check_matlab(name, wanted):
    # What Octave saves again is what Octave saw.
    octave("r = load('r.mat'); save -v7 again.mat -struct r")
    for file in ("r.mat", "again.mat"):
        found = scipy.io.loadmat(file)
        statuses = [str(np.squeeze(cell)) for cell in found["status"].ravel()]
        expect(statuses == wanted["status"], f"{name}: status in {file}")
        for key in NUMBERS:
            columns = np.reshape(wanted[key], (len(statuses), -1)).T
            expect(same(found[key], columns), f"{name}: {key} in {file}")


def check_text(name, lines, batch):
    as_lines = [json.loads(line) for line in Path("r.jsonl").read_text().splitlines()]
    expect(as_lines == lines, f"{name}: r.jsonl")
    expect(
        json.loads(Path("r.json").read_text()) == (lines if batch else lines[0]), f"{name}: r.json"
    )
    networks = pd.read_csv("r.csv", float_precision="round_trip", low_memory=False).groupby(
        "network"
    )
    expect(list(networks.status.first()) == [line["status"] for line in lines], f"{name}: r.csv")
    powers = [list(rows.power.dropna()) for _, rows in networks]
    expect(powers == [line.get("powers", []) for line in lines], f"{name}: power in r.csv")


def check(name, arguments, links, batch, code):
    lines = results("solve", *arguments, code=code)
    for ending in ("npz", "mat", "csv", "json", "jsonl"):
        run("solve", *arguments, "--out", f"r.{ending}", code=code)
    wanted = arrays(lines, links)
    check_numpy(name, wanted, batch)
    check_matlab(name, wanted)
    check_text(name, lines, batch)
    return {line["status"] for line in lines}


def check_beams():
    """Complex arrays of several axes, and the arrays that only some networks have."""
    random = np.random.default_rng(2)
    channels = random.normal(size=(5, 2, 1, 4)) + 1j * random.normal(size=(5, 2, 1, 4))
    np.save("channels.npy", channels)
    flags = ["--channels", "channels.npy", "--served-by", "1,1", "--noise", 0.1, "--max-power", 1]
    flags += ["--beamforming", "zf", "--bandwidth", "2MHz", "--budget", "{links: [1], limit: 0.01}"]
    lines = results("solve", *flags)
    beams = np.array(
        [np.add(r["beams"]["real"], np.multiply(1j, r["beams"]["imag"])) for r in lines]
    )
    for ending in ("npz", "mat", "csv"):
        run("solve", *flags, "--sensitivities", "--out", f"r.{ending}", code=0)
    octave("r = load('r.mat'); save -v7 again.mat -struct r")
    found = np.load("r.npz")
    expect(same(found["beams"], beams), "beams in r.npz")
    expect(same(found["valueBitsPerSecond"], 2e6 * found["value"]), "bit/s in r.npz")
    expect(same(found["limitingBudgets"], np.ones((5, 1))), "the budget binds in r.npz")
    gains = [[s["gainPerDb"] for s in r["sensitivities"] if s["limit"] == "budget"] for r in lines]
    expect(same(found["budgetGainsPerDb"], gains), "the budget's gain in r.npz")
    for file in ("r.mat", "again.mat"):
        expect(same(scipy.io.loadmat(file)["beams"], np.moveaxis(beams, 0, -1)), f"beams in {file}")
    cells = [[complex(word) for word in cell[1:-1].split()] for cell in pd.read_csv("r.csv").beam]
    expect(same(cells, beams.reshape(-1, 4)), "beams in r.csv")

    np.save("mine.npy", beams / 2)
    run("evaluate", *flags, "--beams", "mine.npy", "--out", "e.npz", code=0)
    received = abs(np.einsum("kin,kin->ki", channels[:, :, 0], beams / 2)) ** 2
    rates = np.log2(1 + received / 0.1).sum(1)
    expect(np.allclose(np.load("e.npz")["sumRate"], rates, 1e-9), "evaluate's sumRate in e.npz")


def main():
    check("one network", [ROOT / "examples/two-links.yaml"], 2, False, 0)
    check("no allocation", [ROOT / "examples/floors-too-high.yaml"], 3, False, 3)

    random = np.random.default_rng(1)
    gains = random.exponential(0.1, (3, 3, 9000)) + np.eye(3)[:, :, None]
    gains[0, 1, 7] = np.nan
    scipy.io.savemat("in.mat", {"H": gains, "he": random.exponential(0.6, (3, 9000))})
    flags = ["--gains", "in.mat:H", "--eavesdropper", "in.mat:he", "--noise", 1, "--max-power", 20]
    statuses = check("array batch", flags, 3, True, 2)
    expect(statuses >= {"optimal", "no-secrecy", "invalid"}, f"the batch has only {statuses}")

    small = json.dumps({"gains": [[1]], "noise": 1, "maxPower": 3})
    Path("in.jsonl").write_text(f"{small}\n{{}}\n" + (ROOT / "examples/batch.jsonl").read_text())
    check("mixed sizes", ["in.jsonl"], 3, True, 2)
    check_beams()
    finish("written files")


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    main()
