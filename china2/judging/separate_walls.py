"""Walls that serve separate groups in one plain study, each judged on its own group's receptors."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from china2.core.knowledge import Knowledge
from china2.core.phrases import some_names
from china2.judging.findings import Finding, findings_of
from china2.judging.results import REJECTED, ReceptorResult, Result
from china2.site.areas import Group
from china2.study.model import Study
from china2.study.project import area_ids, part_of
from china2_engine import Fact


def separate_walls(
    result: Result,
    groups: Callable[[], Sequence[Group]],
    judge: Callable[[Study, tuple[ReceptorResult, ...]], Result],
    knowledge: Knowledge,
) -> tuple[Finding, ...]:
    """What the rules say where the built walls stand in several groups. Levels stay those behind all the walls."""
    study, facts = result.study, []
    if study.names_areas and result.tests and len(areas := area_ids(study)) > 1:
        named = Fact("areas_pooled", count=len(areas), areas=some_names(areas))
        return findings_of(knowledge.reasoner("project").run([named], ask_user=False))
    if len(study.built) < 2:
        return ()
    walled = [(group, [name for name in group.barriers if name in study.built]) for group in groups()]
    walled = [(group, names) for group, names in walled if names]
    if len(walled) < 2:
        return ()
    for group, names in walled:
        own = set(group.receptors)
        alone = judge(part_of(study, own, set(names)), tuple(each for each in result.receptors if each.id in own))
        if alone.verdict in (*REJECTED, "no_impact"):
            failed = list(dict.fromkeys(test.name.replace("_", " ") for test in alone.tests if test.passed is False))
            facts.append(Fact("wall_alone", walls=names, first=names[0], verdict=alone.verdict, failed=failed))
    systems = some_names([" + ".join(names) for _, names in walled])
    pooled = Fact("walls_pooled", count=len(walled), walls=systems, verdict=result.verdict)
    return findings_of(knowledge.reasoner("project").run([pooled, *facts], ask_user=False))
