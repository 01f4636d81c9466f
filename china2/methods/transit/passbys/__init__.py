"""`china2 transit passbys`: a day's level from measured train pass-bys."""

from china2.methods.registry import MethodSpec, Option

METHOD = MethodSpec(
    help="""Find the zone of high impact from measured pass-bys.

    Columns: site, lmax and background (a daytime reading); optionally distance, and new and noisy (yes or no).
    """,
    result="PassbysResult",
    tables=(("SITES", "A row for each site."),),
    units=True,
    options=(
        Option("trains", "N", "Trains an hour, averaged over 24 hours."),
        Option("length", "L", "A train's length, in feet or meters as the table's distances are."),
        Option("speed", "S", "The trains' speed, in mph or km/h likewise."),
        Option("new", None, "The noise is new to the district, which counts 5 dB more.", bool),
        Option("noisy", None, "The district is noisy, which counts 5 dB less.", bool),
    ),
    order=2,
    title="Measured transit pass-bys",
)
