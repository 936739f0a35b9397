"""The package's exceptions and its warning."""


class HushlinkError(RuntimeError):
    """Hushlink could not do what was asked. The message gives the reason and the fix."""

    __module__ = "hushlink"


class InvalidInputError(HushlinkError, ValueError):
    """An argument cannot be used. The message names the place, the value and the fix."""

    __module__ = "hushlink"


class HushlinkWarning(UserWarning):
    """Something that may mislead, such as an invalid network in a batch."""

    __module__ = "hushlink"


def of_kind(kind: str, message: str) -> Exception:
    """Returns the exception for one of the engine's kinds of failure."""
    kinds = {"invalidInput": InvalidInputError, "outOfMemory": MemoryError, "file": OSError}
    return kinds.get(kind, HushlinkError)(message)
