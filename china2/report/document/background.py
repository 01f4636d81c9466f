"""The chapters before the results: the project, the policy, land uses, the method, validation and traffic."""

from __future__ import annotations

from collections.abc import Iterator

from china2.core.phrases import listed
from china2.judging.results import ReceptorResult, dwellings
from china2.report import tables
from china2.report.content import Report
from china2.report.document.blocks import Block, FigureBlock, Paragraph, Section, TableBlock, bullets, section
from china2.report.document.noise_study import NoiseStudy
from china2.report.pictures.overview import overview
from china2.report.tables import Cell, columns, table


def project(study: NoiseStudy) -> Section:
    words = study.words
    cases = [name for name, _ in study.scenarios if name]
    blocks = (
        *study.written("project"),
        words("project.cases", cases=listed(cases, None)) * (len(cases) > 1),
        words("project.type_one"),
        *study.written("type_one"),
    )
    return section(words("project.title"), blocks)


def policy(study: NoiseStudy) -> Section:
    words, rules = study.words, study.first.study.policy
    heads = (*columns("word", "Category"), *columns("figure", "Criterion (dBA)"), *columns("word", "Judged"))
    criteria = {str(letter): level for letter, level in rules.criteria.items()}
    rows = (
        (
            letter,
            criteria.get(letter),
            None if letter not in criteria else "Indoors" if letter == "D" else "Outdoors",
            uses,
        )
        for letter, uses in words["categories"].items()
    )
    terms = tables.policy_table(study.first)
    blocks = (
        words("policy.about", policy=study.policy_name),
        words("policy.source", source=rules.source.rstrip(".")) * bool(rules.source),
        TableBlock(
            table("Criteria", (*heads, *columns("prose", "Land uses")), rows),
            words("policy.criteria"),
            words("policy.criteria_note"),
        ),
        TableBlock(terms, words("policy.terms"), words("policy.terms_note") * any(row[-1] for row in terms.rows)),
        bullets(rules.notes),
    )
    return section(words("policy.title"), blocks)


def by_category(report: Report) -> dict[str, list[ReceptorResult]]:
    """An area's receptors by activity category, without its measurement sites."""
    groups: dict[str, list[ReceptorResult]] = {}
    for given, each in zip(report.study.receptors, report.result.receptors, strict=True):
        if not given.measurement_site:
            groups.setdefault(each.category or "None", []).append(each)
    return dict(sorted(groups.items()))


def land_uses(study: NoiseStudy) -> Section:
    return section(study.words("land.title"), _land_uses(study))


def _land_uses(study: NoiseStudy) -> Iterator[Block | str]:
    words = study.words
    heads = (
        *columns("word", "Category"),
        *columns("prose", "Land uses given"),
        *columns("figure", "Modeled points", study.counted.capitalize()),
    )

    def rows(report: Report) -> list[tuple[Cell, ...]]:
        uses = {each.id: each.land_use for each in report.study.receptors}
        return [
            (
                category,
                listed(dict.fromkeys(filter(None, (uses[each.id] for each in group))), 6),
                len(group),
                dwellings(group),
            )
            for category, group in by_category(report).items()
        ]

    yield words("land.areas" if study.is_project else "land.one_area")
    yield TableBlock(study.by_area("Land uses", heads, rows), words("land.table"))
    for name, areas in study.alternatives.items() if study.is_project and study.drawn else ():
        if picture := overview({each.id: each.report for each in areas}):
            yield FigureBlock.of(picture, f"{picture.title}: {name}" if len(study.alternatives) > 1 else "")
    yield from study.written("land_uses")


def method(study: NoiseStudy) -> Section:
    words = study.words
    said = study.from_every_area(lambda report: list(report.method))
    limits = bullets(line for each in study.areas for line in each.report.limits)
    glossary = table(
        "Glossary", (*columns("word", "Term"), *columns("prose", "Meaning")), study.first.words["glossary"].items()
    )
    blocks: tuple[Block | str, ...] = (
        *(each if study.is_project else study.first.worded(each) for each in said),
        TableBlock(glossary, words("method.glossary")),
        section(words("method.limits"), [limits]),
    )
    return section(words("method.title"), blocks)


def validation(study: NoiseStudy) -> Section:
    return section(study.words("validation.title"), _validation(study))


def _validation(study: NoiseStudy) -> Iterator[Block | str]:
    words, checked = study.words, study.validations
    yield words("validation.about")
    for name, each in checked.items():
        outside = [site.id for site in each.receptors if not site.valid]
        figures = {"tolerance": each.tolerance, "mean": f"{round(each.mean_difference, 1) + 0.0:+.1f}"}
        if each.valid:
            yield words("validation.valid", **figures)
        else:
            yield Paragraph(words("validation.invalid", sites=listed(outside), **figures), "caution")
        yield TableBlock(tables.validation_table(each), ": ".join(filter(None, (words("validation.table"), name))))
        yield bullets(finding.message for finding in each.findings)
    if not checked:
        yield Paragraph(words("validation.none"), "caution")
    yield from study.written("measurements")


def traffic(study: NoiseStudy) -> Section:
    words = study.words
    made = [(name, tables.traffic_table(site)) for name, site in study.scenarios]
    blocks = [
        TableBlock(
            each.led_by({"Scenario": name}, on_page=False) if name else each,
            ": ".join(filter(None, (words("traffic.table"), name))),
        )
        for name, each in made
        if each.rows
    ]
    lead = words("traffic.about" if blocks else "traffic.none")
    return section(words("traffic.title"), (lead, *study.written("traffic"), *blocks))
