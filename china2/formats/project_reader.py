"""Project reader: a study file with its `areas` and `scenarios`, and the files that those name."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.phrases import in_runs, listed, quoted
from china2.formats.area_reader import FROM_COLUMN, with_areas, with_barriers_placed, with_members
from china2.formats.native import study_reader
from china2.formats.native.study_reader import PolicyChoice, linked_path
from china2.formats.native.study_writer import study_to_data
from china2.formats.other_files import lists_in, study_in
from china2.formats.sheets.traffic import with_traffic_table
from china2.parsing.coercion import described, forgive, validated
from china2.parsing.document import Document, RowEntry, plain_key
from china2.study.model import Scenario, ScenarioLevel, Study
from china2.study.project import area_ids, scenario_study, without_areas

_OF_THE_PROJECT = ("format", "units", "crs", "name", "areas", "scenarios")
_FROM_LAYERS = ("roadways", "barriers", "terrain", "building_rows")
_OWN_KEYS = ("id", "kind", "traffic_factor", "acquired", "preferred", "levels")
_ABOUT_OTHER_KEYS = ("ballots", "measurements", "anchors", "wishes", "waivers")


def project_from_data(
    data: Any,
    *,
    file: Path | None = None,
    policy: PolicyChoice = None,
    knowledge: Knowledge = BUILT_IN,
    inferred: bool = False,
    **options: Any,
) -> Study:
    """The study that `data` describes, with any areas and scenarios. The options are those of `study_from_data`.

    `inferred` says that any areas were read out of other programs' files, and that nobody asked for a project.
    """
    document = Document(data, file)
    if document.get("areas") is None and document.get("scenarios") is None:
        study = study_reader.study_from_data(data, file=file, policy=policy, knowledge=knowledge, **options)
    else:
        study = _own_study(document, policy, knowledge, options)
    if inferred or _only_in_tables(study, document):
        study = study.replace(irregularities=study.irregularities.replace(areas_inferred=True))
    study = with_areas_of(study, document, knowledge)
    written = document.get("scenarios")
    if written is not None and not isinstance(written, list | tuple | Mapping):
        remedy = "List them, each as {id: Alt 1, kind: build}."
        raise document.error(("scenarios",), f"{described(written)} is not a list of scenarios", remedy)
    for index in range(len(written) if isinstance(written, list | tuple) else written is not None):
        study = _with_scenario(study, document.at(("scenarios", index)), policy, knowledge)
    return study


def with_areas_of(study: Study, document: Document, knowledge: Knowledge) -> Study:
    """The study with every receptor and barrier in the area that a document's `areas` gives it."""
    study = with_areas(study, document, knowledge)
    if not study.areas and not area_ids(study) and not any(each.area for each in study.barriers):
        return study
    placed = with_barriers_placed(with_members(study), document, knowledge)
    return placed if placed.names_areas else placed.replace(reading_notes=study.reading_notes)


def with_chosen_areas(study: Study, areas: str, knowledge: Knowledge) -> Study:
    """The study in the areas that a flag or an argument asks for, in place of any that it has."""
    if any({"receptors", "barriers"} & each.changes.keys() for each in study.scenarios):
        cause = "its scenarios have receptors or barriers of their own"
        raise InputError(cause, file=study.file, place="--areas", remedy="Put the areas key in the file instead.")
    asked = study.irregularities.replace(areas_inferred=False)
    bare = study if areas.strip().lower() == FROM_COLUMN else without_areas(study)
    try:
        return with_areas_of(bare.replace(irregularities=asked), Document({"areas": areas}), knowledge)
    except InputError as error:
        if error.file is not None:
            raise
        raise InputError(
            error.cause, place="--areas", remedy=error.remedy.replace(" Paths are relative to the study file.", "")
        ) from None


def _own_study(document: Document, policy: PolicyChoice, knowledge: Knowledge, options: Mapping[str, Any]) -> Study:
    """The file's own study. Where scenarios give the levels, its receptors need neither a position nor a level."""
    plain = document.only(*(plain_key(key) for key in document.data if plain_key(key) not in ("areas", "scenarios")))
    return study_reader.study_from_data(
        plain.data,
        file=document.file,
        policy=policy,
        knowledge=knowledge,
        levels_follow=bool(document.get("scenarios")),
        **options,
    )


def _only_in_tables(study: Study, document: Document) -> bool:
    """Whether nothing but a column of a table names an area. Such a file was a plain study in earlier releases."""
    written = document.get("receptors")
    in_table = isinstance(written, str | Path) or (isinstance(written, list) and isinstance(written[0], RowEntry))
    stated = document.get("areas") or document.get("scenarios") or any(each.area for each in study.barriers)
    return in_table and not stated and any(each.area for each in study.receptors)


