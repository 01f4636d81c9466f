"""The site model: a study's levels, from our model, another program's table or given build levels."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from china2.acoustics import decibels
from china2.acoustics.contributions import Contributions, Panel, Sums
from china2.acoustics.given import GivenEnergies
from china2.acoustics.ground.terrain import terrain_of
from china2.acoustics.models import MODELS, AcousticModel, BandModel
from china2.core.errors import InputError, suggest
from china2.core.knowledge import BUILT_IN, Knowledge
from china2.core.types import Floats, Progress
from china2.parsing.size_checks import table_too_large, too_little_memory
from china2.study.model import Barrier, Heights, Study
from china2.study.panels import panel_options
from china2_engine import Fact


def plan_flaws(study: Study, knowledge: Knowledge) -> tuple[Fact, ...]:
    """Why nothing can be computed from the plan, if more than receptors are drawn and there is a reason."""
    lines = [*(roadway.points for roadway in study.roadways), *(barrier.points for barrier in study.barriers)]
    places = [point[:2] for points in lines for point in points]
    if not places:
        return ()
    places += [(each.x, each.y) for each in study.receptors if each.x is not None and each.y is not None]
    return extent_flaws(places, study.units.length, knowledge)


def extent_flaws(places: Sequence[tuple[float, float]], unit: str, knowledge: Knowledge) -> tuple[Fact, ...]:
    """What the rules find wrong with the size and the position of a plan that has these points."""
    (left, right), (bottom, top) = ((min(axis), max(axis)) for axis in zip(*places, strict=True))
    span = max(right - left, top - bottom)
    extent = Fact("plan_extent", span=span, x=(left + right) / 2, y=(bottom + top) / 2, unit=unit)
    return tuple(knowledge.reasoner("plan").run([extent], ask_user=False).all("plan_unusable"))


class SiteModel:
    """A study's sound energies, each computed on first use. Arrays follow the study's receptors.

    A receptor's given `build` level scales all of its contributions; without one, the study's `calibration` does.
    `with_barrier` levels are not looked at: `AnchoredModel` heeds them.

    A model is given each panel's overall height, its berm included, and a site on which replaced barriers are down.
    """

    def __init__(self, study: Study, knowledge: Knowledge = BUILT_IN, progress: Progress | None = None):
        self.study, self._knowledge, self._progress = study, knowledge, progress
        self.plan_flaws = plan_flaws(study, knowledge)
        """Why nothing can be computed from the plan. With any, our own model gives no level."""
        self._given = None if study.contributions is None else GivenEnergies(study.cleared, study.contributions)
        self._berms = np.array([each.berm for each in study.proposed for _ in range(each.panel_count)]).reshape(-1, 1)
        self._before = SiteModel(_unreplaced(study), knowledge, progress) if study.from_old_wall else None
        """The site with its old wall still standing, where reductions are taken from that."""
        self._model: AcousticModel | None = None
        self._table: Contributions | None = None
        self._latest: tuple[tuple[float, ...], Floats] | None = None
        self._latest_by_panel: tuple[tuple[float, ...], Floats] | None = None
        self.known: NDArray[np.bool_] = self._modeled() if self._given is None else self._given.heard
        """[receptor]: whether the effect of a wall is known."""
        self.panels = tuple(Panel(each.id, index + 1) for each in study.proposed for index in range(each.panel_count))

    @cached_property
    def screening(self) -> bool:
        """Whether our own model has a part in some level, or in the reduction that a proposed barrier gives."""
        modelled = self._given is None and bool(self.known.any())
        return modelled and (bool(self.panels) or bool(np.isnan(self._given_energy[self.known]).any()))

    @cached_property
    def build_energy(self) -> Floats:
        """[receptor]: the energy with no proposed barrier, or 0 where it is not known."""
        energy = self._given_energy.copy()
        if np.isnan(energy[self.known]).any():
            calibrated = self._unscaled_build * decibels.energy(self.study.calibration)
            energy[self.known] = np.where(np.isnan(energy[self.known]), calibrated, energy[self.known])
        energy[np.isnan(energy)] = 0
        energy.flags.writeable = False
        return energy

    def energy_with(self, heights: Heights) -> Floats:
        """[receptor]: the energy behind a design of any heights. Where a wall's effect is not known it has none."""
        design, energy = self._design(heights), self.build_energy.copy()
        if not (any(design) and self.known.any()):
            return energy
        if self._table is not None and self._table.floor is None and (slots := slots_of(self._table, design)):
            share = self._table.energy_with(slots)[self.known] / self._table.build_energy[self.known]
        else:
            share = self._total(design) / self._unscaled_build
        energy[self.known] *= share
        return energy

    def unanchored_energy(self, heights: Heights) -> Floats:
        """As `energy_with`, but never corrected to given levels behind a wall, so that those can be checked by it."""
        return self.energy_with(heights)

    def panel_energy(self, heights: Heights) -> Floats:
        """[receptor, panel]: the energy through each proposed panel. A path over two goes to the one that governs."""
        design, latest = self._design(heights), self._latest_by_panel
        if not self.known.any():
            return np.zeros((len(self.known), len(self.panels)))
        if latest is None or latest[0] != design:
            self._refuse_if_too_large(slots=1)
            sums = self._sums(np.array(design, dtype=np.float64)[:, None], self._progress)
            self._latest_by_panel = latest = design, self._scaled(sums.energy[:, :, 0])
        return latest[1].copy()

    def roadway_energy(self, heights: Heights) -> Floats | None:
        """[receptor, roadway]: the energy from each roadway behind a design. None unless our model gives the levels."""
        design = np.array(self._design(heights), dtype=np.float64)
        if self._given is not None or not self.known.any():
            return None
        if self._before is not None and not design.any():
            return self._before.roadway_energy({})
        return self._scaled(self._sums(design[:, None], by_panel=False, by_roadway=True).by_roadway)

    def band_energy(self, heights: Heights) -> Floats | None:
        """[receptor, band]: the A-weighted energy behind a design, in each band of `spectral.equations.FREQUENCIES`.

        None unless a model that has bands gives the levels. A receptor's bands add up to its `energy_with`.
        """
        design = np.array(self._design(heights), dtype=np.float64)
        if self._given is not None or not self.known.any():
            return None
        if self._before is not None and not design.any():
            return self._before.band_energy({})
        model = self._built_model()
        if not isinstance(model, BandModel):
            return None
        bands = model.bands(self._in_meters(design[:, None])[:, 0])
        whole = np.zeros((len(self.known), bands.shape[1]))
        whole[self.known] = bands * (self.energy_with(heights)[self.known] / bands.sum(axis=1))[:, None]
        return whole

    def table(self, progress: Progress | None = None) -> Contributions:
        """The contributions of every proposed panel at each of its options."""
        if self._table is not None:
            return self._table
        offered = (options for each in self.study.proposed for options in panel_options(each, self.study.units))
        heights = tuple(tuple(sorted({0.0, *options})) for options in offered)
        slots = max(map(len, heights), default=1)
        self._refuse_if_too_large(slots)
        if self.known.any():
            padded = np.array([(*row, *row[-1:] * (slots - len(row))) for row in heights], dtype=np.float64)
            energy, floor, remainder, _, shared = self._sums(padded.reshape(-1, slots), progress or self._progress)
            remainder = np.where(self.known, self._scaled(remainder), np.nan_to_num(self._given_energy))
            energy, floor = self._scaled(energy), None if floor is None else self._scaled(floor)
            shared = shared and shared.placed(self.known, self._scaled(np.ones(self.known.sum()))[self.known])
        else:
            shared = None
            energy, floor, remainder = np.zeros((len(self.known), len(heights), slots)), None, self.build_energy.copy()
        receptors = tuple(receptor.id for receptor in self.study.receptors)
        baseline = None if self._before is None else self.build_energy
        self._table = Contributions(
            receptors, self.panels, heights, energy, remainder, self.known, floor, baseline, shared
        )
        return self._table

    def _modeled(self) -> NDArray[np.bool_]:
        """[receptor]: those with a position, so long as the plan is usable and a road has traffic."""
        roads = [roadway for roadway in self.study.roadways if len(set(roadway.points)) > 1]
        traffic = not self.plan_flaws and any(flow.volume for roadway in roads for flow in roadway.traffic.values())
        return np.array([traffic and receptor.placed for receptor in self.study.receptors], dtype=np.bool_)

    def _sums(
        self, heights: Floats, progress: Progress | None = None, *, by_panel: bool = True, by_roadway: bool = False
    ) -> Sums:
        """The unscaled energies at the known receptors, for heights[panel, slot] in the study's units.

        A lone design reports progress only the first time: later ones are quick, and may be very many.
        """
        if self._given is not None:
            return self._given.sums(heights)
        if self._model is None:
            progress = progress or self._progress
        meters = self._in_meters(heights)
        return self._built_model().sums(meters, by_panel=by_panel, by_roadway=by_roadway, progress=progress)

    def _built_model(self) -> AcousticModel:
        if self._model is None:
            self._model = MODELS[self.study.acoustic_model](_as_modeled(self.study), self._knowledge)
        return self._model

    def _in_meters(self, heights: Floats) -> Floats:
        """heights[panel, slot] as a model takes them, with each built panel's berm."""
        meters: Floats = (heights + self._berms * (heights > 0)) * self.study.units.metres
        return meters

    def _total(self, design: tuple[float, ...]) -> Floats:
        """The unscaled energies behind a design. The latest is kept, since several steps of a review ask for it."""
        latest = self._latest
        if latest is None or latest[0] != design:
            sums = self._sums(np.array(design, dtype=np.float64)[:, None], by_panel=False)
            self._latest = latest = design, sums.by_roadway[:, 0]
        return latest[1]

    def _refuse_if_too_large(self, slots: int) -> None:
        shape = len(self.known), len(self.panels), slots
        if cause := table_too_large(*shape) or too_little_memory(*shape):
            remedy = "Use fewer receptors, panels or options, or split the study."
            raise InputError(cause, file=self.study.file, remedy=remedy)

    @cached_property
    def _given_energy(self) -> Floats:
        """[receptor]: the energy of the given build level, or NaN."""
        return decibels.energy([math.nan if each.build is None else each.build for each in self.study.receptors])

    @cached_property
    def _unscaled_build(self) -> Floats:
        if self._before is not None:
            return self._before._unscaled_build
        return self._sums(np.zeros((len(self.panels), 1)), by_panel=False).by_roadway[:, 0]

    def _scaled(self, energy: Floats) -> Floats:
        """The heard rows scaled, in place, to the build levels, with rows of zeros for the unknown."""
        if self.study.calibration or not np.isnan(self._given_energy[self.known]).all():
            np.multiply(energy.T, self.build_energy[self.known] / self._unscaled_build, out=energy.T)
        if self.known.all():
            return energy
        whole = np.zeros((len(self.known), *energy.shape[1:]))
        whole[self.known] = energy
        return whole

    def _design(self, heights: Heights) -> tuple[float, ...]:
        """One height for each proposed panel."""
        proposed = [barrier.id for barrier in self.study.proposed]
        for name in heights:
            if name not in proposed:
                raise InputError(f'the study proposes no barrier "{name}"', remedy=suggest(name, proposed))
        return tuple(height for barrier in self.study.proposed for height in _heights_of(barrier, heights))


