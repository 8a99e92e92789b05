"""A plan: one route for each salesman, with its cost."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gpsoac_gui.model.geometry import Indices
from gpsoac_gui.model.pricing import depot_of, price_legs
from gpsoac_gui.model.problem import Problem
from gpsoac_gui.model.settings import Settings

Routes = Sequence[Sequence[str]]


@dataclass(frozen=True, eq=False, repr=False)
class Plan:
    """Made by `price_plan`. It holds the problem and settings that its costs belong to."""

    problem: Problem
    settings: Settings
    paths: tuple[Indices, ...]  # from the depot, and back to it unless routes are open
    route_costs: tuple[float, ...]  # infinite where a route uses a closed edge

    def __repr__(self) -> str:
        return f"<Plan: {len(self.paths)} routes, total {self.total:.2f}, longest {self.longest:.2f}>"

    @cached_property
    def routes(self) -> list[list[str]]:
        """The stop ids of each route."""
        return [[self.problem.ids[stop] for stop in path.tolist()] for path in self.paths]

    @property
    def visits(self) -> list[Indices]:
        """Each route without the depot."""
        return [path[1:] if self.settings.open_routes else path[1:-1] for path in self.paths]

    @cached_property
    def owners(self) -> Indices:
        """The route of each stop; -1 for the depot and for stops on no route."""
        owners = np.full(len(self.problem), -1)
        for number, stops in enumerate(self.visits):
            owners[stops] = number
        return owners

    @property
    def total(self) -> float:
        return math.fsum(self.route_costs)

    @property
    def longest(self) -> float:
        return max(self.route_costs)

    @property
    def std(self) -> float:
        """The population standard deviation of the route costs."""
        return deviation(self.route_costs) if self.total < math.inf else math.inf

    @cached_property
    def value(self) -> float:
        """What the objective minimises: the longest route, the total, or eq. 13."""
        if self.settings.objective == "longest" or self.total == math.inf:
            return self.longest
        return self.total + (self.settings.q * self.std**2 if self.settings.objective == "balanced" else 0)


def deviation(values: Sequence[float]) -> float:
    """The population standard deviation; 0 where the values differ only by rounding."""
    std = float(np.std(values))
    return std if std > 1e-13 * max(values) else 0.0


def price_plan(problem: Problem, settings: Settings, visits: Sequence[Indices]) -> Plan:
    """Make a plan from routes that are given without the depot."""
    depot = np.array([depot_of(problem, settings)], np.int32)
    home = depot[: not settings.open_routes]
    paths = tuple(np.concatenate([depot, stops, home], dtype=np.int32) for stops in visits)
    starts, ends = np.concatenate([path[:-1] for path in paths]), np.concatenate([path[1:] for path in paths])
    route = np.repeat(np.arange(len(paths)), [len(path) - 1 for path in paths])
    costs = np.bincount(route, price_legs(problem, settings, starts, ends).cost, len(paths))
    return Plan(problem, settings, paths, tuple(costs.astype(float).tolist()))


def known_visits(problem: Problem, settings: Settings, routes: Routes) -> list[Indices]:
    """Look routes up by id, leaving out the depot, stops that are gone, and second visits."""
    seen, visits = {depot_of(problem, settings), -1}, []
    for route in routes:
        stops = [stop for stop in dict.fromkeys(problem.index.get(str(name), -1) for name in route) if stop not in seen]
        seen.update(stops)
        visits.append(np.array(stops, np.int32))
    return list(visits)


def reprice(plan: Plan, problem: Problem, settings: Settings) -> Plan | None:
    """Return what is left of the plan after an edit, at the new costs."""
    if len(problem) == 0:
        return None
    same_stops = problem.ids is plan.problem.ids and settings.depot == plan.settings.depot
    return price_plan(problem, settings, plan.visits if same_stops else known_visits(problem, settings, plan.routes))
