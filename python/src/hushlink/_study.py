"""study, generate and plot."""

import hashlib
import os
import traceback
import warnings
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from types import CodeType
from typing import Any, overload

import jpype
import numpy as np
from numpy.typing import ArrayLike

from hushlink import _errors, _jvm
from hushlink._errors import HushlinkWarning, InvalidInputError
from hushlink._network import Network, network_from
from hushlink._progress import ProgressLine
from hushlink._request import as_array, describe_arguments, encode
from hushlink._session import PATIENCE_MILLISECONDS, POLL_MILLISECONDS, working_folder
from hushlink._study_result import StudyResult

Location = str | os.PathLike[str]
Method = Callable[[Network], ArrayLike]
Progress = Callable[[int, int], object]

_PACKAGE = Path(__file__).parent


def study(
    study: Location | Mapping[str, Any],
    out: Location | None = None,
    *,
    methods: Mapping[str, Method] | None = None,
    trials: int | None = None,
    threads: int | None = None,
    progress: bool | Progress | None = None,
) -> StudyResult:
    """Runs a Monte Carlo study, or resumes it, and writes its tables, figures and report.

    Args:
        study: A study file, or a dict of such a file's content.
        out: The folder; out/NAME by default. After Ctrl-C, the same call goes on where it stopped.
        methods: Your own, by name, beside the study's. Each takes a `Network` and returns a power
            in watts for each link. They are called on this thread, one at a time. An exception
            or a broken limit is counted and reported, and the study goes on.
        trials: In place of the study's own number.
        threads: All cores by default. Results do not depend on it.
        progress: Whether to show a bar, by default in terminals and notebooks; or a function
            that takes the trials done and their total.
    """
    own = {} if methods is None else methods
    if not isinstance(own, Mapping) or not all(map(callable, own.values())):
        raise InvalidInputError(
            'methods must map names to functions, as in {"Mine": lambda network: network.max_power}'
            "; built-in methods are listed in the study itself"
        )
    request = {
        "operation": "study",
        "study": study,
        "out": out,
        "trials": trials,
        "threads": threads,
        "methods": [(str(name), _fingerprint(method)) for name, method in own.items()],
    }
    return _result(_run(request, list(own.values()), progress))


@overload
def generate(
    study: Location | Mapping[str, Any],
    *,
    trials: int | None = None,
    case: str | None = None,
    point: int | None = None,
) -> Network: ...


@overload
def generate(
    study: Location | Mapping[str, Any], out: Location, *, trials: int | None = None
) -> Path: ...


def generate(
    study: Location | Mapping[str, Any],
    out: Location | None = None,
    *,
    trials: int | None = None,
    case: str | None = None,
    point: int | None = None,
) -> Network | Path:
    """Returns the networks that a study draws, as one batch that `solve` and `evaluate` take.

    Args:
        study: A study file, or a dict of such a file's content.
        out: Writes them to this .jsonl, .npz, .mat or .npy file instead, and returns its path.
        trials: In place of the study's own number.
        case: The case's name; the first by default.
        point: The point of the sweep, from 0; the first by default.
    """
    if out is not None and (case, point) != (None, None):
        raise InvalidInputError("a file holds every case and point; drop out, or case and point")
    request = {"study": study, "out": out, "trials": trials, "case": case, "point": point}
    drawn = _run({"operation": "generate", **request}, [], False)
    return network_from(drawn, is_batch=True) if out is None else Path(out)


def plot(
    folder: Location, figures: Location | Sequence[Mapping[str, Any]] | None = None
) -> StudyResult:
    """Draws a study's figures and report again from the trials in its folder.

    Args:
        folder: The `out` of a study, finished or not.
        figures: In place of the study's own: a file that lists them, or dicts with the keys of a
            study's figures, such as {"kind": "cdf", "formats": ["svg"]}.
    """
    return _result(_run({"operation": "plot", "out": folder, "figures": figures}, [], False))


def _result(done: Any) -> StudyResult:
    result = StudyResult(
        Path(str(done.folder().toString())),
        Path(str(done.report().toString())),
        [Path(str(figure.toString())) for figure in done.figures().toArray()],
        [str(sentence) for sentence in done.warnings().toArray()],
    )
    for sentence in result.warnings:
        warnings.warn(sentence, HushlinkWarning, stacklevel=3)
    return result


def _run(request: dict[str, Any], methods: list[Method], progress: bool | Progress | None) -> Any:
    study = request.get("study")
    if isinstance(study, Mapping) and not {"trials", "feasibleTrials"} & set(study):
        request["study"] = {**study, "trials": request["trials"]}
    described = describe_arguments({"folder": working_folder(), **request}, [])
    encoded = np.array(encode(described, []), np.float64)
    line = ProgressLine()
    shows = ProgressLine.is_watched() if progress is None else progress
    report = progress if callable(progress) else line if shows else None
    call = _jvm.engine_class("cli.Embedded").study(_jvm.byte_buffer(encoded))
    try:
        reported = (0, 0)
        ended = False
        while not ended:
            question = call.next(POLL_MILLISECONDS)
            if question is not None:
                _answer(question, methods[question.method()])
            ended = question is None and call.hasEnded()
            if report is not None:
                done, total = map(int, call.progress())
                if total and (done, total) != reported:
                    reported = done, total
                    report(done, total)
    except BaseException:
        call.cancel(PATIENCE_MILLISECONDS)
        raise
    finally:
        line.clear()
    result = call.result()
    if result is None:
        raise _errors.of_kind(*str(call.failure()).split(" ", 1))
    return result


def _answer(question: Any, method: Method) -> None:
    network = network_from(question.network(), is_batch=False)
    try:
        question.answer(jpype.JArray(jpype.JDouble)(_watts(method(network), network.links)))
    except Exception as error:
        frames = list(traceback.extract_tb(error.__traceback__))
        frames = [frame for frame in frames if Path(frame.filename).parent != _PACKAGE]
        place = f" ({Path(frames[0].filename).name}, line {frames[0].lineno})" if frames else ""
        question.fail(f"{type(error).__name__}: {error}{place}")


def _watts(returned: object, links: int) -> Any:
    powers = np.squeeze(as_array("what it returned", returned))
    if powers.dtype.kind not in "fiub" or powers.ndim > 1:
        raise ValueError(
            f"it returned {powers.dtype.name} values of the shape {powers.shape}: return one"
            " power in watts for each link"
        )
    return np.full(links, powers, np.float64) if powers.ndim == 0 else powers.astype(np.float64)


def _fingerprint(method: object) -> str:
    """Changes when a method's code does, so that a folder never mixes two versions of it."""
    while hasattr(method, "func"):  # functools.partial
        method = method.func
    code = getattr(method, "__code__", None)
    text = type(method).__qualname__ if code is None else _spelled(code)
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:16]


def _spelled(constant: object) -> str:
    """Returns code without its file, lines or addresses, which differ from run to run."""
    if isinstance(constant, CodeType):
        return repr((constant.co_code, constant.co_names, list(map(_spelled, constant.co_consts))))
    return repr(sorted(map(repr, constant)) if isinstance(constant, frozenset) else constant)
