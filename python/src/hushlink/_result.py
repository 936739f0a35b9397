"""The result of solve."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from hushlink import _session
from hushlink._display import Display, shown
from hushlink._errors import HushlinkError
from hushlink._outcome import OneOrEach, Outcome
from hushlink._reply import Reply
from hushlink._request import Array, with_argument

# The arrays of `hushlink solve --out result.npz`, and the attributes that hold them.
_KEYS = {
    "value": "value",
    "bound": "bound",
    "powers": "powers",
    "secrecyRates": "secrecy_rates",
    "status": "status",
}

_LARGEST_COPIED = 1 << 17

_MEANINGS = {
    "locally-optimal": "No small change does better, but a distant allocation might.",
    "limit-reached": "The search was stopped; these are the best powers found so far.",
    "infeasible": "Proved: no powers within the limits meet all the floors.",
    "no-secrecy": "Proved: no powers give every link secrecy at once.",
    "not-found": "No allocation was found, and there is no proof that none exists.",
}


class Sensitivity(NamedTuple):
    """What raising one binding limit would gain. It is a derivative, so it holds for small steps.

    Attributes:
        limit: "max_power", "total_power" or "budget".
        position: The transmitter or the budget, from 0; it is 0 for the total power.
        gain_per_db: How much the value improves, in its unit, for each dB more.
    """

    limit: str
    position: int
    gain_per_db: float


class Result(Outcome, Mapping[str, Any]):
    """The best powers, or why there are none.

    One network gives `str` and `float`, with NaN for no value. A batch gives arrays, and lists of
    lists, with an entry for each network. As a mapping it has the keys of a result file: value,
    bound, powers, secrecyRates and status.
    """

    __module__ = "hushlink"
    __slots__ = ("_described", "_arrays")
    __eq__ = object.__eq__
    __hash__ = object.__hash__

    def __init__(self, reply: Reply, described: Any, arrays: list[Array]) -> None:
        self._reply = reply
        self._described = described
        self._arrays = [
            array.copy() if array.size <= _LARGEST_COPIED else array for array in arrays
        ]

    @property
    def status(self) -> OneOrEach:
        """optimal, locally-optimal, limit-reached, infeasible, no-secrecy, not-found or invalid."""
        return self._reply.word("status")

    @property
    def value(self) -> OneOrEach:
        """The objective's value, in `unit`."""
        return self._reply.number("value")

    @property
    def bound(self) -> OneOrEach:
        """A value that no allocation can beat, if one was proved."""
        return self._reply.number("bound")

    @property
    def value_bits_per_second(self) -> OneOrEach:
        """A rate's value over the whole band; None without a bandwidth, or for other objectives."""
        return self._if_there("valueBitsPerSecond")

    @property
    def value_bits_per_joule(self) -> OneOrEach:
        """An efficiency's value over the whole band, likewise."""
        return self._if_there("valueBitsPerJoule")

    @property
    def objective(self) -> str:
        """What was optimised."""
        return self._reply.notes.texts("objective")[0]

    @property
    def method(self) -> str:
        """The method that was asked for."""
        return self._reply.notes.texts("method")[0]

    @property
    def unit(self) -> str:
        """The unit of `value` and `bound`."""
        return self._reply.notes.texts("unit")[0]

    @property
    def iterations(self) -> OneOrEach:
        """The sweeps and Newton steps, path-following iterations or boxes that were needed."""
        counts = self._reply.number("iterations")
        return np.nan_to_num(counts).astype(np.int64) if self._reply.is_batch else int(counts)

    @property
    def beams(self) -> NDArray[np.complex128] | None:
        """With channels, links x antennas, in square roots of watts."""
        return self._reply.beams("beams")

    @property
    def noise_beams(self) -> NDArray[np.complex128] | None:
        """If artificial noise is sent, links x count x antennas, in square roots of watts."""
        return self._reply.beams("noiseBeams", -1)

    @property
    def limiting_links(self) -> list[Any]:
        """The links that hold the result back, the most important first."""
        return self._indices("limitingLinks")

    @property
    def limiting_rate_floors(self) -> list[Any]:
        """The links whose min_rate or min_sinr binds, or is to blame."""
        return self._indices("limitingRateFloors")

    @property
    def limiting_budgets(self) -> list[Any]:
        """The budgets that bind, or are to blame."""
        return self._indices("limitingBudgets")

    @property
    def sensitivities(self) -> OneOrEach:
        """What raising each binding power limit would gain, the largest first."""
        reply = self._detailed()
        limits = [
            re.sub("(?=[A-Z])", "_", key).lower() for key in reply.vocabulary("sensitivities")
        ]
        each = [
            [Sensitivity(limits[int(row[k])], int(row[k + 1]), row[k + 2]) for k in starts]
            for row in reply.lists("sensitivities")
            for starts in [range(0, len(row), 3)]
        ]
        return each if reply.is_batch else each[0]

    @property
    def highest_common_floor(self) -> OneOrEach:
        """Where secrecy floors were missed, the highest that all those links can have at once."""
        return self._detailed().number("highestCommonFloor")

    def __getitem__(self, key: str) -> Any:
        if key not in _KEYS:
            raise KeyError(f"{key!r} is none of {', '.join(_KEYS)}; the rest are attributes")
        return np.asarray(getattr(self, _KEYS[key]))[()]

    def __iter__(self) -> Iterator[str]:
        return iter(_KEYS)

    def __len__(self) -> int:
        return len(_KEYS)

    def _detailed(self) -> Reply:
        """Solves again if need be: details cost as much as a quick solve, and few use them."""
        arrays = self._arrays
        if not self._reply.has("rates"):
            described = with_argument(self._described, "details", "true")
            again = _session.call("solve", described, arrays)
            for key in ("status", "powers", "secrecyRates"):
                if not np.array_equal(again.array(key), self._reply.array(key), equal_nan=True):
                    raise HushlinkError(
                        "the batch's arrays have been changed since it was solved, so its details"
                        " can no longer be worked out; solve with details=True to have them at once"
                    )
            self._reply = again
            self._arrays = []
        return self._reply

    def _if_there(self, key: str) -> OneOrEach:
        return self._reply.number(key) if self._reply.has(key) else None

    def _indices(self, key: str) -> list[Any]:
        each = [list(map(int, row)) for row in self._detailed().lists(key)]
        return each if self._reply.is_batch else each[0]

    def _display(self) -> Display:
        if self._reply.is_batch:
            return self._batch_display()
        headline = f"{self.objective}: {self.status}"
        if not math.isnan(self.value):
            headline += f", {shown(self.value)} {self.unit}"
        if not math.isnan(self.bound):
            headline += f" (bound {shown(self.bound)})"
        remarks = [_MEANINGS[self.status]] if self.status in _MEANINGS else []
        if self.highest_common_floor > 0:
            remarks.append(f"Highest common floor: {shown(self.highest_common_floor)} bit/s/Hz")
        for name, indices in (
            ("links", self.limiting_links),
            ("rate floors", self.limiting_rate_floors),
            ("budgets", self.limiting_budgets),
        ):
            if indices:
                more = f" and {len(indices) - 10} more" if len(indices) > 10 else ""
                remarks.append(f"Limiting {name}: {', '.join(map(str, indices[:10]))}{more}")
        columns = {} if math.isnan(self.value) else self._link_columns()
        return Display(headline, columns, remarks + self.warnings)

    def _batch_display(self) -> Display:
        census, statuses = self._census(), self.status
        means = [float(self.value[statuses == status].mean()) for status in census]
        return Display(
            f"{self.objective}: a batch of {self._reply.count}",
            {
                "status": list(census),
                "networks": list(census.values()),
                f"mean ({self.unit})": means,
            },
            self._reply.notes.texts("alert"),
        )
