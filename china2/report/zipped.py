"""Office files, which are zip archives, with the same bytes on every run."""

from __future__ import annotations

import io
import zipfile

NO_DATE = (1980, 1, 1, 0, 0, 0)
"""The earliest that a zip file can hold."""


def undated(archive: io.BytesIO) -> bytes:
    """The archive, compressed, without the times of its parts."""
    copy = io.BytesIO()
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(copy, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name, NO_DATE), source.read(name), zipfile.ZIP_DEFLATED)
    return copy.getvalue()
