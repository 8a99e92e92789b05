"""Searches that run side by side, each in short slices, while the calling thread collects their plans."""

import math
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, wait
from queue import SimpleQueue
from typing import TypeVar

from gpsoac_gui.solver.budget import COUNTED_LANES, Budget
from gpsoac_gui.solver.instance import Visits
from gpsoac_gui.solver.run import Run
from gpsoac_kernels.refine.chance import Chance, new_chance

_T = TypeVar("_T")
_SLICE = 0.008  # seconds in one kernel call, at most
_STEPS = 25  # slices in the shortest spell of work, so that a search cools smoothly


class Lane:
    """One job's clock, random numbers and outbox."""

    def __init__(self, budget: Budget, chance: Chance) -> None:
        self.chance, self._budget = chance, budget
        self.outbox: SimpleQueue[tuple[float, Visits | None] | None] = SimpleQueue()  # counted seconds and a plan
        self._counted, self._shown = 0.0, -math.inf

    @property
    def now(self) -> float:
        return self._counted if self._budget.counted else self._budget.seconds

    @property
    def done(self) -> bool:
        return self._budget.interrupted

    def slices(self, seconds: float, unit: float) -> Iterator[tuple[int, float]]:
        """For this long, yield how many units of work to do next and the share of the time that is gone.

        `unit` is about how many seconds one takes.
        """
        budget, began = self._budget, self.now
        length = min(_SLICE, seconds / _STEPS)
        units = max(1, int(length / unit / (1 if budget.counted else 8)))
        while (before := self.now) < began + seconds and not self.done:
            yield units, (before - began) / seconds
            if budget.counted:
                self._counted += units * unit
                self.outbox.put((units * unit, None))
            else:
                units = max(1, int(units * min(2.0, length / max(1e-6, self.now - before)) + 0.5))
            budget.control.wait_while_paused()

    def show(self, routes: Callable[[], Visits]) -> bool:
        """Hand in a plan, unless one went in during this iteration. Return whether it did."""
        if self.now - self._shown < self._budget.tick * (COUNTED_LANES if self._budget.counted else 1):
            return False
        self.hand_in(routes())
        return True

    def hand_in(self, routes: Visits) -> None:
        self._shown = self.now
        self.outbox.put((0.0, routes))


class Crew:
    def __init__(self, run: Run) -> None:
        self._run, self._hired = run, 0
        self.lanes = COUNTED_LANES if run.budget.counted else run.threads

    def work(self, jobs: Sequence[Callable[[Lane], _T]]) -> list[_T]:
        """Run the jobs, `lanes` at a time, and return their results."""
        run = self._run
        lanes = [Lane(run.budget, new_chance(run.settings.seed, self._hired + n)) for n in range(len(jobs))]
        self._hired += len(jobs)
        futures = [run.pool.submit(job, lane) for job, lane in zip(jobs, lanes, strict=True)]
        if run.budget.counted:
            for future, lane in zip(futures, lanes, strict=True):
                self._collect_in_order(future, lane)
        else:
            self._collect_as_time_passes(futures, lanes)
        return [future.result() for future in futures]

    def _collect_in_order(self, future: Future[_T], lane: Lane) -> None:
        """Jobs are heard one after another, so their timing cannot change the result."""
        run, budget = self._run, self._run.budget
        future.add_done_callback(lambda _: lane.outbox.put(None))
        while message := lane.outbox.get():
            seconds, routes = message
            budget.count(seconds / self.lanes)
            if routes is not None:
                run.best.offer(routes)
            while budget.now >= (budget.iteration + 1) * budget.tick and not budget.over:
                run.report()

    def _collect_as_time_passes(self, futures: list[Future[_T]], lanes: list[Lane]) -> None:
        run, budget, busy, effort = self._run, self._run.budget, True, 0.0
        while busy:
            busy = bool(wait(futures, max(budget.tick, 4 * effort)).not_done)
            began = time.thread_time()
            for lane in lanes:
                messages = [lane.outbox.get() for _ in range(lane.outbox.qsize())]
                for message in messages[-3:]:
                    if message and message[1] is not None:
                        run.best.offer(message[1])
            effort = min(0.04, time.thread_time() - began)
            if budget.seconds - run.history[-1].seconds >= 0.9 * budget.tick and not budget.over:
                run.report()
