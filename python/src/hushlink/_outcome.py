"""What the results of solve and evaluate share."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from hushlink._display import Display
from hushlink._reply import Reply

Floats = NDArray[np.float64]

# A plain value for one network, or an array or list for a batch. Only the shape of the gains tells
# which, so a union would make every caller cast.
OneOrEach: TypeAlias = Any


class Outcome:
    """The links' powers and rates. In a batch, each array has a first axis for the networks."""

    __slots__ = ("_reply",)

    def __init__(self, reply: Reply) -> None:
        self._reply = reply

    @property
    def powers(self) -> Floats:
        """Each link's transmit power in watts; NaN without an allocation."""
        return self._reply.array("powers")

    @property
    def secrecy_rates(self) -> Floats:
        """Each link's rate less its leak rate, or 0, in bit/s/Hz."""
        return self._reply.array("secrecyRates")

    @property
    def secrecy_rates_bits_per_second(self) -> Floats | None:
        """The secrecy rates over the whole band, if there is a bandwidth."""
        key = "secrecyRatesBitsPerSecond"
        return self._reply.array(key) if self._reply.has(key) else None

    @property
    def rates(self) -> Floats:
        """Each user's rate in bit/s/Hz; under gain error, the rate at the outage probability."""
        return self._detailed().array("rates")

    @property
    def leak_rates(self) -> Floats:
        """The rate in bit/s/Hz at which the best-placed eavesdropper hears each link."""
        return self._detailed().array("leakRates")

    @property
    def consumed_powers(self) -> Floats:
        """What each link's amplifier and circuit consume, in watts."""
        return self._detailed().array("consumedPowers")

    @property
    def efficiencies(self) -> Floats:
        """Each link's secrecy rate for each consumed watt, in bit/J/Hz."""
        return self._detailed().array("efficiencies")

    @property
    def roles(self) -> NDArray[np.str_]:
        """Whether each link is "served", a "jammer" or "silent"."""
        return self._detailed().words("roles")

    @property
    def true_outages(self) -> Floats | None:
        """Under the paper's gain-error formula, how often each user really misses its rate."""
        reply = self._detailed()
        return reply.array("trueOutages") if reply.has("trueOutages") else None

    @property
    def bandwidth(self) -> float:
        """In hertz, or NaN. Multiply by it to turn bit/s/Hz into bit/s and bit/J/Hz into bit/J."""
        return next(map(float, self._reply.notes.texts("bandwidth")), math.nan)

    @property
    def link_names(self) -> list[str]:
        """The links' names, if the gains came from a table that has them."""
        return self._reply.notes.texts("linkName")

    @property
    def message(self) -> OneOrEach:
        """Why a network of a batch is invalid, and "" for every other."""
        if not self._reply.is_batch:
            return ""
        messages = np.full(self._reply.count, "", dtype=object)
        for network, text in self._reply.notes.get("message", ()):
            messages[network] = text
        return messages

    @property
    def warnings(self) -> list[str]:
        """Sentences on what may mislead; in a batch, for the first ten networks that have any."""
        return self._reply.notes.texts("warning")

    @property
    def assumptions(self) -> list[str]:
        """Sentences on how the input was understood, in which a wrong unit or axis shows."""
        return self._reply.notes.texts("assumption")

    def __repr__(self) -> str:
        return self._display().text()

    def _repr_html_(self) -> str:
        return self._display().html()

    def _display(self) -> Display:
        raise NotImplementedError

    def _detailed(self) -> Reply:
        """Returns a reply that has every field."""
        return self._reply

    def _link_columns(self) -> dict[str, Sequence[object]]:
        columns: dict[str, Sequence[object]] = {"link": range(self._reply.links)}
        if self.link_names:
            columns["name"] = self.link_names
        return columns | {
            "power (W)": self.powers.tolist(),
            "rate": self.rates.tolist(),
            "leak rate": self.leak_rates.tolist(),
            "secrecy rate": self.secrecy_rates.tolist(),
            "role": self.roles.tolist(),
        }

    def _census(self) -> Counter[str]:
        return Counter(self._reply.word("status").tolist())
