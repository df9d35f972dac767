import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { methodsOf } from '#page/report/methods.js';

/** The example cruise's results, so that the names of their fields are those that Java writes. @type {Result[]} */
const GOLDEN = JSON.parse(
  readFileSync(new URL('../../../../../system-tests/src/test/resources/golden/results.json', import.meta.url), 'utf8'),
).filter(({ survey }) => survey !== '*');
const BIOMASS = GOLDEN.find(({ kind }) => kind === 'biomass');

/** @param {Fields} settings @param {Partial<Biomass>} estimate @param {string} survey */
const biomass = (settings, estimate = {}, survey = BIOMASS.survey) => ({
  ...BIOMASS,
  survey,
  settings: { ...BIOMASS.settings, ...settings },
  estimate: { ...BIOMASS.estimate, ...estimate },
});

/** @param {string[]} references */
const firstAuthors = (references) => references.map((entry) => /^(de la Mare|\S+)/.exec(entry)[0]);

test("the example's methods have no gaps, and cite seven papers", () => {
  const { text, references } = methodsOf(GOLDEN, []);
  assert.match(
    text,
    /from the SDWBA model, 120 kHz \(Demer and Conti 2005; Calise and Skaret 2011\), with orientation N\(-20°, 28°\)/,
  );
  assert.doesNotMatch(text, /undefined|NaN|null|false/);
  assert.deepEqual(firstAuthors(references), ['Calise', 'de la Mare', 'Demer', 'Foote', 'Jolly', 'Shelton', 'Smith']);
});

test('the methods follow the settings, and cite only what was used', () => {
  const settings = {
    replicates: 20,
    weighting: 'equal',
    targetStrength: { ...BIOMASS.settings.targetStrength, fatness: 1.2 },
  };
  const procedure = { name: 'CCAMLR 2019', departures: ['plain means', 'daylight only'] };
  const { text, references } = methodsOf([biomass(settings, { massLaw: 'given', procedure })], []);
  for (const words of [
    'fatness 1.2',
    'given as W = 2.236e-6·L^3.314 (Hewitt et al. 2004)',
    'Density is the plain mean',
    '20 resamples',
    'The procedure was CCAMLR 2019 (Krafft et al. 2021), but with plain means; daylight only.',
  ])
    assert.ok(text.includes(words), words);
  assert.doesNotMatch(text, /Smith|Jolly|Shelton/);
  assert.deepEqual(firstAuthors(references), ['Calise', 'Demer', 'Foote', 'Hewitt', 'Krafft']);
  assert.match(references.join(), /Hewitt RP.*Krafft BA/);
});

test("a survey's own target strength is not credited to the model", () => {
  const own = biomass({}, { targetStrength: 'its own table, 38 kHz' });
  const { text } = methodsOf([own], [{ survey: own.survey, ownTargetStrength: true }]);
  assert.match(text, /Target strength was from its own table, 38 kHz\./);
  assert.doesNotMatch(text, /Demer|fatness/);
});

test('surveys that were treated alike share their sentences', () => {
  const { text } = methodsOf([biomass({}, {}, 'A'), biomass({ level: 0.8 }, {}, 'B'), biomass({}, {}, 'C')], []);
  assert.match(text, /For A and C: .*The 95% limits.* For B: .*The 80% limits/);
});
