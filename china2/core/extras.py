"""Optional libraries, loaded when they are first needed."""

from __future__ import annotations

import importlib
from pathlib import Path
from typing import Any

from china2.core.errors import InputError


def gis_library(name: str, file: Path | None = None) -> Any:
    """One of the libraries of the `gis` extra, or a message that says how to get it."""
    try:
        library = importlib.import_module(name)
    except ImportError:
        cause = "GIS layers, ground models and coordinate systems need the gis extra, which is not installed"
        raise InputError(cause, file=file, remedy='Install it with: pip install "china2[gis]"') from None
    if name == "pyproj":
        library.network.set_network_enabled(False)
    return library
