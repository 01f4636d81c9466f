"""Benefits that the spectral model gives at ears that see a main road's pavement over the wall.

Such a wall leaves the direct sound alone. The model's reduction is then the loss of ground reflections that it adds
in phase on rising ground, which real slopes scatter.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from china2.acoustics.emissions import load_emission_set, vehicle_strengths
from china2.acoustics.geometry import nearest, pieces_of
from china2.core.knowledge import Knowledge
from china2.judging.results import Result, counted
from china2.site.plan import main_roadways, placed_ears
from china2.site.sight_lines import clearances
from china2_engine import Fact


def roads_in_view(result: Result, knowledge: Knowledge) -> Iterator[Fact]:
    """For each benefited receptor with a modeled reduction, the share of the main roads' sound that is in view.

    A road's share goes by its strength over its distance.
    """
    study = result.study
    reductions = {each.id: each.reduction for each in counted(result.receptors) if each.benefited}
    homes = tuple(each for each in study.receptors if each.id in reductions and each.placed and not each.with_barrier)
    if result.model != "spectral" or study.contributions is not None or not (homes and study.built):
        return
    study, emissions = study.replace(receptors=homes), load_emission_set(study.emissions, knowledge)
    ears, rows = placed_ears(study)[1], {each.id: row for row, each in enumerate(homes)}
    total, seen = np.zeros(len(homes)), np.zeros(len(homes))
    for roadway in main_roadways(study, knowledge):
        distances = np.linalg.norm(nearest(ears, pieces_of([roadway.points]))[0] - ears, axis=1)
        sound = sum(vehicle_strengths(study, roadway, emissions).values()) / np.maximum(distances, 1)
        lines = clearances(study.replace(roadways=(roadway,)), 0.0, rows.values(), knowledge)
        clear = [rows[each.receptor] for each in lines if each.gap > 0]
        total += sound
        seen[clear] += sound[clear]
    for row in np.flatnonzero(seen):
        name, share = homes[row].id, float(seen[row] / total[row])
        yield Fact("road_in_view", receptor=name, share=share, reduction=reductions[name], benefit=study.policy.benefit)
