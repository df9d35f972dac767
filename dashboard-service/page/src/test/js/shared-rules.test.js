// Two rules exist in both Java and JavaScript. SharedRulesTest tests Java against the same cases.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { csvOf, guard } from '#page/charts/csv.js';
import { number } from '#page/words.js';

/** @param {string} file */
const cases = (file) => JSON.parse(readFileSync(new URL(`../resources/${file}`, import.meta.url), 'utf8'));

test('figures have three significant digits, with a true minus sign', () => {
  for (const [value, text] of cases('figures.json')) assert.equal(number(value), text.replace('-', '−'));
});

test('names are guarded for spreadsheets', () => {
  for (const [name, text] of cases('guarded-names.json')) assert.equal(guard(name), text);
});

test('a saved CSV guards and quotes its names, and leaves its numbers alone', () => {
  assert.equal(
    csvOf([
      ['track', '=cmd()', 'a "b"'],
      ['NA', -60.4, null],
    ]),
    `\uFEFF"track","'=cmd()","a ""b"""\r\n"'NA",-60.4,\r\n`,
  );
});
