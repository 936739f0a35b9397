"""Checks one installation: it must solve, evaluate, run a study and have its command."""

import math
import subprocess
import sys
from pathlib import Path

import hushlink

assert Path(hushlink.__file__).is_relative_to(sys.prefix), hushlink.__file__
assert Path(hushlink.__file__).with_name("py.typed").exists()

best = hushlink.solve([[3.0]], [1.0], noise=1, max_power=1)
assert math.isclose(best.value, 1, rel_tol=1e-5), best
mine = hushlink.evaluate([[3.0]], [1.0], powers=0.5, noise=1, max_power=1)
assert math.isclose(mine.values["sum-secrecy"], math.log2(2.5 / 1.5)), mine

study = {
    "channels": {"model": "rayleigh", "links": 2},
    "network": {"noise": 1e-3},
    "objective": "sum-secrecy",
    "sweep": {"maxPower": [0.01, 0.02]},
}
done = hushlink.study(study, "out", trials=5, methods={"Half": lambda n: n.max_power / 2})
assert len(done.trials) == 5 * 2 * 2 and any(done.folder.rglob("*.pdf")), done

Path("network.yaml").write_text("{gains: [[3]], noise: 1, maxPower: 1}")
command = [Path(sys.executable).with_name("hushlink"), "solve", "network.yaml"]
assert "optimal" in subprocess.check_output(command, text=True)
