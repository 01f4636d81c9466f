"""Branch and bound for one objective: the best passing wall, and a bound that no passing wall is below.

HiGHS alone is slow to see that half of a long wall is no use to anybody. So the tree is grown here while it is in
doubt where the wall ends and whom it serves, with each node's rows made tight for its own region, and HiGHS is
given the nodes in which only the heights remain.
"""

from __future__ import annotations

import heapq
import itertools
import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from china2.core.types import Floats
from china2.optimiser.allowed_walls import Slots
from china2.optimiser.deadline import Deadline
from china2.optimiser.heuristics import improve
from china2.optimiser.milp import highs
from china2.optimiser.milp.end_bounds import EndBounds
from china2.optimiser.milp.formulation import DecibelChords, Formulation
from china2.optimiser.milp.program import SLACK
from china2.optimiser.milp.regions import Node, split, tightened
from china2.optimiser.milp.tangents import Touch
from china2.optimiser.objective import Objective
from china2.optimiser.problem import Problem
from china2.optimiser.scoring import BatchScores, Score, Verifier, true_score

CUT_ROUNDS = 1
TANGENT_ROUNDS = 4
"""Where paths cross two panels, the most tangents that are added to one relaxation and passed on from it."""
DIVE_EVERY = 60
"""Nodes between dives, which follow the first child down to find a good wall early."""
ROUNDING_LEVELS = (0.5, 0.1, 0.9)
ROUND_EVERY = 10
LONG = 150
"""After this many relaxations a search is long, and spends less on local search and on rows that seldom bind."""
HEIGHTS_LAST = 0.006
"""A node for HiGHS waits as if its bound were this much higher: it is slow, and a better wall may yet make it moot."""
WAIVABLE = ("design_goal", "cost")
BINDING = 0.04
"""A test is in the program from the start if dropping it lets local search save this share."""
LARGEST_TABLE = 30_000_000
"""Past this many entries a program would take gigabytes, and only local search is used."""
SETTLED = 1e-3
"""An indicator this near to 0 or 1 is left to HiGHS."""
SAFE_DECIBELS = 0.4
"""A receptor with this much to spare in a relaxation may start with no row for HiGHS."""
TRADE_RATES = (0.5, 1.0, 2.0)
NEAR_ENOUGH = 1 - 100 * SLACK
"""Energy is scaled by this before a relaxation is put to the tests, since it sits exactly on its thresholds."""


