"""The version of the layout of study and policy files. Every later release reads every earlier format."""

from __future__ import annotations

from china2.study.document import Document
from china2.study.scalars import Misfit, to_number
from china2.study.units import Units

FORMAT = 1


def check_format(document: Document) -> None:
    """Refuse a format that this release does not know. That comes first, since its keys may be unknown too."""
    if (written := document.get("format")) is None:
        return
    remedy = f"Write format: {FORMAT}."
    try:
        number = to_number(written, "count", Units.US)
    except Misfit as misfit:
        raise document.error(("format",), misfit.cause, remedy) from None
    if number > FORMAT:
        cause = f"format {number:g} is later than format {FORMAT}, which this version reads"
        raise document.error(("format",), cause, "Install a newer china2.")
    if number != FORMAT:
        raise document.error(("format",), f"there is no format {number:g}", remedy)
