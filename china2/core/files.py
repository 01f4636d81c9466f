"""Reading and writing files safely: within the size limit, in any ordinary encoding, never half written."""

from __future__ import annotations

import os
import re
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from china2.core import limits
from china2.core.errors import InputError
from china2_engine.decoding import decode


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
        raise InputError(f"the file cannot be read ({_cause(error)})", file=path, remedy="Check its name.") from None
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
    temporary = target.with_name(f".{secrets.token_hex(6)}.part{target.suffix[:16]}")
    try:
        if target.exists() and not target.is_file():
            raise InputError("this is not a file that can be replaced", file=path, remedy="Choose another name.")
        if target.exists() and not os.access(target, os.W_OK):
            raise InputError("the file is read-only", file=path, remedy="Choose another name.")
        yield temporary
        with temporary.open("rb+") as stream:
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, temporary)
        temporary.replace(target)
    except OSError as error:
        remedy = "Check that its folder exists, has room and may be written to."
        raise InputError(f"the file cannot be written ({_cause(error)})", file=path, remedy=remedy) from None
    finally:
        if os.path.lexists(temporary):
            temporary.unlink()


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
