"""Read, compare and extend the snapshots. A line is a key, a tab and a JSON value; a bare key only has to exist."""

import json
import math
from pathlib import Path

FOLDER = Path(__file__).parent / "snapshots"
REQUIRES = " requires"
"""Ends the key of a list of required arguments, which may shrink but never grow."""
TOLERANCE = 1e-3


def read(section):
    path = FOLDER / f"{section}.txt"
    lines = path.read_text(encoding="utf-8").splitlines() if path.exists() else []
    return {key: json.loads(value or "true") for key, _, value in (line.partition("\t") for line in lines)}


def losses(released, current):
    """One line for each released item that is gone or has changed incompatibly."""
    return [
        f"changed: {key}: {value!r} is now {current[key]!r}" if key in current else f"lost: {key}"
        for key, value in released.items()
        if key not in current or not _holds(key, value, current[key])
    ]


def extend(section, current):
    """Append the items that are new and return how many. No stored line is ever rewritten."""
    new = sorted(current.keys() - read(section).keys())
    with (FOLDER / f"{section}.txt").open("a", encoding="utf-8", newline="\n") as file:
        for key in new:
            value = current[key]
            file.write(f"{key}\n" if value is True else f"{key}\t{json.dumps(value, separators=(',', ':'))}\n")
    return len(new)


def _holds(key, old, new):
    return set(new) <= set(old) if key.endswith(REQUIRES) else _same(old, new)


def _same(old, new):
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_same, old, new))
    if isinstance(old, bool) or isinstance(new, bool):
        return old is new
    if isinstance(old, int | float) and isinstance(new, int | float):
        return math.isclose(old, new, rel_tol=1e-6, abs_tol=TOLERANCE)
    return old == new
