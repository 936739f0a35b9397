"""Reads the engine's Reply: a header, and then each field for all networks."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

# Each field's place in the header, and the words that its numbers stand for. The first session
# fills it in.
fields: dict[str, tuple[int, list[str]]] = {}

_COUNT, _IS_BATCH, _LINKS, _ANTENNAS, _ADDRESSES = range(1, 6)


class Notes(dict[str, list[tuple[int, str]]]):
    """A reply's texts by their kind, each with its network or -1."""

    def __init__(self, joined: str = "") -> None:
        for note in joined.split("\0")[:-1]:
            kind, network, text = note.split(" ", 2)
            self.setdefault(kind, []).append((int(network), text))

    def texts(self, kind: str) -> list[str]:
        return [text for _, text in self.get(kind, ())]


class Reply:
    """Hands out fields in their shapes. One network's have no axis for the batch."""

    # It keeps `fields`, so that a pickled copy can be read in a process that never starts Java.
    __slots__ = ("_numbers", "_fields", "notes")

    def __init__(self, numbers: NDArray[np.float64], notes: Notes) -> None:
        self._numbers = numbers
        self._fields = fields
        self.notes = notes

    @property
    def count(self) -> int:
        return int(self._numbers.item(_COUNT))

    @property
    def is_batch(self) -> bool:
        return bool(self._numbers.item(_IS_BATCH))

    @property
    def links(self) -> int:
        return int(self._numbers.item(_LINKS))

    def has(self, key: str) -> bool:
        return self._flat(key).size > 0

    def vocabulary(self, key: str) -> list[str]:
        return self._fields[key][1]

    def number(self, key: str) -> Any:
        """Returns a float, or an array with one for each network."""
        numbers = self._numbers
        if numbers.item(_IS_BATCH):
            return self._flat(key)
        return numbers.item(int(numbers.item(_ADDRESSES + self._fields[key][0])))

    def array(self, key: str, *shape: int) -> NDArray[np.float64]:
        """Returns an array of a shape for each network; by default a row."""
        flat = self._flat(key)
        if self._numbers.item(_IS_BATCH):
            return flat.reshape(self.count, *(shape or (-1,)))
        return flat.reshape(shape) if shape else flat

    def beams(self, key: str, *axes: int) -> NDArray[np.complex128] | None:
        """Returns links x `axes` x antennas for each network, if the reply has the field."""
        if not self.has(key):
            return None
        antennas = int(self._numbers.item(_ANTENNAS))
        return self.array(key, self.links, *axes, 2 * antennas).view(np.complex128)

    def word(self, key: str) -> Any:
        """Returns a str, or an array with one for each network."""
        if self.is_batch:
            return self.words(key)[:, 0]
        return self.vocabulary(key)[int(self.number(key))]

    def words(self, key: str) -> NDArray[np.str_]:
        """Returns a row of words for each network, with "" for none."""
        places = np.nan_to_num(self.array(key), nan=-1).astype(np.intp)
        return np.array([*self.vocabulary(key), ""])[places]

    def lists(self, key: str) -> list[list[float]]:
        """Returns each network's numbers without their padding, even if there is one network."""
        rows = self._flat(key).reshape(self.count, -1).tolist()
        return [[number for number in row if not math.isnan(number)] for row in rows]

    def _flat(self, key: str) -> NDArray[np.float64]:
        numbers = self._numbers
        place = _ADDRESSES + self._fields[key][0]
        return numbers[int(numbers.item(place)) : int(numbers.item(place + 1))]
