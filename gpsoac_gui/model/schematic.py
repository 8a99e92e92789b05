"""A map for stops that have costs but no coordinates."""

import numpy as np

from gpsoac_gui.model.geometry import Floats

_LANDMARKS = 400


def lay_out(costs: Floats) -> Floats:
    """Place the stops so that distances resemble the costs, by classical scaling on an even sample of them."""
    count = len(costs)
    sample = np.unique(np.linspace(0, count - 1, min(count, _LANDMARKS)).astype(int))
    apart = np.minimum(costs[:, sample], costs[sample].T)
    apart[sample, np.arange(len(sample))] = 0
    known = apart[np.isfinite(apart)]
    squared = np.minimum(apart, min(known.max(), 3 * np.quantile(known, 0.9)) or 1.0) ** 2
    centred = squared - squared[sample].mean(axis=0)
    centred -= centred.mean(axis=1, keepdims=True)
    strength, axes = np.linalg.eigh(-0.5 * centred[sample])
    coords = np.zeros((count, 2))
    for axis in range(min(2, len(sample))):
        if strength[-1 - axis] > 1e-9 * abs(strength).max():
            coords[:, axis] = -0.5 * centred @ axes[:, -1 - axis] / np.sqrt(strength[-1 - axis])
    turn = np.arange(count) * 2.4  # stops that no cost tells apart are drawn a little apart
    return np.clip(coords + 0.01 * (np.ptp(coords) or 1.0) * np.column_stack([np.cos(turn), np.sin(turn)]), -1e12, 1e12)
