"""`china2 field insertion-loss`: a built wall's measured reduction."""

from china2.methods.field import CONDITIONS
from china2.methods.registry import MethodSpec, Option

METHOD = MethodSpec(
    help="""Calculate a built wall's insertion loss.

    Columns: phase (before, equivalent or after), reference, receiver, and optionally ambient and run.
    """,
    result="InsertionLossResult",
    tables=(("RUNS", "Runs before and after the wall."),),
    options=(
        Option("reference_correction", None, "Apply FHWA's correction to the reference levels after.", bool, False),
        *CONDITIONS,
    ),
    order=2,
)
