"""The chapters that hold methods' results: construction noise (23 CFR 772.19), and any other analyses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from china2.methods.registry import method_of
from china2.methods.result import MethodResult
from china2.report.document.blocks import Section, method_blocks, section
from china2.report.document.noise_study import NoiseStudy


def construction(study: NoiseStudy) -> Section:
    words, results = study.words, _results(study, "construction")
    return section(words("construction.title"), (words("construction.about"), *results, *study.written("construction")))


def other_analyses(study: NoiseStudy) -> Section:
    return section(study.words("other_analyses"), _results(study, ""))


def _results(study: NoiseStudy, chapter: str) -> Iterator[Section]:
    """A section for each included result that the registry puts in this chapter."""
    for result in study.options.methods:
        if (method := method_of(result)).chapter == chapter:
            title = method.title or method.command.capitalize()
            which = _which(result, [each for each in study.options.methods if type(each) is type(result)])
            yield section(title + which, method_blocks(result, title, which))


def _which(result: MethodResult, alike: Sequence[MethodResult]) -> str:
    """What tells a result from others of its method: its file's name, or else its place among them."""
    if len(alike) == 1:
        return ""
    place = next(at for at, each in enumerate(alike) if each is result)
    names = [each.inputs[0].stem if each.inputs else "" for each in alike]
    return f" ({names[place]})" if all(names) and len(set(names)) == len(names) else f" (case {place + 1})"
