"""What the annealing minimises: a price for each route's cost, which adapts as the plan changes.

The longest route is a poor guide, since most moves leave it alone. So every route pays `base` for each unit of its
cost, and a quadratic penalty for what lies over a cap. The cap floats so that the mean slope of the penalty is one.
That sum is a smooth maximum, and `softness` is the width over which it is smooth.
"""

import math

import numpy as np

from gpsoac_kernels.arrays import Record, Records
from gpsoac_kernels.jit import helper, inline
from gpsoac_kernels.steps.score import fitness
from gpsoac_kernels.steps.state import BALANCED, LONGEST

CAPPED = 3  # the least total with no route over `cap`; follows the objectives of `steps.state`

GOAL = np.dtype(
    [("objective", "i8"), ("idle", "?"), ("pinned", "?"), ("moves", "i8")]
    + [(name, "f8") for name in ("q", "closed", "scale", "temperature", "softness")]
    + [(name, "f8") for name in ("cap", "base", "linear", "quadratic", "longest", "best_value", "best_total")],
    align=True,
)


@inline
def price(goal: Record, route_cost: float) -> float:
    over = max(0.0, route_cost - goal.cap)
    return goal.base * route_cost + over * (goal.linear + goal.quadratic * over)


@inline
def shortfall(goal: Record, route: Record) -> int:
    """How many more stops the route needs. With `idle` salesmen allowed, an empty route needs none."""
    return 0 if goal.idle and route.size == 0 else max(0, route.least - route.size)


@helper
def spread(routes: Records) -> tuple[float, float, float]:
    """Return the total, the longest and the variance of the route costs."""
    total, longest, variance = 0.0, 0.0, 0.0
    for route in routes:
        total += route.cost
        longest = max(longest, route.cost)
    for route in routes:
        variance += (route.cost - total / len(routes)) ** 2
    return total, longest, variance / len(routes)


@helper
def balance_energy(goal: Record, routes: Records) -> float:
    """Eq. 13, with q held down while the search is hot."""
    total, longest, variance = spread(routes)
    return fitness(BALANCED, goal.quadratic * len(routes), total, longest, variance, goal.closed)


@helper
def adapt(goal: Record, routes: Records) -> tuple[float, float]:
    """Move the cap to suit the plan. Return the plan's true value and its total."""
    total, longest, variance = spread(routes)
    goal.longest = longest
    if goal.objective == LONGEST:
        goal.quadratic = 0.5 / goal.softness
        wanted = len(routes) * goal.softness
        cap = max(longest - wanted, min(goal.cap, longest - goal.softness))
        for _ in range(3):  # Newton's method on the summed excess
            excess, over = 0.0, 0
            for route in routes:
                excess += max(0.0, route.cost - cap)
                over += route.cost > cap
            cap += (excess - wanted) / max(1, over)
        goal.cap = cap
    elif goal.objective == BALANCED:
        goal.cap = total / len(routes)
        goal.quadratic = min(goal.q / len(routes), 2.0 / goal.softness)
    elif goal.objective == CAPPED and longest > goal.cap:
        return math.inf, total
    return fitness(goal.objective, goal.q, total, longest, variance, goal.closed), total
