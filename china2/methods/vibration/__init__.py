"""`china2 vibration`: vibration from construction and traffic."""

from china2.methods.registry import WORK_SITE, MethodSpec, Option

METHOD = MethodSpec(
    help="""Predict vibration from construction and traffic.

    Columns: receptor, source, distance and building; optionally energy (ft-lb), exponent or soil, transient, or a
    measured ppv (in/s) with its ppv_distance. With --study, a row needs only its source.
    """,
    result="VibrationResult",
    tables=(("SOURCES", "A row for each source at each receptor."),),
    units=True,
    options=(
        Option("method", "caltrans|fta", "Whose references, decay and limits. By default, Caltrans's.", str),
        *WORK_SITE,
    ),
    chapter="construction",
    title="Vibration",
)
