"""What a search returns, and what it says on the way."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from china2.optimiser.problem import Slots
from china2.optimiser.scoring import Score

Status = Literal["optimal", "bounded", "impossible", "none"]


@dataclass(frozen=True)
class Update:
    """The best wall so far, and what is proven so far. Prices are dollars, or area where there is no unit cost."""

    seconds: float
    passes: bool
    price: float
    impacted_benefited: float
    bound: float | None
    most_dwellings: float | None
    gap: float | None


@dataclass(frozen=True, eq=False)
class Solution:
    """The best wall that passes or, if none was found, the nearest miss."""

    score: Score
    passes: bool
    status: Status
    """`optimal` and `bounded` describe a wall that passes; `impossible` means that no allowed wall does."""
    gap: float | None
    """The fraction by which a wall might be cheaper, or might benefit more impacted dwellings if that is larger."""
    bound: float | None
    """No passing wall has a lower price. Under `protect`: none that benefits as many impacted dwellings."""
    most_dwellings: float | None
    """Under `protect`, no passing wall benefits more impacted dwellings."""
    count_proven: bool
    """False when the aim is `protect` and some passing wall might benefit more impacted dwellings."""
    feasible: bool | None
    """Whether any allowed wall is feasible (under `goals`, meets them); None if that is not known."""
    stopped_by: str | None
    """The first test that the miss fails: feasibility, design_goal, cost, vote, goals, must_benefit or budget; or
    height, when a barrier must be built and all its options are above the cap."""
    interrupted: bool

    @property
    def slots(self) -> Slots:
        return self.score.slots

    @property
    def finished(self) -> bool:
        """Whether more time could change neither the verdict nor a wall that passes."""
        return self.status in ("optimal", "impossible") and self.feasible is not None