def _with_scenario(study: Study, entry: Document, policy: PolicyChoice, knowledge: Knowledge) -> Study:
    if not isinstance(entry.data, Mapping):
        raise entry.error((), f"{described(entry.data)} is not a scenario", "Write it as {id: Alt 1, kind: build}.")
    _check_keys(entry)
    from_file = isinstance(entry.get("levels"), str | Path)
    own = entry.only(*_OWN_KEYS[: -1 if from_file else None])
    scenario = validated(Scenario, forgive(Scenario, own, study.units), own)
    _check_identity(scenario, study, entry)
    changed = _changed(study, entry, policy, knowledge)
    keys = {plain_key(key) for key in entry.data} & Study.model_fields.keys()
    if entry.get("traffic") is not None:
        changed = with_traffic_table(changed, linked_path(entry, "traffic"), knowledge)
        keys.add("roadways")
    if from_file:
        changed, scenario = _with_levels_of(linked_path(entry, "levels"), changed, scenario, keys, knowledge)
        keys |= {key for key in ("contributions", "barriers") if getattr(changed, key) is not getattr(study, key)}
    _check_receptors(scenario, study, changed, entry)
    if keys & {"receptors", "barriers"}:
        changed = with_barriers_placed(_in_same_areas(changed, study), entry, knowledge)
    scenario = scenario.replace(changes={key: getattr(changed, key) for key in sorted(keys)})
    _check_levels(scenario, study, entry)
    return study.replace(
        scenarios=(*study.scenarios, scenario),
        sources=tuple(dict.fromkeys((*study.sources, *changed.sources))),
        reading_notes=tuple(dict.fromkeys((*study.reading_notes, *changed.reading_notes))),
        warnings=study.warnings if "warnings" in keys else tuple(dict.fromkeys((*study.warnings, *changed.warnings))),
    )


def _check_keys(entry: Document) -> None:
    known = [*_OWN_KEYS, "traffic", *(name for name, field in Study.model_fields.items() if not field.exclude)]
    for key in entry.data:
        if plain_key(key) in _OF_THE_PROJECT:
            raise entry.error((key,), f"{quoted(key)} is the same in every scenario", "Give it at the top of the file.")
        if plain_key(key) not in known:
            raise entry.error((key,), f"{quoted(key)} is not a known key", suggest(str(key)[:60], known))


def _check_identity(scenario: Scenario, study: Study, entry: Document) -> None:
    if not scenario.id:
        raise entry.error(("id",), "the id is blank", "Give it a name.")
    if scenario.preferred and (scenario.kind != "build" or any(each.preferred for each in study.scenarios)):
        raise entry.error(("preferred",), "only one build alternative can be preferred", "Remove this key here.")
    for other in study.scenarios:
        if other.id.casefold() == scenario.id.casefold():
            raise entry.error(("id",), f"the id {quoted(scenario.id)} is repeated", "Give each scenario its own id.")
        if other.kind == scenario.kind != "build":
            cause = f"{quoted(other.id)} is the {scenario.kind} scenario already"
            raise entry.error(("kind",), cause, "A project has one of that kind; keep one.")


def _changed(study: Study, entry: Document, policy: PolicyChoice, knowledge: Knowledge) -> Study:
    """The study with the keys that a scenario replaces, checked as the file's own are."""
    replaced = {plain_key(key): it for key, it in entry.data.items() if plain_key(key) in Study.model_fields}
    if not replaced:
        return study
    files: list[Path] = []
    warnings: list[str] = []
    for key in _FROM_LAYERS:
        if isinstance(replaced.get(key), str | Path):
            found = lists_in(linked_path(entry, key), study, knowledge)
            if not found.lists[key]:
                raise entry.error(
                    (key,), f"{found.files[0].name} holds no {key.replace('_', ' ')}", " ".join(found.notes)
                )
            replaced[key], files, warnings = found.lists[key], [*files, *found.files], [*warnings, *found.warnings]
    data = study_to_data(study.replace(scenarios=(), areas=()), knowledge=knowledge)
    data = {key: value for key, value in data.items() if key not in _ABOUT_OTHER_KEYS}
    data |= {"contributions": None if "roadways" in replaced else study.contributions, **replaced}
    try:
        changed = study_reader.study_from_data(
            data,
            file=entry.file,
            policy=policy or (None if "policy" in replaced else study.policy),
            knowledge=knowledge,
            levels_follow=True,
        )
    except InputError as error:
        if error.file != (entry.file and str(entry.file)):
            raise
        line, _, keys = (error.place or "").rpartition(", ")
        within = entry.error((), "").place or ""
        place = f"{line}, {within.rpartition(', ')[2]}.{keys}" if line else f"{within}.{keys}"
        raise InputError(error.cause, file=entry.file, place=place, remedy=error.remedy) from None
    return study.replace(
        **{key: getattr(changed, key) for key in replaced} | {"warnings": (*changed.warnings, *warnings)},
        sources=(*changed.sources, *files),
    )


