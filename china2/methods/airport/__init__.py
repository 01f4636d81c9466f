"""Aircraft noise at a point, and who is owed treatment."""

from china2.methods.registry import MethodSpec, Option

METHOD = MethodSpec(
    help="""Add up aircraft noise at a point, as DNL and CNEL.

    Columns: site, aircraft, sel, and an average day's flights in day, evening and night; or a monitor's log of time
    and sel. Optionally scenario, to compare with the first, or baseline (DNL).
    """,
    result="AirportResult",
    tables=(("EVENTS", "A row for each kind of flight at each site, or for each logged flight."),),
    options=(
        Option("days", "N", "The days that a log covers. By default, from its first date to its last."),
        Option("baseline", "DNL", "The level to compare with, where the table gives none."),
        Option("zoning", None, "Also say what Ben-Gurion Airport's zoning would allow.", bool),
    ),
    title="Aircraft noise",
)
