"""Iterated Lin–Kernighan on a path: kick it with a local double bridge, descend, and keep or undo the result."""

import math

import numpy as np

from gpsoac_kernels.arrays import Ints
from gpsoac_kernels.costs import Costs
from gpsoac_kernels.jit import helper, kernel, wide
from gpsoac_kernels.refine.chance import Chance, below, uniform
from gpsoac_kernels.refine.lin_kernighan import DEPTH, chain
from gpsoac_kernels.refine.links import Marks, clear, mark, new_marks, size_of
from gpsoac_kernels.refine.neighbours import Neighbours
from gpsoac_kernels.refine.ring import (
    Candidates,
    Ring,
    beside,
    exchange,
    gap,
    is_fixed,
    new_ring,
    rewind,
    steps,
    way_forward,
)

SHORTEST_PATH = 8
_WANDER = 25  # steps between the cuts of a kick


@helper
def _improve_next(costs: Costs, ring: Ring, found: Candidates, awake: Marks, trail: Ints, noise: float) -> float:
    """Take one awake node, and try a chain from each of its edges."""
    awake.items[-1] -= 1
    t1 = awake.items[size_of(awake)]
    awake.flags[t1] = False
    back = -way_forward(ring)
    neighbours = beside(ring, t1, back), beside(ring, t1, -back)
    for side in range(1 if ring.directed else 2):
        if not is_fixed(ring, t1, neighbours[side]):
            gain = chain(costs, ring, found, awake, trail, t1, neighbours[side], noise)
            if gain > 0:
                return gain
    return 0.0


@helper
def _double_bridge(costs: Costs, ring: Ring, found: Candidates, awake: Marks, cuts: Ints, chance: Chance) -> float:
    """Cut behind four nodes near one another, reorder the pieces, and return the rise in cost."""
    way, last = way_forward(ring), len(ring.order) - 1
    node, count = below(chance, last), 0
    while count < 4:
        if node != last and node not in cuts[:count]:
            at = count
            while at > 0 and steps(ring, 0, cuts[at - 1], way) > steps(ring, 0, node, way):
                cuts[at], at = cuts[at - 1], at - 1
            cuts[at], count = node, count + 1
        for _ in range(1 + below(chance, _WANDER)):
            choice = below(chance, found.start[node + 1] - found.start[node] + 1)
            node = found.node[found.start[node] + choice - 1] if choice else beside(ring, node, way)
    a, b, c, d = wide(cuts[0]), wide(cuts[1]), wide(cuts[2]), wide(cuts[3])
    a2, b2, c2, d2 = beside(ring, a, way), beside(ring, b, way), beside(ring, c, way), beside(ring, d, way)
    rise = 0.0
    for start, old, new in ((a, a2, c2), (b, b2, d2), (c, c2, a2), (d, d2, b2)):
        rise += gap(costs, ring, start, new) - gap(costs, ring, start, old)
        mark(awake, start)
        mark(awake, old)
    for before, first, end in ((a, a2, d), (a, d, c2), (d, c, b2), (c, b, a2)):
        exchange(ring, before, first, end)
    return rise


@kernel
def _descend(costs: Costs, ring: Ring, found: Candidates, awake: Marks, trail: Ints, noise: float, nodes: int) -> float:
    gain = 0.0
    for _ in range(nodes):
        if size_of(awake):
            gain += _improve_next(costs, ring, found, awake, trail, noise)
            ring.log[-1, 0] = 0
    return gain


@kernel
def _kick(
    costs: Costs,
    ring: Ring,
    found: Candidates,
    awake: Marks,
    trail: Ints,
    noise: float,
    chance: Chance,
    kicks: int,
    heat: float,
) -> float:
    saved = 0.0
    for _ in range(kicks):
        gain = -_double_bridge(costs, ring, found, awake, trail, chance)
        while size_of(awake) and ring.log[-1, 0] < len(ring.log) - 4 * DEPTH:
            gain += _improve_next(costs, ring, found, awake, trail, noise)
        clear(awake)
        if gain >= heat * math.log(uniform(chance)) - noise:
            saved += gain
            ring.log[-1, 0] = 0
        else:
            rewind(ring, 0)
    return saved


class Polisher:
    """Shortens a path of at least `SHORTEST_PATH` stops, whose ends stay where they are."""

    def __init__(
        self, costs: Costs, lists: Neighbours, path: Ints, chance: Chance, *, directed: bool, empty: float
    ) -> None:
        self._ring, found = new_ring(costs, lists, path, directed, empty)
        self._awake, self._chance = new_marks(len(path)), chance
        self._awake.items[: len(path)], self._awake.items[-1] = np.arange(len(path)), len(path)
        self._awake.flags[: len(path)] = True
        self._shared = (costs, self._ring, found, self._awake, np.zeros(4 * DEPTH, np.int32), 1e-14 * costs.closed)
        self.saved = 0.0

    @property
    def descending(self) -> bool:
        """Whether the first descent is still under way."""
        return bool(self._awake.items[-1])

    def run(self, kicks: int, temperature: float = 0.0) -> None:
        """Do a slice of the first descent or, once that is over, this many kicks."""
        if self.descending:
            self.saved += _descend(*self._shared, 15 * kicks)
        else:
            self.saved += _kick(*self._shared, self._chance, kicks, temperature)

    def path(self) -> Ints:
        ring = self._ring
        order = np.roll(ring.order, -ring.place[0])
        return ring.stop[order if order[1] != len(order) - 1 else np.roll(order[::-1], 1)]
