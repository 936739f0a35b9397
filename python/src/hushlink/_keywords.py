"""The keywords of solve and evaluate, for editors and type checkers. The engine checks them."""

from collections.abc import Mapping, Sequence
from datetime import timedelta
from os import PathLike
from typing import Any, TypedDict

from numpy.typing import ArrayLike

from hushlink._eavesdropper import Eavesdropper

# Numbers, text with units such as "-94 dBm", or a file as "FILE:VARIABLE".
Values = ArrayLike | Sequence[float | str] | PathLike[str] | Mapping[str, Any]


class NetworkKeywords(TypedDict, total=False):
    channels: Values | None
    eavesdroppers: Sequence[Values | Eavesdropper]
    eavesdropper: Values | Eavesdropper | None
    eavesdropper_channels: Values | None
    noise: Values
    max_power: Values
    min_power: Values | None
    total_power: float | str | None
    budgets: Sequence[Mapping[str, Any]] | None
    served_by: ArrayLike | None
    weights: Values | None
    min_secrecy_rate: Values | None
    min_rate: Values | None
    min_sinr: Values | None
    self_interference: Values | None
    amplifier_efficiency: Values | None
    circuit_power: Values | None
    bandwidth: float | str | None
    eavesdropper_noise: float | str | None
    leak_probability: float | str | None
    cancels_interference: bool | None
    gain_error: float | str | Mapping[str, Any] | None
    outage_probability: float | str | None
    outage_formula: str | None
    beamforming: str | None
    artificial_noise: bool | None
    scale: str | None
    rows: str | None
    batch_axis: str | None
    axes: str | Sequence[str] | None
    eavesdropper_axes: str | Sequence[str] | None
    missing: str | None
    survey_power: float | str | None
    links: str | Sequence[Any] | None
    eavesdropper_node: str | int | Sequence[str | int] | None
    threads: int | None


class SolveKeywords(NetworkKeywords, total=False):
    objective: str
    method: str
    tolerance: float | str | None
    time_limit: float | str | timedelta | None
    details: bool


class EvaluateKeywords(NetworkKeywords, total=False):
    powers: Values | None
    beams: ArrayLike | None
    noise_beams: ArrayLike | None
    simulate: int | None
    seed: int
