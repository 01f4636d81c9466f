"""The `areas` key of a project: a list, a layer of polygons, `auto` or `column`. It gives everything its area."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import count, product
from pathlib import Path
from string import ascii_uppercase

from china2.core.errors import suggest
from china2.core.knowledge import Knowledge
from china2.core.phrases import in_runs, listed, quoted
from china2.formats.native.consistency import encloses_ground
from china2.formats.native.study_reader import linked_path
from china2.formats.other_files import polygons_in
from china2.parsing.coercion import forgive, validated
from china2.parsing.document import Document
from china2.study.frozen import Frozen
from china2.study.model import Area, Study
from china2.study.project import area_ids

PROPOSED, FROM_COLUMN = "auto", "column"


class _Listed(Frozen):
    areas: tuple[Area, ...] = ()


def with_areas(study: Study, document: Document, knowledge: Knowledge) -> Study:
    """The study with the areas that a document asks for. A receptor that names its own area keeps it."""
    written = document.get("areas")
    word = written.strip().lower() if isinstance(written, str) else None
    if word == PROPOSED:
        return _with_proposed(study, document, knowledge)
    if word == FROM_COLUMN:
        if not area_ids(study):
            remedy = 'Head a column Area, NSA or CNE, or choose one with --column area="HEADER".'
            raise document.error(("areas",), "no receptor names an area", remedy)
    elif isinstance(written, str | Path):
        file = linked_path(document, "areas")
        study = study.replace(areas=polygons_in(file, study, knowledge), sources=(*study.sources, file))
    elif written is not None:
        listing = document.only("areas")
        study = study.replace(areas=validated(_Listed, forgive(_Listed, listing, study.units), listing).areas)
        _check_listed(study, document)
    return study


def _check_listed(study: Study, document: Document) -> None:
    names = [name for each in study.receptors for name in (each.id, each.area) if name]
    for index, area in enumerate(study.areas):
        if not area.id:
            raise document.error(("areas", index, "id"), "the id is blank", "Give it a name.")
        if area.points and not encloses_ground(area.points):
            cause = "the area needs at least three corners that are not in one line"
            raise document.error(("areas", index, "points"), cause, "List its corners in order, as [[x, y], ...].")
        for name in set(area.includes) - {*names, area.id}:
            cause = f"no receptor has the id or the area {quoted(name)}"
            raise document.error(("areas", index, "includes"), cause, suggest(name[:60], names))


def with_members(study: Study) -> Study:
    """The study with each receptor in the listed area that includes it, or else whose polygon holds it."""
    including = {name: area.id for area in reversed(study.areas) for name in area.includes}
    names = [including.get(each.id) or including.get(each.area or "") or each.area for each in study.receptors]
    for area in (each for each in study.areas if each.points and not all(names)):
        from china2.site.areas import inside

        held = inside(study.receptors, area.points)
        names = [name or (area.id if within else None) for name, within in zip(names, held, strict=True)]
    receptors = (
        it if it.area == name else it.replace(area=name) for it, name in zip(study.receptors, names, strict=True)
    )
    barriers = (each.replace(area=including.get(each.area or "", each.area)) for each in study.barriers)
    areas = (each.replace(includes=()) for each in study.areas if including.get(each.id, each.id) == each.id)
    return study.replace(receptors=tuple(receptors), barriers=tuple(barriers), areas=tuple(areas))


def _with_proposed(study: Study, document: Document, knowledge: Knowledge) -> Study:
    from china2.site.areas import groups_of

    free = tuple(each for each in study.receptors if not each.area)
    lines = tuple(each for each in study.barriers if not each.area)
    groups = groups_of(study.replace(receptors=free, barriers=lines), knowledge) if free else ()
    if free and not groups:
        cause = "areas can be proposed only from a plan, with the receptors' positions and a roadway or a barrier"
        raise document.error(("areas",), cause, "Give the receptors a column of areas instead.")
    taken = area_ids(study)
    named = dict(zip((name for name in _letters() if name not in taken), groups, strict=False))
    of_receptor = {member: name for name, group in named.items() for member in group.receptors}
    of_barrier = {member: name for name, group in named.items() for member in group.barriers}
    sizes = listed((f"{name} has {len(group.receptors):,}" for name, group in named.items()), None)
    note = f"The areas were proposed from the plan, so check them. Of the receptors, {sizes}."
    return study.replace(
        receptors=tuple(each.replace(area=of_receptor.get(each.id, each.area)) for each in study.receptors),
        barriers=tuple(each.replace(area=of_barrier.get(each.id, each.area)) for each in study.barriers),
        areas=tuple(Area(id=name) for name in (*taken, *named)),
        notes=(*study.notes, *[note] * bool(named)),
    )


def _letters() -> Iterator[str]:
    return ("".join(letters) for size in count(1) for letters in product(ascii_uppercase, repeat=size))


def with_barriers_placed(study: Study, document: Document, knowledge: Knowledge) -> Study:
    """The study with each proposed barrier that names no area in that of most of the receptors behind it."""
    known, barriers, placed = area_ids(study), [], []
    for index, barrier in enumerate(study.barriers):
        if not barrier.existing and barrier.area and barrier.area not in known:
            cause = f"no receptor is in the area {quoted(barrier.area)}"
            remedy = suggest(barrier.area[:60], known) or "Give the receptors that it serves the same area."
            raise document.error(("barriers", index, "area"), cause, remedy)
        if not barrier.existing and not barrier.area and known:
            from china2.site.areas import served_by

            served = Counter(each.area for each in served_by(study, barrier, knowledge))
            if not served and len(known) > 1 and not study.irregularities.areas_inferred:
                cause = "the barrier names no area, and no receptor has a position to tell it by"
                raise document.error(("barriers", index), cause, f"Add area: with one of {listed(known)}.")
            barrier = barrier.replace(area=served.most_common(1)[0][0] if served else known[0])
            placed += [f"{barrier.id} in {barrier.area}"] * bool(barrier.area)
        barriers.append(barrier)
    note = f"Barriers that name no area were put with the receptors behind them: {listed(in_runs(placed))}."
    return study.replace(barriers=tuple(barriers), reading_notes=(*study.reading_notes, *[note] * bool(placed)))
