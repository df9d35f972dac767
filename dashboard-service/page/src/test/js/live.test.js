import assert from 'node:assert/strict';
import { test } from 'node:test';
import { oneAtATime, whyNotCurrent } from '#page/live.js';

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

test('changes that arrive during an update are merged into one more', async () => {
  const updates = [];
  const update = oneAtATime(async (changed) => updates.push(['A', 'B', 'C'].filter(changed)));
  await Promise.all(['A', 'B', 'C'].map((name) => update((survey) => survey === name)));
  assert.deepEqual(updates, [['A'], ['B', 'C']]);
});
