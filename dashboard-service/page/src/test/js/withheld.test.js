import assert from 'node:assert/strict';
import { test } from 'node:test';
import { recruitmentSeriesView } from '#page/results/recruitment.js';
import { figureText, leadOf, surveyDoubts } from '#page/survey/main-results.js';
import { errorOf, withheldWords } from '#page/survey/wording.js';
import { headline, result } from './results.js';

/** @param {string} name @param {string} label */
const withheld = (name, label) => headline(name, null, { label, withheld: 'too little is known' });

test('density stands in for withheld tonnes, and the reason is given', () => {
  const begun = result('biomass', { headlines: [withheld('biomassTonnes', 'biomass'), headline('densityGm2', 40)] });
  assert.equal(leadOf(begun).name, 'densityGm2');
  assert.equal(withheldWords(begun), 'Biomass is withheld: too little is known.');
});

test('no other figure stands in for withheld growth', () => {
  const headlines = [withheld('dailyGrowthMm', 'growth'), withheld('incrementMm', 'increment'), headline('other', 9)];
  const growth = result('growth', { headlines });
  assert.equal(figureText(leadOf(growth)), 'Withheld');
  assert.equal(errorOf([growth]), 'withheld');
});

test("a doubt about the second figure is not one about the survey's answer", () => {
  const warnings = [
    { code: 'of_first', message: 'one', kind: 'doubt', figures: ['proportion'] },
    { code: 'of_second', message: 'two', kind: 'doubt', figures: ['byAge.2'] },
  ];
  const headlines = [headline('proportion', 0.2), headline('byAge.2', 0.4)];
  const codes = surveyDoubts([result('recruitment', { headlines, warnings })]).map(({ code }) => code);
  assert.deepEqual(codes, ['of_first']);
});

test('the series has a chart for each age, by season, and sets doubted seasons apart', () => {
  const entry = (age, season, proportion, doubts = []) => ({ survey: 'S', age, season, proportion, doubts });
  const surveys = [entry(1, '1999/00', 0.1), entry(1, '2000/01', 0.3, ['age_ambiguous'])];
  const byAge = [...surveys, entry(2, '1999/00', 0.5), entry(2, '2000/01', 0.7)];
  const series = { recruitAge: 1, surveys, byAge, unweighted: { mean: 0.2 }, otherAge: { mean: 0.6 }, leftOut: [] };
  const { charts } = recruitmentSeriesView(series, { headlines: [] });
  assert.deepEqual(
    charts.map(({ y }) => y),
    ['R(1), share of recruits', 'R(2), share of recruits'],
  );
  assert.deepEqual(charts[0].series[0].points, [['1999/00', 0.1]]);
  assert.deepEqual(charts[0].series.find(({ name }) => name === 'In doubt').points, [['2000/01', 0.3]]);
});
