"""Design jobs for the designer's tests."""

from china2.core.knowledge import BUILT_IN, Knowledge
from china2.designing.heuristics.rule_design import design_by_rules
from china2.formats.native.study_reader import study_from_data
from china2.judging.analysis import Analysis
from china2.optimiser.problem import Problem
from china2.optimiser.scoring import Score


def job(study, aim="protect", wishes=None, knowledge=BUILT_IN):
    """An analysis and its problem, from a study or from data shaped like a study file."""
    study = study_from_data(study) if isinstance(study, dict) else study
    analysis = Analysis(study, knowledge)
    return analysis, Problem.of(study, analysis.model.table(), analysis.standing, aim, wishes)


def designed(analysis, problem, **options):
    """The design and its score. Whatever else is asked of a wall, its shape must be allowed."""
    design = design_by_rules(analysis, problem, **options)
    assert problem.walls.allows(design.slots)
    return design, Score(problem, design.slots)


def told(design):
    return [reason.rule.removeprefix("design.") for reason in design.story]


def own_rules(folder, text):
    folder.mkdir(exist_ok=True)
    (folder / "own.yaml").write_text(text)
    return Knowledge((folder,))


def without(folder, *names):
    """The built-in knowledge with some design rules switched off."""
    rule = "- {{id: design.{}, when: [test: false], then: [unused: {{}}], because: Unused., source: Test}}\n"
    return own_rules(folder, "".join(map(rule.format, names)))


def table_data(folder, levels, options, *, remainder=40, goal=None, **barrier):
    """One receptor behind 100 ft panels, where `levels[panel][option]` is the dBA that comes through."""
    rows = [
        f"R1,W1,{panel},{height},{level}"
        for panel, own in enumerate(levels, 1)
        for height, level in zip(options, own, strict=True)
    ]
    table = folder / "contributions.csv"
    table.write_text("\n".join(["receptor,barrier,panel,height,level", *rows, f"R1,,,,{remainder}"]))
    points = [[100 * number, 0, 0] for number in range(len(levels) + 1)]
    return {
        "contributions": str(table),
        "receptors": [{"id": "R1", "first_row": True} | ({"goal": goal} if goal else {})],
        "barriers": [{"id": "W1", "points": points, "options": list(options), "unit_cost": 10} | barrier],
    }


def street(*, setback=140, line=50, foot=0, homes=8, **keys):
    """A straight, level highway, a line 1,600 ft long and one row of homes."""
    traffic = {"auto": {"volume": 6000, "speed": 65}, "heavy_truck": {"volume": 600, "speed": 60}}
    return {
        "roadways": [{"id": "Highway", "points": [[-3000, 0, 0], [3000, 0, 0]], "traffic": traffic}],
        "receptors": [
            {"id": f"R{number + 1}", "x": 60 * (number - homes / 2), "y": setback, "dwellings": 2}
            for number in range(homes)
        ],
        "barriers": [{"id": "W1", "points": [[x, line, foot] for x in range(-800, 801, 100)]}],
    } | keys
