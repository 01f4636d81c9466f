"""File type detection by content. Names matter only for multi-file formats such as shapefiles."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from enum import Enum, auto
from pathlib import Path

from china2.core.errors import InputError
from china2.core.files import looks_like_text
from china2.formats.tnm.object_store import is_store
from china2.tables.files import OLD_OFFICE, ZIP
from china2_engine.decoding import decode

RUN_FILE = "objects.dat"
LAYER_SUFFIXES = (".shp", ".gpkg", ".geojson")
_SHAPEFILE_PARTS = (".shx", ".dbf", ".prj", ".cpg", ".sbn", ".sbx", ".qix", ".qpj", ".qmd", ".shp.xml")
_HEAD = 65_536
_REFUSED = {
    b"%PDF": ("a PDF, whose tables cannot be read reliably", "Ask for the workbook or the TNM run behind it."),
    b"\x1f\x8b": ("a compressed file", "Unpack it, and name the files inside."),
    b"7z\xbc\xaf": ("a compressed archive", "Unpack it, and name the files inside."),
    b"Rar!": ("a compressed archive", "Unpack it, and name the files inside."),
    b"\x89PNG": ("a picture", "Give the table or the study file that it shows."),
    b"\xff\xd8\xff": ("a picture", "Give the table or the study file that it shows."),
    b"AC10": ("a CAD drawing", "Export its lines and points as GIS layers."),
}
_STUDY_LIST = re.compile(
    r"""^[ \t]*["']?(?:receptors|roadways|barriers)["']?[ \t]*:[ \t]*"""
    r"""(?:$|[#\[&*!]|[^,;\t\n]{1,300}\.\w+["']? *(?:#|$))""",
    re.IGNORECASE | re.MULTILINE,
)
_YAML_LINE = re.compile(r"""\s*(?:[\[\]{}%?]|-(?:\s|--|$)|["']?[\w <-]{1,60}["']?\s*:(?:\s|$))""")
_GEOJSON = re.compile(r'"type"\s*:\s*"Feature(?:Collection)?"')
_STAMINA_SECTION = re.compile(r"^[ \t]*[235](?:[ \t]*,[ \t]*|[ \t]+)\d+[ \t/]*$", re.MULTILINE)
_STAMINA_POINT = re.compile(r"""^[ \t]*['"].{0,200}['"](?:[ \t,]+[-+.\dEeDd]+){3}""", re.MULTILINE)


class Format(Enum):
    STUDY = auto()
    TNM_RUN = auto()
    STAMINA = auto()
    SHAPEFILE = auto()
    GEOPACKAGE = auto()
    GEOJSON = auto()
    TABLES = auto()


def files_meant(paths: Sequence[Path]) -> list[Path]:
    """The files to read, once each: those in a folder, and the main file for any part of a shapefile or a run."""
    files = [file for path in paths for file in (_in_folder(path) if os.path.isdir(path) else [_main_file(path)])]  # noqa: PTH112
    return list({os.path.realpath(file) if "\0" not in str(file) else file: file for file in files}.values())


def recognize(content: bytes, file: Path) -> Format:
    """The format of a file, or an error that says what to do with one that cannot be read."""
    if content.startswith(b"\x00\x00\x27\x0a"):
        return Format.SHAPEFILE
    if content.startswith(b"SQLite format 3\0"):
        return Format.GEOPACKAGE
    if content.startswith((ZIP, OLD_OFFICE)):
        if content.startswith(b"PK") and b"xl/" not in content and b"[Content_Types]" not in content:
            remedy = "Unpack it, and name the files inside. If it is a spreadsheet, save it as .xlsx or CSV."
            raise InputError("this is a zip archive, not a workbook", file=file, remedy=remedy)
        return Format.TABLES
    if is_store(content):
        return Format.TNM_RUN
    for mark, (what, remedy) in _REFUSED.items():
        if content.startswith(mark) and (b"\0" in content[:_HEAD] or mark == b"%PDF"):
            raise InputError(f"this is {what}", file=file, remedy=remedy)
    return _text_format(decode(content), file)


def _text_format(text: str | None, file: Path) -> Format:
    if text is None or not looks_like_text(head := text[:_HEAD].lstrip()):
        remedy = "Give a study file, a TNM 2.5 run, a workbook or CSV file, a STAMINA file or a GIS layer."
        raise InputError("this is not a kind of file that can be read, or it is damaged", file=file, remedy=remedy)
    if re.match(r"<[?!a-zA-Z]", head):
        remedy = "From TNM 3, export the tables as CSV. From a GIS, export a GeoPackage. Save a table as CSV or .xlsx."
        raise InputError("this is XML or a web page, which is not read", file=file, remedy=remedy)
    if head.startswith("{"):
        return Format.GEOJSON if _GEOJSON.search(text) or file.suffix.lower() == ".geojson" else Format.STUDY
    section = _STAMINA_SECTION.search(head, 0, 4096)
    if section and _STAMINA_POINT.search(head, section.end()):
        return Format.STAMINA
    lines = [line for line in head.split("\n", 200)[:200] if line.strip() and not line.lstrip().startswith("#")]
    like_yaml = [bool(_YAML_LINE.match(line)) for line in lines]
    like_table = sum(len(re.findall("[,;\t|]", line)) > 0 for line in lines) > 1 and not any(like_yaml[:1])
    named_yaml = file.suffix.lower() in (".yaml", ".yml", ".json") and not like_table
    mostly_yaml = 4 * sum(like_yaml) > 3 * len(lines)
    return Format.STUDY if named_yaml or mostly_yaml or _STUDY_LIST.search(head) else Format.TABLES


def _in_folder(folder: Path) -> list[Path]:
    try:
        files = sorted(file for file in folder.iterdir() if file.is_file() and not file.name.startswith("."))
    except OSError:
        raise InputError("the folder cannot be read", file=folder, remedy="Check its permissions.") from None
    found = [file for file in files if file.name.lower() == RUN_FILE]
    found = found or [file for file in files if file.suffix.lower() in LAYER_SUFFIXES]
    if not found:
        cause = f"this is a folder that holds neither a TNM run ({RUN_FILE}) nor GIS layers"
        raise InputError(cause, file=folder, remedy="Name the files inside it.")
    return found


def _main_file(path: Path) -> Path:
    name = path.name.lower()
    main = next((name.removesuffix(part) + ".shp" for part in _SHAPEFILE_PARTS if name.endswith(part)), None)
    main = RUN_FILE if name == "objects.idx" else main
    if main is None or not os.path.isfile(path):  # noqa: PTH113 (unlike Path.is_file, it takes any name without raising)
        return path
    return next((file for file in sorted(path.parent.iterdir()) if file.name.lower() == main), path)
