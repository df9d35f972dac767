import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Refusal } from '#page/api.js';
import { problemRows, refusalSummary } from '#page/forms/refused-file.js';

/** @param {number} row @param {Partial<Problem>} more */
const problem = (row, more = {}) => ({
  row,
  column: 'count',
  value: `-${row}`,
  message: `message ${row}`,
  kind: 'negative',
  ...more,
});

test('problems of one kind, column and sheet share a row', () => {
  const problems = [
    problem(2),
    problem(3, { kind: 'empty' }),
    problem(4),
    problem(5, { column: 'mass' }),
    problem(6, { sheet: 'Leg 2' }),
  ];
  assert.deepEqual(problemRows(problems), [
    ['2, 4', 'count', '-2', 'message 2'],
    ['3', 'count', '-3', 'message 3'],
    ['5', 'mass', '-5', 'message 5'],
    ['Leg 2, 6', 'count', '-6', 'message 6'],
  ]);
});

test('only the first five rows of a kind are named', () => {
  assert.equal(problemRows([2, 3, 4, 5, 6, 7].map((row) => problem(row)))[0][0], '2, 3, 4, 5, 6 and more');
});

test('problems with no kind stay apart', () => {
  assert.equal(problemRows([2, 3].map((row) => problem(row, { kind: undefined }))).length, 2);
});

test("a refused file is summed up from the refusal's fields", () => {
  assert.equal(
    refusalSummary(new Refusal('advice for programs', { file: 'hauls.csv', totalProblems: 1200 })),
    'hauls.csv has 1,200 problems. None of it was stored.',
  );
  assert.equal(refusalSummary(new Refusal('the service cannot be reached')), 'The service cannot be reached.');
});
