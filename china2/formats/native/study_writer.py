"""Study writer: YAML that reads back to the same results."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml

from china2.core.errors import InputError
from china2.core.files import free_names, replacing, write_text
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.formats.native.defaults import Defaults, defaults_in
from china2.formats.native.policy_file import load_policy, policy_to_data
from china2.parsing.coercion import FORMAT
from china2.study.model import Barrier, Receptor, Scenario, Study
from china2.study.policy import Policy
from china2.study.project import without_areas

_RESOLVER = yaml.resolver.Resolver()
_SAFE = re.compile(r"[^\W\d][\w ./()+-]*(?<! )")
_ONE_LINE_EACH = frozenset({"receptors", "levels"})
_WIDEST = 100


def yaml_text(data: Mapping[str, Any]) -> str:
    """A mapping of plain data as the text of a file."""
    return "".join(f"{line}\n" for line in _block(data))


def _block(mapping: Mapping[str, Any]) -> Iterator[str]:
    for key, value in mapping.items():
        name = _inline(key)
        if isinstance(value, Mapping) and not _fits_a_line(value):
            yield f"{name}:"
            yield from (f"  {line}" for line in _block(value))
        elif isinstance(value, list | tuple) and not _fits_a_line(value):
            yield f"{name}:"
            for item in value:
                if isinstance(item, Mapping) and key not in _ONE_LINE_EACH and not _fits_a_line(item):
                    yield from (f"  {' ' if index else '-'} {line}" for index, line in enumerate(_block(item)))
                else:
                    yield f"  - {_inline(item)}"
        else:
            yield f"{name}: {_inline(value)}"


def _fits_a_line(value: Mapping[str, Any] | list[Any] | tuple[Any, ...]) -> bool:
    """Whether a collection goes on one line: any list of numbers, and others if flat and short."""
    items = list(value.values() if isinstance(value, Mapping) else value)
    if all(isinstance(item, int | float) for item in items) and not isinstance(value, Mapping):
        return True
    return not any(isinstance(item, Mapping | list | tuple) for item in items) and len(_inline(value)) <= _WIDEST


def _inline(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        text = repr(float(value)).removesuffix(".0")
        return text.replace("e", ".0e") if "e" in text and "." not in text else text
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_inline(key)}: {_inline(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_inline, value)) + "]"
    return "null" if value is None else _text(str(value))


def _text(text: str) -> str:
    """A text, in quotes unless every YAML reader would take it as it stands."""
    if _SAFE.fullmatch(text) and _RESOLVER.resolve(yaml.ScalarNode, text, (True, False)).endswith(":str"):  # type: ignore[no-untyped-call]
        return text
    text = text.encode("utf-8", errors="replace").decode()
    return yaml.safe_dump(text, default_style='"', allow_unicode=text.isprintable(), width=float("inf")).rstrip("\n")


_ORDER = (
    *("format", "name", "warnings", "notes", "units", "crs", "policy", "model", "margin", "emissions", "ground"),
    *("background", "calibration", "existing_model", "homes_predate_road", "contributions", "claims", "wishes"),
    "elevations",
)


def study_to_data(study: Study, *, folder: Path | None = None, knowledge: Knowledge = BUILT_IN) -> dict[str, Any]:
    """A study as `study_from_data` takes it, without its defaults.

    Files are named relative to `folder`, or in full without one. Contributions that have no file stay as they are.
    """
    defaults = defaults_in(study.units, knowledge)
    if study.irregularities.areas_inferred and not study.names_areas:  # written out, they would make it a project
        study = without_areas(study)
    apart = {"scenarios", "policy", "contributions", "receptors", "barriers"}
    data = study.model_dump(mode="json", exclude_defaults=True, exclude=apart)
    data |= {"format": FORMAT, "units": study.units.value, "policy": _policy(study.policy, folder, knowledge)}
    if Path(study.emissions).is_absolute():
        data["emissions"] = _reference(Path(study.emissions), folder)
    given = study.contributions
    if given is not None:
        data["contributions"] = _reference(given.file, folder) if given.file else given
    computed = set(given.receptors if given else ())
    data["receptors"] = [_receptor(receptor, defaults, receptor.id in computed) for receptor in study.receptors]
    if study.elevations is not None:
        data["elevations"]["file"] = _reference(study.elevations.file, folder)
        for receptor, entry in zip(study.receptors, data["receptors"], strict=True):
            entry |= {"z": receptor.z} if receptor.placed else {}  # even a 0, which the ground model would replace
    if study.barriers:
        data["barriers"] = [_barrier(barrier, defaults, study) for barrier in study.barriers]
    if study.scenarios:
        data["scenarios"] = [_scenario(each, study, folder, knowledge) for each in study.scenarios]
    return {key: data[key] for key in (*_ORDER, *Study.model_fields) if key in data}


def write_study(study: Study, path: str | os.PathLike[str], *, knowledge: Knowledge = BUILT_IN) -> tuple[Path, ...]:
    """Write a study, and beside it any contributions that have no file yet. Returns the files written.

    No file is replaced until all are complete.
    """
    path = Path(path)
    data = study_to_data(study, folder=path.parent, knowledge=knowledge)
    given = study.contributions
    if given is None or given.file is not None:
        write_text(path, yaml_text(data))
        return (path,)
    from china2.formats.sheets.contributions import HEADER, contribution_rows
    from china2.tables.files import csv_bytes

    content = csv_bytes(HEADER, contribution_rows(given))
    with replacing(path) as temporary:
        table = _beside(path, content)
        temporary.write_text(yaml_text(data | {"contributions": table.name}), encoding="utf-8", newline="")
        if not table.exists():
            with replacing(table) as partial:
                partial.write_bytes(content)
    return path, table


def _scenario(scenario: Scenario, study: Study, folder: Path | None, knowledge: Knowledge) -> dict[str, Any]:
    """A scenario with the keys that it replaces written out. Only a saved run stays a file of its own."""
    changes = {key: it for key, it in scenario.changes.items() if key != "contributions" or not scenario.saved_run}
    changed = study.replace(scenarios=(), **changes)
    written = study_to_data(changed, folder=folder, knowledge=knowledge) if changes else {}
    data = {"id": scenario.id, "kind": scenario.kind} | scenario.model_dump(mode="json", exclude_defaults=True)
    if scenario.saved_run:
        data["levels"] = _reference(scenario.saved_run, folder)
    defaulted = changed.model_dump(mode="json", include=changes.keys() - written.keys())
    return data | {key: written[key] if key in written else defaulted[key] for key in changes}


def _beside(path: Path, content: bytes) -> Path:
    """The name of a study's contributions file: a free one, or one that holds just this. The user did not name it."""
    return next(
        table
        for table in free_names(path.with_name(f"{path.stem}-contributions.csv"))
        if not os.path.lexists(table)
        or (table.is_file() and table.stat().st_size == len(content) and table.read_bytes() == content)
    )


