"""From bytes to text."""

import codecs

from dyckmatrix.definitions.errors import MalformedError
from dyckmatrix.formats.errors import Note, unheard

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def marked_encoding(start: bytes) -> str | None:
    """What a byte-order mark says, or else the 0's that UTF-16 puts beside ASCII letters."""
    if marked := next((name for mark, name in _MARKS if start.startswith(mark)), None):
        return marked
    if len(start) >= 2 and (start[0] == 0) != (start[1] == 0):
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return None


def decode(data: bytes, encoding: str | None = None, note: Note = unheard) -> str:
    """Unmarked bytes are UTF-8. Failing that they are a legacy code page, which only names and
    comments can depend on: each byte then stands for a character of its own."""
    chosen = encoding or marked_encoding(data)
    try:
        return data.decode(chosen or "utf-8").removeprefix("\ufeff")
    except UnicodeError as error:
        if chosen:
            place = {"byte": getattr(error, "start", 0) + 1}
            raise MalformedError(place, f"the input is not {chosen}; try --encoding") from None
    note("the input is not UTF-8, so it was read as Windows-1252; --encoding chooses another")
    return data.decode("latin-1").translate(_WINDOWS)


_WINDOWS = {
    byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(0x80, 0xA0)
}
