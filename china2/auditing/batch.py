"""Finding many studies and auditing each on its own, so that an unreadable one does not stop the rest."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from china2.auditing import audit_job
from china2.auditing.cost_averaging import AreaCost, CostAverage, area_cost, average_costs
from china2.auditing.results import Audit, Digest, Unread
from china2.core.errors import InputError
from china2.core.files import read_text
from china2.core.gc_pause import collector_eased
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.types import Progress
from china2.core.workers import in_order
from china2.formats.file_detection import LAYER_SUFFIXES
from china2.formats.importing import PartOfStudyError, open_files
from china2.formats.native.policy_file import PolicyLayer
from china2.formats.native.study_reader import linked_path, with_settings
from china2.judging.results import Reason
from china2.parsing.document import Document, plain_key
from china2.parsing.yaml_reader import parse_yaml
from china2.study.model import Study
from china2.study.policy import Policy
from china2.study.waivers import Waiver
from china2_engine import RuleError

_DOCUMENTS = (".yaml", ".yml", ".json")
_TABLES_AND_RUNS = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".dat")
_LINKS = ("receptors", "ballots", "measurements", "contributions", "policy", "emissions", "elevations")
_PROJECT_LINKS = ("areas", "levels", "traffic", "roadways", "barriers", "terrain", "building_rows")
_LINK_LINE = re.compile(rf"""(?im)^["']?({"|".join(_LINKS)})["']? *: *["']?([^"'#\n]+?)["']? *(?:#.*)?$""")
_RESULT = re.compile(r'\s*\{\s*"(?:study"\s*:|format"\s*:.*?"verdict"\s*:\s*"\w+",\s*"summary")', re.DOTALL)
_SETTINGS = ({*PolicyLayer.model_fields}, {"waivers"})
"""Keys that mark a YAML file as something other than a study."""


@dataclass(frozen=True)
class BatchSource:
    """One study: its name in the output, and its files."""

    label: str
    files: tuple[Path, ...]


@dataclass(frozen=True)
class FoundStudies:
    """The studies in a stable order, and the files in folders that were not treated as studies."""

    sources: tuple[BatchSource, ...]
    passed_over: tuple[Path, ...] = ()
    linked: tuple[Path, ...] = ()
    """The tables and settings that the studies in folders name."""
    from_folder: bool = False


def find_studies(paths: Sequence[Path], not_studies: Collection[Path] = ()) -> FoundStudies:
    """Named files come in the order given, and a folder's by name, with its subfolders after it.

    In a folder, a table that one of the studies names is part of that study, and GIS layers make one study together.
    """
    walked = [list(_walk(path)) if os.path.isdir(path) else None for path in paths]  # noqa: PTH112
    every = [file for path, files in zip(paths, walked, strict=True) for file in ([path] if files is None else files)]
    read = every if any(walked) else ()
    documents = {file: _document(file) for file in read if file.suffix.lower() in _DOCUMENTS}
    linked = tuple(file for document in documents.values() if document for file in _links(document))
    taken = {*map(_real, (*linked, *not_studies))}
    sources: list[BatchSource] = []
    passed_over: list[Path] = []
    for path, files in zip(paths, walked, strict=True):
        if files is None:
            sources.append(BatchSource(str(path), (path,)))
            continue
        studies, others = _sorted_out([file for file in files if _real(file) not in taken], documents)
        sources += studies
        passed_over += others
    if not sources:
        remedy = "A study is a YAML file, a CSV file or workbook of receptors, a TNM run or a set of GIS layers."
        raise InputError("there is no study here", file=", ".join(map(str, paths)), remedy=remedy)
    return FoundStudies(tuple(sources), tuple(passed_over), linked, from_folder=any(walked))


def _sorted_out(
    files: Sequence[Path], documents: Mapping[Path, Document | None]
) -> tuple[list[BatchSource], list[Path]]:
    """A folder's studies, and its other files."""
    studies: dict[Path, list[Path]] = {}
    others = []
    for file in files:
        if file.suffix.lower() in LAYER_SUFFIXES:
            studies.setdefault(file.parent, []).append(file)
        elif _may_be_study(file, documents.get(file)):
            studies[file] = [file]
        else:
            others.append(file)
    parts = {file.with_suffix("") for file in files if file.suffix.lower() in LAYER_SUFFIXES}
    sources = [BatchSource(str(name), tuple(own)) for name, own in studies.items()]
    return sources, [file for file in others if file.with_suffix("") not in parts]


def _walk(folder: Path) -> Iterator[Path]:
    """Hidden files, and the lock files of open workbooks, are skipped."""

    def refuse(error: OSError) -> None:
        raise InputError("the folder cannot be read", file=error.filename, remedy="Check its permissions.")

    for parent, folders, files in os.walk(folder, onerror=refuse):
        folders[:] = _by_name(folders)
        yield from (Path(parent, name) for name in _by_name(files))


def _by_name(names: Iterable[str]) -> list[str]:
    """Visible names, with area2 before area10."""

    def order(name: str) -> tuple[str, str]:
        return re.sub(r"\d+", lambda digits: digits[0].zfill(20), name.lower()), name

    return sorted((name for name in names if not name.startswith((".", "~$"))), key=order)


def _real(path: Path) -> str:
    return str(path) if "\0" in str(path) else os.path.realpath(path)


def _document(file: Path) -> Document | None:
    """A document's keys. If it does not parse, the lines that name a file, so its tables are still linked to it."""
    try:
        text = read_text(file) if os.path.isfile(file) else ""  # noqa: PTH113 (a pipe can be read only once)
    except InputError:
        return None
    if _RESULT.match(text, 0, 4096):
        return Document([], file)
    try:
        return parse_yaml(text, file)
    except InputError:
        return Document({"roadways": None, **dict(_LINK_LINE.findall(text))}, file)


def _links(document: Document) -> Iterator[Path]:
    for key in (*_LINKS, *_PROJECT_LINKS):
        if isinstance(document.get(key), str) and (path := linked_path(document, key, must_exist=False)).is_file():
            yield path
    scenarios = document.get("scenarios")
    for scenario in scenarios if isinstance(scenarios, list) else ():
        yield from _links(Document(scenario, document.file))


def _may_be_study(file: Path, document: Document | None) -> bool:
    """A file is skipped only when it is clearly not a study, so that a damaged study is reported."""
    if file.suffix.lower() not in _DOCUMENTS:
        return file.suffix.lower() in _TABLES_AND_RUNS and os.path.isfile(file)  # noqa: PTH113
    if document is None or not isinstance(document.data, Mapping | list):
        return True
    keys = {plain_key(key) for key in document.data} if isinstance(document.data, Mapping) else None
    return keys is not None and not any(
        keys <= settings and keys - {"name", "units", "notes"} for settings in _SETTINGS
    )


@dataclass(frozen=True)
class BatchSettings:
    """How every study of a batch is read and audited."""

    time_limit: float
    policy: str | Path | Mapping[str, Any] | Policy | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    units: str | None = None
    model: str | None = None
    cost: float | None = None
    area: float | None = None
    waivers: tuple[Waiver, ...] = ()
    strict: bool = False
    with_json: bool = False
    average_cost: bool = False
    of_project: Callable[[str, Study, BatchSettings], Digest] | None = None
    """What audits a file that is a project. Its cost is averaged over its own areas, and with no other study."""
    averages: Mapping[str, CostAverage] = field(default_factory=dict)
    """By label, for the studies whose walls pass by cost averaging."""
    knowledge: Knowledge = BUILT_IN

    def read(self, source: BatchSource) -> Study:
        """A table may repeat an id here, since that is a finding and no reason to stop."""
        study = open_files(
            source.files,
            policy=self.policy,
            columns=self.columns,
            units=self.units,
            keep_repeats=True,
            knowledge=self.knowledge,
        )
        return with_settings(study, model=self.model)

    def audit(self, source: BatchSource, study: Study, progress: Progress | None = None) -> Audit:
        return audit_job.audit(
            study,
            cost=self.cost,
            area=self.area,
            time_limit=self.time_limit,
            waivers=self.waivers,
            strict=self.strict,
            average=self.averages.get(source.label),
            progress=progress,
            knowledge=self.knowledge,
        )

    def digest(self, source: BatchSource) -> Digest | Unread:
        """One study's audit. Ctrl-C stops the batch, and not just this study's search."""
        try:
            with collector_eased():
                study = self.read(source)
                if study.is_project and self.of_project:
                    return self.of_project(source.label, study, self)
                audit = self.audit(source, study)
        except Exception as error:
            return unread(source, error)
        if audit.interrupted:
            raise KeyboardInterrupt
        return Digest.of(source.label, audit, self.with_json)

    def share(self, source: BatchSource) -> AreaCost | Unread | None:
        """One study's figures for cost averaging."""
        try:
            if (study := self.read(source)).is_project:
                return None
            _, price, result = audit_job.reviewed(study, self.cost, self.area, self.knowledge)
        except Exception as error:
            return unread(source, error)
        return area_cost(result, price.outlay, self.knowledge)


@dataclass
class Batch:
    """Studies that were found and not yet audited. Iterating audits them, and yields each one's digest in order."""

    found: FoundStudies
    settings: BatchSettings
    inputs: tuple[Path, ...]
    """Every file that is known, before any study is read, to be an input."""
    jobs: int | None = None
    average_cost: bool = False
    averaging: tuple[Reason, ...] = ()
    """What the rules said of the cost average, once iteration has begun."""

    def __iter__(self) -> Iterator[Digest | Unread]:
        settings = self._averaged() if self.average_cost else self.settings
        return in_order(settings.digest, self.found.sources, self.jobs, unread)

    @cached_property
    def first_study(self) -> Study:
        """The first study, as it is read for an audit. Bad input raises `InputError`."""
        return self.settings.read(self.found.sources[0])

    def parts(self) -> list[str]:
        """The named files that have no receptors, if exactly one other has. They can only be parts of its study."""
        sources, parts, studies = self.found.sources, [], 0
        for source in sources if len(sources) > 1 and not self.found.from_folder else ():
            try:
                studies += source.files[0].suffix.lower() in (".yaml", ".yml") or bool(self.settings.read(source))
            except PartOfStudyError:
                parts.append(source.label)
            except Exception:  # The batch reports it.
                return []
            if studies > 1:
                return []
        return parts if studies else []

    def first(self, progress: Progress | None = None) -> Audit:
        """The whole audit of the first study as a plain one, in this process. Bad input raises `InputError`."""
        return self.settings.audit(self.found.sources[0], self.first_study, progress)

    def _averaged(self) -> BatchSettings:
        sources, settings = self.found.sources, self.settings
        files = {source.label: tuple(file.resolve() for file in source.files) for source in sources}
        areas = list({files[source.label]: source for source in sources}.values())  # a study named twice counts once
        answers = zip(areas, in_order(settings.share, areas, self.jobs, unread), strict=True)
        shares = {source.label: share for source, share in answers if isinstance(share, AreaCost)}
        carried, self.averaging = average_costs(shares, len(areas), settings.knowledge)
        by_files = {files[label]: carrier for label, carrier in carried.items()}
        return replace(settings, averages={label: by_files[own] for label, own in files.items() if own in by_files})


def unread(source: BatchSource, error: BaseException) -> Unread:
    """The error for a study that was not audited: bad input as is, anything else as an internal error."""
    if isinstance(error, PartOfStudyError):
        return Unread(source.label, f"{error} To audit them as one study, name them and add --merge.")
    if isinstance(error, InputError | RuleError):
        return Unread(source.label, str(error))
    cause = f"the audit stopped on a fault that is not the file's ({type(error).__name__}: {error})"
    return Unread(source.label, str(InputError(cause, file=source.label, remedy="Audit this file alone to see more.")))
