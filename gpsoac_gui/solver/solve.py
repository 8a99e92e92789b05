"""The solver's front door."""

from gpsoac_gui.model.errors import NoPlanError
from gpsoac_gui.model.plan import Routes, known_visits, price_plan
from gpsoac_gui.model.pricing import price_legs
from gpsoac_gui.model.problem import CLOSED, Problem
from gpsoac_gui.model.settings import Settings
from gpsoac_gui.solver.bounds import check_closed_edges, lower_bound
from gpsoac_gui.solver.checks import check_algorithm, check_rules
from gpsoac_gui.solver.compiling import load_kernels
from gpsoac_gui.solver.gpu import choose_gpu
from gpsoac_gui.solver.hybrid import Hybrid
from gpsoac_gui.solver.progress import Control, OnProgress, Result
from gpsoac_gui.solver.run import Run
from gpsoac_gui.solver.swarm import Swarm
from gpsoac_gui.solver.two_step import run_kmeans_ac, run_tpha


def solve(
    problem: Problem,
    settings: Settings,
    *,
    start: Routes | None = None,
    gently: bool = False,
    on_progress: OnProgress | None = None,
    control: Control | None = None,
) -> Result:
    """Plan the routes. `gently` stays close to `start`, for re-planning after an edit."""
    check_rules(problem, settings)
    check_algorithm(problem, settings, warm=start is not None)
    load_kernels()
    gpu = choose_gpu(settings)
    with Run(problem, settings, control or Control(), on_progress) as run:
        if gpu.fault:
            run.notify(f"The GPU is not used: {gpu.fault}. The run uses the CPU.")
        check_closed_edges(run.instance)
        if settings.algorithm == "hybrid":
            Hybrid(run, gpu).solve(None if start is None else known_visits(problem, settings, start), gently)
            return result_of(run)
        if settings.objective == "longest":
            run.lower_bound = lower_bound(run.instance)
        if settings.algorithm == "kmeans-ac":
            run_kmeans_ac(run)
        elif settings.algorithm == "tpha":
            run_tpha(run)
        else:
            Swarm(run, gpu).fly()
        return result_of(run)


def result_of(run: Run) -> Result:
    if run.best.plan is None:
        raise NoPlanError(f"no plan was found that avoids the closed edges; the best one needs {_closed_edges(run)}")
    state = (run.backend, run.lower_bound, run.notices, run.budget.control.stopped, run.best.front)
    return Result(run.best.plan, run.history, run.budget.seconds, *state)


def _closed_edges(run: Run) -> str:
    problem = run.instance.problem
    edges = [
        f"{problem.label(path[at])} → {problem.label(path[at + 1])}"
        for path in price_plan(problem, run.settings, run.best.routes).paths
        for at in (price_legs(problem, run.settings, path[:-1], path[1:]).travel == CLOSED).nonzero()[0]
    ]
    return ", ".join(edges[:3]) + (f" and {len(edges) - 3} more" if len(edges) > 3 else "")
