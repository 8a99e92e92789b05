"""Greedy insertion: put each loose stop back where it raises the plan's price least."""

import math

from gpsoac_kernels.arrays import Record
from gpsoac_kernels.costs import Costs, cost
from gpsoac_kernels.jit import helper, inline, kernel
from gpsoac_kernels.refine.chance import below, uniform
from gpsoac_kernels.refine.goal import price, shortfall
from gpsoac_kernels.refine.links import OUT, Draft, between, depot_of, insert, size_of
from gpsoac_kernels.refine.neighbours import Neighbours
from gpsoac_kernels.refine.search import Hand
from gpsoac_kernels.steps.state import BALANCED

_NEIGHBOURS = 6  # routed neighbours tried for each stop
_DEPOTS = 12  # routes whose depot edges are tried for a stop near the depot
_BLINK = 0.02  # the chance of overlooking a place
_SMALL = 400  # up to this many stops, one is sometimes sent to a random route


@inline
def _takes(goal: Record, draft: Draft, number: int, only: int, needy: bool) -> bool:
    """Whether the route may have the stop: `only` is the one route it may join, and `needy` asks for a short one."""
    if number == OUT or (only >= 0 and number != only):
        return False
    route = draft.routes[number]
    return route.size < route.most and (not needy or shortfall(goal, route) > 0)


@inline
def _rise(goal: Record, draft: Draft, number: int, detour: float) -> float:
    before = draft.routes[number].cost
    return price(goal, before + detour) - price(goal, before)


@inline
def detour(costs: Costs, draft: Draft, stop: int, after: int) -> float:
    node = draft.nodes[after]
    return cost(costs, node.stop, stop) + between(costs, draft, stop, node.succ) - node.leg


@inline
def _place_nearby(
    costs: Costs, lists: Neighbours, draft: Draft, hand: Hand, goal: Record, stop: int, only: int, needy: bool
) -> tuple[int, float]:
    """Return the best node to follow, or -1, and the rise in price."""
    nodes, best, least, tried, depots = draft.nodes, -1, math.inf, 0, 0
    for at in range(lists.near.shape[1]):
        other = lists.near[stop, at]
        node = nodes[other]
        if other == costs.depot:
            depots = min(_DEPOTS, len(draft.routes))
        if not _takes(goal, draft, node.route, only, needy):
            continue
        out = lists.price[stop, at]
        behind = (
            (out if costs.symmetric else cost(costs, other, stop)) + between(costs, draft, stop, node.succ) - node.leg
        )
        in_front = between(costs, draft, node.pred, stop) + out - nodes[node.pred].leg
        rise = _rise(goal, draft, node.route, min(behind, in_front))
        if rise < least and uniform(hand.chance) > _BLINK:
            best, least = (other if behind < in_front else node.pred), rise
        tried += 1
        if tried == _NEIGHBOURS:
            break
    gaps, passing = len(hand.gaps), hand.passing.shape[1]
    shift = below(hand.chance, len(draft.routes)) if depots else 0
    for at in range(-2 * depots, gaps + passing):
        if at < 0:
            after = depot_of(draft, (shift + (-at - 1) // 2) % len(draft.routes))
            after = nodes[after].pred if at & 1 else after
        else:
            after = hand.gaps[at] if at < gaps else hand.passing[stop, at - gaps]
        if after >= 0 and _takes(goal, draft, nodes[after].route, only, needy):
            rise = _rise(goal, draft, nodes[after].route, detour(costs, draft, stop, after))
            if rise < least and uniform(hand.chance) > _BLINK:
                best, least = after, rise
    return best, least


@helper
def _place_anywhere(costs: Costs, draft: Draft, goal: Record, stop: int, only: int, needy: bool) -> tuple[int, float]:
    best, least = -1, math.inf
    for number in range(len(draft.routes)):
        if _takes(goal, draft, number, only, needy):
            after = depot_of(draft, number)
            for _ in range(draft.routes[number].size + 1):
                rise = _rise(goal, draft, number, detour(costs, draft, stop, after))
                if rise < least:
                    best, least = after, rise
                after = draft.nodes[after].succ
    return best, least


@inline
def _order(costs: Costs, hand: Hand, loose: int) -> None:
    """Sort the loose stops at random, or by their distance from the depot or from the first. Pinned ones go first."""
    rule = uniform(hand.chance)
    origin = costs.depot if rule < 0.8 else hand.loose[0]
    for at in range(loose):
        stop = hand.loose[at]
        key = uniform(hand.chance) if rule < 0.5 else cost(costs, origin, stop) * (1.0 if 0.7 < rule < 0.8 else -1.0)
        if hand.pin[stop] >= 0:
            key = -math.inf
        while at > 0 and hand.keys[at - 1] > key:
            hand.loose[at], hand.keys[at] = hand.loose[at - 1], hand.keys[at - 1]
            at -= 1
        hand.loose[at], hand.keys[at] = stop, key


@kernel
def insert_loose(
    costs: Costs, lists: Neighbours, draft: Draft, hand: Hand, goal: Record, loose: int, room: float
) -> bool:
    """Insert the loose stops in their order. Give up once the price has risen by more than `room`."""
    needed = 0
    for at in range(size_of(draft.touched)):
        needed += shortfall(goal, draft.routes[draft.touched.items[at]])
    stray = (0.1 if goal.objective == BALANCED else 0.01) if len(hand.pin) <= _SMALL and goal.temperature > 0 else 0.0
    for at in range(loose):
        stop, needy = hand.loose[at], needed >= loose - at
        only, after, rise = hand.pin[stop], -1, 0.0
        if only < 0 and stray > 0 and uniform(hand.chance) < stray * min(1.0, 30 / len(hand.pin)):
            after, rise = _place_anywhere(costs, draft, goal, stop, below(hand.chance, len(draft.routes)), needy)
        if after < 0:
            after, rise = _place_nearby(costs, lists, draft, hand, goal, stop, only, needy)
        if after < 0:
            after, rise = _place_anywhere(costs, draft, goal, stop, only, needy and only < 0)
        room -= rise
        if after < 0 or room < 0:
            return False
        route = draft.routes[draft.nodes[after].route]
        needed -= shortfall(goal, route)
        insert(costs, draft, stop, after)
        needed += shortfall(goal, route)
    return True


@helper
def recreate(costs: Costs, lists: Neighbours, draft: Draft, hand: Hand, goal: Record, loose: int, room: float) -> bool:
    _order(costs, hand, loose)
    hopeless_above = room if costs.triangular and goal.objective != BALANCED else math.inf
    return insert_loose(costs, lists, draft, hand, goal, loose, hopeless_above)
