"""Ctrl-C must keep what has been found. Each signal follows a sign of progress, never a delay."""

import json
import os
import pty
import random
import signal
import subprocess
import tempfile
from pathlib import Path

from harness import HUSHLINK, expect, finish


def start(*arguments, **streams):
    return subprocess.Popen(
        [HUSHLINK, "solve", "--json", *arguments],
        stdout=subprocess.PIPE,
        text=True,
        # A shell starts its background jobs with this signal ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        **streams,
    )


def check_search():
    draw = random.Random(1).random
    gains = [[draw() + 2 * (i == j) for j in range(24)] for i in range(24)]
    network = {
        "gains": gains,
        "noise": 0.01,
        "maxPower": 1,
        "eavesdroppers": [{"gains": [0.1] * 24}],
    }
    Path("hard.json").write_text(json.dumps(network))
    screen, terminal = pty.openpty()
    flags = ("--objective", "sum-secrecy", "--method", "global", "--tolerance", "1e-8")
    search = start("hard.json", *flags, "--out", "best.json", stderr=terminal)
    os.close(terminal)
    shown = b""
    while b" gap " not in shown:
        shown += os.read(screen, 4096)
    search.send_signal(signal.SIGINT)
    result = json.loads(search.communicate()[0])
    expect(search.returncode == 0 and result["status"] == "limit-reached", f"a search: {result}")
    expect(result["bound"] > result["value"] > 0, "a stopped search has a value and a bound")
    expect(json.loads(Path("best.json").read_text()) == result, "a stopped search writes its file")


def check_batch():
    Path("r.jsonl").write_text("earlier")
    batch = start("-", "--out", "r.jsonl", stdin=subprocess.PIPE, stderr=subprocess.PIPE)
    print(json.dumps({"gains": [[1]], "noise": 1, "maxPower": 3}), file=batch.stdin, flush=True)
    first = batch.stdout.readline()
    batch.send_signal(signal.SIGINT)
    expect(batch.wait() == 130 and "r.partial.jsonl" in batch.stderr.read(), "a batch's last words")
    expect(Path("r.jsonl").read_text() == "earlier", "a stopped batch keeps the earlier file")
    expect(Path("r.partial.jsonl").read_text() == first, "a stopped batch keeps its results")


signal.alarm(900)
with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    check_search()
    check_batch()
    expect(not list(Path().glob(".hushlink*")), "no temporary file is left")
finish("signals")
