"""A right implementation of the protocol. The tests plant one fault at a time in its source."""

import json
import sys
from itertools import pairwise


class Refusal(Exception):
    pass


def require(condition):
    if not condition:
        raise Refusal


def check_word(word):
    require(set(word) <= {"x", "D"})
    require(len(word) > 0)
    height = 0
    for letter in word:
        height += 1 if letter == "x" else -1
        require(height >= 0)
    require(height == 0)


def word_to_matrix(word):
    check_word(word)
    rows, row = [], []
    X, D, k, prev = 0, 0, 0, "x"
    for letter in word + "x":
        if letter == "D":
            prev, D = "D", D + 1
        elif prev == "x":
            X = X + 1
        else:
            kept = set([j for j, entry in enumerate(row) if entry][:k])
            row = [int(j in kept) for j in range(len(row))] + [1] * (X - k)
            rows.append(row)
            prev = "x"
            k = X - D
            X, D = k + 1, 0
    return [each + [0] * (len(row) - len(each)) for each in rows]


def check_matrix(rows):
    require(rows and rows[0])
    require(all(len(row) == len(rows[0]) for row in rows))
    require(all(entry in (0, 1) for row in rows for entry in row))
    require(rows[0][0] and rows[0] == sorted(rows[0], reverse=True))
    for upper, lower in pairwise(rows):
        dropped = [j for j, pair in enumerate(zip(upper, lower, strict=False)) if pair == (1, 0)]
        require(dropped and any(lower))
        a = dropped[0]
        b, c = (max(j for j, entry in enumerate(row) if entry) for row in (upper, lower))
        require(b < c)
        require(lower[:a] == upper[:a])
        require(not any(lower[a : b + 1]))
        require(all(lower[b + 1 : c + 1]))
    require(rows[-1][-1])


def matrix_to_word(rows):
    check_matrix(rows)
    zeros = [0] * len(rows[0])
    padded = [zeros, *rows, zeros]
    pairs = (pair for i in range(len(padded) - 1) for pair in zip(*padded[i : i + 2], strict=False))
    return "".join({(0, 1): "x", (1, 0): "D"}.get(pair, "") for pair in pairs)


def matrix_to_digraph(rows):
    check_matrix(rows)
    return [[j for j, entry in enumerate(row, 1) if entry] for row in rows]


def digraph_to_matrix(cycles):
    require(cycles and all(cycles))
    require(all(len(set(cycle)) == len(cycle) for cycle in cycles))
    for i in range(1, len(cycles)):
        earlier, later = cycles[i - 1], cycles[i]
        k = len(set(earlier) & set(later))
        require(k < len(earlier) and k < len(later))
        require(earlier[:k] == later[:k])
        require(set(later[k:]).isdisjoint(v for cycle in cycles[: i - 1] for v in cycle))
    vertices = list(dict.fromkeys(vertex for cycle in cycles for vertex in cycle))
    return [[int(vertex in cycle) for vertex in vertices] for cycle in map(set, cycles)]


def stirling(word):
    check_word(word)
    numbers = [1]  # Of x^i D^j, by j. Letters are multiplied on from the right.
    for letter in word:
        if letter == "D":
            numbers = [0, *numbers]
        else:
            numbers = [
                n + j * m
                for j, (n, m) in enumerate(zip(numbers, [*numbers[1:], 0], strict=True), 1)
            ]
    return [str(number) for number in numbers]


OPS = [word_to_matrix, matrix_to_word, matrix_to_digraph, digraph_to_matrix, stirling]


def serve():
    functions = {function.__name__: function for function in OPS}
    while line := sys.stdin.readline():
        request = json.loads(line)
        try:
            function = functions.get(request["op"])
            reply = {"output": function(request["input"])} if function else {"unsupported": True}
        except Refusal:
            reply = {"error": "no"}
        print(json.dumps({"id": request["id"], **reply}), flush=True)


if __name__ == "__main__":
    serve()
