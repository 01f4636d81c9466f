"""A project's audit as one entry of a batch, or of a JUnit file."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from china2.auditing.batch import BatchSettings
from china2.auditing.results import Audit, AuditFinding, Digest, Outcome
from china2.core.phrases import listed
from china2.formats.native.waivers import with_waivers
from china2.projects.corridor import project_of
from china2.projects.results import ProjectResult
from china2.projects.review_jobs import ProjectAuditor, with_outlay
from china2.projects.running import ProjectRun
from china2.study.model import Study


def audited(label: str, study: Study, settings: BatchSettings) -> Digest:
    """Audit one project of a batch, an area at a time."""
    project = project_of(with_waivers(study, settings.waivers))
    run = with_outlay(ProjectRun(project, (), (), 1, None, settings.knowledge), settings.cost, settings.area)
    auditor = ProjectAuditor(settings.time_limit, settings.strict, settings.knowledge, settings.cost, settings.area)
    result = auditor.audit(run, settings.average_cost)
    if result.interrupted:
        raise KeyboardInterrupt
    return digest_of(label, result, settings.strict, settings.with_json)


def digest_of(label: str, result: ProjectResult, strict: bool, with_json: bool = False) -> Digest:
    """It fails if an area does, or on an error about the whole. Its counts and cost are the first alternative's."""
    several = len(result.alternatives) > 1
    audits = {
        f"{each.id}, " * several + area.id: area.result
        for each in result.alternatives
        for area in each.areas
        if isinstance(area.result, Audit)
    }
    own = tuple(AuditFinding(**vars(each)) for each in result.findings)
    failing = ("error", "warning") if strict else ("error",)
    faulty = any(each.level in failing and each.waived is None for each in own)
    failed, open_ = ([name for name, it in audits.items() if it.outcome == word] for word in ("failed", "incomplete"))
    failed += ["the project as a whole"] * faulty
    outcome: Outcome = "failed" if failed else "incomplete" if open_ else "passed"
    where = listed(failed or open_) or "every area"
    first = result.alternatives[0]

    def of_areas(key: str, words: str) -> tuple[Any, ...]:
        found = ((name, each) for name, audit in audits.items() for each in getattr(audit, key))
        return tuple(replace(each, **{words: f"{name}: {getattr(each, words)}"}) for name, each in found)

    savings = [it.better.saving or 0 for it in audits.values() if it.better and it.verdict == "recommended"]
    return Digest(
        study=label,
        outcome=outcome,
        conclusion=f"Audit {outcome}: {where}.",
        verdict="recommended" if any(area.built for area in first.areas) else first.areas[0].verdict,
        counts=first.counts,
        cost=first.cost,
        saving=None if several else sum(savings) or None,
        tests=of_areas("tests", "message"),
        findings=(*own, *of_areas("findings", "message")),
        unchecked=of_areas("unchecked", "check"),
        line={"study": label, **result.to_json()} if with_json else None,
    )
