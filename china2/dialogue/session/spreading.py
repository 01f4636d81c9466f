"""One area's change as part of a project: how far it reaches, and several areas' changes as one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

from china2 import api
from china2.core.phrases import listed
from china2.dialogue.session.turn import Reply, State
from china2.dialogue.session.workspace import Session, Workspace
from china2.study.model import Barrier, Study

_OF_THE_SITE = ("terrain", "building_rows", "ground_zones", "tree_zones", "features")
_OF_RECEPTORS = ("receptors", "measurements", "ballots")


class Place(NamedTuple):
    scenario: str
    area: str


class Reach(Enum):
    """What a change is to. That says whether it needs an area, and whether each area must make it."""

    PROJECT = auto()
    """The whole file, by a handler that looked beyond its area."""
    SHARED = auto()
    """What all areas have in common, such as the policy or the traffic."""
    PRICES = auto()
    STANDARDS = auto()
    """What any wall may be given: its limits, its material, or a new design."""
    WALL = auto()
    """One wall's line, panels or heights."""
    RECEPTORS = auto()
    SITE = auto()


@dataclass(frozen=True)
class Served:
    """A line's reply in one place, with the states before and after it."""

    place: Place
    before: State
    reply: Reply
    state: State
    chosen: bool

    @property
    def tried(self) -> bool:
        return self.state.supposed not in (None, self.before.supposed)

    @property
    def outcome(self) -> Session | None:
        """The work that it made, or tried."""
        if self.tried:
            return self.state.supposed
        return self.state.work if len(self.state.past) > len(self.before.past) else None

    @property
    def keeps(self) -> bool:
        """Whether it accepted a waiting what-if."""
        waiting, made = self.before.supposed, self.outcome
        accepted = self.reply.intent == "keep" or (made and waiting and made.made_by == waiting.made_by)
        return bool(waiting and accepted and not self.tried and self.reply.intent != "edit")

    @property
    def is_already_so(self) -> bool:
        """Whether it read a change and found nothing to do, which a refusal tells by giving its reason."""
        return bool(self.reply.intent and self.reply.parts and getattr(self.reply.parts[0], "style", "") != "yellow")

    def notes_on_wishes(self, several: bool) -> list[str]:
        """The keys of the sentences on limits that this area now has for itself."""
        assert self.outcome is not None
        old, new = self.before.work.asked, self.outcome.asked
        cost = new.max_cost not in (None, old.max_cost)
        limited = several and self.chosen and (cost or new.max_height not in (None, old.max_height))
        return ["own_limit", *["own_cost"] * cost] if limited else []


def reach_of(served: Served, standards: frozenset[str], prices: frozenset[str]) -> Reach:
    """`standards` are the keys of a barrier that any wall may be given, and `prices` are some of them."""
    before, after = served.before.work, served.outcome
    assert after is not None and before.study is not None and after.study is not None
    if after.in_project.project is not before.in_project.project and not _builds_on(served):
        return Reach.PROJECT
    old, new = before.study, after.study
    if any(getattr(old, key) != getattr(new, key) for key in _OF_THE_SITE):
        return Reach.SITE
    if _receptors(old) != _receptors(new) or any(getattr(old, key) != getattr(new, key) for key in _OF_RECEPTORS[1:]):
        return Reach.RECEPTORS
    designed = after.design is not None and after.design is not before.design
    if [each.id for each in old.barriers] != [each.id for each in new.barriers]:
        return Reach.STANDARDS if designed else Reach.WALL
    keys = {key for pair in zip(old.barriers, new.barriers, strict=True) for key in _differences(*pair)}
    if keys - {*standards, *(("heights", "points") if designed else ())}:
        return Reach.WALL
    if keys - prices or designed or before.asked != after.asked or old == new:
        return Reach.STANDARDS
    return Reach.PRICES if keys else Reach.SHARED


