"""Sound studies to plant faults in. The table's flags are worked by hand for the typical policy."""

import china2
from china2.formats.importing import open_files
from china2.formats.native.study_reader import study_from_data

COLUMNS = (
    *("Receiver", "Category", "Land Use", "Criterion", "Dwellings", "Existing", "Build", "Impacted"),
    *("Substantial Increase", "With Barrier", "Reduction", "Benefited"),
)
ROWS = (
    ("R1", "B", "Residence", 67, 2, 63.1, 71.4, "yes", "no", 62.2, 9.2, "yes"),
    ("R2", "B", "Residence", 67, 4, 62.3, 69.8, "yes", "no", 61.7, 8.1, "yes"),
    ("R3", "B", "Residence", 67, 1, 48.2, 60.9, "yes", "yes", 54.6, 6.3, "yes"),
    ("R4", "B", "Residence", 67, 3, 58.4, 63.7, "no", "no", 57.9, 5.8, "yes"),
    ("R5", "B", "Residence", 67, 1, 55.5, 60.2, "no", "no", 57.1, 3.1, "no"),
    ("Inn", "E", "Motel", 72, 1, 64.4, 68.3, "no", "no", 66.1, 2.2, "no"),
    ("Depot", "F", "Warehouse", "", 1, 68.1, 73.6, "no", "no", 66.4, 7.2, "no"),
)
IMPACTED, BENEFITED = 7, 10
"""Dwellings, at 3 and 4 receptors. Ten benefited dwellings earn 16,000 ft2, or $480,000."""


def write_table(path, changes=None, *, more=(), without=()):
    """The table, with `changes[receptor][column]` put in."""
    rows = [dict(zip(COLUMNS, row, strict=True)) | (changes or {}).get(row[0], {}) for row in (*ROWS, *more)]
    kept = [column for column in rows[0] if column not in without]
    path.write_text("\n".join([",".join(kept), *(",".join(str(row.get(key, "")) for key in kept) for row in rows)]))
    return path


def table_study(folder, changes=None, *, policy="typical", **layout):
    return open_files([write_table(folder / "levels.csv", changes, **layout)], policy=policy, keep_repeats=True)


def site_data():
    """Six homes well inside the ends of a tall wall, with decibels to spare."""
    traffic = {"auto": {"volume": 3600, "speed": 65}, "heavy_truck": {"volume": 400, "speed": 60}}
    return {
        "roadways": [{"id": "Highway", "width": 36, "points": [[-3000, 0, 0], [3000, 0, 0]], "traffic": traffic}],
        "receptors": [
            {"id": f"R{number + 1}", "x": 80 * number - 200, "y": 120, "dwellings": 2, "existing": 68}
            for number in range(6)
        ],
        "barriers": [
            {"id": "W1", "points": [[x, 50, 0] for x in range(-500, 501, 125)], "height": 16, "options": [0, 12, 16]}
        ],
    }


def audited(data, **choices):
    """The audit of a study or its data, with no search unless one is asked for."""
    return china2.audit(study_from_data(data) if isinstance(data, dict) else data, **{"time_limit": 0, **choices})


def raised(audit, *levels):
    """The audit's own errors and warnings, as (level, rule, subject)."""
    return {
        (each.level, each.rule.removeprefix("audit."), each.subject)
        for each in audit.findings
        if each.level in (levels or ("error", "warning")) and each.rule.startswith("audit.")
    }
