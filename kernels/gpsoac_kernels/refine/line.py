"""A route as an array, and the one move that covers both 2-opt and Or-opt: shift a segment, turned round or not."""

from typing import NamedTuple

import numpy as np

from gpsoac_kernels.arrays import Flags, Floats, Ints
from gpsoac_kernels.costs import Costs, cost
from gpsoac_kernels.jit import helper, inline


class Line(NamedTuple):
    stops: Ints  # with the depot at both ends
    leg: Floats  # the cost from each place to the next
    back: Floats  # the same edges, travelled the other way; this and `turn` serve only one-way costs
    turn: Floats  # what it would save to travel all edges up to each place the other way
    place: Ints  # [stop]; stale for stops of other routes
    awake: Flags  # [stop]: whether moves from it are still to be tried


def new_line(stops: int) -> Line:
    size = stops + 1
    figures = np.zeros(size), np.zeros(size), np.zeros(size)
    return Line(np.zeros(size, np.int32), *figures, np.zeros(size, np.int32), np.zeros(size, bool))


@helper
def _price_leg(costs: Costs, line: Line, at: int) -> None:
    line.leg[at] = cost(costs, line.stops[at], line.stops[at + 1])
    if not costs.symmetric:
        line.back[at] = cost(costs, line.stops[at + 1], line.stops[at])


@inline
def _sum_turns(costs: Costs, line: Line, since: int, end: int) -> None:
    for at in range(since, since if costs.symmetric else end):
        line.turn[at + 1] = line.turn[at] + (line.leg[at] - line.back[at])


@helper
def measure(costs: Costs, line: Line, end: int) -> float:
    """Fill in all that follows from `stops`. Return the sum of the legs, of both ways where they differ."""
    total = 0.0
    for at in range(end):
        _price_leg(costs, line, at)
        line.place[line.stops[at + 1]] = at + 1
        total += line.leg[at] + line.back[at]
    _sum_turns(costs, line, 0, end)
    return total


@helper
def gain(costs: Costs, line: Line, first: int, last: int, after: int, turned: bool) -> float:
    """What it saves to move places `first` to `last` behind place `after`. Behind `first - 1` they stay: 2-opt."""
    stops, leg = line.stops, line.leg
    head, tail = (stops[last], stops[first]) if turned else (stops[first], stops[last])
    saved = leg[first - 1] + leg[last] - cost(costs, stops[after], head)
    if turned and not costs.symmetric:
        saved += line.turn[last] - line.turn[first]
    if after == first - 1:
        return saved - cost(costs, tail, stops[last + 1])
    saved += leg[after] - cost(costs, tail, stops[after + 1])
    return saved - cost(costs, stops[first - 1], stops[last + 1])


@helper
def _reverse(costs: Costs, line: Line, first: int, last: int) -> None:
    """Turn these places round, with the legs between them."""
    stops, leg, back = line.stops, line.leg, line.back
    for at in range((last - first + 1) >> 1):
        stops[first + at], stops[last - at] = stops[last - at], stops[first + at]
    if costs.symmetric:
        for at in range((last - first) >> 1):
            leg[first + at], leg[last - 1 - at] = leg[last - 1 - at], leg[first + at]
    else:
        for at in range(last - first):
            leg[first + at], back[last - 1 - at] = back[last - 1 - at], leg[first + at]


@helper
def shift(costs: Costs, line: Line, end: int, first: int, last: int, after: int, turned: bool) -> None:
    """Make the move that `gain` prices."""
    for at in (first - 1, first, last, last + 1, after, after + 1):
        line.awake[line.stops[at]] = True
    if turned:
        _reverse(costs, line, first, last)
    low, split, high = (after + 1, first, last) if after < first else (first, last + 1, after)
    if low < split:
        _reverse(costs, line, low, split - 1)
        _reverse(costs, line, split, high)
        _reverse(costs, line, low, high)
    for at in (low - 1, low + high - split, high):
        _price_leg(costs, line, at)
    for at in range(low, high + 1):
        line.place[line.stops[at]] = at
    _sum_turns(costs, line, low - 1, end)
