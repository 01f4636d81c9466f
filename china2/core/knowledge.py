"""Where knowledge is found: the built-in YAML, overlaid by any folders of the user's own."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import china2_knowledge
import yaml

from china2.core.errors import InputError
from china2.core.files import read_text

if TYPE_CHECKING:
    from china2_engine import Reasoner, RuleBase

HOME = next(Path(folder) for folder in china2_knowledge.__path__ if Path(folder, "rules").is_dir())


@dataclass(frozen=True)
class Knowledge:
    """The built-in knowledge and the user's folders, which are laid out alike and take precedence."""

    folders: tuple[Path, ...] = ()

    def __post_init__(self) -> None:
        for folder in self.folders:
            if not folder.is_dir():
                raise InputError("there is no such folder", file=folder, remedy="Name a folder of rule files.")

    def path(self, name: str) -> Path:
        """The file with this name, such as "language/columns.yaml": the user's, or else the built-in one."""
        return next((folder / name for folder in reversed(self.folders) if (folder / name).is_file()), HOME / name)

    def files(self, kind: str) -> dict[str, Path]:
        """The YAML files of one kind, such as "policies", by name."""
        found = {path.stem: path for folder in (HOME, *self.folders) for path in (folder / kind).glob("*.yaml")}
        return dict(sorted(found.items()))

    def data(self, name: str) -> Any:
        """The content of one file. It is shared between callers, so treat it as read-only."""
        return _parse(self.path(name))

    def rules(self, *topics: str) -> RuleBase:
        """The rules on these topics, or on all."""
        return _rules(self, topics)

    def reasoner(self, *topics: str) -> Reasoner:
        """A reasoner over the rules on these topics, built once."""
        return _reasoner(self, topics)


BUILT_IN = Knowledge()


@cache
def _parse(path: Path) -> Any:
    try:
        return yaml.load(read_text(path), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except yaml.YAMLError as error:
        raise InputError(f"this is not valid YAML: {error}", file=path) from None


@cache
def _rules(knowledge: Knowledge, topics: tuple[str, ...]) -> RuleBase:
    from china2_engine import load_rules

    return load_rules([HOME / "rules", *knowledge.folders], topics or None)


@cache
def _reasoner(knowledge: Knowledge, topics: tuple[str, ...]) -> Reasoner:
    from china2_engine import Reasoner

    return Reasoner(_rules(knowledge, topics))
