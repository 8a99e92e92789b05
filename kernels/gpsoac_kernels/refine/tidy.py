"""2-opt and Or-opt within one route, until no such move shortens it. This is what rules out padding.

Up to `EXHAUSTIVE` stops every move is covered; on longer routes, every move that joins two near neighbours.
"""

from typing import NamedTuple

import numpy as np

from gpsoac_kernels.arrays import Flags, Floats, Ints
from gpsoac_kernels.costs import Costs, cost
from gpsoac_kernels.jit import helper, inline, kernel
from gpsoac_kernels.refine.neighbours import Neighbours

EXHAUSTIVE = 1000
_SEGMENT = 3


class Line(NamedTuple):
    """A route as an array, with the depot at both ends."""

    stops: Ints
    ahead: Floats  # the cost from the start to each place
    back: Floats  # the same edges, travelled the other way
    place: Ints  # [stop]; stale for stops of other routes
    awake: Flags  # [stop]: whether moves from it are still to be tried


def new_line(stops: int) -> Line:
    size = stops + 1
    return Line(
        np.zeros(size, np.int32), np.zeros(size), np.zeros(size), np.zeros(size, np.int32), np.zeros(size, bool)
    )


@helper
def _measure(costs: Costs, line: Line, since: int, end: int) -> None:
    for at in range(since, end + 1):
        before, stop = line.stops[at - 1], line.stops[at]
        line.place[stop] = at
        line.ahead[at] = line.ahead[at - 1] + cost(costs, before, stop)
        if not costs.symmetric:
            line.back[at] = line.back[at - 1] + cost(costs, stop, before)


@helper
def _gain(costs: Costs, line: Line, first: int, last: int, after: int, turned: bool) -> float:
    """What it saves to move places `first` to `last` behind place `after`. Behind `first - 1` they stay: 2-opt."""
    stops, ahead = line.stops, line.ahead
    head, tail = (stops[last], stops[first]) if turned else (stops[first], stops[last])
    gain = ahead[first] - ahead[first - 1] + ahead[last + 1] - ahead[last] - cost(costs, stops[after], head)
    if turned and not costs.symmetric:
        gain += ahead[last] - ahead[first] - line.back[last] + line.back[first]
    if after == first - 1:
        return gain - cost(costs, tail, stops[last + 1])
    gain += ahead[after + 1] - ahead[after] - cost(costs, tail, stops[after + 1])
    return gain - cost(costs, stops[first - 1], stops[last + 1])


@helper
def _reverse(stops: Ints, first: int, last: int) -> None:
    while first < last:
        stops[first], stops[last] = stops[last], stops[first]
        first, last = first + 1, last - 1


@helper
def _apply(costs: Costs, line: Line, end: int, first: int, last: int, after: int, turned: bool) -> None:
    for at in (first - 1, first, last, last + 1, after, after + 1):
        line.awake[line.stops[at]] = True
    if turned:
        _reverse(line.stops, first, last)
    low, split, high = (after + 1, first, last) if after < first else (first, last + 1, after)
    _reverse(line.stops, low, split - 1)
    _reverse(line.stops, split, high)
    _reverse(line.stops, low, high)
    _measure(costs, line, low, end)


@helper
def _join(costs: Costs, line: Line, end: int, i: int, j: int) -> bool:
    """Make the first improving move that puts an edge from place `i` to place `j`."""
    noise = 1e-12 * (line.ahead[end] + line.back[end])
    for number in range(-2, 4 * _SEGMENT):
        more, kind = number >> 2, number & 3
        if number < 0:  # 2-opt
            first = i + number + 2
            last, after, turned = first + j - i - 1, first - 1, True
        elif kind < 2:  # Or-opt: a segment that ends at i goes in front of j
            first, after, turned = (i if kind else i - more), j - 1, kind == 1
            last = first + more
        else:  # Or-opt: a segment that starts at j goes behind i
            first, after, turned = (j - more if kind == 3 else j), i, kind == 3
            last = first + more
        if not (1 <= first <= last < end) or (turned and first == last):
            continue
        if number >= 0 and first - 1 <= after <= last:
            continue
        if _gain(costs, line, first, last, after, turned) > noise:
            _apply(costs, line, end, first, last, after, turned)
            return True
    return False


@helper
def _most_gained_by_turning(line: Line, end: int) -> float:
    """With one-way costs a stretch may be cheaper backwards. Return the most that any stretch gains so."""
    most, lowest = 0.0, np.inf
    for at in range(1, end):
        lowest = min(lowest, line.ahead[at] - line.back[at])
        most = max(most, line.ahead[at] - line.back[at] - lowest)
    return most


@inline
def _limit(costs: Costs, line: Line, end: int, at: int) -> float:
    """An improving move has a new edge that, at one of its ends, costs less than this plus its gain by turning."""
    ahead = line.ahead
    limit = max(ahead[at] - ahead[max(at - 1, 0)], ahead[min(at + 1, end)] - ahead[at])
    for number in range(1, 2 * _SEGMENT):
        first = at - (number >> 1) * (number & 1)
        last = first + (number >> 1)
        if first >= 1 and last < end:
            freed = ahead[first] - ahead[first - 1] + ahead[last + 1] - ahead[last]
            limit = max(limit, freed - cost(costs, line.stops[first - 1], line.stops[last + 1]))
    return limit


@helper
def _improve_at(costs: Costs, lists: Neighbours, line: Line, end: int, at: int, everywhere: bool, slack: float) -> bool:
    stop = line.stops[at]
    limit = _limit(costs, line, end, at) + slack if everywhere else np.inf
    for number in range(end + 1 if everywhere else lists.near.shape[1]):
        other = number
        if not everywhere:
            other = line.place[lists.near[stop, number]]
            if other > end or line.stops[other] != lists.near[stop, number]:
                continue
        if other == at:
            continue
        if (
            at < end
            and other > 0
            and cost(costs, stop, line.stops[other]) < limit
            and _join(costs, line, end, at, other)
        ):
            return True
        if (
            other < end
            and at > 0
            and cost(costs, line.stops[other], stop) < limit
            and _join(costs, line, end, other, at)
        ):
            return True
    return False


@kernel
def tidy_awake(costs: Costs, lists: Neighbours, line: Line, end: int, exhaustive: int) -> bool:
    """Make improving moves from the awake stops until all sleep. Return whether the route changed."""
    _measure(costs, line, min(1, end), end)
    changed, again = False, True
    while again:
        again, slack = False, 0.0 if costs.symmetric else _most_gained_by_turning(line, end)
        for at in range(end + 1):
            if at == 0 or at == end or line.awake[line.stops[at]]:
                line.awake[line.stops[at]] = False
                if _improve_at(costs, lists, line, end, at, end - 1 <= exhaustive or at == 0 or at == end, slack):
                    changed = again = True
    return changed


def tidy(costs: Costs, lists: Neighbours, line: Line, route: Ints) -> Ints:
    """Return the route, given without the depot, in an order that no 2-opt or Or-opt move shortens."""
    end = len(route) + 1
    line.stops[0] = line.stops[end] = costs.depot
    line.stops[1:end] = route
    changed = True
    while changed:
        line.awake[route] = True
        changed = tidy_awake(costs, lists, line, end, EXHAUSTIVE)
    return line.stops[1:end].copy()
