"""A plan as linked lists, with a journal of what changed.

Nodes below the number of stops are stops. Node `stops + k` is the depot of route k, and closes its ring.
"""

from typing import NamedTuple

import numpy as np

from gpsoac_kernels.arrays import Flags, Ints, Records
from gpsoac_kernels.costs import Costs, cost
from gpsoac_kernels.jit import helper, inline, kernel

OUT = -1  # the route of a stop that is on none
_NODE = np.dtype([("leg", "f8"), ("succ", "u4"), ("pred", "u4"), ("route", "i4"), ("stop", "u4")], align=True)
_ROUTE = np.dtype([("cost", "f8"), ("size", "i4"), ("least", "i4"), ("most", "i4")], align=True)


class Links(NamedTuple):
    nodes: Records
    routes: Records


class Marks(NamedTuple):
    """A set of small integers that empties in time proportional to its size. `items[-1]` is that size."""

    items: Ints
    flags: Flags


class Draft(NamedTuple):
    """A plan being changed, and which of its nodes and routes differ from the last accepted one."""

    nodes: Records
    routes: Records
    changed: Marks
    touched: Marks


def new_links(stops: int, salesmen: int) -> Links:
    return Links(np.zeros(stops + salesmen, _NODE), np.zeros(salesmen, _ROUTE))


def new_marks(size: int) -> Marks:
    return Marks(np.zeros(size + 64, np.int32), np.zeros(size + 64, bool))


@inline
def size_of(marks: Marks) -> int:
    return marks.items[len(marks.items) - 1]


@inline
def mark(marks: Marks, item: int) -> None:
    last = len(marks.items) - 1
    marks.items[marks.items[last]] = item  # without a branch: a marked item is overwritten by the next
    marks.items[last] += not marks.flags[item]
    marks.flags[item] = True


@inline
def clear(marks: Marks) -> None:
    for at in range(size_of(marks)):
        marks.flags[marks.items[at]] = False
    marks.items[len(marks.items) - 1] = 0


@inline
def depot_of(draft: Draft, route: int) -> int:
    return len(draft.nodes) - len(draft.routes) + route


@inline
def between(costs: Costs, draft: Draft, a: int, b: int) -> float:
    """The cost from node `a` to node `b`."""
    return cost(costs, draft.nodes[a].stop, draft.nodes[b].stop)


@inline
def connect(costs: Costs, draft: Draft, a: int, b: int) -> float:
    """Make `b` follow `a`, and return the cost of that leg."""
    leg = between(costs, draft, a, b)
    draft.nodes[a].succ, draft.nodes[a].leg, draft.nodes[b].pred = b, leg, a
    mark(draft.changed, a)
    mark(draft.changed, b)
    return leg


@helper
def insert(costs: Costs, draft: Draft, stop: int, after: int) -> None:
    node = draft.nodes[after]
    route, following, before = draft.routes[node.route], node.succ, node.leg
    route.cost += connect(costs, draft, after, stop) + connect(costs, draft, stop, following) - before
    route.size += 1
    draft.nodes[stop].route = node.route
    mark(draft.touched, node.route)


@helper
def read_route(draft: Draft, route: int, stops: Ints) -> int:
    """Write the route to `stops` with the depot at both ends, and return the last place."""
    node = depot_of(draft, route)
    end = draft.routes[route].size + 1
    for at in range(end + 1):
        stops[at] = draft.nodes[node].stop
        node = draft.nodes[node].succ
    return end


@kernel
def write_route(costs: Costs, draft: Draft, route: int, stops: Ints) -> None:
    """Link `stops`, given without the depot, as the route."""
    node, total = depot_of(draft, route), 0.0
    for stop in stops:
        total += connect(costs, draft, node, stop)
        draft.nodes[stop].route = route
        node = stop
    draft.routes[route].cost = total + connect(costs, draft, node, depot_of(draft, route))
    draft.routes[route].size = len(stops)
    mark(draft.touched, route)


@kernel
def list_stops(links: Links, stops: Ints) -> None:
    """Write the stops of all routes end to end."""
    at, first = 0, len(links.nodes) - len(links.routes)
    for depot in range(first, len(links.nodes)):
        node = links.nodes[depot].succ
        while node != depot:
            stops[at] = node
            at, node = at + 1, links.nodes[node].succ
