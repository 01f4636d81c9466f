"""`china2 insulation`: the sound insulation of rooms."""

from pathlib import Path

from china2.methods.registry import MethodSpec, Option

METHOD = MethodSpec(
    help="""Rate a room's facade, and find what would bring it to the goal.

    Columns: room, element, area and rating (a number, or a construction such as brick veneer); optionally exterior,
    volume, reverberation, measured and required. A row with a cost is an option for its element.
    """,
    result="InsulationResult",
    tables=(("ROOMS", "A row for each element of each room, and for each priced option."),),
    units=True,
    options=(
        Option("exterior", "DB", "The outdoor level, for rooms that give none."),
        Option("required", "DB", "The reduction needed, as china2 housing gives it."),
        Option("goal", "DB", "The indoor level to meet. By default 45, or the policy's for category D."),
        Option("program", "hud|faa", "FAA's goal adds a gain of 5 dB.", str),
        Option("element", "NAME", "The element to solve for. By default, the weakest.", str),
        Option("study", "FILE", "A study, for the outdoor level at the receptor that a room names.", Path),
    ),
    output=(Option("out", "FILE", "Write the study, with these reductions for its category D receptors.", str),),
    title="Sound insulation",
)
