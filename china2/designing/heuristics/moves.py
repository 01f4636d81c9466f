"""Carrying out a move that a rule has proposed, and measuring what it did."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from china2.core.errors import InputError, suggest
from china2.core.types import Fields, Flags, Floats, Indexes
from china2.designing.heuristics.draft import Draft
from china2.optimiser.problem import TIE
from china2.optimiser.scoring import Score
from china2.study.policy import NOISE_DIGITS


class WallEditor:
    """A wall and the energy behind it. Panels in `pinned` were set on purpose, and are not to be put back."""

    def __init__(self, draft: Draft) -> None:
        self._start, self.walls, self.problem = draft, draft.walls, draft.problem
        self.wall, self.energy = draft.wall.copy(), draft.score.energy.copy()
        self.pinned: Flags = np.zeros(len(self.wall), dtype=bool)

    def score(self) -> Score:
        """Its score, from the energy of the draft that it began as and the panels that differ."""
        return Score(self.problem, self.wall, self._start.score.energy + self._added(self._start.wall, self.wall))

    def _added(self, before: Indexes, after: Indexes) -> Floats:
        changed, through = np.flatnonzero(after != before), self.problem.table.energy
        added: Floats = (through[:, changed, after[changed]] - through[:, changed, before[changed]]).sum(axis=1)
        return added

    def effect(self, wall: Indexes) -> tuple[Floats, float]:
        """What changing to another wall would add to each receptor's energy, and to the price."""
        changed, price = np.flatnonzero(wall != self.wall), self.problem.price
        costlier = price[changed, wall[changed]] - price[changed, self.wall[changed]]
        return self._added(self.wall, wall), float(costlier.sum())

    def become(self, wall: Indexes) -> None:
        self.energy += self.effect(wall)[0]
        self.wall = wall

    def put(self, panel: int, slot: int) -> None:
        """Change one panel to a slot that is known to fit."""
        through = self.problem.table.energy[:, panel]
        self.energy += through[:, slot] - through[:, self.wall[panel]]
        self.wall[panel] = slot

    def with_panels(self, panels: Sequence[int], slots: Sequence[int]) -> Indexes:
        """The wall with some panels changed. Neighbors follow a panel down, and rise to meet one that goes up."""
        wall, changes = self.wall.copy(), list(zip(panels, slots, strict=True))
        if not self.walls.plain:
            wall[list(panels)] = slots
            return np.array(self.walls.edited(wall, panels, upward=bool((wall > self.wall).any())), dtype=np.intp)
        for panel, slot in changes:
            if slot < self.wall[panel] and slot < wall[panel]:
                wall = np.array(self.walls.lowered(wall.tolist(), panel, slot), dtype=np.intp)
        rises = [(panel, slot) for panel, slot in changes if slot > self.wall[panel]]
        for panel, slot in rises:
            wall[panel] = slot
        return np.array(self.walls.repair(wall.tolist()), dtype=np.intp) if rises else wall


WEIGHED_AT_ONCE = 24
"""Maximum receptors considered in one step, largest shortfall first. It bounds the work, not the result."""
TRIED_TOGETHER = 8
"""Where the limits tie panels together, this many of the least harmful are tried with those tied to them."""


def raise_to_targets(editor: WallEditor, rows: Indexes, ceilings: Floats) -> None:
    """Raise or add panels until no receptor in `rows` gets more energy than its ceiling, or no panel can help."""
    walls, problem = editor.walls, editor.problem
    if not (editor.energy[rows] / ceilings > 1).any():
        return
    untried = problem.walls.choices & ~_barred(editor)[:, None]
    while len(short := np.flatnonzero((excess := editor.energy[rows] / ceilings - 1) > 0)):
        if len(short) > WEIGHED_AT_ONCE:
            short = short[np.argsort(-excess[short], kind="stable")[:WEIGHED_AT_ONCE]]
        through = problem.table.energy[rows[short]]
        cut = through[:, walls.panels, editor.wall][:, :, None] - through
        over, scale = excess[short] * ceilings[short], 1 / ceilings[short]
        gain = np.einsum("r,rps->ps", scale, np.minimum(cut, over[:, None, None], out=cut))
        extra = problem.price - problem.price[walls.panels, editor.wall][:, None]
        higher = untried & (walls.slots > editor.wall[:, None]) & (gain > 0)
        worth = np.where(higher, gain / np.maximum(extra, TIE), 0.0)
        if not worth.any():
            return
        alone = worth * walls.fitting(editor.wall)
        if worth.max() > alone.max() * (1 + TIE):
            wall = editor.with_panels(*([each] for each in _best(worth)))
            sound, price = editor.effect(wall)
            if (wall < editor.wall).any() or (wall == editor.wall).all():  # the limits let it rise only at a loss
                untried[_best(worth)] = False
                continue
            if not alone.any() or np.minimum(-sound[rows[short]], over) @ scale > alone.max() * price * (1 + TIE):
                editor.become(wall)
                continue
        editor.put(*_best(alone))


