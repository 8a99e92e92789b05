"""The hybrid: first plans from the swarm and from one long tour, and then a race of searches between them."""

import math
from functools import partial

import numpy as np

from gpsoac_gui.model.geometry import Indices
from gpsoac_gui.solver import searches, starts
from gpsoac_gui.solver.bounds import lower_bound
from gpsoac_gui.solver.checks import swarm_refusal
from gpsoac_gui.solver.crew import Crew, Lane
from gpsoac_gui.solver.gpu import Gpu
from gpsoac_gui.solver.incumbent import Rank, beats, rank_of
from gpsoac_gui.solver.instance import Visits
from gpsoac_gui.solver.pieces import polish_in_pieces
from gpsoac_gui.solver.progress import reaches
from gpsoac_gui.solver.repair import obeys_rules, repair, without_closed_legs
from gpsoac_gui.solver.run import Run
from gpsoac_gui.solver.swarm import Swarm
from gpsoac_kernels.arrays import Ints
from gpsoac_kernels.refine.anneal import Aim
from gpsoac_kernels.refine.goal import CAPPED
from gpsoac_kernels.refine.tidy import EXHAUSTIVE
from gpsoac_kernels.steps.state import BALANCED, LONGEST, TOTAL

SWARM_SHARE = 0.02  # of the time; docs/benchmarks.md shows what more would buy
_MOST_SWARM_STOPS = 1500
_MOST_MISSING = 5000  # stops that a warm start may lack
_LARGE = 5000  # above this many stops, the threads split the plan between them
_HEATS_SHARE = 0.6  # of the time, for the first round of trials
_TRIAL_EFFORT, _MOST_TRIALS = 250, 8  # the fewest moves for each stop in one of those, and the most on one lane
_HOT, _WARM, _MILD, _COOL = 3.0, 1.5, 0.8, 0.1  # temperatures, in typical legs
_EFFORT_FOR_HEAT = 40  # the moves for each stop that it takes to cool from a temperature of 1


