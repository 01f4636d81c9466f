"""HiGHS interface, the only one: a program's linear relaxation and its integer search."""

from __future__ import annotations

import math
import queue
import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np

from china2.core.types import Flags, Floats
from china2.optimiser.deadline import Deadline, OutOfTime
from china2.optimiser.milp.program import ALWAYS, NEVER, Columns, Matrix, Program
from china2.optimiser.objective import OPTIMAL_GAP

Status = highspy.HighsModelStatus

OPTIONS: dict[str, Any] = {
    "output_flag": False,
    "threads": 1,
    "mip_rel_gap": 0.8 * OPTIMAL_GAP,
    "mip_abs_gap": 1e-7,
    "mip_detect_symmetry": False,
    "mip_heuristic_run_feasibility_jump": False,
    "mip_allow_cut_separation_at_nodes": False,
    "mip_allow_restart": False,
}
"""The rows are dense, so cuts below the root and restarts cost more than they save. HiGHS's heuristics do pay."""
RELAXATION_OPTIONS = {"presolve": "off", "simplex_scale_strategy": 0, "simplex_dual_edge_weight_strategy": 1}
"""The rows are scaled already, and relaxations this short do not repay presolve or exact edge weights."""
STOPPED = (Status.kTimeLimit, Status.kSolutionLimit)
NODES_FOR_ONE = 20
NODES_TO_BEGIN = 30
"""For budgets of work: HiGHS searches about this many nodes in the time of one relaxation, and takes about the time
of that many relaxations to begin."""
BRIEF_ENTRIES = 60_000
"""A relaxation smaller than this is over too soon to need interrupting."""
POLL_SECONDS = 0.1
GRACE_SECONDS = 0.2
"""How long HiGHS is given to stop before it is left to finish alone."""


def _load(program: Program, matrix: Matrix, *, whole: bool, options: Mapping[str, Any]) -> Any:
    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call, unused-ignore]
    for name, value in (OPTIONS | dict(options)).items():
        highs.setOptionValue(name, value)
    lower, upper = _column_bounds(program)
    rows = len(matrix.lower)
    loaded = highs.passModel(
        len(lower), rows, len(matrix.values), int(highspy.MatrixFormat.kRowwise), int(highspy.ObjSense.kMinimize), 0.0,
        program.costs, lower, upper, matrix.lower, np.full(rows, np.inf),
        matrix.starts[:-1].astype(np.int32), matrix.columns.astype(np.int32), matrix.values,
        np.array(program.whole, dtype=np.int32) * whole,
    )  # fmt: skip
    if loaded == highspy.HighsStatus.kError:
        raise RuntimeError("HiGHS refused the program")
    return highs


def _column_bounds(program: Program) -> tuple[Floats, Floats]:
    lower, upper = np.zeros(len(program.costs)), np.ones(len(program.costs))
    lower[ALWAYS], upper[NEVER] = 1.0, 0.0
    return lower, upper


@dataclass(frozen=True, eq=False)
class RelaxedResult:
    """A linear relaxation's answer. `bound` is worked out here from HiGHS's multipliers, so it does not trust them."""

    bound: float
    solution: Floats | None = None
    reduced_costs: Floats | None = None
    """Setting a column against the sign of its reduced cost adds at least that much to the bound."""


class Relaxation:
    """A program with fractions allowed. Rows may be added to the program between solves."""

    def __init__(self, program: Program):
        self._program, self._matrix = program, program.matrix()
        self._highs = _load(program, self._matrix, whole=False, options=RELAXATION_OPTIONS)

    def solve(self, clock: Deadline) -> RelaxedResult:
        highs, known, matrix = self._highs, len(self._matrix.lower), self._program.matrix()
        if added := len(matrix.lower) - known:
            first = matrix.starts[known]
            starts = (matrix.starts[known:-1] - first).astype(np.int32)
            columns = matrix.columns[first:].astype(np.int32)
            upper = np.full(added, np.inf)
            highs.addRows(added, matrix.lower[known:], upper, len(columns), starts, columns, matrix.values[first:])
        self._matrix = matrix
        if len(matrix.values) < BRIEF_ENTRIES:
            highs.setOptionValue("time_limit", highs.getRunTime() + clock.left)
            highs.run()
        else:
            _run(highs, highs.cbSimplexInterrupt, clock, lambda: None)
        clock.check()
        if highs.getModelStatus() == Status.kInfeasible:
            _, found, ray = highs.getDualRay()
            nothing = np.zeros_like(self._program.costs)
            proven = found and self._certify(nothing, np.asarray(ray) / max(np.abs(ray).max(), 1e-30))[0] > 1e-9
            return RelaxedResult(math.inf if proven else -math.inf)
        if highs.getModelStatus() != Status.kOptimal:
            return RelaxedResult(-math.inf)
        answer = highs.getSolution()
        bound, reduced_costs = self._certify(self._program.costs, np.array(answer.row_dual))
        return RelaxedResult(bound, np.array(answer.col_value), reduced_costs)

    def _certify(self, costs: Floats, multipliers: Floats) -> tuple[float, Floats]:
        """The Lagrangian bound, which holds for any multipliers that are not negative."""
        matrix, multipliers = self._matrix, np.maximum(multipliers, 0.0)
        reduced = costs - np.bincount(matrix.columns, matrix.values * multipliers[matrix.rows], len(costs))
        lower, upper = _column_bounds(self._program)
        return float(multipliers @ matrix.lower + np.minimum(reduced * lower, reduced * upper).sum()), reduced