def lower_to_targets(editor: WallEditor, rows: Indexes, ceilings: Floats, only: Flags | None = None) -> None:
    """Lower or drop panels while every receptor in `rows` stays under its ceiling, or no louder than it is."""
    walls, problem = editor.walls, editor.problem
    ceilings = np.maximum(ceilings, editor.energy[rows])
    movable = (editor.wall > 0) & ~editor.pinned & (True if only is None else only)
    panels = np.repeat(np.flatnonzero(movable), 2)
    steps_down = np.arange(len(panels)) % 2 == 0
    while len(panels):
        now = editor.wall[panels]
        slots = np.where(steps_down, walls.below[panels, now], 0)
        through = problem.table.energy
        added = through[rows[:, None], panels, slots] - through[rows[:, None], panels, now]
        room = np.maximum(ceilings - editor.energy[rows], ceilings * TIE**2)
        used = (added / room[:, None]).max(axis=0, initial=0.0)
        live = (used <= 1) & (now > 0) & (slots >= 0) & problem.walls.choices[panels, slots]
        panels, steps_down, slots, now, used = panels[live], steps_down[live], slots[live], now[live], used[live]
        harm = used / np.maximum(problem.price[panels, now] - problem.price[panels, slots], TIE)
        fits = walls.fitting(editor.wall)[panels, slots]
        if fits.any():
            best = _first_of_most(np.where(fits, -harm, -np.inf))
            editor.put(panels[best], slots[best])
            continue
        together = slots > 0 if walls.plain else np.argsort(harm, kind="stable")[:TRIED_TOGETHER]
        if not _lower_with_neighbors(editor, panels[together], slots[together], rows, room):
            return


def _barred(editor: WallEditor) -> Flags:
    """[panel]: those that are pinned, and those that an unbroken run could reach only by building a pinned one."""
    barred = editor.pinned.copy()
    for line in editor.problem.walls.lines:
        built = line.built(editor.wall)
        if len(built) and not line.limits.gaps:
            for side in (barred[line.start : built[0]][::-1], barred[built[-1] + 1 : line.stop]):
                side[:] = np.cumsum(side) > 0
    return barred


def _lower_with_neighbors(editor: WallEditor, panels: Indexes, slots: Indexes, rows: Indexes, room: Floats) -> bool:
    """Lower the first of these panels that can come down together with the neighbors that limit it."""
    for panel, slot in zip(panels.tolist(), slots.tolist(), strict=True):
        wall = editor.with_panels([panel], [slot])
        if (wall <= editor.wall).all() and (wall < editor.wall).any() and (editor.effect(wall)[0][rows] <= room).all():
            editor.become(wall)
            return True
    return False


def _best(worth: Floats) -> tuple[int, int]:
    return divmod(_first_of_most(worth), len(worth[0]))


def _first_of_most(figures: Floats) -> int:
    """The flat index of the greatest. Of figures that differ only by rounding, as in other units, the first."""
    most = figures.max()
    return int((figures >= most - abs(most) * TIE).argmax())


