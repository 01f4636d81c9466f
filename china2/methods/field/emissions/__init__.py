"""`china2 field emissions`: emission curves from pass-bys."""

from china2.methods.field import CONDITIONS
from china2.methods.registry import MethodSpec, Option

METHOD = MethodSpec(
    help="""Fit emission curves to pass-bys.

    Columns: class, speed, level (the greatest, at 15 m or at distance), and for group means count and sigma.
    """,
    result="EmissionsResult",
    tables=(("PASSBYS", "Levels of single vehicles."),),
    units=True,
    options=CONDITIONS,
    output=(Option("out", "SET.yaml", "Write the set, for a study to use.", str),),
    order=3,
)
