"""Edits to the stops. Each returns a new problem."""

from collections.abc import Collection
from dataclasses import replace
from itertools import count

import numpy as np

from gpsoac_gui.model.errors import InputError
from gpsoac_gui.model.problem import Edge, Problem
from gpsoac_gui.model.weights import WeightRow


def add_stop(problem: Problem, x: float, y: float) -> Problem:
    if problem.matrix is not None:
        raise InputError("the costs come from a matrix, which has no row for a new stop")
    new = next(str(number) for number in count(len(problem) + 1) if str(number) not in problem.index)
    return replace(
        problem,
        ids=(*problem.ids, new),
        names=(*problem.names, f"Stop {new}"),
        coords=np.vstack([problem.coords, (x, y)]),
        extras={column: (*cells, "") for column, cells in problem.extras.items()},
    )


def move_stop(problem: Problem, stop: int, x: float, y: float) -> Problem:
    coords = problem.coords.copy()
    coords[stop] = x, y
    return replace(problem, coords=coords)


def rename_stop(problem: Problem, stop: int, name: str) -> Problem:
    return replace(problem, names=(*problem.names[:stop], name, *problem.names[stop + 1 :]))


def set_service(problem: Problem, stop: int, cost: float) -> Problem:
    return replace(problem, service={**problem.service, problem.ids[stop]: cost})


def pin_stop(problem: Problem, stop: int, route: int | None) -> Problem:
    """With no route, unpin it."""
    pins = {pinned: number for pinned, number in problem.pins.items() if pinned != problem.ids[stop]}
    return replace(problem, pins=pins if route is None else {**pins, problem.ids[stop]: route})


def delete_stops(problem: Problem, stops: Collection[int]) -> Problem:
    gone = {problem.ids[stop] for stop in stops}
    kept = [stop for stop, name in enumerate(problem.ids) if name not in gone]
    return replace(
        problem,
        ids=tuple(problem.ids[stop] for stop in kept),
        names=tuple(problem.names[stop] for stop in kept),
        coords=problem.coords[kept],
        matrix=None if problem.matrix is None else problem.matrix[np.ix_(kept, kept)],
        service={stop: cost for stop, cost in problem.service.items() if stop not in gone},
        extras={column: tuple(cells[stop] for stop in kept) for column, cells in problem.extras.items()},
        weights={edge: weight for edge, weight in problem.weights.items() if gone.isdisjoint(edge)},
        pins={stop: route for stop, route in problem.pins.items() if stop not in gone},
    )


def remove_weights(problem: Problem, edges: Collection[Edge]) -> Problem:
    return replace(problem, weights={edge: weight for edge, weight in problem.weights.items() if edge not in edges})


def put_weight(problem: Problem, old: WeightRow | None, new: WeightRow) -> Problem:
    """Put the new row in the place of the old one."""
    dropped = set(old.edges if old else ()) - set(new.edges)
    kept = {edge: weight for edge, weight in problem.weights.items() if edge not in dropped}
    return replace(problem, weights=kept | dict.fromkeys(new.edges, new.weight))
