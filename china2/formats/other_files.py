"""Other programs' files as drafts, alone or as the parts that a project's keys name."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from china2.core.errors import InputError
from china2.core.files import read_bytes, read_text
from china2.core.knowledge import Knowledge
from china2.formats.crs import bring_into_one_frame
from china2.formats.file_detection import Format, files_meant, recognize
from china2.formats.native import study_reader
from china2.formats.partial_study import PLAIN_COORDINATES, ImportOptions, PartialStudy, merge, one_system
from china2.study.model import Area, Study
from china2.tables.cells import as_text


def read_others(
    formats: Mapping[Path, Format], choices: ImportOptions, home: PartialStudy | None
) -> list[PartialStudy]:
    # Deferred: these load numpy, and a study file on its own, the usual case, needs none of them.
    from china2.formats.gis import files as gis_files
    from china2.formats.gis.layers import read_layers
    from china2.formats.sheet_detection import read_table_file
    from china2.formats.stamina import read_stamina
    from china2.formats.tnm.saved_run import read_run
    from china2.formats.tnm.table_finder import TnmTable
    from china2.formats.tnm.tnm25_tables import read_tnm_tables

    drafts: list[PartialStudy] = []
    tables: list[TnmTable] = []
    layers: list[gis_files.Layer] = []
    for file, found in formats.items():
        if found is Format.TNM_RUN:
            drafts.append(read_run(read_bytes(file), file, choices))
        elif found is Format.STAMINA:
            drafts.append(read_stamina(read_text(file), file, choices))
        elif found is Format.TABLES:
            own, tnm = read_table_file(file, choices, home.units if home else None)
            drafts += own
            tables += tnm
        elif found is not Format.STUDY:
            layers += gis_files.READERS[found](file)
    drafts = [*([read_tnm_tables(tables, choices)] if tables else []), *read_layers(layers, choices), *drafts]
    return sorted(drafts, key=lambda draft: any(draft.lists.values()))  # notes on what was left out come first


def lists_in(file: Path, study: Study, knowledge: Knowledge) -> PartialStudy:
    """The roadways, barriers and other lists in a file, in a study's own coordinates."""
    choices = _choices(study, knowledge)
    drafts = read_others(_formats(file), choices, None)
    _align(drafts, study, choices)
    return merge(drafts)


def study_in(file: Path, study: Study, knowledge: Knowledge) -> Study:
    """The study in a file that gives a scenario's levels."""
    if list(_formats(file).values()) == [Format.STUDY]:
        return study_reader.read_study(file, pooled=True, policy=study.policy, knowledge=knowledge)
    whole = merge(read_others(_formats(file), _choices(study, knowledge), None))
    data = {"units": study.units, **whole.settings, **{key: entries for key, entries in whole.lists.items() if entries}}
    run = study_reader.study_from_data(data, file=file, policy=study.policy, knowledge=knowledge, levels_follow=True)
    if run.contributions is not None:
        _align([whole], study, _choices(study, knowledge))
    return run


def polygons_in(file: Path, study: Study, knowledge: Knowledge) -> tuple[Area, ...]:
    """The polygons of a GIS file as areas, in a study's own coordinates. One with no name is called by its number."""
    from china2.formats.field_names import squeezed
    from china2.formats.gis.files import READERS

    choices, words, drafts = _choices(study, knowledge), knowledge.data("language/gis.yaml")["area_names"], []
    layers = [layer for path, found in _formats(file).items() if found in READERS for layer in READERS[found](path)]
    for layer in layers:
        on_a_map = layer.crs != PLAIN_COORDINATES and (layer.crs_is_stated or study.crs)
        drafts.append(draft := PartialStudy("a GIS layer", (layer.file,), crs=layer.crs if on_a_map else None))
        draft.lists["areas"] = []
        for number, feature in enumerate((each for each in layer.features if each.shape == "area"), 1):
            fields = {squeezed(key): as_text(value).strip() for key, value in feature.fields.items()}
            name = next((fields[word] for word in words if fields.get(word)), str(number))
            draft.lists["areas"] += [{"id": name, "points": [(x, y, 0.0) for x, y, _ in it]} for it in feature.parts]
    _align(drafts, study, choices)
    areas = tuple(Area(id=each["id"], points=each["points"]) for draft in drafts for each in draft.lists["areas"])
    if not areas:
        raise InputError("it holds no polygons", file=file, remedy="Give a GIS layer with a polygon for each area.")
    return areas


def _formats(file: Path) -> dict[Path, Format]:
    return {each: recognize(read_bytes(each), each) for each in files_meant([file])}


def _choices(study: Study, knowledge: Knowledge) -> ImportOptions:
    return ImportOptions(study.units, crs=None if study.crs else PLAIN_COORDINATES, knowledge=knowledge)


def _align(drafts: Sequence[PartialStudy], study: Study, choices: ImportOptions) -> None:
    """Move drafts into a study's frame."""
    home = PartialStudy("a study file", (study.file or Path("the study"),), study.units, settings={"crs": study.crs})
    home.lists["receptors"] = [{"x": each.x, "y": each.y} for each in study.receptors]
    one_system(((each.units, each.files[0]) for each in (home, *drafts)), "Give files in one system of units.")
    bring_into_one_frame([home, *drafts], study.units, choices)
