"""The searches that one lane runs: annealing over a whole plan, and Lin–Kernighan on its routes."""

from typing import NamedTuple

import numpy as np

from gpsoac_gui.solver.crew import Lane
from gpsoac_gui.solver.instance import Instance, Visits
from gpsoac_kernels.arrays import Ints
from gpsoac_kernels.refine.anneal import Aim, Annealer
from gpsoac_kernels.refine.polish import SHORTEST_PATH, Polisher
from gpsoac_kernels.steps.state import BALANCED, TOTAL

MOVE_SECONDS = 7e-6  # about how long one move of the annealing takes
_KICK_SECONDS = 1e-4
_MOST_DEPOTS = 50
_SHORTEST_POLISHED = 30  # the annealing finds the best order of a shorter route itself


class Cooling(NamedTuple):
    """The arguments of `Annealer.run` at the start and at the end."""

    heat: tuple[float, float]
    softness: tuple[float, float]
    thrift: tuple[float, float] = (1.0, 1.0)


_SETTLING = Cooling(heat=(0.08, 0.02), softness=(0.5, 0.002), thrift=(1.0, 0.002))


def _between(ends: tuple[float, float], gone: float) -> float:
    return float(ends[0] * (ends[1] / ends[0]) ** gone)


def anneal(lane: Lane, instance: Instance, aim: Aim, routes: Visits, seconds: float, cooling: Cooling) -> Visits:
    if lane.done:
        return routes
    annealer = Annealer(instance.costs, instance.lists, instance.rules, aim, instance.scale, lane.chance)
    annealer.load(routes)
    shown = annealer.record
    unit = MOVE_SECONDS * (1 + instance.size / instance.salesmen / 30 if aim.objective == BALANCED else 1)
    for moves, gone in lane.slices(seconds, unit):
        annealer.run(moves, *(_between(ends, gone) for ends in cooling))
        if annealer.record != shown and lane.show(annealer.best):
            shown = annealer.record
    return annealer.best()


def polish_path(
    lane: Lane, instance: Instance, path: Ints, seconds: float, heat: float = 0.0, *, whole: bool = False
) -> Ints:
    """Shorten a path with fixed ends. If it is the `whole` plan, show it as it improves."""
    if lane.done or seconds <= 0 or len(path) < SHORTEST_PATH + np.count_nonzero(path == instance.costs.depot):
        return path
    costs = instance.costs
    # With one-way costs, half the time goes to moves that turn nothing round, and half to moves judged both ways.
    modes = (False,) if costs.symmetric else (True,) if instance.one_way_share > 0.5 else (False, True)
    best, least = path, instance.legs(path).sum()
    for directed in modes:
        empty = 0.0 if instance.rules.idle else costs.closed
        polisher = Polisher(costs, instance.lists, best, lane.chance, directed=directed, empty=empty)
        shown = 0.0
        for kicks, gone in lane.slices(seconds / len(modes), _KICK_SECONDS):
            polisher.run(kicks, heat * instance.scale * max(0.0, 1 - 1.1 * gone))
            if whole and polisher.saved > shown and lane.show(lambda: instance.routes_of(polisher.path())):  # noqa: B023
                shown = polisher.saved
        found = polisher.path()
        if (length := instance.legs(found).sum()) < least:
            best, least = found, length
    return best


def is_one_tour(instance: Instance, aim: Aim) -> bool:
    """Whether the plan may be searched as one tour that passes the depot once for each salesman."""
    free = instance.least == 1 and instance.most == instance.size - 1 and not instance.pinned
    one = instance.salesmen == 1 or (free and instance.costs.returns and instance.salesmen <= _MOST_DEPOTS)
    return aim.objective == TOTAL and one


def _polish_routes(lane: Lane, instance: Instance, routes: Visits, seconds: float) -> Visits:
    """Shorten each route by itself, for a time in proportion to its stops."""
    stops = sum(len(route) for route in routes if len(route) >= _SHORTEST_POLISHED)
    return [
        polish_path(lane, instance, instance.path(route), seconds * len(route) / stops)[1:-1]
        if len(route) >= _SHORTEST_POLISHED
        else route
        for route in routes
    ]


def trial(lane: Lane, instance: Instance, aim: Aim, routes: Visits, seconds: float, heat: float) -> Visits:
    """Anneal from that heat to settle who visits what, polish the order, and even the routes out again."""
    cooling = Cooling(heat=(heat, min(heat / 2, 0.1)), softness=(3.0, 0.6))
    if is_one_tour(instance, aim):
        routes = anneal(lane, instance, aim, routes, 0.2 * seconds, cooling)
        path = polish_path(lane, instance, instance.path(*routes), 0.7 * seconds, 0.6 * min(1, heat), whole=True)
        routes, settling = instance.routes_of(path), cooling._replace(heat=(0.3 * min(1, heat), 0.02))
    else:
        polishing = 0.15 * any(len(route) >= _SHORTEST_POLISHED for route in routes)
        routes = anneal(lane, instance, aim, routes, (0.9 - polishing) * seconds, cooling)
        routes, settling = _polish_routes(lane, instance, routes, polishing * seconds), _SETTLING
    routes = anneal(lane, instance, aim, routes, 0.1 * seconds, settling)
    lane.hand_in(routes)
    return routes
