"""`report --include`: a method's own command line, run for the report."""

from __future__ import annotations

import os
import shlex
from collections.abc import Sequence
from typing import TYPE_CHECKING

from china2 import api
from china2.cli.methods import result_for_report
from china2.core.errors import InputError, suggest
from china2.core.phrases import quoted

if TYPE_CHECKING:
    from pathlib import Path

    from china2.methods.result import MethodResult
    from china2.study.model import Study


def included(line: str, study: Study, knowledge: Sequence[Path] | None) -> MethodResult:
    """The result of a line such as "construction plan.csv --levels spec", given the report's study and knowledge."""
    try:
        words = [word.strip("\"'") for word in shlex.split(line, posix=os.name != "nt")]
    except ValueError:
        raise InputError(f"{quoted(line)} has an unclosed quotation mark", place="--include") from None
    methods = api.all_methods()
    named = methods | {f"{key.split()[0]} {alias}": each for key, each in methods.items() for alias in each.aliases}
    count = 2 if " ".join(words[:2]) in named else 1
    if (method := named.get(name := " ".join(words[:count]))) is None:
        raise InputError(
            f"{quoted(line)} does not start with a method", place="--include", remedy=suggest(name, methods)
        )
    return result_for_report(method, words[count:], study, knowledge or ())
