"""solve and evaluate."""

from __future__ import annotations

import os
import warnings
from collections.abc import Hashable, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from hushlink import _session
from hushlink._eavesdropper import Eavesdropper
from hushlink._errors import HushlinkWarning, InvalidInputError
from hushlink._evaluation import Evaluation
from hushlink._keywords import EvaluateKeywords, SolveKeywords, Values
from hushlink._network import Network, keywords_of
from hushlink._reply import Reply
from hushlink._request import Array, describe_arguments
from hushlink._result import Result

if TYPE_CHECKING:
    from typing_extensions import Unpack

_NETWORK_FILES = (".yaml", ".yml", ".json", ".jsonl")


def solve(
    gains: Values | Network | None = None,
    *eavesdropper_gains: Values | Eavesdropper,
    **keywords: Unpack[SolveKeywords],
) -> Result:
    """Finds the best transmit powers, or beams, for a network or a batch.

    >>> best = solve([[4e-9, 6e-11], [1.5e-10, 2.5e-9]], [3e-10, 8e-11],
    ...              noise="-94 dBm", max_power="20 mW")
    >>> best.status, round(best.value, 3)
    ('optimal', 3.667)

    Args:
        gains: Linear power gains with a row for each user and a column for each transmitter, or
            N such matrices for a batch. Also a `Network`, a network file's path, or a dict of
            such a file's content. For beams, give `channels=` instead.
        *eavesdropper_gains: Each eavesdropper's gain from each transmitter (in a batch, a row for
            each network or one for all), or an `Eavesdropper`. `eavesdroppers=` takes a list.

    Keyword Args:
        noise, max_power: Required. Watts, or text with a unit; one value, or one for each link.
        objective: "max-min-secrecy" (default), "sum-secrecy", "proportional-fair", "min-power",
            "max-min-efficiency", "sum-efficiency", "sum-link-efficiency", and without an
            eavesdropper "sum-rate" and "max-min-rate".
        method: "newton" (default), "global" or "path-following".
        tolerance, time_limit: The relative gap, and the seconds for each network.
        threads: All cores by default. Results do not depend on it.
        details: Works out rates, limiting links and sensitivities at once. Otherwise their first
            use may solve again, for which a large batch's arrays must still be unchanged.
        min_power, total_power, budgets, min_secrecy_rate, min_rate, min_sinr, weights, served_by,
        self_interference, amplifier_efficiency, circuit_power, bandwidth, eavesdropper_noise,
        leak_probability, cancels_interference, gain_error, outage_probability, outage_formula,
        channels, beamforming, artificial_noise: The keys of a network file. Indices start at 0.
        scale, rows, batch_axis, missing: How to read the gains, as in scale="db".

    Raises:
        InvalidInputError: If an argument cannot be used. A bad network in a batch only gets the
            status "invalid" and a message, with one warning for the batch.
    """
    arrays: list[Array] = []
    described = _describe(gains, eavesdropper_gains, keywords, arrays)
    reply = _session.call("solve", described, arrays)
    if "alert" in reply.notes:
        _warn(reply)
    return Result(reply, described, arrays)


def evaluate(
    gains: Values | Network | None = None,
    *eavesdropper_gains: Values | Eavesdropper,
    **keywords: Unpack[EvaluateKeywords],
) -> Evaluation:
    """Reports what given powers or beams achieve. The network is given as for `solve`.

    >>> mine = evaluate([[3.0]], [1.0], noise=1, max_power=1, powers=[1.0])
    >>> mine.feasible, round(mine.values["sum-secrecy"], 9)
    (True, 1.0)

    Keyword Args:
        powers: Watts for each link; in a batch, a row for each network or one for all.
        beams, noise_beams: In place of powers where there are channels; shaped as in a `Result`.
        simulate, seed: Draws this many random channels, and counts outages and leaks.
    """
    arrays: list[Array] = []
    described = _describe(gains, eavesdropper_gains, keywords, arrays)
    reply = _session.call("evaluate", described, arrays)
    if "alert" in reply.notes:
        _warn(reply)
    return Evaluation(reply)


def _describe(gains: Any, eavesdroppers: Any, keywords: Any, arrays: list[Array]) -> Hashable:
    if eavesdroppers:
        if "eavesdroppers" in keywords:
            raise InvalidInputError("eavesdroppers are given twice; keep those after the gains")
        keywords["eavesdroppers"] = eavesdroppers
    if type(gains) is np.ndarray:
        keywords["gains"] = gains
    elif isinstance(gains, Network):
        keywords = keywords_of(gains, keywords)
    else:
        keywords["network" if _is_whole_network(gains) else "gains"] = gains
    return describe_arguments(keywords, arrays)


def _warn(reply: Reply) -> None:
    for sentence in reply.notes.texts("alert"):
        warnings.warn(sentence, HushlinkWarning, stacklevel=3)


def _is_whole_network(given: object) -> bool:
    if isinstance(given, (str, os.PathLike)):
        return os.fsdecode(given).lower().endswith(_NETWORK_FILES)
    return isinstance(given, Mapping) and ("gains" in given or "channels" in given)
