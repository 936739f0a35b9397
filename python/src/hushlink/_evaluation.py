"""The result of evaluate."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hushlink._display import Display, shown
from hushlink._outcome import Floats, OneOrEach, Outcome


class Frequency(NamedTuple):
    """For each link, the share of draws in which something happened, and its 95% interval."""

    estimate: Floats
    low: Floats
    high: Floats


class Evaluation(Outcome):
    """What given powers or beams achieve. A batch gives arrays with an entry for each network."""

    __module__ = "hushlink"
    __slots__ = ()

    @property
    def status(self) -> OneOrEach:
        """Is "evaluated"; in a batch also "invalid", or "no-powers" for powers that are all NaN."""
        return self._reply.word("status")

    @property
    def feasible(self) -> OneOrEach:
        """Whether every limit and floor is kept; `warnings` names those that are not."""
        return self._reply.number("feasible") == 1

    @property
    def values(self) -> dict[str, OneOrEach]:
        """Each objective's value, feasible or not. The efficiencies need a circuit power."""
        table = self._reply.array("values")
        names = self._reply.vocabulary("values")
        if not self._reply.is_batch:
            return {
                n: value for n, value in zip(names, table.tolist(), strict=True) if value == value
            }
        absent = np.asarray(np.isnan(table).all(axis=0))
        # With no network evaluated, nothing tells which objectives apply.
        return {n: table[:, k] for k, n in enumerate(names) if absent.all() or not absent[k]}

    @property
    def simulated_outages(self) -> Frequency | None:
        """With `simulate`, how often each user's channel could not carry its rate."""
        return self._frequency("simulatedOutages")

    @property
    def simulated_leaks(self) -> Frequency | None:
        """With `simulate`, how often the worst eavesdropper heard more than the leak rate."""
        return self._frequency("simulatedLeaks")

    @property
    def simulated_leaks_to_any(self) -> Frequency | None:
        """With `simulate`, how often at least one eavesdropper heard more than the leak rate."""
        return self._frequency("simulatedLeaksToAny")

    def _frequency(self, key: str) -> Frequency | None:
        if not self._reply.has(key):
            return None
        return Frequency(*np.moveaxis(self._reply.array(key, -1, 3), -1, 0))

    def _display(self) -> Display:
        if not self._reply.is_batch:
            headline = "feasible" if self.feasible else "not feasible"
            values = [f"{name}: {shown(value)}" for name, value in self.values.items()]
            return Display(headline, self._link_columns(), values + self.warnings)
        evaluated = self.status == "evaluated"
        others = [
            f"{count} {name}" for name, count in self._census().items() if name != "evaluated"
        ]
        counts = ", ".join([f"{self.feasible.sum()} feasible", *others])
        columns: dict[str, Sequence[object]] = {}
        if evaluated.any():
            columns["objective"] = list(self.values)
            columns["mean"] = [float(each[evaluated].mean()) for each in self.values.values()]
        alerts = self._reply.notes.texts("alert")
        return Display(f"a batch of {self._reply.count}: {counts}", columns, alerts)
