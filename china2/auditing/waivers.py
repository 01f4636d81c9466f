"""A reviewer's waivers: which findings are waived, and why."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path, PurePath
from typing import Any

from china2.auditing.results import AuditFinding
from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.judging.results import Finding
from china2.parsing.coercion import read_model
from china2.parsing.document import Document
from china2.parsing.yaml_reader import read_yaml
from china2.study.frozen import Frozen


class Waiver(Frozen):
    """A waiver of one rule's findings: about one subject or all, in one study or any."""

    rule: str
    reason: str
    subject: str | None = None
    study: str | None = None
    """The study's name, or the end of its file's path."""

    def applies_to(self, name: str, file: Path | None) -> bool:
        if self.study is None or self.study == name:
            return True
        parts = PurePath(self.study.replace("\\", "/")).parts
        return file is not None and (file.absolute().parts[-len(parts) :] == parts or file.stem == self.study)

    def covers(self, finding: Finding) -> bool:
        return self.rule == finding.rule and self.subject in (None, finding.subject)


class WaiverFile(Frozen):
    """The layout of a file of waivers."""

    waivers: tuple[Waiver, ...] = ()


Waivers = str | Path | Sequence[Waiver | Mapping[str, Any]]


def load_waivers(given: Waivers, knowledge: Knowledge = BUILT_IN) -> tuple[Waiver, ...]:
    """The waivers in a file or a list. Each must name a rule that exists, and give a reason."""
    document = read_yaml(Path(given)) if isinstance(given, str | Path) else Document(list(given))
    if not isinstance(document.data, Mapping):
        document = Document({"waivers": document.data or []}, document.file)
    waivers = read_model(WaiverFile, document).waivers
    for index, waiver in enumerate(waivers):
        if not waiver.reason.strip():
            raise document.error(
                ("waivers", index, "reason"), "the reason is blank", "Say why the finding is acceptable."
            )
        if not _is_rule(waiver.rule, knowledge):
            remedy = suggest(waiver.rule, (rule.id for rule in knowledge.rules().rules))
            raise document.error(("waivers", index, "rule"), f'there is no rule "{waiver.rule}"', remedy)
    return waivers


def typed_waiver(words: str) -> dict[str, str]:
    """The waiver that `--waive RULE:SUBJECT=REASON` gives."""
    what, _, reason = words.partition("=")
    rule, _, subject = (part.strip() for part in what.partition(":"))
    if not (rule and reason.strip()):
        remedy = 'Write it as "audit.near-flip=the reason" or "audit.zero-level:M01=the reason".'
        raise InputError(f'"{words}" needs a rule and a reason', place="--waive", remedy=remedy)
    return {"rule": rule, "reason": reason.strip(), **({"subject": subject} if subject else {})}


def waived(findings: Iterable[Finding], waivers: Sequence[Waiver]) -> tuple[AuditFinding, ...]:
    """The findings, each with the reason of the first waiver that covers it."""
    return tuple(
        AuditFinding(**vars(finding), waived=next((each.reason for each in waivers if each.covers(finding)), None))
        for finding in findings
    )


def _is_rule(name: str, knowledge: Knowledge) -> bool:
    """Most waivers are of the audit's own rules, which spares loading the rest."""
    return any(rule.id == name for topics in (("audit",), ()) for rule in knowledge.rules(*topics).rules)