def _builds_on(served: Served) -> bool:
    """Whether it was made on a waiting what-if, which has a project of its own."""
    waiting, outcome = served.before.supposed, served.outcome
    return bool(waiting and waiting.focus and outcome and outcome.in_project.project is waiting.focus.project)


def _receptors(study: Study) -> list[object]:
    """The receptors, less the levels and claims that any change to a wall or a road outdates."""
    return [each.replace(build=None, with_barrier=None, claims=None) for each in study.receptors]


def _differences(old: Barrier, new: Barrier) -> set[str]:
    """The keys that differ. A new limit on some panels, or new prices in the old limits, go by other names."""
    keys = {key for key, value in new if value != getattr(old, key)} - ({"heights"} if _is_capped(old, new) else set())
    added = [each for each in new.limits if each not in old.limits]
    unpriced = [[each.replace(unit_cost=None) for each in it.limits] for it in (old, new)]
    if "limits" in keys and unpriced[0] == unpriced[1]:
        return keys - {"limits"} | {"unit_cost"}
    return keys | {"panels"} if any(each.panels or each.stations for each in added) else keys


def _is_capped(old: Barrier, new: Barrier) -> bool:
    """Whether its heights only follow a new standard."""
    return any(getattr(old, key) != getattr(new, key) for key in ("limits", "options", "end_height"))


def merged(workspace: Workspace, start: Session, made: Sequence[Served], *, apart: bool, in_turn: bool) -> Session:
    """The project with each place's change. If they are `apart` from other areas, their wishes stay their own.

    Made `in_turn`, the last already holds them all.
    """
    works = [_with_own_wishes(each, apart) for each in made]
    first, left_out = works[0], start.left_out
    for each, work in zip(made, works, strict=True):
        ends = {pair for it in each.before.work.in_project.taken.proposed for pair in pairwise(it.points)}
        left_out = (left_out - ends) | (work.left_out - start.left_out) | (work.left_out & ends)
    made_by = _in_one_sentence([each.made_by for each in works], made)
    if len(works) == 1 or in_turn:
        return replace(works[-1], left_out=left_out, made_by=made_by)
    whole, own = first.project, dict(first.in_project.apart)
    for work in works[1:]:
        at = work.in_project
        whole = api.with_area(whole, at.scenario, at.area, at.taken, work.edited)
        own |= {key: it for key, it in at.apart.items() if key == (at.scenario, at.area)}
    designs = [each.design for each in works if each.design]
    return replace(workspace.reopened(first, whole, designs=designs, apart=own), made_by=made_by, left_out=left_out)


def shared(workspace: Workspace, start: Session, work: Session, facts: frozenset[str]) -> tuple[Session, list[str]]:
    """The work with its new `facts` about a wall's site in every alternative that has the line, and those others."""
    by_hand = workspace.wording("constraints.by_hand")  # a choice in one design, and no fact of the site
    whole, others = api.with_shared_facts(start.project, work.project, work.in_project.scenario, facts, by_hand)
    return (workspace.reopened(work, whole) if others else work), others


def _in_one_sentence(sentences: Sequence[str], made: Sequence[Served]) -> str:
    """What was done. Sentences that differ only in their wall become one."""
    walls: dict[str, list[str]] = {}
    for sentence, served in zip(sentences, made, strict=True):
        own = [each.id for each in served.before.work.in_project.taken.proposed if f" {each.id}" in sentence]
        key = sentence.replace(f" {own[0]}", " \0", 1) if len(own) == 1 else sentence
        walls.setdefault(key, []).extend(own)
    return " ".join(key.replace("\0", listed(dict.fromkeys(names))) for key, names in walls.items())


def _with_own_wishes(served: Served, apart: bool) -> Session:
    work = served.outcome
    assert work is not None
    at, before = work.in_project, served.before.work.asked
    key, changed = (at.scenario, at.area), work.asked.replace(must_benefit=()) != before.replace(must_benefit=())
    if key in at.apart or (apart and changed and key == served.place):
        return replace(work, focus=replace(at, apart={**at.apart, key: work.asked}))
    return work
