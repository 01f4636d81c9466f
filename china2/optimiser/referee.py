"""The last word on a wall: its true energy, scored in full precision, and then the caller's own judgement."""

from __future__ import annotations

import copy
from collections.abc import Callable

from china2.acoustics.contributions import Floats
from china2.optimiser.problem import Problem, Slots
from china2.optimiser.scoring import Score, score

TrueEnergy = Callable[[Slots], Floats]
Accept = Callable[[Slots], bool]


class Referee:
    """Remembers what it was told of each wall, since both questions can be slow to answer."""

    def __init__(self, problem: Problem, true_energy: TrueEnergy | None, accept: Accept | None = None):
        if problem.table.floor is not None and true_energy is None:
            raise ValueError("this table's sums are not exact, so walls can be judged only with true_energy")
        self._true_energy = None if problem.table.floor is None else true_energy
        self._accept = accept
        self._energies: dict[Slots, Floats] = {}
        self._accepted: dict[Slots, bool] = {}

    def score(self, problem: Problem, wall: Slots) -> Score:
        """Score a wall against any problem on the same table."""
        if self._true_energy is None:
            return score(problem, wall)
        if wall not in self._energies:
            self._energies[wall] = self._true_energy(wall)
        return score(problem, wall, self._energies[wall])

    def accepts(self, wall: Slots) -> bool:
        if self._accept is not None and wall not in self._accepted:
            self._accepted[wall] = bool(self._accept(wall))
        return self._accepted.get(wall, True)

    def may_accept(self, wall: Slots) -> bool:
        """For walls on the way to the best. They are spared the slow question until some wall has been refused."""
        return all(self._accepted.values()) or self.accepts(wall)

    def lenient(self) -> Referee:
        """The same energies with no further judgement, for a side problem whose walls need not pass the policy."""
        other = copy.copy(self)
        other._accept, other._accepted = None, {}
        return other
