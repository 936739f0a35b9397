"""Transmit powers and beams for wireless networks, chosen so that an eavesdropper learns least.

`solve` finds the best, `evaluate` scores your own, `study` sets methods side by side over random
channels, `generate` draws a study's networks, and `plot` draws its figures again. The engine is in
Java, and starts inside this process on the first call.
"""

from importlib.metadata import version as _version

from hushlink._eavesdropper import Eavesdropper
from hushlink._errors import HushlinkError, HushlinkWarning, InvalidInputError
from hushlink._evaluation import Evaluation, Frequency
from hushlink._network import Network
from hushlink._result import Result, Sensitivity
from hushlink._solve import evaluate, solve
from hushlink._study import generate, plot, study
from hushlink._study_result import StudyResult

__all__ = [
    "Eavesdropper",
    "Evaluation",
    "Frequency",
    "HushlinkError",
    "HushlinkWarning",
    "InvalidInputError",
    "Network",
    "Result",
    "Sensitivity",
    "StudyResult",
    "evaluate",
    "generate",
    "plot",
    "solve",
    "study",
]

__version__ = _version("hushlink")
