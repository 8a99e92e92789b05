"""Turn a problem into the arrays from which kernels get costs."""

from collections.abc import Callable

import numpy as np

from gpsoac_gui.model import geometry
from gpsoac_gui.model.geometry import Metric
from gpsoac_gui.model.pricing import depot_of, price_legs, service_of
from gpsoac_gui.model.problem import CLOSED, Problem
from gpsoac_gui.model.settings import Settings
from gpsoac_gui.model.shapes import zone_floor
from gpsoac_kernels import costs as kinds
from gpsoac_kernels.arrays import Floats
from gpsoac_kernels.costs import Costs, fill_table
from gpsoac_kernels.terrain import Shapes, weigh_table

# Calls a kernel on ranges of rows, given their number.
ByRows = Callable[[Callable[[int, int], None], int], None]

_MEASURES = {Metric.GLOBE: kinds.SPHERE, Metric.GEO: kinds.GEO, Metric.ATT: kinds.ATT, Metric.CEIL_2D: kinds.CEILING}
_PLAIN_TABLE = 400  # above this many stops, a square root is quicker than a cache miss
_TABLE = 2500
_NO_TABLE = np.zeros((0, 0))


def build_costs(problem: Problem, settings: Settings, by_rows: ByRows) -> Costs:
    count, costs = len(problem), _plain_costs(problem, settings)
    if problem.shapes:
        table = _tabulate(costs._replace(closed=CLOSED), by_rows)
        shapes, plane = _pack_shapes(problem), np.array(problem.plane, order="C")
        by_rows(lambda first, last: weigh_table(shapes, plane, table, first, last), count)
        costs = costs._replace(measure=kinds.MATRIX, table=table)
    keys, _ = problem.own_weights
    start, end = np.divmod(keys, count)
    own, service = price_legs(problem, settings, start, end).travel, service_of(problem, settings)
    dearest = max(_dearest(costs), own[own < CLOSED].max(initial=0))
    closed = float(2 * (dearest * (count + settings.salesmen) + service.sum())) or 1.0
    weighted = bool(problem.weights or problem.shapes)
    costs = costs._replace(
        own_start=np.searchsorted(start, np.arange(count + 1)).astype(np.int32),
        own_to=end.astype(np.int32),
        own_cost=np.minimum(own, closed),
        service=service,
        returns=not settings.open_routes,
        closed=closed,
        symmetric=_is_symmetric(problem),
        triangular=not weighted and costs.measure not in (kinds.MATRIX, kinds.ROUNDED),
    )
    plain = costs.measure == kinds.EXACT and not (weighted or service.any() or settings.open_routes)
    if count <= (_PLAIN_TABLE if plain else _TABLE):
        return costs._replace(source=kinds.FROM_TABLE, table=_tabulate(costs, by_rows))
    return costs._replace(source=kinds.FROM_PLANE) if plain else costs


def _plain_costs(problem: Problem, settings: Settings) -> Costs:
    """Lengths alone."""
    count, points = len(problem), np.zeros((len(problem), 3))
    measure = _MEASURES.get(problem.metric, kinds.ROUNDED if settings.round else kinds.EXACT)
    if measure == kinds.SPHERE:
        points[:] = geometry.globe_vectors(problem.coords)
    else:
        points[:, :2] = geometry.tsplib_radians(problem.coords) if measure == kinds.GEO else problem.coords
    return Costs(
        source=kinds.IN_FULL,
        measure=measure if problem.matrix is None else kinds.MATRIX,
        points=points,
        table=_NO_TABLE if problem.matrix is None else np.require(problem.matrix, float, ("C", "W")),
        own_start=np.zeros(count + 1, np.int32),
        own_to=np.zeros(0, np.int32),
        own_cost=np.zeros(0),
        service=np.zeros(count),
        depot=depot_of(problem, settings),
        returns=True,
        closed=0.0,
        symmetric=True,
        triangular=False,
    )


def _tabulate(costs: Costs, by_rows: ByRows) -> Floats:
    table = np.empty((len(costs.points),) * 2)
    by_rows(lambda first, last: fill_table(costs, table, first, last), len(table))
    return table


def _dearest(costs: Costs) -> float:
    """Return a cost that no open edge exceeds, own weights aside."""
    if costs.measure == kinds.MATRIX:
        return float(costs.table.max(where=costs.table < CLOSED, initial=0))
    if costs.measure == kinds.GEO:
        return 20_100.0
    extent = float(np.linalg.norm(np.ptp(costs.points, axis=0)))
    return extent if costs.measure == kinds.EXACT else 2 * extent + 1


def _is_symmetric(problem: Problem) -> bool:
    if any(problem.weights.get((end, start)) != weight for (start, end), weight in problem.weights.items()):
        return False
    return problem.matrix is None or np.array_equal(problem.matrix, problem.matrix.T)


def _pack_shapes(problem: Problem) -> Shapes:
    shapes = sorted(problem.shapes, key=lambda shape: not shape.zone)
    outlines = [problem.outline(shape) for shape in shapes]
    return Shapes(
        corners=np.concatenate(outlines),
        start=np.cumsum([0, *map(len, outlines)]).astype(np.int32),
        box=np.array([[*outline.min(axis=0), *outline.max(axis=0)] for outline in outlines]),
        weight=np.array([shape.weight for shape in shapes], float),
        zones=sum(shape.zone for shape in shapes),
        floor=float(zone_floor(problem.shapes)),
    )
