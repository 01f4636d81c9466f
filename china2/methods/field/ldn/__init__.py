"""`china2 field ldn`: the day-night level."""

from china2.methods.registry import MethodSpec, Option

METHOD = MethodSpec(
    help="""Calculate the day-night level, alone or with aircraft.

    Columns: hour, and either level, or volume with --peak-level.
    """,
    result="LdnResult",
    tables=(("HOURS", "A row for each hour of a day."),),
    options=(
        Option("peak_level", "L", "The busiest hour's level, in dBA.", example="ldn-volumes"),
        Option("aircraft", "LDN", "The aircraft's Ldn at this place."),
    ),
    order=4,
)