def _in_same_areas(changed: Study, study: Study) -> Study:
    """A scenario's own receptors, in the areas that the file gives to those ids or those places."""
    areas = {each.id: each.area for each in study.receptors}
    receptors = tuple(each.replace(area=each.area or areas.get(each.id)) for each in changed.receptors)
    return with_members(changed.replace(receptors=receptors))


def _with_levels_of(
    file: Path, study: Study, scenario: Scenario, keys: set[str], knowledge: Knowledge
) -> tuple[Study, Scenario]:
    """The levels in another model's results. A saved run also brings its barriers and what each panel lets through."""
    run = study_in(file, study, knowledge)
    scenario = scenario.replace(levels=_levels(run, scenario, knowledge))
    if not scenario.levels:
        raise InputError("it holds no sound levels", file=file, remedy="Give TNM's results, or a run that has them.")
    study = study.replace(sources=(*study.sources, *run.sources))
    if run.contributions is None or scenario.kind != "build":
        return study, scenario
    areas = {each.id: each.area for each in study.barriers}
    barriers = study.barriers if "barriers" in keys else tuple(it.replace(area=areas.get(it.id)) for it in run.barriers)
    return study.replace(contributions=run.contributions, barriers=barriers), scenario.replace(saved_run=file)


def _levels(run: Study, scenario: Scenario, knowledge: Knowledge) -> tuple[ScenarioLevel, ...]:
    """A baseline takes the table's column of that name if it is alone. A barrier in a baseline's run already stands."""
    levels = {each.id: (each.build, each.with_barrier) for each in run.receptors}
    if run.contributions is not None:
        from china2.acoustics import decibels
        from china2.acoustics.site_model import SiteModel

        model = SiteModel(run, knowledge)
        stored = decibels.level(model.energy_with({} if scenario.kind == "build" else run.heights)).tolist()
        levels = {
            it.id: (level, None) for it, level, known in zip(run.receptors, stored, model.known, strict=True) if known
        }
    elif scenario.kind != "build":
        levels = {it.id: (it.with_barrier or it.build or getattr(it, scenario.kind), None) for it in run.receptors}
    return tuple(
        ScenarioLevel(receptor=name, build=build, with_barrier=walled)
        for name, (build, walled) in levels.items()
        if build is not None and name not in scenario.acquired
    )


def _check_receptors(scenario: Scenario, study: Study, changed: Study, entry: Document) -> None:
    """A scenario has the project's receptors, but for those that it acquires."""
    own, theirs = ([each.id for each in it.receptors] for it in (study, changed))
    for name in scenario.acquired:
        if name not in own:
            raise entry.error(("acquired",), f"the project has no receptor {quoted(name)}", suggest(name[:60], own))
    needed = set(own) - set(scenario.acquired)
    if not needed:
        raise entry.error(("acquired",), "every receptor is acquired", "Leave at least one.")
    remedy = "Every scenario has the same receptors, under the same ids. List those that it removes under acquired."
    given = [each.receptor for each in scenario.levels]
    for key, ids in (("receptors", theirs), ("levels", given or own)):
        lacking = sorted(needed - set(ids), key=own.index)
        extra = sorted(set(ids) - set(own), key=ids.index)
        causes = [f"it lacks {listed(in_runs(lacking))}"] * bool(lacking)
        causes += [f"it has {listed(in_runs(extra))}, which the project does not"] * bool(extra)
        if causes:
            cause = f"the receptors of {quoted(scenario.id)} differ from the project's: {', and '.join(causes)}"
            raise entry.error((key,), cause, remedy)


def _check_levels(scenario: Scenario, study: Study, entry: Document) -> None:
    result = scenario_study(study, scenario)
    modeled = result.contributions is not None or (result.roadways and any(it.placed for it in result.receptors))
    if not modeled and not result.gives("build"):
        cause = f"nothing gives the levels of {quoted(scenario.id)}"
        raise entry.error((), cause, "Add levels: FILE, or give the project roadways and its receptors positions.")
