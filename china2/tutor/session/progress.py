"""A learner's record, and the file in the user's data folder that keeps it."""

from __future__ import annotations

import getpass
import hashlib
import json
import os
import re
import sys
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from datetime import date
from itertools import count
from pathlib import Path
from typing import Final, Literal

from platformdirs import user_data_path
from pydantic import BaseModel, ConfigDict, Field, NonNegativeInt, ValidationError

from china2.core.errors import InputError
from china2.core.files import read_bytes, write_text
from china2.core.units import Units
from china2_engine.decoding import decode

FORMAT: Final = 1
FOLDER_VARIABLE = "CHINA2_DATA"
LONGEST_NAME = 100
Outcome = Literal["right", "missed", "shown", "skipped"]


class _Stored(BaseModel):
    """Keys that a later release adds to this format are kept as they are."""

    model_config = ConfigDict(frozen=True, extra="allow")


class Skill(_Stored):
    """How the questions of one exercise have gone."""

    right: NonNegativeInt = 0
    missed: NonNegativeInt = 0
    shown: NonNegativeInt = 0
    skipped: NonNegativeInt = 0
    streak: NonNegativeInt = 0
    """The right answers since the last miss."""
    mistakes: dict[str, NonNegativeInt] = Field(default_factory=dict)
    """The times that each rule has recognized its mistake."""
    last: date | None = None

    def after(self, outcome: Outcome | None, mistake: str | None) -> Skill:
        changes: dict[str, object] = {"last": date.today()}
        if outcome is not None:
            changes[outcome] = getattr(self, outcome) + 1
            changes["streak"] = 0 if outcome == "missed" else self.streak + (outcome == "right")
        if mistake is not None:
            changes["mistakes"] = {**self.mistakes, mistake: self.mistakes.get(mistake, 0) + 1}
        return self.model_copy(update=changes)


class LearnerRecord(_Stored):
    """All that is kept about one learner. Skills go by their exercises' ids."""

    format: Literal[1]
    learner: str
    units: Units | None = None
    policy: str | None = None
    skills: dict[str, Skill]

    def after(self, exercise: str, outcome: Outcome | None, mistake: str | None = None) -> LearnerRecord:
        skill = self.skills.get(exercise, Skill()).after(outcome, mistake)
        return self.model_copy(update={"skills": {**self.skills, exercise: skill}})


class ProgressStore:
    """One learner's file. A file error is reported once to `warn`, and never stops a lesson."""

    def __init__(self, learner: str | None, warn: Callable[[str], None]) -> None:
        self.learner = _checked(_login() if learner is None else learner)
        folder = Path(os.environ.get(FOLDER_VARIABLE) or user_data_path("china2", appauthor=False))
        self.path = folder / "progress" / _file_name(self.learner)
        self._warn = warn
        self._keeping = True
        self.record = LearnerRecord(format=FORMAT, learner=self.learner, skills={})
        with _locked(self.path.parent):
            self._refresh()

    def change(self, change: Callable[[LearnerRecord], LearnerRecord]) -> None:
        """Make a change to what the file holds now, so that two sessions at once both count."""
        try:
            if self._keeping:
                self.path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            self._stop_keeping(f"{self.path.parent}: the folder cannot be made ({error.strerror}).")
        with _locked(self.path.parent):
            self._refresh()
            before, self.record = self.record, change(self.record)
            try:
                if self._keeping and self.record != before:
                    write_text(self.path, self.record.model_dump_json(indent=1) + "\n")
            except InputError as error:
                self._stop_keeping(str(error))

    def _refresh(self) -> None:
        if not (self._keeping and os.path.exists(self.path)):  # noqa: PTH110 - Path.exists raises in a closed folder
            return
        try:
            data = json.loads(decode(read_bytes(self.path)) or "")
            version = data.get("format") if isinstance(data, dict) else None
            if type(version) is int and version > FORMAT:
                self._stop_keeping(f"{self.path}: format {version} needs a newer china2, so the file is left alone.")
            else:
                self.record = LearnerRecord.model_validate(data)
        except InputError as error:
            self._stop_keeping(str(error))
        except ValidationError as error:
            first = error.errors()[0]
            self._set_aside(f"{'.'.join(map(str, first['loc'])) or 'its content'}: {first['msg'].lower()}")
        except (ValueError, RecursionError):
            self._set_aside("it is not valid JSON")

    def _set_aside(self, cause: str) -> None:
        names = (self.path.with_name(f"{self.path.name}.damaged-{number}") for number in count(1))
        aside = next(name for name in names if not os.path.lexists(name))
        try:
            self.path.rename(aside)
        except OSError as error:
            self._stop_keeping(f"{self.path}: the file is damaged ({cause}) and cannot be moved ({error.strerror}).")
        else:
            self._warn(f"{self.path}: the progress file is damaged ({cause}). It has been set aside as {aside}.")

    def _stop_keeping(self, cause: str) -> None:
        self._keeping = False
        self._warn(f"{cause} Progress is not being saved; to save it elsewhere, set {FOLDER_VARIABLE} to a folder.")


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """File lock shared with other sessions. It is on the folder itself, so a crash leaves nothing to clean up."""
    with ExitStack() as held:
        if sys.platform != "win32":
            import fcntl

            with suppress(OSError):  # No folder yet, or a file system without locks.
                handle = os.open(folder, os.O_RDONLY | os.O_DIRECTORY)
                held.callback(os.close, handle)
                fcntl.flock(handle, fcntl.LOCK_EX)
        yield


def _login() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):
        return "learner"


def _checked(name: str) -> str:
    name = " ".join(unicodedata.normalize("NFC", name).split())
    if not 0 < len(name) <= LONGEST_NAME or not name.isprintable():
        remedy = f"Give a name of 1 to {LONGEST_NAME} ordinary characters."
        raise InputError("this cannot be a learner's name", place="--learner", remedy=remedy)
    return name


def _file_name(learner: str) -> str:
    """A name that is safe on any system. Names that differ only in case are one learner's."""
    folded = learner.casefold()
    readable = "-".join(re.findall(r"[a-z0-9]+", folded))[:40] or "learner"
    return f"{readable}-{hashlib.sha256(folded.encode()).hexdigest()[:8]}.json"
