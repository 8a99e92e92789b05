"""Call every CPU kernel once on a tiny problem, which compiles it or loads it from the cache."""

import sys

import numpy as np

from gpsoac_gui.model.problem import Problem, numbered_ids
from gpsoac_gui.model.settings import Settings
from gpsoac_gui.model.shapes import Shape
from gpsoac_gui.solver import bounds, starts, two_step
from gpsoac_gui.solver.gpu import Gpu
from gpsoac_gui.solver.progress import Control
from gpsoac_gui.solver.run import Run
from gpsoac_gui.solver.swarm import Swarm
from gpsoac_kernels.refine.anneal import Annealer
from gpsoac_kernels.refine.chance import new_chance
from gpsoac_kernels.refine.neighbours import new_neighbours
from gpsoac_kernels.refine.polish import Polisher

_STOPS = 12


def rehearse(part: str) -> None:
    """The parts take about as long as each other to compile."""
    shapes = (Shape("", ((0.0, 0.0), (1.0, 1.0)), 2.0, False),) if part == "swarm" else ()
    coords = np.random.default_rng(0).random((_STOPS, 2))
    problem = Problem("", numbered_ids(_STOPS), ("",) * _STOPS, coords, shapes=shapes)
    settings = Settings(salesmen=2, algorithm="gpso-ac", particles=2, iterations=1, threads=1)
    with Run(problem, settings, Control(), None) as run:
        instance, chance = run.instance, new_chance(0)
        if part == "annealing":
            annealer = Annealer(instance.costs, new_neighbours(_STOPS), instance.rules, instance.aim, 1.0, chance)
            annealer.load(np.array_split(instance.stops, 2), instance.stops[:0])
            annealer.run(0, 1.0, 1.0)
            annealer.best()
        elif part == "polishing":
            path = instance.path(starts.greedy_tour(instance))
            polisher = Polisher(instance.costs, instance.lists, path, chance, directed=False, empty=0.0)
            while polisher.descending:
                polisher.run(1)
            polisher.run(1)
        else:
            Swarm(run, Gpu()).fly()
            two_step.run_tpha(run)
            bounds.lower_bound(instance)


if __name__ == "__main__":
    rehearse(sys.argv[1])
