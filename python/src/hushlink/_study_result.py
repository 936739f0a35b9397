"""The result of a study."""

from __future__ import annotations

import html
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from hushlink._display import printable

if TYPE_CHECKING:
    import pandas

_TEXT_COLUMNS = ("case", "method", "status")
_MEANS = ("unit", "feasibleShare", "meanValue", "meanValueLow", "meanValueHigh")
_MOST_ROWS = 40


@dataclass(frozen=True, repr=False)
class StudyResult:
    """A finished study. Each frame is read from its CSV file when it is first used.

    Attributes:
        folder: Where the trials, figures and report are.
        report: The report, an HTML page.
        figures: The files of the figures.
        warnings: Sentences on what could mislead in the means, and on methods that failed.
    """

    __module__ = "hushlink"

    folder: Path
    report: Path
    figures: list[Path]
    warnings: list[str]

    @cached_property
    def summary(self) -> pandas.DataFrame:
        """A row for each case, method and sweep point."""
        return self._read("summary.csv")

    @cached_property
    def trials(self) -> pandas.DataFrame:
        """A row for each trial, case, method and sweep point. Like the file, it counts from 1."""
        return self._read("trials.csv")

    @cached_property
    def comparison(self) -> pandas.DataFrame | None:
        """With several methods, each against the best solver."""
        return self._read("comparison.csv") if (self.folder / "comparison.csv").exists() else None

    def __repr__(self) -> str:
        table = self._overview().to_string(index=False, max_rows=_MOST_ROWS)
        return "\n".join(map(printable, [*table.splitlines(), *self._remarks()]))

    def _repr_html_(self) -> str:
        remarks = "".join(f"<p>{html.escape(remark)}</p>" for remark in self._remarks())
        table = self._overview().to_html(index=False, max_rows=_MOST_ROWS, na_rep="")
        return f'<div class="tex2jax_ignore mathjax_ignore">{table}{remarks}</div>'

    def _overview(self) -> pandas.DataFrame:
        """Returns the columns that name a row, which end before the unit, and the main means."""
        columns = list(self.summary.columns)
        return self.summary[[*columns[: columns.index("unit")], *_MEANS]]

    def _remarks(self) -> list[str]:
        return [*self.warnings, f"Report: {self.report}"]

    def _read(self, name: str) -> pandas.DataFrame:
        import pandas  # It takes longer to import than Java takes to start.

        # A case may well be called "None" or "1", and the default parser loses the last digit.
        return pandas.read_csv(
            self.folder / name,
            dtype=dict.fromkeys(_TEXT_COLUMNS, str),
            keep_default_na=False,
            na_values=[""],
            float_precision="round_trip",
        )
