import assert from 'node:assert/strict';
import { test } from 'node:test';
import { labelOf, parseJson, parseNumber } from '#page/forms/fields.js';
import { sectionsOf } from '#page/forms/settings.js';

const ANNOUNCED = [
  { kind: 'yield', scope: 'acrossSurveys', defaults: { runs: 10 }, settingsSchema: { title: 'Yield' } },
  { kind: 'tally', scope: 'acrossSurveys', defaults: { limit: 1 }, settingsSchema: {} },
  { kind: 'growth', scope: 'survey', defaults: { level: 0.9 }, settingsSchema: {} },
  { kind: 'growth-advice', scope: 'survey', defaults: {}, settingsSchema: {} },
];
const DEFAULTS = { survey: { seed: 1 }, analyses: { seed: 2, compare: { pairs: [] }, yield: { runs: 10 } } };

test('a kind that is both announced and in the defaults has one section', () => {
  const { seed, sections } = sectionsOf(DEFAULTS, ANNOUNCED, true);
  assert.equal(seed, 2);
  assert.deepEqual(
    sections.map(({ name }) => name),
    ['yield', 'compare', 'tally'],
  );
  assert.deepEqual(sections[0], { name: 'yield', schema: { title: 'Yield' }, standard: { runs: 10 } });
});

test("a survey's form has only the kinds of that scope which have settings", () => {
  assert.deepEqual(
    sectionsOf(DEFAULTS, ANNOUNCED, false).sections.map(({ name }) => name),
    ['growth'],
  );
});

test('a number needs a point for decimals, and must not lose digits', () => {
  assert.equal(parseNumber('−0.8'), -0.8);
  assert.throws(() => parseNumber('0,8'), /is no number/);
  assert.throws(() => parseNumber('9007199254740993'), /too many digits/);
});

test('a setting with no title is labelled by its name', () => {
  assert.equal(labelOf('minLengthMm'), 'Min length mm');
});

test("text that is no JSON is refused without the parser's words", () => {
  assert.deepEqual(parseJson('{"NORTH": 38}'), { NORTH: 38 });
  assert.throws(() => parseJson('{NORTH: 38}'), /^SyntaxError: this cannot be read. Check its brackets/);
});
