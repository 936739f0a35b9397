"""A progress bar for terminals and notebooks."""

import sys
import time

_WIDTH = 30
_SECONDS_BETWEEN = 0.25


class ProgressLine:
    """Rewrites one line of standard error, once the work has lasted long enough to need it."""

    def __init__(self) -> None:
        self._due = time.monotonic() + _SECONDS_BETWEEN
        self._length = 0

    @staticmethod
    def is_watched() -> bool:
        """Returns whether standard error is a terminal or a notebook."""
        return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())

    def __call__(self, done: int, total: int) -> None:
        if time.monotonic() >= self._due:
            self._due = time.monotonic() + _SECONDS_BETWEEN
            bar = "#" * (_WIDTH * done // total)
            self._show(f"Trials [{bar:<{_WIDTH}}] {done} of {total}")

    def clear(self) -> None:
        if self._length:
            self._show(" " * self._length + "\r")

    def _show(self, line: str) -> None:
        self._length = len(line)
        print("\r" + line, end="", file=sys.stderr, flush=True)
