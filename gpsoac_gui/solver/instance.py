"""A problem made ready for the kernels."""

from functools import cached_property
from typing import Any

import numpy as np

from gpsoac_gui.model import geometry
from gpsoac_gui.model.problem import Problem
from gpsoac_gui.model.settings import Settings
from gpsoac_gui.solver.checks import pins_of
from gpsoac_gui.solver.costing import ByRows, build_costs
from gpsoac_kernels.arrays import Floats, Ints
from gpsoac_kernels.costs import Costs, fill_legs
from gpsoac_kernels.refine.anneal import Aim, Rules
from gpsoac_kernels.refine.neighbours import Neighbours, fill_neighbours, new_neighbours
from gpsoac_kernels.steps.load import new_field
from gpsoac_kernels.steps.state import BALANCED, LONGEST, TOTAL, Field, Method

Visits = list[Ints]  # a plan's routes, without the depot

_OBJECTIVES = {"total": TOTAL, "longest": LONGEST, "balanced": BALANCED}
_SCAN = 2500  # up to this many stops, neighbours are found by looking at every edge


class Instance:
    def __init__(self, problem: Problem, settings: Settings, by_rows: ByRows) -> None:
        self.problem, self.settings, self._by_rows = problem, settings, by_rows
        self.size, self.salesmen = len(problem), settings.salesmen
        self.costs = build_costs(problem, settings, by_rows)
        self.stops = np.delete(np.arange(self.size, dtype=np.int32), self.costs.depot)
        self.least, self.most = settings.min_stops, min(settings.max_stops or self.size, self.size - 1)
        pin, pins = np.full(self.size, -1, np.int32), pins_of(problem, settings)
        pin[list(pins)] = list(pins.values())
        least, most = (np.full(self.salesmen, limit, np.int32) for limit in (self.least, self.most))
        self.rules = Rules(least, most, pin, settings.allow_idle)
        self.pinned = bool(pins)
        self.aim = Aim(_OBJECTIVES[settings.objective], settings.q)
        if self.salesmen == 1 or (self.aim.objective == BALANCED and settings.q == 0):
            self.aim = Aim(TOTAL)

    @cached_property
    def _axes(self) -> Floats:
        """East, north and up at the middle of the stops, on the globe."""
        up = geometry.globe_vectors(self.problem.coords).mean(axis=0) + 1e-9
        east = np.cross((0.0, 0.0, 1.0), up)
        axes = np.array([east, np.cross(up, east), up])
        return axes / np.linalg.norm(axes, axis=1, keepdims=True)

    @cached_property
    def places(self) -> Floats:
        """The stops in three dimensions, of which the first two are a map."""
        if self.problem.geographic:
            return np.ascontiguousarray(geometry.globe_vectors(self.problem.coords) @ self._axes.T)
        return np.column_stack([self.problem.coords, np.zeros(self.size)])

    def coords_of(self, places: Floats) -> Floats:
        """The inverse of `places`."""
        if not self.problem.geographic:
            return places[:, :2]
        x, y, z = (places @ self._axes).T
        return np.degrees(np.column_stack([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))]))

    @cached_property
    def lists(self) -> Neighbours:
        costs, places, lists = self.costs, self.places, new_neighbours(self.size)
        pool = np.zeros((self.size, 0), np.int32) if self.size <= _SCAN or len(costs.table) else self._pool()
        self._by_rows(lambda first, last: fill_neighbours(costs, places, pool, lists, first, last), self.size)
        return lists

    def _pool(self) -> Ints:
        """Each stop's nearest stops, and the nearest of ever thinner samples, which reach across gaps."""
        from scipy.spatial import cKDTree  # slow to load, and only large problems need it

        samples = [
            (np.random.default_rng(0).permutation(self.size)[::thin], k) for thin, k in ((1, 20), (12, 6), (150, 4))
        ]
        trees = [(cKDTree(self.places[sample]), sample, k) for sample, k in samples]
        pool = np.zeros((self.size, sum(k for _, k in samples)), np.int32)

        def fill(first: int, last: int) -> None:
            pool[first:last] = np.hstack(
                [sample[tree.query(self.places[first:last], k)[1]] for tree, sample, k in trees]
            )

        self._by_rows(fill, self.size)
        return pool

    @cached_property
    def scale(self) -> float:
        """The cost of a typical leg, without service."""
        lists, service = self.lists, self.costs.service
        travel = (lists.price - 0.5 * (service[:, None] + service[lists.near]))[:, :3]
        legs = np.sort(travel[(travel > 1e-12 * self.costs.closed) & (travel < self.costs.closed / 2)])
        if len(legs) < max(1, travel.size // 10):  # nearly all stops share their place with others
            return self.costs.closed / (2 * self.size**1.5)
        return float(legs[: max(1, int(0.95 * len(legs)))].mean())

    def swarm_parts(self) -> tuple[Method, Costs, Field]:
        """Return what an engine of either back end is made from."""
        own: dict[str, Any] = {"objective": self.aim.objective, "least": self.least, "most": self.most}
        method = Method(*(own[name] if name in own else getattr(self.settings, name) for name in Method._fields))
        return method, self.costs, new_field(self.costs, self.places, self.salesmen)

    def legs(self, line: Ints) -> Floats:
        """Return the cost from each stop to the next."""
        legs = np.zeros(len(line) - 1)
        fill_legs(self.costs, np.ascontiguousarray(line, np.int32), legs)
        return legs

    def depot_legs(self, stops: Ints) -> tuple[Floats, Floats]:
        """Return the cost of the edge from the depot to each of the stops, and of the edge back."""
        line = np.full(2 * len(stops) + 1, self.costs.depot, np.int32)
        line[1::2] = stops
        legs = self.legs(line)
        return legs[::2], legs[1::2]

    @cached_property
    def one_way_share(self) -> float:
        """The share of stops whose nearest edge costs clearly more or less the other way."""
        line = np.column_stack([np.arange(self.size), self.lists.near[:, 0], np.arange(self.size)]).ravel()
        legs = self.legs(line)
        return float(np.mean(np.abs(legs[::3] - legs[1::3]) > 0.2 * self.scale))

    def path(self, *routes: Ints) -> Ints:
        """Join routes into one path, with the depot before, between and after them."""
        depot = np.array([self.costs.depot], np.int32)
        return np.concatenate([depot, *(part for route in routes for part in (route, depot))], dtype=np.int32)

    def routes_of(self, path: Ints) -> Visits:
        """The inverse of `path`."""
        return [part[1:] for part in np.split(path[:-1], np.flatnonzero(path[:-1] == self.costs.depot)[1:])]

    def route_costs(self, routes: Visits) -> Floats:
        starts = np.cumsum([0, *(len(route) + 1 for route in routes[:-1])])
        return np.add.reduceat(self.legs(self.path(*routes)), starts)
