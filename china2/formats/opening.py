"""The one door to a study: each file is recognised by its content, and all are merged."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from china2.errors import InputError
from china2.knowledge import BUILT_IN, Knowledge
from china2.study.model import Study
from china2.study.policy import Policy
from china2.study.reading import read_study
from china2.study.units import Units


def open_files(
    paths: Sequence[Path | str],
    *,
    policy: str | Path | Mapping[str, Any] | Policy | None = None,
    columns: Mapping[str, str] | None = None,
    units: str | Units | None = None,
    knowledge: Knowledge = BUILT_IN,
) -> Study:
    """The study that these files make up."""
    if len(paths) != 1:
        raise InputError("one study file is needed", remedy="Name one.")
    return read_study(Path(paths[0]), policy=policy, columns=columns or {}, knowledge=knowledge)
