import assert from 'node:assert/strict';
import { test } from 'node:test';
import { byLeg, rememberLegs } from '#page/survey/legs.js';

test('legs go in the order of their outline', () => {
  rememberLegs({ survey: 'S', legs: ['Jan', 'Feb'], hauls: [], transects: [], lengths: [], strata: [] });

  assert.deepEqual(
    ['Feb', null, 'Jan'].sort((one, other) => byLeg('S', one, other)),
    [null, 'Jan', 'Feb'],
  );
});
