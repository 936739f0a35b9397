"""Checks that a new jar has an old one's flags, and gives each of its result keys the same type.

Usage: commands_kept.py OLD_JAR NEW_JAR OLD_EXAMPLES
"""

import json
import re
import subprocess
import sys
from collections.abc import Iterator

COMMANDS = ["solve", "evaluate", "study", "generate", "reproduce", "completion"]
RUNS = [
    "solve two-links.yaml",
    "solve two-links.yaml --min-secrecy-rate 20",
    "solve fading.yaml --objective sum-efficiency --method global",
    "solve fading.yaml --gain-error 0.1 --outage-probability 0.1 --outage-formula paper",
    "solve batch.jsonl",
    "evaluate fading.yaml --powers 10W --simulate 100",
]


def keys(value: object, path: str) -> Iterator[str]:
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from keys(inner, f"{path}.{key}")
    elif isinstance(value, list):
        for item in value:
            yield from keys(item, f"{path}[]")
    else:
        yield f"{path} as {type(value).__name__}"


def promises(jar: str, examples: str) -> set[str]:
    def run(words: str) -> subprocess.CompletedProcess[str]:
        command = ["java", "-XX:TieredStopAtLevel=1", "-jar", jar, *words.split()]
        return subprocess.run(command, cwd=examples, capture_output=True, text=True)

    found = set()
    for name in COMMANDS:
        flags = re.findall(r"^ {2,6}(?:-\w, )?(--[\w-]+)", run(f"{name} --help").stdout, re.M)
        found |= {f"{name} {flag}" for flag in flags}
    for words in RUNS:
        done = run(f"{words} --json")
        if not done.stdout:
            sys.exit(f"{jar} gave no result for {words}: {done.stderr}")
        found.add(f"{words}: exit code {done.returncode}")
        for line in done.stdout.splitlines():
            found |= set(keys(json.loads(line, parse_int=float), f"{words}: "))
    return found


def main(old_jar: str, new_jar: str, examples: str) -> None:
    promised = promises(old_jar, examples)
    lost = sorted(promised - promises(new_jar, examples))
    for promise in lost:
        print(f"lost: {promise}")
    print(f"flags and result keys: {len(promised) - len(lost)} kept, {len(lost)} lost")
    sys.exit(1 if lost else 0)


if __name__ == "__main__":
    main(*sys.argv[1:])
