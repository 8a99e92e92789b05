"""What can be proved without a search: a lower bound on the longest route, and that closed edges leave no plan."""

import numpy as np

from gpsoac_gui.model.errors import NoPlanError
from gpsoac_gui.solver.instance import Instance
from gpsoac_kernels.arrays import Floats
from gpsoac_kernels.bounds import HOMEWARD, OUTWARD, TREE, grow_from_depot

_MOST_STOPS = 3000  # for anything that looks at every edge


def _grow(instance: Instance, kind: int) -> Floats:
    label = np.zeros(instance.size)
    grow_from_depot(instance.costs, kind, label, np.zeros(instance.size, bool))
    return label


def lower_bound(instance: Instance) -> float | None:
    """Some route makes the shortest round trip to the remotest stop, and the routes together span all stops."""
    costs, (outward, homeward) = instance.costs, instance.depot_legs(instance.stops)
    if instance.size > _MOST_STOPS:
        if not costs.triangular:
            return None
        leaving = 0.0 if costs.service.any() or not costs.returns else instance.lists.price[:, 0].sum()
        return float(max((outward + homeward).max(), leaving / instance.salesmen))
    trips = outward + homeward if costs.triangular else _grow(instance, OUTWARD) + _grow(instance, HOMEWARD)
    total = _grow(instance, TREE).sum() + homeward.min() * (1 if instance.rules.idle else instance.salesmen)
    return float(max(trips.max(), total / instance.salesmen))


def check_closed_edges(instance: Instance) -> None:
    """Name the cause if closed edges plainly leave no plan."""
    problem, costs, closed = instance.problem, instance.costs, instance.costs.closed
    if instance.size > _MOST_STOPS or costs.triangular:
        return
    needed = 1 if instance.rules.idle else instance.salesmen
    outward, homeward = (np.count_nonzero(legs < closed) for legs in instance.depot_legs(instance.stops))
    if min(outward, homeward) < needed:
        raise NoPlanError(
            f"closed edges leave the depot {outward} ways out and {homeward} ways back, and each needs to be {needed}"
        )
    if min(outward, homeward) == instance.size - 1:
        return
    for kind, failing in ((OUTWARD, "cannot be reached from"), (HOMEWARD, "has no way back to")):
        cut_off = np.flatnonzero(_grow(instance, kind) >= closed)
        if len(cut_off):
            raise NoPlanError(f"closed edges leave no plan: '{problem.label(cut_off[0])}' {failing} the depot")
