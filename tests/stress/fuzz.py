"""Fuzz the readers or `serve` with atheris: python tests/stress/fuzz.py readers|serve [FLAG...]

The flags are libFuzzer's, such as -max_total_time=600. Any exception but a clean refusal is a
finding, and so is a value that does not survive being written and read again.
"""

import json
import sys
import tempfile
from contextlib import contextmanager
from itertools import islice
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["dyckmatrix"]):
    from dyckmatrix.bijection.kinds import KINDS, TYPES, plain
    from dyckmatrix.bijection.limits import Limits
    from dyckmatrix.conformance.server import reply_to
    from dyckmatrix.definitions.errors import InputError
    from dyckmatrix.formats.errors import ignore_note
    from dyckmatrix.formats.reader import Reader
    from dyckmatrix.formats.reading.decoding import decode
    from dyckmatrix.formats.reading.parsing import parse
    from dyckmatrix.formats.writing import writer
    from dyckmatrix.views.checking import ConditionReport

TESTS = Path(__file__).parent.parent
LIMITS = Limits(cells=10_000, letters=2_000)


def survives(kind, data):
    """Check the value, then write it and read it again: with its kind, and then without."""
    ConditionReport.of(kind, data).text()
    value = TYPES[kind](data)
    text = writer(kind, "text")(value) or '""'
    try:
        assert parse(text, kind, LIMITS)[:2] == (kind, plain(value))
    except InputError as error:
        raise AssertionError(f"{text} does not read back") from error
    try:
        guessed = parse(text, None, LIMITS)
        assert guessed[:2] == (kind, plain(value)) or guessed.is_doubtful(failed=False)
    except InputError as error:
        assert "--from" in error.command_line_advice, text


@contextmanager
def cleanly():
    """Allow a refusal, if its message is short."""
    try:
        yield
    except InputError as error:
        assert len(str(error)) < 500


def readers(content):
    """Read the input as one value and as a list. Its length stands in for the --from flag."""
    reader = Reader((None, None, *KINDS)[len(content) % 5], LIMITS, ignore_note, echoes=True)
    with cleanly():
        reader.read(decode(content), survives)
    with cleanly():
        for item in islice(reader.split_list(decode(content)), 5):
            with cleanly():
                reader.read_item(item, survives)


def serve(content):
    reply = json.loads(json.dumps(reply_to(content, LIMITS, 50), allow_nan=False))
    assert len(reply.keys() & {"output", "error", "unsupported"}) == 1


def seeds(target):
    if target == "serve":
        cases = json.loads((TESTS.parent / "spec/vectors/vectors.json").read_text())["cases"]
        return [json.dumps({key: c[key] for key in ("id", "op", "input")}) for c in cases[::20]]
    sys.path.insert(0, str(TESTS))
    from forms import DIGRAPHS, LISTS, MATRICES, WORDS

    texts = [*WORDS, *MATRICES, *LISTS, *(text for text, _ in DIGRAPHS), "1 2\n3"]
    return [text + " " * spaces for text in texts for spaces in range(5)]


if __name__ == "__main__":
    target, *flags = sys.argv[1:]
    with tempfile.TemporaryDirectory() as corpus:
        for number, text in enumerate(seeds(target)):
            Path(corpus, str(number)).write_text(text, encoding="utf-8")
        function = {"readers": readers, "serve": serve}[target]
        atheris.Setup([sys.argv[0], corpus, "-max_len=600", "-timeout=5", *flags], function)
        atheris.Fuzz()
