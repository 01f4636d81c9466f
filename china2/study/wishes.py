"""Wishes in force: those that a study stores, under those that a flag or an argument gives."""

from __future__ import annotations

from dataclasses import asdict
from typing import cast

from china2.study.model import Aim as Aim
from china2.study.model import Study, StudyWishes
from china2.study.wall_limits import Wishes


class _Unstated(str):
    """An argument's default, which can be told from the same word passed on purpose."""


STUDY_AIM = cast(Aim, _Unstated("protect"))
"""The aim of a caller who names none: the study's own, which is `protect` unless it stores another."""


def aim_in_force(study: Study, aim: Aim) -> Aim:
    """The aim that was asked for, or else the study's."""
    return study.wishes.aim if aim is STUDY_AIM else aim


def wishes_in_force(study: Study, given: Wishes | None = None) -> Wishes:
    """A given cap or budget replaces the stored one, and given receptors are added to the stored ones."""
    stored, given = study.wishes, given or Wishes()
    return Wishes(
        max_height=stored.max_height if given.max_height is None else given.max_height,
        max_cost=stored.max_cost if given.max_cost is None else given.max_cost,
        must_benefit=tuple(dict.fromkeys((*stored.must_benefit, *given.must_benefit))),
    )


def storing(study: Study, aim: Aim = "protect", wishes: Wishes | None = None) -> Study:
    """The study with this aim and these wishes in place of its own. A limit of infinity is no limit."""
    asked = {key: value for key, value in asdict(wishes or Wishes()).items() if value != float("inf")}
    stored = StudyWishes().replace(aim=aim, **asked)
    return study if stored == study.wishes else study.replace(wishes=stored)
