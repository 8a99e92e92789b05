"""Names for the array types that kernels take."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int32]
Longs = NDArray[np.int64]
Flags = NDArray[np.bool_]
# Structured arrays and their items: numba reads their fields as attributes, which type checkers cannot follow.
Records = Any
Record = Any
