"""Auditing many studies, each on its own, so that one which cannot be read stops no other."""

from __future__ import annotations

import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from china2.auditing import audit_job
from china2.auditing.batch_files import BatchSource
from china2.auditing.cost_averaging import Average, Share, share_of
from china2.auditing.results import Audit, AuditFinding, Outcome, Unchecked
from china2.auditing.waivers import Waiver
from china2.core.errors import InputError
from china2.core.gc_pause import collector_eased
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.types import Progress
from china2.formats.importing import open_files
from china2.judging.results import Counts, PolicyTest
from china2.study.model import Study, Verdict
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

    def read(self, source: BatchSource) -> Study:
        """A table may repeat an id here, since that is a finding and no reason to stop."""
        return open_files(
            source.files,
            policy=self.policy,
            columns=self.columns,
            units=self.units,
            keep_repeats=True,
            knowledge=self.knowledge,
        )

    def audit(self, source: BatchSource, study: Study, progress: Progress | None = None) -> Audit:
        return audit_job.audit(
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

    def digest(self, source: BatchSource) -> Digest | Unread:
        """One study's audit. Ctrl-C stops the batch, and not just this study's search."""
        try:
            with collector_eased():
                audit = self.audit(source, self.read(source))
        except Exception as error:
            return unread(source, error)
        if audit.interrupted:
            raise KeyboardInterrupt
        return Digest.of(source.label, audit, self.with_json)

    def share(self, source: BatchSource) -> Share | Unread | None:
        """What one study brings to a cost average."""
        try:
            _, price, result = audit_job.reviewed(self.read(source), self.cost, self.area, self.knowledge)
        except Exception as error:
            return unread(source, error)
        return share_of(result, price.outlay)

    def averaged(self, averages: Mapping[str, Average]) -> Settings:
        return replace(self, averages=averages)


def unread(source: BatchSource, error: BaseException) -> Unread:
    """Bad input speaks for itself. Anything else is this program's fault, and is named as that."""
    if isinstance(error, InputError | RuleError):
        return Unread(source.label, str(error))
    cause = f"the audit stopped on a fault that is not the file's ({type(error).__name__}: {error})"
    return Unread(source.label, str(InputError(cause, file=source.label, remedy="Audit this file alone to see more.")))


Answer = TypeVar("Answer")


def cores() -> int:
    """The cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_order(
    job: Callable[[BatchSource], Answer], sources: Sequence[BatchSource], workers: int
) -> Iterator[Answer | Unread]:
    """Each source's answer, as soon as those before it have theirs.

    When a worker dies, say for want of memory, the first study still waiting is tried alone to see if it was the cause.
    """
    if min(workers, len(sources)) <= 1:
        yield from map(job, sources)
        return
    done, alone = 0, False
    while done < len(sources):
        try:
            for answer in _pooled(job, sources[done : done + 1] if alone else sources[done:], workers):
                done += 1
                yield answer
            alone = False
        except BrokenProcessPool as error:
            if alone:
                yield unread(sources[done], error)
                done += 1
            alone = not alone


def _pooled(job: Callable[[BatchSource], Answer], sources: Sequence[BatchSource], workers: int) -> Iterator[Answer]:
    """Workers are spawned, because a fork would copy the solver's threads' locks without the threads."""
    workers, others = min(workers, len(sources)), set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _prepare, (max(1, cores() // workers),))
    try:
        for future in [pool.submit(job, source) for source in sources]:
            yield future.result()
    except BaseException:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _prepare(threads: int) -> None:
    """Each worker keeps to its share of the cores, and leaves Ctrl-C to the parent."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.environ.setdefault("NUMBA_NUM_THREADS", str(threads))
