"""The parts of a lower bound on the longest route."""

import math

from gpsoac_kernels.arrays import Flags, Floats
from gpsoac_kernels.costs import Costs, cost
from gpsoac_kernels.jit import kernel

OUTWARD, HOMEWARD, TREE = range(3)


@kernel
def grow_from_depot(costs: Costs, kind: int, label: Floats, done: Flags) -> None:
    """Label each stop with its shortest path from or to the depot (Dijkstra), or its edge in a spanning tree (Prim)."""
    for stop in range(len(label)):
        label[stop], done[stop] = math.inf, False
    here = costs.depot
    label[here] = 0.0
    while here >= 0:
        done[here] = True
        nearest, least = -1, math.inf
        for stop in range(len(label)):
            if done[stop]:
                continue
            if kind == HOMEWARD:
                offer = label[here] + cost(costs, stop, here)
            else:
                offer = cost(costs, here, stop)
                if kind == OUTWARD:
                    offer += label[here]
                elif not costs.symmetric and here != costs.depot:
                    offer = min(offer, cost(costs, stop, here))
            label[stop] = min(label[stop], offer)
            if label[stop] < least:
                nearest, least = stop, label[stop]
        here = nearest