class Hybrid:
    def __init__(self, run: Run, gpu: Gpu) -> None:
        self._run, self._gpu, self._crew = run, gpu, Crew(run)
        self._instance, self._budget, self._best = run.instance, run.budget, run.best

    def solve(self, start: list[Indices] | None, gently: bool) -> None:
        run, instance = self._run, self._instance
        tidying = instance.size * (2e-6 + 3e-8 * min(EXHAUSTIVE, instance.size / instance.salesmen))  # seconds
        balanced = instance.aim.objective == BALANCED  # then the last plans are all tidied, one after another
        self._budget.reserve(1.5 * tidying if balanced else tidying / min(run.threads, instance.salesmen))
        warm = self._take_up(start) if start is not None else None
        tour = None if gently and warm is not None else starts.greedy_tour(instance)
        if tour is not None:
            self._best.offer(starts.cut_tour(instance, tour))
        run.report(counts=False)
        if run.settings.objective == "longest" and not self._budget.interrupted:
            run.lower_bound = lower_bound(instance)
        if instance.size > 2:
            if tour is None:
                assert warm is not None
                self._race([warm] * self._crew.lanes, 0.85, _COOL)
            elif instance.size > _LARGE:
                self._search_large(tour, warm)
            else:
                self._search(tour, warm)
            self._least_total()
        self._best.offer(self._best.tidied(self._best.routes, run.pool.map))
        run.report(counts=not self._budget.over)

    def _take_up(self, start: list[Indices]) -> Visits | None:
        run, instance = self._run, self._instance
        given = [route.astype(np.int32) for route in start]
        missing = instance.size - 1 - sum(map(len, given))
        if missing > _MOST_MISSING or missing == instance.size - 1:
            run.notify("The starting plan has too few of these stops, so the run starts afresh.")
            return None
        routes = repair(instance, given)
        self._best.keep_numbers_of(routes)
        self._best.offer(routes)
        if self._best.plan is None:
            self._best.offer(repair(instance, without_closed_legs(instance, routes)))
            routes = self._best.routes
        if obeys_rules(instance, given) and self._best.rank[0] > rank_of(instance, given)[0] * (1 + 1e-9):
            run.notify("The starting plan evened out its routes with detours. They were taken out.")
        run.report(counts=False)
        return routes

    def _effort(self, share: float) -> float:
        """How many moves for each stop one lane can make in that share of the time left."""
        return share * self._budget.left / (searches.MOVE_SECONDS * self._instance.size)

    def _search(self, tour: Ints, warm: Visits | None) -> None:
        """Successive halving: many short trials, and then longer and cooler ones from the best of them."""
        lanes, budget, swarmed = self._crew.lanes, self._budget, self._fly_swarm()
        self._run.phase = "refine"
        count = lanes * int(np.clip(self._effort(_HEATS_SHARE) // _TRIAL_EFFORT, 1, _MOST_TRIALS))
        entrants = [routes for routes in (warm, swarmed if count > lanes else None) if routes is not None]
        entrants += self._first_plans(tour, max(1, count - len(entrants)))
        ranked = self._race(entrants, _HEATS_SHARE, _HOT)
        agreed = len(ranked) > 3 and not beats(ranked[0][0], ranked[len(ranked) // 2][0])
        if self._at_bound() or (budget.automatic and agreed):
            return
        before = self._best.rank
        self._race([routes for _, routes in ranked[: lanes * max(1, count // lanes // 4)]], 0.5, _WARM)
        if not self._at_bound() and (beats(self._best.rank, before) or not budget.automatic):
            self._race([self._best.routes] * lanes, 0.85 if self._instance.aim.objective == LONGEST else 1.0, _MILD)

    def _fly_swarm(self) -> Visits | None:
        instance, budget = self._instance, self._budget
        if self._run.settings.backend != "cuda" and instance.size > _MOST_SWARM_STOPS:
            return None
        if budget.over or not SWARM_SHARE or swarm_refusal(instance.problem, instance.settings):
            return None
        swarm = Swarm(self._run, self._gpu)
        if budget.counted:
            swarm.fly(iterations=SWARM_SHARE * (budget.iterations or 0))
            budget.count(budget.iteration * budget.tick)
        else:
            most = budget.iterations / 10 if budget.iterations else math.inf
            swarm.fly(iterations=most, until=budget.seconds + SWARM_SHARE * budget.left)
        return swarm.leader

    def _first_plans(self, tour: Ints, count: int) -> list[Visits]:
        instance, lanes = self._instance, self._crew.lanes
        seconds = min(0.02 * self._budget.left, 1e-4 * instance.size)

        def job(numbers: range, lane: Lane) -> list[Visits]:
            polished = searches.polish_path(lane, instance, instance.path(tour), seconds)[1:-1]
            return [self._first_plan(polished, number) for number in numbers if not self._budget.interrupted]

        made = self._crew.work([partial(job, range(first, count, lanes)) for first in range(min(count, lanes))])
        return [routes for plans in made for routes in plans]

    def _first_plan(self, tour: Ints, number: int) -> Visits:
        instance, turn = self._instance, starts.spread(number)
        if instance.aim.objective == TOTAL and (instance.most == instance.size - 1 or number % 2):
            return starts.cut_tour(instance, tour)
        return starts.cut_tour(instance, tour, turn) if number % 3 == 2 else starts.sectors(instance, tour, turn)

    def _race(
        self, plans: list[Visits], share: float, heat: float, aim: Aim | None = None
    ) -> list[tuple[Rank, Visits]]:
        """Run a trial from each plan, within that share of the time left. Return the results, best first."""
        instance, turns = self._instance, -(-len(plans) // self._crew.lanes)
        if self._budget.over or not plans:
            return [(self._best.rank, self._best.routes)]
        self._run.phase = "refine"
        seconds = share * self._budget.left / turns
        heat = min(heat, max(0.02, self._effort(share / turns) / _EFFORT_FOR_HEAT))
        job = partial(searches.trial, instance=instance, aim=aim or instance.aim, seconds=seconds, heat=heat)
        results = self._crew.work([partial(job, routes=routes) for routes in plans])
        return sorted(((rank_of(instance, routes), routes) for routes in results), key=lambda result: result[0])

    def _search_large(self, tour: Ints, warm: Visits | None) -> None:
        """Take turns: polish pieces of the plan side by side, then anneal it to even out the routes."""
        run, instance, budget = self._run, self._instance, self._budget
        run.phase = "refine"
        routes = warm or self._first_plan(tour, 0)
        rest = 0.2 if searches.is_one_tour(instance, instance.aim) else 1.0  # a single tour gains more from polishing
        for polishing, annealing, hottest in ((0.05, 0.1, 0.05), (0.05, 0.45, 1.0), (0.3, 0.4, 0.05), (0.7, 0.8, 0.05)):
            routes = polish_in_pieces(self._crew, instance, routes, max(polishing, 0.5 - rest) * budget.left)
            self._best.offer(routes)
            if budget.over:
                return
            heat, seconds = (
                min(hottest, max(0.02, self._effort(annealing * rest) / 300)),
                annealing * rest * budget.left,
            )
            cooling = searches.Cooling((heat, heat / 8), (3.0, 0.3))
            job = partial(
                searches.anneal, instance=instance, aim=instance.aim, routes=routes, seconds=seconds, cooling=cooling
            )
            routes = min(self._crew.work([job] * self._crew.lanes), key=partial(rank_of, instance))
            self._best.offer(routes)

    def _at_bound(self) -> bool:
        return reaches(self._best.rank[0], self._run.lower_bound)

    def _least_total(self) -> None:
        """With the longest route fixed, shorten the others."""
        if self._instance.aim.objective != LONGEST or self._best.plan is None:
            return
        rounds = ((0.5, _HOT), (1.0, _MILD)) if self._at_bound() else ((1.0, _COOL),)
        for share, heat in rounds:
            before, aim = self._best.rank, Aim(CAPPED, cap=self._best.rank[0] * (1 + 1e-13))
            self._race([self._best.routes] * self._crew.lanes, share / (3 if self._budget.automatic else 1), heat, aim)
            if self._budget.automatic and not beats(self._best.rank, before):
                return
