"""An eavesdropper with settings of its own."""

from dataclasses import KW_ONLY, dataclass

from numpy.typing import ArrayLike


@dataclass(frozen=True, eq=False)
class Eavesdropper:
    """An eavesdropper, given by one of `gains`, `channels` and `node`.

    What is left out here comes from the call's `eavesdropper_noise`, `leak_probability` and
    `cancels_interference`.

    Attributes:
        gains: The power gain from each transmitter; in a batch, a row for each network or one
            for all.
        channels: Complex, its antennas x transmitters, and with beams x their antennas. It
            listens with the best linear combiner. A batch adds a first axis.
        node: Its node in a survey.
        noise: In watts, or with a unit as in "-90 dBm"; by default the users' noise.
        leak_probability: Makes `gains` the means of Rayleigh fading: how often it may hear more
            than the leak rate.
        cancels_interference: Whether it removes the other links' signals before it listens.
    """

    __module__ = "hushlink"

    gains: ArrayLike | None = None
    _: KW_ONLY
    channels: ArrayLike | None = None
    node: str | int | None = None
    noise: float | str | None = None
    leak_probability: float | str | None = None
    cancels_interference: bool | None = None
