import assert from 'node:assert/strict';
import { test } from 'node:test';
import { leftOutOf } from '#page/survey/changes.js';

test('a sample that was left out is back if the outline has it on the same leg', () => {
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
