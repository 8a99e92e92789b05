"""What a run tells its caller, and how the caller steers it. Importing this module does not load numba."""

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass

from gpsoac_gui.model.geometry import Floats
from gpsoac_gui.model.history import Point
from gpsoac_gui.model.plan import Plan


@dataclass(frozen=True)
class SwarmView:
    centres: Floats  # [centre, 2] of all particles, in the stops' coordinates
    best_centres: Floats
    best: Plan  # the swarm's own best grouping


@dataclass(frozen=True)
class Progress:
    """The state after one iteration."""

    iteration: int
    seconds: float
    phase: str
    gbest: float
    fraction: float  # of the budget
    plan: Plan | None
    backend: str
    lower_bound: float | None
    notices: tuple[str, ...]
    swarm: SwarmView | None = None
    front: tuple[Plan, ...] = ()  # in a trade-off


@dataclass(frozen=True)
class Result:
    plan: Plan
    history: list[Point]
    seconds: float
    backend: str
    lower_bound: float | None  # on the longest route
    notices: tuple[str, ...]
    stopped: bool  # by the caller
    front: tuple[Plan, ...] = ()  # in a trade-off

    @property
    def optimal(self) -> bool:
        """Whether the longest route has reached its lower bound."""
        return reaches(self.plan.longest, self.lower_bound)


def reaches(longest: float, bound: float | None) -> bool:
    return bound is not None and longest <= bound * (1 + 1e-9)


OnProgress = Callable[[Progress], object]


class Control:
    """Stops or pauses a run from any thread, and keeps a clock that stands still during a pause."""

    def __init__(self) -> None:
        self.stopped = False
        self._running = threading.Event()
        self._running.set()
        self._pauses: tuple[float, float | None] = (0.0, None)  # their sum, and when the present one began

    def stop(self) -> None:
        """Safe in a signal handler: no lock is taken unless the run is paused."""
        self.stopped = True
        if not self._running.is_set():
            self.resume()

    def pause(self) -> None:
        if self._running.is_set() and not self.stopped:
            self._pauses = (self._pauses[0], time.perf_counter())
            self._running.clear()

    def resume(self) -> None:
        lost, since = self._pauses
        if since is not None:
            self._pauses = (lost + time.perf_counter() - since, None)
        self._running.set()

    def wait_while_paused(self) -> None:
        if not self._running.is_set():
            self._running.wait()

    def clock(self) -> float:
        lost, since = self._pauses
        return (time.perf_counter() if since is None else since) - lost
