"""A tiny swarm, run on a GPU and on the CPU."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from gpsoac_gui.model.problem import Problem, numbered_ids
from gpsoac_gui.model.settings import Settings
from gpsoac_gui.solver.instance import Instance
from gpsoac_kernels.cpu.engine import CpuEngine
from gpsoac_kernels.engine import Engine

_STOPS = 8


def agrees_with_cpu(new_engine: Callable[..., Engine]) -> bool:
    problem = Problem("", numbered_ids(_STOPS), ("",) * _STOPS, np.random.default_rng(0).random((_STOPS, 2)))
    instance = Instance(problem, Settings(salesmen=2, particles=2, ants=2, rounds=2), lambda work, rows: work(0, rows))
    parts, answers = instance.swarm_parts(), []
    with ThreadPoolExecutor(1) as pool:
        for engine in (CpuEngine(*parts, pool, 1), new_engine(*parts)):
            engine.advance(0, 0, 2)
            leader = engine.elect(0, 2)
            if leader is None or sorted(np.concatenate(leader.routes)) != list(instance.stops):
                return False
            answers.append(np.append(instance.route_costs(leader.routes), engine.centres()))
    return bool(np.allclose(answers[0], answers[1]))
