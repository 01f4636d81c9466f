"""`china2 transit vibration`: FTA's general vibration assessment."""

from china2.methods.registry import MethodSpec

METHOD = MethodSpec(
    help="""Assess ground-borne vibration and rumble by FTA's general method.

    Columns: receptor, vehicle, distance, speed, events (a day) and category; optionally wheels, track, treatment,
    structure, ground, building, floor and spectrum, and existing_vdb with existing_events.
    """,
    result="TransitVibrationResult",
    tables=(("RECEPTORS", "A row for each receptor."),),
    units=True,
    order=3,
)
