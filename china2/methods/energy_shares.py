"""Each source's share of a sum of levels."""

from __future__ import annotations

from collections.abc import Iterable

from china2.acoustics import decibels


def energy_shares(levels: Iterable[tuple[str, float]]) -> dict[str, float]:
    """Shares by name, greatest first. Levels with one name are added."""
    energies: dict[str, float] = {}
    for name, level in levels:
        energies[name] = energies.get(name, 0.0) + decibels.energy(level)
    total = sum(energies.values())
    return {name: energy / total for name, energy in sorted(energies.items(), key=lambda item: -item[1]) if energy}
