"""The findings on a model that misses a study's measurements, the same for every job."""

from __future__ import annotations

from china2.core.knowledge import Knowledge
from china2.core.phrases import some_names
from china2.judging.findings import Finding, findings_of
from china2.judging.results import Validation
from china2_engine import Fact

BASES = tuple(Fact("basis", of=basis) for basis in ("given", "screening", "assumed"))
"""What a figure may rest on. The audit's rules grade a finding by it."""


def validated_fact(checked: Validation) -> Fact:
    """The outcome of a validation, for the audit's rules."""
    misses = some_names([each.id for each in checked.receptors if not each.valid])
    basis = "screening" if checked.screening else "given"
    return Fact("validated", valid=checked.valid, misses=misses, tolerance=checked.tolerance, basis=basis)


def validation_warnings(checked: Validation | None, knowledge: Knowledge) -> tuple[Finding, ...]:
    """What every job says of a model that misses the study's measurements."""
    if checked is None or checked.valid:
        return ()
    trace = knowledge.reasoner("audit").run([*BASES, validated_fact(checked)], ask_user=False)
    return (*findings_of(trace), *(each for each in checked.findings if each.level != "note"))
