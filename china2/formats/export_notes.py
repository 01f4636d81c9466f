"""Export notes: the parts of a study that an output format cannot store."""

from __future__ import annotations

from collections.abc import Sequence

from china2.core.knowledge import Knowledge
from china2.core.phrases import listed, plural
from china2.formats.native.defaults import defaults_in
from china2.study.model import Study, StudyWishes

_CARS_AND_TRUCKS = {"auto", "medium_truck", "heavy_truck"}


def dropped_notes(source: Study, written: Study) -> tuple[str, ...]:
    """What a study with a new wall no longer holds of the study that it was made from."""

    def held(study: Study) -> tuple[int, int, bool]:
        levels = sum(each.with_barrier is not None for each in study.receptors)
        return levels, sum(each.claims is not None for each in study.receptors), study.claims is not None

    levels, claims, totals = (before - after for before, after in zip(held(source), held(written), strict=True))
    anchored = len(written.anchors[-1].levels) if levels > 0 and written.anchors != source.anchors else 0
    kept = f"The levels of {anchored:,} {plural(anchored, 'receptor')} behind the earlier wall are kept under anchors."
    levels -= anchored
    parts = {
        f"the with_barrier {plural(levels, 'level')} of {levels:,} {plural(levels, 'receptor')}": levels,
        f"the claims of {claims:,} {plural(claims, 'receptor')}": claims,
        "the claimed totals": totals,
    }
    dropped = [words for words, count in parts.items() if count > 0]
    lost = f"It drops {listed(dropped)}, which were given for the study's earlier wall."
    return (*[lost] * bool(dropped), *[kept] * bool(anchored))


def loss_note(format_name: str, holds: Sequence[str], study: Study, knowledge: Knowledge) -> str:
    """A note of the kinds of thing in this study that are neither just the defaults nor among `holds`."""
    roads, receptors, barriers = study.roadways, study.receptors, study.barriers
    vehicles = {vehicle for road in roads for vehicle, flow in road.traffic.items() if flow.volume}
    max_step = defaults_in(study.units, knowledge).max_step
    held = {
        "the policy": True,
        "the choice of the 1978 model": roads and study.acoustic_model == "fhwa-1978",
        "the emission set": study.emissions != Study.model_fields["emissions"].default,
        "hard ground": study.soft_or_hard == "hard",
        "the type of ground": study.ground not in ("soft", "hard", "lawn", "pavement"),
        "ground zones": study.ground_zones,
        "tree zones": study.tree_zones,
        "roadways": roads,
        "cars and trucks": vehicles & _CARS_AND_TRUCKS,
        "buses, motorcycles and other classes of vehicle": vehicles - _CARS_AND_TRUCKS,
        "roadway widths": any(road.width for road in roads),
        "pavements": any(road.pavement != "average" for road in roads),
        "bridges": any(road.on_structure or road.bridges for road in roads),
        "grades": any(road.grade for road in roads),
        "receptor positions": any(each.placed for each in receptors),
        "receptors that have no position": any(not each.placed for each in receptors),
        "categories and land uses": any(each.category not in (None, "B") or each.land_use for each in receptors),
        "dwellings": any(each.dwellings != 1 or each.measurement_site for each in receptors),
        "floors": any(each.floor for each in receptors),
        "frontages, lot areas and person-hours": any(it.frontage or it.lot_area or it.person_hours for it in receptors),
        "first rows": any(each.first_row is not None for each in receptors),
        "given levels": any(each.existing or each.build or each.with_barrier for each in receptors),
        "goals": any(each.goal for each in receptors),
        "interior reductions": any(each.interior_reduction for each in receptors),
        "barriers": barriers,
        "panel heights": any(each.heights for each in barriers),
        "berms (they become walls)": any(each.kind == "berm" for each in barriers),
        "unit costs and materials": any(each.unit_cost or each.material or each.on_structure for each in barriers),
        "berms under walls": any(each.berm for each in barriers),
        "absorptive faces": any(each.nrc for each in barriers),
        "lump sums and premiums": any(each.extra_costs or each.height_premiums for each in barriers),
        "which walls are replaced": study.replaced,
        "the design's aim and wishes": study.wishes != StudyWishes(),
        "limits on steps and gaps": any(each.gaps or each.max_step != max_step for each in study.proposed),
        "terrain lines": study.terrain,
        "the ground model's terrain": study.elevations,
        "building rows": study.building_rows,
        "another model's contributions": study.contributions,
        "the calibration": study.calibration,
        "the background level": study.background,
        "nearby features": study.features,
        "anchors": study.anchors,
        "the design's margin": study.margin,
        "ballots": study.ballots,
        "measurements": study.measurements,
        "claims": study.claims or any(each.claims for each in receptors),
        "the coordinate system": study.crs,
        "notes": study.notes,
    }
    lost = [name for name, present in held.items() if present and name not in holds]
    return f"{format_name} cannot store: {'; '.join(lost)}."
