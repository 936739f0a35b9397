"""Builds the wheel and the sdist for pip (PEP 517), with nothing to download but Maven's jars.

A checkout has its jar built by Maven, unless HUSHLINK_JAR names one. An sdist carries the jar, so
it installs without Maven.
"""

import base64
import hashlib
import io
import os
import shutil
import subprocess
import sys
import tarfile
import zipfile
from email.parser import HeaderParser
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

ROOT = Path(__file__).resolve().parents[2]
PACKAGE = ROOT / "python/src/hushlink"
PROJECT: dict[str, Any] = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    """Builds the plain wheel, which uses the Java that it finds."""
    return write_wheel(Path(wheel_directory), "any", {}).name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """Builds an archive of what `build_wheel` needs."""
    files = [ROOT / name for name in ("pyproject.toml", "LICENSE", PROJECT["readme"])]
    files += [*Path(__file__).resolve().parent.glob("*.py"), *_sources()]
    contents = {file.relative_to(ROOT).as_posix(): file.read_bytes() for file in files}
    contents |= {"python/src/hushlink/hushlink.jar": jar().read_bytes(), "PKG-INFO": _metadata()}
    stem = f"hushlink-{_version()}"
    with tarfile.open(Path(sdist_directory, f"{stem}.tar.gz"), "w:gz") as archive:
        for name, content in contents.items():
            entry = tarfile.TarInfo(f"{stem}/{name}")
            entry.size, entry.mtime = len(content), int((ROOT / "pyproject.toml").stat().st_mtime)
            archive.addfile(entry, io.BytesIO(content))
    return f"{stem}.tar.gz"


def write_wheel(folder: Path, platform: str, more: dict[str, Path]) -> Path:
    """Writes a wheel of the package and further files, and returns its path."""
    stem, tag = f"hushlink-{_version()}", f"py3-none-{platform}"
    files = {f"hushlink/{file.name}": file for file in _sources()}
    files |= {"hushlink/hushlink.jar": jar(), **more}
    files[f"{stem}.dist-info/licenses/LICENSE"] = ROOT / "LICENSE"
    scripts = "".join(f"{name} = {target}\n" for name, target in PROJECT["scripts"].items())
    contents = {name: file.read_bytes() for name, file in files.items()} | {
        f"{stem}.dist-info/METADATA": _metadata(),
        f"{stem}.dist-info/entry_points.txt": f"[console_scripts]\n{scripts}".encode(),
        f"{stem}.dist-info/WHEEL": (
            "Wheel-Version: 1.0\nGenerator: hushlink\n"
            f"Root-Is-Purelib: {str(platform == 'any').lower()}\nTag: {tag}\n"
        ).encode(),
    }
    record = f"{stem}.dist-info/RECORD"
    lines = [
        f"{name},sha256={_digest(content)},{len(content)}" for name, content in contents.items()
    ]
    contents[record] = "\n".join([*lines, f"{record},,\n"]).encode()
    wheel = folder / f"{stem}-{tag}.whl"
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, content in contents.items():
            entry = zipfile.ZipInfo(name)
            runs = name in more and os.access(more[name], os.X_OK)
            entry.external_attr = (0o100755 if runs else 0o100644) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel


def jar() -> Path:
    """Returns the engine's jar, and builds it if need be."""
    if os.environ.get("HUSHLINK_JAR"):
        return Path(os.environ["HUSHLINK_JAR"])
    if not (ROOT / "pom.xml").exists():
        return PACKAGE / "hushlink.jar"
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(
            "error: building Hushlink from a checkout or a git URL needs Maven (mvn) and a JDK, 17"
            " or later. Install them, as with `conda install -c conda-forge maven openjdk` or"
            " `apt install maven default-jdk`, or install a wheel or an sdist, which need neither."
        )
    flags = ["-B", "-q", "-Dquick", "-Plauncher", "-Dmaven.test.skip", "-pl", "cli", "-am"]
    options = f"-XX:TieredStopAtLevel=1 {os.environ.get('MAVEN_OPTS', '')}"
    environment = {**os.environ, "MAVEN_OPTS": options}
    if subprocess.call([maven, *flags, "package"], cwd=ROOT, env=environment):
        raise SystemExit("error: Maven failed; it needs JDK 17 or later, and at first the network")
    return ROOT / "cli/target/launcher-build/hushlink.jar"


def _sources() -> list[Path]:
    return [*sorted(PACKAGE.glob("*.py")), PACKAGE / "py.typed"]


def _version() -> str:
    if not (ROOT / "pom.xml").exists():
        return str(HeaderParser().parsestr((ROOT / "PKG-INFO").read_text("utf-8"))["Version"])
    version = ElementTree.parse(ROOT / "pom.xml").findtext("{*}version", "")
    return version.replace("-SNAPSHOT", ".dev0")


def _metadata() -> bytes:
    fields = [
        ("Metadata-Version", "2.4"),
        ("Name", PROJECT["name"]),
        ("Version", _version()),
        ("Summary", PROJECT["description"]),
        ("License-Expression", PROJECT["license"]),
        ("License-File", "LICENSE"),
        ("Requires-Python", PROJECT["requires-python"]),
        *(("Requires-Dist", name) for name in PROJECT["dependencies"]),
        *(("Classifier", name) for name in PROJECT["classifiers"]),
        ("Description-Content-Type", "text/markdown"),
    ]
    head = "".join(f"{name}: {value}\n" for name, value in fields)
    return f"{head}\n".encode() + (ROOT / str(PROJECT["readme"])).read_bytes()


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
