"""CHINA-II, an expert system for highway traffic noise.

    study = china2.load_study("study.yaml")
    result = china2.design(study)
    print(result.summary)

Names load on first use, so that importing the package costs nothing.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from china2.api import (
        advise,
        audit,
        audit_batch,
        classify,
        compare_policies,
        convert,
        design,
        frontier,
        load_example,
        load_study,
        predict,
        prepare,
        sensitivity,
        why,
    )
    from china2.auditing.batch import Batch
    from china2.auditing.results import Audit
    from china2.core.errors import InputError
    from china2.core.knowledge import Knowledge
    from china2.formats.native.study_writer import write_study
    from china2.judging.results import (
        Conversion,
        Design,
        DesignOptions,
        Finding,
        FrontierPoint,
        PolicyOutcome,
        Reason,
        ReceptorResult,
        Result,
        Sensitivity,
    )
    from china2.methods.field.emissions.method import EmissionsResult, field_emissions
    from china2.methods.field.insertion_loss.method import InsertionLossResult, field_insertion_loss
    from china2.methods.field.ldn.method import LdnResult, field_ldn
    from china2.methods.field.leq.method import LeqResult, field_leq
    from china2.methods.field.validate.method import ValidationResult, field_validate
    from china2.methods.haul.method import HaulResult, haul
    from china2.prepared import PreparedStudy
    from china2.report.content import ReportOptions
    from china2.report.writing import WrittenReport, make_report
    from china2.study.model import Study
    from china2.study.policy import Policy
    from china2.study.wall_limits import Wishes

_HOMES = {
    "api": (
        "advise",
        "audit",
        "audit_batch",
        "classify",
        "compare_policies",
        "convert",
        "design",
        "frontier",
        "load_example",
        "load_study",
        "predict",
        "prepare",
        "sensitivity",
        "why",
    ),
    "prepared": ("PreparedStudy",),
    "core.errors": ("InputError",),
    "auditing.batch": ("Batch",),
    "auditing.results": ("Audit",),
    "judging.results": (
        "Conversion",
        "Design",
        "DesignOptions",
        "Finding",
        "FrontierPoint",
        "PolicyOutcome",
        "Reason",
        "ReceptorResult",
        "Result",
        "Sensitivity",
    ),
    "core.knowledge": ("Knowledge",),
    "report.content": ("ReportOptions",),
    "report.writing": ("WrittenReport", "make_report"),
    "study.model": ("Study",),
    "study.policy": ("Policy",),
    "study.wall_limits": ("Wishes",),
    "formats.native.study_writer": ("write_study",),
}

__all__ = [
    "Audit",
    "Batch",
    "Conversion",
    "Design",
    "DesignOptions",
    "EmissionsResult",
    "Finding",
    "FrontierPoint",
    "HaulResult",
    "InputError",
    "InsertionLossResult",
    "Knowledge",
    "LdnResult",
    "LeqResult",
    "Policy",
    "PolicyOutcome",
    "PreparedStudy",
    "Reason",
    "ReceptorResult",
    "ReportOptions",
    "Result",
    "Sensitivity",
    "Study",
    "ValidationResult",
    "Wishes",
    "WrittenReport",
    "advise",
    "audit",
    "audit_batch",
    "classify",
    "compare_policies",
    "convert",
    "design",
    "field_emissions",
    "field_insertion_loss",
    "field_ldn",
    "field_leq",
    "field_validate",
    "frontier",
    "haul",
    "load_example",
    "load_study",
    "make_report",
    "predict",
    "prepare",
    "sensitivity",
    "why",
    "write_study",
]


def __getattr__(name: str) -> Any:
    for home, names in _HOMES.items():
        if name in names:
            return getattr(importlib.import_module(f"china2.{home}"), name)
    for method in importlib.import_module("china2.methods.registry").all_methods().values():
        if name in (method.function, method.result):
            return method.load(name)
    raise AttributeError(f"module 'china2' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
