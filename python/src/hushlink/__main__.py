"""The `hushlink` command, which `python -m hushlink` also runs."""

import locale
import os
import signal
import subprocess
import sys

from hushlink._errors import HushlinkError
from hushlink._runtime import JAR, find_runtime, java_options

# These shorten the warm-up, as in the archive's launcher.
_JIT = ["-XX:FreqInlineSize=100", "-XX:InlineSmallCode=1000", "-XX:LoopMaxUnroll=8"]


def main() -> int:
    """Hands the arguments to the engine's command line, and returns its exit code."""
    try:
        launcher = str(find_runtime().launcher)
    except HushlinkError as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    command = [launcher, *_JIT, *java_options(), "-jar", str(JAR), *sys.argv[1:]]
    if os.name == "nt":
        # Ctrl-C reaches Java too, which keeps what is finished and sets the exit code.
        signal.signal(signal.SIGINT, lambda number, frame: None)
        return subprocess.call(command)
    # Java reads arguments as ASCII in the C locale, and if any of the user's locales is missing.
    characters = locale.setlocale(locale.LC_CTYPE)
    os.environ["LC_ALL"] = "C.UTF-8" if characters in ("C", "POSIX") else characters
    os.execv(launcher, command)


if __name__ == "__main__":
    sys.exit(main())
