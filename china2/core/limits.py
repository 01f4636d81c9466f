"""Resource limits: search time and maximum input sizes."""

from china2.core.errors import InputError

TIME_LIMIT = 30.0
"""The seconds that a search may take, unless the user gives another figure."""
WHY_TIME_LIMIT = 5.0
"""Seconds to search for the wall that would benefit a receptor that was left out."""

SLOWEST = 1.0
"""The least speed of any traffic, in the study's units."""

FILE_BYTES = 100_000_000
UNPACKED_BYTES = 1_000_000_000
TYPED_CHARACTERS = 2_000

RECEPTORS = 20_000
PANELS = 5_000
HEIGHT_OPTIONS = 64
ROAD_POINTS = 200_000
BALLOTS = 200_000
MEASUREMENTS = 200_000
CONTRIBUTIONS_BYTES = 4_000_000_000

GEOJSON_NODES = 5_000_000
TABLE_ROWS = 10_000_000
ROW_CHARACTERS = 1_000_000
ROW_CELLS = 16_384
WORKBOOK_CELLS = 20_000_000
WORKBOOK_TEXTS = 1_000_000
SITE_LINES = 1_000_000
"""In a STAMINA file or a sheet of TNM's tables: room for the most road points, their traffic and everything else."""


def check_time_limit(time_limit: float) -> None:
    """Refuse a limit that is negative, or not a number."""
    if not time_limit >= 0:
        raise InputError(f"{time_limit:g} cannot be a time limit", remedy="Give a number of seconds, 0 or more.")
