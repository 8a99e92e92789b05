"""What edges cost (eq. 1), in float64. Every cost that is reported comes from here, never from a kernel."""

from typing import NamedTuple

import numpy as np

from gpsoac_gui.model import geometry
from gpsoac_gui.model.errors import InputError
from gpsoac_gui.model.geometry import Floats, Indices
from gpsoac_gui.model.problem import CLOSED, Problem
from gpsoac_gui.model.settings import Settings
from gpsoac_gui.model.shapes import share_met, zone_floor


class Legs(NamedTuple):
    distance: Floats
    weight: Floats
    travel: Floats  # distance times weight
    cost: Floats  # with the service at the leg's end


def depot_of(problem: Problem, settings: Settings) -> int:
    if settings.depot is not None and settings.depot not in problem.index:
        raise InputError(f"the depot '{settings.depot}' is not the id of any stop")
    return 0 if settings.depot is None else problem.index[settings.depot]


def service_of(problem: Problem, settings: Settings) -> Floats:
    """Return the service cost of each stop. The depot has none."""
    service = problem.service_costs + settings.service
    service[depot_of(problem, settings)] = 0
    return service


def price_legs(problem: Problem, settings: Settings, a: Indices, b: Indices) -> Legs:
    """Price the edge from each stop of `a` to the same item of `b`."""
    if problem.matrix is not None:
        distance = problem.matrix[a, b]
    else:
        distance = geometry.lengths(problem.metric, problem.coords[a], problem.coords[b], rounded=settings.round)
    distance[a == b] = 0
    weight = _shape_weights(problem, a, b)
    keys, own = problem.own_weights
    if len(keys):
        wanted = a.astype(np.int64) * len(problem) + b
        at = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
        weight = np.where(keys[at] == wanted, own[at], weight)
    usable = (weight < CLOSED) & (distance < CLOSED)
    travel = np.multiply(distance, weight, out=np.full(len(a), CLOSED), where=usable)
    return Legs(distance, weight, travel, travel + service_of(problem, settings)[b])


def _shape_weights(problem: Problem, a: Indices, b: Indices) -> Floats:
    """Zones add their surcharges, each for the share of the edge inside it. Barriers multiply."""
    zoned, crossed, closed = np.ones(len(a)), np.ones(len(a)), np.zeros(len(a), bool)
    for shape in problem.shapes:
        met = share_met(problem.outline(shape), shape.zone, problem.plane[a], problem.plane[b])
        if shape.zone:
            zoned += met * (shape.weight - 1)
        elif shape.weight == CLOSED:
            closed |= met > 0
        else:
            crossed[met > 0] *= shape.weight
    return np.where(closed, CLOSED, np.maximum(zoned, zone_floor(problem.shapes)) * crossed)


def weight_sources(problem: Problem, a: int, b: int) -> list[str]:
    """Say in words where the edge's weight comes from."""
    sources = []
    for shape in problem.shapes:
        met = share_met(problem.outline(shape), shape.zone, problem.plane[[a]], problem.plane[[b]])[0]
        if met > 1e-9:
            effect = "closed" if shape.weight == CLOSED else f"×{shape.weight:g}"
            sources.append(
                f"{met:.0%} in {shape.name} ({effect})" if shape.zone else f"crosses {shape.name} ({effect})"
            )
    if (problem.ids[a], problem.ids[b]) in problem.weights:
        return ["its own weight", *(f"overrides: {source}" for source in sources)]
    return sources
