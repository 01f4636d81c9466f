"""`china2 construction`: construction noise."""

from china2.methods.registry import WORK_SITE, MethodSpec, Option

METHOD = MethodSpec(
    help="""Predict construction noise, by phase and receptor.

    Columns: phase, receptor, equipment and distance; optionally count, shielding (dB), usage (%), lmax (at 50 ft),
    land_use and period. With --study, a row needs only its phase and equipment.
    """,
    result="ConstructionResult",
    tables=(("PLAN", "A row for each machine of each phase, at each receptor."),),
    units=True,
    options=(
        Option("levels", "actual|spec", "Measured levels (the default), or specification limits.", str),
        Option("assessment", "detailed|general", "Every machine (the default), or FTA's two loudest.", str),
        Option("ground_factor", "G", "FTA's G, from 0 for hard ground (the default) to 0.66."),
        Option("path_height", "H", "The sound path's mean height over soft ground, from which G follows."),
        Option("limit", "DBA", "A local limit on Leq, in place of FTA's guidelines."),
        Option("night_limit", "DBA", "The local limit at night, if it differs."),
        *WORK_SITE,
    ),
    title="Predicted construction noise",
    chapter="construction",
)
