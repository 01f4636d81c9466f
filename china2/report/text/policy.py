"""Policies on the screen: the list of them, and one in full."""

from __future__ import annotations

from collections.abc import Sequence

from rich.console import Group, RenderableType

from china2.report.text.blocks import table, text, titled
from china2.study.policy import Policy
from china2.study.policy_terms import PolicyTerm, describe_terms


def policy_list(policies: Sequence[Policy]) -> RenderableType:
    """One line for each policy that can be asked for by name."""
    rows = [(policy.name, policy.title, policy.date, str(len(policy.unconfirmed))) for policy in policies]
    return Group(
        table(("Name", "Policy", "Date", "Unconfirmed values"), rows),
        text("\nRead one with `china2 policies NAME`. Add `--out FILE` to start your own from it."),
    )


def policy_screen(policy: Policy) -> RenderableType:
    """A policy's provisions in English, with those that are unconfirmed or assumed marked."""
    rows = [(term.label, term.words, text(term_status(term, policy), "yellow")) for term in describe_terms(policy)]
    parts: list[RenderableType] = [text(f"{policy.name}: {policy.title}" if policy.title else policy.name, "bold")]
    parts += [text(f"{label}: {words}") for label, words in (("Source", policy.source), ("Date", policy.date)) if words]
    parts += [text(""), table(("Provision", "Value", "Status"), rows)]
    if policy.unconfirmed:
        parts.append(text("\nAn unconfirmed value has not been checked against a published source.", "dim"))
    return Group(*parts, *titled("Notes", policy.notes))


def term_status(term: PolicyTerm, policy: Policy) -> str:
    """Whether a provision is assumed, unconfirmed, both or neither."""
    marks = (("assumed", policy.assumed), ("unconfirmed", policy.unconfirmed))
    return ", ".join(mark for mark, keys in marks if term.is_in(keys))
