"""A document as a Word file: real headings, numbered captions, tables and a table of contents."""

from __future__ import annotations

import io
from collections import Counter
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from string import ascii_uppercase
from typing import Any

from docx.enum.text import WD_TAB_ALIGNMENT
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Emu, Inches, Pt
from docx.text.paragraph import Paragraph as WordParagraph

from china2.report.content import program
from china2.report.document.blocks import Block, Bullets, Document, FigureBlock, Gap, Paragraph, Section, TableBlock
from china2.report.document.word_styles import PLACE, TITLE, open_word, style_named
from china2.report.document.word_tables import word_table
from china2.report.pictures.canvas import render
from china2.report.pictures.picture import WIDE
from china2.report.text.blocks import legible
from china2.report.zipped import NO_DATE, undated

_STYLES = {"body": "Body Text", "headline": "Noise Headline", "caution": "Noise Caution", "note": "Noise Note"}
_SECTION_LEAD = "preceding-sibling::*[1][self::w:p][preceding-sibling::*[1]/w:bookmarkStart]"
_TALLEST, _TALLEST_ON_A_HANDOUT = Inches(6.2), Inches(3.3)
_FIRST_BOOKMARK = 7_720_000


def word_bytes(document: Document, template: Path | None = None) -> bytes:
    writer = _Writer(document, template)
    writer.write()
    properties = writer.word.core_properties
    properties.title, properties.subject = legible(document.title)[:255], legible(document.kind)[:255]
    if not template:
        properties.author = properties.last_modified_by = program()
        properties.comments, properties.created, properties.modified = "", datetime(*NO_DATE), datetime(*NO_DATE)
    stream = io.BytesIO()
    writer.word.save(stream)
    return undated(stream)


class _Writer:
    """Writes before one paragraph, which marks the report's place and is removed at the end."""

    def __init__(self, document: Document, template: Path | None) -> None:
        self.document, self.ours, self.handout = document, template is None, not document.cover
        self.word = word = open_word(template, numbered=not self.handout)
        self.has_cover = _fill_title(word, legible(document.title))
        marked = next((each for each in word.paragraphs if each.text.strip() == PLACE), None)
        self.after_text = marked is None and any(each.text.strip() for each in word.paragraphs)
        self.place: Any = marked or word.add_paragraph()
        page = (
            word.sections[len(self.place._p.xpath("preceding-sibling::w:p/w:pPr/w:sectPr"))] if word.sections else None
        )
        known = page is not None and None not in (page.page_width, page.left_margin, page.right_margin)
        self.width = Emu(page.page_width - page.left_margin - page.right_margin) if page and known else Inches(6.5)
        self.counts, self.styles = Counter[str](), dict[str, str]()
        self.headings: list[tuple[int, str, str]] = []

    def write(self) -> None:
        document, contents = self.document, None
        if not self.handout:
            contents = self._cover()
        for number, each in enumerate(document.sections):
            if self.handout:
                self._paragraph(
                    f"{document.title}: {document.kind}", "Noise Note", new_page=number > 0 or self.after_text
                )
            self._section(
                each, 1, new_page=not self.handout and (number == 0 or (each.appendix and not self.counts["appendix"]))
            )
        if contents:
            self._contents(contents)
        if self.ours:
            self._page_furniture()
        _remove(self.place)

    def _cover(self) -> Any:
        """Write the cover, and return the paragraph that the table of contents replaces."""
        document = self.document
        if not self.has_cover:
            kind = self._paragraph(document.kind, "Subtitle", new_page=self.after_text)
            kind.paragraph_format.space_before = Pt(150)
            self._paragraph(document.title, "Title")
        for block in document.cover:
            self._block(block)
        self._paragraph("Contents", "TOC Heading", new_page=True)
        return self._paragraph("", "Body Text")

    def _section(self, content: Section, level: int, new_page: bool = False, appendix: bool = False) -> None:
        title, appendix = content.title, appendix or content.appendix
        if content.appendix:
            title = f"Appendix {ascii_uppercase[self.counts['appendix']]}. {title}"
            self.counts["appendix"] += 1
        heading = self._paragraph(title, f"Heading {min(level, 3)}", new_page)
        number = ""
        if appendix:
            heading._p.get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = 0
            heading.paragraph_format.left_indent = heading.paragraph_format.first_line_indent = 0
        elif self.ours and level <= 2:
            self.counts[f"level {level}"] += 1
            self.counts[f"level {level + 1}"] = 0
            number = ".".join(str(self.counts[f"level {each + 1}"]) for each in range(level))
        if level <= 2 - appendix:
            mark = _FIRST_BOOKMARK + len(self.headings)
            heading.runs[0]._r.addprevious(_element("w:bookmarkStart", id=mark, name=f"_Toc{mark}"))
            heading._p.append(_element("w:bookmarkEnd", id=mark))
            self.headings.append((level, f"{number}  {title}".strip(), f"_Toc{mark}"))
        for block in content.blocks:
            if isinstance(block, Section):
                self._section(block, level + 1, appendix=appendix)
            else:
                self._block(block)

    def _block(self, block: Block) -> None:
        match block:
            case Paragraph():
                self._paragraph(block.text, _STYLES[block.style])
            case Gap():
                self._paragraph(block.text, "Noise Gap")
            case Bullets():
                for item in block.items:
                    self._paragraph(item, "List Bullet")
            case TableBlock():
                # The line that opens a section stays with its table, so that the heading is not left behind.
                for lead in self.place._p.xpath(_SECTION_LEAD):
                    lead.get_or_add_pPr().keepNext_val = True
                self._caption("Table", block.caption, keep=True)
                made = word_table(self.word, block.table.for_page(), block.caption, self.width.twips, bool(block.note))
                self.place._p.addprevious(made)
                after = self._paragraph(block.note, "Noise Note")
                if not block.note:  # Word needs a paragraph after a table, and this one is only a little space.
                    after.paragraph_format.line_spacing, after.paragraph_format.space_after = Pt(3), Pt(2)
            case FigureBlock():
                self._figure(block)

    def _figure(self, block: FigureBlock) -> None:
        tallest = _TALLEST_ON_A_HANDOUT if self.handout else _TALLEST
        figure = block.draw(min(WIDE, self.width.inches * 1.1))
        wide, high = figure.get_size_inches()
        holder = self._paragraph("", "Noise Figure")
        holder.alignment = 1
        width = Emu(int(min(self.width, tallest * wide / high)))
        shape = holder.add_run().add_picture(io.BytesIO(render(figure, "png")), width=width)
        shape._inline.attrib.update({f"dist{side}": "0" for side in "TBLR"})
        shape._inline.docPr.set("descr", legible(f"{block.title}. {block.caption}"))
        if not self.handout:
            self._caption("Figure", block.title, keep=bool(block.caption)).paragraph_format.space_after = 0
        self._paragraph(block.caption, "Noise Note")

    def _caption(self, kind: str, words: str, keep: bool) -> Any:
        self.counts[kind] += 1
        caption = self._paragraph(f"{kind} ", "Caption")
        caption.paragraph_format.keep_with_next = keep
        _field(caption, f"SEQ {kind} \\* ARABIC", str(self.counts[kind]))
        caption.add_run(legible(f". {words}"))
        return caption

    def _contents(self, place: Any) -> None:
        """The headings as links, in a field to which Word offers to add the pages on opening."""
        for number, (level, title, bookmark) in enumerate(self.headings):
            entry = place.insert_paragraph_before(style=style_named(self.word, f"toc {level}"))
            if number == 0:
                _open_field(entry, 'TOC \\o "1-2" \\h \\z')
            link = _element("w:hyperlink", anchor=bookmark)
            link.append(entry.add_run(legible(title))._r)
            entry._p.append(link)
        place.add_run()._r.append(_element("w:fldChar", fldCharType="end"))
        settings = self.word.settings.element
        if settings.find(qn("w:updateFields")) is None:
            later = settings.xpath("w:hdrShapeDefaults | w:footnotePr | w:endnotePr | w:compat | w:docVars | w:rsids")
            settings.insert(settings.index(later[0]) if later else 0, _element("w:updateFields", val="true"))

    def _page_furniture(self) -> None:
        document, page = self.document, self.word.sections[0]
        footer = page.footer.paragraphs[0]
        footer.style = style_named(self.word, "Footer")
        footer.paragraph_format.tab_stops.add_tab_stop(self.width, WD_TAB_ALIGNMENT.RIGHT)
        footer.add_run(legible(document.mark))
        if not self.handout:
            page.different_first_page_header_footer = True
            page.header.paragraphs[0].text = legible(f"{document.title}: {document.kind}")
            page.header.paragraphs[0].style = style_named(self.word, "Header")
            footer.add_run("\tPage ")
            _field(footer, "PAGE", "1")

    def _paragraph(self, words: str, style: str, new_page: bool = False) -> Any:
        paragraph = self.place.insert_paragraph_before(legible(words))
        if style not in self.styles:
            self.styles[style] = style_named(self.word, style).style_id
        paragraph._p.style = self.styles[style]
        if new_page:
            paragraph.paragraph_format.page_break_before = True
        return paragraph


