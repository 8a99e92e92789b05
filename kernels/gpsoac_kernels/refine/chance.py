"""Random numbers for the searches. The state is passed in as an array."""

import numpy as np
from numpy.typing import NDArray

from gpsoac_kernels.jit import inline

Chance = NDArray[np.uint64]


def new_chance(*labels: int) -> Chance:
    """Return the state named by the labels, padded so that two threads never share a cache line."""
    return np.asarray(np.random.SeedSequence(labels).generate_state(16, np.uint64), np.uint64)


@inline
def uniform(chance: Chance) -> float:
    """Return a number in (0, 1), from the top bits of Knuth's 64-bit congruential generator."""
    chance[0] = chance[0] * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
    return (np.int64(chance[0] >> np.uint64(32)) + 0.5) / 4294967296.0  # type: ignore[return-value]


@inline
def below(chance: Chance, count: int) -> int:
    return int(uniform(chance) * count)
