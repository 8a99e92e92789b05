"""The state of one annealing search, and the step that accepts or undoes a move."""

import math
from typing import NamedTuple

from gpsoac_kernels.arrays import Floats, Ints, Record, Records
from gpsoac_kernels.costs import Costs
from gpsoac_kernels.jit import helper, inline, kernel
from gpsoac_kernels.refine.chance import Chance, uniform
from gpsoac_kernels.refine.goal import adapt, balance_energy, price, shortfall
from gpsoac_kernels.refine.line import Line
from gpsoac_kernels.refine.links import Draft, Links, Marks, clear, mark, read_route, size_of, write_route
from gpsoac_kernels.refine.neighbours import Neighbours
from gpsoac_kernels.refine.tidy import Scope, tidy_awake
from gpsoac_kernels.steps.state import BALANCED

_TIDY_EXHAUSTIVE = 60


class Hand(NamedTuple):
    """What ruin hands to recreate."""

    loose: Ints  # the removed stops
    keys: Floats  # their order of insertion
    gaps: Ints  # the node before each removed string, or -1
    passing: Ints  # [stop, rank]: nodes whose long edges pass near it, which neighbour lists would miss
    pin: Ints  # [stop]: its route, or -1
    chance: Chance


class Ledger(NamedTuple):
    """The last accepted plan, the best one, and the nodes in which they differ."""

    kept: Links
    best: Links
    unsaved: Marks
    goal: Records  # one item
    line: Line


@inline
def allowance(goal: Record, chance: Chance) -> float:
    """How much worse a move may make the plan, by Metropolis's rule."""
    return -goal.temperature * math.log(uniform(chance))


@inline
def price_change(draft: Draft, kept: Links, goal: Record) -> float:
    change = 0.0
    for at in range(size_of(draft.touched)):
        route = draft.touched.items[at]
        change += price(goal, draft.routes[route].cost) - price(goal, kept.routes[route].cost)
    return change


@inline
def _copy_changes(draft: Draft, source: Links, target: Links) -> None:
    for at in range(size_of(draft.changed)):
        target.nodes[draft.changed.items[at]] = source.nodes[draft.changed.items[at]]
    for at in range(size_of(draft.touched)):
        target.routes[draft.touched.items[at]] = source.routes[draft.touched.items[at]]
    clear(draft.changed)
    clear(draft.touched)


@helper
def undo(draft: Draft, kept: Links) -> None:
    _copy_changes(draft, kept, Links(draft.nodes, draft.routes))


@kernel
def keep(draft: Draft, ledger: Ledger) -> None:
    """Accept the draft, and save it if it is the best so far."""
    goal = ledger.goal[0]
    for at in range(size_of(draft.changed)):
        mark(ledger.unsaved, draft.changed.items[at])
    _copy_changes(draft, Links(draft.nodes, draft.routes), ledger.kept)
    value, total = adapt(goal, draft.routes)
    noise = 1e-11 * total
    if value < goal.best_value - noise or (value <= goal.best_value + noise and total < goal.best_total - noise):
        goal.best_value, goal.best_total = value, total
        for at in range(size_of(ledger.unsaved)):
            ledger.best.nodes[ledger.unsaved.items[at]] = draft.nodes[ledger.unsaved.items[at]]
        for route in range(len(draft.routes)):
            ledger.best.routes[route] = draft.routes[route]
        clear(ledger.unsaved)


@helper
def _tidy_touched(costs: Costs, lists: Neighbours, draft: Draft, line: Line) -> None:
    """Eq. 13 rewards a padded route, so it may only see routes in good order."""
    for at in range(size_of(draft.touched)):
        route = draft.touched.items[at]
        end = read_route(draft, route, line.stops)
        for stop in line.stops[1:end]:
            line.awake[stop] = end <= _TIDY_EXHAUSTIVE or draft.changed.flags[stop]
        if tidy_awake(costs, lists, line, end, Scope(end - 1 <= _TIDY_EXHAUSTIVE, 0, end)):
            write_route(costs, draft, route, line.stops[1:end])


@helper
def settle(costs: Costs, lists: Neighbours, draft: Draft, ledger: Ledger, allowed: float) -> bool:
    """Keep the draft if it obeys the limits on stops and is less than `allowed` worse. Otherwise undo it."""
    goal, good, moved = ledger.goal[0], True, 0.0
    for at in range(size_of(draft.touched)):
        number = draft.touched.items[at]
        route = draft.routes[number]
        good = good and route.size <= route.most and shortfall(goal, route) == 0
        moved += abs(route.cost - ledger.kept.routes[number].cost)
    if good and goal.objective == BALANCED:
        limit = balance_energy(goal, ledger.kept.routes)
        limit += max(allowed, 1e-13 * limit)
        good = moved > 1e-9 * goal.scale and balance_energy(goal, draft.routes) <= limit
        if good:
            _tidy_touched(costs, lists, draft, ledger.line)
            good = balance_energy(goal, draft.routes) <= limit
    elif good:
        good = price_change(draft, ledger.kept, goal) < allowed
    if good:
        keep(draft, ledger)
    else:
        undo(draft, ledger.kept)
    return good
