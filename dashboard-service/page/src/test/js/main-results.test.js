import assert from 'node:assert/strict';
import { test } from 'node:test';
import { figureText, mainResultsOf, surveyDoubts } from '#page/survey/main-results.js';
import { headline, result } from './results.js';

test('the whole survey stands for its strata, and the latest leg comes first', () => {
  const results = [
    result('biomass', { leg: '9' }),
    result('biomass', { leg: '9', stratum: 'A' }),
    result('biomass', { leg: '10', headlines: [] }),
    result('biomass', { leg: '10', stratum: 'B' }),
    result('biomass', { leg: '10', stratum: 'A' }),
    result('growth'),
  ];
  assert.deepEqual(
    mainResultsOf(results, 'biomass').map(({ leg, stratum }) => [leg, stratum]),
    [
      ['10', 'A'],
      ['10', 'B'],
      ['9', null],
    ],
  );
});

test("a survey's doubts are its failed fits and the doubts of its main results", () => {
  const warnings = [
    { code: 'not_converged', message: 'a doubt', kind: 'doubt' },
    { code: 'season_assumed', message: 'a note', kind: 'note' },
  ];
  const results = [
    result('recruitment', { leg: '1', warnings }),
    result('recruitment', { leg: '1', stratum: 'A', warnings }),
    result('growth', { stratum: 'A', status: 'failed', reason: 'out of time', headlines: [] }),
    result('growth-advice', { status: 'failed', reason: 'a bug', headlines: [] }),
  ];
  assert.deepEqual(surveyDoubts(results), [
    { code: 'a fit failed', where: 'Growth, A', message: 'Out of time.' },
    { code: 'not_converged', where: 'Recruitment, leg 1', message: 'A doubt.' },
  ]);
});

test("a figure is shown by its headline's name", () => {
  assert.equal(figureText(headline('densityGm2', 26.911, { unit: 'g/m2' })), '26.9 g/m²');
  assert.equal(figureText(headline('proportion', 0.2529, { label: 'R(1)' })), 'R(1) 0.253');
  assert.equal(figureText(headline('incrementMm', 2.424, { unit: 'mm' })), '2.42 mm between legs');
});
