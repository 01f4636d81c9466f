"""`china2 field leq`: the Leq of a meter's log."""

from pathlib import Path

from china2.methods.field import CONDITIONS
from china2.methods.registry import MethodSpec, Option

METHOD = MethodSpec(
    help="""Calculate the Leq and statistics of a meter's log.

    Columns: time, level, and optionally date and exclude (a reason, such as a dog).
    """,
    result="LeqResult",
    tables=(("LOG", "A meter's log."),),
    options=(Option("site", "NAME", "The site to read, in a log of several.", str), *CONDITIONS),
    output=(
        Option("into", "STUDY", "Make the Leq an existing level here.", Path),
        Option("receptor", "ID", "The receptor that was measured.", str),
        Option("out", "FILE", "Write the changed study here.", str),
    ),
    order=1,
)
