"""Waiver reader: from a file of waivers, a study's own list, or the words of `--waive`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.parsing.coercion import read_model
from china2.parsing.document import Document
from china2.parsing.yaml_reader import read_yaml
from china2.study.frozen import Frozen
from china2.study.model import Study
from china2.study.waivers import RefusedWaiver, Waiver


class WaiverFile(Frozen):
    """The layout of a file of waivers."""

    waivers: tuple[Waiver, ...] = ()


Waivers = str | Path | Sequence[Waiver | Mapping[str, Any] | str]


def load_waivers(given: Waivers, knowledge: Knowledge = BUILT_IN) -> tuple[Waiver, ...]:
    """The waivers in a file or a list. A text in a list is read as `--waive` reads it."""
    if isinstance(given, str | Path):
        document = read_yaml(Path(given))
    else:
        document = Document([typed_waiver(each) if isinstance(each, str) else each for each in given])
    if not isinstance(document.data, Mapping):
        document = Document({"waivers": document.data or []}, document.file)
    waivers = read_model(WaiverFile, document).waivers
    check_waivers(waivers, document, knowledge)
    return waivers


def check_waivers(waivers: Sequence[Waiver], document: Document, knowledge: Knowledge) -> None:
    """Each of a document's `waivers` must name a rule that exists, and give a reason."""
    for index, waiver in enumerate(waivers):
        if not waiver.reason.strip():
            raise document.error(
                ("waivers", index, "reason"), "the reason is blank", "Say why the finding is acceptable."
            )
        if not _is_rule(waiver.rule, knowledge):
            remedy = suggest(waiver.rule, (rule.id for rule in knowledge.rules().rules))
            raise document.error(("waivers", index, "rule"), f'there is no rule "{waiver.rule}"', remedy)


def own_waivers(waivers: Sequence[Waiver], knowledge: Knowledge) -> tuple[Waiver, ...]:
    """The waivers that a study file holds. Only those of site checks have any effect."""
    site_checks = {rule.id for rule in knowledge.rules("plan").rules} if waivers else set()
    return tuple(each if each.rule in site_checks else RefusedWaiver(**each.model_dump()) for each in waivers)


def with_waivers(study: Study, waivers: Iterable[Waiver]) -> Study:
    """The study with those waivers that apply to it. They name no study, so they hold in a saved copy too."""
    own = [each.replace(study=None) for each in waivers if each.applies_to(study.name, study.file)]
    return study.replace(waivers=tuple(dict.fromkeys((*study.waivers, *own)))) if own else study


def typed_waiver(words: str) -> dict[str, str]:
    """The waiver that `--waive RULE:SUBJECT=REASON` gives."""
    what, _, reason = words.partition("=")
    rule, _, subject = (part.strip() for part in what.partition(":"))
    if not (rule and reason.strip()):
        name = rule or "audit.near-flip"
        remedy = f'Write it as "{name}=the reason", or for one subject as "{name}:R1=the reason".'
        raise InputError(f'"{words}" needs a rule and a reason', place="--waive", remedy=remedy)
    return {"rule": rule, "reason": reason.strip(), **({"subject": subject} if subject else {})}


def _is_rule(name: str, knowledge: Knowledge) -> bool:
    """Most waivers are of the site's checks or the audit's, which spares loading the rest."""
    return any(rule.id == name for topics in (("plan",), ("audit",), ()) for rule in knowledge.rules(*topics).rules)
