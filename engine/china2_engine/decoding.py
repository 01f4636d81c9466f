"""Bytes to text, in whichever ordinary encoding a file was saved."""

_PREFERRED = {"ascii": 0, "utf_8": 0, "utf_16": 0, "utf_32": 0, "cp1252": 1, "cp437": 2, "utf_16_le": 3, "utf_16_be": 3}
"""Of the encodings that fit, the lowest is taken. On a few bytes, the library's own best may be UTF-16 Chinese."""
_MOST_NOISE = 2.0
"""The library's score when a quarter of the characters are unprintable, as half are when UTF-16 is read as UTF-8."""


def decode(content: bytes) -> str | None:
    """The text, with every kind of line end made a newline; None if the bytes are not text."""
    from charset_normalizer import from_bytes  # deferred: commands that read no file start sooner

    fitting = from_bytes(content, cp_isolation=list(_PREFERRED), threshold=_MOST_NOISE, preemptive_behaviour=False)
    best = min(fitting, key=lambda match: _PREFERRED[match.encoding], default=None)
    return None if best is None else str(best).replace("\r\n", "\n").replace("\r", "\n")
