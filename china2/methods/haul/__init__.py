"""`china2 haul`: construction hauling plans."""

from china2.methods.registry import MethodSpec, Option

METHOD = MethodSpec(
    help="""Compare construction hauling plans by their noise.

    Columns: scenario, link, speed (mph), trucks (per hour), weeks, then dwellings_D and base_D for D = 25, 50, 100, 200
    and 400 ft. In place of base levels, give the usual autos, medium_trucks and heavy_trucks per hour.
    """,
    result="HaulResult",
    tables=(("LINKS", "A row for each link of each plan."),),
    options=(Option("reference_weeks", "N", "Average each haul over this many weeks instead of seven working years."),),
)
