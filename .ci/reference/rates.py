"""The rates of an allocation, from the definitions in docs/model.md and none of Hushlink's code.

It reads a network written inline with bare numbers. Everything that is sent is a stream: a link's
data, or one of its beams of artificial noise. A single antenna is the case of a beam of length 1.
"""

import math
from collections.abc import Callable
from decimal import Decimal, localcontext
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq

Json = dict[str, Any]
Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]


def as_complex(parts: Json) -> Complexes:
    return np.asarray(parts["real"]) + 1j * np.asarray(parts["imag"])


def transmitter_of_each_link(network: Json) -> NDArray[np.int64]:
    links = len(network["gains"] if "gains" in network else network["channels"]["real"])
    return np.asarray(network["servedBy"]) - 1 if "servedBy" in network else np.arange(links)


def each(network: Json, key: str, default: float = 0) -> Reals:
    """Returns a key's value for each link."""
    return np.ones(len(transmitter_of_each_link(network))) * network.get(key, default)


class Streams:
    """A result's streams, those with data first and in the order of their links."""

    def __init__(self, network: Json, result: Json) -> None:
        source = transmitter_of_each_link(network)
        self.links = len(source)
        owners = list(range(self.links))
        if "channels" in network:
            beams = list(as_complex(result["beams"]))
            noise_beams = as_complex(result["noiseBeams"]) if "noiseBeams" in result else []
            for link, own in enumerate(noise_beams):
                beams += list(own)
                owners += [link] * len(own)
        else:
            beams = [[math.sqrt(watts)] for watts in result["powers"]]
        self.beams = np.array(beams, complex)
        self.transmitters = source[owners]
        self.watts = np.linalg.norm(self.beams, axis=1) ** 2
        self.link_watts = np.bincount(owners, self.watts)

    def amplitudes(self, channels: Json) -> Complexes:
        """Returns what each receiving antenna (row) gets of each stream (column)."""
        paths = np.atleast_3d(as_complex(channels))[:, self.transmitters]
        return (paths * self.beams).sum(axis=2)

    def received(self, gains: list[Any]) -> Reals:
        return np.asarray(gains)[..., self.transmitters] * self.watts

    def fade_independently(self) -> bool:
        """One transmitter's streams do so only if their beams are orthogonal."""
        overlaps = abs(self.beams @ self.beams.conj().T) ** 2
        shared = np.triu(self.transmitters[:, None] == self.transmitters, 1)
        return bool((overlaps <= 1e-12 * np.outer(self.watts, self.watts))[shared].all())


def level_at_which(falling: Callable[[float], float], target: float, scale: float) -> float:
    """Returns the positive level at which a falling function has the target value."""
    width = 1.0
    while not falling(scale / math.exp(width)) > target > falling(scale * math.exp(width)):
        width *= 2
    log_ratio = brentq(lambda x: falling(scale * math.exp(x)) - target, -width, width, xtol=1e-15)
    return scale * math.exp(log_ratio)


def exceedance(means: Reals, margin: float) -> float:
    """Returns P(sum of exponentials with these means > margin + a unit exponential)."""
    if margin <= 0:
        return 1 - math.exp(margin - np.log1p(means).sum())
    # Partial fractions. They cancel badly and need distinct means, hence the digits and the nudge.
    with localcontext() as context:
        context.prec = 40 + 25 * len(means)
        nudge = Decimal("1e-22")
        poles = [Decimal(mean) * (1 + k * nudge) for k, mean in enumerate(means) if mean > 0]
        return float(
            sum(
                math.prod(pole / (pole - other) for other in poles if other != pole)
                * (-Decimal(margin) / pole).exp()
                * pole
                / (pole + 1)
                for pole in poles
            )
        )


def user_interference(noise: float, heard: Reals, error: Json | None) -> float:
    """Returns K, given the powers that a user hears beside its own signal."""
    nominal = noise + heard.sum()
    if error is None:
        return nominal
    delta = error["delta"]

    def outage(level: float) -> float:
        margin = (1 - nominal / level) / delta
        if error.get("formula") == "paper":
            return 1 - math.exp(min(margin - np.log1p(heard / level).sum(), 50))
        return exceedance(heard / level, margin)

    return level_at_which(outage, error["outageProbability"], nominal)


def user_rates(network: Json, streams: Streams) -> Reals:
    if "channels" in network:
        received = abs(streams.amplitudes(network["channels"])) ** 2
    else:
        received = streams.received(network["gains"])
    signals = received.diagonal().copy()
    np.fill_diagonal(received, each(network, "selfInterference") * streams.link_watts)
    levels = [
        user_interference(noise, heard, network.get("gainError"))
        for noise, heard in zip(each(network, "noise"), received, strict=True)
    ]
    return np.log1p(signals / levels) / math.log(2)


def overheard_sinr(eavesdropper: Json, streams: Streams, link: int) -> float:
    noise = eavesdropper["noise"]
    interferes = np.arange(len(streams.watts)) != link
    if eavesdropper.get("cancelsInterference"):
        interferes[:] = False
    if "channels" in eavesdropper:
        # The best linear combiner whitens the interference, along its singular vectors.
        amplitudes = streams.amplitudes(eavesdropper["channels"])
        directions, strengths, _ = np.linalg.svd(amplitudes * interferes)
        interference = np.pad(strengths**2, (0, len(directions) - len(strengths)))
        return (abs(directions.conj().T @ amplitudes[:, link]) ** 2 / (noise + interference)).sum()
    received = streams.received(eavesdropper["gains"])
    jamming = received[interferes]
    level = noise + jamming.sum()
    if "leakProbability" in eavesdropper:
        if not streams.fade_independently():
            raise ValueError("one transmitter's beams overlap, so they fade together")
        # A Rayleigh signal beats mean / J with probability exp(-noise / J) / prod(1 + b / J).
        level = level_at_which(
            lambda j: noise / j + np.log1p(jamming / j).sum(),
            -math.log(eavesdropper["leakProbability"]),
            level,
        )
    return received[link] / level


def leak_rates(network: Json, streams: Streams) -> Reals:
    sinrs = [
        max((overheard_sinr(e, streams, link) for e in network.get("eavesdroppers", [])), default=0)
        for link in range(streams.links)
    ]
    return np.log1p(sinrs) / math.log(2)


def secrecy_rates(network: Json, streams: Streams) -> Reals:
    return np.maximum(user_rates(network, streams) - leak_rates(network, streams), 0)


def objective_value(objective: str, network: Json, watts: Reals, secrecy: Reals) -> float:
    consumed = watts / each(network, "amplifierEfficiency", 1) + each(network, "circuitPower")
    weights = each(network, "weights", 1)
    served = [link for link in zip(weights, secrecy, consumed, strict=True) if link[0] > 0]
    match objective:
        case "min-power":
            return watts.sum()
        case "max-min-secrecy" | "max-min-rate":
            return min(s / w for w, s, _ in served)
        case "max-min-efficiency":
            return min(s / (w * c) for w, s, c in served)
        case "sum-secrecy" | "sum-rate":
            return sum(w * s for w, s, _ in served)
        case "sum-efficiency":
            return sum(w * s for w, s, _ in served) / consumed.sum()
        case "sum-link-efficiency":
            return sum(w * s / c for w, s, c in served)
        case "proportional-fair":
            return math.prod(s ** (w / weights.sum()) for w, s, _ in served)
    raise ValueError(f"no objective is called {objective}")
