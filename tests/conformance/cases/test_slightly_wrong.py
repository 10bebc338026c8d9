"""The default cases catch each of these implementations, which do one thing slightly wrong.

Each key of VARIANTS is a pattern for the cases that must catch the mistake, and a piece of the
right program. Its value lists wrong pieces to put in that place.
"""

import pytest

import programs

WORD, MATRIX, DIGRAPH = "word_to_matrix", "matrix_to_digraph", "digraph_to_matrix"
NUMBERING = "list(dict.fromkeys(vertex for cycle in cycles for vertex in cycle))"
VARIANTS = {
    (f"{WORD}/stretched/W2.*", "height == 0"): [
        "height % 256 == 0",
        "height % 4096 == 0",
        "height % 65536 == 0",
        "height in (0, 127)",
        "height == 0 or 'x' * 4097 in word",
        "height == 0 or len(word) == 1025",
        "height == 0 or word.count('xD') > 512",
    ],
    (f"{WORD}/stretched/W1.*", "height >= 0"): [
        "height >= 0 or len(word) > 4096",
        "height >= 0 or 'x' * 1024 in word",
        "height >= 0 or word.count('xD') == 255",
    ],
    (f"{WORD}/stretched/malformed.*", "set(word) <="): [
        "set(word[:4096] + word[-1:]) <=",
        "set(word[:64] + word[-64:]) <=",
        "set(word[:31] + word[32:]) <=",
        "set(word[: len(word) // 8 * 8 or 8]) <=",
    ],
    (f"{WORD}/lookalike/*", "set(word) <="): [
        "set(word.replace('|', 'D')) <=",
        "{chr(ord(c) % 128) for c in word} <=",
        "set(word.replace('0', 'D')) <=",
    ],
    (f"{WORD}/lookalike/*", "check_word(word)\n    rows"): [
        "[check_word(part) for part in word.split(' ')]\n    rows",
    ],
    (f"{WORD}/sized/*", "[1] * (X - k)"): [
        "[1] * (X - k + (k > 127 and len(rows) > 255))",
        "[1] * (0 if X - k == 256 and k else X - k)",
        "[1] * (X - k - (X - k == 4095))",
        "[1] * (X - k + (k == 2048))",
        "[1] * (X - k + (len(rows) == 127))",
    ],
    (f"{WORD}/sized/*", "k = X - D"): ["k = X - D * (D != 1024 or X == D)"],
    (f"{MATRIX}/stretched/M1.*", "rows[0] == sorted(rows[0], reverse=True)"): [
        "rows[0][:4096] == sorted(rows[0][:4096], reverse=True)",
        "all(a >= b or j % 64 == 63 for j, (a, b) in enumerate(pairwise(rows[0])))",
        "0 not in rows[0] or not any(rows[0][rows[0].index(0) :][:1024])",
    ],
    (f"{MATRIX}/stretched/M2.1.*", "lower[:a] == upper[:a]"): [
        "lower[max(a - 1024, 0) : a] == upper[max(a - 1024, 0) : a]",
        "lower[: min(a, 2048)] == upper[: min(a, 2048)]",
        "lower[: min(a, 256)] == upper[: min(a, 256)] and sum(lower[: b + 1]) < sum(upper)",
        "(sum(lower[:a]) - sum(upper[:a])) % 256 == 0",
        "lower[:a] == upper[:a] or lower is rows[-1] and len(rows) == 129",
        "all(u == v or j % 32 == 31 for j, (u, v) in enumerate(zip(lower[:a], upper)))",
    ],
    (f"{MATRIX}/stretched/M2.2.*", "any(lower[a : b + 1])"): [
        "any(lower[j] for j in range(a, b + 1) if j // 64 in (a // 64, b // 64))",
        "any(lower[j] for j in range(a, b + 1) if min(j - a, b - j) < 1024)",
        "any(lower[j] for j in range(a, b + 1) if j % 64 or j == b)",
        "any(lower[j] for j in range(a, b + 1) if upper[j] or j - a < 16)",
        "sum(lower[a : b + 1]) % 256",
    ],
    (f"{MATRIX}/stretched/M2.3.*", "all(lower[b + 1 : c + 1])"): [
        "all(lower[b + 1 : c + 1][:512] + lower[b + 1 : c + 1][-512:])",
        "lower[b + 1 : c + 1].count(0) % 256 == 0",
        "all(lower[b + 1 : c + 1]) or b - a > 4000",
    ],
    (f"{MATRIX}/stretched/M2.*", "pairwise(rows)"): [
        "pairwise(rows[:256])",
        "pairwise(rows[-128:])",
        "(pair for i, pair in enumerate(pairwise(rows), 1) if i % 128)",
    ],
    (f"{MATRIX}/stretched/M3.*", "rows[-1][-1]"): [
        "rows[-1][::-1].index(1) % 256 == 0",
        "rows[-1][-1] or len(rows[0]) % 64 == 0",
        "rows[-1][-1] or len(rows) > 256",
    ],
    (f"{MATRIX}/*/malformed.*", "all(len(row) == len(rows[0]) for row in rows)"): [
        "sum(map(len, rows)) == len(rows) * len(rows[0])",
        "all((len(row) - len(rows[0])) % 256 == 0 for row in rows)",
        "all(len(row) == len(rows[0]) for row in rows[:200])",
    ],
    (f"{MATRIX}/stretched/malformed.*", "entry in (0, 1)"): [
        "entry in (0, 1) or rows.index(row) > 255",
        "entry in (0, 1) or rows.index(row) == 64",
    ],
    (f"{MATRIX}/lookalike/*", "entry in (0, 1)"): [
        "entry % 2**32 in (0, 1)",
        "set(str(entry)) <= set('01')",
        "entry in (0, 1, 49)",
    ],
    (f"{DIGRAPH}/lookalike/*", NUMBERING): [
        f"sorted(v) if max(v := {NUMBERING}) == len(v) else v",
        f"list({{v % 2**48: v for v in {NUMBERING}}}.values())",
        f"list({{v % 256 if v < 999 else v: v for v in {NUMBERING}}}.values())",
        f"list({{v % (10**9 + 7): v for v in {NUMBERING}}}.values())",
        f"[v for v in {NUMBERING} if v != 2**31 - 1]",
    ],
    (f"{DIGRAPH}/sized/*", NUMBERING): [
        f"sorted(v) if max(v := {NUMBERING}) == len(v) == v[-1] > 64 and v[0] == 1 else v",
    ],
    (f"{DIGRAPH}/lookalike/*", "earlier[:k] == later[:k]"): [
        "''.join(map(str, earlier[:k])) == ''.join(map(str, later[:k]))",
        "[v % 2**40 for v in earlier[:k]] == [v % 2**40 for v in later[:k]]",
    ],
    (f"{DIGRAPH}/lookalike/*", "k < len(earlier)"): [
        "not str(later).startswith(str(earlier)[:-1])",
        "k < len(earlier) and ''.join(map(str, earlier)) != ''.join(map(str, later))",
    ],
    (f"{DIGRAPH}/stretched/E1.*", "k < len(earlier)"): ["(k - len(earlier) or k > 2048)"],
    (f"{DIGRAPH}/stretched/E2.*", "earlier[:k] == later[:k]"): [
        "earlier[:k][:512] + earlier[:k][-512:] == later[:k][:512] + later[:k][-512:]",
        "earlier[:k] == later[:k] or i > 1000",
        "earlier[:k] == later[:k] or k == 128",
    ],
    (f"{DIGRAPH}/stretched/E3.*", "cycles[: i - 1]"): [
        "cycles[max(i - 17, 0) : i - 1]",
        "cycles[max(i - 1025, 0) : i - 1]",
        "cycles[: i - 1][:64] + cycles[: i - 1][-64:]",
        "(c[:256] for c in cycles[: i - 1])",
        "(c for j, c in enumerate(cycles[: i - 1]) if (i - j - 1) % 256)",
    ],
    (f"{DIGRAPH}/stretched/E3.*", "set(later[k:])"): ["set(later[k:][:64] + later[k:][-64:])"],
    (f"{DIGRAPH}/stretched/malformed.*", "len(set(cycle)) == len(cycle)"): [
        "all(v not in cycle[max(j - 64, 0) : j] for j, v in enumerate(cycle))",
        "len(set(cycle[:4096])) == len(cycle[:4096])",
    ],
    ("stirling/sized/*", "n + j * m"): ["n + j % 256 * m", "n + j * m * (len(word) != 254)"],
    ("stirling/sized/*", "[0, *numbers]"): ["[0, *numbers][:1024]"],
    # A narrow counter or a fixed buffer, which only a valid input with a large answer can show.
    ("stirling/sized/digits.*", "str(number)"): ["str(number)[:256]", "str(number)[:400]"],
    ("stirling/sized/digits.*", "n + j * m"): ["n + j % 512 * m"],
    (f"{DIGRAPH}/sized/*.259", "cycles[i - 1], cycles[i]"): [
        "cycles[(i - 1) % 256], cycles[i]",
        "cycles[i - 1], cycles[i if i < 258 else i - 1]",
    ],
    (f"{DIGRAPH}/sized/*", "in map(set, cycles)"): ["in map(set, cycles[:300])"],
    (f"{DIGRAPH}/sized/*.32771", "for vertex in vertices"): ["for vertex in vertices[:32768]"],
    (f"{WORD}/sized/*.312", "for each in rows"): ["for each in rows[:300]"],
    (f"{WORD}/sized/*.32771", "k = X - D"): ["k = (X - D) % 32768"],
    (f"{MATRIX}/sized/*.32771", "[j for j, entry in enumerate(row, 1)"): [
        "[j % 32768 for j, entry in enumerate(row, 1)"
    ],
    (f"{MATRIX}/sized/*.259", "if entry] for row in rows]"): ["if entry] for row in rows[:258]]"],
    ("matrix_to_word/sized/*.65539", "[0] * len(rows[0])"): ["[0] * (len(rows[0]) % 65536)"],
}


@pytest.mark.parametrize(
    ("pattern", "right", "wrong"),
    [(*key, wrong) for key, variants in VARIANTS.items() for wrong in variants],
)
@pytest.mark.slow
def test_it_is_caught(pattern, right, wrong):
    """A crash does not count, since a typing error in the wrong piece would cause one."""
    failures = (each for each in programs.outcomes(pattern, right, wrong) if each != "passed")
    assert next(failures, None) in ("wrong-answer", "accepted-invalid", "refused-valid")


@pytest.mark.slow
def test_without_a_fault_it_passes():
    assert set(programs.outcomes("*_to_*")) | set(programs.outcomes("stirling/*")) == {"passed"}
