"""The base of a method's typed constants."""

from __future__ import annotations

from functools import cache
from typing import Any, ClassVar, Self, cast

from pydantic import create_model

from china2.core.knowledge import BUILT_IN, Knowledge
from china2.parsing.coercion import read_model
from china2.parsing.yaml_reader import read_knowledge
from china2.study.frozen import Frozen


class MethodConstants(Frozen):
    """One section of a knowledge file, which holds the values and explains them."""

    FILE: ClassVar[str] = "methods.yaml"
    SECTION: ClassVar[str]

    @classmethod
    def load(cls, knowledge: Knowledge = BUILT_IN) -> Self:
        return cast(Self, _section(cls, knowledge))


@cache
def _section(kind: type[MethodConstants], knowledge: Knowledge) -> MethodConstants:
    """The file's other sections are left for their own methods to check, but one that we lack is refused."""
    document = read_knowledge(knowledge, kind.FILE)
    names = BUILT_IN.data(kind.FILE) or document.data or ()
    sections: dict[str, Any] = dict.fromkeys(names, (Any, None)) | {kind.SECTION: (kind, ...)}
    whole = read_model(create_model("Methods", __base__=Frozen, **sections), document)
    return cast(MethodConstants, getattr(whole, kind.SECTION))
