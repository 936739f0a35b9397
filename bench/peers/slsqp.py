"""Times SciPy's SLSQP as main.c times the others: slsqp.py LIBRARY WORKLOAD RESULTS SECONDS.

It calls the C model, which is faster than any that NumPy could give it.
"""

import ctypes
import sys
import time

import numpy as np
from scipy.optimize import minimize

SETTINGS = 10
Doubles = ctypes.POINTER(ctypes.c_double)


class Problem(ctypes.Structure):
    """The leading fields of the struct in problem.h."""

    _fields_ = (
        [("settings", ctypes.c_double * SETTINGS)]
        + [(name, ctypes.c_int) for name in ("links", "variables", "constraints")]
        + [(name, Doubles) for name in ("gains", "lower", "upper", "start")]
        + [("objective", ctypes.c_double)]
        + [(name, Doubles) for name in ("gradient", "values", "jacobian")]
    )


def main(library, workload, results, seconds):
    model = ctypes.CDLL(library)
    model.problem_new.restype = ctypes.POINTER(Problem)
    numbers = np.fromfile(workload)
    handle = model.problem_new(numbers.ctypes.data_as(Doubles))
    problem = handle.contents
    links, n, m = problem.links, problem.variables, problem.constraints
    view = np.ctypeslib.as_array
    gradient, values = view(problem.gradient, (n,)), view(problem.values, (m,))
    jacobian = view(problem.jacobian, (m, n))
    bounds = list(zip(view(problem.lower, (n,)), view(problem.upper, (n,)), strict=True))
    point = np.zeros(n)
    address = point.ctypes.data_as(Doubles)

    def at(part):
        def evaluate(v):
            point[:] = v
            model.problem_evaluate(handle, address)
            return part()

        return evaluate

    floors = {"type": "ineq", "fun": at(values.copy), "jac": at(jacobian.copy)}
    end = time.perf_counter() + float(seconds)
    with open(results, "wb") as out:
        for gains in numbers[SETTINGS:].reshape(-1, links * (links + 1)):
            started = time.perf_counter()
            if started > end:
                break
            model.problem_load(handle, gains.ctypes.data_as(Doubles))
            found = minimize(
                at(lambda: -problem.objective),
                view(problem.start, (n,)).copy(),
                jac=at(lambda: -gradient),
                bounds=bounds,
                constraints=floors,
                method="SLSQP",
                options={"ftol": 1e-9, "maxiter": 1000},
            )
            taken = time.perf_counter() - started
            np.concatenate([[taken, 0], problem.settings[4] * np.exp(found.x[:links])]).tofile(out)


if __name__ == "__main__":
    main(*sys.argv[1:])
