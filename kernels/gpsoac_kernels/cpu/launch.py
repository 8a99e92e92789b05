"""CPU kernels: loops around the steps."""

from typing import NamedTuple

from gpsoac_kernels.arrays import Floats, Ints, Longs
from gpsoac_kernels.costs import Costs
from gpsoac_kernels.jit import kernel
from gpsoac_kernels.steps.colony import keep_shortest, lay_trail, list_choices, nest_of, walk
from gpsoac_kernels.steps.move import move
from gpsoac_kernels.steps.regroup import list_members, take_stops
from gpsoac_kernels.steps.score import crown, fitter, score
from gpsoac_kernels.steps.state import Colonies, Field, Groups, Method, Swarm


class Cache(NamedTuple):
    """Costs of routed groups, direct-mapped by key. Tours are not kept: routing a group again gives the same one."""

    key: Longs  # empty for no cache
    cost: Floats


@kernel
def regroup(
    method: Method, field: Field, swarm: Swarm, groups: Groups, depot: int, iteration: int, first: int, last: int
) -> None:
    for particle in range(first, last):
        move(method, field, swarm, particle, iteration)
        for centre in range(method.salesmen):
            take_stops(method, field, swarm, groups, depot, particle, centre)
            list_members(method, field, swarm, groups, depot, particle, centre)


@kernel
def look_up(cache: Cache, groups: Groups, first: int, last: int, jobs: Ints) -> int:
    """Fill in the known costs, list the other groups in `jobs`, and return their number."""
    count, salesmen = 0, groups.key.shape[1]
    for particle in range(first, last):
        for centre in range(salesmen):
            key = groups.key[particle, centre]
            if len(cache.key) and cache.key[key % len(cache.key)] == key:
                groups.cost[particle, centre] = cache.cost[key % len(cache.key)]
            else:
                jobs[count] = particle * salesmen + centre
                count += 1
    return count


@kernel
def route(method: Method, costs: Costs, groups: Groups, colonies: Colonies, slot: int, jobs: Ints) -> None:
    for job in jobs:
        nest = nest_of(groups, job // method.salesmen, job % method.salesmen, slot)
        for row in range(nest.first, nest.end):
            list_choices(method, costs, groups, colonies, nest, row)
        for lap in range(method.rounds):
            for ant in range(method.ants):
                walk(method, costs, groups, colonies, nest, ant, lap, 0, nest.end)
            keep_shortest(method, groups, colonies, nest, lap)
            for row in range(nest.first, nest.end):
                lay_trail(method, costs, groups, colonies, nest, row)


@kernel
def remember_and_score(
    method: Method, cache: Cache, swarm: Swarm, groups: Groups, closed: float, first: int, last: int
) -> None:
    for particle in range(first, last):
        score(method, swarm, groups, closed, particle)
        if len(cache.key):
            for centre in range(method.salesmen):
                key = groups.key[particle, centre]
                cache.key[key % len(cache.key)] = key
                cache.cost[key % len(cache.key)] = groups.cost[particle, centre]


@kernel
def elect(method: Method, swarm: Swarm, iteration: int, count: int) -> None:
    best = 0
    for particle in range(1, count):
        best = fitter(swarm, best, particle)
    crown(method, swarm, best, iteration)
