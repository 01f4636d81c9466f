"""Terminal output of a project: the alternatives side by side, a row for each area, and what needs attention."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from rich.console import RenderableType
from rich.text import Text

from china2.auditing.results import Audit
from china2.core.phrases import UNKNOWN, decibels, dollars, figure, in_runs, listed, plural
from china2.judging.design_results import Design
from china2.judging.findings import Finding
from china2.judging.results import Result
from china2.judging.wording import all_homes
from china2.projects.results import AlternativeResult, AreaResult, ProjectResult
from china2.report.text.blocks import bullets, heading, table, text
from china2.report.text.result import VERDICT_STYLES, findings_list

MOST_ALIKE = 2
_CLOSE_VERDICT = "accuracy.close-tests"


def project_screen(
    result: ProjectResult, detail: Callable[[Result], Sequence[RenderableType]], in_full: bool = False
) -> list[RenderableType]:
    """The whole project. `detail` is an area's own screen, which is shown `in_full` or where there is one area."""
    several = len(result.alternatives) > 1
    in_full = in_full or all(len(each.areas) == 1 for each in result.alternatives)
    policies = dict.fromkeys(each.study.policy.name for each in result.alternatives)
    under = f"the {listed(policies)} {plural(len(policies), 'policy', 'policies')}"
    judged = (area.result for each in result.alternatives for area in each.areas if area.result)
    noun = "dwelling" if all(all_homes(each.receptors) for each in judged) else "equivalent receptor"
    parts: list[RenderableType] = [text(_headline(each, several, noun), "bold") for each in result.alternatives]
    parts.append(text(f"{result.name}, under {under}." if result.name else f"Under {under}.", "dim"))
    if several:
        parts += [heading(f"Alternatives (counts are {noun}s)"), _side_by_side(result.alternatives)]
    for each in result.alternatives:
        parts += [heading(f"Areas of {each.id}" if several else "Areas"), _areas_table(each, result)]
        lines = [(f"{area.id}:", _why(area)) for area in each.areas if not (in_full or _is_plain(area))]
        if any(area.result and _remedies(area.result) for area in each.areas):
            lines.insert(0, ("*", "Impossible only within the stated or assumed limits: a wall passes without them."))
        lines += [("-", reason.text) for reason in each.reasons]
        if taken := result.project.acquired(each.id):
            names, count = listed(in_runs(it.id for it in taken)), sum(it.dwellings for it in taken)
            lines.append(("-", f"It acquires {names} ({figure(count)} {plural(count, 'dwelling')}), left out above."))
        parts += [text(""), bullets(lines)] * bool(lines)
    findings = [*result.findings, *(() if in_full else _of_areas(result))]
    if findings:
        parts += [heading("Findings"), findings_list(findings, MOST_ALIKE)]
    if not in_full:
        return [*parts, text("\n--area NAME shows one area in full, with its notes; --all shows every one.", "dim")]
    for each in result.alternatives:
        for area in each.areas:
            title = heading(f"=== {f'{each.id}, area' if several else 'Area'} {area.id} ===")
            parts += [title, *detail(area.result)] if area.result else []
    return parts


def _headline(alternative: AlternativeResult, named: bool, noun: str) -> str:
    counts, areas = alternative.counts, alternative.areas
    built, known = sum(each.built for each in areas), sum(each.result is not None for each in areas)
    words = f"{figure(counts.impacted)} {plural(counts.impacted, f'{noun} is', f'{noun}s are')} impacted"
    words += f" in {known} {plural(known, 'area')}."
    if built:
        cost = "" if alternative.cost is None else f", for {dollars(alternative.cost)}"
        verb = "funded" if any(each.funded is not None for each in areas) else "recommended"
        words += f" {plural(built, 'A wall is', 'Walls are')} {verb} in {built}{cost}."
    elif any(each.result and each.result.tests and each.verdict != "no_impact" for each in areas):
        words += " No wall is funded." if any(each.funded is False for each in areas) else " No wall is recommended."
    if failed := [each.id for each in areas if each.result is None]:
        words += f" There is no result for {listed(failed)}."
    outcomes = Counter(each.result.outcome for each in areas if isinstance(each.result, Audit))
    words += f" Audits: {', '.join(f'{count} {outcome}' for outcome, count in outcomes.items())}." if outcomes else ""
    return f"{alternative.id}: {words}" if named or alternative.kind != "build" else words


def _side_by_side(alternatives: Sequence[AlternativeResult]) -> RenderableType:
    rows: list[tuple[str, Callable[[AlternativeResult], str]]] = [("Impacted", lambda it: figure(it.counts.impacted))]
    if any(area.built for each in alternatives for area in each.areas):
        rows += [
            ("Impacted and benefited", lambda it: figure(it.counts.impacted_benefited)),
            ("Impacted, not benefited", lambda it: figure(it.counts.impacted - it.counts.impacted_benefited)),
            ("Benefited", lambda it: figure(it.counts.benefited)),
            ("Areas with a wall", lambda it: figure(sum(area.built for area in it.areas))),
            ("Cost", lambda it: dollars(it.cost)),
        ]
    return table(("", *(each.id for each in alternatives)), ((name, *map(cell, alternatives)) for name, cell in rows))


