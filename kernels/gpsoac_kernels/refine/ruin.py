"""String removal: take out a few runs of stops that lie close together."""

from gpsoac_kernels.arrays import Record
from gpsoac_kernels.costs import Costs
from gpsoac_kernels.jit import helper, inline
from gpsoac_kernels.refine.chance import below, uniform
from gpsoac_kernels.refine.links import OUT, Draft, connect, depot_of, mark
from gpsoac_kernels.refine.neighbours import Neighbours
from gpsoac_kernels.refine.search import Hand
from gpsoac_kernels.steps.state import TOTAL

STRINGS = 4
_LENGTH, _RARE_LENGTH = 7, 24


@inline
def _seed(draft: Draft, hand: Hand, goal: Record) -> int:
    """Pick a stop; at times the one on the costliest route among a few."""
    draws = 6 if goal.objective != TOTAL and uniform(hand.chance) < 0.25 else 1
    seed, most = 0, -1.0
    while draws > 0:
        stop = below(hand.chance, len(hand.pin))
        route = draft.nodes[stop].route
        if route != OUT:
            draws -= 1
            if draft.routes[route].cost > most:
                seed, most = stop, draft.routes[route].cost
    return seed


@inline
def _remove_string(costs: Costs, draft: Draft, hand: Hand, stop: int, length: int, loose: int) -> tuple[int, int]:
    """Remove up to `length` stops around `stop`. Return the node before them and the new number of loose stops."""
    nodes, number = draft.nodes, draft.nodes[stop].route
    route, depot = draft.routes[number], depot_of(draft, number)
    for _ in range(below(hand.chance, length)):
        if nodes[stop].pred != depot:
            stop = nodes[stop].pred
    before = nodes[stop].pred
    route.cost -= nodes[before].leg
    while length > 0 and stop != depot:
        route.cost -= nodes[stop].leg
        route.size -= 1
        nodes[stop].route = OUT
        mark(draft.changed, stop)
        hand.loose[loose] = stop
        stop, loose, length = nodes[stop].succ, loose + 1, length - 1
    route.cost += connect(costs, draft, before, stop)
    mark(draft.touched, number)
    return before, loose


@helper
def ruin(costs: Costs, lists: Neighbours, draft: Draft, hand: Hand, goal: Record) -> int:
    """Fill `hand.loose` and `hand.gaps`, and return the number of stops removed."""
    seed, width = _seed(draft, hand, goal), lists.near.shape[1]
    longest = _RARE_LENGTH if uniform(hand.chance) < 0.08 else _LENGTH
    wanted, strings, loose = 1 + below(hand.chance, STRINGS), 0, 0
    other_routes = uniform(hand.chance) < 0.5
    for at in range(STRINGS):
        hand.gaps[at] = -1
    for at in range(-1, width + hand.passing.shape[1]):
        stop = seed if at < 0 else lists.near[seed, at] if at < width else hand.passing[seed, at - width]
        if not 0 <= stop < len(hand.pin) or draft.nodes[stop].route == OUT or draft.changed.flags[stop]:
            continue
        if other_routes and draft.touched.flags[draft.nodes[stop].route]:
            continue
        hand.gaps[strings], loose = _remove_string(costs, draft, hand, stop, 1 + below(hand.chance, longest), loose)
        strings += 1
        if strings == wanted:
            break
    return loose
