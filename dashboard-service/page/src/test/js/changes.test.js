import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isEmptied, leftOutOf, withUndosMarked } from '#page/survey/changes.js';

test('in an old history, a sample that was left out is back if the outline has it on the same leg', () => {
  const changes = [
    { revision: 1, leftOut: { haul: '1', leg: '1' } },
    { revision: 2, leftOut: { haul: '1', leg: '2' } },
    { revision: 3, leftOut: { haul: '2', leg: '1' }, undone: true },
  ];
  const outline = { hauls: [{ haul: '1', leg: '2' }], transects: [] };
  assert.deepEqual(
    leftOutOf(changes, outline).map(({ revision, isBack }) => [revision, isBack]),
    [
      [1, false],
      [2, true],
    ],
  );
});

test('of the undos about one revision, only the latest stands', () => {
  const changes = [{}, {}, { undoes: 1 }, { undoes: 2 }, { reinstates: 1 }, { undoes: 1 }];
  assert.deepEqual(
    withUndosMarked(changes.map((change) => ({ undone: false, ...change }))).map(({ undone }) => undone),
    [false, false, true, false, true, false],
  );
});

test('a survey is emptied once it has had uploads and all are undone', () => {
  assert.equal(isEmptied([{ upload: 'a', undone: true }, { undoes: 1 }]), true);
  assert.equal(isEmptied([{ upload: 'a', undone: true }, { upload: 'b' }]), false);
  assert.equal(isEmptied([{ upload: null }]), false);
});
