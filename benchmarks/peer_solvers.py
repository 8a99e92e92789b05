"""Other solvers, from the `bench` extra. Each returns routes of stop numbers, without the depot, which is stop 0."""

from typing import Any, NamedTuple

import numpy as np

from gpsoac_gui.model.geometry import Floats

Routes = list[list[int]]


class Task(NamedTuple):
    coords: Floats
    salesmen: int
    objective: str
    max_stops: int | None
    seconds: float
    seed: int
    attempt: int  # a peer runs once on each core

    @property
    def scaled(self) -> Floats:
        """All three work in whole numbers."""
        return np.asarray(self.coords * 1e5 / np.ptp(self.coords, axis=0).max())

    @property
    def matrix(self) -> Any:
        return np.linalg.norm(self.scaled[:, None] - self.scaled, axis=2).round().astype(np.int64)


def _sweep(task: Task) -> Routes:
    """Even sectors round the depot, each in nearest-neighbour order."""
    offsets, matrix, routes = task.coords[1:] - task.coords[0], task.matrix, []
    angles = np.angle((offsets @ (1, 1j)) / (offsets.mean(axis=0) @ (1, 1j)))
    for sector in np.array_split(1 + np.argsort(angles), task.salesmen):
        route, left = [0], set(sector.tolist())
        while left:
            route.append(min(left, key=matrix[route[-1]].__getitem__))
            left.remove(route[-1])
        routes.append(route[1:])
    return routes


def or_tools(task: Task) -> Routes:
    """Guided local search on the span of a distance dimension: one core from its own start, one from sectors."""
    from ortools.constraint_solver import pywrapcp, routing_enums_pb2

    manager = pywrapcp.RoutingIndexManager(len(task.coords), task.salesmen, 0)
    model = pywrapcp.RoutingModel(manager)
    transit = model.RegisterTransitMatrix(task.matrix.tolist())
    model.SetArcCostEvaluatorOfAllVehicles(transit)
    model.AddDimension(transit, 0, 10**10, True, "length")
    model.GetDimensionOrDie("length").SetGlobalSpanCostCoefficient(100 if task.attempt else 2 * task.salesmen)
    search = pywrapcp.DefaultRoutingSearchParameters()
    search.first_solution_strategy = routing_enums_pb2.FirstSolutionStrategy.GLOBAL_CHEAPEST_ARC
    search.local_search_metaheuristic = routing_enums_pb2.LocalSearchMetaheuristic.GUIDED_LOCAL_SEARCH
    search.use_multi_armed_bandit_concatenate_operators = True
    search.disable_scheduling_beware_this_may_degrade_performance = True  # there are no times to schedule
    search.time_limit.FromMilliseconds(int(1000 * task.seconds))
    if task.attempt:
        solution = model.SolveWithParameters(search)
    else:
        model.CloseModelWithParameters(search)
        solution = model.SolveFromAssignmentWithParameters(model.ReadAssignmentFromRoutes(_sweep(task), True), search)
    routes: Routes = [[] for _ in range(task.salesmen if solution else 0)]
    for number, route in enumerate(routes):
        index = model.Start(number)
        while not model.IsEnd(index := solution.Value(model.NextVar(index))):
            route.append(manager.IndexToNode(index))
    return routes


def lkh(task: Task) -> Routes:
    from elkai import _elkai

    stops = len(task.coords)
    settings = (
        f"SALESMEN = {task.salesmen}\nMTSP_OBJECTIVE = {'MINMAX' if task.objective == 'longest' else 'MINSUM'}\n"
        f"MTSP_MIN_SIZE = 1\nMTSP_MAX_SIZE = {task.max_stops or stops}\nRUNS = 1\nMAX_TRIALS = 100000000\n"
        f"TIME_LIMIT = {task.seconds}\nSEED = {2 * task.seed + task.attempt}\nINITIAL_PERIOD = 100\nTRACE_LEVEL = 0\n"
    )
    special = "SPECIAL\n" * (task.objective == "longest" or task.max_stops is not None or task.attempt)
    nodes = "".join(f"{number} {x:.3f} {y:.3f}\n" for number, (x, y) in enumerate(task.scaled, 1))
    problem = f"TYPE : TSP\nDIMENSION : {stops}\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n{nodes}"
    tour = _elkai.solve_problem(f"{special}{settings}PROBLEM_FILE = :stdin:\n", problem)
    routes: Routes = []
    for node in tour[tour.index(1) :] + tour[: tour.index(1)]:
        if 1 < node <= stops:
            routes[-1].append(node - 1)
        else:
            routes.append([])
    return routes


def pyvrp(task: Task) -> Routes:
    """It has no longest-route objective and cannot make a vehicle drive, so it fits only where capacity needs all."""
    import pyvrp as vrp
    from pyvrp.stop import MaxRuntime

    matrix = task.matrix
    data = vrp.ProblemData(
        locations=[vrp.Location(x, y) for x, y in task.scaled],
        clients=[vrp.Client(stop, delivery=[1]) for stop in range(1, len(matrix))],
        depots=[vrp.Depot(0)],
        vehicle_types=[vrp.VehicleType(task.salesmen, [task.max_stops])],
        distance_matrices=[matrix],
        duration_matrices=[np.zeros_like(matrix)],
    )
    best = vrp.solve(data, MaxRuntime(task.seconds), seed=2 * task.seed + task.attempt, display=False).best
    return [[visit.idx + 1 for visit in route if visit.is_client()] for route in best.routes()]