class _Move:
    """A move in progress. `to` holds panels, counted from 1 through all the barriers, or receptor ids."""

    def __init__(self, draft: Draft, to: Any, amount: Any) -> None:
        self.draft, self.context, self.walls = draft, draft.context, draft.walls
        self.editor, self.commitments = WallEditor(draft), draft.commitments
        self._to, self._amount = to if isinstance(to, tuple) else (to,), amount

    def _panels(self) -> list[int]:
        for number in self._to:
            if not isinstance(number, int | float) or number not in range(1, len(self.walls.panels) + 1):
                raise _bad_move(f"there is no panel {number}", f"Count panels from 1 to {len(self.walls.panels)}.")
        return [int(number) - 1 for number in self._to]

    def _receptors(self) -> Indexes:
        for name in self._to:
            if name not in self.context.places:
                raise _bad_move(f'there is no receptor "{name}"', suggest(str(name), self.context.places))
        return np.array([self.context.places[name] for name in self._to], dtype=np.intp)

    def _amounts(self) -> list[float]:
        amounts = self._amount if isinstance(self._amount, tuple) else (self._amount,) * len(self._to)
        if len(amounts) != len(self._to) or not all(isinstance(each, int | float) for each in amounts):
            raise _bad_move(f"{self._amount} is not an amount", "Give one number, or one for each item of `to`.")
        return list(amounts)

    def _change(self, panels: list[int], slots: list[int]) -> None:
        self.editor.become(self.editor.with_panels(panels, slots))
        self.editor.pinned[panels] = True

    def set(self) -> None:
        """Give panels a height, rounded up to an option. 0 drops them."""
        panels = self._panels()
        self._change(panels, list(map(self.walls.slot_for, panels, self._amounts())))

    def step(self) -> None:
        """Move panels up or down by so many options."""
        panels, wall = self._panels(), self.draft.score.slots
        steps = zip(panels, self._amounts(), strict=True)
        self._change(panels, [self.walls.stepped(panel, wall[panel], int(by)) for panel, by in steps])

    def rebuild(self) -> None:
        """Clear the barriers that these panels belong to, and build only these, at the given heights."""
        panels, wall = self._panels(), self.editor.wall.copy()
        wall[np.isin(self.walls.line_number, self.walls.line_number[panels])] = 0
        wall[panels] = list(map(self.walls.slot_for, panels, self._amounts()))
        self.editor.become(np.array(self.walls.repair(wall.tolist()), dtype=np.intp))

    def trim(self) -> None:
        """Lower only these panels, as far as the served receptors allow."""
        only = np.isin(self.walls.panels, self._panels())
        lower_to_targets(self.editor, *self.context.targets.ceilings(self.draft.wanted), only)

    def pick_up(self) -> None:
        """Set a target reduction for receptors."""
        self.commitments = self.commitments.promising(self._receptors(), np.array(self._amounts(), dtype=float))

    def give_up(self) -> None:
        """Cap these receptors' target reduction, and meet the tests at other receptors."""
        self.commitments = self.commitments.releasing(self._receptors(), min(self._amounts(), default=0.0))

    def serve(self) -> None:
        """Start from no wall, and raise one for these receptors alone."""
        self.commitments = self.context.targets.free
        self.pick_up()
        self.editor.become(np.array(self.walls.lowest, dtype=np.intp))
        self.follow("raise")
        self.commitments = self.context.targets.commitments(self.editor.score())

    def screen(self) -> None:
        """Raise the panels that must hide truck stacks from the receptors now benefited, until no more are."""
        editor, problem = self.editor, self.draft.problem
        while problem.sight is not None:
            wall = problem.sight.screened(self.walls, editor.wall, problem.reductions(editor.energy))
            if (wall < editor.wall).any() or (wall == editor.wall).all():
                return
            editor.become(wall)

    def follow(self, name: str) -> None:
        if name not in FOLLOW_UPS:
            raise _bad_move(f'"{name}" cannot follow a move', suggest(str(name), FOLLOW_UPS))
        targets, reductions = self.context.targets, self.draft.problem.reductions(self.editor.energy)
        FOLLOW_UPS[name](self.editor, *targets.ceilings(targets.wanted(reductions, self.commitments)))
        self.editor.pinned[:] = False


ACTIONS: dict[str, Callable[[_Move], None]] = {
    action.__name__: action
    for action in (_Move.set, _Move.step, _Move.rebuild, _Move.trim, _Move.pick_up, _Move.give_up, _Move.serve)
}
FOLLOW_UPS: dict[str, Callable[..., None]] = {"raise": raise_to_targets, "ease": lower_to_targets}


def carry_out(draft: Draft, move: Mapping[str, Any]) -> Draft:
    """The draft that a `move` fact leads to."""
    if move["do"] not in ACTIONS:
        raise _bad_move(f'"{move["do"]}" is not a move', suggest(str(move["do"]), ACTIONS))
    making = _Move(draft, move["to"], move["amount"])
    ACTIONS[move["do"]](making)
    for name in move["after"] if isinstance(move["after"], tuple) else (move["after"],):
        making.follow(name)
    making.screen()
    return draft if np.array_equal(making.editor.wall, draft.wall) else Draft(draft.context, making.editor.score())


def compare(before: Draft, after: Draft) -> Fields:
    """The fields of a `trial`: what going from one draft to another does."""
    old, new, in_words = before.score, after.score, before.problem.in_words
    saving = 0.0 if abs(old.price - new.price) <= TIE * old.price else old.price - new.price
    return {
        "change": before.labels.change(before.wall, after.wall),
        "passed": old.passes,
        "passes": new.passes,
        "stopped_by": after.obstacle,
        "nearer": (after.miss < before.miss) - (after.miss > before.miss),
        "lacked": before.lack,
        "lacks": after.lack,
        "strained": before.strain,
        "strain": after.strain,
        "benefited": new.benefited_dwellings,
        "protected": new.impacted_benefited,
        "gained": round(new.impacted_benefited - old.impacted_benefited, NOISE_DIGITS),
        "saving": saving / max(old.price, new.price, TIE),
        "difference": in_words(abs(saving)),
        "price": in_words(new.price),
        "smoother": len(before.teeth) - len(after.teeth),
    }


def _bad_move(cause: str, remedy: str) -> InputError:
    return InputError(cause, place="a move proposed by a rule of topic design", remedy=remedy)
