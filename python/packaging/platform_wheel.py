"""Builds a wheel for this machine's platform with a Java runtime inside, so users need no Java.

The runtime is cut by jlink from the JDK in JAVA_HOME, or else from the one on the PATH.
"""

import argparse
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

import backend

# What the jar and JPype use: drawing, XML for workbooks, JPype's signals and its SQL types.
MODULES = [
    "java.desktop",
    "java.logging",
    "java.management",
    "java.sql",
    "jdk.charsets",
    "jdk.incubator.vector",
    "jdk.unsupported",
    "jdk.zipfs",
]


def build_runtime(runtime: Path) -> None:
    home = os.environ.get("JAVA_HOME")
    jlink = shutil.which("jlink", path=os.path.join(home, "bin") if home else None)
    if jlink is None:
        sys.exit("error: this needs jlink, which comes with a JDK; install one or set JAVA_HOME")
    lean = ["--strip-java-debug-attributes", "--no-header-files", "--no-man-pages"]
    command = [jlink, "--add-modules", ",".join(MODULES), *lean, "--output", str(runtime)]
    if subprocess.call(command):
        sys.exit("error: jlink failed; it needs a JDK, 17 or later, with its jmods")
    if not any((runtime / "legal/java.base").glob("*")):
        sys.exit(f"error: the JDK of {jlink} has no licence in legal/, so it cannot be passed on")
    add_debian_licence(Path(jlink).resolve().parents[1], runtime)
    # The class-data archive saves a few tenths of a second at every start.
    subprocess.run([runtime / "bin/java", "-Xshare:dump"], check=True, stdout=subprocess.DEVNULL)


def add_debian_licence(home: Path, runtime: Path) -> None:
    """Debian moves the licence's text from a JDK's legal folder to its documentation."""
    licence = runtime / "legal/java.base/LICENSE"
    if not licence.exists():
        texts = [home / "docs/copyright", Path("/usr/share/common-licenses/GPL-2")]
        if not all(text.exists() for text in texts):
            sys.exit(f"error: the licence of {home} cannot be found; set JAVA_HOME to another JDK")
        licence.write_bytes(b"\n".join(text.read_bytes() for text in texts))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--out", type=Path, default=Path("dist"), help="the folder; dist by default"
    )
    parser.add_argument(
        "--platform",
        default=sysconfig.get_platform().replace("-", "_").replace(".", "_"),
        help="the wheel's platform tag, such as manylinux_2_17_x86_64; this machine's by default",
    )
    arguments = parser.parse_args()
    arguments.out.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        runtime = Path(scratch, "runtime")
        build_runtime(runtime)
        files = {
            f"hushlink/{file.relative_to(scratch).as_posix()}": file
            for file in sorted(runtime.rglob("*"))
            if file.is_file()
        }
        print(backend.write_wheel(arguments.out, arguments.platform, files))


if __name__ == "__main__":
    main()
