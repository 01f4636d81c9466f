"""A Word file to write into: the agency's template or a blank one, with every style that a report uses."""

from __future__ import annotations

import io
import zipfile
from pathlib import Path
from typing import Any, NamedTuple

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Inches, Pt, RGBColor
from docx.styles.style import StyleFactory

from china2.core import limits
from china2.core.errors import InputError
from china2.core.files import read_bytes

NAVY, SOFT = "17375E", "56606B"
TABLE = "Noise Table"
PLACE, TITLE = "{{report}}", "{{title}}"
"""What a template may hold: a paragraph for the report to replace, and the report's title."""
FONT = "Arial"
_TEMPLATE_TYPE, _DOCUMENT_TYPE = b"wordprocessingml.template.main+xml", b"wordprocessingml.document.main+xml"


class _Look(NamedTuple):
    """Sizes and spacing are in points. `more` is the XML of further paragraph properties."""

    size: float | None = None
    before: float = 0
    after: float = 7
    bold: bool = False
    color: str | None = None
    keep: bool = False
    more: str = ""


def _box(fill: str, edge: str) -> str:
    return (
        f'<w:pBdr><w:left w:val="single" w:sz="24" w:space="6" w:color="{edge}"/></w:pBdr>'
        f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/><w:ind w:left="170"/>'
    )


_LOOKS = {
    "Title": _Look(
        28,
        4,
        18,
        True,
        NAVY,
        more=f'<w:pBdr><w:bottom w:val="single" w:sz="18" w:space="8" w:color="{NAVY}"/></w:pBdr>',
    ),
    "Subtitle": _Look(15, 0, 4, color=SOFT, keep=True),
    "Heading 1": _Look(15, 20, 6, True, NAVY, True, '<w:outlineLvl w:val="0"/>'),
    "Heading 2": _Look(12, 16, 4, True, NAVY, True, '<w:outlineLvl w:val="1"/>'),
    "Heading 3": _Look(11, 10, 3, True, NAVY, True, '<w:outlineLvl w:val="2"/>'),
    "TOC Heading": _Look(15, 0, 8, True, NAVY, True),
    "toc 1": _Look(None, 5, 1),
    "toc 2": _Look(None, 0, 0, more='<w:ind w:left="360"/>'),
    "Body Text": _Look(),
    "List Bullet": _Look(None, 0, 4),
    "Caption": _Look(9, 10, 4, True, NAVY),
    "Noise Headline": _Look(11, 4, 4, True, keep=True),
    "Noise Caution": _Look(None, 4, 8, more=_box("F4F6F8", "A3300F")),
    "Noise Gap": _Look(None, 4, 8, more=_box("FFF2A8", "D9B457")),
    "Noise Note": _Look(8, 3, 9, color=SOFT),
    "Noise Figure": _Look(None, 8, 0, keep=True),
    "Noise Cell": _Look(8, 1.5, 1.5),
    "Noise Cell Heading": _Look(8, 2, 2, True, "FFFFFF", True),
    "Header": _Look(8, 0, 0, color=SOFT),
    "Footer": _Look(8, 0, 0, color=SOFT),
}
_TABLE_STYLE = f"""<w:style {nsdecls("w")} w:type="table" w:customStyle="1" w:styleId="NoiseTable">
<w:name w:val="{TABLE}"/><w:tblPr><w:tblBorders><w:bottom w:val="single" w:sz="8" w:space="0" w:color="{NAVY}"/>
<w:insideH w:val="single" w:sz="4" w:space="0" w:color="D5DAE0"/></w:tblBorders>
<w:tblCellMar><w:left w:w="60" w:type="dxa"/><w:right w:w="60" w:type="dxa"/></w:tblCellMar></w:tblPr>
<w:tblStylePr w:type="firstRow"><w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="{NAVY}"/></w:tcPr></w:tblStylePr>
</w:style>"""


def open_word(template: Path | None, numbered: bool = True) -> Any:
    """A template's own styles stay as they are, and only those that it lacks are added."""
    word = _read_template(template) if template else _blank()
    markers = "".join(word.element.xpath("//w:t/text()")).count(PLACE)
    if markers != any(each.text.strip() == PLACE for each in word.paragraphs):
        remedy = "Put it once, in a paragraph of its own that is in no table or text box."
        raise InputError(f"the report cannot go where the template has {PLACE}", file=template, remedy=remedy)
    own = {each.name.lower() for each in word.styles if each.name}
    for name, look in _LOOKS.items():
        if name.lower() not in own:
            _add_style(word, name, look)
    if TABLE.lower() not in own:
        word.styles.element.append(parse_xml(_TABLE_STYLE))
    if "list bullet" not in own:
        _add_list(word, {"List Bullet": "•"}, "bullet", 360)
    if numbered and not template:
        _add_list(word, {"Heading 1": "%1", "Heading 2": "%1.%2"}, "decimal", 576)
    return word


