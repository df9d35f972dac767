import assert from 'node:assert/strict';
import { test } from 'node:test';
import { settingWords } from '#page/survey/setting-changes.js';

const GROWTH = {
  kind: 'growth',
  defaults: { classes: { widthMm: 1 }, days: {}, legs: [] },
  settingsSchema: {
    properties: {
      classes: { title: 'Length classes', properties: { widthMm: { title: 'Width', 'x-unit': 'mm' } } },
      days: { title: 'Days between legs' },
      legs: { title: 'Legs' },
    },
  },
};
const words = (setting, from, to) => settingWords({ setting, from, to }, [GROWTH]);

test('a changed setting has its labels, its unit and its default', () => {
  assert.equal(
    words('growth.classes.widthMm', null, 2),
    'Growth › Length classes › Width (mm): from the default (1) to 2',
  );
  assert.equal(words('growth.legs', ['1', '2'], null), 'Growth › Legs: from 1 and 2 to the default (none)');
});

test("a user's name within a setting stays as typed, as does a setting of an unknown kind", () => {
  assert.equal(words('growth.days.AMLR2008.b', 30, 38), 'Growth › Days between legs › AMLR2008.b: from 30 to 38');
  assert.equal(words('tally.onlyAdults', false, true), 'Tally › onlyAdults: from no to yes');
});
