"""The subject of a noise study report: alternatives, their areas, and the analyst's own text."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from china2.core.knowledge import Knowledge
from china2.core.messages import Messages
from china2.judging.results import LeftOut, Validation
from china2.judging.wording import all_homes
from china2.report.content import Report, ReportOptions, checksums, input_files, typeset
from china2.report.document.blocks import Block, Gap, Paragraph
from china2.report.tables import Cell, ReportColumn, ReportTable, columns, table
from china2.study.model import Receptor, Study


@dataclass(frozen=True)
class Area:
    """One area under one alternative. A plain study is one, with neither name."""

    alternative: str
    id: str
    report: Report


@dataclass(frozen=True)
class FailedArea:
    """An area that could not be analyzed. It is in no count."""

    alternative: str
    id: str
    because: str


@dataclass(frozen=True)
class NoiseStudy:
    name: str
    areas: tuple[Area, ...]
    """By alternative, and then by area. There is at least one."""
    scenarios: tuple[tuple[str, Study], ...]
    """The name and whole site of each case that was modeled: existing, no-build and build."""
    failed: tuple[FailedArea, ...] = ()
    text: Mapping[str, str] = field(default_factory=dict)
    """What the analyst wrote, by the key of the gap that it fills."""
    notes: tuple[str, ...] = ()
    """Cautions about the project as a whole."""
    checked: Mapping[str, Validation] | None = None
    """The validations, where they are not the areas' own."""
    left_out: list[LeftOut] = field(default_factory=list)
    """The pictures that the chapters could not draw."""
    drawn: bool = True
    """False for a form that holds no pictures, so that none is prepared."""
    budgets: Mapping[str, float] = field(default_factory=dict)
    """By alternative, where it has one."""
    acquired: Mapping[str, tuple[Receptor, ...]] = field(default_factory=dict)
    """By alternative, the receptors that it removes."""

    @classmethod
    def of(cls, report: Report, text: Mapping[str, str], drawn: bool = True) -> NoiseStudy:
        return cls(report.name, (Area("", "", report),), (("", report.study),), text=text, drawn=drawn)

    @property
    def first(self) -> Report:
        """For what every area shares: the policy, the units and the options."""
        return self.areas[0].report

    @property
    def options(self) -> ReportOptions:
        return self.first.options

    @property
    def knowledge(self) -> Knowledge:
        return self.first.prepared.knowledge

    @property
    def words(self) -> Messages:
        return Messages(self.knowledge, "noise_study.yaml")

    @property
    def policy_name(self) -> str:
        policy = self.first.study.policy
        return (policy.title or policy.name) + f" ({policy.date})" * bool(policy.date)

    @property
    def is_project(self) -> bool:
        return bool(self.areas[0].id)

    @cached_property
    def alternatives(self) -> dict[str, tuple[Area, ...]]:
        names = dict.fromkeys([each.alternative for each in self.areas] + [each.alternative for each in self.failed])
        return {name: tuple(each for each in self.areas if each.alternative == name) for name in names}

    @cached_property
    def counted(self) -> str:
        """What the counts are of: dwellings, or their equivalents where some stand for other land."""
        homes = all(all_homes(each.report.result.receptors) for each in self.areas)
        return "dwellings" if homes else "equivalent receptors"

    def acquired_in(self, area: Area) -> list[Receptor]:
        return [each for each in self.acquired.get(area.alternative, ()) if each.area in (area.id, None)]

    def about(self, area: Area | FailedArea) -> tuple[tuple[str, str], ...]:
        """The headers and names that tell an area from the others."""
        alternative = (("Alternative", area.alternative),) if len(self.alternatives) > 1 else ()
        return (*alternative, *((("Area", area.id),) if self.is_project else ()))

    def label(self, area: Area | FailedArea) -> str:
        """Such as "Area A, Alt 2"; empty for a plain study."""
        return ", ".join(self._named(area) if header == "Area" else name for header, name in reversed(self.about(area)))

    def titled(self, title: str, area: Area) -> str:
        return ": ".join(filter(None, (title, self.label(area))))

    def by_area(
        self,
        title: str,
        heads: Sequence[ReportColumn],
        rows: Callable[[Report], Sequence[Sequence[Cell]]],
        areas: Sequence[Area] | None = None,
    ) -> ReportTable:
        """One table of every area's rows, each led by its alternative and area where there are several."""
        leading = columns("name", *(header for header, _ in self.about(self.areas[0])))
        body = (
            (*(name for _, name in self.about(area)), *row)
            for area in (self.areas if areas is None else areas)
            for row in rows(area.report)
        )
        return table(title, (*leading, *heads), body)

    def from_every_area(self, lines: Callable[[Report], Sequence[str]]) -> list[str]:
        """Each distinct sentence once, led by its areas' names unless it holds in all of them."""
        found: dict[str, list[Area]] = {}
        for area in self.areas:
            for line in dict.fromkeys(lines(area.report)):
                found.setdefault(line, []).append(area)
        return [line if len(at) == len(self.areas) else f"{self._where(at)}: {line}" for line, at in found.items()]

    def _where(self, areas: Sequence[Area]) -> str:
        """Some areas in few words: an area under every alternative is named once."""
        spared = Counter(each.id for each in self.areas) - Counter(each.id for each in areas)
        names = (self.label(each) if spared[each.id] else self._named(each) for each in areas)
        return "; ".join(dict.fromkeys(names))

    def _named(self, area: Area | FailedArea) -> str:
        """Such as "Area A". A name of several words, or one like NSA-4, stands by itself."""
        alone = " " in area.id or area.id.lower().startswith(tuple(self.words["area_prefixes"]))
        return area.id if alone else f"Area {area.id}"

    def formal(self, sentence: str) -> str:
        """A rule's sentence, typeset and out of the first person."""
        for spoken, written in self.words["impersonal"].items():
            sentence = re.sub(rf"(?:^|(?<=\. )){re.escape(spoken)}\b", written[:1].upper() + written[1:], sentence)
            sentence = re.sub(rf"(?<=\s){re.escape(spoken)}\b", written, sentence)
        return typeset(sentence)

    def written(self, key: str) -> Iterator[Block]:
        """The analyst's paragraphs for a gap, or else the gap."""
        if text := self.text.get(key):
            yield from (Paragraph(" ".join(line.split())) for line in text.splitlines() if line.strip())
        else:
            yield Gap(key, self.words("gap_mark", what=self.words(f"gaps.{key}"), key=key))

    @cached_property
    def validations(self) -> dict[str, Validation]:
        """Each comparison with measurements, by the name of what was modeled for it."""
        if self.checked is not None:
            return dict(self.checked)
        return {self.label(each): each.report.validation for each in self.areas if each.report.validation}

    @property
    def checksums(self) -> list[tuple[str, str]]:
        sites = (*(site for _, site in self.scenarios), *(each.report.study for each in self.areas))
        files = (*(file for site in sites for file in input_files(site, self.knowledge)), *self.options.files)
        return checksums(dict.fromkeys(files))

    @property
    def screening(self) -> bool:
        return any(each.report.result.screening for each in self.areas)

    @property
    def mark(self) -> str:
        """Words for the foot of every page."""
        return self.first.words("caution.screening_mark") if self.screening else ""
