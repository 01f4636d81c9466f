"""`china2 air monitor`: a carbon monoxide monitor's record."""

from china2.methods.registry import MethodSpec

METHOD = MethodSpec(
    help="""Find a monitor's daily highs and its persistence factor.

    Columns: date, hour and ppm.
    """,
    result="MonitorResult",
    tables=(("HOURS", "A row for each hour."),),
    order=2,
    title="Carbon monoxide monitoring",
)
