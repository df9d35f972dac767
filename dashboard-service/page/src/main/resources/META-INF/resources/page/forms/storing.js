// Stores a file, and finds out what became of it if the answer is lost.
import { Refusal, request } from '../api.js';

const PAUSES_MS = [500, 2000, 5000];

/** The file may or may not have been stored. */
export class UnknownOutcome extends Error {}

/**
 * The storing of one file. Every try has the same key, so a repeat stores nothing twice, and gets the first receipt.
 *
 * @param {Blob} file
 * @param {number[]} pausesMs before each repeat
 * @returns {(address: string) => Promise<Receipt>}
 */
export function storing(file, pausesMs = PAUSES_MS) {
  const key = [...crypto.getRandomValues(new Uint32Array(4))].join('-');
  const headers = { 'Content-Type': 'application/octet-stream', 'Idempotency-Key': key };
  let mayBeStored = false;
  return async (address) => {
    for (const pause of [0, ...pausesMs]) {
      await new Promise((wake) => setTimeout(wake, pause));
      try {
        return await request(address, { method: 'POST', body: file, headers });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        // Ingest looks up the key before it asks this question. Its other refusals say nothing of an earlier try.
        mayBeStored = !error.newVersion && (mayBeStored || error.mayHaveActed);
        if (!mayBeStored) throw error;
        if (!error.mayHaveActed) break;
      }
    }
    throw new UnknownOutcome();
  };
}
