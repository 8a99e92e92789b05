"""Lin–Kernighan chains whose steps are 3-opt moves, Or-opt among them.

Nodes are named t1 to t6 as in the literature: (t1, t2), (t3, t4) and (t5, t6) are removed, and (t2, t3), (t4, t5) and
(t6, t1) are added. On a directed ring t2 is the node before t1, and only the move that turns nothing round is used.
"""

from typing import NamedTuple

from gpsoac_kernels.arrays import Ints
from gpsoac_kernels.costs import Costs
from gpsoac_kernels.jit import helper, inline, wide
from gpsoac_kernels.refine.links import Marks, mark
from gpsoac_kernels.refine.ring import Candidates, Ring, beside, exchange, gap, is_fixed, rewind, steps

DEPTH = 5
_TWO_OPT, _TWO_TURNS, _SWAP, _TURN_BOTH = range(4)


class Move(NamedTuple):
    kind: int
    t3: int
    t4: int
    t5: int
    t6: int


@inline
def _was_added(trail: Ints, depth: int, a: int, b: int) -> bool:
    """`trail` holds t2 to t5 of each step so far, so its pairs are the added edges."""
    for at in range(0, 4 * depth, 2):
        if (trail[at] == a and trail[at + 1] == b) or (trail[at] == b and trail[at + 1] == a):
            return True
    return False


@helper
def _best_move(
    costs: Costs, ring: Ring, found: Candidates, trail: Ints, depth: int, t1: int, t2: int, gain: float, noise: float
) -> tuple[Move, float, bool]:
    """Return the first move that closes with a gain, or else the one that leaves most gain open; and which it is."""
    way = 1 if beside(ring, t1, 1) == t2 else -1
    best, most = Move(-1, -1, -1, -1, -1), 0.0
    for one in range(found.start[t2], found.start[t2 + 1]):
        t3, g1 = wide(found.node[one]), gain - found.price[one]
        if g1 <= noise or t3 == t1 or t3 == beside(ring, t2, way):
            continue
        for onward in range(1 if ring.directed else 0, 2):
            t4 = beside(ring, t3, way if onward else -way)
            if is_fixed(ring, t3, t4) or _was_added(trail, depth, t3, t4):
                continue
            g2 = g1 + gap(costs, ring, t4, t3)
            if not onward and g2 - gap(costs, ring, t4, t1) > noise:
                return Move(_TWO_OPT, t3, t4, t3, t4), g2 - gap(costs, ring, t4, t1), True
            span = steps(ring, t2, t3, way)
            for two in range(found.start[t4], found.start[t4 + 1]):
                t5, g3 = wide(found.node[two]), g2 - found.price[two]
                if g3 <= noise or t5 == t1 or t5 == beside(ring, t4, 1) or t5 == beside(ring, t4, -1):
                    continue
                within = steps(ring, t2, t5, way) <= span
                if onward and not within:
                    continue
                for turned in range(2 if onward and not ring.directed and t5 != t2 else 1):
                    t6 = beside(ring, t5, way if within and not turned else -way)
                    if is_fixed(ring, t5, t6):
                        continue
                    g4 = g3 + gap(costs, ring, t6, t5)
                    move = Move(_SWAP + turned if onward else _TWO_TURNS, t3, t4, t5, t6)
                    if g4 - gap(costs, ring, t6, t1) > noise:
                        return move, g4 - gap(costs, ring, t6, t1), True
                    promise = g4 - found.price[found.start[t6]]
                    if promise > most and not _was_added(trail, depth, t5, t6):
                        best, most = move, promise
    return best, (most + found.price[found.start[best.t6]] if best.kind >= 0 else 0.0), False


@inline
def _make(ring: Ring, t1: int, t2: int, move: Move) -> None:
    if move.kind == _SWAP:
        exchange(ring, t1, t2, move.t3)
        exchange(ring, t1, move.t3, move.t6)
        exchange(ring, move.t3, move.t5, t2)
    elif move.kind == _TURN_BOTH:
        exchange(ring, t1, t2, move.t6)
        exchange(ring, t2, move.t5, move.t3)
    else:
        exchange(ring, t1, t2, move.t4)
        if move.kind == _TWO_TURNS:
            exchange(ring, t1, move.t4, move.t6)


@helper
def chain(
    costs: Costs, ring: Ring, found: Candidates, awake: Marks, trail: Ints, t1: int, t2: int, noise: float
) -> float:
    """Break edge (t1, t2) and follow a chain of moves. Keep it and return its gain, or undo it and return 0."""
    logged, gain = ring.log[-1, 0], gap(costs, ring, t2, t1)
    for depth in range(DEPTH):
        move, gain, closed = _best_move(costs, ring, found, trail, depth, t1, t2, gain, noise)
        if move.kind < 0 or (depth == DEPTH - 1 and not closed):
            break
        _make(ring, t1, t2, move)
        trail[4 * depth], trail[4 * depth + 1], trail[4 * depth + 2], trail[4 * depth + 3] = (
            t2,
            move.t3,
            move.t4,
            move.t5,
        )
        t2 = move.t6
        if closed:
            for node in trail[: 4 * depth + 4]:
                mark(awake, node)
            mark(awake, t1)
            mark(awake, t2)
            return gain
    rewind(ring, logged)
    return 0.0
