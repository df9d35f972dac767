import assert from 'node:assert/strict';
import { test } from 'node:test';
import { oneAtATime, pendingKeys, whyBehindData, whyNotCurrent } from '#page/live.js';
import { keyOf } from '#page/words.js';

/** @param {...Partial<Progress>} entries @returns {Briefs} */
const briefs = (...entries) => ({
  estimators: ['biomass', 'growth'],
  results: [],
  progress: entries.map((entry) => ({ survey: 'S', revision: 4, pending: [], ...entry })),
});

test('results are current only when every estimator has reached the stored revision', () => {
  const reached = briefs({ kind: 'biomass' }, { kind: 'growth' });
  assert.equal(whyNotCurrent(reached, 4), '');
  assert.equal(whyNotCurrent(reached, 5), 'Newer data have not reached biomass and growth yet.');
  assert.equal(
    whyNotCurrent(briefs({ kind: 'biomass', revision: 3 }, { kind: 'growth' }), 0),
    'Newer data have not reached biomass yet.',
  );
});

test('pending units are counted', () => {
  const pending = ['A', 'B'].map((stratum) => ({ survey: 'S', stratum, leg: null }));
  assert.equal(whyNotCurrent(briefs({ kind: 'biomass' }, { kind: 'growth', pending }), 4), 'Fitting 2 now.');
});

test('results of an earlier version are marked, and are not taken for a lag in the data', () => {
  const result = { kind: 'biomass', survey: 'S', stratum: 'A', leg: null, status: 'estimated' };
  const results = [
    { ...result, outdated: true },
    { ...result, stratum: 'B' },
    { ...result, stratum: 'C', status: 'withdrawn', outdated: true },
  ];
  const upgraded = { ...briefs({ kind: 'biomass' }, { kind: 'growth' }), results };
  assert.deepEqual([...pendingKeys(upgraded)], [keyOf(result)]);
  assert.equal(whyBehindData(upgraded, 4), '');
  assert.equal(
    whyNotCurrent(upgraded, 4),
    '1 result rests on an earlier version of Krillstream, and may change when fitted again.',
  );
});

test('changes that arrive during an update are merged into one more', async () => {
  const updates = [];
  const update = oneAtATime(async (changed) => updates.push(['A', 'B', 'C'].filter(changed)));
  await Promise.all(['A', 'B', 'C'].map((name) => update((survey) => survey === name)));
  assert.deepEqual(updates, [['A'], ['B', 'C']]);
});