def _areas_table(alternative: AlternativeResult, project: ProjectResult) -> RenderableType:
    """A column that would be empty throughout is left out. A wall that is not built has its figures in parentheses."""
    unit, areas = project.project.study.units.length, alternative.areas

    def of_wall(cell: Callable[[AreaResult, Result], str]) -> Callable[[AreaResult], str]:
        def shown(area: AreaResult) -> str:
            if not (area.result and area.result.tests) or area.verdict == "no_impact":
                return ""
            words = cell(area, area.result)
            return "" if words in ("", UNKNOWN) else words if area.built else f"({words})"

        return shown

    walled = any(each.result and each.result.tests and each.verdict != "no_impact" for each in areas)
    columns: dict[str, Callable[[AreaResult], str | Text]] = {
        "Area": lambda it: it.id,
        "Impacted": lambda it: figure(it.result.counts.impacted) if it.result else UNKNOWN,
        "Verdict": _verdict if alternative.kind == "build" else lambda _: "",
        "Loudest, dBA": lambda it: _loudest(it.result) if it.result and not walled else "",
        "Benefited": of_wall(lambda _, it: figure(it.counts.benefited)),
        "Both": of_wall(lambda _, it: figure(it.counts.impacted_benefited)),
        f"Length, {unit}": of_wall(lambda _, it: figure(round(sum(each.length for each in it.barriers)) or None)),
        f"Height, {unit}": of_wall(lambda _, it: _height_range(it)),
        "Cost": of_wall(lambda area, _: dollars(area.cost)),
        "Proof": lambda it: _proof(it.result) if isinstance(it.result, Design) else "",
        "Audit": lambda it: it.result.outcome if isinstance(it.result, Audit) else "",
    }
    cells = {header: [cell(area) for area in areas] for header, cell in columns.items()}
    kept = {header: column for header, column in cells.items() if any(column)}
    return table(list(kept), zip(*kept.values(), strict=True))


def _verdict(area: AreaResult) -> Text:
    if area.result is None:
        return text("no result", "bold red")
    if area.funded is False:
        return text("not funded", "bold yellow")
    if _has_no_wall(area):
        return text("no wall given", "yellow")
    return text(area.verdict.replace("_", " "), VERDICT_STYLES.get(area.verdict, "bold red"))


def _has_no_wall(area: AreaResult) -> bool:
    result = area.result
    if result is None or area.verdict != "undecided" or isinstance(result, Design):
        return False
    return bool(result.counts.impacted) and not (result.area or result.study.gives("with_barrier"))


def _is_plain(area: AreaResult) -> bool:
    """Whether the area's row says all that its summary would."""
    if isinstance(area.result, Audit) and (area.result.outcome == "failed" or area.result.better):
        return False
    averaged = area.result is not None and any(test.margin and test.margin < 0 for test in area.result.tests)
    return area.result is None or _has_no_wall(area) or (area.verdict in ("no_impact", "recommended") and not averaged)


def _why(area: AreaResult) -> str:
    result = area.result
    if isinstance(result, Audit):
        return " ".join((result.conclusion, *(each.text for each in result.search[:1] if result.better)))
    return " ".join((result.summary, *_remedies(result))) if result else ""


def _remedies(result: Result) -> list[str]:
    """Where no wall passes within the limits, which of them to relax so that one does."""
    costs = result.limit_costs if isinstance(result, Design) and result.proof.status == "impossible" else ()
    return list(dict.fromkeys(each.message for each in costs if each.passes))


def _loudest(result: Result) -> str:
    return decibels(max((each.build for each in result.receptors if each.build is not None), default=None))


def _height_range(result: Result) -> str:
    heights = [height for barrier in result.barriers for height in barrier.heights if height]
    return "-".join(dict.fromkeys(map(figure, (min(heights), max(heights))))) if heights else ""


def _proof(design: Design) -> str:
    status, gap = design.proof.status, design.proof.gap
    if _remedies(design):
        return "in limits*"
    return f"within {gap:.1%}" if status == "bounded" and gap is not None else "" if status == "none" else status


def _of_areas(result: ProjectResult) -> Iterator[Finding]:
    """The areas' errors, warnings and close verdicts, each once, with the areas that it is about."""
    places: dict[tuple[str, str], tuple[Finding, dict[str, list[str]]]] = {}
    for alternative in result.alternatives:
        for area in alternative.areas:
            for each in area.result.findings if area.result else ():
                if each.level != "note" or (each.rule == _CLOSE_VERDICT and isinstance(area.result, Design)):
                    places.setdefault((each.rule, each.message), (each, {}))[1].setdefault(area.id, []).append(
                        alternative.id
                    )
    for finding, areas in places.values():
        alternatives = dict.fromkeys(name for names in areas.values() for name in names)
        scope = [listed(alternatives)] * (len(alternatives) < len(result.alternatives))
        scope += [listed(areas, 6)] * (len(areas) < len(result.alternatives[0].areas))
        where = ", ".join(scope)
        message = f"{where}: {finding.message}" if where else finding.message
        place = f"{plural(len(areas), 'area')} {listed(areas, 6)}"
        place += f" of {listed(alternatives)}" * (len(alternatives) < len(result.alternatives))
        subject = f"{finding.subject} in {place}" if finding.subject and where else finding.subject or (where and place)
        yield Finding(finding.rule, finding.level, subject, message, finding.remedy, waived=finding.waived)
