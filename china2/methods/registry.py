"""The method registry: what each method takes, how the methods are found, and their example tables.

A folder under china2/methods is a method if its `__init__.py` holds a `METHOD`, and otherwise a group of methods.
A method's folder may hold further methods.
Its path is its command. Its `method.py` is imported only when it runs, so that listing the methods is quick.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from typing import TYPE_CHECKING, Any, NamedTuple

from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, HOME, Knowledge

if TYPE_CHECKING:
    from china2.methods.result import MethodResult

_ROOT = "china2.methods"


class Option(NamedTuple):
    """A keyword argument, and the flag of the same name. A `Path` names a study, and arrives opened."""

    name: str
    metavar: str | None
    help: str
    kind: type = float
    default: object = None
    example: str = ""
    """The example that a bare --example stands for when this option is given."""


WORK_SITE = (
    Option("study", "FILE", "A study, for the receptors and distances that the table leaves blank.", Path),
    Option("work_area", "ID|FILE", "A barrier, a roadway, or a table of corners. By default, the proposed wall.", str),
)
"""The options of a method that measures from a study's receptors to construction work."""


class MethodSpec(NamedTuple):
    """The description of a method, for front ends."""

    help: str
    result: str
    """The name of the result's class in method.py."""
    tables: tuple[tuple[str, str], ...] = ()
    """The name and help of each table, in the order of the function's arguments."""
    study: bool = False
    """Whether a study comes before the tables, which are then optional."""
    units: bool = False
    """Whether to offer --units: for the study if there is one, and otherwise as the function's `units`."""
    options: tuple[Option, ...] = ()
    output: tuple[Option, ...] = ()
    """The arguments of the result's `save`, one of them `out`. Those with no default must be given together."""
    order: int = 100
    """Its place in its group's help."""
    aliases: tuple[str, ...] = ()
    """Other spellings of its last word, within a group: tire for tyre."""
    example: tuple[tuple[str, object], ...] = ()
    """For a method with no table or study, the options that --example fills in."""
    title: str = ""
    """Its heading in the noise study report, if not its command."""
    chapter: str = ""
    """The chapter of the noise study report that holds its result, if not that on other analyses."""
    package: str = ""
    """Filled in by the registry."""

    @property
    def function(self) -> str:
        """The name of its Python function, and of its request in the consultation: field_insertion_loss."""
        return self.package.removeprefix(f"{_ROOT}.").replace(".", "_")

    @property
    def command(self) -> str:
        """Its words on the command line: field insertion-loss."""
        return self.package.removeprefix(f"{_ROOT}.").replace(".", " ").replace("_", "-")

    @property
    def functions(self) -> tuple[str, ...]:
        """Every name of its Python function, the aliases included."""
        group = self.function.removesuffix(self.package.rpartition(".")[2])
        return (self.function, *(group + alias.replace("-", "_") for alias in self.aliases))

    @property
    def group_help(self) -> str | None:
        return import_module(self.package.rpartition(".")[0]).__doc__

    def load(self, name: str) -> Any:
        """Its function or its result's class."""
        return getattr(import_module(f"{self.package}.method"), name)

    def run(self, *inputs: object, **options: object) -> MethodResult:
        result: MethodResult = self.load(self.function)(*inputs, **options)
        return result


@cache
def all_methods() -> dict[str, MethodSpec]:
    """Every method, by command."""
    found = sorted(
        _methods_in(_ROOT), key=lambda method: (method.command.split()[0], " " in method.command, method.order)
    )
    return {method.command: method for method in found}


def method_of(result: MethodResult) -> MethodSpec:
    """The method that gave a result."""
    kind = type(result)
    for method in all_methods().values():
        if method.result == kind.__name__:
            return method
    raise InputError(f"{kind.__name__} is not the result of a method")


def _methods_in(name: str) -> Iterator[MethodSpec]:
    package = import_module(name)
    if hasattr(package, "METHOD"):
        yield package.METHOD._replace(package=name)
    for folder in iter_modules(package.__path__, f"{name}."):
        if folder.ispkg:
            yield from _methods_in(folder.name)


class TableExample(NamedTuple):
    """A table, and the command that reads it."""

    name: str
    command: str
    description: str
    path: Path


def table_examples(knowledge: Knowledge = BUILT_IN) -> dict[str, TableExample]:
    """Every example table that an examples/GROUP/index.yaml lists, by name."""
    groups = {index.parent.name for home in (HOME, *knowledge.folders) for index in home.glob("examples/*/index.yaml")}
    return {
        name: TableExample(name, entry["command"], entry["description"], knowledge.path(f"examples/{group}/{name}.csv"))
        for group in sorted(groups)
        for name, entry in knowledge.data(f"examples/{group}/index.yaml").items()
    }


def example_files(method: MethodSpec, name: str, knowledge: Knowledge) -> list[Path]:
    """The inputs of one of a method's examples; with no name, of its first.

    They are NAME.yaml if it takes a study, NAME.csv, and NAME-TABLE.csv for each further table.
    """
    own = {key: each.path for key, each in table_examples(knowledge).items() if each.command == method.command}
    first = own.get(name.strip().lower().replace("_", "-") or next(iter(own), ""))
    if first is None:
        raise InputError(f'china2 {method.command} has no example called "{name}"', remedy=suggest(name, own))
    tables = [first, *(first.with_stem(f"{first.stem}-{table.lower()}") for table, _ in method.tables[1:])]
    return [first.with_suffix(".yaml"), *tables] if method.study else tables
