"""The best plan so far."""

import math
from collections.abc import Callable, Iterable

import numpy as np

from gpsoac_gui.model.plan import Plan, price_plan
from gpsoac_gui.solver.instance import Instance, Visits
from gpsoac_kernels.arrays import Ints
from gpsoac_kernels.refine.line import new_line
from gpsoac_kernels.refine.tidy import tidy
from gpsoac_kernels.steps.score import fitness
from gpsoac_kernels.steps.state import BALANCED

Rank = tuple[float, float]  # the objective's value, and then the total


def rank_of(instance: Instance, routes: Visits) -> Rank:
    costs, aim = instance.route_costs(routes), instance.aim
    total = float(costs.sum())
    return fitness(aim.objective, aim.q, total, float(costs.max()), float(costs.var()), instance.costs.closed), total


def beats(one: Rank, other: Rank) -> bool:
    """Whether the first is better by more than rounding."""
    noise = 1e-12 * abs(one[0])
    return one[0] < other[0] - noise or (one[0] <= other[0] + noise and one[1] < other[1] * (1 - 1e-12))


class Incumbent:
    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.routes: Visits = []
        self.rank: Rank = (math.inf, math.inf)
        self.plan: Plan | None = None  # None while `routes` use a closed edge
        self.gbest = math.inf
        self.front: tuple[Plan, ...] = ()
        self._tidy: set[bytes] = set()
        self._owners: np.ndarray | None = None

    def keep_numbers_of(self, routes: Visits) -> None:
        """From now on, give each route the number, and so the colour, of the one here that it shares most with."""
        self._owners = np.full(self.instance.size, -1)
        for number, route in enumerate(routes):
            self._owners[route] = number

    def offer(self, routes: Visits) -> None:
        instance = self.instance
        rank = rank_of(instance, routes)
        if beats(rank, self.rank) and instance.aim.objective == BALANCED and instance.settings.algorithm == "hybrid":
            routes = self.tidied(routes)  # eq. 13 rewards padding, so it may only judge routes in good order
            rank = rank_of(instance, routes)
        if beats(rank, self.rank):
            self.routes, self.rank = self._renumbered(routes), rank
            plan = price_plan(instance.problem, instance.settings, self.routes)
            if plan.total < math.inf:
                self.plan, self.gbest = plan, min(self.gbest, plan.value)

    def tidied(self, routes: Visits, each: Callable[..., Iterable[Ints]] = map) -> Visits:
        """Return the routes in orders that no 2-opt or Or-opt move shortens. `each` may be a pool's `map`."""
        instance = self.instance

        def tidy_one(route: Ints) -> Ints:
            if len(route) < 2 or route.tobytes() in self._tidy:
                return route
            return tidy(instance.costs, instance.lists, new_line(instance.size), route)

        done = list(each(tidy_one, routes))
        if len(self._tidy) > 4 * instance.salesmen + 64:
            self._tidy = set()
        self._tidy.update(route.tobytes() for route in done)
        return done

    def _renumbered(self, routes: Visits) -> Visits:
        if self._owners is None or self.instance.pinned:
            return routes
        shared = [
            (-count, new, old)
            for new, route in enumerate(routes)
            for old, count in zip(*np.unique(self._owners[route], return_counts=True), strict=True)
            if 0 <= old < len(routes)
        ]
        placed: dict[int, int] = {}
        unplaced = dict.fromkeys(range(len(routes)))
        for _, new, old in sorted(shared):
            if old not in placed and new in unplaced:
                placed[old] = new
                del unplaced[new]
        rest = iter(unplaced)
        return [routes[placed[number] if number in placed else next(rest)] for number in range(len(routes))]
