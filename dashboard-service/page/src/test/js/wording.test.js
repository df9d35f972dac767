import assert from 'node:assert/strict';
import { test } from 'node:test';
import { adviceWords, biomassMeaning, errorOf, growthHeading, recruitmentMeaning } from '#page/survey/wording.js';
import { headline, result } from './results.js';

/** @param {string} kind @param {number[]} figures @param {Partial<Result>} more */
const limited = (kind, [lower, value, upper], more = {}) =>
  result(kind, { headlines: [headline('value', value, { unit: 'mm/day', limits: { lower, upper } })], ...more });

/** @param {Record<string, number>} figures @param {Facts} [facts] */
const advice = (figures, facts) =>
  result('biomass-advice', { headlines: Object.entries(figures).map(([name, value]) => headline(name, value)), facts });

const FACTS = { targetCv: 0.2, nextSample: { sample: 'transect', stratum: 'SHELF', leg: '2' } };

test('the error of biomass is relative, and that of growth has its unit', () => {
  assert.equal(errorOf([limited('biomass', [80, 100, 130], { facts: { level: 0.95 } })]), '−20% to +30% (95%)');
  assert.equal(
    errorOf([limited('growth', [0.07, 0.08, 0.1], { facts: { level: 0.8 } })]),
    '−0.01 to +0.02 mm/day (80%)',
  );
});

test('the error is the widest of the latest leg', () => {
  const results = [
    limited('recruitment', [0.2, 0.3, 0.4], { leg: '2' }),
    limited('recruitment', [0.1, 0.3, 0.6], { leg: '2' }),
    limited('recruitment', [0, 0.3, 1], { leg: '1' }),
  ];
  assert.equal(errorOf(results), '−0.2 to +0.3 (limits)');
});

test('one result without limits means that the error is unknown', () => {
  assert.equal(errorOf([limited('growth', [1, 2, 3]), result('growth')]), 'no limits yet');
});

test('advice names the next sample, and says how far off the target is', () => {
  assert.deepEqual(adviceWords(advice({ cv: 0.31, cvWithOneMore: 0.3, moreForTarget: 12 }, FACTS)), {
    what: 'a transect in SHELF on leg 2.',
    why: 'CV 0.310. About 12 more for a CV of 0.2.',
  });
  assert.equal(adviceWords(advice({ cv: 0.1, moreForTarget: 0 }, FACTS)).why, 'CV 0.100. Target reached.');
  assert.equal(adviceWords(advice({ cv: 0.9 }, FACTS)).why, 'CV 0.900. The target is out of reach.');
});

test('advice without a CV says how many samples there are', () => {
  assert.deepEqual(
    adviceWords(advice({ taken: 1 }, { nextSample: { sample: 'haul', stratum: 'A, where B', leg: null } })),
    {
      what: 'a haul in A, where B.',
      why: 'It has 1 so far.',
    },
  );
});

test('the age of recruits and the length for growth are facts', () => {
  assert.match(recruitmentMeaning(result('recruitment', { facts: { recruitAge: 2 } })), /the share of age 2 among/);
  assert.equal(
    growthHeading([result('growth', { headlines: [] }), result('growth', { facts: { lengthMm: 32.5 } })]),
    'Growth at 32.5 mm',
  );
});

test('results without facts still read well', () => {
  assert.match(recruitmentMeaning(result('recruitment')), /the share of the age of recruits among/);
  assert.equal(growthHeading([result('growth')]), 'Growth');
  assert.deepEqual(adviceWords(advice({ cv: 0.31, moreForTarget: 12 })), {
    what: 'another sample.',
    why: 'CV 0.310. About 12 more for the target.',
  });
});

test('biomass that is not in tonnes says what it lacks', () => {
  assert.equal(biomassMeaning(result('biomass')), 'Tonnes need an area.');
  assert.equal(
    biomassMeaning(result('biomass', { warnings: [{ code: 'low_coverage', message: '' }] })),
    'Tonnes need more of the track.',
  );
});
