"""Study reader: validates a study file or equivalent data and fills in defaults."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from china2.core.errors import InputError, suggest
from china2.core.gc_pause import collector_paused
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import listed
from china2.core.units import Units
from china2.formats.native import consistency
from china2.formats.native.anchors import check_anchors, fill_anchors, with_anchor_tables
from china2.formats.native.defaults import fill_barriers, fill_receptors, unstated_limits
from china2.formats.native.policy_file import load_policy
from china2.formats.native.site_limits import check_given_heights, with_limits_placed
from china2.formats.native.waivers import check_waivers, own_waivers
from china2.formats.partial_study import ImportOptions, PartialStudy
from china2.parsing.coercion import BadValue, ExtraKeys, check_format, described, forgive, to_word, validated
from china2.parsing.document import Document, KeyPath, RowEntry, plain_key
from china2.parsing.size_checks import check_sizes
from china2.parsing.yaml_reader import read_yaml
from china2.study.model import Barrier, GivenContributions, GroundModel, Irregularities, Receptor, Study, WallHeight
from china2.study.policy import Policy


def linked_path(document: Document, key: str, *, must_exist: bool = True) -> Path:
    """The file that a key names, relative to the study's own. A name typed on Windows works anywhere."""
    return _named_file(document, document.get(key), (key,), must_exist)


def _named_file(document: Document, name: Any, path: KeyPath, must_exist: bool = True) -> Path:
    if not isinstance(name, str | Path):
        raise document.error(path, f"{described(name)} is not the name of a file", "Give the file's name.")
    folder = document.file.parent if document.file else Path()
    for spelling in (str(name), str(name).strip().replace("\\", "/")):
        if os.path.isfile(folder / spelling):  # noqa: PTH113 (unlike Path.is_file, it takes any name without raising)
            return folder / spelling
    if must_exist:
        cause = f"there is no such file as {folder / str(name)[:300]}"
        raise document.error(path, cause, "Check its name. Paths are relative to the study file.")
    return folder


def with_linked_tables(document: Document, choices: ImportOptions) -> tuple[Document, PartialStudy]:
    """The document with the tables that it names read into it, and a draft that holds their files and notes."""
    linked = PartialStudy("a study file", (), choices.units)
    for kind in ("receptors", "ballots", "measurements"):
        if isinstance(document.get(kind), str | Path):
            from china2.formats.sheets.study_lists import READERS

            table = READERS[kind](linked_path(document, kind), choices)
            document = document.with_value(kind, (table.lists | table.settings)[kind])
            if table.settings.get("claims") and document.get("claims") is None:
                document = document.with_value("claims", table.settings["claims"])
            linked.files += table.files
            linked.reading_notes += table.reading_notes
            linked.warnings += table.warnings
    if (ground := document.get("elevations")) is not None and not isinstance(ground, GroundModel):
        keys = {plain_key(key): it for key, it in ground.items()} if isinstance(ground, Mapping) else {"file": ground}
        keys["file"] = _named_file(document, keys.get("file"), ("elevations",)).resolve()
        document = document.with_value("elevations", keys)
    return with_anchor_tables(document, choices, linked, partial(_named_file, document)), linked


_DECIMALS = re.compile(r"\d[.,]\d")
_FIGURES = ("build", "with_barrier", "reduction")


def with_plain_verdict(document: Document, knowledge: Knowledge) -> Document:
    """The document, with a claimed verdict such as "feasible and reasonable" under our own name for it."""
    claims = document.get("claims")
    for key, said in claims.items() if isinstance(claims, Mapping) else ():
        if plain_key(key) == "verdict" and isinstance(said, str):
            for verdict, wordings in knowledge.data("language/descriptions.yaml")["verdicts"].items():
                if plain_key(said.rstrip(".")) in map(plain_key, wordings):
                    return document.with_value("claims", {**claims, key: verdict})
    return document


def needless_tenths(receptors: tuple[Receptor, ...], written: Sequence[Any]) -> frozenset[str]:
    """The receptors whose levels and reduction are whole numbers, yet are printed with decimals."""
    return frozenset(
        receptor.id
        for receptor, entry in zip(receptors, written, strict=False)
        if _is_whole(receptor) and all(_has_decimals(entry, key) for key in _FIGURES)
    )


def _is_whole(receptor: Receptor) -> bool:
    figures = (receptor.claims and receptor.claims.reduction, receptor.build, receptor.with_barrier)
    return all(isinstance(figure, float) and figure.is_integer() for figure in figures)


