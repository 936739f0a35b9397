"""Finds a Java runtime and the engine's jar."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from hushlink._errors import HushlinkError

JAR = Path(__file__).with_name("hushlink.jar")
OLDEST_JAVA = 17

_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")
_ADVICE = (
    "Install one with `conda install -c conda-forge openjdk`, `apt install default-jre`,"
    " `brew install --cask temurin` or `winget install Microsoft.OpenJDK.21`, or point JAVA_HOME"
    " at one. Hushlink's platform wheel brings its own."
)


@dataclass(frozen=True)
class Runtime:
    """A Java runtime: its launcher, and the library that runs it inside this process."""

    launcher: Path
    library: Path


def find_runtime() -> Runtime:
    """Returns the first runtime that is recent enough, or says how to get one."""
    rejected = []
    for home in _homes():
        library = next((home / name for name in _LIBRARIES if (home / name).is_file()), None)
        version = _version(home)
        if version is not None and version < OLDEST_JAVA:
            rejected.append(f"{home} is Java {version}")
        elif library is None:
            rejected.append(f"{home} holds no Java runtime")
        else:
            return Runtime(home / "bin" / ("java.exe" if os.name == "nt" else "java"), library)
    found = " and ".join(dict.fromkeys(rejected)) or "none was found"
    raise HushlinkError(f"Hushlink needs Java {OLDEST_JAVA} or later, but {found}. {_ADVICE}")


def java_options() -> list[str]:
    """Returns the options for any JVM that runs the engine, ending with those in JAVA_OPTS."""
    # The JVM logs to standard output unless told otherwise, and results go there.
    options = ["-Xlog:disable", "-XX:-UsePerfData", "-XX:+DisplayVMOutputToStderr"]
    chosen = (os.environ.get(name, "") for name in ("JAVA_OPTS", "JAVA_TOOL_OPTIONS"))
    if not re.search(r"-XX:\+Use\w+GC", " ".join(chosen)):
        options.append("-XX:+UseSerialGC")
    return options + shlex.split(os.environ.get("JAVA_OPTS", ""), posix=os.name != "nt")


def _homes() -> Iterator[Path]:
    bundled = Path(__file__).with_name("runtime")
    if bundled.is_dir():
        yield bundled
    if os.environ.get("JAVA_HOME"):
        yield Path(os.environ["JAVA_HOME"])
    # conda's openjdk, whether or not its environment has been activated.
    for folder in ("lib/jvm", "Library/lib/jvm"):
        if Path(sys.prefix, folder, "release").is_file():
            yield Path(sys.prefix, folder)
    launcher = shutil.which("java")
    if launcher is not None:
        home = Path(launcher).resolve().parent.parent
        yield home if (home / "release").is_file() else _reported_home(launcher) or home


def _reported_home(launcher: str) -> Path | None:
    """Asks a launcher that only forwards, as on macOS and with version managers."""
    command = [launcher, "-XshowSettings:properties", "-version"]
    try:
        settings = subprocess.run(command, capture_output=True, errors="replace").stderr
    except OSError:
        return None
    home = re.search(r"java\.home = (.+)", settings)
    return Path(home[1].strip()) if home else None


def _version(home: Path) -> int | None:
    try:
        release = (home / "release").read_text(errors="replace")
    except OSError:
        return None
    version = re.search(r'JAVA_VERSION="(?:1\.)?(\d+)', release)
    return int(version[1]) if version else None