@dataclass(frozen=True, eq=False)
class IntegerResult:
    """An integer search's result. No solution lies below both `bound` and the cutoff."""

    bound: float
    solution: Floats | None
    finished: bool
    nodes: int


@dataclass(frozen=True, eq=False)
class WarmStart:
    """Some columns of a solution that is known to exist, and a value that it is no worse than."""

    columns: Columns
    taken: Flags
    value: float


def search(
    program: Program,
    clock: Deadline,
    *,
    cutoff: float,
    known: WarmStart | None,
    nodes: float,
    found: Callable[[Floats], None],
    waiting: Callable[[], None],
) -> IntegerResult:
    """Branch and cut. `found` gets each improving solution in order, and `waiting` is called now and then.

    Presolve is where HiGHS is likeliest to err. So the search is made again without it if presolve alone gave the
    answer, or if the answer denies the known solution; an answer that still denies it proves nothing.
    """
    ceiling = cutoff if known is None else known.value
    options: dict[str, Any] = {"objective_bound": ceiling + _doubt(ceiling)}
    if nodes < math.inf:
        options["mip_max_nodes"] = max(int(nodes), 1)
    for presolve in ("on", "off"):
        highs = _load(program, program.matrix(), whole=True, options=options | {"presolve": presolve})
        if known is not None and len(known.columns):
            highs.setSolution(len(known.columns), known.columns.astype(np.int32), known.taken.astype(float))
        searched = _branch_and_cut(highs, clock, found, waiting)
        denied = known is not None and searched.bound > known.value + _doubt(known.value)
        unchecked = presolve == "on" and searched.finished and highs.getInfo().simplex_iteration_count <= 0
        if not denied and not unchecked and (searched.bound > -math.inf or not clock.left):
            return searched
    return IntegerResult(-math.inf, None, False, 0)


def _doubt(value: float) -> float:
    return 1e-6 * max(abs(value), 1.0)


def _branch_and_cut(
    highs: Any, clock: Deadline, found: Callable[[Floats], None], waiting: Callable[[], None]
) -> IntegerResult:
    solutions: queue.SimpleQueue[Floats] = queue.SimpleQueue()

    def report() -> None:
        while not solutions.empty():
            found(solutions.get())
        waiting()

    highs.cbMipImprovingSolution.subscribe(lambda event: solutions.put(np.array(event.data_out.mip_solution)))
    _run(highs, highs.cbMipInterrupt, clock, report)
    status, info, answer = highs.getModelStatus(), highs.getInfo(), highs.getSolution()
    nodes = max(info.mip_node_count, 0)
    if status in (Status.kInfeasible, Status.kObjectiveBound):
        return IntegerResult(math.inf, None, True, nodes)
    sound = status == Status.kOptimal or (status in STOPPED and math.isfinite(info.mip_dual_bound))
    solution = np.array(answer.col_value) if answer.value_valid else None
    return IntegerResult(info.mip_dual_bound if sound else -math.inf, solution, status == Status.kOptimal, nodes)


def _run(highs: Any, interrupts: Any, clock: Deadline, report: Callable[[], None]) -> None:
    """Run HiGHS in its own thread, so that Ctrl-C and the time limit take effect at once."""
    clock.check()
    highs.setOptionValue("time_limit", highs.getRunTime() + clock.left)
    stop, done = threading.Event(), threading.Event()

    def interrupt(event: Any) -> None:
        if stop.is_set():
            event.interrupt()

    def work() -> None:
        try:
            highs.run()
        finally:
            done.set()

    interrupts.subscribe(interrupt)
    try:
        threading.Thread(target=work, name="HiGHS").start()
        while not done.wait(POLL_SECONDS):
            report()
            if not clock.left and not done.wait(GRACE_SECONDS):
                raise OutOfTime
        report()
        interrupts.unsubscribe(interrupt)
    finally:
        stop.set()
