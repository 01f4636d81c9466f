"""Everything that a consultation remembers, as immutable values. A request that fails leaves the old ones in place."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from china2.core.knowledge import Knowledge
from china2.dialogue.language.meaning import Context

if TYPE_CHECKING:
    from rich.console import RenderableType

    from china2.dialogue.session.turn import Question
    from china2.judging.impact import Place
    from china2.judging.results import Aim, Method, Result
    from china2.optimiser.problem import Wishes
    from china2.study.model import Study
    from china2.study.policy import Policy

YAML = (".yaml", ".yml")

Reasons = tuple[Callable[[], "Iterable[RenderableType]"], ...]
"""What each "why" in a row is told, ever deeper. Nothing is worked out until it is asked for."""


@dataclass(frozen=True, eq=False)
class Session:
    """What is being worked on: all that a change can alter, and that undo brings back."""

    study: Study | None = None
    policy: Policy | None = None
    """The policy that was asked for by name, if any. An open study holds the one in force."""
    place: Place | None = None
    """A place that is known only by what was said of it, as in the 1985 system."""
    wishes: Wishes | None = None
    aim: Aim = "protect"
    method: Method = "exact"
    design: Result | None = None
    """The search that gave the study its heights, so long as nothing has changed since."""
    file: Path | None = None
    """Where a bare "save" would put the study."""
    original: Study | None = None
    """The study as it was opened or sketched."""
    sketched: bool = False
    """Whether the interview drew the wall's line, so that it may be divided into other panels."""
    made_by: str = ""
    """The sentence that told of the change that led here."""

    @classmethod
    def opening(cls, study: Study | None, policy: Policy | None, knowledge: Knowledge) -> Session:
        """Work on a study that was just read. An example, or another program's file, is no place to save it."""
        file = study.file if study else None
        own = file is not None and file.suffix.lower() in YAML and file not in knowledge.files("examples").values()
        return cls(study, policy, file=file if own else None, original=study)

    def with_study(self, study: Study) -> Session:
        return replace(self, study=study, design=None)


class Stored(NamedTuple):
    """What a file holds: a study, or None for a report. `written` is its time stamp if this consultation wrote it."""

    study: Study | None
    written: int | None = None


@dataclass(frozen=True, eq=False)
class State:
    """The work with its history, and the thread of the conversation."""

    work: Session
    start: Session
    """What "restart" returns to."""
    past: tuple[Session, ...] = ()
    future: tuple[Session, ...] = ()
    supposed: Session | None = None
    stored: Mapping[Path | None, Stored] = field(default_factory=dict)

    question: Question | None = None
    reasons: Reasons = ()
    memory: Context = field(default_factory=Context)
    hinted: tuple[str, int] | None = None
    """The barrier and panel that the last reply advised changing, for "that one"."""
    told: frozenset[tuple[str, str | None]] = frozenset()
    """The rule and subject of each caution and piece of advice that has been given about this study."""
    ended: bool = False

    @property
    def unsaved(self) -> bool:
        """Whether the study differs from every one that was read or written."""
        study = self.work.study
        return study is not None and all(study != each.study for each in self.stored.values())

    def changed_to(self, work: Session) -> State:
        return replace(self, work=work, past=(*self.past, self.work), future=(), supposed=None)

    def begun_afresh(self, work: Session) -> State:
        """Other work altogether: nothing that was said carries over, though undo still leads back."""
        return replace(self.changed_to(work), question=None, memory=Context(), hinted=None, told=frozenset())

    def undone(self) -> State:
        return replace(self, work=self.past[-1], past=self.past[:-1], future=(*self.future, self.work), supposed=None)

    def redone(self) -> State:
        return replace(self, work=self.future[-1], past=(*self.past, self.work), future=self.future[:-1], supposed=None)
