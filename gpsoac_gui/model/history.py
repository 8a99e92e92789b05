"""The course of a run."""

from typing import NamedTuple


class Point(NamedTuple):
    """Gbest after one iteration. It is infinite until there is a plan that obeys the rules."""

    iteration: int
    seconds: float
    phase: str
    gbest: float
