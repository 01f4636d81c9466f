"""Remarks: what a method noticed about its rows, gathered into one fact of each kind for the rules."""

from __future__ import annotations

from collections.abc import Iterable

from china2.core.knowledge import Knowledge
from china2.core.phrases import some_names
from china2.judging.findings import Finding, by_gravity, findings_of
from china2_engine import Fact


class Remarks:
    """Names by kind of fact. A thousand rows with one remark make one fact, with `names` and `count`."""

    def __init__(self) -> None:
        self._names: dict[str, dict[str, None]] = {}

    def add(self, kind: str, name: str) -> None:
        self._names.setdefault(kind, {})[name] = None

    def findings(self, knowledge: Knowledge, topic: str, facts: Iterable[Fact] = ()) -> tuple[Finding, ...]:
        """What a topic's rules find in the remarks and in some further facts."""
        own = (Fact(kind, names=some_names(list(names)), count=len(names)) for kind, names in self._names.items())
        return by_gravity(findings_of(knowledge.reasoner(topic).run([*facts, *own])))
