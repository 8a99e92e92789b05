"""A pass over the whole plan that the long-range moves depend on."""

import math
from typing import NamedTuple

import numpy as np

from gpsoac_kernels.arrays import Floats, Ints, Record, Records
from gpsoac_kernels.costs import Costs
from gpsoac_kernels.jit import helper
from gpsoac_kernels.refine.chance import below, uniform
from gpsoac_kernels.refine.goal import price
from gpsoac_kernels.refine.links import OUT, Draft, depot_of, mark, read_route, write_route
from gpsoac_kernels.refine.neighbours import insert_sorted
from gpsoac_kernels.refine.recreate import detour
from gpsoac_kernels.refine.search import Hand

_JUNCTION = np.dtype(
    [(name, "i4") for name in ("a", "b", "route_a", "route_b", "size")] + [("cost_a", "f8"), ("cost_b", "f8")],
    align=True,
)
_LONG = 3.0  # an edge is long above this many typical legs


class Survey(NamedTuple):
    reach: Floats  # [node]: the cost from the depot
    rank: Ints  # [node]: its place on the route
    long_edges: Ints
    junctions: Records
    stale: Ints  # [route]: whether it has changed since the survey


def new_survey(stops: int, salesmen: int) -> Survey:
    nodes = stops + salesmen
    return Survey(
        np.zeros(nodes),
        np.zeros(nodes, np.int32),
        np.zeros(64, np.int32),
        np.zeros(2048, _JUNCTION),
        np.zeros(salesmen, np.int32),
    )


@helper
def measure_routes(costs: Costs, draft: Draft, hand: Hand, survey: Survey, scratch: Ints) -> None:
    """Measure each route afresh, which also clears rounding drift.

    Where direction is free, routes are turned round at random, so one kind of tail swap covers both.
    """
    for route in range(len(draft.routes)):
        if costs.symmetric and costs.returns and uniform(hand.chance) < 0.5:
            end = read_route(draft, route, scratch)
            for at in range(1, (end + 1) // 2):
                scratch[at], scratch[end - at] = scratch[end - at], scratch[at]
            write_route(costs, draft, route, scratch[1:end])
        node, reach = depot_of(draft, route), 0.0
        for rank in range(draft.routes[route].size + 1):
            survey.reach[node], survey.rank[node] = reach, rank
            reach += draft.nodes[node].leg
            node = draft.nodes[node].succ
        draft.routes[route].cost = reach
        survey.stale[route] = 0
        mark(draft.touched, route)


@helper
def find_passing_edges(costs: Costs, draft: Draft, hand: Hand, survey: Survey, goal: Record) -> None:
    """For each stop, list the long edges and depot edges that could take it most cheaply."""
    stops, seen, room = len(hand.pin), 0, len(survey.long_edges)
    for number in range(len(draft.nodes)):
        node = draft.nodes[number]
        if node.route != OUT and (number >= stops or node.succ >= stops or node.leg > _LONG * goal.scale):
            at = seen if seen < room else below(hand.chance, seen + 1)  # reservoir sampling
            if at < room:
                survey.long_edges[at] = number
            seen += 1
    keys = hand.keys[: hand.passing.shape[1]]
    for stop in range(stops):
        passing = hand.passing[stop]
        for at in range(len(passing)):
            passing[at], keys[at] = -1, math.inf
        own = draft.nodes[stop]
        if own.route == OUT:
            continue
        worthwhile = 2.0 * (_LONG * goal.scale + own.leg + draft.nodes[own.pred].leg)
        for after in survey.long_edges[: min(seen, room)]:
            extra = detour(costs, draft, stop, after)
            if extra < worthwhile and after != stop and after != own.pred:
                before = draft.routes[draft.nodes[after].route].cost
                insert_sorted(passing, keys, after, price(goal, before + extra) - price(goal, before))