def _fill_title(word: Any, title: str) -> bool:
    """Put the title wherever a template asks for it, and return whether its body did, as a cover does."""
    in_body = False
    for root in (word.element, *_headers_and_footers(word)):
        for element in list(root.iter(qn("w:p"))):
            runs = WordParagraph(element, word).runs
            text = "".join(run.text for run in runs)
            in_body |= TITLE in text and root is word.element
            while (start := text.rfind(TITLE)) >= 0:  # Word may split the marker among runs.
                at, text = 0, text[:start]
                for run in runs:
                    own, first, last = run.text, start - at, start + len(TITLE) - at
                    at += len(own)
                    if first < len(own) and last > 0 and own:
                        run.text = own[: max(first, 0)] + title * (first >= 0) + own[last:]
    return in_body


def _headers_and_footers(word: Any) -> Iterator[Any]:
    related = word.part.rels.values()
    return (each.target_part.element for each in related if each.reltype.endswith(("/header", "/footer")))


def _remove(paragraph: Any) -> None:
    """Remove a paragraph, or only its words if it ends one of the template's sections."""
    if paragraph._p.xpath("w:pPr/w:sectPr"):
        paragraph.clear()
    else:
        paragraph._p.getparent().remove(paragraph._p)


def _element(tag: str, **attributes: object) -> Any:
    return OxmlElement(tag, {qn(f"w:{name}"): str(value) for name, value in attributes.items()})


def _open_field(paragraph: Any, code: str) -> None:
    """`code` is never a user's text."""
    instruction = OxmlElement("w:instrText", {qn("xml:space"): "preserve"})
    instruction.text = f" {code} "
    for part in (
        _element("w:fldChar", fldCharType="begin"),
        instruction,
        _element("w:fldChar", fldCharType="separate"),
    ):
        paragraph.add_run()._r.append(part)


def _field(paragraph: Any, code: str, shown: str) -> None:
    _open_field(paragraph, code)
    paragraph.add_run(shown)
    paragraph.add_run()._r.append(_element("w:fldChar", fldCharType="end"))
