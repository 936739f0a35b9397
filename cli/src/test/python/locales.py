"""Names outside ASCII must reach Hushlink through the launcher, whatever the user's locale."""

import json
import os
import subprocess
import tempfile
from pathlib import Path

from harness import HUSHLINK, expect, finish

LOCALES = [
    {},
    {"LC_ALL": "C"},
    {"LANG": "xx_XX.UTF-8"},
    {"LC_CTYPE": "UTF-8"},
    {"LANG": "C.UTF-8", "LC_TIME": "xx_XX.UTF-8"},
]

with tempfile.TemporaryDirectory() as folder:
    gains = os.fsencode(folder) + "/größe-信道.csv".encode()
    Path(os.fsdecode(gains)).write_text("3\n")
    plain = {key: value for key, value in os.environ.items() if not key.startswith(("LC_", "LANG"))}
    for locale in LOCALES:
        limits = ["--noise", "1µW".encode(), "--max-power", "1e-6"]
        done = subprocess.run(
            [HUSHLINK, "solve", "--gains", gains, *limits, "--json"],
            capture_output=True,
            env=plain | locale,
        )
        result = json.loads(done.stdout or "{}")
        named = "größe-信道.csv" in " ".join(result.get("assumptions", []))
        expect(abs(result.get("value", 0) - 2) < 1e-5 and named, f"{locale}: {done.stderr}")
finish("locales")
