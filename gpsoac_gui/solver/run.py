"""What the algorithms of one run share: the problem, the threads, the clock and the best plan."""

import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from types import TracebackType
from typing import Self

from gpsoac_gui.model.history import Point
from gpsoac_gui.model.problem import Problem
from gpsoac_gui.model.settings import Settings
from gpsoac_gui.solver.budget import Budget
from gpsoac_gui.solver.incumbent import Incumbent
from gpsoac_gui.solver.instance import Instance
from gpsoac_gui.solver.progress import Control, OnProgress, Progress, SwarmView
from gpsoac_gui.solver.threads import threads_for

_ROWS = 256


class Run:
    def __init__(self, problem: Problem, settings: Settings, control: Control, on_progress: OnProgress | None) -> None:
        self.budget = Budget(settings, len(problem), control)
        self.settings, self._on_progress = settings, on_progress
        self.threads = threads_for(settings)
        self.pool, self._caller = ThreadPoolExecutor(self.threads, "gpsoac"), threading.get_ident()
        self.instance = Instance(problem, settings, self._by_rows)
        self.best = Incumbent(self.instance)
        self.history: list[Point] = []
        self.notices: tuple[str, ...] = ()
        self.backend, self.phase = "cpu", "start"
        self.lower_bound: float | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        if error is not None:
            self.budget.control.stop()
        self.pool.shutdown(cancel_futures=True)

    def _by_rows(self, work: Callable[[int, int], None], rows: int) -> None:
        """A job of the pool does the rows itself: if it waited for the pool, all of its threads could be waiting."""
        size, each = max(_ROWS, rows // 64), self.pool.map if threading.get_ident() == self._caller else map
        list(each(lambda first: work(first, min(rows, first + size)), range(0, rows, size)))

    def notify(self, notice: str) -> None:
        self.notices += (notice,)

    def report(self, swarm: SwarmView | None = None, *, counts: bool = True) -> None:
        """End an iteration. With `counts` off, restate the present one, after work that is not an iteration."""
        budget, best = self.budget, self.best
        budget.iteration += counts
        point = Point(budget.iteration, budget.seconds, self.phase, best.gbest)
        if self.history and not counts:
            self.history.pop()
        self.history.append(point)
        if self._on_progress:
            state = (budget.fraction, best.plan, self.backend, self.lower_bound, self.notices, swarm, best.front)
            self._on_progress(Progress(point.iteration, point.seconds, point.phase, point.gbest, *state))
        budget.control.wait_while_paused()
