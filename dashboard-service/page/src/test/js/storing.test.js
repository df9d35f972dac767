import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Refusal } from '#page/api.js';
import { storing, UnknownOutcome } from '#page/forms/storing.js';

const RECEIPT = { uploadId: 'u' };
const cut = () => Promise.reject(new TypeError('Failed to fetch'));
const halfAnswer = () => new Response('{"uploadId": ');
const gateway = () => new Response('', { status: 502 });
const receipt = () => Response.json(RECEIPT);
const problem = (details) => () => Response.json(details, { headers: { 'Content-Type': 'application/problem+json' } });

/** Stores a file with three tries at a time, against a service that gives these answers in turn. */
function against(t, ...answers) {
  const fetch = t.mock.method(globalThis, 'fetch', async () => answers.shift()());
  const keys = () => fetch.mock.calls.map((call) => call.arguments[1].headers['Idempotency-Key']);
  return { store: storing(new Blob(['x']), [0, 0]), keys };
}

test('a lost or broken answer is asked for again under the same key', async (t) => {
  const { store, keys } = against(t, cut, halfAnswer, receipt);
  assert.deepEqual(await store('api/uploads'), RECEIPT);
  assert.deepEqual(keys(), Array(3).fill(keys()[0]));
});

test('with no answer the outcome is unknown, and a later try still has the key', async (t) => {
  const { store, keys } = against(t, cut, gateway, problem({ status: 503 }), receipt);
  await assert.rejects(store('api/uploads'), UnknownOutcome);
  assert.deepEqual(await store('api/uploads'), RECEIPT);
  assert.deepEqual(keys(), Array(4).fill(keys()[0]));
});

test('a refusal of the first try is final', async (t) => {
  const { store, keys } = against(t, problem({ status: 422 }));
  await assert.rejects(store('api/uploads'), Refusal);
  assert.equal(keys().length, 1);
});

test('a refusal after a lost answer does not show that nothing was stored', async (t) => {
  await assert.rejects(against(t, cut, problem({ status: 403 })).store('api/uploads'), UnknownOutcome);
});

test('the question about a new version does show it', async (t) => {
  const { store } = against(t, cut, problem({ status: 409, newVersion: { lacking: 2 } }));
  await assert.rejects(store('api/uploads'), { newVersion: { lacking: 2 } });
});
