"""Reading and writing files safely: within the size limit, in any ordinary encoding, never half written."""

from __future__ import annotations

import errno
import os
import re
import secrets
import shutil
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from china2.core import limits
from china2.core.errors import InputError, WriteError
from china2_engine.decoding import decode

_IN_USE = (32, 33)
"""Windows' codes for a file that another program has open or locked."""
_CLOSE_IT = "If it is open in Excel or another program, close it and try again."
_QUOTED_OR_COMMENT = re.compile(r"""(?<!\w)"(?:[^"\\\n]|\\.)*"|(?<!\S)(#)""")


def read_bytes(path: Path) -> bytes:
    """The whole of a file, or an error that says why it cannot be read."""
    too_large = f"the file is larger than the limit of {limits.FILE_BYTES // 1_000_000} MB"
    try:
        if path.stat().st_size <= limits.FILE_BYTES:
            with path.open("rb") as stream:
                content = stream.read() if path.is_file() else stream.read(limits.FILE_BYTES + 1)
            if len(content) <= limits.FILE_BYTES:
                return content
    except FileNotFoundError:
        raise InputError("there is no such file", file=path, remedy="Check its name and folder.") from None
    except IsADirectoryError:
        raise InputError("this is a folder, not a file", file=path, remedy="Name a file inside it.") from None
    except (OSError, ValueError) as error:
        remedy = _CLOSE_IT if isinstance(error, PermissionError) and not path.is_dir() else "Check its name."
        raise InputError(f"the file cannot be read ({_cause(error)})", file=path, remedy=remedy) from None
    raise InputError(too_large, file=path, remedy="Split it into smaller files.")


def looks_like_text(text: str) -> bool:
    """False for what a binary file decodes to: it starts with many control characters."""
    return len(re.findall(r"[\x00-\x08\x0e-\x19]", text[:4096].rstrip("\0"))) <= 4


def read_text(path: Path) -> str:
    """The text of a file, however it was saved."""
    if (text := decode(read_bytes(path))) is None:
        raise InputError("this holds characters that are not text", file=path, remedy="Save it as plain text.")
    return text


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a temporary name beside `path`. It takes the place of `path` only if the block finishes."""
    target = Path(os.path.realpath(path))
    with _scratch_file(path) as temporary:
        if target.exists() and not target.is_file():
            raise WriteError("this is not a file that can be replaced", file=path, remedy="Choose another name.")
        if target.exists() and not os.access(target, os.W_OK):
            raise WriteError("the file is read-only", file=path, remedy="Choose another name.")
        yield temporary
        with temporary.open("rb+") as stream:
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, temporary)
        temporary.replace(target)


def check_room(path: Path) -> None:
    """Refuse, before any long work, an output whose folder is missing, full or closed to writing."""
    with _scratch_file(path) as temporary:
        temporary.write_bytes(b"0")


@contextmanager
def _scratch_file(path: Path) -> Iterator[Path]:
    """Yield a temporary name beside `path`, and leave nothing under it, even if the program is told to end."""
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".{secrets.token_hex(6)}.part{target.suffix[:16]}")
    ours = threading.current_thread() is threading.main_thread() and signal.getsignal(signal.SIGTERM) == signal.SIG_DFL
    if ours:
        signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        yield temporary
    except OSError as error:
        raise WriteError(
            f"the file cannot be written ({_cause(error)})", file=path, remedy=_remedy(error, path)
        ) from None
    finally:
        if os.path.lexists(temporary):
            temporary.unlink()
        if ours:
            signal.signal(signal.SIGTERM, signal.SIG_DFL)


def _remedy(error: OSError, path: Path) -> str:
    """Windows reports a file that Excel holds as in use, or only as access denied."""
    if getattr(error, "winerror", None) in _IN_USE or (isinstance(error, PermissionError) and os.path.lexists(path)):
        return f"{_CLOSE_IT} Or choose another name."
    if error.errno == errno.ENOSPC:
        return "Free some room on its disk, or write it to another."
    return "Check that its folder exists, has room and may be written to."


def free_names(path: Path) -> Iterator[Path]:
    """A name, and then the same with -1, -2 and so on before its suffix."""
    return (path.with_name(f"{path.stem}{f'-{number}' if number else ''}{path.suffix}") for number in count())


def has_comments(path: Path) -> bool:
    """Whether there is a YAML file of this name with comments in it."""
    try:
        text = read_text(path) if os.path.isfile(path) else ""  # noqa: PTH113 (it takes any name without raising)
    except InputError:
        return False
    return "#" in text and any(found[1] for found in _QUOTED_OR_COMMENT.finditer(text))


@contextmanager
def keeping_old(path: Path) -> Iterator[list[str]]:
    """Keep a copy of a file that the block changes. Afterward, the list holds the sentence that says so."""
    said: list[str] = []
    if not (os.path.isfile(path) and path.stat().st_size):  # noqa: PTH113 (it takes any name without raising)
        yield said
        return
    copy = next(name for name in free_names(path.with_name(f"{path.name}.bak")) if not os.path.lexists(name))
    lost = "had comments, which are not carried over" if _is_yaml(path) and has_comments(path) else "was replaced"
    old = read_bytes(path)
    with _scratch_file(copy) as temporary:
        temporary.write_bytes(old)
        temporary.rename(copy)
    try:
        yield said
    finally:
        if path.exists() and path.stat().st_size == len(old) and path.read_bytes() == old:
            copy.unlink()
        else:
            said.append(f"The old {path.name} {lost}; it is kept as {copy}.")


def _is_yaml(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml", "")


def write_text(path: Path, text: str) -> None:
    """Write UTF-8 text. A failed or interrupted write leaves the old file whole."""
    with replacing(path) as temporary:
        temporary.write_text(text, encoding="utf-8", newline="")


def protect_inputs(output: Path, inputs: tuple[Path, ...]) -> None:
    """Refuse to write over a file that was read."""
    if output.exists() and any(source.exists() and output.samefile(source) for source in inputs):
        raise InputError("this file is one of the inputs", file=output, remedy="Choose another name, or add --force.")


def _cause(error: Exception) -> str:
    return str(getattr(error, "strerror", None) or error).lower()
