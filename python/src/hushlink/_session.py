"""Carries requests to the engine and replies back, through memory that both sides see."""

import os
import threading
from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

import numpy as np

from hushlink import _errors, _jvm
from hushlink._reply import Notes, Reply, fields
from hushlink._request import MAPPING, Array, encode

# The layout of the shared memory, in doubles, as the engine's Session has it.
_REPLY = 1 << 13
_ARRAYS = 1 << 15
_LEAST_REQUEST = 1 << 12
_PAGE = 1 << 27

# What Session.call returns in place of the size of a reply that is in the shared memory.
_RUNNING, _TOO_LARGE, _FAILED = -1, -2, -3

POLL_MILLISECONDS = 50
PATIENCE_MILLISECONDS = 2000
_MOST_REMEMBERED = 64

_local = threading.local()
_still_in_use: list[object] = []


@dataclass(slots=True)
class _Encoded:
    """A request, the places in shared memory of its arrays if they fit there, and its notes."""

    numbers: Array
    places: list[Array] | None
    notes: Notes | None = None
    notes_number: float = -1


def call(operation: str, described: Hashable, arrays: list[Array]) -> Reply:
    """Runs "solve" or "evaluate" on described arguments, in the calling thread's session."""
    if _jvm.forked:
        _jvm.refuse_fork()
    # A session is taken while it is in use, so one that an interrupt left busy is never reused.
    session = _local.__dict__.pop("session", None) or _Session()
    try:
        return session.call((operation, described), arrays)
    finally:
        if not session.busy:
            _local.session = session


class _Session:
    def __init__(self) -> None:
        self.busy = False
        self._remembered: dict[Hashable, _Encoded] = {}
        self._notes = "", Notes()
        self._open(_LEAST_REQUEST)

    def _open(self, request_size: int) -> None:
        self._memory = np.zeros(_REPLY + _ARRAYS + request_size)
        self._request = self._memory[_REPLY + _ARRAYS :]
        self._engine = _jvm.engine_class("cli.Embedded").session(_jvm.byte_buffer(self._memory))
        self._run = self._engine.call
        self._remembered.clear()
        self._written: _Encoded | None = None
        if not fields:
            lines = str(self._engine.fields()).splitlines()
            fields.update(
                {words[0]: (n, words[1:]) for n, words in enumerate(map(str.split, lines))}
            )

    def call(self, key: tuple[str, Hashable], arrays: list[Array]) -> Reply:
        encoded = self._remembered.get(key) or self._encode(key, arrays)
        if encoded is not self._written:
            self._written = None
            self._request[: encoded.numbers.size] = encoded.numbers
            self._written = encoded
        self.busy = True
        try:
            if encoded.places is None:
                arrays = self._lend(arrays)
            else:
                for place, array in zip(encoded.places, arrays):  # noqa: B905 (strict is slow)
                    place[...] = array
            size = self._run()
            while size == _RUNNING:
                size = self._engine.waitFor(POLL_MILLISECONDS)
        except BaseException:
            if not self._engine.cancel(0):
                _still_in_use.append((self, arrays))
                if self._engine.cancel(PATIENCE_MILLISECONDS):
                    _still_in_use.pop()
            raise
        self.busy = False
        numbers = self._memory[:size].copy() if size >= 0 else self._fetch(size)
        if numbers[0] != encoded.notes_number or encoded.notes is None:
            joined = str(self._engine.notes())
            if joined != self._notes[0]:
                self._notes = joined, Notes(joined)
            encoded.notes = self._notes[1]
            encoded.notes_number = numbers[0]
            self._remember(key, encoded)
        return Reply(numbers, encoded.notes)

    def _encode(self, key: tuple[str, Hashable], arrays: list[Array]) -> _Encoded:
        fit = sum(array.size for array in arrays) <= _ARRAYS
        starts = [_REPLY if fit else _PAGE]
        for array in arrays:
            starts.append(starts[-1] + (array.size if fit else -(-array.size // _PAGE) * _PAGE))
        request = MAPPING, "operation", key[0], "folder", working_folder(), "arguments", key[1]
        numbers = encode(request, starts)
        if len(numbers) >= self._request.size:
            self._open(2 * len(numbers))
        places = [
            self._memory[start : start + array.size].reshape(array.shape)
            for start, array in zip(starts, arrays if fit else (), strict=False)
        ]
        return _Encoded(np.array([len(numbers), *numbers], np.float64), places if fit else None)

    def _remember(self, key: Hashable, encoded: _Encoded) -> None:
        # A file may change, and so may the folder that its name starts from.
        if encoded.notes is None or "file" in encoded.notes or self._request.size > _ARRAYS:
            return
        if len(self._remembered) >= _MOST_REMEMBERED:
            self._remembered.clear()
        self._remembered[key] = encoded

    def _lend(self, arrays: list[Array]) -> list[Array]:
        """Lets the engine read large arrays where they are. Returns what must be kept alive."""
        flat = [np.ascontiguousarray(array, np.float64).reshape(-1) for array in arrays]
        self._engine.lend([page for array in flat for page in _pages(array)])
        return flat

    def _fetch(self, outcome: int) -> Array:
        if outcome == _FAILED:
            kind, message = str(self._engine.failure()).split(" ", 1)
            raise _errors.of_kind(kind, message)
        numbers = np.empty(int(self._engine.replySize()))
        self._engine.moveReply(_pages(numbers))
        return numbers


def _pages(array: Array) -> list[Any]:
    """Splits a flat array, because one Java buffer ends at 2 GB."""
    return [_jvm.byte_buffer(array[start : start + _PAGE]) for start in range(0, array.size, _PAGE)]


def working_folder() -> str:
    """Returns where relative file names start; Java's own idea of it ignores os.chdir."""
    try:
        return os.getcwd()
    except FileNotFoundError:
        return os.sep
