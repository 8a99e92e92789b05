"""Simulated annealing over whole plans: ruin and recreate, with tail swaps and 2-opt between."""

import math
from typing import NamedTuple

import numpy as np

from gpsoac_kernels.arrays import Ints
from gpsoac_kernels.costs import Costs
from gpsoac_kernels.jit import kernel
from gpsoac_kernels.refine.chance import Chance
from gpsoac_kernels.refine.goal import CAPPED, GOAL, adapt
from gpsoac_kernels.refine.line import new_line
from gpsoac_kernels.refine.links import OUT, Draft, Links, list_stops, new_links, new_marks, write_route
from gpsoac_kernels.refine.neighbours import Neighbours
from gpsoac_kernels.refine.recreate import insert_loose, recreate
from gpsoac_kernels.refine.ruin import STRINGS, ruin
from gpsoac_kernels.refine.search import Hand, Ledger, allowance, keep, price_change, settle, undo
from gpsoac_kernels.refine.survey import Survey, find_passing_edges, measure_routes, new_survey
from gpsoac_kernels.refine.tail_swap import try_tail_swaps
from gpsoac_kernels.refine.two_opt import try_two_opt
from gpsoac_kernels.steps.state import LONGEST

_PASSING = 3
_BASE = 0.2  # the weight of the total beside the smooth maximum


class Rules(NamedTuple):
    least: Ints  # [route]: the fewest stops on it
    most: Ints
    pin: Ints  # [stop]: its route, or -1
    idle: bool  # whether a route may also be empty


class Aim(NamedTuple):
    objective: int
    q: float = 0.0
    cap: float = math.inf  # for CAPPED


@kernel
def _anneal(
    costs: Costs, lists: Neighbours, draft: Draft, hand: Hand, ledger: Ledger, survey: Survey, moves: int
) -> None:
    goal = ledger.goal[0]
    adapt(goal, draft.routes)
    for _ in range(moves):
        if goal.moves % (len(hand.pin) + 100) == 0:
            measure_routes(costs, draft, hand, survey, ledger.line.stops)
            keep(draft, ledger)
            find_passing_edges(costs, draft, hand, survey, goal)
            try_tail_swaps(costs, lists, draft, hand, ledger, survey)
            try_two_opt(costs, lists, draft, hand, ledger, survey)
            if goal.objective == CAPPED:  # the penalty seeks the level at which some of the plans obey the cap
                goal.linear = min(1e3, max(0.1, goal.linear * (1.03 if goal.longest > goal.cap else 0.93)))
        goal.moves += 1
        allowed = allowance(goal, hand.chance)
        loose = ruin(costs, lists, draft, hand, goal)
        if recreate(costs, lists, draft, hand, goal, loose, allowed - price_change(draft, ledger.kept, goal)):
            settle(costs, lists, draft, ledger, allowed)
        else:
            undo(draft, ledger.kept)


class Annealer:
    """One search. Routes go in and come out as arrays of stops without the depot."""

    def __init__(self, costs: Costs, lists: Neighbours, rules: Rules, aim: Aim, scale: float, chance: Chance) -> None:
        """`scale` is the cost of a typical leg: the unit of temperature and softness."""
        stops, salesmen = len(rules.pin), len(rules.least)
        self._costs, self._lists = costs, lists
        self.draft = Draft(*new_links(stops, salesmen), new_marks(stops + salesmen), new_marks(salesmen))
        self.draft.nodes["stop"] = np.append(np.arange(stops), np.full(salesmen, costs.depot))
        self.draft.routes["least"], self.draft.routes["most"] = rules.least, rules.most
        room = max(stops, _PASSING)
        gaps, passing = np.full(STRINGS, -1, np.int32), np.full((stops, _PASSING), -1, np.int32)
        self.hand = Hand(np.zeros(room, np.int32), np.zeros(room), gaps, passing, rules.pin, chance)
        self.survey = new_survey(stops, salesmen)
        kept, best = new_links(stops, salesmen), new_links(stops, salesmen)
        self.ledger = Ledger(kept, best, new_marks(stops + salesmen), np.zeros(1, GOAL), new_line(stops))
        self._goal = self.ledger.goal[0]
        for name, value in {
            **aim._asdict(),
            "base": _BASE if aim.objective == LONGEST else 1.0,
            "linear": float(aim.objective == CAPPED),
            "idle": rules.idle,
            "pinned": (rules.pin >= 0).any(),
            "closed": costs.closed,
            "scale": scale,
            "softness": scale,
        }.items():
            self._goal[name] = value

    def load(self, routes: list[Ints], loose: Ints | None = None) -> None:
        """Start from `routes`, after inserting the `loose` stops in their order."""
        draft, stops = self.draft, len(self.hand.pin)
        draft.nodes["route"] = np.append(np.full(stops, OUT), np.arange(len(routes)))
        for number, route in enumerate(routes):
            write_route(self._costs, draft, number, np.ascontiguousarray(route, np.int32))
        if loose is not None:
            self.hand.loose[: len(loose)] = loose
            if not insert_loose(self._costs, self._lists, draft, self.hand, self._goal, len(loose), math.inf):
                raise ValueError("the routes have no room for the loose stops")
        self.ledger.kept.nodes[:] = self.ledger.best.nodes[:] = draft.nodes
        self._goal["best_value"] = self._goal["best_total"] = math.inf
        self._goal["moves"] = 0
        keep(draft, self.ledger)

    def run(self, moves: int, heat: float, softness: float, thrift: float = 1.0) -> None:
        """Under LONGEST, a `thrift` under 1 lets the other routes pay more for a small gain on the longest."""
        goal = self._goal
        if goal["objective"] == LONGEST:
            goal["base"], heat = _BASE * thrift, heat * thrift
        goal["temperature"], goal["softness"] = heat * goal["scale"], softness * goal["scale"]
        _anneal(self._costs, self._lists, self.draft, self.hand, self.ledger, self.survey, moves)

    @property
    def record(self) -> tuple[float, float]:
        """The best plan's value and total."""
        return float(self._goal["best_value"]), float(self._goal["best_total"])

    def best(self) -> list[Ints]:
        return _routes(self.ledger.best)

    def current(self) -> list[Ints]:
        return _routes(self.ledger.kept)


def _routes(links: Links) -> list[Ints]:
    ends = np.cumsum(links.routes["size"])
    stops = np.zeros(ends[-1], np.int32)
    list_stops(links, stops)
    return np.split(stops, ends[:-1])
