"""The paper's two-step baselines: group once by k-means, then route each group."""

from collections.abc import Callable
from concurrent.futures import Future

import numpy as np

from gpsoac_gui.solver.instance import Visits
from gpsoac_gui.solver.run import Run
from gpsoac_kernels.baselines.genetic import breed, new_population
from gpsoac_kernels.baselines.kmeans import cluster
from gpsoac_kernels.cpu.engine import CpuEngine
from gpsoac_kernels.refine.chance import new_chance

_RESTARTS = 10
_CHILDREN = 4  # for each member of a population, in one iteration


def _groups(run: Run, *, even: bool) -> Visits:
    """Return the tightest of several clusterings."""
    instance, random = run.instance, np.random.default_rng(run.settings.seed)
    places, tries = instance.places[instance.stops], []
    for _ in range(max(1, min(_RESTARTS, 200_000 // (instance.size * instance.salesmen)))):
        tries.append(cluster(places, instance.salesmen, even, random))
    group = min(tries, key=lambda tried: tried[1])[0]
    return [instance.stops[group == number] for number in range(instance.salesmen)]


def _keep_routing(run: Run, route_groups: Callable[[], Visits]) -> None:
    """Each iteration routes every group again, and each group keeps its shortest tour."""
    instance, budget, began = run.instance, run.budget, run.budget.seconds
    best = route_groups()
    while True:
        budget.expect(budget.seconds - began)
        run.best.offer(best)
        run.report()
        if budget.over:
            return
        began, routes = budget.seconds, route_groups()
        shorter = instance.route_costs(routes) < instance.route_costs(best)
        best = [new if better else old for new, old, better in zip(routes, best, shorter, strict=True)]


def run_kmeans_ac(run: Run) -> None:
    """GPSO-AC's own colony, started afresh in each iteration."""
    groups, (method, costs, field) = _groups(run, even=False), run.instance.swarm_parts()
    engine = CpuEngine(method._replace(particles=1), costs, field, run.pool, run.threads, cached=False)
    run.phase = "colonies"
    _keep_routing(run, lambda: engine.route_groups(groups, run.budget.iteration))


def run_tpha(run: Run) -> None:
    """A population for each group, with as many members as the swarm has particles."""
    costs, seed, members = run.instance.costs, run.settings.seed, max(2, run.settings.particles)
    random = np.random.default_rng(seed)
    populations = [new_population(costs, group, members, random) for group in _groups(run, even=True)]
    chances = [new_chance(seed, number) for number in range(len(populations))]
    children = max(1, min(_CHILDREN * members, 4_000_000 // run.instance.size))

    def generation() -> Visits:
        jobs: list[Future[None]] = [
            run.pool.submit(breed, costs, population, chance, children)
            for population, chance in zip(populations, chances, strict=True)
        ]
        for job in jobs:
            job.result()
        return [population.tours[population.length.argmin()].copy() for population in populations]

    run.phase = "evolution"
    _keep_routing(run, generation)
