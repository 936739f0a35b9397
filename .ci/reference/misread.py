"""Solves files that are easily misread, saved as users save them, and compares the values."""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
FOLDER = ROOT / "cli/src/test/resources/misread"


def fault(case: dict[str, Any]) -> str:
    """Returns what went wrong, or nothing. A refusal or a warning counts if it names the cause."""
    command = [ROOT / "hushlink", "solve", "--json", *case["args"]]
    done = subprocess.run(command, cwd=FOLDER, capture_output=True, text=True)
    names_cause = any(word in done.stderr.lower() for word in case.get("mentions", []))
    if done.returncode not in (0, 3):
        excused = done.returncode == 2 and case["mayRefuse"] and names_cause
        return "" if excused else f"ends with {done.returncode}: {done.stderr.strip()}"
    if case.get("warns") and names_cause:
        return ""
    values = [json.loads(line).get("value", 0) for line in done.stdout.splitlines()]
    right = case["values"]
    if right is None or len(values) != len(right):
        return f"gives {values}, not {right or 'a refusal'}"
    close = all(abs(value / truth - 1) <= 1e-4 for value, truth in zip(values, right, strict=True))
    return "" if close else f"gives {values}, not {right}"


def main() -> None:
    with open(FOLDER / "cases.jsonl") as lines:
        cases = list(map(json.loads, lines))
    failures = [f"{case['name']} {found}" for case in cases if (found := fault(case))]
    verdict = f"misread: {len(cases) - len(failures)} passed, {len(failures)} failed"
    print(*failures, verdict, sep="\n")
    sys.exit(1 if failures or not cases else 0)


if __name__ == "__main__":
    main()
