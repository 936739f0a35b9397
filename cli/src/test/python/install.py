"""Each way of installing must solve an example. It needs the archive from `mvn package`."""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from harness import ROOT, expect, finish

ANSWER = "3.6674"
PROJECT = """<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>user</artifactId>
  <version>1</version>
  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencies>{dependency}</dependencies>
  <build><plugins>
    <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
    <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
  </plugins></build>
</project>"""
PROGRAM = """import org.hushlink.*;
import org.hushlink.network.*;
import org.hushlink.solve.*;

public class Snippet {{
  public static void main(String[] arguments) {{
{statements}
  }}
}}"""


def call(*command, cwd=None, **environment):
    command = [str(word) for word in command]
    done = subprocess.run(
        command, cwd=cwd, env={**os.environ, **environment}, capture_output=True, text=True
    )
    if done.returncode:
        sys.exit(f"{' '.join(command)} ended with {done.returncode}:\n{done.stdout}{done.stderr}")
    return done


def solves(what, *launcher, home, says=""):
    done = call(*launcher, "solve", home / "examples/two-links.yaml")
    expect(ANSWER in done.stdout and done.stderr.count("Building") == bool(says), f"{what}: {done}")


def only_block(file, language):
    blocks = re.findall(rf"^```{language}\n(.*?)^```", (ROOT / file).read_text(), re.M | re.S)
    if len(blocks) != 1:
        sys.exit(f"{file} must have one {language} block, but has {len(blocks)}")
    return blocks[0]


def check_archives(folder):
    for ending, unpack in {"zip": ("unzip", "-q"), "tar.gz": ("tar", "xf")}.items():
        place = folder / f"my tools {ending}"
        place.mkdir()
        call(*unpack, *(ROOT / "cli/target").glob(f"hushlink-*.{ending}"), cwd=place)
        (home,) = place.iterdir()
        link = place / "hushlink"
        link.symlink_to(home / "bin/hushlink")
        solves(ending, link, home=home)
    solves("the jar", "java", "-jar", home / "lib/hushlink.jar", home=home)
    expect(b"\r\n" in (home / "bin/hushlink.cmd").read_bytes(), "the Windows launcher's line ends")
    complete = """source completion/hushlink.bash; COMP_WORDS=(hushlink solve --max-p); COMP_CWORD=2
        COMP_LINE='hushlink solve --max-p'; _complete_hushlink; echo "${COMPREPLY[@]}" """
    expect(call("bash", "-c", complete, cwd=home).stdout.strip() == "--max-power", "completion")
    check_callers(home, link)


def check_callers(home, launcher):
    for folder, command in {
        "python": (sys.executable, "-B", "demo.py"),
        "matlab": ("octave", "--no-gui", "--norc", "--quiet", "--no-history", "hushlink_demo.m"),
    }.items():
        text = call(*command, cwd=home / "examples" / folder, HUSHLINK=str(launcher)).stdout
        right = re.match(
            r"optimal: 3\.667\d bit/s/Hz with \[19\.7 20.*\n[89]\d\d of 1000 draws", text
        )
        expect(right, f"the {folder} example: {text}")


def check_clone(clone):
    call("git", "clone", "-q", ROOT.as_uri(), clone)
    solves("a fresh clone", clone / "hushlink", home=clone, says="Building")
    solves("a built clone", clone / "hushlink", home=clone)
    (clone / "cli/src/main/java/org/hushlink/cli/Main.java").touch()
    solves("a changed clone", clone / "hushlink", home=clone, says="Building")


def repository_without_hushlink(folder):
    """Links to what Maven has already fetched, so that no earlier install can stand in."""
    fetched = Path.home() / ".m2/repository"
    (folder / "org").mkdir(parents=True)
    for entry in [*fetched.glob("*"), *fetched.glob("org/*")]:
        if entry.name not in ("org", "hushlink"):
            (folder / entry.relative_to(fetched)).symlink_to(entry)
    return folder


def check_library(clone, folder):
    repository = repository_without_hushlink(folder / "repository")
    maven = ("mvn", "-B", "-ntp", "-q", f"-Dmaven.repo.local={repository}")
    call(*maven, "-pl", "core", "-am", "-Dmaven.test.skip", "install", cwd=clone)
    (installed,) = repository.glob("org/hushlink/hushlink-core/*/*[0-9].jar")
    for kind in ("sources", "javadoc"):
        expect(installed.with_name(f"{installed.stem}-{kind}.jar").exists(), f"the {kind} jar")

    project = folder / "project"
    (project / "src/main/java").mkdir(parents=True)
    (project / "pom.xml").write_text(
        PROJECT.format(dependency=only_block("docs/install.md", "xml"))
    )
    source = PROGRAM.format(statements=only_block("README.md", "java"))
    (project / "src/main/java/Snippet.java").write_text(source)
    call(*maven, "compile", cwd=project)
    done = call("java", "-cp", f"{installed}:{project}/target/classes", "Snippet")
    expect(not done.stderr, f"the README's snippet: {done.stderr}")
    print(f"The README's snippet printed: {done.stdout.strip()}")


with tempfile.TemporaryDirectory() as scratch:
    os.chdir(scratch)
    check_archives(Path(scratch))
    check_clone(Path(scratch, "my clone"))
    check_library(Path(scratch, "my clone"), Path(scratch))
finish("install")
