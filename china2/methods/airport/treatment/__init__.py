"""`china2 airport treatment`: who is owed insulation."""

from china2.methods.registry import MethodSpec

METHOD = MethodSpec(
    help="""Find who is owed treatment, by Ben-Gurion Airport's rule.

    Columns: site, month and dnl; optionally year, and new (yes for new development).
    """,
    result="TreatmentResult",
    tables=(("MONTHS", "A row for each month at each site, for a year or more."),),
    title="Treatment for aircraft noise",
)
