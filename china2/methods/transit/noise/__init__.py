"""`china2 transit noise`: FTA's general and detailed noise assessments."""

from china2.methods.registry import MethodSpec, Option

METHOD = MethodSpec(
    help="""Assess the noise of a transit project by FTA's method.

    Service columns: source, day and night (events from 07:00 to 22:00, and the rest), peak (an hour), speed, units
    (locomotives or cars), track and sel. Receptor columns: receptor, distance, category and existing; optionally rows,
    barrier and dwellings.
    """,
    result="TransitNoiseResult",
    tables=(("SERVICE", "A row for each source."), ("RECEPTORS", "A row for each receptor.")),
    units=True,
    options=(
        Option("detailed", None, "Use FTA's detailed equations for distance, ground and barriers.", bool),
        Option("ground", "hard|soft", "With --detailed, the ground where a row does not say. By default, hard.", str),
        Option("site_decay", "K", "A fixed site's level falls by K log(D/50): 25 by default, or 20 as in 2006."),
        Option("estimate", "highest|lowest", "Which estimate stands for an existing level left blank.", str),
        Option("screening", "SYSTEM", "Compare with FTA's screening distance, as for light rail or a busway.", str),
    ),
    order=1,
)
