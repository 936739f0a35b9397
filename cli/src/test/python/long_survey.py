"""Solves links from a survey of ten million rows in a small heap, and recomputes their rates."""

import gzip
import json
import math
import tempfile
from pathlib import Path

from harness import expect, finish, run

NODES = 1000
SWEEPS = 10
LINKS = [(2 * k, 2 * k + 1) for k in range(0, 500, 50)]
EAVESDROPPER = 999
NOISE_MILLIWATTS = 10 ** (-95 / 10)


def level(sender, receiver):
    """The level in dBm of a path in even sweeps. Odd sweeps measure 10 dB less."""
    if receiver == sender + 1:
        return -40 - sender % 7
    return -75 - (3 * sender + 5 * receiver) % 17


def gain(sender, receiver):
    return 10 ** (level(sender, receiver) / 10) * (1 + 0.1) / 2


def write_survey(path):
    """Every node hears every node, itself too, in each sweep."""
    sweeps = []
    for drop in (0, 10):
        rows = (f"{s},{r},11,{level(s, r) - drop}\n" for s in range(NODES) for r in range(NODES))
        sweeps.append(gzip.compress("".join(rows).encode(), 1))
    path.write_bytes(gzip.compress(b"src,dst,channel,rssi\n") + b"".join(sweeps) * (SWEEPS // 2))


def rate(link, node, milliwatts):
    senders = zip(LINKS, milliwatts, strict=True)
    heard = [gain(sender, node) * power for (sender, _), power in senders]
    return math.log2(1 + heard[link] / (NOISE_MILLIWATTS + sum(heard) - heard[link]))


with tempfile.TemporaryDirectory() as folder:
    survey = Path(folder, "survey.csv.gz")
    write_survey(survey)
    links = ",".join(f"{sender}:{receiver}" for sender, receiver in LINKS)
    flags = f"--links {links} --eavesdropper-node {EAVESDROPPER} --survey-power 0dBm"
    flags += " --noise -95dBm --max-power 0dBm --json"
    result = json.loads(run("solve", "--gains", survey, *flags.split(), heap="256m", code=0).stdout)

said = " ".join(result["assumptions"])
expect(f"{NODES * NODES * SWEEPS} rows" in said, f"all rows were read: {said}")
expect(f"up to {SWEEPS} of a path" in said, f"the repeats were averaged: {said}")
powers = [1000 * watts for watts in result["powers"]]
for number, (link, (_, user)) in enumerate(zip(result["links"], LINKS, strict=True)):
    secrecy = rate(number, user, powers) - rate(number, EAVESDROPPER, powers)
    expect(math.isclose(link["secrecyRate"], secrecy, rel_tol=1e-9), f"link {number + 1}: {link}")
finish("long survey")
