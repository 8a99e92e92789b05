"""One row of a comparison of algorithms."""

from typing import NamedTuple


class Row(NamedTuple):
    """The objective's value over the seeds, and the mean time. With a `note` there are no figures."""

    problem: str
    algorithm: str
    runs: int
    best: float | None = None
    mean: float | None = None
    std: float | None = None
    seconds: float | None = None
    note: str = ""


def excess(row: Row, rows: list[Row]) -> float | None:
    """Return by how many percent the row's mean lies above the best value found on its problem."""
    best = min((other.best for other in rows if other.problem == row.problem and other.best is not None), default=0)
    return None if row.mean is None else 100 * (row.mean / best - 1) if best else 0.0
