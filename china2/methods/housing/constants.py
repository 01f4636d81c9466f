"""HUD's zones, and the kinds of source and metrics that its site test takes."""

from __future__ import annotations

from china2.judging.method_constants import MethodConstants
from china2.methods.names import Entry
from china2.study.frozen import Frozen


class Kind(Entry):
    reach: float | None = None
    penalty: float = 0.0


class Metric(Entry):
    to_dnl: float
    hourly: bool = False


class Zone(Frozen):
    up_to: float | None = None
    zone: str
    reduction: float | None = None


class HousingConstants(MethodConstants):
    FILE = "methods/housing.yaml"
    SECTION = "housing"
    source: str
    kinds: dict[str, Kind]
    metrics: dict[str, Metric]
    zones: tuple[Zone, ...]
    near_boundary: float
    most_percent: dict[str, float]

    def zone_of(self, dnl: float) -> Zone:
        return next((it for it in self.zones if it.up_to is None or round(dnl, 6) <= it.up_to), self.zones[-1])
