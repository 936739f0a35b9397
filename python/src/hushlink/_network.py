"""A network as NumPy arrays, as a study hands it to a method or draws it."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hushlink._eavesdropper import Eavesdropper
from hushlink._outcome import Floats


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Network:
    """A network, or a batch that differs only in its gains or channels.

    `solve` and `evaluate` take one in place of the gains. The attributes are their keywords, in
    watts, linear gains and bit/s/Hz, with a value for each link. `max_power` has one for each
    transmitter, and `gains` is users x transmitters; with `channels` it is their squared norms.
    """

    __module__ = "hushlink"

    gains: Floats
    channels: NDArray[np.complex128] | None
    eavesdroppers: tuple[Eavesdropper, ...]
    served_by: NDArray[np.intp]
    noise: Floats
    max_power: Floats
    min_power: Floats
    total_power: float | None
    budgets: tuple[dict[str, Any], ...]
    min_secrecy_rate: Floats
    min_rate: Floats
    weights: Floats
    self_interference: Floats
    amplifier_efficiency: Floats
    circuit_power: Floats
    gain_error: dict[str, Any] | None
    bandwidth: float | None
    beamforming: str | None
    artificial_noise: bool | None

    @property
    def links(self) -> int:
        """The number of links."""
        return self.noise.size

    def __repr__(self) -> str:
        batch = f"batch={len(self.gains)}, " if self.gains.ndim == 3 else ""
        antennas = "" if self.channels is None else f", antennas={self.channels.shape[-1]}"
        return (
            f"Network({batch}links={self.links}, transmitters={self.max_power.size}{antennas},"
            f" eavesdroppers={len(self.eavesdroppers)})"
        )


def keywords_of(network: Network, overrides: dict[str, Any]) -> dict[str, Any]:
    """Returns the keywords that describe a network, with others laid over them."""
    keywords = vars(network) | {"budgets": network.budgets or None}
    if network.channels is not None:
        del keywords["gains"]
    if not network.min_rate.any() or "min_sinr" in overrides:
        del keywords["min_rate"]
    # These speak of all eavesdroppers, but a network's have values of their own, which would win.
    common = {
        name.removeprefix("eavesdropper_"): overrides[name]
        for name in ("eavesdropper_noise", "leak_probability", "cancels_interference")
        if name in overrides
    }
    if common:
        keywords["eavesdroppers"] = [
            Eavesdropper(**vars(e) | common) for e in network.eavesdroppers
        ]
    return keywords | overrides


def network_from(arrays: Any, is_batch: bool) -> Network:
    """Copies the engine's NetworkArrays."""
    first = arrays.first()
    links, transmitters = int(first.links()), int(first.transmitters())
    batch = (int(arrays.count()),) if is_batch else ()
    rows = _copy(arrays.perLink()).reshape(-1, links)
    has_channels = first.channels().isPresent()
    channels = _copy(arrays.channels()).view(np.complex128) if has_channels else None
    error = first.gainError().orElse(None)
    return Network(
        gains=_copy(arrays.gains()).reshape(*batch, links, transmitters),
        channels=None if channels is None else channels.reshape(*batch, links, transmitters, -1),
        eavesdroppers=tuple(
            _eavesdropper(one, _copy(arrays.eavesdropper(number)), batch)
            for number, one in enumerate(first.eavesdroppers().toArray())
        ),
        served_by=rows[0].astype(np.intp),
        noise=rows[1],
        max_power=_copy(arrays.maxPower()),
        min_power=rows[2],
        total_power=_optional(first.totalPowerWatts()),
        min_secrecy_rate=rows[3],
        min_rate=rows[4],
        weights=rows[5],
        self_interference=rows[6],
        amplifier_efficiency=rows[7],
        circuit_power=rows[8],
        budgets=tuple(
            {"coefficients": row, "limit": float(budget.limitWatts())}
            for row, budget in zip(rows[9:], first.budgets().toArray(), strict=True)
        ),
        gain_error=None if error is None else _gain_error(error),
        bandwidth=_optional(first.bandwidthHertz()),
        beamforming=str(first.beamforming().key()) if has_channels else None,
        artificial_noise=bool(first.artificialNoise()) if has_channels else None,
    )


def _eavesdropper(one: Any, numbers: Floats, batch: tuple[int, ...]) -> Eavesdropper:
    channels = one.channels().orElse(None)
    shape = () if channels is None else tuple(channels.shape())
    return Eavesdropper(
        None if shape else numbers.reshape(*batch, -1),
        channels=numbers.view(np.complex128).reshape(*batch, *shape) if shape else None,
        noise=float(one.noiseWatts()),
        leak_probability=_optional(one.leakProbability()),
        cancels_interference=bool(one.cancelsInterference()),
    )


def _gain_error(error: Any) -> dict[str, Any]:
    return {
        "delta": float(error.delta()),
        "outage_probability": float(error.outageProbability()),
        "formula": str(error.formula().name()).lower(),
    }


def _copy(doubles: Any) -> Floats:
    return np.array(memoryview(doubles), np.float64)


def _optional(number: Any) -> float | None:
    return float(number.getAsDouble()) if number.isPresent() else None
