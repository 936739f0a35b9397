"""Checks that the default method averages 99% of known global optima, for each objective."""
import json
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path


def shares(objective, cases):
    with tempfile.TemporaryDirectory() as folder:
        batch = Path(folder, "networks.jsonl")
        batch.write_text("".join(json.dumps(case["network"]) + "\n" for case in cases))
        command = ["./hushlink", "solve", batch, "--objective", objective, "--json"]
        lines = subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout.splitlines()
    return [
        json.loads(line).get("value", 0) / case["expected"]["value"]
        for line, case in zip(lines, cases, strict=True)
    ]


groups = defaultdict(list)
for text in Path(sys.argv[1]).read_text().splitlines():
    entry = json.loads(text)
    groups[entry["objective"]].append(entry)

failed = 0
for name, group in groups.items():
    reached = shares(name, group)
    mean = sum(reached) / len(reached)
    failed += mean < 0.99
    print(f"{name}: mean {mean:.2%}, least {min(reached):.2%}, of {len(reached)} networks")
print(f"published averages: {len(groups) - failed} passed, {failed} failed")
sys.exit(1 if failed or not groups else 0)
