"""Type aliases that several packages share."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indexes = NDArray[np.intp]
Flags = NDArray[np.bool_]

Fields = dict[str, Any]
"""The fields of one fact, as a service hands them to the rules."""

Progress = Callable[[str], None]
"""A callback that is told what a long job is doing."""
