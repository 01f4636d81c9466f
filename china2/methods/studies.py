"""A study as a method's input, in place of a table or beside one."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from china2.core.knowledge import Knowledge
from china2.judging.findings import Finding, waived
from china2.study.model import Study

if TYPE_CHECKING:
    from china2.judging.analysis import Analysis
    from china2.methods.remarks import Remarks


def names_study(given: Study | Path | str) -> bool:
    return isinstance(given, Study) or Path(given).suffix.lower() in (".yaml", ".yml")


def as_study(given: Study | Path | str, knowledge: Knowledge) -> Study:
    if isinstance(given, Study):
        return given
    from china2.formats.importing import open_files  # Slow to load, and a table does without it.

    return open_files([Path(given)], policy=None, columns={}, units=None, knowledge=knowledge)


def analysis_of(study: Study, knowledge: Knowledge, remarks: Remarks) -> Analysis:
    """A study's levels and impacts. Its site's errors and warnings cast doubt on them, so the method repeats those."""
    from china2.judging.analysis import Analysis

    analysis = Analysis(study, knowledge)
    remarks.files += study.sources
    remarks.repeat(each for each in waived(analysis.site_checks.site_findings, study) if _stands(each))
    return analysis


def _stands(finding: Finding) -> bool:
    return finding.level != "note" and not finding.waived
