"""2-opt* swaps the tails of two routes. Two of them between the same routes make a CROSS exchange of segments."""

import math

from gpsoac_kernels.arrays import Record
from gpsoac_kernels.costs import Costs
from gpsoac_kernels.jit import helper, inline
from gpsoac_kernels.refine.chance import below
from gpsoac_kernels.refine.goal import price
from gpsoac_kernels.refine.links import OUT, Draft, between, connect, depot_of, mark, size_of
from gpsoac_kernels.refine.neighbours import Neighbours
from gpsoac_kernels.refine.search import Hand, Ledger, allowance, settle, undo
from gpsoac_kernels.refine.survey import Survey

_NEIGHBOURS = 6
_PROMISING = 3.0  # a junction may add this many typical legs
_PARTNERS = 300


@helper
def _adopt(costs: Costs, draft: Draft, route: int, head: int, tail: int) -> None:
    """End the route, after node `head`, with the stops from `tail` on."""
    stops, depot = depot_of(draft, 0), depot_of(draft, route)
    while tail < stops:
        following = draft.nodes[tail].succ
        connect(costs, draft, head, tail)
        draft.nodes[tail].route = route
        head, tail = tail, following
    connect(costs, draft, head, depot)
    total, size, node = draft.nodes[depot].leg, 0, draft.nodes[depot].succ
    while node != depot:
        total, size, node = total + draft.nodes[node].leg, size + 1, draft.nodes[node].succ
    draft.routes[route].cost, draft.routes[route].size = total, size
    mark(draft.touched, route)


@helper
def swap_tails(costs: Costs, draft: Draft, a: int, b: int) -> None:
    """Swap what follows nodes `a` and `b`."""
    tail_a, tail_b = draft.nodes[a].succ, draft.nodes[b].succ
    _adopt(costs, draft, draft.nodes[a].route, a, tail_b)
    _adopt(costs, draft, draft.nodes[b].route, b, tail_a)


@inline
def describe(costs: Costs, draft: Draft, survey: Survey, a: int, b: int, junction: Record) -> float:
    """Write what swapping tails after `a` and `b` would give, and return the change in total."""
    one, other = draft.nodes[a], draft.nodes[b]
    route_a, route_b = draft.routes[one.route], draft.routes[other.route]
    shift = survey.reach[a] - survey.reach[b]
    junction.a, junction.b, junction.route_a, junction.route_b = a, b, one.route, other.route
    junction.cost_a = route_b.cost + shift + between(costs, draft, a, other.succ) - other.leg
    junction.cost_b = route_a.cost - shift + between(costs, draft, b, one.succ) - one.leg
    junction.size = route_b.size + survey.rank[a] - survey.rank[b]
    return junction.cost_a + junction.cost_b - route_a.cost - route_b.cost


@helper
def _find_junctions(costs: Costs, lists: Neighbours, draft: Draft, hand: Hand, survey: Survey, goal: Record) -> int:
    stops, width, count = len(hand.pin), min(_NEIGHBOURS, lists.near.shape[1]), 0
    shift = below(hand.chance, stops)
    for number in range(stops):
        stop = (number + shift) % stops
        route = draft.nodes[stop].route
        for at in range(width + hand.passing.shape[1] if route != OUT else 0):
            other = lists.near[stop, at] if at < width else hand.passing[stop, at - width]
            if other < 0 or draft.nodes[other].route == OUT or draft.nodes[other].route == route:
                continue
            cut = draft.nodes[other].pred if at < width else other
            a, b = (stop, cut) if route < draft.nodes[other].route else (cut, stop)
            if describe(costs, draft, survey, a, b, survey.junctions[count]) < _PROMISING * goal.scale:
                count += 1
                if count == len(survey.junctions):
                    return count
    return count


@inline
def _change(goal: Record, draft: Draft, junction: Record, cost_a: float, cost_b: float, size_a: int) -> float:
    """The change in price if the junction's routes came to these costs, and the first to this size."""
    one, other = draft.routes[junction.route_a], draft.routes[junction.route_b]
    size_b, least = one.size + other.size - size_a, 0 if goal.idle else one.least
    if min(size_a, size_b) < least or max(size_a, size_b) > one.most:
        return math.inf
    return price(goal, cost_a) + price(goal, cost_b) - price(goal, one.cost) - price(goal, other.cost)


@helper
def _best_partner(draft: Draft, survey: Survey, goal: Record, number: int, count: int) -> tuple[int, float]:
    """Return the later junction that best ends the exchange, or -1 for the whole tails, and the change in price."""
    first = survey.junctions[number]
    one, other = draft.routes[first.route_a], draft.routes[first.route_b]
    best, least = -1, _change(goal, draft, first, first.cost_a, first.cost_b, first.size)
    for partner in range(max(0, number - _PARTNERS), min(count, number + _PARTNERS)):
        second = survey.junctions[partner]
        if second.route_a != first.route_a or second.route_b != first.route_b:
            continue
        if survey.rank[second.a] > survey.rank[first.a] and survey.rank[second.b] > survey.rank[first.b]:
            cost_a, cost_b = first.cost_a + second.cost_b - other.cost, first.cost_b + second.cost_a - one.cost
            change = _change(goal, draft, first, cost_a, cost_b, first.size + one.size - second.size)
            if change < least:
                best, least = partner, change
    return best, least


@inline
def _keeps_pins(draft: Draft, hand: Hand) -> bool:
    for node in draft.changed.items[: size_of(draft.changed)]:
        if node < len(hand.pin) and 0 <= hand.pin[node] != draft.nodes[node].route:
            return False
    return True


@helper
def try_tail_swaps(costs: Costs, lists: Neighbours, draft: Draft, hand: Hand, ledger: Ledger, survey: Survey) -> None:
    """Make at most one exchange on each route."""
    goal = ledger.goal[0]
    count = _find_junctions(costs, lists, draft, hand, survey, goal)
    for number in range(count):
        first = survey.junctions[number]
        if survey.stale[first.route_a] or survey.stale[first.route_b]:
            continue
        partner, change = _best_partner(draft, survey, goal, number, count)
        allowed = allowance(goal, hand.chance)
        if change >= allowed or abs(change) < 1e-9 * goal.scale:
            continue
        swap_tails(costs, draft, first.a, first.b)
        if partner >= 0:
            swap_tails(costs, draft, survey.junctions[partner].a, survey.junctions[partner].b)
        if goal.pinned and not _keeps_pins(draft, hand):
            undo(draft, ledger.kept)
        elif settle(costs, lists, draft, ledger, allowed):
            survey.stale[first.route_a] = survey.stale[first.route_b] = 1
