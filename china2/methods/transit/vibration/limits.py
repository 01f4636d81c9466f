"""FTA's limits on ground-borne vibration and noise (FTA 2018, tables 6-2 to 6-4)."""

from __future__ import annotations

from china2.judging.method_constants import MethodConstants
from china2.methods.names import Entry


class Category(Entry):
    """Limits for frequent, occasional and infrequent events."""

    vdb: tuple[float, float, float]
    dba: tuple[float, float, float] | None = None


class VibrationLimits(MethodConstants):
    FILE, SECTION = "methods/transit.yaml", "vibration_limits"
    frequent_above: float
    infrequent_below: float
    usual_category: str
    categories: dict[str, Category]

    def of(self, category: str, events: float | None) -> tuple[float, float | None]:
        """The limits in VdB and dBA for some events a day. An unknown number counts as frequent."""
        band = 0 if events is None or events > self.frequent_above else 2 if events < self.infrequent_below else 1
        limits = self.categories[category]
        return limits.vdb[band], limits.dba[band] if limits.dba else None