def _as_modeled(study: Study) -> Study:
    """The study with replaced barriers down, its ground model as lines, and standing walls' berms in their heights."""
    barriers = study.cleared.barriers
    return study.replace(
        barriers=tuple(it.replace(heights=it.overall_heights) if it.existing else it for it in barriers),
        terrain=terrain_of(study),
        elevations=None,
    )


def _unreplaced(study: Study) -> Study:
    return study.replace(barriers=tuple(each.replace(replaces=None) for each in study.barriers))


def _heights_of(barrier: Barrier, heights: Heights) -> list[float]:
    values, place = list(map(float, heights.get(barrier.id, [0] * barrier.panel_count))), f"barrier {barrier.id}"
    if len(values) != barrier.panel_count:
        cause = f"the number of heights is {len(values)}, but the number of panels is {barrier.panel_count}"
        raise InputError(cause, place=place, remedy="Give one height for each panel.")
    for value in values:
        if not 0 <= value < math.inf:
            raise InputError(f"{value:g} is not a height", place=place, remedy="Give a number, 0 or more.")
    return values


def slots_of(table: Contributions, design: tuple[float, ...]) -> list[int] | None:
    """The slots that stand for a design, if the table has all of its heights."""
    if all(height in options for height, options in zip(design, table.heights, strict=True)):
        return [options.index(height) for height, options in zip(design, table.heights, strict=True)]
    return None
