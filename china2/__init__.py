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
    from china2.api import advise, audit, classify, design, load_example, load_study, predict
    from china2.errors import InputError
    from china2.expert.audit.result import Audit
    from china2.expert.design_result import Design
    from china2.expert.result import Finding, ReceptorResult, Result
    from china2.knowledge import Knowledge
    from china2.methods.emissions import EmissionsResult, field_emissions
    from china2.methods.haul import HaulResult, haul
    from china2.methods.insertion_loss import InsertionLossResult, field_insertion_loss
    from china2.methods.ldn import LdnResult, field_ldn
    from china2.methods.leq import LeqResult, field_leq
    from china2.methods.validate import ValidationResult, field_validate
    from china2.optimiser.problem import Wishes
    from china2.report.content import ReportOptions
    from china2.report.writing import WrittenReport, make_report
    from china2.study.model import Study
    from china2.study.policy import Policy
    from china2.study.writing import write_study

_HOMES = {
    "api": ("advise", "audit", "classify", "design", "load_example", "load_study", "predict"),
    "errors": ("InputError",),
    "expert.audit.result": ("Audit",),
    "expert.design_result": ("Design",),
    "expert.result": ("Finding", "ReceptorResult", "Result"),
    "knowledge": ("Knowledge",),
    "methods.emissions": ("EmissionsResult", "field_emissions"),
    "methods.haul": ("HaulResult", "haul"),
    "methods.insertion_loss": ("InsertionLossResult", "field_insertion_loss"),
    "methods.ldn": ("LdnResult", "field_ldn"),
    "methods.leq": ("LeqResult", "field_leq"),
    "methods.validate": ("ValidationResult", "field_validate"),
    "optimiser.problem": ("Wishes",),
    "report.content": ("ReportOptions",),
    "report.writing": ("WrittenReport", "make_report"),
    "study.model": ("Study",),
    "study.policy": ("Policy",),
    "study.writing": ("write_study",),
}

__all__ = [
    "Audit",
    "Design",
    "EmissionsResult",
    "Finding",
    "HaulResult",
    "InputError",
    "InsertionLossResult",
    "Knowledge",
    "LdnResult",
    "LeqResult",
    "Policy",
    "ReceptorResult",
    "ReportOptions",
    "Result",
    "Study",
    "ValidationResult",
    "Wishes",
    "WrittenReport",
    "advise",
    "audit",
    "classify",
    "design",
    "field_emissions",
    "field_insertion_loss",
    "field_ldn",
    "field_leq",
    "field_validate",
    "haul",
    "load_example",
    "load_study",
    "make_report",
    "predict",
    "write_study",
]


def __getattr__(name: str) -> Any:
    for home, names in _HOMES.items():
        if name in names:
            return getattr(importlib.import_module(f"china2.{home}"), name)
    raise AttributeError(f"module 'china2' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
