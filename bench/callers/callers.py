"""What a 10-link network costs from Python and Octave, beside the Java API.

The Java API runs in a JVM of its own on the same networks. Contestants take turns, and each keeps
its best time, which also leaves out the warm-up.
"""

import math
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import hushlink

ROOT = Path(__file__).resolve().parents[2]
BUDGET = float(sys.argv[1]) if len(sys.argv) > 1 else 1.0
LINKS = 10
COUNT = 20_000
LIMITS = {"noise": 1e-3, "max_power": 0.02}
CORES = len(os.sched_getaffinity(0))

OCTAVE = """
file = fopen('{file}'); all = fread(file, [110, 1000], 'double'); fclose(file);
H = permute(reshape(all(1:100, :), 10, 10, []), [2, 1, 3]); he = all(101:110, :);
loop = Inf; helper = Inf; started = tic();
do
  t = tic();
  for n = 1:1000
    best = hushlink.solve(H(:, :, n), he(:, n), 'noise', 1e-3, 'maxPower', 0.02);
  end
  loop = min(loop, toc(t) / 1000);
  t = tic();
  old = hushlink_solve(H(:, :, n), he(:, n), '--noise 1e-3 --max-power 0.02');
  helper = min(helper, toc(t));
  assert(old.value, best.value);
until toc(started) > {seconds}
printf('%g %g', loop, helper);
"""


def time_python(gains, overheard, file):
    """Returns each contestant's least seconds for a network."""
    classes = f"{ROOT}/core/target/classes:{ROOT}/bench/target/bench.jar"
    command = ["java", "-XX:+UseSerialGC", "-Xmn32m", "-cp", classes, "org.hushlink.bench.ApiLoop"]
    with subprocess.Popen(
        [*command, file, str(LINKS)], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as java:

        def api(threads):
            print(threads, file=java.stdin, flush=True)
            return float(java.stdout.readline())

        def batch(threads):
            return np.nansum(hushlink.solve(gains, overheard, threads=threads, **LIMITS).value)

        def loop():
            pairs = zip(gains, overheard, strict=True)
            return np.nansum([hushlink.solve(h, he, **LIMITS).value for h, he in pairs])

        contestants = {
            ("api", 1): lambda: api(1),
            ("batch", 1): lambda: batch(1),
            ("api", CORES): lambda: api(CORES),
            ("batch", CORES): lambda: batch(CORES),
            ("loop", 1): loop,
        }
        least = dict.fromkeys(contestants, math.inf)
        expected = batch(CORES)
        deadline = time.perf_counter() + 35 * BUDGET
        while time.perf_counter() < deadline or math.inf in least.values():
            for name, contestant in contestants.items():
                started = time.perf_counter()
                total = contestant()
                least[name] = min(least[name], (time.perf_counter() - started) / COUNT)
                assert math.isclose(total, expected), f"{name} has other values"
    return least


def time_octave(file):
    command = ["octave-cli", "--norc", "--no-history", "--quiet"]
    command += ["--path", ROOT / "matlab", "--path", ROOT / "examples/matlab"]
    command += ["--eval", OCTAVE.format(file=file, seconds=20 * BUDGET)]
    printed = subprocess.check_output(command, env={**os.environ, "HUSHLINK": f"{ROOT}/hushlink"})
    return map(float, printed.split())


def main():
    random = np.random.default_rng(1)
    gains = random.exponential(np.where(np.eye(LINKS), 1, 0.01), (COUNT, LINKS, LINKS))
    overheard = random.exponential(0.1, (COUNT, LINKS))
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "networks")
        np.hstack([gains.reshape(COUNT, -1), overheard]).tofile(file)
        least = time_python(gains, overheard, file)
        octave_loop, helper = time_octave(file)
    rows = [
        ("Python batch, 1 thread", least["batch", 1], "Java API, 1 thread", least["api", 1], 1.2),
        ("Python batch", least["batch", CORES], "Java API", least["api", CORES], 1.2),
        ("Python loop", least["loop", 1], "Python batch", least["batch", CORES], 10),
        ("Octave loop", octave_loop, "hushlink_solve.m", helper, 0.01),
    ]
    print(f"\nmax-min-secrecy with {LINKS} links and one eavesdropper, on {CORES} cores\n")
    print("| Caller | For each network | Beside | For each network | Ratio | Goal |")
    print("|---|---|---|---|---|---|")
    for name, seconds, other, others, goal in rows:
        times = f"{1e6 * seconds:,.1f} us | {other} | {1e6 * others:,.1f} us"
        print(f"| {name} | {times} | {seconds / others:.3g} | {goal} |")


main()
