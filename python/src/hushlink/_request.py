"""Turns a call's arguments into the numbers that the engine's RequestReader reads.

Arguments are first *described*: made hashable, with the large arrays set aside and only their
shapes kept. Calls in a loop have equal descriptions, so they are encoded only once.
"""

import os
from collections.abc import Hashable, Mapping
from datetime import timedelta
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hushlink._eavesdropper import Eavesdropper
from hushlink._errors import InvalidInputError

Array = NDArray[Any]

# The tags of RequestReader.
NULL, NUMBER, TEXT, LIST, MAPPING, NUMBERS, ARRAY = range(7)

_ARRAY_NAMES = frozenset(
    {"gains", "channels", "eavesdropper_channels", "powers", "beams", "noise_beams"}
)
_EAVESDROPPER_NAMES = frozenset({"eavesdropper", "eavesdroppers"})
_PLAIN = frozenset({str, float, type(None)})


def describe_arguments(arguments: Mapping[str, Any], arrays: list[Array]) -> Hashable:
    """Describes named arguments, and appends their gains, channels and powers to `arrays`."""
    described: list[Hashable] = [MAPPING]
    for name, value in arguments.items():
        described.append(name)
        if type(value) in _PLAIN:
            described.append(value)
        elif name in _ARRAY_NAMES:
            described.append(_describe_array(name, value, arrays))
        elif name in _EAVESDROPPER_NAMES:
            described.append(_describe_eavesdroppers(value, arrays))
        else:
            described.append(_describe(name, value))
    return tuple(described)


def with_argument(described: Any, name: str, value: Hashable) -> Hashable:
    """Returns described arguments in which one has another value."""
    arguments = dict(zip(described[1::2], described[2::2], strict=True)) | {name: value}
    return MAPPING, *(part for argument in arguments.items() for part in argument)


def _describe_eavesdroppers(value: Any, arrays: list[Array]) -> Hashable:
    if not isinstance(value, (list, tuple)) or (value and isinstance(value[0], (int, float))):
        value = (value,)
    described: list[Hashable] = [LIST]
    for one in value:
        if isinstance(one, Eavesdropper):
            described.append(describe_arguments(vars(one), arrays))
        else:
            described.append(_describe_array("an eavesdropper", one, arrays))
    return tuple(described)


def _describe_array(name: str, value: Any, arrays: list[Array]) -> Hashable:
    if type(value) is not np.ndarray:
        if isinstance(value, (str, os.PathLike, Mapping)) or value is None:
            return _describe(name, value)
        value = as_array(name, value)
    kind = value.dtype.kind
    if kind in "fiub":
        arrays.append(value)
    elif kind == "c":
        arrays += (value.real, value.imag)
    else:
        # Text such as "-90 dB", or rows of different lengths, on which the engine has the word.
        return _describe(name, value.tolist())
    return ARRAY, kind == "c", value.shape


def as_array(name: str, value: Any) -> Array:
    """Converts whatever NumPy can, and also tensors that have a gradient or are on a GPU."""
    if hasattr(value, "detach") and hasattr(value, "cpu"):
        value = value.detach().cpu()
    if isinstance(value, np.ma.MaskedArray):
        return np.where(np.ma.getmaskarray(value), np.nan, value.data)
    try:
        array = np.asarray(value)
    except (ValueError, TypeError, RuntimeError) as error:
        if not isinstance(value, (list, tuple)):
            raise InvalidInputError(f"{name} cannot be read as an array: {error}") from None
        array = np.fromiter(value, dtype=object)
    if array.dtype == object and array.ndim == 0:
        raise InvalidInputError(
            f"{name} is of the type {type(value).__name__}: give numbers, text or a dense array"
        )
    return array


def _describe(name: str, value: Any) -> Hashable:
    if value is None or isinstance(value, (str, float)):
        return value
    if isinstance(value, (bool, np.bool_)):
        return "true" if value else "false"
    if isinstance(value, (int, np.integer)):
        return float(value) if abs(int(value)) <= 2**53 else str(value)
    if isinstance(value, complex):
        return f"{value.real}{value.imag:+}i"
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, timedelta):
        return value.total_seconds()
    if isinstance(value, Mapping):
        entries = ((str(key), _describe(name, item)) for key, item in value.items())
        return MAPPING, *(part for entry in entries for part in entry)
    if isinstance(value, (list, tuple, range)):
        if value and all(type(item) is float for item in value):
            return NUMBERS, np.array(value).tobytes()
        return LIST, *(_describe(name, item) for item in value)
    array = as_array(name, value)
    if array.dtype.kind == "f":
        array = array.astype(np.float64, copy=False)
        if array.ndim == 1 and array.size:
            return NUMBERS, array.tobytes()
    elif array.dtype.kind not in "iubcUO":
        raise InvalidInputError(f"{name} holds {array.dtype.name} values: give numbers or text")
    return _describe(name, array.tolist())


def encode(described: Any, starts: list[int]) -> list[float]:
    """Encodes a description. `starts` says where each array that was set aside will stand."""
    numbers: list[float] = []
    places = iter(starts)

    def add(value: Any) -> None:
        if value is None:
            numbers.append(NULL)
        elif isinstance(value, str):
            numbers.extend(_text(value))
        elif isinstance(value, float):
            numbers.extend((NUMBER, value))
        elif value[0] == NUMBERS:
            numbers.extend((NUMBERS, len(value[1]) // 8, *np.frombuffer(value[1]).tolist()))
        elif value[0] == ARRAY:
            _, is_complex, shape = value
            numbers.extend((ARRAY, next(places), next(places) if is_complex else -1))
            numbers.extend((len(shape), *shape))
        else:
            numbers.extend((value[0], (len(value) - 1) // (2 if value[0] == MAPPING else 1)))
            for item in value[1:]:
                add(item)

    add(described)
    return numbers


@lru_cache(maxsize=256)
def _text(text: str) -> tuple[float, ...]:
    encoded = text.encode(errors="replace")
    return tuple(map(float, (TEXT, len(encoded), *encoded)))
