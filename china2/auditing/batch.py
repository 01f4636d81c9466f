"""Auditing many studies, each on its own, so that one which cannot be read stops no other."""

from __future__ import annotations

import os
import signal
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

from china2.auditing import audit_job
from china2.auditing.batch_files import BatchSource, Found
from china2.auditing.cost_averaging import Average, Share, average_costs, share_of
from china2.auditing.results import Audit, Digest, Unread
from china2.auditing.waivers import Waiver
from china2.core.errors import InputError
from china2.core.gc_pause import collector_eased
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.types import Progress
from china2.formats.importing import open_files
from china2.judging.results import Reason
from china2.study.model import Study
from china2.study.policy import Policy
from china2_engine import RuleError


@dataclass(frozen=True)
class Settings:
    """How every study of a batch is read and audited."""

    time_limit: float
    policy: str | Path | Mapping[str, Any] | Policy | None = None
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
        return share_of(result, price.outlay, self.knowledge)


@dataclass
class Batch:
    """Studies that were found and not yet audited. Iterating audits them, and yields each one's digest in order."""

    found: Found
    settings: Settings
    inputs: tuple[Path, ...]
    """Every file that is known, before any study is read, to be an input."""
    jobs: int | None = None
    average_cost: bool = False
    averaging: tuple[Reason, ...] = ()
    """What the rules said of the cost average, once iteration has begun."""

    def __iter__(self) -> Iterator[Digest | Unread]:
        settings = self._averaged() if self.average_cost else self.settings
        return in_order(settings.digest, self.found.sources, self.jobs)

    def first(self, progress: Progress | None = None) -> Audit:
        """The whole audit of the first study, in this process. Bad input raises `InputError`."""
        source = self.found.sources[0]
        return self.settings.audit(source, self.settings.read(source), progress)

    def _averaged(self) -> Settings:
        sources, settings = self.found.sources, self.settings
        files = {source.label: tuple(file.resolve() for file in source.files) for source in sources}
        areas = list({files[source.label]: source for source in sources}.values())  # a study named twice counts once
        answers = zip(areas, in_order(settings.share, areas, self.jobs), strict=True)
        shares = {source.label: share for source, share in answers if isinstance(share, Share)}
        carried, self.averaging = average_costs(shares, len(areas), settings.knowledge)
        by_files = {files[label]: carrier for label, carrier in carried.items()}
        return replace(settings, averages={label: by_files[own] for label, own in files.items() if own in by_files})


def unread(source: BatchSource, error: BaseException) -> Unread:
    """Bad input speaks for itself. Anything else is this program's fault, and is named as that."""
    if isinstance(error, InputError | RuleError):
        return Unread(source.label, str(error))
    cause = f"the audit stopped on a fault that is not the file's ({type(error).__name__}: {error})"
    return Unread(source.label, str(InputError(cause, file=source.label, remedy="Audit this file alone to see more.")))


Answer = TypeVar("Answer")


def in_order(
    job: Callable[[BatchSource], Answer], sources: Sequence[BatchSource], workers: int | None
) -> Iterator[Answer | Unread]:
    """Each source's answer, as soon as those before it have theirs. Without `workers`, there is one to a core.

    When a worker dies, say for want of memory, the first study still waiting is tried alone to see if it was the cause.
    """
    if workers == 1 or len(sources) <= 1:
        yield from map(job, sources)
        return
    import joblib  # Slow to load, and a single audit does without it.

    workers, done, alone = min(workers or joblib.cpu_count(), len(sources)), 0, False
    while done < len(sources):
        pool = joblib.Parallel(workers, return_as="generator", batch_size=1, initializer=_enter, initargs=(Path.cwd(),))
        try:
            for answer in pool(map(joblib.delayed(job), sources[done : done + 1 if alone else None])):
                done += 1
                yield answer
            alone = False
        except BrokenProcessPool as error:
            if alone:
                yield unread(sources[done], error)
                done += 1
            alone = not alone


def _enter(folder: Path) -> None:
    """Start a worker. It leaves Ctrl-C to the parent, and is reused only by batches run from the same folder."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.chdir(folder)