def style_named(word: Any, name: str) -> Any:
    """Word and LibreOffice spell the built-in names with different capitals."""
    names = word.styles.element.xpath("w:style/w:name")  # Many times quicker than asking each style its name.
    return StyleFactory(next(each for each in names if each.val.lower() == name.lower()).getparent())


def _normal_style(word: Any) -> Any:
    """The style of plain text, if there is one. LibreOffice does not mark it as the default."""
    named = (each for each in word.styles if each.name == "Normal")
    return word.styles.default(WD_STYLE_TYPE.PARAGRAPH) or next(named, None)


def _blank() -> Any:
    word: Any = docx.Document()
    for style in [
        each
        for each in word.styles
        if each.name in _LOOKS or (each.type == WD_STYLE_TYPE.TABLE and each.name != "Normal Table")
    ]:
        style.delete()
    normal, page = word.styles["Normal"], word.sections[0]
    normal.font.name, normal.font.size, normal.paragraph_format.line_spacing = FONT, Pt(10), 1.1
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Inches(1)
    for setting in word.settings.element.xpath('//w:compatSetting[@w:name="compatibilityMode"]'):
        setting.set(docx.oxml.ns.qn("w:val"), "15")
    return word


def _read_template(path: Path) -> Any:
    """A .docx, or a .dotx, which differs only in the type that it declares."""
    content, plain = read_bytes(path), io.BytesIO()
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(plain, "w") as copy:
            if sum(each.file_size for each in source.infolist()) > limits.FILE_BYTES:
                raise InputError(
                    "the template is too large once unpacked", file=path, remedy="Remove its largest pictures."
                )
            for name in source.namelist():
                part = source.read(name)
                copy.writestr(
                    name, part.replace(_TEMPLATE_TYPE, _DOCUMENT_TYPE) if name == "[Content_Types].xml" else part
                )
        return docx.Document(plain)
    except InputError:
        raise
    except Exception:  # zipfile, zlib, lxml and python-docx each have their own errors for a damaged file
        remedy = "Save it from Word as .docx or .dotx, with no macros and no password."
        raise InputError("this cannot be read as a Word template", file=path, remedy=remedy) from None


def _add_style(word: Any, name: str, look: _Look) -> None:
    style = word.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=not name.startswith("Noise"))
    style.base_style, style.quick_style = _normal_style(word), True
    properties = style.element.get_or_add_pPr()
    properties.extend(parse_xml(f"<w:pPr {nsdecls('w')}>{look.more}</w:pPr>"))
    style.font.size, style.font.bold = look.size and Pt(look.size), look.bold or None
    if name.startswith("Noise Cell"):  # A table's columns are sized for this font.
        style.font.name = FONT
    if look.color:
        style.font.color.rgb = RGBColor.from_string(look.color)
    spacing = style.paragraph_format
    spacing.space_before, spacing.space_after, spacing.keep_with_next = (
        Pt(look.before),
        Pt(look.after),
        look.keep or None,
    )
    spacing.widow_control = True


def _add_list(word: Any, marks: dict[str, str], kind: str, indent: int) -> None:
    """Give styles their bullets or numbers, one level each."""
    numbering = _numbering(word)
    number = 1 + max(map(int, numbering.xpath("w:abstractNum/@w:abstractNumId")), default=0)
    levels = "".join(
        f'<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="{kind}"/>'
        f'<w:pStyle w:val="{style_named(word, name).style_id}"/><w:lvlText w:val="{mark}"/><w:lvlJc w:val="left"/>'
        f'<w:pPr><w:ind w:left="{indent}" w:hanging="{indent}"/></w:pPr></w:lvl>'
        for level, (name, mark) in enumerate(marks.items())
    )
    definition = parse_xml(f'<w:abstractNum {nsdecls("w")} w:abstractNumId="{number}">{levels}</w:abstractNum>')
    numbering.insert(len(numbering.xpath("w:numPicBullet | w:abstractNum")), definition)
    used = numbering.add_num(number).numId
    for level, name in enumerate(marks):
        reference = style_named(word, name).element.get_or_add_pPr().get_or_add_numPr()
        reference.get_or_add_ilvl().val, reference.get_or_add_numId().val = level, used


def _numbering(word: Any) -> Any:
    """The file's list definitions. python-docx cannot make that part for a template that has none."""
    from docx.opc.constants import RELATIONSHIP_TYPE

    if not any(each.reltype == RELATIONSHIP_TYPE.NUMBERING for each in word.part.rels.values()):
        part: Any = docx.Document().part.numbering_part
        del part.element[:]
        word.part.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
    return word.part.numbering_part.element
