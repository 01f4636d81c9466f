"""`china2 field validate`: the model against measurements."""

from china2.methods.field import CONDITIONS
from china2.methods.registry import MethodSpec, Option

METHOD = MethodSpec(
    help="""Check a study's levels against measurements.

    Columns: receptor and level; for each site's own traffic count, also minutes, autos, medium trucks, heavy trucks,
    speed and roadway. A study that holds its own measurements needs no table. With a table and
    --example NAME, the example is the study.
    """,
    result="ValidationResult",
    study=True,
    tables=(("MEASURED", "a table of measured levels"),),
    units=True,
    options=CONDITIONS,
    output=(
        Option("out", "FILE", "Write the calibrated study here.", str),
        Option("calibrate", None, "With --no-calibrate, --out only adds the measurements.", bool, default=True),
    ),
    order=5,
)
