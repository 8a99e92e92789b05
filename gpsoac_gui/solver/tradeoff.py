"""Plans from the cheapest to the most even, none of them beaten on both total and longest route."""

import contextlib
import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import count, pairwise

import numpy as np

from gpsoac_gui.model.errors import InputError, NoPlanError
from gpsoac_gui.model.plan import Plan, price_plan
from gpsoac_gui.model.problem import Problem
from gpsoac_gui.model.settings import Settings
from gpsoac_gui.solver import searches, starts
from gpsoac_gui.solver.budget import automatic_seconds
from gpsoac_gui.solver.checks import check_rules
from gpsoac_gui.solver.compiling import load_kernels
from gpsoac_gui.solver.crew import Crew
from gpsoac_gui.solver.incumbent import Incumbent
from gpsoac_gui.solver.instance import Visits
from gpsoac_gui.solver.progress import Control, OnProgress, Progress, Result
from gpsoac_gui.solver.run import Run
from gpsoac_gui.solver.solve import result_of, solve
from gpsoac_kernels.refine.anneal import Aim
from gpsoac_kernels.refine.goal import CAPPED

_MOST_PLANS = 60
_END_SHARES = {"total": 0.15, "longest": 0.25}
_MOST_ROUNDS = 60


class _Front(Incumbent):
    """Keeps every plan that no other beats on both counts, cheapest first."""

    def offer(self, routes: Visits) -> None:
        costs = self.instance.route_costs(routes)
        if costs.max() < self.instance.costs.closed and not self._beaten(costs.sum(), costs.max()):
            routes = self.tidied(routes)
            new = price_plan(self.instance.problem, self.instance.settings, routes)
            kept = [plan for plan in self.front if not _no_worse(new.total, new.longest, plan.total, plan.longest)]
            plans = sorted([*kept, new], key=lambda plan: plan.total)
            if len(plans) > _MOST_PLANS:
                gaps = _gaps(plans)
                del plans[1 + int(np.argmin(gaps[:-1] + gaps[1:]))]
            self.front = tuple(plans)
        super().offer(routes)

    def _beaten(self, total: float, longest: float) -> bool:
        return any(_no_worse(plan.total, plan.longest, total, longest) for plan in self.front)


def _no_worse(total: float, longest: float, other_total: float, other_longest: float) -> bool:
    return total <= other_total * (1 + 1e-10) and longest <= other_longest * (1 + 1e-10)


def _scaled(plans: Sequence[Plan]) -> np.ndarray:
    points = np.array([(plan.total, plan.longest) for plan in plans])
    return np.asarray((points - points.min(axis=0)) / np.maximum(np.ptp(points, axis=0), 1e-300))


def _gaps(plans: Sequence[Plan]) -> np.ndarray:
    return np.array([math.dist(a, b) for a, b in pairwise(_scaled(plans))])


def compromise(plans: tuple[Plan, ...]) -> int:
    """Return the place of the plan that comes nearest to being best on both counts."""
    return int(np.hypot(*_scaled(plans).T).argmin())


def trade_off(
    problem: Problem, settings: Settings, *, on_progress: OnProgress | None = None, control: Control | None = None
) -> Result:
    """Find both ends, and then the least total under caps on the longest route. The plans are in `front`."""
    if settings.algorithm != "hybrid":
        raise InputError(f"{settings.algorithm} cannot search the trade-off; use hybrid")
    check_rules(problem, settings)
    load_kernels()
    unlimited = settings.time_limit is None and settings.iterations is None
    limit = 3 * automatic_seconds(len(problem)) if unlimited else settings.time_limit
    settings = replace(settings, objective="longest", time_limit=limit)
    with Run(problem, settings, control or Control(), on_progress) as run:
        run.best = _Front(run.instance)
        run.report(counts=False)
        with contextlib.suppress(NoPlanError):  # the other end may still find a plan, or else names the cause
            _find_end(run, "total")
        if not (run.budget.interrupted and run.best.front):
            _find_end(run, "longest")
        _fill_in(run)
        run.report(counts=False)
        return result_of(run)


def _find_end(run: Run, objective: str) -> None:
    settings, budget, share = run.settings, run.budget, _END_SHARES[objective]
    seconds = settings.time_limit and max(0.01, share * settings.time_limit)
    iterations = settings.iterations and max(1, int(share * settings.iterations))
    shown: Plan | None = None

    def relay(progress: Progress) -> None:
        nonlocal shown
        run.phase, run.backend = objective, progress.backend
        if progress.plan and progress.plan is not shown:
            shown = progress.plan
            run.best.offer([stops.astype(np.int32) for stops in shown.visits])
        run.report(counts=progress.iteration > 0 and not budget.over)

    part = replace(settings, objective=objective, time_limit=seconds, iterations=iterations)
    result = solve(run.instance.problem, part, on_progress=relay, control=budget.control)
    budget.count(share * budget.length)
    run.lower_bound, run.notices = result.lower_bound, result.notices


def _fill_in(run: Run) -> None:
    """Spread caps evenly along the front. Each search starts from the plan on one side of its cap."""
    crew, budget, numbers = Crew(run), run.budget, count(1)
    rounds = int(np.clip(budget.left / (60 * searches.MOVE_SECONDS * run.instance.size), 2, _MOST_ROUNDS))
    run.phase = "trade-off"
    for later in range(rounds, 0, -1):
        plans = run.best.front
        if budget.over or len(plans) < 2:
            return
        along, jobs = np.append(0, np.cumsum(_gaps(plans))), []
        for number in (next(numbers) for _ in range(crew.lanes)):
            place = starts.spread(number) * along[-1]
            cap = float(np.interp(place, along, [plan.longest for plan in plans]))
            start = plans[int(along.searchsorted(place)) - (number % 3 == 0)]
            routes = [stops.astype(np.int32) for stops in start.visits]
            seconds, aim = 0.97 * budget.left / later, Aim(CAPPED, cap=cap)
            jobs.append(
                partial(searches.trial, instance=run.instance, aim=aim, routes=routes, seconds=seconds, heat=2.0)
            )
        crew.work(jobs)
