"""Decode bytes into text, detecting the encoding where none is given."""

import codecs

from dyckmatrix.definitions.errors import MalformedError
from dyckmatrix.formats.errors import USE_ENCODING, Notify, ignore_note

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
# Where Windows-1252 differs from Latin-1. Its five unused bytes keep their Latin-1 meaning.
_WINDOWS = {byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(128, 160)}


def marked_encoding(start: bytes) -> str | None:
    """Detect UTF-16 or UTF-32 by a byte-order mark, or UTF-16 by a zero byte beside ASCII."""
    if marked := next((name for mark, name in _MARKS if start.startswith(mark)), None):
        return marked
    if len(start) >= 2 and (start[0] == 0) != (start[1] == 0):
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return None


def decode(data: bytes, encoding: str | None = None, note: Notify = ignore_note) -> str:
    """Decode as given or marked, or else as UTF-8, or else as Windows-1252 with a note."""
    chosen = encoding or marked_encoding(data)
    try:
        return data.decode(chosen or "utf-8").removeprefix("\ufeff")
    except UnicodeError as error:
        if chosen:
            place = {"byte": getattr(error, "start", 0) + 1}
            failure = MalformedError(place, f"the input is not {chosen}")
            raise failure.with_advice(USE_ENCODING) from None
    note("the input is not UTF-8, so it was read as Windows-1252", USE_ENCODING)
    return data.decode("latin-1").translate(_WINDOWS)