class BranchAndBound:
    """Branch-and-bound search. Offer it walls, then run it. `best` and `bound` stay valid if it is stopped."""

    def __init__(
        self,
        problem: Problem,
        objective: Objective,
        end_bounds: EndBounds | None,
        changed: Callable[[BranchAndBound], None] | None = None,
        verifier: Verifier | None = None,
    ):
        self.problem, self.objective = problem, objective
        self.best: Score | None = None
        self.value = math.inf
        self._verifier, self._changed = verifier or Verifier(), changed or (lambda _: None)
        self._chords = DecibelChords(problem)
        self._end_bounds = end_bounds if objective.priced and not objective.rewards.any() else None
        self._span_bounds = None if self._end_bounds is None else self._end_bounds.bounds(problem.quotas)
        self._open: list[tuple[float, int, Node]] = []
        self._order = itertools.count()
        self._working = -math.inf if self._span_bounds is None else float(self._span_bounds.min())
        """The bound of the node in hand, which until the search begins is the whole problem."""
        self._abandoned = math.inf
        self._forbidden: dict[Slots, None] = {}
        self._polished: set[Slots] = set()
        self.work = 0.0
        """The nodes searched so far, with HiGHS's nodes weighted by their relative time."""
        self._most_work = math.inf
        self._begun = False
        self._relaxed = 0

    @property
    def cutoff(self) -> float:
        return self.objective.cutoff(self.value)

    @property
    def bound(self) -> float:
        """No wall that passes has a lower value. Infinite once it is proven that none passes."""
        return min(self.objective.raised(min(self._unsearched, self.cutoff)), self.value)

    @property
    def finished(self) -> bool:
        return self._unsearched == math.inf or self._unsearched > self.cutoff

    @property
    def can_go_on(self) -> bool:
        """Whether any nodes remain after a run that reached its node limit."""
        return any(node.bound <= self.cutoff for _, _, node in self._open)

    @property
    def _unsearched(self) -> float:
        return min(self._working, self._abandoned, *(node.bound for _, _, node in self._open))

    def offer(self, wall: Slots) -> Score:
        """Keep a wall if it is allowed, truly passes, and is the best so far."""
        scored = true_score(self.problem, wall)
        value = float(self.objective.values(scored.price, scored.benefited))
        better = (value, scored.price) < (self.value, self.best.price if self.best else math.inf)
        if scored.passes and better and self.problem.walls.allows(wall) and self._verifier.may_accept(wall):
            self.best, self.value = scored, value
            self._changed(self)
        return scored

    def polish(self, wall: Slots, clock: Deadline) -> None:
        """Offer the best that local search makes of a wall."""
        if wall not in self._polished:
            self._polished.add(wall)
            self.offer(improve(self.problem, self.objective, wall, clock))

    def run(
        self, clock: Deadline, *, once_found: Deadline | None = None, nodes: float = math.inf, any_wall: bool = False
    ) -> None:
        """Search until finished, or for so many nodes, or until any wall passes. Raises OutOfTime.

        `once_found` is a shorter clock that takes over when there is a wall in hand.
        """
        if self.problem.table.energy.size > LARGEST_TABLE or (any_wall and self.best):
            return
        self._most_work = self.work + nodes
        if not self._begun:
            self._push(self._confined(Node.root(self.problem, self._waivable(clock))))
            self._begun = True
        dive_at, diving = 0, None
        for count in itertools.count():
            if self.work >= self._most_work or (any_wall and self.best) or not (diving or self._open):
                if diving:
                    self._push(diving)
                self._working = math.inf
                break
            node = diving or self._open[0][2]
            self._working = node.bound
            if diving is None:
                heapq.heappop(self._open)
            parts = self._expand(node, once_found if once_found and self.best else clock)
            parts = [part for part in map(self._confined, parts) if part.bound <= self.cutoff and part.bound < math.inf]
            dive = (diving or count >= dive_at) and parts and not parts[0].whole
            for part in parts[1 if dive else 0 :]:
                self._push(part)
            dive_at = count + DIVE_EVERY if dive else dive_at
            diving = parts[0] if dive else None
            self._working = diving.bound if diving else math.inf
            self._changed(self)

    def polish_likeliest_ends(self, clock: Deadline) -> None:
        """Start local search from the ends that have the lowest bound, where there are such bounds."""
        if self._end_bounds is not None and self._span_bounds is not None and self._span_bounds.min() <= self.cutoff:
            self.polish(self._end_bounds.highest(int(self._span_bounds.argmin())), clock)

    def _confined(self, node: Node) -> Node:
        if self._end_bounds is None or self._span_bounds is None:
            return node
        return self._end_bounds.confined(node, self._span_bounds, self.cutoff)

    def _push(self, node: Node) -> None:
        wait = HEIGHTS_LAST * abs(node.bound) if node.whole and self.objective.priced and node.bound > -math.inf else 0
        heapq.heappush(self._open, (node.bound + wait, -next(self._order), node))

    def _waivable(self, clock: Deadline) -> frozenset[str]:
        """The tests that seem not to shape the answer."""
        if self.best is None:
            return frozenset()
        waived = set()
        for name in {test.name for test in self.best.tests}.intersection(WAIVABLE):
            wall = improve(self.problem.without(name), self.objective, self.best.slots, clock)
            freer = true_score(self.problem, wall)
            saving = self.value - self.objective.values(freer.price, freer.benefited)
            if freer.passes or (saving < BINDING * abs(self.value) and name == "design_goal"):
                waived.add(name)
        return frozenset(waived - ({"cost"} if self.objective.rewards.any() else set()))

    def _expand(self, node: Node, clock: Deadline) -> list[Node]:
        """The nodes that take this one's place: none if it holds no better wall."""
        if node.bound > self.cutoff or node.bound == math.inf or not node.region.any(axis=1).all():
            return []
        clock.check()
        self.work += 1
        formulation = Formulation(self.problem, node, self.objective, self._chords)
        if not self.objective.priced and self.best:
            formulation.beat(self.value)
        for wall in self._forbidden:
            formulation.layout.forbid(wall)
        if formulation.program.contradictory:
            return []
        return self._settle(node, formulation, clock) if node.whole else self._relax(node, formulation, clock)

    def _relax(self, node: Node, formulation: Formulation, clock: Deadline) -> list[Node]:
        relaxation, unit = highs.Relaxation(formulation.program), self.objective.unit
        touches: list[Touch] = []
        for cut_round in itertools.count():
            relaxed = relaxation.solve(clock)
            self._working = max(self._working, relaxed.bound * unit)
            if self._working == math.inf or self._working > self.cutoff:
                return []
            if relaxed.solution is None or relaxed.reduced_costs is None:
                return [replace(node, bound=self._working, whole=True)]
            solution, reduced_costs = relaxed.solution, relaxed.reduced_costs
            touch = formulation.indicators.separate(solution) if cut_round < TANGENT_ROUNDS else None
            touches += [touch] if touch else []
            if not ((cut_round < CUT_ROUNDS and formulation.indicators.cut(solution)) or touch):
                break
        if self.problem.table.shared is not None:
            latest = Touch(formulation.layout.shares(solution), self.problem.known)
            node = replace(node, touches=(*touches, latest))
        region = formulation.layout.affordable(reduced_costs, self.cutoff / unit - relaxed.bound)
        node, long = replace(node, region=tightened(self.problem, region), bound=self._working), self._relaxed > LONG
        parts = _children(node, formulation, solution, sparing=long or not self.problem.walls.plain)
        if len(parts) == 1 or self._relaxed % (ROUND_EVERY * (1 + 3 * long)) == 0:
            for level in ROUNDING_LEVELS if len(parts) == 1 and not long else ROUNDING_LEVELS[:1]:
                self.polish(self.problem.walls.repair(formulation.layout.wall(solution, level)), clock)
        self._relaxed += 1
        return parts

    def _settle(self, node: Node, formulation: Formulation, clock: Deadline) -> list[Node]:
        """Search a node with HiGHS. If its best wall fails the exact check, cut it off and requeue the node."""
        while True:
            searched = self._ask_highs(node, formulation, clock)
            if searched.bound > self.cutoff / self.objective.unit or searched.bound == math.inf:
                return []
            self._working = max(self._working, searched.bound * self.objective.unit)
            if not searched.finished or searched.solution is None:
                clock.check()
                if self.work >= self._most_work:
                    return [replace(node, bound=self._working)]
                self._abandoned = min(self._abandoned, self._working)
                return []
            if not formulation.program.enforce_counts(searched.solution):
                break
            if formulation.program.contradictory:
                return []
        wall = self.offer(formulation.layout.wall(searched.solution))
        self._forbidden[wall.slots] = None
        self._chords.refine(wall.reductions)
        waived = node.waived - set(wall.failed)
        if node.idle is not None:
            node = replace(node, idle=node.idle & (formulation.indicators.spare(wall.energy) > SAFE_DECIBELS / 2))
        if touch := formulation.indicators.separate(searched.solution, SLACK):
            node = replace(node, touches=(touch, *node.touches))
            self.polish(wall.slots, clock)
        return [replace(node, bound=self._working, waived=waived, whole=waived == node.waived)]

    def _ask_highs(self, node: Node, formulation: Formulation, clock: Deadline) -> highs.IntegerResult:
        """Warm-started from the best wall if the node holds it, which also lets that wall check the answer."""
        layout, unit = formulation.layout, self.objective.unit
        known = self.best if self.best and self.objective.priced and node.holds(self.best) else None
        known = None if known is None or known.slots in self._forbidden else known
        value = self.value / unit

        def found(solution: Floats) -> None:
            self.offer(layout.wall(solution))

        searched = highs.search(
            formulation.program,
            clock,
            cutoff=self.cutoff / unit,
            known=None if known is None else highs.WarmStart(layout.columns, layout.taken(known.slots), value),
            nodes=(self._most_work - self.work) * highs.NODES_FOR_ONE,
            found=found,
            waiting=lambda: self._changed(self),
        )
        if searched.solution is not None:
            found(searched.solution)
        self.work += searched.nodes / highs.NODES_FOR_ONE + (highs.NODES_TO_BEGIN if searched.nodes > 1 else 1)
        return searched


