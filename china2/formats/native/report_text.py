"""The analyst's own text for a noise study report: a YAML file of paragraphs, by the gap that each fills."""

from __future__ import annotations

from pathlib import Path

from china2.core.errors import InputError, suggest
from china2.core.knowledge import Knowledge
from china2.core.phrases import quoted
from china2.parsing.yaml_reader import read_yaml


def read_report_text(path: Path, knowledge: Knowledge) -> dict[str, str]:
    data, known = read_yaml(path).data or {}, knowledge.data("noise_study.yaml")["gaps"]
    if not isinstance(data, dict):
        raise InputError(
            "this is not a list of gaps and their text", file=path, remedy="Write lines such as project: The road…"
        )
    text = {}
    for written, value in data.items():
        key = "_".join(str(written).lower().replace("-", " ").split())
        if key not in known:
            raise InputError(f"the report has no gap called {quoted(written)}", file=path, remedy=suggest(key, known))
        paragraphs = value if isinstance(value, list) else [value or ""]
        if not all(isinstance(each, str) for each in paragraphs):
            remedy = "Put it in quotes if it holds a colon, or start it with > on a line of its own."
            raise InputError("this is not plain text", file=path, place=key, remedy=remedy)
        text[key] = "\n".join(paragraphs).strip()
    return text