def _has_decimals(entry: Any, key: str) -> bool:
    """Only text keeps trailing zeros: a workbook stores 70.0 as 70."""
    if isinstance(entry, RowEntry):
        table = entry.row.table
        cell = table.sheet.cell(entry.row.number - 1, table.columns[key].position) if key in table.columns else None
    else:
        holder = entry.get("claims") if key == "reduction" and isinstance(entry, Mapping) else entry
        cell = holder.get(key) if isinstance(holder, Mapping) else None
    return isinstance(cell, str) and bool(_DECIMALS.search(cell))


PolicyChoice = str | Path | Mapping[str, Any] | Policy | None

WRITTEN: ExtraKeys = {
    Study: {"format": Any, "areas": Any, "scenarios": Any, "policy": Any, "contributions": Any},
    Receptor: {"category": str},
    Barrier: {"height": WallHeight},
}


def read_study(path: Path, *, pooled: bool = False, **options: Any) -> Study:
    """The plain study in a YAML file. The options are those of `study_from_data`.

    A project is refused, since `project_reader` reads those. With `pooled`, its areas are taken as one.
    """
    document = read_yaml(path)
    for key in ("scenarios",) if pooled else ("scenarios", "areas"):
        if document.get(key):
            remedy = "Write one part of it with china2 convert --scenario NAME or --area NAME, and name that file."
            raise document.error((key,), f"it has {key} of its own, where a single study is needed", remedy)
    return study_from_data(document.data, file=path, **options)


def study_from_data(
    data: Any,
    *,
    file: Path | None = None,
    policy: PolicyChoice = None,
    columns: Mapping[str, str] | None = None,
    knowledge: Knowledge = BUILT_IN,
    keep_repeats: bool = False,
    levels_follow: bool = False,
) -> Study:
    """The study that `data` describes. Files that it names are looked for beside `file`.

    `policy` takes the place of the data's own. `columns` settles the headers of the tables that it names, and
    `keep_repeats` lets a receptor table repeat an id. With `levels_follow`, a scenario may give the levels.
    """
    document = Document(data, file)
    units = check_heading(document)
    with collector_paused():
        choices = ImportOptions(units, keep_repeats=keep_repeats, columns=columns or {}, knowledge=knowledge)
        document, linked = with_linked_tables(document, choices)
        document = with_plain_verdict(document, knowledge)
        check_sizes(document)
        fields = forgive(Study, document, units, extra=WRITTEN)
        for key in ("format", "contributions", "areas", "scenarios"):
            fields.pop(key, None)
        fields["policy"] = _policy(document, policy, knowledge)
        fields["emissions"] = _emissions(document, fields.get("emissions"), knowledge)
        zero_levels = fill_receptors(fields, units, knowledge)
        fill_anchors(fields)
        unstated = unstated_limits(fields)
        default_options = fill_barriers(fields, document, units, knowledge)
        study = validated(Study, fields, document)
        consistency.check_ids(study, document)
        consistency.check_lines(study, document)
        if study.elevations is not None:
            from china2.formats.native.ground_model import with_ground  # deferred: it loads numpy

            study, ground_notes = with_ground(study, fields, document, knowledge)
            linked.reading_notes += ground_notes
        study, placing_notes = with_limits_placed(study, document)
        study = _with_contributions(study, default_options, document, None if linked.files else columns, knowledge)
        check_given_heights(study, document)
        consistency.check_table_size(study, document)
        unknown = consistency.check_receptors(study, document, levels_follow)
        consistency.check_references(study, document)
        check_waivers(study.waivers, document, knowledge)
        check_anchors(study, document)
    written = document.get("receptors") if isinstance(document.get("receptors"), list | tuple) else ()
    irregularities = Irregularities(
        repeated_ids=_repeated_ids(written),
        zero_levels=zero_levels,
        unstated_limits=unstated,
        needless_tenths=needless_tenths(study.receptors, written),
        units_unstated=study.crs is not None and document.get("units") is None,
        bare_policy_figures=frozenset() if policy else _bare_policy_figures(document.get("policy"), study),
    )
    notes = {"A level of 0 was taken to mean not modeled, at": zero_levels, "No build level is known for": unknown}
    named = (study.contributions, study.policy, study.elevations)
    files = (file, *linked.files, *(each.file for each in named if each is not None))
    emissions = (Path(study.emissions),) if Path(study.emissions).is_absolute() else ()
    return study.replace(
        waivers=own_waivers(study.waivers, knowledge),
        warnings=tuple(dict.fromkeys((*study.warnings, *linked.warnings))),
        sources=tuple(dict.fromkeys(path for path in (*files, *emissions) if path)),
        reading_notes=(
            *linked.reading_notes,
            *placing_notes,
            *(f"{note} {listed(ids)}." for note, ids in notes.items() if ids),
        ),
        irregularities=irregularities,
    )


