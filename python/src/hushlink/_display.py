"""Tables for terminals and notebooks."""

import html
import math
from collections.abc import Sequence
from dataclasses import dataclass

_MOST_ROWS = 20


@dataclass(frozen=True)
class Display:
    """A headline, a table given by its columns, and remarks below it."""

    headline: str
    columns: dict[str, Sequence[object]]
    remarks: Sequence[str] = ()

    def text(self) -> str:
        rows = [[printable(cell) for cell in row] for row in self._rows()]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        table = ["  ".join(map(str.rjust, row, widths)) for row in rows]
        return "\n".join([self.headline, *table, *map(printable, self.remarks)])

    def html(self) -> str:
        parts = [f"<p><b>{html.escape(self.headline)}</b></p>"]
        if self.columns:
            rows = (
                "".join(f"<{tag}>{html.escape(cell)}</{tag}>" for cell in row)
                for number, row in enumerate(self._rows())
                for tag in ["td" if number else "th"]
            )
            parts += ["<table>", *(f"<tr>{row}</tr>" for row in rows), "</table>"]
        parts += [f"<p>{html.escape(remark)}</p>" for remark in self.remarks]
        # Without these classes, a notebook would typeset whatever stands between two dollar signs.
        return f'<div class="tex2jax_ignore mathjax_ignore">{"".join(parts)}</div>'

    def _rows(self) -> list[list[str]]:
        columns = list(self.columns.values())
        if not columns:
            return []
        count = len(columns[0])
        rows = [[shown(column[k]) for column in columns] for k in range(min(count, _MOST_ROWS))]
        if count > _MOST_ROWS:
            rows.append([f"{count - _MOST_ROWS} more", *["..."] * (len(columns) - 1)])
        return [list(self.columns), *rows]


def shown(value: object) -> str:
    """Returns a value with five digits at most, and NaN as a dash."""
    if isinstance(value, float):
        return "-" if math.isnan(value) else f"{value:.5g}"
    return str(value)


def printable(text: str) -> str:
    """Spells out control characters, which a terminal would obey."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)
