"""Another model's contributions, which stand in for a study's roadways and terrain."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


@dataclass(frozen=True, eq=False)
class GivenBarrier:
    """`energy[receptor, panel, height]` through one barrier. `heights` ascend from 0. A silent pair holds zeros."""

    heights: tuple[float, ...]
    energy: NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class GivenContributions:
    """Energies, 10^(dBA/10), for the receptors that the other model computed. A study's other receptors have none."""

    receptors: tuple[str, ...]
    remainder: NDArray[np.float64]
    """The sound that crosses no panel."""
    barriers: Mapping[str, GivenBarrier]
    file: Path | None = None
    """The table it was read from; None when it came from elsewhere and has still to be written."""