def _children(node: Node, formulation: Formulation, solution: Floats, *, sparing: bool) -> list[Node]:
    """Nodes that between them hold every wall of this one, the most promising first.

    It is split by where the wall ends, and then by whom it serves. If `sparing`, HiGHS gets no rows for safe receptors.
    """
    problem, layout = formulation.problem, formulation.layout

    def at_solution(figures: Floats) -> Floats:
        base, steps = layout.linear(figures)
        return np.atleast_1d(base + steps @ solution[layout.columns])

    if doubtful := _most_doubtful(formulation, solution):
        regions = split(problem, node.region, solution[layout.at_least[:, 1]])
        return [replace(node, region=region) for region in regions] or _parted(node, formulation, *doubtful)
    energy = problem.table.remainder + at_solution(problem.table.least)
    price, area, length = map(at_solution, (problem.price, problem.walls.area, problem.built_length))
    scores = BatchScores(problem, energy[None] * NEAR_ENOUGH, price, area, length)
    if failed := {name for name in node.waived if not scores.meets(name)[0]}:
        return [replace(node, waived=node.waived - failed)]
    idle = formulation.indicators.spare(energy) > SAFE_DECIBELS if sparing else None
    return [replace(node, whole=True, idle=idle)]


def _parted(node: Node, formulation: Formulation, receptor: int, decibels: float) -> list[Node]:
    """The walls that give a receptor a reduction, and those that do not.

    Where it misses, so does any receptor whose excess energy is, for every wall, above some multiple of its own.
    """
    reached, missed, table = node.reached.copy(), node.missed.copy(), formulation.problem.table
    reached[receptor] = missed[receptor] = decibels
    threshold = formulation.problem.threshold(np.full(len(node.missed), decibels))
    others = np.flatnonzero(formulation.problem.known & (decibels < node.missed) & (decibels > node.reached))
    own = table.energy[receptor] / threshold[receptor]
    theirs = table.least[others] / threshold[others, None, None]
    spare = table.remainder / threshold - 1
    for rate in TRADE_RATES:
        least = formulation.layout.least(theirs - rate * own).sum(axis=1)
        missed[others[least + spare[others] - rate * spare[receptor] > SLACK]] = decibels
    return [replace(node, reached=reached), replace(node, missed=missed)]


def _most_doubtful(formulation: Formulation, solution: Floats) -> tuple[int, float] | None:
    """The receptor and reduction to branch on: those with the most dwellings undecided."""
    most, chosen = 0.0, None
    dwellings = np.maximum(formulation.problem.standing.dwellings, SETTLED)
    for decibels, columns, _ in formulation.indicators.levels:
        balance = solution[columns] * (1 - solution[columns])
        doubt = balance * dwellings * (balance > SETTLED)
        if doubt.max(initial=0.0) > most:
            most, chosen = doubt.max(), (int(doubt.argmax()), float(decibels[doubt.argmax()]))
    return chosen
