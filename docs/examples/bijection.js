// All five ops of spec/protocol.md, for Node 18 or later. To test it:
//
//     dyckmatrix conform -- node bijection.js
//
// It follows the forest description. Each x pushes a new vertex on a stack, and each D pops one.
// The stacks at the peaks are the cycles of the digraph, and the places of the 1's in the rows.
'use strict';
const { once } = require('node:events');
const { createInterface } = require('node:readline');

class Refusal extends Error {}

function demand(condition, reason) {
  if (!condition) throw new Refusal(reason);
}

function checkWord(word) {
  demand(/^[xD]+$/.test(word), 'the word is empty or has a foreign letter');
  let height = 0;
  for (const letter of word) {
    height += letter === 'x' ? 1 : -1;
    demand(height >= 0, 'a D has no x to match');
  }
  demand(height === 0, 'an x is never matched');
  return word;
}

// Finds the word that has these stacks at its peaks, and the vertex that each of its x's pushes.
// From one peak to the next, it pops down to the part they share and pushes the rest.
function replay(stacks) {
  demand(stacks.length > 0, 'there is no row or cycle');
  const pushed = [];
  let word = '', before = [];
  for (const stack of stacks) {
    let kept = 0;
    while (kept < stack.length && stack[kept] === before[kept]) kept++;
    demand(kept < stack.length, 'a row or cycle pushes nothing');
    demand(kept < before.length || word === '', 'a row or cycle pops nothing');
    word += 'D'.repeat(before.length - kept) + 'x'.repeat(stack.length - kept);
    for (const vertex of stack.slice(kept)) pushed.push(vertex);
    before = stack;
  }
  return { word: word + 'D'.repeat(before.length), pushed };
}

function readMatrix(rows) {
  const cycles = rows.map((row) => {
    demand(row.length === rows[0].length, 'the rows differ in length');
    demand(row.every((entry) => entry === 0 || entry === 1), 'an entry is neither 0 nor 1');
    return row.map((entry, j) => entry * (j + 1)).filter((column) => column > 0);
  });
  const { word, pushed } = replay(cycles);
  const inOrder = pushed.length === rows[0].length && pushed.every((v, j) => v === j + 1);
  demand(inOrder, 'the columns are not pushed once each, from left to right');
  return { word, cycles };
}

function wordOfDigraph(cycles) {
  const { word, pushed } = replay(cycles);
  demand(new Set(pushed).size === pushed.length, 'a vertex is pushed twice');
  return word;
}

// Yields the JSON text row by row, since the whole may be too long for one string.
function* matrixText(word) {
  const row = Buffer.from(`[${Array(word.length / 2).fill(0)}]`); // column j is at byte 2j - 1
  const stack = [];
  for (let i = 0, columns = 0, peaks = 0; i < word.length; i++) {
    if (word[i] === 'x') {
      stack.push(++columns);
      row.write('1', 2 * columns - 1);
    } else {
      if (word[i - 1] === 'x') yield (peaks++ ? ',' : '[') + row;
      row.write('0', 2 * stack.pop() - 1);
    }
  }
  yield ']';
}

// A prefix of height h equals the sum of c[k] x^(k+h) D^k. A further D raises each k by 1.
// A further x moves to the left by Dx = xD + 1, which gives D^k x = x D^k + k D^(k-1).
function stirling(word) {
  const c = [1n];
  for (const letter of word) {
    if (letter === 'D') c.unshift(0n);
    else for (let k = 1; k < c.length; k++) c[k - 1] += BigInt(k) * c[k];
  }
  return c.map(String);
}

// Each op checks its input, and then returns the JSON text of its output in pieces.
const ops = new Map([
  ['word_to_matrix', (word) => matrixText(checkWord(word))],
  ['matrix_to_word', (rows) => [JSON.stringify(readMatrix(rows).word)]],
  ['matrix_to_digraph', (rows) => [JSON.stringify(readMatrix(rows).cycles)]],
  ['digraph_to_matrix', (cycles) => matrixText(wordOfDigraph(cycles))],
  ['stirling', (word) => [JSON.stringify(stirling(checkWord(word)))]],
]);

function* reply({ id, op, input }) {
  if (!ops.has(op)) return yield JSON.stringify({ id, unsupported: true }) + '\n';
  try {
    const pieces = ops.get(op)(input);
    yield `{"id":${JSON.stringify(id)},"output":`;
    yield* pieces;
    yield '}\n';
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    yield JSON.stringify({ id, error: error.message }) + '\n';
  }
}

(async () => {
  for await (const line of createInterface({ input: process.stdin })) {
    for (const piece of reply(JSON.parse(line))) {
      if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
    }
  }
})();
