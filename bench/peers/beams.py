"""Times CVXPY with Clarabel on downlinks: beams.py PROBLEM CHANNELS RESULTS SECONDS WATTS SINR.

CHANNELS is an NPY file, networks x receivers x antennas x (real, imaginary), with the users first
and one eavesdropper last, over a noise of 1. Each problem is compiled once, with the channels as
parameters, and the solve that compiles it is not timed. RESULTS gets a row of doubles for each
network that there was time for: the seconds in all, those inside Clarabel, and the beams.
"""

import sys
import time

import cvxpy as cp
import numpy as np
from numpy.typing import NDArray

Complex = NDArray[np.complex128]

# Successive convex approximation stops once a step gains less than this share.
TOLERANCE = 1e-4
MAX_STEPS = 100


class Downlink:
    """Real variables for the beams, and what each receiver gets of each."""

    def __init__(self, receivers: int, users: int, antennas: int) -> None:
        self.users = users
        self.real_rows = cp.Parameter((receivers, 2 * antennas))
        self.imag_rows = cp.Parameter((receivers, 2 * antennas))
        self.beams = cp.Variable((2 * antennas, users))
        self.real = self.real_rows @ self.beams
        self.imag = self.imag_rows @ self.beams
        self.others = 1 - np.eye(users)
        self.solver_seconds = 0.0

    def load(self, channels: Complex) -> None:
        self.real_rows.value = np.hstack([channels.real, -channels.imag])
        self.imag_rows.value = np.hstack([channels.imag, channels.real])

    def interference(self, real: cp.Expression, imag: cp.Expression) -> cp.Expression:
        """Returns a row for each user, whose norm is the root of its noise and interference."""
        parts = [cp.multiply(self.others, part[: self.users]) for part in (real, imag)]
        return cp.hstack([*parts, np.ones((self.users, 1))])

    def run(self, problem: cp.Problem) -> Complex:
        problem.solve(solver=cp.CLARABEL, enforce_dpp=True)
        self.solver_seconds += problem.solver_stats.solve_time
        real, imag = np.split(self.beams.value, 2)
        return real + 1j * imag


class LeastPower(Downlink):
    """The second-order cone program of least power under SINR floors."""

    def __init__(self, users: int, antennas: int, sinr: float) -> None:
        super().__init__(users, users, antennas)
        cone = cp.SOC(
            cp.diag(self.real) / np.sqrt(sinr), self.interference(self.real, self.imag), 1
        )
        self.problem = cp.Problem(cp.Minimize(cp.sum_squares(self.beams)), [cone])

    def solve(self, channels: Complex) -> Complex:
        self.load(channels[: self.users])
        return self.run(self.problem)


class MaxMinSecrecy(Downlink):
    """Successive convex approximation, from regularised zero forcing of users and eavesdropper.

    A user's SINR is bounded below by the tangent of |y|^2 / K. The interference at the
    eavesdropper, and the logarithm of its SINR, are replaced by their tangents too.
    """

    def __init__(self, users: int, antennas: int, watts: float) -> None:
        super().__init__(users + 1, users, antennas)
        self.watts = watts
        self.signal, self.disturbance, self.leak, self.leak_offset, self.jam_offset = (
            cp.Parameter(users, nonneg=True) for _ in range(5)
        )
        self.jam_real, self.jam_imag = cp.Parameter(users), cp.Parameter(users)
        real, imag = cp.Variable((users + 1, users)), cp.Variable((users + 1, users))
        disturbance, leak, least = cp.Variable(users), cp.Variable(users), cp.Variable()
        sinr = cp.multiply(self.signal, cp.diag(real[:users]))
        sinr -= cp.multiply(self.disturbance, disturbance)
        tangents = cp.multiply(self.jam_real, real[users]) + cp.multiply(self.jam_imag, imag[users])
        jamming = 1 + self.others @ (tangents - self.jam_offset)
        leak_rate = cp.multiply(self.leak, 1 + leak) + self.leak_offset - 1
        overheard = cp.vstack([2 * real[users], 2 * imag[users], leak - jamming])
        constraints = [
            real == self.real,
            imag == self.imag,
            cp.norm(self.beams, "fro") <= np.sqrt(watts),
            cp.square(cp.norm(self.interference(real, imag), 2, axis=1)) <= disturbance,
            cp.SOC(leak + jamming, overheard, 0),
            cp.log1p(sinr) - leak_rate >= least,
        ]
        self.problem = cp.Problem(cp.Maximize(least), constraints)

    def expand_at(self, channels: Complex, beams: Complex) -> float:
        """Takes the tangents at these beams, and returns their least secrecy rate."""
        received = channels @ beams
        signal = np.diag(received[: self.users])
        disturbance = 1 + (self.others * abs(received[: self.users]) ** 2).sum(1)
        heard = received[self.users] * np.exp(-1j * np.angle(signal))
        leak = abs(heard) ** 2 / (1 + self.others @ abs(heard) ** 2)
        self.signal.value = 2 * abs(signal) / disturbance
        self.disturbance.value = (abs(signal) / disturbance) ** 2
        self.jam_real.value, self.jam_imag.value = 2 * heard.real, 2 * heard.imag
        self.jam_offset.value = abs(heard) ** 2
        self.leak.value, self.leak_offset.value = 1 / (1 + leak), np.log1p(leak)
        return float((np.log1p(abs(signal) ** 2 / disturbance) - np.log1p(leak)).min())

    def solve(self, channels: Complex) -> Complex:
        self.load(channels)
        gram = channels @ channels.conj().T + self.users / self.watts * np.eye(len(channels))
        beams = (channels.conj().T @ np.linalg.inv(gram))[:, : self.users]
        beams *= np.sqrt(self.watts / self.users) / np.linalg.norm(beams, axis=0)
        value = self.expand_at(channels, beams)
        for _ in range(MAX_STEPS):
            beams = self.run(self.problem)
            last, value = value, self.expand_at(channels, beams)
            if value - last < TOLERANCE * abs(value):
                break
        return beams


def main(problem: str, source: str, results: str, seconds: str, watts: str, sinr: str) -> None:
    batch = np.load(source).view(complex)[..., 0]
    users, antennas = batch.shape[1] - 1, batch.shape[2]
    peer = (
        LeastPower(users, antennas, float(sinr))
        if problem == "min-power"
        else MaxMinSecrecy(users, antennas, float(watts))
    )
    peer.solve(batch[0])
    end = time.perf_counter() + float(seconds)
    rows = []
    for channels in batch:
        peer.solver_seconds = 0.0
        started = time.perf_counter()
        beams = peer.solve(channels).T
        took = time.perf_counter() - started
        rows.append(np.r_[took, peer.solver_seconds, beams.real.ravel(), beams.imag.ravel()])
        if time.perf_counter() > end:
            break
    np.array(rows).tofile(results)


if __name__ == "__main__":
    main(*sys.argv[1:])
