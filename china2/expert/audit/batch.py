"""Auditing many studies, each on its own, so that one which cannot be read stops no other."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from china2.acoustics.origins import Progress
from china2.errors import InputError
from china2.expert.audit import auditing
from china2.expert.audit.averaging import Average, Share, share_of
from china2.expert.audit.result import Audit, AuditFinding, Outcome, Unchecked
from china2.expert.audit.sources import Source
from china2.expert.audit.waivers import Waiver
from china2.expert.result import Counts, PolicyTest
from china2.formats.opening import open_files
from china2.knowledge import BUILT_IN, Knowledge
from china2.study.model import Study, Verdict
from china2.tables.collector import collector_eased
from china2_engine import RuleError


@dataclass(frozen=True)
class Digest:
    """What a summary and JUnit need of an audit, small enough to pass between processes."""

    study: str
    outcome: Outcome
    conclusion: str
    verdict: Verdict
    counts: Counts
    cost: float | None
    saving: float | None
    """What a cheaper wall would save, where the design under review passes."""
    tests: tuple[PolicyTest, ...]
    findings: tuple[AuditFinding, ...]
    unchecked: tuple[Unchecked, ...]
    line: dict[str, Any] | None = None
    """The study's line of JSON, if it was asked for."""

    @classmethod
    def of(cls, label: str, audit: Audit, with_json: bool = False) -> Digest:
        return cls(
            study=label,
            outcome=audit.outcome,
            conclusion=audit.conclusion,
            verdict=audit.verdict,
            counts=audit.counts,
            cost=audit.outlay.cost,
            saving=audit.better.saving if audit.better and audit.verdict == "recommended" else None,
            tests=audit.tests,
            findings=audit.findings,
            unchecked=audit.unchecked,
            line={"study": label, **audit.to_json()} if with_json else None,
        )

    def without_json(self) -> Digest:
        """The digest to keep once its line is printed."""
        return replace(self, line=None)

    def standing(self, level: str) -> list[AuditFinding]:
        """The findings of one level that are not waived."""
        return [each for each in self.findings if each.level == level and each.waived is None]


@dataclass(frozen=True)
class Unread:
    """A study that could not be audited, and why."""

    study: str
    error: str

    @property
    def line(self) -> dict[str, Any]:
        return {"study": self.study, "error": self.error}


@dataclass(frozen=True)
class Settings:
    """How every study of a batch is read and audited."""

    time_limit: float
    policy: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    units: str | None = None
    cost: float | None = None
    area: float | None = None
    waivers: tuple[Waiver, ...] = ()
    strict: bool = False
    with_json: bool = False
    averages: Mapping[str, Average] = field(default_factory=dict)
    """By label, for the studies whose walls a cost average carries."""
    knowledge: Knowledge = BUILT_IN

    def read(self, source: Source) -> Study:
        """A table may repeat an id here, since that is a finding and no reason to stop."""
        return open_files(
            source.files,
            policy=self.policy,
            columns=self.columns,
            units=self.units,
            keep_repeats=True,
            knowledge=self.knowledge,
        )

    def audit(self, source: Source, study: Study, progress: Progress | None = None) -> Audit:
        return auditing.audit(
            study,
            cost=self.cost,
            area=self.area,
            time_limit=self.time_limit,
            waivers=self.waivers,
            strict=self.strict,
            average=self.averages.get(source.label),
            progress=progress,
            knowledge=self.knowledge,
        )

    def digest(self, source: Source) -> Digest | Unread:
        """One study's audit. Ctrl-C stops the batch, and not just this study's search."""
        try:
            with collector_eased():
                audit = self.audit(source, self.read(source))
        except Exception as error:
            return unread(source, error)
        if audit.interrupted:
            raise KeyboardInterrupt
        return Digest.of(source.label, audit, self.with_json)

    def share(self, source: Source) -> Share | Unread | None:
        """What one study brings to a cost average."""
        try:
            _, price, result = auditing.reviewed(self.read(source), self.cost, self.area, self.knowledge)
        except Exception as error:
            return unread(source, error)
        return share_of(result, price.outlay)

    def averaged(self, averages: Mapping[str, Average]) -> Settings:
        return replace(self, averages=averages)


def unread(source: Source, error: BaseException) -> Unread:
    """Bad input speaks for itself. Anything else is this program's fault, and is named as that."""
    if isinstance(error, InputError | RuleError):
        return Unread(source.label, str(error))
    cause = f"the audit stopped on a fault that is not the file's ({type(error).__name__}: {error})"
    return Unread(source.label, str(InputError(cause, file=source.label, remedy="Audit this file alone to see more.")))