def with_settings(study: Study, **chosen: Any) -> Study:
    """The study with these top-level keys, from flags or arguments, in place of its own. None leaves a key alone."""
    for key, value in chosen.items():
        if value is not None:
            document = Document({key: value}, None)
            try:
                typed = forgive(Study, document, study.units)
                checked = validated(Study, {"policy": study.policy, "receptors": (), **typed}, document)
            except InputError as error:
                raise InputError(error.cause, place=f"--{key}", remedy=error.remedy) from None
            study = study.replace(**{key: getattr(checked, key)})
    return study


def check_heading(document: Document) -> Units:
    """Make sure that this is a study of a format that we know, and find its units."""
    if not isinstance(document.data, Mapping):
        cause = "the file is empty" if document.data is None else "this is not a study: it has no keys and values"
        raise document.error((), cause, "A study starts with lines such as `units: us` and `receptors:`.")
    check_format(document)
    try:
        return Units(to_word(document.get("units") or Units.US, tuple(Units)))
    except BadValue as bad:
        raise document.error(("units",), bad.cause, bad.remedy) from None


def _policy(document: Document, chosen: PolicyChoice, knowledge: Knowledge) -> Policy:
    if chosen is not None:
        return load_policy(chosen, knowledge=knowledge)
    written = document.get("policy") or knowledge.data("defaults.yaml")["policy"]
    if not isinstance(written, str | Path | Mapping | Policy):
        raise document.error(("policy",), f"{described(written)} is not a policy", "Give a name, a file or its keys.")
    try:
        return load_policy(written, folder=document.file.parent if document.file else None, knowledge=knowledge)
    except InputError as error:
        if error.file is not None:
            raise
        if error.place and error.place.startswith("line "):
            line, _, keys = error.place.partition(", ")
            place = f"{line}, policy.{keys}".rstrip(".")
            raise InputError(error.cause, file=document.file, place=place, remedy=error.remedy) from None
        path = ("policy", error.place) if error.place and isinstance(written, Mapping) else ("policy",)
        raise document.error(path, error.cause, error.remedy) from None


def _bare_policy_figures(written: Any, study: Study) -> frozenset[str]:
    """The keys whose figures an inline policy gives with no unit, if it names no units and is not in the study's."""
    if not isinstance(written, Mapping) or study.policy.units is study.units or "units" in map(plain_key, written):
        return frozenset()
    figures = {plain_key(key): value for key, value in written.items()}
    if isinstance(cost := figures.get("cost"), Mapping):
        figures |= {f"cost.{plain_key(key)}": value for key, value in cost.items()}
    return frozenset(key for key, value in figures.items() if not any(map(str.isalpha, str(value))))


def _emissions(document: Document, written: str | None, knowledge: Knowledge) -> str:
    """The name of a built-in set, or the absolute path of the user's own."""
    default = str(Study.model_fields["emissions"].default)
    if not written or written == default:
        return default
    names = knowledge.files("emissions")
    for name in names:
        if name.lower() == written.lower().replace("_", "-").replace(" ", "-") or name == written:
            return name
    if "." not in written and "/" not in written and not linked_path(document, "emissions", must_exist=False).is_file():
        raise document.error(("emissions",), f"{described(written)} is not an emission set", suggest(written, names))
    return str(linked_path(document, "emissions").resolve())


def _with_contributions(
    study: Study,
    default_options: frozenset[str],
    document: Document,
    columns: Mapping[str, str] | None,
    knowledge: Knowledge,
) -> Study:
    given = document.get("contributions")
    if given is None:
        return study
    from china2.formats.sheets.contributions import fit_options, read_contributions

    if not isinstance(given, GivenContributions):
        given = read_contributions(linked_path(document, "contributions"), study, knowledge, columns)
    return study.replace(contributions=given, barriers=fit_options(study, given, default_options, document))


def _repeated_ids(written: Sequence[Any]) -> dict[str, tuple[str, ...]]:
    """The ids that a receptor table repeated, with the ids under which its rows were kept."""
    kept: dict[str, list[str]] = {}
    for entry in written:
        if isinstance(entry, RowEntry) and entry.row["id"] is not None:
            kept.setdefault(entry.row["id"], []).append(entry["id"])
    return {name: tuple(ids) for name, ids in kept.items() if len(ids) > 1}
