"""The typed interface that every front end calls, and that `china2` exports. Heavy parts load on first use."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.limits import TIME_LIMIT

if TYPE_CHECKING:
    from china2.auditing.results import Audit
    from china2.auditing.waivers import Waivers
    from china2.judging.results import Aim, Design, Finding, Method, ReceptorResult, Result
    from china2.optimiser.problem import Wishes
    from china2.study.model import Study
    from china2.study.policy import Policy

    PolicyChoice = str | Path | Mapping[str, Any] | Policy

DEFAULT_POLICY = "typical"


def load_study(
    *files: str | PathLike[str],
    policy: PolicyChoice | None = None,
    columns: Mapping[str, str] | None = None,
    units: str | None = None,
    keep_repeats: bool = False,
    knowledge: Knowledge = BUILT_IN,
) -> Study:
    """Read a study from its YAML file, or from other programs' files, which are merged.

    `policy` replaces the study's own. `columns` settles which column of a table is meant by a key, and `units`
    gives the units of a file that does not state them. With `keep_repeats`, a table's repeated id is kept for `audit`
    to report. Bad input raises `InputError`.
    """
    from china2.formats.importing import open_files

    paths = [Path(file) for file in files]
    return open_files(
        paths, policy=policy, columns=columns or {}, units=units, keep_repeats=keep_repeats, knowledge=knowledge
    )


def load_example(name: str, *, policy: PolicyChoice | None = None, knowledge: Knowledge = BUILT_IN) -> Study:
    """Read one of the studies that `china2 examples` lists."""
    examples = knowledge.files("examples")
    path = examples.get("-".join(name.lower().replace("_", " ").split()))
    if path is None:
        raise InputError(f'There is no example called "{name}"', remedy=suggest(name, examples))
    return load_study(path, policy=policy, knowledge=knowledge)


def classify(
    *,
    predicted: float,
    existing: float | None = None,
    category: str | None = None,
    criterion: float | None = None,
    interior_reduction: float | None = None,
    policy: PolicyChoice = DEFAULT_POLICY,
    knowledge: Knowledge = BUILT_IN,
) -> ReceptorResult:
    """Classify the impact at one place from its levels in dBA. `category` is a letter or an everyday land use."""
    from china2.formats.native.policy_file import load_policy
    from china2.judging.impact import Classifier, Place, check_level

    levels = {"predicted level": predicted, "existing level": existing, "criterion": criterion}
    for name, level in {**levels, "interior reduction": interior_reduction}.items():
        check_level(name, level)
    place = Place(
        existing=existing,
        build=predicted,
        land_use=category,
        criterion=criterion,
        interior_reduction=interior_reduction,
    )
    return Classifier(load_policy(policy, knowledge=knowledge), knowledge).classify(place)


def predict(study: Study, *, progress: Callable[[str], None] | None = None, knowledge: Knowledge = BUILT_IN) -> Result:
    """The levels and impacts of a study, and the verdict on the wall that it gives, if it gives one."""
    from china2.judging.analysis import Analysis

    return Analysis(study, knowledge, progress=progress).review()


def design(
    study: Study,
    *,
    aim: Aim = "protect",
    method: Method = "exact",
    time_limit: float = TIME_LIMIT,
    wishes: Wishes | None = None,
    progress: Callable[[str], None] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> Design:
    """The best wall for the aim, with what is proven about it; or the nearest miss when none passes.

    `method="rules"` uses the design heuristics alone and proves nothing. A study with no proposed barrier is given
    lines to try. `result.study` holds the new heights, and `progress` is told what is being done.
    """
    from china2.designing import design_job
    from china2.judging.analysis import Analysis

    analysis = Analysis(study, knowledge, progress=progress)
    return design_job.design(analysis, aim=aim, method=method, time_limit=time_limit, wishes=wishes, progress=progress)


def audit(
    study: Study,
    *,
    cost: float | None = None,
    area: float | None = None,
    time_limit: float = TIME_LIMIT,
    waivers: Waivers = (),
    strict: bool = False,
    progress: Callable[[str], None] | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> Audit:
    """Work a study out afresh, set that against what it claims, and look for a better wall.

    `cost` and `area` are the wall's, for a table that has no panels. A `time_limit` of 0 skips the search.
    `waivers` is a file, or a list of `{rule, subject, reason}`. With `strict`, a warning fails the audit.
    """
    from china2.auditing import audit_job
    from china2.auditing.waivers import load_waivers

    return audit_job.audit(
        study,
        cost=cost,
        area=area,
        time_limit=time_limit,
        waivers=load_waivers(waivers, knowledge),
        strict=strict,
        progress=progress,
        knowledge=knowledge,
    )


def advise(
    site: Result | Study | None, topic: str | None = None, *, knowledge: Knowledge = BUILT_IN
) -> tuple[Finding, ...]:
    """The advice that a result or a study calls for, the most important first.

    With a topic, such as "berm" or "property value", it is the advice on that alone, and `site` may be None.
    """
    from china2 import advice
    from china2.judging.analysis import Analysis
    from china2.study.model import Study

    if topic is not None:
        known, asked = advice.topics(knowledge), "_".join(topic.lower().replace("-", " ").split())
        if asked not in known:
            raise InputError(f'There is no advice on "{topic}"', remedy=suggest(asked, known))
        topic = asked
    if isinstance(site, Study):
        return advice.advise(Analysis(site, knowledge), None, topic)
    return advice.advise(None, site, topic, knowledge=knowledge)
