"""The knowledge base: the built-in YAML, overlaid by any folders of the user's own."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import china2_knowledge

from china2.core.errors import InputError
from china2_engine.errors import RuleError
from china2_engine.yaml_file import read_yaml

if TYPE_CHECKING:
    from china2_engine import Reasoner, RuleBase

DEFAULT_POLICY = "typical"
HOME = next(Path(folder) for folder in china2_knowledge.__path__ if Path(folder, "rules").is_dir())
_FIGURES = "shared_figures.yaml"


@dataclass(frozen=True)
class Knowledge:
    """The built-in knowledge and the user's folders, which are laid out alike and take precedence."""

    folders: tuple[Path, ...] = ()

    def __post_init__(self) -> None:
        for folder in self.folders:
            if not folder.is_dir():
                raise InputError("there is no such folder", file=folder, remedy="Name a folder of rule files.")

    def path(self, name: str) -> Path:
        """The file with this name, such as "language/gis.yaml": the user's, or else the built-in one."""
        return [HOME / name, *self._own_files(name)][-1]

    def files(self, kind: str) -> dict[str, Path]:
        """The YAML files of one kind, such as "policies", by name."""
        own = {path.stem: path for folder in self.folders for path in (folder / kind).glob("*.yaml")}
        return dict(sorted((_built_in_files(kind) | own).items()))

    def data(self, name: str) -> Any:
        """One file's content, with the user's merged over ours. It is shared, so treat it as read-only."""
        return _data(self, name)

    def merged(self, name: str, read: Callable[[Path], Any]) -> Any:
        """The same, for a kind of file that has its own reader."""
        content = read(HOME / name) if (HOME / name).is_file() else None
        for file in self._own_files(name):
            from china2.core.overlay import OverlayError, overlay  # It loads pydantic.

            try:
                content = overlay(name, content, read(file), lambda: [_read(each) for each in _files_like(name)])
            except OverlayError as error:
                raise _error(file, *error.args) from None
        return content

    def error(self, name: str, keys: Sequence[Any], cause: str, remedy: str = "") -> InputError:
        """An error at one value of a merged file, in the user's file that gave it."""
        files = self._own_files(name)[::-1] or [HOME / name]
        return _error(max(files, key=lambda file: len(_lines(file, keys))), keys, cause, remedy)

    def _own_files(self, name: str) -> list[Path]:
        return [folder / name for folder in self.folders if (folder / name).is_file()]

    @property
    def figures(self) -> dict[str, float]:
        """The shared figures, by the names in capitals that other files call them."""
        return {str(name).upper(): figure for name, figure in self.data(_FIGURES).items()}

    def rules(self, *topics: str) -> RuleBase:
        """The rules on these topics, or on all."""
        return _rules(self, topics)

    def reasoner(self, *topics: str) -> Reasoner:
        """A reasoner over the rules on these topics, built once."""
        return _reasoner(self, topics)


BUILT_IN = Knowledge()


@cache
def _built_in_files(kind: str) -> dict[str, Path]:
    return {path.stem: path for path in (HOME / kind).glob("*.yaml")}


@cache
def _data(knowledge: Knowledge, name: str) -> Any:
    return knowledge.merged(name, _read)


@cache
def _read(file: Path) -> Any:
    try:
        return read_yaml(file, typed_keys=True)
    except RuleError as error:
        place = f"line {error.line}" if error.line else None
        raise InputError(error.cause, file=file, place=place, remedy=error.remedy) from None


def _files_like(name: str) -> list[Path]:
    """The built-in files that show how this one is laid out. Those in a folder under language/ are of one kind."""
    file = HOME / name
    return sorted(file.parent.glob("*.yaml" if file.parent.parent == HOME / "language" else file.name))


def _lines(file: Path, keys: Sequence[Any]) -> list[int]:
    """The line of each key on the way to a value, as far as the file has them."""
    node, lines = _read(file), []
    for key in keys:
        try:
            lines.append(node.lines[key])
        except (AttributeError, LookupError, TypeError):
            break
        node = node[key]
    return lines


def _error(file: Path, keys: Sequence[Any], cause: str, remedy: str) -> InputError:
    line = [1, *_lines(file, keys)][-1]
    place = ", ".join(filter(None, [".".join(map(str, keys)), f"line {line}"]))
    return InputError(cause, file=file, place=place, remedy=remedy)


@cache
def _rules(knowledge: Knowledge, topics: tuple[str, ...]) -> RuleBase:
    from china2_engine import load_rules

    return load_rules([HOME / "rules", *knowledge.folders], topics or None, knowledge.figures)


@cache
def _reasoner(knowledge: Knowledge, topics: tuple[str, ...]) -> Reasoner:
    from china2_engine import Reasoner

    return Reasoner(_rules(knowledge, topics))
