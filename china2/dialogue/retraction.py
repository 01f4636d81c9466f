"""Retractions: a line that holds the words of a change, and takes it back, puts it off or only reports it."""

from __future__ import annotations

from china2.dialogue.language.tokens import holds
from china2.dialogue.language.understanding import understand
from china2.dialogue.replies.completion import context_of
from china2.dialogue.session.turn import Reply, State, Turn

RETRACTIONS = "language/retractions.yaml"


def is_no_order(turn: Turn, line: str, reply: Reply, state: State) -> bool:
    """Whether a change was made for a line that the grammar refuses, for a reason that binds every form."""
    before = turn.state
    if state.past == before.past or state.stored is not before.stored or turn.asking or before.memory.pending:
        return False
    data, refusal = turn.knowledge.data(RETRACTIONS), understand(line, context_of(turn, line), turn.knowledge).refusal
    if refusal == "statement" and reply.slots.get("request") in data["never_stated"]:
        return True
    patterns = [*data["withdrawn"] * bool(refusal), *data["of_another_thing"] * (refusal == "off_topic")]
    return any(holds(line, each) for each in patterns)