def _policy(policy: Policy, folder: Path | None, knowledge: Knowledge) -> str | dict[str, Any]:
    """The user's policy file, for as long as it says what the study holds; else the policy's name or its keys."""
    with suppress(InputError):
        if policy.file is not None and load_policy(policy.file, knowledge=knowledge) == policy:
            name = _reference(policy.file, folder)
            return name if "." in name or "/" in name else f"./{name}"
    return policy_to_data(policy, knowledge)


def _reference(file: Path, folder: Path | None) -> str:
    if folder is not None:
        with suppress(ValueError):  # on another drive
            return Path(os.path.relpath(file.resolve(), folder.resolve())).as_posix()
    return file.resolve().as_posix()


def _receptor(receptor: Receptor, defaults: Defaults, computed: bool) -> dict[str, Any]:
    data = receptor.model_dump(mode="json", exclude_defaults=True)
    if receptor.height == defaults.ear_on(receptor.floor):
        del data["height"]
    if receptor.build is None and not computed and (not receptor.placed or receptor.with_barrier is not None):
        data["build"] = "N/A"
    return data


def _barrier(barrier: Barrier, defaults: Defaults, study: Study) -> dict[str, Any]:
    data = barrier.model_dump(mode="json", exclude_defaults=True)
    given = study.contributions.barriers.get(barrier.id) if study.contributions else None
    if barrier.options == (given.heights if given else defaults.options):
        del data["options"]
    if barrier.max_step == defaults.max_step:
        del data["max_step"]
    return data
