"""Which of a report's statements apply to a study: its headline, cautions, method, limits and inputs."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

from china2.auditing.results import Unchecked
from china2.core.errors import InputError
from china2.core.files import read_bytes
from china2.core.knowledge import Knowledge
from china2.report.content import Report
from china2.study.model import Study

_SQUARED = re.compile(r"((?:\d |\$/|per |Area \()(?:ft|m)|^(?:ft|m)(?=2$))2\b")


def headline(report: Report) -> str:
    verdict = report.result.verdict
    if verdict == "undecided" and report.result.proof.status == "impossible" and report.design:
        return report.words("headline.none_passes")
    return report.words(f"headline.this_wall.{verdict}" if report.role == "failing" else f"headline.{verdict}")


def cautions(report: Report) -> list[str]:
    """What a reader must know before relying on the verdict."""
    words, result = report.words, report.result
    said = [words(f"role.{report.role}.caution")]
    errors = {each.rule for each in result.findings if each.level == "error" and not getattr(each, "waived", None)}
    if errors.difference(words["caution.errors_in_the_verdict"]):
        said.append(words("caution.errors"))
    if result.screening:
        said.append(words("caution.screening"))
    if report.validation and not report.validation.valid:
        said.append(words("caution.invalid"))
    repeated = words["caution.findings"]
    said += [each.message for each in result.findings if each.rule in repeated]
    return list(filter(None, said))


def method(report: Report) -> Iterator[str]:
    """Where the levels came from, how they were judged, and how the barrier was chosen."""
    words, study = report.words, report.study
    computed = report.result.screening or study.contributions is not None
    if report.result.screening:
        yield words("method.levels.modelled", emissions=Path(study.emissions).name, ground=study.ground)
    if study.contributions is not None:
        yield words("method.levels.contributions")
    if computed and any(each.build is not None for each in study.receptors):
        yield words("method.levels.scaled")
    if not computed or any(each.with_barrier is not None for each in study.receptors):
        yield words("method.levels.given")
    if computed and study.calibration:
        yield words("method.levels.calibrated", decibels=study.calibration)
    yield words("method.policy", policy=study.policy.name)
    if report.has_wall and report.design and report.design.lines:
        yield words("method.wall.sited")
    if report.has_wall and report.design:
        doubted = report.design.method == "exact" and report.design.proof.status == "none" and report.prepared.doubt
        how = "unbounded" if doubted else report.design.method
        yield f"{words(f'method.wall.{how}')} {words(f'method.aim.{report.design.aim}')}"
    elif report.has_wall:
        yield words("method.wall.given")


def limits(report: Report) -> list[str]:
    study = report.study
    applies = {
        "modelled": report.result.screening,
        "given": study.contributions is not None or any(each.build is not None for each in study.receptors),
        "designed": report.result.proof.status != "none",
        "always": True,
    }
    return [line for key, wanted in applies.items() if wanted for line in report.words[f"limits.{key}"]]


def unchecked(check: Unchecked) -> str:
    return f"{check.check[:1].upper()}{check.check[1:].rstrip('.')}. Needs {check.needs.rstrip('.')}."


def input_files(study: Study, knowledge: Knowledge) -> tuple[Path, ...]:
    """Every file of the user's that a result depends on."""
    rules = (path for folder in knowledge.folders for path in sorted(folder.rglob("*.yaml")))
    return tuple(dict.fromkeys((*study.sources, *filter(None, [study.policy.file]), *rules)))


def checksums(report: Report) -> list[tuple[str, str]]:
    """Each input's name and SHA-256. Folders are left out of the names, since a report is sent to others."""
    return [(path.name, _checksum(path)) for path in input_files(report.study, report.analysis.knowledge)]


def program() -> str:
    return f"CHINA-II {version('china2')}"


def typeset(words: str) -> str:
    """Words with their square feet and metres set as a printer would. A receptor called m2 keeps its name."""
    return _SQUARED.sub(r"\1²", words)


def _checksum(path: Path) -> str:
    try:
        return hashlib.sha256(read_bytes(path)).hexdigest() if path.is_file() else "not a file that can be read again"
    except InputError as error:
        return error.cause
