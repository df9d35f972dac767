import assert from 'node:assert/strict';
import { test } from 'node:test';
import { undoEffects, undoQuestion } from '#page/forms/undo-words.js';

const effects = (reversal, ofSettings = false, settings = []) =>
  undoEffects(
    {
      reversal: { restored: 0, withdrawn: 0, kept: 0, ...reversal },
      restoredRecords: [],
      withdrawnRecords: [],
      settings,
    },
    [],
    ofSettings,
  ).map(({ text }) => text);

test('an undo says how many records go, and how many another upload keeps', () => {
  assert.deepEqual(effects({ withdrawn: 3, kept: 3 }), [
    '3 records will go.',
    'Another change has the last word on 3 records.',
  ]);
});

test('an undo of settings names them, or says why none changes', () => {
  assert.deepEqual(effects({}, true, [{ setting: 'seed', from: 7, to: null }]), ['Seed: from 7 to the default.']);
  assert.deepEqual(effects({ kept: 1 }, true), [
    'No setting will change, because a later revision saved them all again.',
  ]);
});

test('an undo is named for what it does', () => {
  const title = (change) =>
    undoQuestion('S', { revision: 2, type: 'io.krillstream.survey.withdrawn.v1', ...change }).title;
  assert.equal(title({}), 'Restore S?');
  assert.equal(title({ leftOut: { transect: '4', leg: '1' } }), 'Bring back transect 4 on leg 1?');
  assert.equal(title({ upload: 'u', file: 'a.csv' }), 'Undo revision 2?');
});
