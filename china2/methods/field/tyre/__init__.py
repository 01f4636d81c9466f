"""`china2 field tyre`: from a microphone at the tire to the roadside."""

from china2.methods.registry import MethodSpec, Option

METHOD = MethodSpec(
    help="""Compare pavements from a microphone at the tire (also: field tire).

    Columns: pavement and onboard; optionally tire, band, and wayside (at 50 ft) to calibrate.
    """,
    result="TyreResult",
    tables=(("RUNS", "A row for each run, or for each band of each run."),),
    units=True,
    options=(
        Option("transfer", "DB", "The on-board level less the roadside level, if no run has a wayside level."),
        Option("vehicle", "NAME", "Take a published transfer: car (the default), van, or as docs/field.md lists.", str),
        Option("before", "L1", "If wayside levels are a pass-by's Leq, the strip's length before the microphone."),
        Option("after", "L2", "The strip's length after the microphone."),
        Option("offset", "D", "The microphone's distance from the strip. By default 50 ft."),
    ),
    order=6,
    aliases=("tire",),
    title="Tire and pavement noise",
)
