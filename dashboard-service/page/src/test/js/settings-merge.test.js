import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Refusal } from '#page/api.js';
import { parseSettings, setOrClear, storeEdits } from '#page/forms/settings-merge.js';

/** Settings whose version is their text. */
function storeOf(settings) {
  const store = {
    text: JSON.stringify(settings),
    writes: 0,
    read: async () => ({ settings: parseSettings(store.text), version: store.text }),
    async write(changed, version) {
      store.writes++;
      if (version !== store.text) throw new Refusal('the settings have changed', { status: 412 });
      store.text = JSON.stringify(changed);
    },
  };
  return store;
}

const level = (from, to) => ({ path: ['growth', 'level'], standard: 0.9, from, to });

test('twenty forms that save different settings at once lose no edit', async () => {
  const store = storeOf({});
  const names = Array.from({ length: 20 }, (_, i) => `s${i}`);
  const outcomes = await Promise.all(
    names.map((name) => storeEdits([{ path: ['tally', name], standard: 0, to: 1 }], store)),
  );
  assert.ok(outcomes.every(({ saved }) => saved));
  assert.ok(store.writes > names.length);
  assert.deepEqual(JSON.parse(store.text), { tally: Object.fromEntries(names.map((name) => [name, 1])) });
});

test('of two that save one setting at once, the second stores none of its edits', async () => {
  const store = storeOf({});
  const [, second] = await Promise.all([
    storeEdits([level(undefined, 0.8)], store),
    storeEdits([{ path: ['seed'], standard: 1, to: 7 }, level(undefined, 0.7)], store),
  ]);
  assert.deepEqual(second, { saved: false, settings: { growth: { level: 0.8 } } });
  assert.equal(store.text, '{"growth":{"level":0.8}}');
});

test("another's return to the default clashes too", async () => {
  assert.equal((await storeEdits([level(0.8, 0.7)], storeOf({}))).saved, false);
});

test('the same edit by two is no clash, nor is a default that was spelled out, nor another order', async () => {
  assert.ok((await storeEdits([level(undefined, 0.8)], storeOf({ growth: { level: 0.8 } }))).saved);
  assert.ok((await storeEdits([level(undefined, 0.8)], storeOf({ growth: { level: 0.9 } }))).saved);
  const days = { path: ['days'], standard: {}, from: { A: 1, B: 2 }, to: { A: 3 } };
  assert.ok((await storeEdits([days], storeOf({ days: { B: 2, A: 1 } }))).saved);
});

test('a default is not stored', async () => {
  const store = storeOf({ seed: 5, growth: { level: 0.8 } });
  await storeEdits([level(0.8, 0.9)], store);
  assert.equal(store.text, '{"seed":5}');
});

test('any other refusal is not tried again', async (t) => {
  const write = t.mock.fn(() => Promise.reject(new Refusal('too high', { status: 422 })));
  await assert.rejects(storeEdits([level(undefined, 7)], { ...storeOf({}), write }), /too high/);
  assert.equal(write.mock.callCount(), 1);
});

test('clearing a value removes the sections that it leaves empty, and keeps the rest', () => {
  const stored = { seed: 5, biomass: { daylight: { only: true } } };
  setOrClear(stored, ['growth', 'level'], 0.8);
  setOrClear(stored, ['biomass', 'daylight', 'only'], undefined);
  assert.deepEqual(stored, { seed: 5, growth: { level: 0.8 } });
});
