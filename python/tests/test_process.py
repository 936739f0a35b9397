"""Signals, threads, forks, memory and other people's JVMs, each in an interpreter of its own."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from conftest import UNIT_LIMITS, draws

import hushlink

INTERRUPTS = """
import os, signal, threading
random = np.random.default_rng(1)
gains = random.exponential(np.where(np.eye(40), 1, 0.1), (50, 40, 40))
endless = dict(noise=1e-3, max_power=1, objective="sum-secrecy", method="global", tolerance=1e-6)
study = {"channels": {"model": "rayleigh", "links": 3}, "network": {"noise": 1, "maxPower": 9}}
value()
for call in (
    lambda: hushlink.solve(gains[0], gains[1, 0], **endless),
    lambda: hushlink.solve(gains, gains[1, 0], **endless),
    lambda: hushlink.study(study, "out", trials=10**8, methods={"Mine": lambda network: 1}),
):
    threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
    try:
        call()
    except KeyboardInterrupt:
        print(value(), len(hushlink._session._still_in_use))
"""


def test_ctrl_c_stops_a_call_and_leaves_the_interpreter_usable(script):
    assert script(INTERRUPTS).splitlines() == ["1.0 0"] * 3


def test_a_jvm_that_someone_else_started_serves_too(script):
    start = "import jpype; jpype.startJVM(convertStrings=True)\n"
    assert script(start + INTERRUPTS).splitlines() == ["1.0 0"] * 3


def test_threads_get_their_own_answers():
    gains, overheard = draws(400, 6)
    expected = hushlink.solve(gains, overheard, **UNIT_LIMITS).value
    with ThreadPoolExecutor(4) as pool:
        results = pool.map(lambda *one: hushlink.solve(*one, **UNIT_LIMITS), gains, overheard)
        np.testing.assert_array_equal([best.value for best in results], expected)


def test_the_first_call_may_come_from_a_thread_that_ends(script):
    text = """
    import threading
    thread = threading.Thread(target=lambda: print(value()))
    thread.start()
    thread.join()
    print(value())
    """
    assert script(text).split() == ["1.0", "1.0"]


def test_workers_solve_or_are_told_the_fix(script):
    text = """
    import gc, multiprocessing, warnings
    warnings.simplefilter("ignore", DeprecationWarning)
    def solve():
        gc.collect()
        return hushlink.solve([[3.0]], noise=1, max_power=1)
    def in_worker(method):
        with multiprocessing.get_context(method).Pool(1) as pool:
            return pool.apply(solve).status
    if __name__ == "__main__":
        print(in_worker("fork"), value(), in_worker("spawn"))
        try:
            in_worker("fork")
        except hushlink.HushlinkError as error:
            print(error)
    """
    solved, refused = script(text).splitlines()
    assert solved == "optimal 1.0 optimal"
    assert 'multiprocessing.get_context("spawn")' in refused


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_a_million_calls_do_not_grow_memory(script):
    text = """
    gains, overheard = np.array([[1.0]]), np.array([0.1])
    def megabytes_after(calls):
        for k in range(calls):
            # Now and then a setting is new, and a batch or an error comes between.
            limit = 1 + k / calls if k % 200 == 0 else 1.0
            hushlink.solve(gains, overheard, noise=1e-3, max_power=limit).powers
            if k % 50_000 == 0:
                hushlink.evaluate(np.tile(gains, (100_000, 1, 1)), powers=1, noise=1, max_power=1)
                try:
                    hushlink.solve(-gains, noise=1, max_power=1)
                except ValueError:
                    pass
        return int(open("/proc/self/statm").read().split()[1]) * 4096 / 1e6
    print(megabytes_after(100_000), megabytes_after(1_000_000))
    """
    # In so small a heap, a leak of 100 bytes a call on Java's side ends in MemoryError.
    before, after = map(
        float, script(text, JAVA_OPTS="-Xmx96m -Xms96m -XX:+AlwaysPreTouch").split()
    )
    assert after - before < 16


def test_without_java_the_error_says_how_to_get_one(script, tmp_path):
    (tmp_path / "release").write_text('JAVA_VERSION="1.8.0_202"')
    text = """
    try:
        value()
    except hushlink.HushlinkError as error:
        print(error)
    """
    message = script(text, PATH="", JAVA_HOME=str(tmp_path))
    assert f"needs Java 17 or later, but {tmp_path} is Java 8" in message
    assert "conda install" in message


def test_the_command_keeps_its_exit_codes():
    command = [sys.executable, "-m", "hushlink"]
    version = subprocess.check_output([*command, "--version"], text=True)
    assert version.split() == ["hushlink", hushlink.__version__]
    assert subprocess.run([*command, "solve", "none.yaml"], capture_output=True).returncode == 2
