"""What the checks share: running the command line, and counting what went wrong."""

import json
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[4]
HUSHLINK = ROOT / "hushlink"
SHARED_DATA = ROOT.parent / "shared" / "data"

_outcomes = []


def run(*arguments, heap=None, code=None):
    """Runs the command line. With a code, any other exit code ends the check."""
    environment = dict(os.environ, JAVA_OPTS=f"-Xmx{heap}" if heap else "")
    command = [str(word) for word in (HUSHLINK, *arguments)]
    done = subprocess.run(command, capture_output=True, text=True, env=environment, timeout=900)
    if code is not None and done.returncode != code:
        sys.exit(f"{' '.join(command)} ended with {done.returncode}:\n{done.stderr}")
    return done


def results(*arguments, code=0):
    """Returns the lines of a run with --json."""
    return [json.loads(line) for line in run(*arguments, "--json", code=code).stdout.splitlines()]


def octave(script):
    done = subprocess.run(
        ["octave", "--no-gui", "--norc", "--quiet", "--no-history", "--eval", script],
        capture_output=True,
        text=True,
    )
    if done.returncode:
        sys.exit(f"Octave failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def expect(holds, what):
    _outcomes.append(bool(holds))
    if not holds:
        print(f"FAILED: {what}")


def finish(name):
    failed = _outcomes.count(False)
    print(f"{name}: {len(_outcomes) - failed} passed, {failed} failed")
    sys.exit(1 if failed or not _outcomes else 0)
