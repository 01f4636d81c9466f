"""Price terms that a barrier or a policy may state beyond a unit cost."""

from __future__ import annotations

from typing import Annotated

from pydantic import Field

from china2.study.frozen import Frozen, Measure

Rate = Annotated[float, Field(ge=0, le=1e6), Measure.UNIT_COST]
"""Dollars for a unit of face area, which may be nothing."""
Dollars = Annotated[float, Field(ge=0, le=1e12)]


class HeightPremium(Frozen):
    """A panel higher than `above` costs `add` more for each unit of its whole face. Only the highest step counts."""

    above: Annotated[float, Field(ge=0, le=300), Measure.LENGTH]
    add: Rate


class ExtraCost(Frozen):
    """A lump sum that is paid once if any panel of its barrier is built."""

    what: str = "extra cost"
    cost: Dollars
