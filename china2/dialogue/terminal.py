"""The prompt: completion, history and a status bar, for anything that answers lines. The tutor uses it too."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, Protocol

from rich.console import RenderableType

from china2.report.text.blocks import printable

if TYPE_CHECKING:
    from prompt_toolkit import PromptSession

PROMPT = "> "
LEAVE = "bye"
"""What Ctrl-D says."""


class Spoken(Protocol):
    """An answer to one line."""

    @property
    def parts(self) -> Sequence[RenderableType]: ...

    def to_json(self) -> dict[str, Any]: ...


class Partner(Protocol):
    """Protocol for the program's side of a dialogue. `Conversation` implements it and documents each member."""

    @property
    def greeting(self) -> Sequence[RenderableType]: ...

    @property
    def status(self) -> str: ...

    @property
    def ended(self) -> bool: ...

    @property
    def parting(self) -> str: ...

    def say(self, line: str, progress: Callable[[str], None] | None = None) -> Spoken: ...

    def completions(self, typed: str) -> Iterable[tuple[str, int]]: ...

    def interrupted(self) -> RenderableType: ...


def typed_lines(partner: Partner) -> Iterator[str]:
    """Each line typed at the terminal, until the partner ends. Ctrl-C clears the line; Ctrl-D asks to leave."""
    session, hint = _session(partner), ""
    while not partner.ended:
        bar, hint = f" {hint}" + printable(partner.status).replace("\n", " "), ""
        try:
            typed = session.prompt(PROMPT, bottom_toolbar=bar)
        except KeyboardInterrupt:
            hint = "Ctrl-D leaves | "
            continue
        except EOFError:
            typed = LEAVE
        for line in typed.strip("\n").split("\n"):  # Pasted text may hold several.
            if not partner.ended:
                yield line


def _session(partner: Partner) -> PromptSession[str]:
    from prompt_toolkit import PromptSession
    from prompt_toolkit.auto_suggest import AutoSuggestFromHistory
    from prompt_toolkit.completion import Completer, Completion
    from prompt_toolkit.output import ColorDepth

    class Completing(Completer):
        def get_completions(self, document: Any, complete_event: Any) -> Iterator[Completion]:
            for words, replaced in partner.completions(document.text_before_cursor):
                yield Completion(words, start_position=-replaced)

    plain = bool(os.environ.get("NO_COLOR"))
    return PromptSession(
        completer=Completing(),
        complete_while_typing=False,
        auto_suggest=None if plain else AutoSuggestFromHistory(),
        color_depth=ColorDepth.MONOCHROME if plain else None,
        reserve_space_for_menu=4,
    )
