"""Waivers: which findings a user accepts, and why."""

from __future__ import annotations

from pathlib import Path, PurePath

from china2.study.frozen import Frozen


class Waiver(Frozen):
    """A waiver of one rule's findings: about one subject or all, in one study or any."""

    rule: str
    reason: str
    subject: str | None = None
    study: str | None = None
    """The study's name, or the end of its file's path."""

    def applies_to(self, name: str, file: Path | None) -> bool:
        if self.study is None or self.study == name:
            return True
        parts = PurePath(self.study.replace("\\", "/")).parts
        return file is not None and (file.absolute().parts[-len(parts) :] == parts or file.stem == self.study)

    def covers(self, rule: str, subject: str | None) -> bool:
        return self.rule == rule and self.subject in (None, subject)


class RefusedWaiver(Waiver):
    """A study's own waiver of anything but a site check. It excuses nothing, since an author is not the reviewer."""

    def covers(self, rule: str, subject: str | None) -> bool:
        return False
