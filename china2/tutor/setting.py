"""What every exercise of a sitting shares: the learner's units and policy, and the tutor's words."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from random import Random
from typing import Any

from rich.text import Text

from china2.dialogue.wording import Wording
from china2.knowledge import BUILT_IN, Knowledge
from china2.limits import TIME_LIMIT
from china2.report.text.blocks import text
from china2.study.model import Study
from china2.study.policy import Policy
from china2.study.policy_words import policy_figures
from china2.study.units import METRES_PER_FOOT, Units

WORDS = "language/tutor.yaml"


@dataclass(frozen=True, eq=False)
class Setting:
    """`study` is the learner's own, for the studio, and `time_limit` the seconds that its proof may take."""

    policy: Policy
    units: Units = Units.US
    knowledge: Knowledge = BUILT_IN
    study: Study | None = None
    time_limit: float = TIME_LIMIT

    @cached_property
    def words(self) -> Wording:
        return Wording(self.knowledge, WORDS)

    def line(self, key: str, style: str = "", /, **values: Any) -> Text:
        """One of the tutor's sentences, ready for the screen."""
        return text(self.words(key, **values), style)

    @cached_property
    def local_policy(self) -> Policy:
        return self.policy.in_units(self.units)

    @cached_property
    def values(self) -> dict[str, Any]:
        """The names that every lesson may use without giving them."""
        policy, units = self.local_policy, self.units
        return {
            "unit": units.length,
            "area_unit": units.area,
            "speed_unit": units.speed,
            "foot": METRES_PER_FOOT / units.metres,
            **policy_figures(policy),
            **{f"criterion_{letter.lower()}": level for letter, level in policy.criteria.items()},
        }


@dataclass(frozen=True)
class Scene:
    """What a lesson's function is handed before its own arguments."""

    setting: Setting
    chance: Random

    @classmethod
    def of(cls, setting: Setting, seed: str) -> Scene:
        """A text seeds the same draws on every machine and in every process."""
        return cls(setting, Random(seed))
